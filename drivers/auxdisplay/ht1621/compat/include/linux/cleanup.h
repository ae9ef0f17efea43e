/* SPDX-License-Identifier: GPL-2.0 */
/* guard(mutex), for kernels before 6.1.79. */
#ifndef HT1621_COMPAT_CLEANUP_H
#define HT1621_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>

static inline struct mutex *ht1621_take_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void ht1621_drop_mutex(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define guard(kind) \
	struct mutex *__UNIQUE_ID(guard) __attribute__((__cleanup__(ht1621_drop_##kind))) = \
		ht1621_take_##kind

#endif
