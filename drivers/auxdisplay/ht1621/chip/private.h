/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Only a display's own thread uses the bus. Everyone else changes the wanted state in
 * struct ht1621_chip, marks a job as due, and may wait for it (chip.c). The thread picks
 * the job that sends the next frame (thread.c). The job finds that frame by comparing
 * what is wanted with what each chip was last sent (job.c and shadow.c).
 */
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
	HT1621_JOB_UPDATE,	/* sends the image, power and all other settings */
	HT1621_JOB_READ,	/* reads the RAM for a program */
	HT1621_JOB_REPAIR,	/* sends everything again, in case a glitch has changed it */
	HT1621_NR_JOBS
};

enum ht1621_power {
	HT1621_POWER_OFF,
	HT1621_POWER_ON,
	HT1621_POWER_KEEP_DISPLAY,	/* only the glass stays on, after shutdown */
};

/*
 * A job works in runs. A run begins by copying the wanted state, and ends when it has sent
 * all frames for that copy. Other jobs may send between its frames.
 */
struct ht1621_job {
	/* Written under the chip's lock */
	ktime_t due;		/* when the next run is wanted, or KTIME_MAX for never */
	struct ht1621_runs runs;

	/* Used only by the thread */
	ktime_t not_before;	/* the earliest time for its next frame */
	unsigned int cs;	/* the chip that this run is working on */
	unsigned int attempt;	/* how often the current frame has been sent in vain */
	bool had_error;		/* a frame of this run failed, even if its retry succeeded */
	int error;		/* the result of this run, which waiting callers get */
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

	/*
	 * Held from raising the thread's priority until the watchdog job is marked as due.
	 * Otherwise the thread could find no such job in between, and lower it again.
	 */
	struct rt_mutex priority_lock;

	/* Guards writes to this block. */
	spinlock_t lock;
	struct ht1621_settings wanted;
	unsigned long *wanted_image;
	enum ht1621_power wanted_power;
	struct ht1621_span wanted_read;	/* numbered across all chips; empty if it ends at 0 */
	u8 *read_ram;		/* a byte for each address, as last read */
	bool drawn;		/* @wanted_image has changed since the thread last copied it */
	ktime_t next_image;	/* a new image waits until then, and later ones replace it */
	atomic64_t fed;		/* for ht1621_chip_last_feed(), which takes no lock */
	struct ht1621_job jobs[HT1621_NR_JOBS];

	/* Set when the thread must look at all jobs again before it sends or sleeps. */
	bool rescan;

	/*
	 * Only the thread changes the rest, but for releasing the pins once the chips are off.
	 * Others read the bus's constants and statistics.
	 */
	struct ht1621_bus bus;
	struct ht1621_shadow shadow[HT1621_MAX_CHIPS];
	struct ht1621_settings settings;	/* the jobs' copy of @wanted */
	enum ht1621_power power;		/* their copy of @wanted_power */
	bool switching;		/* the update under way is the one that brings @power about */
	struct ht1621_span read;	/* what is left of the read under way */
	ktime_t paid_off_at;	/* when all frames so far will be paid for; see thread.c */
	ktime_t pause_end;	/* when the pause after the last frame ends */
	unsigned int failures;	/* runs with a bus error since the last update without one */
	unsigned int sent_timer_hz;	/* the time base that this last good update set */
};

/* Returns the job that sends @setting. */
static inline enum ht1621_job_type ht1621_job_for(enum ht1621_setting setting)
{
	if (setting == HT1621_WATCHDOG)
		return HT1621_JOB_WATCHDOG;

	return setting == HT1621_TONE ? HT1621_JOB_TONE : HT1621_JOB_UPDATE;
}

/* Restarts the time from which ht1621_chip_last_feed() counts. */
static inline void ht1621_chip_note_feed(struct ht1621_chip *chip)
{
	bool running = chip->wanted_power == HT1621_POWER_ON && chip->wanted.value[HT1621_WATCHDOG];

	lockdep_assert_held(&chip->lock);

	atomic64_set(&chip->fed, running ? ktime_get() : 0);
}

/* supply.c. Unbinding switches the supply off. */
int devm_ht1621_supply_get(struct device *dev, struct ht1621_supply *supply);
int ht1621_supply_on(struct ht1621_supply *supply);
void ht1621_supply_off(struct ht1621_supply *supply, struct ht1621_bus *bus);

/* stats.c */
int devm_ht1621_stats_register(struct device *dev, struct ht1621_stats *stats, const char *name);

/* job.c. Only the thread calls these, and it holds the chip's lock for the first two. */
void ht1621_job_begin(struct ht1621_chip *chip, enum ht1621_job_type type);
void ht1621_job_end(struct ht1621_chip *chip, enum ht1621_job_type type);
bool ht1621_job_plan(struct ht1621_chip *chip, enum ht1621_job_type type,
		     struct ht1621_transfer *next);
void ht1621_job_record(struct ht1621_chip *chip, enum ht1621_job_type type,
		       const struct ht1621_transfer *done, int result);

/* thread.c */
int ht1621_thread(void *data);
void ht1621_thread_raise_priority(struct ht1621_chip *chip);

#endif
