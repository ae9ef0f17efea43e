/* SPDX-License-Identifier: GPL-2.0 */
/* Forced on every file of an out-of-tree build. A kernel tree does without it. */
#ifndef HT1621_COMPAT_H
#define HT1621_COMPAT_H

#include <linux/compiler.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
/* Older kernels declare kvzalloc() here, and not in slab.h. */
#include <linux/mm.h>
#include <linux/pm.h>
#include <linux/sched.h>

/* This returns void in older kernels. Stable ones backport the change, so ask the compiler. */
#define gpiod_set_value_cansleep(...)							\
	__builtin_choose_expr(__same_type(&gpiod_set_value_cansleep,			\
					  (void (*)(struct gpio_desc *, int))NULL),	\
			      (gpiod_set_value_cansleep(__VA_ARGS__), 0),		\
			      gpiod_set_value_cansleep(__VA_ARGS__))

#ifndef pm_sleep_ptr
#define pm_sleep_ptr(ops)	(IS_ENABLED(CONFIG_PM_SLEEP) ? (ops) : NULL)
#endif

/* Before Linux 5.14 a module can choose only the middle of the real-time priorities. */
#ifndef HAVE_sched_setattr_nocheck
#define sched_setattr_nocheck(task, attr)	((void)(attr), sched_set_fifo(task))
#endif

/* It came with Linux 6.13. */
#ifndef HAVE_hrtimer_setup
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
