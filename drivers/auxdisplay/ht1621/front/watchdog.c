// SPDX-License-Identifier: GPL-2.0
/* The watchdog device. Its expiry arrives in irq.c, or at the board's reset. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/module.h>
#include <linux/moduleparam.h>
#include <linux/slab.h>
#include <linux/watchdog.h>

#include "../chip/chip.h"
#include "../chip/settings.h"
#include "watchdog.h"

#define HT1621_DEFAULT_TIMEOUT	30

static unsigned int timeout;
module_param(timeout, uint, 0444);
MODULE_PARM_DESC(timeout, "Watchdog timeout in seconds (default: timeout-sec, or 30)");

static bool nowayout = WATCHDOG_NOWAYOUT;
module_param(nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "A started watchdog cannot be stopped (default: as the kernel's)");

struct ht1621_watchdog {
	struct watchdog_device wdd;
	struct ht1621_chip *chip;
};

static struct ht1621_chip *ht1621_watchdog_chip(struct watchdog_device *wdd)
{
	return container_of(wdd, struct ht1621_watchdog, wdd)->chip;
}

/*
 * At 1 Hz the chip expires after 3.27 to 5.46 s, which leaves the core the most
 * time to feed it, but would be more than 2.5 s late for the shortest timeouts.
 */
static unsigned int ht1621_watchdog_rate(struct watchdog_device *wdd)
{
	return wdd->timeout < 3 ? 2 : 1;
}

static int ht1621_watchdog_stop(struct watchdog_device *wdd)
{
	struct ht1621_chip *chip = ht1621_watchdog_chip(wdd);

	ht1621_chip_set(chip, HT1621_WATCHDOG, 0);

	/* An error would leave it active in the core, while the chip layer goes on to stop it. */
	ht1621_chip_sync(chip);
	return 0;
}

static int ht1621_watchdog_start(struct watchdog_device *wdd)
{
	struct ht1621_chip *chip = ht1621_watchdog_chip(wdd);
	int ret;

	ret = ht1621_chip_set(chip, HT1621_WATCHDOG, ht1621_watchdog_rate(wdd));
	if (ret)
		return ret;

	/* Or a later retry would arm a watchdog that nobody feeds. */
	ret = ht1621_chip_sync(chip);
	if (ret)
		ht1621_watchdog_stop(wdd);

	return ret;
}

static int ht1621_watchdog_ping(struct watchdog_device *wdd)
{
	struct ht1621_chip *chip = ht1621_watchdog_chip(wdd);

	ht1621_chip_feed(chip);
	return ht1621_chip_sync(chip);
}

/* The core pings after this, which sends the new rate. */
static int ht1621_watchdog_set_timeout(struct watchdog_device *wdd, unsigned int seconds)
{
	wdd->timeout = seconds;
	wdd->max_hw_heartbeat_ms = ht1621_chip_min_expiry_ms(ht1621_watchdog_rate(wdd));

	if (!watchdog_active(wdd))
		return 0;

	return ht1621_chip_set(ht1621_watchdog_chip(wdd), HT1621_WATCHDOG,
			       ht1621_watchdog_rate(wdd));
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

/* Once unregistered it is no longer fed, even with nowayout. */
static void ht1621_watchdog_disarm(void *wdd)
{
	ht1621_watchdog_stop(wdd);
}

int devm_ht1621_watchdog_register(struct device *dev, struct ht1621_chip *chip)
{
	struct ht1621_watchdog *watchdog;
	struct watchdog_device *wdd;

	watchdog = devm_kzalloc(dev, sizeof(*watchdog), GFP_KERNEL);
	if (!watchdog)
		return -ENOMEM;

	watchdog->chip = chip;
	wdd = &watchdog->wdd;
	wdd->parent = dev;
	wdd->info = &ht1621_watchdog_info;
	wdd->ops = &ht1621_watchdog_ops;
	wdd->min_timeout = 1;

	/* The core discards min_timeout unless it already has the hardware's limit. */
	ht1621_watchdog_set_timeout(wdd, HT1621_DEFAULT_TIMEOUT);
	watchdog_init_timeout(wdd, timeout, dev);
	ht1621_watchdog_set_timeout(wdd, wdd->timeout);
	watchdog_set_nowayout(wdd, nowayout);

	return devm_add_action(dev, ht1621_watchdog_disarm, wdd) ?:
	       devm_watchdog_register_device(dev, wdd);
}
