/* SPDX-License-Identifier: GPL-2.0 */
/* Work that devres cancels, for kernels before 5.13. */
#ifndef HT1621_COMPAT_DEVM_HELPERS_H
#define HT1621_COMPAT_DEVM_HELPERS_H

#include <linux/device.h>
#include <linux/workqueue.h>

static inline void ht1621_compat_cancel(void *work)
{
	cancel_delayed_work_sync(work);
}

static inline int devm_delayed_work_autocancel(struct device *dev, struct delayed_work *work,
					       work_func_t function)
{
	INIT_DELAYED_WORK(work, function);
	return devm_add_action(dev, ht1621_compat_cancel, work);
}

#endif
