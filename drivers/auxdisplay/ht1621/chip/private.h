/* SPDX-License-Identifier: GPL-2.0 */
/* What the callers' side and the thread share. Private to this folder. */
#ifndef HT1621_PRIVATE_H
#define HT1621_PRIVATE_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/rtmutex.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "../bus/bus.h"
#include "config.h"
#include "runs.h"
#include "settings.h"
#include "shadow.h"
#include "span.h"

/* The thread's jobs, the most urgent first. */
enum ht1621_job_type {
	HT1621_JOB_WATCHDOG,
	HT1621_JOB_TONE,
	HT1621_JOB_UPDATE,	/* the image, power and all other settings */
	HT1621_JOB_READ,
	HT1621_JOB_REPAIR,
	HT1621_NR_JOBS
};

enum ht1621_power {
	HT1621_POWER_OFF,
	HT1621_POWER_ON,
	HT1621_POWER_KEEP_DISPLAY,	/* off, but for the glass */
};

/* A run of a job takes what is wanted at its start, and sends that frame by frame. */
struct ht1621_job {
	/* Under the chip's lock */
	ktime_t due;		/* for the next run, or KTIME_MAX */
	struct ht1621_runs runs;

	/* The thread's own */
	ktime_t not_before;	/* the earliest time for its next frame */
	unsigned int cs;	/* the chip that the run has got to */
	unsigned int attempt;
	bool had_error;
	int error;		/* one that the run did not get over */
};

struct ht1621_supply {
	struct regulator *vdd;	/* NULL if the chips are always powered */
	bool on;
};

struct ht1621_chip {
	struct device *dev;
	const struct ht1621_config *config;
	struct ht1621_supply supply;
	struct task_struct *thread;
	wait_queue_head_t run_ended;

	/* Keeps the thread from dropping its priority just as new watchdog work raises it. */
	struct rt_mutex priority_lock;

	/* Guards this block and the first part of each job. Nobody waits while holding it. */
	spinlock_t lock;
	struct ht1621_settings wanted;
	unsigned long *wanted_image;
	enum ht1621_power wanted_power;
	struct ht1621_span wanted_read;	/* over all chips; empty if it ends at 0 */
	u8 *read_ram;		/* a byte for each address, as last read */
	bool drawn;		/* @wanted_image has changed since the thread last copied it */
	ktime_t next_image;	/* images that come sooner are merged */
	atomic64_t fed;		/* for ht1621_chip_last_feed(), which takes no lock */
	bool rescan;		/* a job has come due since the thread last looked */
	struct ht1621_job jobs[HT1621_NR_JOBS];

	/* The rest is the thread's own. */
	struct ht1621_bus bus;
	struct ht1621_shadow shadow[HT1621_MAX_CHIPS];
	struct ht1621_settings settings;
	enum ht1621_power power;
	bool switching;		/* the update under way is the one that changes @power */
	struct ht1621_span read;
	ktime_t budget_time;	/* when the budget will have made up for all frames so far */
	ktime_t pause_end;	/* of the pause after the last frame */
	unsigned int failures;	/* since the last update that succeeded */
	unsigned int timer_sent;	/* the time base as of that update */
};

static inline enum ht1621_job_type ht1621_job_for(enum ht1621_setting setting)
{
	if (setting == HT1621_WATCHDOG)
		return HT1621_JOB_WATCHDOG;

	return setting == HT1621_TONE ? HT1621_JOB_TONE : HT1621_JOB_UPDATE;
}

static inline void ht1621_chip_note_feed(struct ht1621_chip *chip)
{
	bool running = chip->wanted_power == HT1621_POWER_ON && chip->wanted.value[HT1621_WATCHDOG];

	lockdep_assert_held(&chip->lock);

	atomic64_set(&chip->fed, running ? ktime_get() : 0);
}

/* supply.c: the supply is off again once the device is unbound. */
int devm_ht1621_supply_get(struct device *dev, struct ht1621_supply *supply);
int ht1621_supply_on(struct ht1621_supply *supply);
void ht1621_supply_off(struct ht1621_supply *supply, struct ht1621_bus *bus);

int devm_ht1621_stats_register(struct device *dev, struct ht1621_stats *stats, const char *name);

/* job.c: what each job does. Only the thread calls these, and the first two under @lock. */
void ht1621_job_begin(struct ht1621_chip *chip, enum ht1621_job_type type);
void ht1621_job_end(struct ht1621_chip *chip, enum ht1621_job_type type);
bool ht1621_job_plan(struct ht1621_chip *chip, enum ht1621_job_type type,
		     struct ht1621_transfer *next);
void ht1621_job_record(struct ht1621_chip *chip, enum ht1621_job_type type,
		       const struct ht1621_transfer *done, int result);

/* thread.c: when each job may send. */
int ht1621_thread(void *data);
void ht1621_thread_raise_priority(struct ht1621_chip *chip);

#endif
