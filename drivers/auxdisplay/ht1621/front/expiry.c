// SPDX-License-Identifier: GPL-2.0
/* Decides that the watchdog has expired, and then reboots, panics or notifies. */

#include <linux/atomic.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/kobject.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/panic.h>
#include <linux/reboot.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/timekeeping.h>
#include <linux/types.h>
#include <linux/watchdog.h>
#include <linux/workqueue.h>

#include "../chip/chip.h"
#include "../chip/settings.h"
#include "expiry.h"
#include "irq.h"
#include "sysfs.h"

/*
 * After an early interrupt, look again this long after the watchdog could first expire.
 * Most chips have expired by then, and the action is still less than 2.5 s late.
 */
#define HT1621_RECHECK_MS	1500
/* The timer wheel rounds a delay up by as much as an eighth, so wait in short steps. */
#define HT1621_MAX_RECHECK_MS	4000

/* The watchdog core and this driver do not note the time of a feed at the same instant. */
#define HT1621_FEED_TOLERANCE_MS	100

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
	struct hrtimer backstop;
	atomic64_t daemon_feed;		/* when user space last fed the watchdog */
	atomic64_t expired_feed;	/* the time of the feed whose expiry was last acted on */
	bool warned;
};

/* The interrupt, the recheck and the backstop may all see one expiry, so act once per @feed. */
static void ht1621_expiry_act(struct ht1621_expiry *expiry, ktime_t feed, enum ht1621_action action)
{
	struct device *dev = expiry->wdd->parent;
	char *env[2] = { "EVENT=watchdog" };

	if (atomic64_xchg(&expiry->expired_feed, feed) == feed)
		return;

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

static ktime_t ht1621_expiry_add_timeout(const struct ht1621_expiry *expiry, ktime_t time)
{
	return ktime_add(time, ktime_set(READ_ONCE(expiry->wdd->timeout), 0));
}

/*
 * Returns one timeout after @feed, plus the time between two feeds of the watchdog core.
 * A burst may begin that long after the last feed, and must pass if it is under the timeout.
 */
static ktime_t ht1621_expiry_backstop_time(const struct ht1621_expiry *expiry, ktime_t feed)
{
	return ktime_add_ms(ht1621_expiry_add_timeout(expiry, feed),
			    READ_ONCE(expiry->wdd->max_hw_heartbeat_ms) / 2);
}

/*
 * Returns the time from which the watchdog counts as expired, if no feed follows @feed.
 *
 * The core feeds the chip until one hardware period before the daemon's timeout. If its feeds
 * stopped sooner than that, they were held up, which is no fault of the daemon's.
 */
static ktime_t ht1621_expiry_time(const struct ht1621_expiry *expiry, ktime_t feed)
{
	ktime_t timeout = ht1621_expiry_add_timeout(expiry, atomic64_read(&expiry->daemon_feed));
	ktime_t chip_expires = ktime_add_ms(feed, READ_ONCE(expiry->wdd->max_hw_heartbeat_ms));

	if (ktime_ms_delta(timeout, chip_expires) > HT1621_FEED_TOLERANCE_MS)
		return ht1621_expiry_backstop_time(expiry, feed);

	return max(timeout, chip_expires);
}

/*
 * An early interrupt is noise, or comes from a feed that was lost or held up. The pin may
 * then stay low and give no second edge, so from then on the kernel's clock decides.
 */
static void ht1621_expiry_check(struct ht1621_expiry *expiry)
{
	/*
	 * Read these two before the feed. Then preemption cannot make the feed look older,
	 * or pair it with an action that was set after the watchdog had stopped.
	 */
	enum ht1621_action action = READ_ONCE(expiry->action);
	ktime_t now = ktime_get();
	ktime_t feed = ht1621_chip_last_feed(expiry->chip);
	ktime_t left;

	if (!feed || feed == atomic64_read(&expiry->expired_feed))
		return;

	left = ktime_sub(ht1621_expiry_time(expiry, feed), now);
	if (left <= 0) {
		ht1621_expiry_act(expiry, feed, action);
		return;
	}

	if (!expiry->warned)
		dev_warn(expiry->wdd->parent,
			 "ignoring an early interrupt: a feed was late, or IRQ has no pull-up\n");
	expiry->warned = true;

	mod_delayed_work(system_freezable_wq, &expiry->recheck,
			 msecs_to_jiffies(min_t(s64, ktime_to_ms(left) + HT1621_RECHECK_MS,
						HT1621_MAX_RECHECK_MS)));
}

static void ht1621_expiry_recheck(struct work_struct *work)
{
	ht1621_expiry_check(container_of(work, struct ht1621_expiry, recheck.work));
}

static irqreturn_t ht1621_expiry_irq(int irq, void *expiry)
{
	ht1621_expiry_check(expiry);

	/* An early interrupt counts as handled too, or the kernel would disable it. */
	return IRQ_HANDLED;
}

static void ht1621_expiry_start_backstop(struct ht1621_expiry *expiry, ktime_t feed)
{
	hrtimer_start(&expiry->backstop, ht1621_expiry_backstop_time(expiry, feed),
		      HRTIMER_MODE_ABS_HARD);
}

/*
 * A real-time task that keeps the only CPU stops the feeds, and the interrupt's thread
 * too. This timer needs no thread. Each feed starts it, because the interrupt cannot: on
 * an I2C expander, or on a BeagleBone with PREEMPT_RT, even its first handler is a thread.
 */
static enum hrtimer_restart ht1621_expiry_backstop(struct hrtimer *timer)
{
	struct ht1621_expiry *expiry = container_of(timer, struct ht1621_expiry, backstop);
	enum ht1621_action action = READ_ONCE(expiry->action);
	ktime_t now = ktime_get();
	/* In suspend there is no last feed, and the timer waits for another timeout. */
	ktime_t feed = ht1621_chip_last_feed(expiry->chip) ?: now;

	if (!ht1621_chip_get(expiry->chip, HT1621_WATCHDOG))
		return HRTIMER_NORESTART;

	/* A uevent cannot be sent from a hard interrupt, so "notify" has no backstop. */
	if (now < ht1621_expiry_backstop_time(expiry, feed))
		ht1621_expiry_start_backstop(expiry, feed);
	else if (action != HT1621_ACTION_NOTIFY)
		ht1621_expiry_act(expiry, feed, action);

	return HRTIMER_NORESTART;
}

static void ht1621_expiry_cancel_backstop(void *timer)
{
	hrtimer_cancel(timer);
}

/* Call this before each feed, from the task that asks for it. */
void ht1621_expiry_note_feed(struct ht1621_expiry *expiry)
{
	ktime_t now = ktime_get();

	/* The watchdog core's own feeds, which stretch the chip's period, come from a kthread. */
	if (!(current->flags & PF_KTHREAD))
		atomic64_set(&expiry->daemon_feed, now);

	ht1621_expiry_start_backstop(expiry, now);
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

	hrtimer_setup(&expiry->backstop, ht1621_expiry_backstop,
		      CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	ret = devm_add_action(dev, ht1621_expiry_cancel_backstop, &expiry->backstop);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_delayed_work_autocancel(dev, &expiry->recheck, ht1621_expiry_recheck);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_ht1621_irq_listen(dev, irq, ht1621_expiry_irq, name, expiry, &expiry->file);
	if (ret)
		return ERR_PTR(ret);

	return expiry;
}
