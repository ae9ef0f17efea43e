// SPDX-License-Identifier: GPL-2.0
/* Decides that the watchdog has expired, and then reboots, panics or notifies. */

#include <linux/atomic.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/err.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/kobject.h>
#include <linux/ktime.h>
#include <linux/panic.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/timekeeping.h>
#include <linux/types.h>
#include <linux/watchdog.h>
#include <linux/workqueue.h>

#include "../chip/chip.h"
#include "expiry.h"
#include "irq.h"
#include "sysfs.h"

/*
 * After noise, the next look is this long after the soonest expiry. Most chips
 * have expired by then, and the action is still less than 2.5 s late.
 */
#define HT1621_RECHECK_MS	1500

enum ht1621_action {
	HT1621_ACTION_REBOOT,
	HT1621_ACTION_PANIC,
	HT1621_ACTION_NOTIFY,
};

static const char * const ht1621_action_names[] = {
	[HT1621_ACTION_REBOOT] = "reboot",
	[HT1621_ACTION_PANIC] = "panic",
	[HT1621_ACTION_NOTIFY] = "notify",
};

struct ht1621_expiry {
	const struct watchdog_device *wdd;
	struct ht1621_chip *chip;
	enum ht1621_action action;
	struct ht1621_irq_file file;
	struct delayed_work recheck;
	atomic64_t expired_feed;	/* the time of the feed whose expiry was last acted on */
	bool warned;
};

static void ht1621_expiry_act(struct device *dev, enum ht1621_action action)
{
	char *env[2] = { "EVENT=watchdog" };

	dev_crit(dev, "watchdog expired: %s\n", ht1621_action_names[action]);

	switch (action) {
	case HT1621_ACTION_REBOOT:
		emergency_restart();
		break;
	case HT1621_ACTION_PANIC:
		panic("ht1621 watchdog expired");
	case HT1621_ACTION_NOTIFY:
		kobject_uevent_env(&dev->kobj, KOBJ_CHANGE, env);
		break;
	}
}

/*
 * An interrupt that comes sooner than the chip can expire is noise, unless a
 * feed was lost on the bus. In that case the pin stays low and gives no
 * second edge, so from then on the kernel's clock decides.
 */
static void ht1621_expiry_check(struct ht1621_expiry *expiry)
{
	/*
	 * These two are read first. Then a delay in here can neither make a feed look
	 * older, nor apply an action that was chosen after the watchdog had stopped.
	 */
	enum ht1621_action action = READ_ONCE(expiry->action);
	ktime_t now = ktime_get();
	ktime_t feed = ht1621_chip_last_feed(expiry->chip);
	s64 early_ms;

	if (!feed || feed == atomic64_read(&expiry->expired_feed))
		return;

	early_ms = READ_ONCE(expiry->wdd->max_hw_heartbeat_ms) - ktime_ms_delta(now, feed);
	if (early_ms <= 0) {
		if (atomic64_xchg(&expiry->expired_feed, feed) != feed)
			ht1621_expiry_act(expiry->wdd->parent, action);
		return;
	}

	if (!expiry->warned)
		dev_warn(expiry->wdd->parent, "ignoring noise on the IRQ pin: is it pulled up?\n");
	expiry->warned = true;

	mod_delayed_work(system_freezable_wq, &expiry->recheck,
			 msecs_to_jiffies(early_ms + HT1621_RECHECK_MS));
}

static void ht1621_expiry_recheck(struct work_struct *work)
{
	ht1621_expiry_check(container_of(work, struct ht1621_expiry, recheck.work));
}

static irqreturn_t ht1621_expiry_irq(int irq, void *expiry)
{
	ht1621_expiry_check(expiry);

	/* Noise counts as handled too, or the kernel would disable the interrupt. */
	return IRQ_HANDLED;
}

static ssize_t watchdog_action_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_expiry *expiry = container_of(attr, struct ht1621_expiry, file.attr);

	return sysfs_emit(buf, "%s\n", ht1621_action_names[READ_ONCE(expiry->action)]);
}

static ssize_t watchdog_action_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct ht1621_expiry *expiry = container_of(attr, struct ht1621_expiry, file.attr);
	int action = sysfs_match_string(ht1621_action_names, buf);

	if (action < 0)
		return ht1621_sysfs_refuse(dev, attr, "reboot, panic or notify");

	WRITE_ONCE(expiry->action, action);
	return count;
}

struct ht1621_expiry *devm_ht1621_expiry_create(struct device *dev, struct ht1621_chip *chip,
						const struct watchdog_device *wdd, unsigned int irq,
						const char *name)
{
	struct ht1621_expiry *expiry;
	int ret;

	expiry = devm_kzalloc(dev, sizeof(*expiry), GFP_KERNEL);
	if (!expiry)
		return ERR_PTR(-ENOMEM);

	expiry->wdd = wdd;
	expiry->chip = chip;
	expiry->file.attr = (struct device_attribute)__ATTR_RW(watchdog_action);

	ret = devm_delayed_work_autocancel(dev, &expiry->recheck, ht1621_expiry_recheck);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_ht1621_irq_listen(dev, irq, ht1621_expiry_irq, name, expiry, &expiry->file);
	if (ret)
		return ERR_PTR(ret);

	return expiry;
}
