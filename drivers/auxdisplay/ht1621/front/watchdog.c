// SPDX-License-Identifier: GPL-2.0
/* The watchdog device, which starts, feeds and stops the chip's watchdog. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/moduleparam.h>
#include <linux/slab.h>
#include <linux/types.h>
#include <linux/watchdog.h>

#include "../chip/chip.h"
#include "../chip/settings.h"
#include "expiry.h"
#include "watchdog.h"

#define HT1621_DEFAULT_TIMEOUT	30

/*
 * The shortest time from a feed to the chip's expiry, at a rate of 1 Hz. That is four
 * periods with the RC oscillator at its fastest, less one step of the prescaler.
 */
#define HT1621_SOONEST_MS	3270

/* Below this timeout, the chip's 5.46 s at its slowest would be more than 2.5 s late. */
#define HT1621_MIN_TIMEOUT_AT_1HZ	3

static unsigned int timeout;
module_param(timeout, uint, 0444);
MODULE_PARM_DESC(timeout, "Watchdog timeout in seconds (default: timeout-sec, or 30)");

static bool nowayout = WATCHDOG_NOWAYOUT;
module_param(nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "A started watchdog cannot be stopped (default: as the kernel's)");

struct ht1621_watchdog {
	struct watchdog_device wdd;
	struct ht1621_chip *chip;
	struct ht1621_expiry *expiry;	/* NULL if the IRQ pin resets the board */
};

static struct ht1621_chip *ht1621_watchdog_chip(struct watchdog_device *wdd)
{
	return container_of(wdd, struct ht1621_watchdog, wdd)->chip;
}

/* Returns the time base in Hz. The slowest leaves the core the most time between feeds. */
static unsigned int ht1621_watchdog_rate(struct watchdog_device *wdd)
{
	return wdd->timeout < HT1621_MIN_TIMEOUT_AT_1HZ ? 2 : 1;
}

static int ht1621_watchdog_stop(struct watchdog_device *wdd)
{
	/* After a bus error the thread retries until the chip has stopped, so report success. */
	ht1621_chip_set(ht1621_watchdog_chip(wdd), HT1621_WATCHDOG, 0);
	return 0;
}

static void ht1621_watchdog_note_feed(struct watchdog_device *wdd)
{
	struct ht1621_watchdog *watchdog = container_of(wdd, struct ht1621_watchdog, wdd);

	if (watchdog->expiry)
		ht1621_expiry_note_feed(watchdog->expiry);
}

static int ht1621_watchdog_ping(struct watchdog_device *wdd)
{
	ht1621_watchdog_note_feed(wdd);

	return ht1621_chip_set(ht1621_watchdog_chip(wdd), HT1621_WATCHDOG,
			       ht1621_watchdog_rate(wdd));
}

static int ht1621_watchdog_start(struct watchdog_device *wdd)
{
	int ret = ht1621_watchdog_ping(wdd);

	/* After an error, a later retry must not arm a watchdog that nobody feeds. */
	if (ret && ht1621_chip_get(ht1621_watchdog_chip(wdd), HT1621_WATCHDOG))
		ht1621_watchdog_stop(wdd);

	return ret;
}

/* The core follows this with a ping, which gives the chip its new rate. */
static int ht1621_watchdog_set_timeout(struct watchdog_device *wdd, unsigned int seconds)
{
	/* A shorter timeout must not be counted from the feed before. */
	ht1621_watchdog_note_feed(wdd);

	WRITE_ONCE(wdd->timeout, seconds);
	WRITE_ONCE(wdd->max_hw_heartbeat_ms, HT1621_SOONEST_MS / ht1621_watchdog_rate(wdd));

	return 0;
}

static const struct watchdog_info ht1621_watchdog_info = {
	.identity = "ht1621",
	.options = WDIOF_SETTIMEOUT | WDIOF_KEEPALIVEPING | WDIOF_MAGICCLOSE,
};

static const struct watchdog_ops ht1621_watchdog_ops = {
	.owner = THIS_MODULE,
	.start = ht1621_watchdog_start,
	.stop = ht1621_watchdog_stop,
	.ping = ht1621_watchdog_ping,
	.set_timeout = ht1621_watchdog_set_timeout,
};

/* Nothing feeds an unregistered watchdog, so it is stopped even with nowayout. */
static void ht1621_watchdog_disarm(void *wdd)
{
	ht1621_watchdog_stop(wdd);
}

/* An @irq of 0 means that the pin is wired to the board's reset. */
int devm_ht1621_watchdog_register(struct device *dev, struct ht1621_chip *chip, unsigned int irq,
				  const char *name)
{
	struct ht1621_watchdog *watchdog;
	struct watchdog_device *wdd;
	int ret;

	watchdog = devm_kzalloc(dev, sizeof(*watchdog), GFP_KERNEL);
	if (!watchdog)
		return -ENOMEM;

	watchdog->chip = chip;
	wdd = &watchdog->wdd;
	wdd->parent = dev;
	wdd->info = &ht1621_watchdog_info;
	wdd->ops = &ht1621_watchdog_ops;
	wdd->min_timeout = 1;

	/*
	 * watchdog_init_timeout() discards min_timeout unless max_hw_heartbeat_ms is set. That
	 * depends on the timeout, so set it once before, and again for the final timeout.
	 */
	ht1621_watchdog_set_timeout(wdd, HT1621_DEFAULT_TIMEOUT);
	watchdog_init_timeout(wdd, timeout, dev);
	ht1621_watchdog_set_timeout(wdd, wdd->timeout);
	watchdog_set_nowayout(wdd, nowayout);

	if (irq) {
		watchdog->expiry = devm_ht1621_expiry_create(dev, chip, wdd, irq, name);
		if (IS_ERR(watchdog->expiry))
			return PTR_ERR(watchdog->expiry);
	}

	ret = devm_add_action(dev, ht1621_watchdog_disarm, wdd);
	if (ret)
		return ret;

	return devm_watchdog_register_device(dev, wdd);
}
