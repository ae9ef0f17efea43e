// SPDX-License-Identifier: GPL-2.0
/* How callers tell the thread what they want, and wait for it. */

#include <linux/atomic.h>
#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/freezer.h>
#include <linux/jiffies.h>
#include <linux/kthread.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/rtmutex.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "../bus/bus.h"
#include "chip.h"
#include "config.h"
#include "image.h"
#include "private.h"
#include "runs.h"
#include "settings.h"
#include "shadow.h"
#include "variant.h"

#define HT1621_DEFAULT_REFRESH_MS	10000
#define HT1621_FREEZER_POLL_MS		20

const struct ht1621_config *ht1621_chip_config(const struct ht1621_chip *chip)
{
	return chip->config;
}

/* Returns the number of RAM addresses, of all chips together. */
unsigned int ht1621_chip_addrs(const struct ht1621_chip *chip)
{
	return chip->config->chips * chip->bus.addrs;
}

static void ht1621_chip_wake_thread(struct ht1621_chip *chip)
{
	WRITE_ONCE(chip->rescan, true);
	wake_up_process(chip->thread);
}

/*
 * Asks for a run of a job at @when or sooner; 0 means at once. Returns the number of that
 * run. One that is already under way does not count, as it has copied the older state.
 */
static u64 ht1621_chip_request(struct ht1621_chip *chip, enum ht1621_job_type type, ktime_t when)
{
	struct ht1621_job *job = &chip->jobs[type];

	lockdep_assert_held(&chip->lock);

	if (when < job->due) {
		job->due = when;
		ht1621_chip_wake_thread(chip);
	}

	return job->runs.begun + 1;
}

/* If @run has ended, this also sets @result. */
static bool ht1621_chip_run_ended(struct ht1621_chip *chip, enum ht1621_job_type type, u64 run,
				  int *result)
{
	const struct ht1621_runs *runs = &chip->jobs[type].runs;
	bool ended;

	spin_lock_irq(&chip->lock);
	ended = runs->ended >= run;
	*result = ht1621_runs_result(runs, run);
	spin_unlock_irq(&chip->lock);

	return ended;
}

static int ht1621_chip_wait(struct ht1621_chip *chip, enum ht1621_job_type type, u64 run)
{
	long left;
	int ret;

	if (!wait_event_interruptible(chip->run_ended,
				      ht1621_chip_run_ended(chip, type, run, &ret)))
		return ret;

	/*
	 * A signal is pending. Restarting the call for it would ask for a new run, so a
	 * program with a fast timer might never finish. Wait on, unless the signal is
	 * fatal. The freezer cannot wake a killable sleep, so poll for it.
	 */
	do {
		/*
		 * The wait could pass the freezer's 20 s, so restart the call on resume.
		 * A feed is quick and must not fail, so it waits on.
		 */
		if (freezing(current) && type != HT1621_JOB_WATCHDOG)
			return -ERESTARTNOINTR;

		left = wait_event_killable_timeout(chip->run_ended,
						   ht1621_chip_run_ended(chip, type, run, &ret),
						   msecs_to_jiffies(HT1621_FREEZER_POLL_MS));
	} while (!left);

	return left < 0 ? -EINTR : ret;
}

/* An image that equals the last is not sent, unless the last update failed. */
void ht1621_chip_draw(struct ht1621_chip *chip, const unsigned long *image)
{
	unsigned int bits = ht1621_chip_addrs(chip) * HT1621_ADDR_WIDTH;
	const struct ht1621_runs *runs = &chip->jobs[HT1621_JOB_UPDATE].runs;
	unsigned long flags;

	spin_lock_irqsave(&chip->lock, flags);
	if (!bitmap_equal(image, chip->wanted_image, bits) ||
	    ht1621_runs_result(runs, runs->ended)) {
		bitmap_copy(chip->wanted_image, image, bits);
		chip->drawn = true;
		ht1621_chip_request(chip, HT1621_JOB_UPDATE, chip->next_image);
	}
	spin_unlock_irqrestore(&chip->lock, flags);
}

/* Records a wanted setting. Sets @run to the number of the run that will send it. */
static int ht1621_chip_want(struct ht1621_chip *chip, enum ht1621_setting setting,
			    unsigned int value, u64 *run)
{
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&chip->lock, flags);
	if (chip->wanted.value[setting] != value &&
	    ht1621_settings_conflict(&chip->wanted, setting, value)) {
		ret = -EBUSY;
	} else {
		WRITE_ONCE(chip->wanted.value[setting], value);
		/* The feed counts from now, so that its wait for the bus causes no reboot. */
		if (setting == HT1621_WATCHDOG)
			ht1621_chip_note_feed(chip);
		*run = ht1621_chip_request(chip, ht1621_job_for(setting), 0);
	}
	spin_unlock_irqrestore(&chip->lock, flags);

	return ret;
}

/* Starts a tone, or with @hz at 0 stops it. */
void ht1621_chip_play(struct ht1621_chip *chip, unsigned int hz)
{
	u64 run;

	ht1621_chip_want(chip, HT1621_TONE, hz, &run);
}

/* Setting HT1621_WATCHDOG to a rate also feeds it. */
int ht1621_chip_set(struct ht1621_chip *chip, enum ht1621_setting setting, unsigned int value)
{
	u64 run;
	int ret;

	if (setting == HT1621_WATCHDOG) {
		rt_mutex_lock(&chip->priority_lock);
		ht1621_thread_raise_priority(chip);
	}

	ret = ht1621_chip_want(chip, setting, value, &run);

	if (setting == HT1621_WATCHDOG)
		rt_mutex_unlock(&chip->priority_lock);

	if (ret)
		return ret;

	return ht1621_chip_wait(chip, ht1621_job_for(setting), run);
}

unsigned int ht1621_chip_get(struct ht1621_chip *chip, enum ht1621_setting setting)
{
	return READ_ONCE(chip->wanted.value[setting]);
}

/*
 * Returns when the watchdog was last fed, or 0 if it is stopped or suspended.
 * It takes no lock, so that a hard interrupt may call it on PREEMPT_RT.
 */
ktime_t ht1621_chip_last_feed(struct ht1621_chip *chip)
{
	return atomic64_read(&chip->fed);
}

/* Waits until the image and settings that are wanted now have been sent. */
int ht1621_chip_sync(struct ht1621_chip *chip)
{
	u64 run;

	spin_lock_irq(&chip->lock);
	run = ht1621_chip_request(chip, HT1621_JOB_UPDATE, 0);
	spin_unlock_irq(&chip->lock);

	return ht1621_chip_wait(chip, HT1621_JOB_UPDATE, run);
}

/* Readers that wait together share one run, which covers the addresses of all. */
static int ht1621_chip_fetch(struct ht1621_chip *chip, unsigned int start, unsigned int end)
{
	struct ht1621_span *span = &chip->wanted_read;
	u64 run;

	spin_lock_irq(&chip->lock);
	span->start = span->end ? min(span->start, start) : start;
	span->end = max(span->end, end);
	run = ht1621_chip_request(chip, HT1621_JOB_READ, 0);
	spin_unlock_irq(&chip->lock);

	return ht1621_chip_wait(chip, HT1621_JOB_READ, run);
}

/* Without an RD pin, this returns the wanted image. */
int ht1621_chip_read(struct ht1621_chip *chip, unsigned int addr, u8 *nibbles,
		     unsigned int count)
{
	if (chip->bus.can_read) {
		int ret;

		ret = ht1621_chip_sync(chip);
		if (ret)
			return ret;

		ret = ht1621_chip_fetch(chip, addr, addr + count);
		if (ret)
			return ret;
	}

	spin_lock_irq(&chip->lock);
	for (unsigned int i = 0; i < count; i++)
		nibbles[i] = chip->bus.can_read ? chip->read_ram[addr + i] :
						  ht1621_image_get(chip->wanted_image, addr + i);
	spin_unlock_irq(&chip->lock);

	return 0;
}

/* This wait ignores even fatal signals, as the caller may next cut the supply. */
static int ht1621_chip_switch(struct ht1621_chip *chip, enum ht1621_power power)
{
	u64 run;
	int ret;

	spin_lock_irq(&chip->lock);
	WRITE_ONCE(chip->wanted_power, power);
	ht1621_chip_note_feed(chip);
	run = ht1621_chip_request(chip, HT1621_JOB_UPDATE, 0);
	/* An update may be due already and waiting for the budget, which now no longer applies. */
	ht1621_chip_wake_thread(chip);
	spin_unlock_irq(&chip->lock);

	wait_event(chip->run_ended, ht1621_chip_run_ended(chip, HT1621_JOB_UPDATE, run, &ret));

	return ret;
}

/* Powers the chips and sends them everything. A running watchdog starts from zero. */
int ht1621_chip_start(struct ht1621_chip *chip)
{
	int ret;

	ret = ht1621_supply_on(&chip->supply);
	if (ret)
		return ret;

	return ht1621_chip_switch(chip, HT1621_POWER_ON);
}

/* Silences the chips, and blanks them and powers them down unless @keep_display. */
void ht1621_chip_stop(struct ht1621_chip *chip, bool keep_display)
{
	ht1621_chip_switch(chip, keep_display ? HT1621_POWER_KEEP_DISPLAY : HT1621_POWER_OFF);

	/* The thread sends nothing more, so the pins can be released from here. */
	if (!keep_display)
		ht1621_supply_off(&chip->supply, &chip->bus);
}

static void ht1621_chip_destroy(void *data)
{
	struct ht1621_chip *chip = data;

	/*
	 * spi-bcm2835 unbinds its devices when it shuts down, which is after our own
	 * shutdown. Stopping the chips again would blank a text that was to be kept.
	 */
	if (chip->wanted_power == HT1621_POWER_ON)
		ht1621_chip_stop(chip, false);
	kthread_stop(chip->thread);
}

static int ht1621_chip_init(struct ht1621_chip *chip)
{
	unsigned int addrs = ht1621_chip_addrs(chip);
	unsigned int *value = chip->wanted.value;
	int ret;

	chip->wanted_image = devm_kcalloc(chip->dev, BITS_TO_LONGS(addrs * HT1621_ADDR_WIDTH),
					  sizeof(long), GFP_KERNEL);
	chip->read_ram = devm_kzalloc(chip->dev, addrs, GFP_KERNEL);
	if (!chip->wanted_image || !chip->read_ram)
		return -ENOMEM;

	spin_lock_init(&chip->lock);
	rt_mutex_init(&chip->priority_lock);
	init_waitqueue_head(&chip->run_ended);
	for (unsigned int type = 0; type < HT1621_NR_JOBS; type++)
		chip->jobs[type].due = KTIME_MAX;

	value[HT1621_BIAS] = chip->config->bias;
	value[HT1621_COMMONS] = chip->config->commons;
	value[HT1621_CLOCK] = chip->config->clock;
	value[HT1621_DISPLAY] = 1;
	value[HT1621_REFRESH_MS] = HT1621_DEFAULT_REFRESH_MS;

	for (unsigned int cs = 0; cs < chip->config->chips; cs++) {
		ret = devm_ht1621_shadow_init(chip->dev, &chip->shadow[cs], &chip->bus,
					      chip->config->variant, cs);
		if (ret)
			return ret;
	}

	return 0;
}

/* The chips stay untouched until ht1621_chip_start(). */
struct ht1621_chip *devm_ht1621_chip_create(struct device *dev, const struct ht1621_bus_type *type,
					    const struct ht1621_config *config, const char *name)
{
	struct ht1621_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->config = config;
	chip->bus.type = type;
	chip->bus.addrs = ht1621_variant_addrs(config->variant);
	chip->bus.addr_bits = config->variant->addr_bits;

	ret = devm_ht1621_bus_get(dev, &chip->bus, config->bus_hz);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_ht1621_supply_get(dev, &chip->supply);
	if (ret)
		return ERR_PTR(ret);

	ret = ht1621_chip_init(chip);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_ht1621_stats_register(dev, &chip->bus.stats, name);
	if (ret)
		return ERR_PTR(ret);

	chip->thread = kthread_run(ht1621_thread, chip, "%s", name);
	if (IS_ERR(chip->thread))
		return ERR_CAST(chip->thread);

	ret = devm_add_action_or_reset(dev, ht1621_chip_destroy, chip);
	if (ret)
		return ERR_PTR(ret);

	return chip;
}
