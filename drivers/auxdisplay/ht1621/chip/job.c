// SPDX-License-Identifier: GPL-2.0
/*
 * What the thread does in a run of each job. It calls these in order:
 *
 *   ht1621_job_begin()   copies the wanted state
 *   ht1621_job_plan()    finds the next frame, which thread.c then sends
 *   ht1621_job_record()  notes the result of that frame; then back to planning
 *   ht1621_job_end()     schedules what must follow, such as a retry
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "command.h"
#include "config.h"
#include "private.h"
#include "settings.h"
#include "shadow.h"

#define HT1621_RETRY_MS		100
#define HT1621_MAX_RETRIES	5

/* The chip scans the glass this often, so sending more images would show nothing more. */
#define HT1621_SCAN_HZ		64
#define HT1621_IMAGE_US		(USEC_PER_SEC / HT1621_SCAN_HZ)

/* Copies only this job's own settings, as another job's request must wait for its turn. */
static void ht1621_job_take_settings(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	for (unsigned int setting = 0; setting < HT1621_NR_SETTINGS; setting++) {
		if (ht1621_job_for(setting) == type)
			chip->settings.value[setting] = chip->wanted.value[setting];
	}

	/*
	 * The watchdog and the time base share a counter. If the watchdog is wanted, the time
	 * base has been switched off, but the update that copies that may not have run yet.
	 */
	if (chip->settings.value[HT1621_WATCHDOG])
		chip->settings.value[HT1621_TIMER] = 0;
}

/* A switch of power replaces the settings of all jobs. */
static void ht1621_job_take_power(struct ht1621_chip *chip)
{
	chip->power = chip->wanted_power;
	chip->switching = true;

	if (chip->power == HT1621_POWER_ON) {
		chip->settings = chip->wanted;
		chip->failures = 0;
		chip->sent_timer_hz = 0;	/* Setting a chip up stops its time base. */
		for (unsigned int cs = 0; cs < chip->config->chips; cs++)
			ht1621_shadow_power_on(&chip->shadow[cs]);
	} else {
		chip->settings = ht1621_settings_off(&chip->wanted);
		if (chip->power == HT1621_POWER_KEEP_DISPLAY)
			chip->settings.value[HT1621_DISPLAY] = chip->wanted.value[HT1621_DISPLAY];
	}
}

static void ht1621_job_take_image(struct ht1621_chip *chip)
{
	const unsigned long *image = chip->power == HT1621_POWER_OFF ? NULL : chip->wanted_image;

	for (unsigned int cs = 0; cs < chip->config->chips; cs++)
		ht1621_shadow_want_ram(&chip->shadow[cs], image);

	/*
	 * Hold the next image back even if the changes have undone each other. The "cpu"
	 * LED trigger draws whenever this thread wakes, and would keep waking it. An update
	 * for which nothing was drawn, such as a mere fsync, does not delay the next image.
	 */
	chip->next_image = chip->drawn ? ktime_add_us(ktime_get(), HT1621_IMAGE_US) : 0;
	chip->drawn = false;
}

void ht1621_job_begin(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	struct ht1621_job *job = &chip->jobs[type];

	lockdep_assert_held(&chip->lock);

	job->cs = 0;
	job->attempt = 0;
	job->error = 0;
	job->had_error = false;

	if (type == HT1621_JOB_UPDATE && chip->power != chip->wanted_power)
		ht1621_job_take_power(chip);
	else if (chip->power == HT1621_POWER_ON)
		ht1621_job_take_settings(chip, type);
	else
		return;	/* The chips are off, so there is nothing to send to. */

	for (unsigned int cs = 0; cs < chip->config->chips; cs++) {
		ht1621_shadow_want(&chip->shadow[cs], &chip->settings);
		if (type == HT1621_JOB_REPAIR)
			ht1621_shadow_begin_repair(&chip->shadow[cs]);
	}

	if (type == HT1621_JOB_WATCHDOG) {
		/* A feed changes no setting. Forgetting CLR WDT is what has it sent again. */
		ht1621_command_forget(&chip->shadow[0].sent, HT1621_GROUPS_CLEAR);
	} else if (type == HT1621_JOB_UPDATE) {
		ht1621_job_take_image(chip);
	} else if (type == HT1621_JOB_READ) {
		chip->read = chip->wanted_read;
		chip->wanted_read.end = 0;
	}
}

/* Plans a frame for one chip. Only the first chip has a watchdog and a buzzer. */
static bool ht1621_job_plan_chip(struct ht1621_chip *chip, enum ht1621_job_type type,
				 struct ht1621_shadow *shadow, struct ht1621_transfer *next)
{
	/* A read numbers addresses across all chips. This chip's part is from @first to @end. */
	unsigned int first = shadow->cs * chip->bus.addrs;
	unsigned int end = min(chip->read.end, first + chip->bus.addrs);

	switch (type) {
	case HT1621_JOB_WATCHDOG:
		return !shadow->cs &&
		       ht1621_shadow_plan_commands(shadow, HT1621_GROUPS_WATCHDOG, next);
	case HT1621_JOB_TONE:
		return !shadow->cs && ht1621_shadow_plan_commands(shadow, HT1621_GROUPS_TONE, next);
	case HT1621_JOB_UPDATE:
		return ht1621_shadow_plan_update(shadow, next);
	case HT1621_JOB_READ:
		/* One error fails the whole read, so the other chips are not asked. */
		return !chip->jobs[type].error && chip->read.start < end &&
		       ht1621_shadow_plan_ram(shadow, chip->read.start - first, end - first, NULL,
					      true, next);
	case HT1621_JOB_REPAIR:
		return ht1621_shadow_plan_repair(shadow, next);
	default:
		return false;
	}
}

/*
 * Fills in @next, or returns false if the run has no frame left. A run goes through the
 * chips one by one. If the frame is not sent, the next call plans it afresh.
 */
bool ht1621_job_plan(struct ht1621_chip *chip, enum ht1621_job_type type,
		     struct ht1621_transfer *next)
{
	struct ht1621_job *job = &chip->jobs[type];

	/* While the chips are off, only the update that switches them off may send. */
	if (chip->power != HT1621_POWER_ON && !(chip->switching && type == HT1621_JOB_UPDATE)) {
		job->error = -ESHUTDOWN;
		return false;
	}

	*next = (struct ht1621_transfer) { };
	for (; job->cs < chip->config->chips; job->cs++) {
		if (ht1621_job_plan_chip(chip, type, &chip->shadow[job->cs], next)) {
			next->frame.attempt = job->attempt;
			return true;
		}
	}

	return false;
}

static void ht1621_job_fail(struct ht1621_chip *chip, enum ht1621_job_type type, int error)
{
	struct ht1621_job *job = &chip->jobs[type];
	bool retries_at_once = type == HT1621_JOB_WATCHDOG || chip->power != HT1621_POWER_ON;

	/* Log only the first of a series of errors. */
	if (!chip->failures && !job->had_error)
		dev_err_ratelimited(chip->dev, "cannot drive the bus: %pe\n", ERR_PTR(error));

	/*
	 * Usually the run gives up on this chip, and a later update tries again. Two kinds of
	 * run first retry once by themselves: the watchdog's, because a daemon may reboot on
	 * an error, and a power-down, because no update follows it. Leaving job->cs as it
	 * is makes the run plan this chip again.
	 */
	if (job->had_error || !retries_at_once) {
		job->error = error;
		job->cs++;
	}
	job->had_error = true;
}

/* @result is 0, HT1621_FRAME_RETRY or an error, from ht1621_bus_send(). */
void ht1621_job_record(struct ht1621_chip *chip, enum ht1621_job_type type,
		       const struct ht1621_transfer *done, int result)
{
	struct ht1621_job *job = &chip->jobs[type];

	ht1621_shadow_record(&chip->shadow[job->cs], done, result);

	/* The bus sees this count in the frame, and stops asking for retries after a few. */
	job->attempt = result == HT1621_FRAME_RETRY ? job->attempt + 1 : 0;
	if (result < 0)
		ht1621_job_fail(chip, type, result);
	if (result)
		return;

	if (type == HT1621_JOB_READ) {
		spin_lock_irq(&chip->lock);
		memcpy(chip->read_ram + chip->read.start, done->rx, done->frame.count);
		spin_unlock_irq(&chip->lock);
		chip->read.start += done->frame.count;
	}
}

/* Makes a job due at @when, unless it is due sooner. */
static void ht1621_job_schedule(struct ht1621_chip *chip, enum ht1621_job_type type, ktime_t when)
{
	chip->jobs[type].due = min(chip->jobs[type].due, when);
}

/*
 * A frame that fails may have done anything to its chip, so the shadow forgets the chip's
 * whole state. Whichever job failed, it then takes an update to send all of that again.
 */
static void ht1621_job_schedule_retry(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	ktime_t soon = ktime_add_ms(ktime_get(), HT1621_RETRY_MS);
	unsigned int timer_hz = chip->settings.value[HT1621_TIMER];
	struct ht1621_job *job = &chip->jobs[type];

	if (job->had_error) {
		chip->failures++;
	} else if (type == HT1621_JOB_UPDATE) {
		chip->failures = 0;
		chip->sent_timer_hz = timer_hz;
	}

	/*
	 * Retry the update a few times. After that the bus may be dead, so retry only if this
	 * run succeeded, or if a change of the time base has yet to reach the chip. A time
	 * base that could not be stopped would otherwise raise interrupts for ever.
	 */
	if (chip->failures &&
	    (chip->failures <= HT1621_MAX_RETRIES || !job->error ||
	     chip->sent_timer_hz != timer_hz))
		ht1621_job_schedule(chip, HT1621_JOB_UPDATE, soon);

	/* A feed or stop is retried without limit, or the watchdog would expire. */
	if (job->error && type == HT1621_JOB_WATCHDOG)
		ht1621_job_schedule(chip, type, soon);
}

void ht1621_job_end(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	lockdep_assert_held(&chip->lock);

	/* A feed or a power-up restarts the chip's watchdog, at some time up to the run's end. */
	if (!chip->jobs[type].error && (type == HT1621_JOB_WATCHDOG || chip->switching))
		ht1621_chip_note_feed(chip);

	if (type == HT1621_JOB_UPDATE)
		chip->switching = false;

	/* Any run may have changed when a repair is due, so work that out again below. */
	chip->jobs[HT1621_JOB_REPAIR].due = KTIME_MAX;
	if (chip->power != HT1621_POWER_ON)
		return;

	ht1621_job_schedule_retry(chip, type);
	for (unsigned int cs = 0; cs < chip->config->chips; cs++) {
		const struct ht1621_shadow *shadow = &chip->shadow[cs];

		ht1621_job_schedule(chip, HT1621_JOB_REPAIR, ht1621_shadow_repair_due(shadow));
		/* With a crystal, LCD ON is left to a later update, once the crystal is stable. */
		ht1621_job_schedule(chip, HT1621_JOB_UPDATE, ht1621_shadow_lcd_due(shadow));
	}
}
