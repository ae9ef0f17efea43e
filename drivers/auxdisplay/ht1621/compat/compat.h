/* SPDX-License-Identifier: GPL-2.0 */
/* Forced on every file of an out-of-tree build. A kernel tree does without it. */
#ifndef HT1621_COMPAT_H
#define HT1621_COMPAT_H

#include <linux/compiler.h>
#include <linux/gpio/consumer.h>

/* It returned nothing at first. Stable kernels backport the change, so ask the compiler. */
#define gpiod_set_value_cansleep(...)							\
	__builtin_choose_expr(__same_type(&gpiod_set_value_cansleep,			\
					  (void (*)(struct gpio_desc *, int))NULL),	\
			      (gpiod_set_value_cansleep(__VA_ARGS__), 0),		\
			      gpiod_set_value_cansleep(__VA_ARGS__))

#endif
