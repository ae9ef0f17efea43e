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
#include "command.h"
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
	struct ht1621_supply supply;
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

	/* Guards @feedable, and is held for a feed. Nests inside @io. */
	struct mutex feed;
	bool feedable;		/* the chips are started, and will stay so */

	/* Guards the rest, and is held for any other use of the bus. Nests outside @lock. */
	struct mutex io;
	struct ht1621_state sending;
	struct ht1621_mirror mirror[HT1621_MAX_CHIPS];
	unsigned int refresh_ms;
	unsigned int failures;	/* in a row */
	unsigned int restarts;	/* as last sent without an error */
	bool running;		/* written under @lock too */
};

const struct ht1621_config *ht1621_chip_config(const struct ht1621_chip *chip)
{
	return chip->config;
}

unsigned int ht1621_chip_addrs(const struct ht1621_chip *chip)
{
	return chip->config->chips * ht1621_variant_addrs(chip->config->variant);
}

static unsigned int ht1621_chip_bits(const struct ht1621_chip *chip)
{
	return ht1621_chip_addrs(chip) * HT1621_ADDR_WIDTH;
}

static void ht1621_chip_restart_counter(struct ht1621_chip *chip)
{
	lockdep_assert_held(&chip->lock);

	chip->wanted.settings.restarts++;
	chip->restarted = ktime_get();
}

void ht1621_chip_draw(struct ht1621_chip *chip, const unsigned long *image)
{
	unsigned int bits = ht1621_chip_bits(chip);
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

/* Returns when the counter last started from zero, or 0 while the chips are stopped. */
ktime_t ht1621_chip_counting_since(struct ht1621_chip *chip)
{
	unsigned long flags;
	ktime_t since;

	spin_lock_irqsave(&chip->lock, flags);
	since = chip->running ? chip->restarted : 0;
	spin_unlock_irqrestore(&chip->lock, flags);

	return since;
}

static int ht1621_chip_send(struct ht1621_chip *chip)
{
	int ret = 0;

	lockdep_assert_held(&chip->io);

	/* A passing error must not keep the other chips from their update. */
	for (unsigned int i = 0; i < chip->config->chips; i++)
		ret = ht1621_mirror_update(&chip->mirror[i], &chip->sending) ?: ret;

	if (ret && !chip->failures)
		dev_err_ratelimited(chip->dev, "cannot drive the bus: %pe\n", ERR_PTR(ret));
	chip->failures = ret ? chip->failures + 1 : 0;

	return ret;
}

static void ht1621_chip_schedule(struct ht1621_chip *chip)
{
	/* A timer may run an eighth late, and the period is a promise. */
	unsigned long period = msecs_to_jiffies(chip->refresh_ms - chip->refresh_ms / 8);

	for (unsigned int i = 0; i < chip->config->chips; i++) {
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
	struct ht1621_settings *settings = &chip->sending.settings;
	int ret;

	if (!chip->running)
		return -ESHUTDOWN;

	spin_lock_irq(&chip->lock);
	bitmap_copy(chip->sending.image, chip->wanted.image, ht1621_chip_bits(chip));
	*settings = chip->wanted.settings;
	chip->dirty = false;
	/* A restart that waited for the bus counts from now. One that keeps failing does not. */
	if (chip->restarts != settings->restarts && !chip->failures)
		chip->restarted = ktime_get();
	spin_unlock_irq(&chip->lock);

	ret = ht1621_chip_send(chip);
	if (ret) {
		/* The next write tries again even if it changes nothing. */
		spin_lock_irq(&chip->lock);
		chip->dirty = true;
		spin_unlock_irq(&chip->lock);

		/* A watchdog that waits to be fed or stopped is retried without limit. */
		if (chip->failures <= HT1621_MAX_RETRIES ||
		    chip->restarts != settings->restarts)
			mod_delayed_work(chip->queue, &chip->again,
					 msecs_to_jiffies(HT1621_RETRY_MS));
	} else {
		chip->restarts = settings->restarts;
	}

	ht1621_chip_schedule(chip);
	return ret;
}

int ht1621_chip_sync(struct ht1621_chip *chip)
{
	guard(mutex)(&chip->io);

	return ht1621_chip_flush(chip);
}

static void ht1621_chip_note_feed(struct ht1621_chip *chip)
{
	spin_lock_irq(&chip->lock);
	chip->restarted = ktime_get();
	spin_unlock_irq(&chip->lock);
}

static int ht1621_chip_send_feed(struct ht1621_chip *chip)
{
	struct ht1621_commands commands;
	int ret;

	guard(mutex)(&chip->feed);

	if (!chip->feedable)
		return -ESHUTDOWN;

	/* The counter starts at the feed's arrival, which lies between these two notes. */
	ht1621_chip_note_feed(chip);
	ht1621_command_feed(&commands, chip->config->variant);
	ret = ht1621_bus_command(chip->bus, 0, commands.code, commands.count, true);
	if (!ret)
		ht1621_chip_note_feed(chip);

	return ret;
}

/* Goes out between two frames of an update, and does not wait for the rest of that. */
int ht1621_chip_feed(struct ht1621_chip *chip)
{
	if (!ht1621_chip_send_feed(chip))
		return 0;

	/* The chip may have taken a broken frame for any command. */
	guard(mutex)(&chip->io);

	ht1621_mirror_doubt(&chip->mirror[0]);
	spin_lock_irq(&chip->lock);
	ht1621_chip_restart_counter(chip);
	spin_unlock_irq(&chip->lock);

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
	clocks = chip->stats->bus.clocks;
	if (!ht1621_chip_flush(chip) && clocks == chip->stats->bus.clocks)
		return;

	rest_us =
		div_u64((u64)(chip->stats->bus.clocks - clocks) * USEC_PER_SEC * HT1621_UPDATE_DUTY,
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

	/* What is due goes first, or the repair would delay an LCD that waits for its crystal. */
	if (ht1621_chip_flush(chip) || !chip->refresh_ms)
		return;

	for (unsigned int i = 0; i < chip->config->chips; i++)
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

static void ht1621_chip_set_feedable(struct ht1621_chip *chip, bool feedable)
{
	guard(mutex)(&chip->feed);

	chip->feedable = feedable;
}

/* Powers the chips and sends them everything. A running watchdog starts from zero. */
int ht1621_chip_start(struct ht1621_chip *chip)
{
	int ret;

	guard(mutex)(&chip->io);

	ret = ht1621_supply_on(&chip->supply);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < chip->config->chips; i++)
		ht1621_mirror_discard(&chip->mirror[i]);

	spin_lock_irq(&chip->lock);
	chip->running = true;
	if (ht1621_chip_get(chip, HT1621_WATCHDOG) || ht1621_chip_get(chip, HT1621_TIMER))
		ht1621_chip_restart_counter(chip);
	spin_unlock_irq(&chip->lock);

	ret = ht1621_chip_flush(chip);
	ht1621_chip_set_feedable(chip, true);

	return ret;
}

/* Silences the chips, and blanks them and powers them down unless @keep_display. */
void ht1621_chip_stop(struct ht1621_chip *chip, bool keep_display)
{
	struct ht1621_state *last = &chip->sending;

	guard(mutex)(&chip->io);

	if (!chip->running)
		return;

	ht1621_chip_set_feedable(chip, false);

	spin_lock_irq(&chip->lock);
	chip->running = false;
	last->settings = ht1621_settings_off(&chip->wanted.settings);
	if (keep_display) {
		last->settings.value[HT1621_DISPLAY] = ht1621_chip_get(chip, HT1621_DISPLAY);
		bitmap_copy(last->image, chip->wanted.image, ht1621_chip_bits(chip));
	} else {
		bitmap_zero(last->image, ht1621_chip_bits(chip));
	}
	spin_unlock_irq(&chip->lock);

	ht1621_chip_send(chip);
	if (!keep_display)
		ht1621_supply_off(&chip->supply, chip->bus);
}

/* The front ends are gone by now, and work on a stopped chip queues no more. */
static void ht1621_chip_destroy(void *data)
{
	struct ht1621_chip *chip = data;

	ht1621_chip_stop(chip, false);
	cancel_delayed_work_sync(&chip->repair);
	cancel_delayed_work_sync(&chip->again);
	destroy_workqueue(chip->queue);
}

static int ht1621_chip_init(struct ht1621_chip *chip)
{
	unsigned int longs = BITS_TO_LONGS(ht1621_chip_bits(chip));
	unsigned int *value = chip->wanted.settings.value;
	int ret = 0;

	chip->wanted.image = devm_kcalloc(chip->dev, 2 * longs, sizeof(long), GFP_KERNEL);
	if (!chip->wanted.image)
		return -ENOMEM;
	chip->sending.image = chip->wanted.image + longs;

	spin_lock_init(&chip->lock);
	mutex_init(&chip->feed);
	mutex_init(&chip->io);
	INIT_WORK(&chip->update, ht1621_chip_update_work);
	INIT_DELAYED_WORK(&chip->repair, ht1621_chip_repair_work);
	INIT_DELAYED_WORK(&chip->again, ht1621_chip_again_work);

	chip->refresh_ms = HT1621_DEFAULT_REFRESH_MS;
	value[HT1621_BIAS] = chip->config->bias;
	value[HT1621_COMMONS] = chip->config->commons;
	value[HT1621_CLOCK] = chip->config->clock;
	value[HT1621_DISPLAY] = 1;

	for (unsigned int i = 0; i < chip->config->chips && !ret; i++) {
		chip->mirror[i] = (struct ht1621_mirror) {
			.dev = chip->dev,
			.bus = chip->bus,
			.stats = chip->stats,
			.variant = chip->config->variant,
			.cs = i,
		};
		ret = devm_ht1621_mirror_init(&chip->mirror[i]);
	}

	return ret;
}

/* The chips stay untouched until ht1621_chip_start(). */
struct ht1621_chip *devm_ht1621_chip_create(struct device *dev, const struct ht1621_bus_type *type,
					    const struct ht1621_config *config,
					    struct ht1621_stats *stats)
{
	const struct ht1621_bus_params params = {
		.addrs = ht1621_variant_addrs(config->variant),
		.addr_bits = config->variant->addr_bits,
		.hz = config->bus_hz,
		.stats = &stats->bus,
	};
	struct ht1621_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->config = config;
	chip->stats = stats;

	chip->bus = type->devm_get(dev, &params);
	if (IS_ERR(chip->bus))
		return ERR_CAST(chip->bus);

	ret = devm_ht1621_supply_get(dev, &chip->supply) ?: ht1621_chip_init(chip);
	if (ret)
		return ERR_PTR(ret);

	/* High priority, as being preempted within a frame means sending it again. */
	chip->queue = alloc_ordered_workqueue("ht1621", WQ_HIGHPRI);
	if (!chip->queue)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(dev, ht1621_chip_destroy, chip);

	return ret ? ERR_PTR(ret) : chip;
}
