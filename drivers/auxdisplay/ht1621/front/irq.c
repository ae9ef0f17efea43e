// SPDX-License-Identifier: GPL-2.0
/* The IRQ pin: ticks of the time base, or the watchdog's expiry. */

#include <linux/atomic.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/errno.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/kobject.h>
#include <linux/panic.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../chip/chip.h"
#include "../chip/settings.h"
#include "irq.h"

/* Past the soonest expiry: longer than most chips take, and within the promised 2.5 s. */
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

struct ht1621_irq {
	struct device *dev;
	struct ht1621_chip *chip;
	struct delayed_work recheck;
	atomic64_t ticks;
	enum ht1621_action action;
	bool warned;

	/* Per device, so that the handlers of the files can find this struct. */
	struct device_attribute ticks_attr;
	struct device_attribute action_attr;
	struct attribute *attrs[3];
	struct attribute_group group;
};

static ssize_t timer_ticks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_irq *pin = container_of(attr, struct ht1621_irq, ticks_attr);

	return sysfs_emit(buf, "%lld\n", atomic64_read(&pin->ticks));
}

static ssize_t watchdog_action_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_irq *pin = container_of(attr, struct ht1621_irq, action_attr);

	return sysfs_emit(buf, "%s\n", ht1621_action_names[READ_ONCE(pin->action)]);
}

static ssize_t watchdog_action_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct ht1621_irq *pin = container_of(attr, struct ht1621_irq, action_attr);
	int action = sysfs_match_string(ht1621_action_names, buf);

	if (action < 0)
		return action;

	WRITE_ONCE(pin->action, action);
	return count;
}

static void ht1621_irq_expire(struct ht1621_irq *pin)
{
	enum ht1621_action action = READ_ONCE(pin->action);
	char *env[2] = { "EVENT=watchdog" };

	dev_crit(pin->dev, "watchdog expired: %s\n", ht1621_action_names[action]);

	switch (action) {
	case HT1621_ACTION_REBOOT:
		emergency_restart();
		break;
	case HT1621_ACTION_PANIC:
		panic("ht1621 watchdog expired");
	case HT1621_ACTION_NOTIFY:
		kobject_uevent_env(&pin->dev->kobj, KOBJ_CHANGE, env);
		break;
	}
}

static void ht1621_irq_watchdog(struct ht1621_irq *pin)
{
	int early_ms = ht1621_chip_take_expiry(pin->chip);

	if (!early_ms)
		ht1621_irq_expire(pin);
	if (early_ms <= 0)
		return;

	if (!pin->warned)
		dev_warn(pin->dev, "ignoring noise on the IRQ pin: is it pulled up?\n");
	pin->warned = true;

	/* Or the chip missed a feed. Its pin then stays low, and no other edge will come. */
	mod_delayed_work(system_freezable_wq, &pin->recheck,
			 msecs_to_jiffies(early_ms + HT1621_RECHECK_MS));
}

static void ht1621_irq_recheck(struct work_struct *work)
{
	ht1621_irq_watchdog(container_of(work, struct ht1621_irq, recheck.work));
}

static irqreturn_t ht1621_irq_thread(int irq, void *data)
{
	struct ht1621_irq *pin = data;

	if (ht1621_chip_get(pin->chip, HT1621_TIMER)) {
		atomic64_inc(&pin->ticks);
		sysfs_notify(&pin->dev->kobj, NULL, pin->ticks_attr.attr.name);
	} else {
		ht1621_irq_watchdog(pin);
	}

	/* Even noise: were it unhandled, the kernel would disable the watchdog's interrupt. */
	return IRQ_HANDLED;
}

int devm_ht1621_irq_register(struct device *dev, struct ht1621_chip *chip, unsigned int irq,
			     const char *name)
{
	struct ht1621_irq *pin;
	int ret;

	pin = devm_kzalloc(dev, sizeof(*pin), GFP_KERNEL);
	if (!pin)
		return -ENOMEM;

	pin->dev = dev;
	pin->chip = chip;
	pin->ticks_attr = (struct device_attribute)__ATTR_RO(timer_ticks);
	pin->action_attr = (struct device_attribute)__ATTR_RW(watchdog_action);
	sysfs_attr_init(&pin->ticks_attr.attr);
	sysfs_attr_init(&pin->action_attr.attr);
	pin->attrs[0] = &pin->ticks_attr.attr;
	pin->attrs[1] = &pin->action_attr.attr;
	pin->group.attrs = pin->attrs;

	ret = devm_device_add_group(dev, &pin->group);
	if (ret)
		return ret;

	ret = devm_delayed_work_autocancel(dev, &pin->recheck, ht1621_irq_recheck);
	if (ret)
		return ret;

	/* Always on the edge: the pin stays low for half a period, or until fed. */
	ret = devm_request_threaded_irq(dev, irq, NULL, ht1621_irq_thread,
					IRQF_TRIGGER_FALLING | IRQF_ONESHOT, name, pin);

	return ret ? dev_err_probe(dev, ret, "cannot request the interrupt\n") : 0;
}
