// SPDX-License-Identifier: GPL-2.0
/* Holds what the front ends want, and decides when it is sent. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"
#include "chip.h"
#include "config.h"
#include "image.h"
#include "mirror.h"
#include "settings.h"
#include "stats.h"
#include "supply.h"
#include "variant.h"

#define HT1621_DEFAULT_REFRESH_MS	10000
#define HT1621_RETRY_MS			100
#define HT1621_MAX_RETRIES		5

/* Updates come no faster than the glass is scanned, and fill at most 1/17 of the time. */
#define HT1621_UPDATE_US		(USEC_PER_SEC / 64)
#define HT1621_UPDATE_DUTY		17

struct ht1621_chip {
	struct device *dev;
	const struct ht1621_config *config;
	struct ht1621_stats *stats;
	struct ht1621_bus *bus;
	struct regulator *vdd;
	struct workqueue_struct *queue;
	struct work_struct update;
	struct delayed_work repair;
	struct delayed_work again;	/* for a crystal, or after an error */
	ktime_t next_update;	/* private to the update work */

	/* Guards the next three. Never held across the bus, so no writer waits for it. */
	spinlock_t lock;
	struct ht1621_state wanted;
	bool dirty;
	ktime_t restarted;	/* when the counter was last told to count from zero */

	/* Guards the bus and the rest. Nests outside @lock. */
	struct mutex io;
	struct ht1621_mirror mirror[HT1621_MAX_CHIPS];
	unsigned int refresh_ms;
	unsigned int failures;	/* in a row */
	unsigned int restarts;	/* as last sent without an error */
	bool running;		/* written under both locks */
};

const struct ht1621_config *ht1621_chip_config(const struct ht1621_chip *chip)
{
	return chip->config;
}

unsigned int ht1621_chip_addrs(const struct ht1621_chip *chip)
{
	return chip->config->chips * ht1621_variant_addrs(chip->config->variant);
}

static unsigned int ht1621_chip_count(const struct ht1621_chip *chip)
{
	return ht1621_bus_chips(chip->bus);
}

static void ht1621_chip_restart_counter(struct ht1621_chip *chip)
{
	lockdep_assert_held(&chip->lock);

	chip->wanted.settings.restarts++;
	chip->restarted = ktime_get();
}

void ht1621_chip_draw(struct ht1621_chip *chip, const unsigned long *image)
{
	unsigned int bits = ht1621_chip_addrs(chip) * HT1621_ADDR_WIDTH;
	unsigned long flags;

	spin_lock_irqsave(&chip->lock, flags);
	if (!bitmap_equal(image, chip->wanted.image, bits)) {
		bitmap_copy(chip->wanted.image, image, bits);
		chip->dirty = true;
	}
	if (chip->dirty)
		queue_work(chip->queue, &chip->update);
	spin_unlock_irqrestore(&chip->lock, flags);
}

int ht1621_chip_set(struct ht1621_chip *chip, enum ht1621_setting setting, unsigned int value)
{
	unsigned int *now = &chip->wanted.settings.value[setting];
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&chip->lock, flags);
	if (*now != value && ht1621_settings_conflict(&chip->wanted.settings, setting, value)) {
		ret = -EBUSY;
	} else if (*now != value) {
		*now = value;
		if (setting == HT1621_TIMER || setting == HT1621_WATCHDOG)
			ht1621_chip_restart_counter(chip);
		chip->dirty = true;
		queue_work(chip->queue, &chip->update);
	}
	spin_unlock_irqrestore(&chip->lock, flags);

	return ret;
}

unsigned int ht1621_chip_get(struct ht1621_chip *chip, enum ht1621_setting setting)
{
	return READ_ONCE(chip->wanted.settings.value[setting]);
}

/* Takes effect with the next ht1621_chip_sync(). */
void ht1621_chip_feed(struct ht1621_chip *chip)
{
	unsigned long flags;

	spin_lock_irqsave(&chip->lock, flags);
	ht1621_chip_restart_counter(chip);
	spin_unlock_irqrestore(&chip->lock, flags);
}

/* Returns when the time base or watchdog began to count from zero; 0 while the chips are stopped. */
ktime_t ht1621_chip_counting_since(struct ht1621_chip *chip)
{
	unsigned long flags;
	ktime_t since;

	spin_lock_irqsave(&chip->lock, flags);
	since = chip->running ? chip->restarted : 0;
	spin_unlock_irqrestore(&chip->lock, flags);

	return since;
}

static int ht1621_chip_send(struct ht1621_chip *chip, const struct ht1621_state *state)
{
	int ret = 0;

	lockdep_assert_held(&chip->io);

	/* A passing error must not keep the other chips from their update. */
	for (unsigned int i = 0; i < ht1621_chip_count(chip); i++)
		ret = ht1621_mirror_update(&chip->mirror[i], state) ?: ret;

	if (ret && !chip->failures)
		dev_err_ratelimited(chip->dev, "cannot drive the bus: %pe\n", ERR_PTR(ret));
	chip->failures = ret ? chip->failures + 1 : 0;

	return ret;
}

static void ht1621_chip_schedule(struct ht1621_chip *chip)
{
	/* A timer may run an eighth late, and the period is a promise. */
	unsigned long period = msecs_to_jiffies(chip->refresh_ms - chip->refresh_ms / 8);

	for (unsigned int i = 0; i < ht1621_chip_count(chip); i++) {
		const struct ht1621_mirror *mirror = &chip->mirror[i];
		unsigned int wait_ms = ht1621_mirror_wait_ms(mirror);

		if (period && !ht1621_mirror_asleep(mirror))
			queue_delayed_work(chip->queue, &chip->repair, period);
		if (wait_ms)
			queue_delayed_work(chip->queue, &chip->again, msecs_to_jiffies(wait_ms));
	}
}

static int ht1621_chip_flush(struct ht1621_chip *chip)
{
	struct ht1621_state state;
	int ret;

	if (!chip->running)
		return -ESHUTDOWN;

	spin_lock_irq(&chip->lock);
	state = chip->wanted;
	chip->dirty = false;
	/* A restart that waited for the bus counts from now. One that keeps failing does not. */
	if (chip->restarts != state.settings.restarts && !chip->failures)
		chip->restarted = ktime_get();
	spin_unlock_irq(&chip->lock);

	ret = ht1621_chip_send(chip, &state);
	if (ret) {
		/* The next write tries again even if it changes nothing. */
		spin_lock_irq(&chip->lock);
		chip->dirty = true;
		spin_unlock_irq(&chip->lock);

		/* Feeding or stopping the watchdog is never given up on. */
		if (chip->failures <= HT1621_MAX_RETRIES ||
		    chip->restarts != state.settings.restarts)
			mod_delayed_work(chip->queue, &chip->again,
					 msecs_to_jiffies(HT1621_RETRY_MS));
	} else {
		chip->restarts = state.settings.restarts;
	}

	ht1621_chip_schedule(chip);
	return ret;
}

int ht1621_chip_sync(struct ht1621_chip *chip)
{
	guard(mutex)(&chip->io);

	return ht1621_chip_flush(chip);
}

static void ht1621_chip_update_work(struct work_struct *work)
{
	struct ht1621_chip *chip = container_of(work, struct ht1621_chip, update);
	s64 wait_us = ktime_us_delta(chip->next_update, ktime_get());
	unsigned long clocks;
	ktime_t start;
	u64 rest_us;

	if (!READ_ONCE(chip->dirty))
		return;

	/* Changes that arrive meanwhile go out together. */
	if (wait_us > 0)
		usleep_range_state(wait_us, wait_us + 100, TASK_IDLE);

	guard(mutex)(&chip->io);

	start = ktime_get();
	clocks = chip->stats->clocks;
	if (!ht1621_chip_flush(chip) && clocks == chip->stats->clocks)
		return;

	rest_us = div_u64((u64)(chip->stats->clocks - clocks) * USEC_PER_SEC * HT1621_UPDATE_DUTY,
			  chip->config->bus_hz);
	chip->next_update = ktime_add_us(start, max_t(u64, rest_us, HT1621_UPDATE_US));
}

static void ht1621_chip_again_work(struct work_struct *work)
{
	ht1621_chip_sync(container_of(work, struct ht1621_chip, again.work));
}

static void ht1621_chip_repair_work(struct work_struct *work)
{
	struct ht1621_chip *chip = container_of(work, struct ht1621_chip, repair.work);

	guard(mutex)(&chip->io);

	/* Whatever is due goes first: a repair would hold back an LCD that waits to come on. */
	if (ht1621_chip_flush(chip) || !chip->refresh_ms)
		return;

	for (unsigned int i = 0; i < ht1621_chip_count(chip); i++)
		ht1621_mirror_repair(&chip->mirror[i]);
	ht1621_chip_flush(chip);
}

unsigned int ht1621_chip_get_refresh(struct ht1621_chip *chip)
{
	return READ_ONCE(chip->refresh_ms);
}

void ht1621_chip_set_refresh(struct ht1621_chip *chip, unsigned int ms)
{
	guard(mutex)(&chip->io);

	WRITE_ONCE(chip->refresh_ms, ms);
	cancel_delayed_work(&chip->repair);
	ht1621_chip_schedule(chip);
}

int ht1621_chip_read(struct ht1621_chip *chip, unsigned int addr, u8 *nibbles,
		     unsigned int count)
{
	unsigned int addrs = ht1621_variant_addrs(chip->config->variant);
	int ret;

	if (!ht1621_bus_can_read(chip->bus)) {
		spin_lock_irq(&chip->lock);
		for (unsigned int i = 0; i < count; i++)
			nibbles[i] = ht1621_image_get(chip->wanted.image, addr + i);
		spin_unlock_irq(&chip->lock);
		return 0;
	}

	guard(mutex)(&chip->io);

	ret = ht1621_chip_flush(chip);
	while (!ret && count) {
		unsigned int burst = min(count, addrs - addr % addrs);

		ret = ht1621_bus_transfer(chip->bus, addr / addrs, addr % addrs, NULL, nibbles,
					  burst);
		addr += burst;
		nibbles += burst;
		count -= burst;
	}

	return ret;
}

/* Powers the chips and sends them everything. A running watchdog starts from zero. */
int ht1621_chip_start(struct ht1621_chip *chip)
{
	int ret;

	guard(mutex)(&chip->io);

	ret = ht1621_supply_on(chip->vdd);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < ht1621_chip_count(chip); i++)
		ht1621_mirror_discard(&chip->mirror[i]);

	spin_lock_irq(&chip->lock);
	chip->running = true;
	if (ht1621_chip_get(chip, HT1621_WATCHDOG) || ht1621_chip_get(chip, HT1621_TIMER))
		ht1621_chip_restart_counter(chip);
	spin_unlock_irq(&chip->lock);

	return ht1621_chip_flush(chip);
}

/* Leaves the chips blank, silent and powered down, and keeps what is wanted. */
void ht1621_chip_stop(struct ht1621_chip *chip)
{
	struct ht1621_state off = { };

	guard(mutex)(&chip->io);

	if (!chip->running)
		return;

	spin_lock_irq(&chip->lock);
	chip->running = false;
	off.settings = ht1621_settings_off(&chip->wanted.settings);
	spin_unlock_irq(&chip->lock);

	ht1621_chip_send(chip, &off);
	ht1621_supply_off(chip->vdd, chip->bus);
}

/* The front ends are gone by now, and work on a stopped chip queues no more. */
static void ht1621_chip_destroy(void *data)
{
	struct ht1621_chip *chip = data;

	ht1621_chip_stop(chip);
	cancel_delayed_work_sync(&chip->repair);
	cancel_delayed_work_sync(&chip->again);
	destroy_workqueue(chip->queue);
}

static void ht1621_chip_init(struct ht1621_chip *chip)
{
	unsigned int *value = chip->wanted.settings.value;

	spin_lock_init(&chip->lock);
	mutex_init(&chip->io);
	INIT_WORK(&chip->update, ht1621_chip_update_work);
	INIT_DELAYED_WORK(&chip->repair, ht1621_chip_repair_work);
	INIT_DELAYED_WORK(&chip->again, ht1621_chip_again_work);

	chip->refresh_ms = HT1621_DEFAULT_REFRESH_MS;
	value[HT1621_BIAS] = chip->config->bias;
	value[HT1621_COMMONS] = chip->config->commons;
	value[HT1621_CLOCK] = chip->config->clock;
	value[HT1621_DISPLAY] = 1;

	for (unsigned int i = 0; i < ht1621_chip_count(chip); i++) {
		chip->mirror[i] = (struct ht1621_mirror) {
			.dev = chip->dev,
			.bus = chip->bus,
			.stats = chip->stats,
			.variant = chip->config->variant,
			.cs = i,
		};
	}
}

/* The chips stay untouched until ht1621_chip_start(). */
struct ht1621_chip *devm_ht1621_chip_create(struct device *dev,
					    const struct ht1621_config *config,
					    struct ht1621_stats *stats)
{
	struct ht1621_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->config = config;
	chip->stats = stats;

	chip->vdd = devm_ht1621_supply_get(dev);
	if (IS_ERR(chip->vdd))
		return ERR_CAST(chip->vdd);

	chip->bus = devm_ht1621_bus_get(dev, config, stats);
	if (IS_ERR(chip->bus))
		return ERR_CAST(chip->bus);

	ht1621_chip_init(chip);

	/* High priority, as being preempted within a frame means sending it again. */
	chip->queue = alloc_ordered_workqueue("ht1621", WQ_HIGHPRI);
	if (!chip->queue)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(dev, ht1621_chip_destroy, chip);

	return ret ? ERR_PTR(ret) : chip;
}
