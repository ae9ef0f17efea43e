// SPDX-License-Identifier: GPL-2.0
/*
 * The thread that sends every frame. It decides which job goes next, when, and at what
 * priority. private.h says what jobs and runs are.
 *
 * The thread works in steps: a step begins a run, sends one frame, or ends a run. It
 * always gives the next step to the most urgent job that is ready, so a long image
 * delays the watchdog by one frame at most.
 */

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/rtmutex.h>
#include <linux/sched.h>
#include <linux/sched/prio.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>
#include <linux/types.h>
#include <linux/wait.h>

#include <uapi/linux/sched/types.h>

#include "../bus/bus.h"
#include "private.h"
#include "runs.h"
#include "shadow.h"

/*
 * A frame keeps the CPU busy on GPIOs, and other devices waiting on SPI. So the jobs share
 * a budget of bus time. It is a token bucket: 1 ms on the bus is paid off by 15 ms of real
 * time, and up to 120 ms on the bus may be unpaid. A lone write goes at once, while a flood
 * gets about 4000 / 15 + 120 = 387 ms in four seconds. The manual promises at most a tenth.
 *
 * The watchdog and a switch of power are exempt.
 */
#define HT1621_BUDGET_RATIO	15
#define HT1621_BURST_NS		(120 * NSEC_PER_MSEC)

/*
 * After a frame the thread sleeps for an eighth of what that was charged, to let other
 * tasks run. Below the minimum, the task switches would cost more than they give.
 */
#define HT1621_PAUSE_DIV	8
#define HT1621_MIN_PAUSE_NS	(100 * NSEC_PER_USEC)

/* The priority of the watchdog core's own thread, and of interrupt threads. */
#define HT1621_WATCHDOG_PRIO	(MAX_RT_PRIO / 2)

/*
 * A job stops short of the burst by this many of the longest frames, at their nominal speed.
 *
 * A job looks at the budget only after its own frames, so when one job has used it up, each
 * of the other three may still send a frame. Every job reserves three frames for that.
 * Updates reserve two more, and reads and repairs another two, so that a flood of less
 * urgent work leaves a more urgent job enough to go on at once.
 */
static const u8 ht1621_reserved_frames[HT1621_NR_JOBS] = {
	[HT1621_JOB_TONE] = 3,
	[HT1621_JOB_UPDATE] = 5,
	[HT1621_JOB_READ] = 7,
	[HT1621_JOB_REPAIR] = 7,
};

/*
 * Charges a frame of @ns to the budget, and sets the time of this job's next frame. That
 * time is not moved when other jobs are charged later, so they cannot starve this one.
 */
static void ht1621_thread_charge(struct ht1621_chip *chip, enum ht1621_job_type type,
				 ktime_t start, unsigned int ns)
{
	s64 reserve = (s64)ht1621_reserved_frames[type] * ht1621_bus_max_frame_ns(&chip->bus);

	/* A time in the past means that all was paid off. Being idle earns nothing more. */
	chip->paid_off_at = max(chip->paid_off_at, start) + (s64)ns * HT1621_BUDGET_RATIO;

	/* This is when the unpaid bus time will have fallen to the burst less the reserve. */
	chip->jobs[type].not_before = chip->paid_off_at -
				      (HT1621_BURST_NS - reserve) * HT1621_BUDGET_RATIO;
}

/*
 * Whether this job is switching the chips on or off, or is about to. An ordinary update that
 * is still under way counts too, because the switch has to wait for it.
 */
static bool ht1621_thread_switches_power(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	return type == HT1621_JOB_UPDATE &&
	       (chip->switching || chip->power != READ_ONCE(chip->wanted_power));
}

/* Returns when a job may send its next frame. */
static ktime_t ht1621_thread_send_time(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	if (type == HT1621_JOB_WATCHDOG)
		return 0;

	if (ht1621_thread_switches_power(chip, type))
		return chip->pause_end;

	return max(chip->pause_end, chip->jobs[type].not_before);
}

static void ht1621_thread_send(struct ht1621_chip *chip, enum ht1621_job_type type,
			       const struct ht1621_transfer *next)
{
	ktime_t start = ktime_get();
	unsigned int ns;
	int result;

	result = ht1621_bus_send(&chip->bus, &next->frame, &ns);
	ht1621_job_record(chip, type, next, result);
	if (type == HT1621_JOB_WATCHDOG)
		return;

	/* Others run only if this thread sleeps: at nice -20, cond_resched() picks it again. */
	chip->pause_end = ktime_get() + max_t(u32, ns / HT1621_PAUSE_DIV, HT1621_MIN_PAUSE_NS);

	if (!ht1621_thread_switches_power(chip, type))
		ht1621_thread_charge(chip, type, start, ns);
}

/*
 * Begins a run if one is due and its first frame may go. Beginning no sooner lets the run
 * copy the newest wanted state. Returns the time at which the run can begin, which is in
 * the past if it has just begun, or if only @rescan kept it from beginning.
 */
static ktime_t ht1621_thread_begin_run(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	struct ht1621_job *job = &chip->jobs[type];
	ktime_t when;

	spin_lock_irq(&chip->lock);
	when = max(job->due, ht1621_thread_send_time(chip, type));
	if (when <= ktime_get() && !chip->rescan) {
		ht1621_runs_begin(&job->runs);
		job->due = KTIME_MAX;
		ht1621_job_begin(chip, type);
	}
	spin_unlock_irq(&chip->lock);

	return when;
}

static void ht1621_thread_end_run(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	struct ht1621_job *job = &chip->jobs[type];
	ktime_t resume;

	spin_lock_irq(&chip->lock);
	ht1621_job_end(chip, type);
	ht1621_runs_end(&job->runs, job->error);
	spin_unlock_irq(&chip->lock);

	/*
	 * Give a less urgent job the chance to send one frame. The budget alone would not:
	 * runs that send nothing, or that go through a slow expander, never use it up. Hold
	 * this job back until just after the pause. Hold the more urgent jobs back too, or
	 * two of them could keep the bus between them. The watchdog ignores not_before.
	 */
	resume = max(chip->pause_end, ktime_get()) + HT1621_MIN_PAUSE_NS;
	for (unsigned int i = 0; i <= type; i++)
		chip->jobs[i].not_before = max(chip->jobs[i].not_before, resume);

	wake_up_all(&chip->run_ended);
}

/*
 * Takes one step of a job if it is ready. Returns a time in the future if the job has to
 * wait until then. Any other time tells the caller to start again with the most urgent job.
 *
 * No step begins a run or sends while @rescan is set, as a more urgent job may be due.
 */
static ktime_t ht1621_thread_step(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	struct ht1621_transfer next;
	ktime_t when;

	if (!ht1621_runs_under_way(&chip->jobs[type].runs))
		return ht1621_thread_begin_run(chip, type);

	/* Plan first, so that a finished run ends at once. A frame that waits is planned again. */
	when = ht1621_thread_send_time(chip, type);
	if (!ht1621_job_plan(chip, type, &next))
		ht1621_thread_end_run(chip, type);
	else if (when > ktime_get())
		return when;
	else if (!READ_ONCE(chip->rescan))
		ht1621_thread_send(chip, type, &next);

	return 0;
}

/*
 * Called by a task that is about to start, feed or stop the watchdog. Makes the thread
 * real-time, with at least the caller's priority, so that no task which the caller
 * outranks can delay the feed. The thread undoes this when the watchdog job is done.
 */
void ht1621_thread_raise_priority(struct ht1621_chip *chip)
{
	/* task->prio counts down from the top, and includes any priority that is inherited. */
	int caller_prio = MAX_RT_PRIO - 1 - current->prio;
	const struct sched_attr attr = {
		.sched_policy = SCHED_FIFO,
		.sched_priority = clamp(caller_prio, HT1621_WATCHDOG_PRIO, MAX_RT_PRIO - 1),
	};

	lockdep_assert_held(&chip->priority_lock);

	sched_setattr_nocheck(chip->thread, &attr);

	/*
	 * Wake the thread, so that it blocks on priority_lock. Priority inheritance then
	 * boosts the caller, which may be an ordinary task, until it has queued the feed.
	 */
	wake_up_process(chip->thread);
}

/*
 * Makes the thread an ordinary task again, unless the watchdog job is under way or due now.
 * A retry that is due later does not count, as display work would run until then, and must
 * not delay real-time tasks. It does get nice -20, as a preempted frame has to be sent again.
 */
static void ht1621_thread_lower_priority(struct ht1621_chip *chip)
{
	struct ht1621_job *job = &chip->jobs[HT1621_JOB_WATCHDOG];
	bool pending;

	rt_mutex_lock(&chip->priority_lock);

	spin_lock_irq(&chip->lock);
	pending = ht1621_runs_under_way(&job->runs) || job->due <= ktime_get();
	spin_unlock_irq(&chip->lock);
	if (!pending)
		sched_set_normal(current, MIN_NICE);

	rt_mutex_unlock(&chip->priority_lock);
}

int ht1621_thread(void *data)
{
	struct ht1621_chip *chip = data;

	set_user_nice(current, MIN_NICE);

	while (!kthread_should_stop()) {
		ktime_t wake = KTIME_MAX;

		if (current->policy != SCHED_NORMAL)
			ht1621_thread_lower_priority(chip);
		cond_resched();

		/*
		 * Ask the jobs in order of urgency. One that takes a step returns a time in the
		 * past, which ends this loop. If none does, @wake is when the first one can.
		 */
		WRITE_ONCE(chip->rescan, false);
		for (unsigned int type = 0; type < HT1621_NR_JOBS && wake > ktime_get(); type++)
			wake = min(wake, ht1621_thread_step(chip, type));

		/* A request that came during the loop above has set @rescan, and is not lost. */
		set_current_state(TASK_IDLE);
		if (wake > ktime_get() && !READ_ONCE(chip->rescan) && !kthread_should_stop())
			schedule_hrtimeout(wake == KTIME_MAX ? NULL : &wake, HRTIMER_MODE_ABS);
		__set_current_state(TASK_RUNNING);
	}

	return 0;
}
