/* SPDX-License-Identifier: GPL-2.0 */
/* guard(), scoped_guard() and __free(), for kernels before 6.1.79. */
#ifndef HT1621_COMPAT_CLEANUP_H
#define HT1621_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

struct ht1621_guard {
	void *lock;
	unsigned long flags;
	bool done;
};

static inline struct ht1621_guard ht1621_take_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return (struct ht1621_guard) { .lock = lock };
}

static inline void ht1621_drop_mutex(struct ht1621_guard *held)
{
	mutex_unlock(held->lock);
}

static inline struct ht1621_guard ht1621_take_spinlock_irqsave(spinlock_t *lock)
{
	unsigned long flags;

	spin_lock_irqsave(lock, flags);
	return (struct ht1621_guard) { .lock = lock, .flags = flags };
}

static inline void ht1621_drop_spinlock_irqsave(struct ht1621_guard *held)
{
	spin_unlock_irqrestore(held->lock, held->flags);
}

static inline void ht1621_drop_kfree(void *variable)
{
	void *memory = *(void **)variable;

	if (!IS_ERR(memory))
		kfree(memory);
}

#define __free(kind)	__attribute__((__cleanup__(ht1621_drop_##kind)))

#define guard(kind) \
	struct ht1621_guard __UNIQUE_ID(guard) __free(kind) = ht1621_take_##kind

#define scoped_guard(kind, lock) \
	for (struct ht1621_guard held __free(kind) = ht1621_take_##kind(lock); !held.done; \
	     held.done = true)

#endif
