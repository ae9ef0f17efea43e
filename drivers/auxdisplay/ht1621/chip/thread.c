// SPDX-License-Identifier: GPL-2.0
/* The thread that sends every frame: which job goes next, when, and at what priority. */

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
 * The budget: frames get a fifteenth of the time, and may run ahead of that by
 * a burst. That is under 400 ms in any four seconds.
 */
#define HT1621_BUDGET_RATIO	15
#define HT1621_BURST_NS		(120 * NSEC_PER_MSEC)

/*
 * After a frame the thread sleeps for an eighth of the frame's time, to let other tasks
 * run. Below the minimum, the task switches would take more than the sleep gives them.
 */
#define HT1621_PAUSE_DIV	8
#define HT1621_MIN_PAUSE_NS	(100 * NSEC_PER_USEC)

/* The priority of the watchdog core's own thread, and of interrupt threads. */
#define HT1621_WATCHDOG_PRIO	(MAX_RT_PRIO / 2)

/*
 * How many of the longest frames each job leaves of the burst. All leave three,
 * because three other jobs may each send one more frame before they see the debt.
 * A job that leaves two more cannot use up what a more urgent one needs to go at once.
 */
static const u8 ht1621_reserved_frames[HT1621_NR_JOBS] = {
	[HT1621_JOB_TONE] = 3,
	[HT1621_JOB_UPDATE] = 5,
	[HT1621_JOB_READ] = 7,
	[HT1621_JOB_REPAIR] = 7,
};

/* The time of a job's next frame is set here. Others' charges do not move it, so none starves. */
static void ht1621_thread_charge(struct ht1621_chip *chip, enum ht1621_job_type type,
				 ktime_t start, unsigned int ns)
{
	s64 reserve = (s64)ht1621_reserved_frames[type] * ht1621_bus_max_frame_ns(&chip->bus);

	chip->budget_time = max(chip->budget_time, start) + (s64)ns * HT1621_BUDGET_RATIO;
	chip->jobs[type].not_before = chip->budget_time -
				      (HT1621_BURST_NS - reserve) * HT1621_BUDGET_RATIO;
}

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

	ht1621_job_record(chip, type, next, ht1621_bus_send(&chip->bus, &next->frame, &ns));
	if (type == HT1621_JOB_WATCHDOG)
		return;

	/* cond_resched() would not do: beside this thread, an ordinary task is not chosen. */
	chip->pause_end = ktime_get() + max_t(u32, ns / HT1621_PAUSE_DIV, HT1621_MIN_PAUSE_NS);

	if (!ht1621_thread_switches_power(chip, type))
		ht1621_thread_charge(chip, type, start, ns);
}

/* Returns when the job's next run may begin, and begins it if that is now. */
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
	 * A less urgent job gets in here, even where runs cost too little to use up the
	 * budget. More urgent jobs wait too, or two of them could take turns for ever.
	 */
	resume = max(chip->pause_end, ktime_get()) + HT1621_MIN_PAUSE_NS;
	for (struct ht1621_job *waits = chip->jobs; waits <= job; waits++)
		waits->not_before = max(waits->not_before, resume);

	wake_up_all(&chip->run_ended);
}

/* Takes one step of a job if it can. Returns when it can take the next. */
static ktime_t ht1621_thread_step(struct ht1621_chip *chip, enum ht1621_job_type type)
{
	struct ht1621_transfer next;
	ktime_t when;

	if (!ht1621_runs_under_way(&chip->jobs[type].runs))
		return ht1621_thread_begin_run(chip, type);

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
 * Makes the thread real-time until the watchdog's work is done, and at least as
 * urgent as the caller, so that no task that the caller outranks can starve it.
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

	/* It now waits for this lock, and so lends its priority to whoever holds up the caller. */
	wake_up_process(chip->thread);
}

/* Display work yields to real-time tasks, but to few others: a preempted frame is sent again. */
static void ht1621_thread_lower_priority(struct ht1621_chip *chip)
{
	struct ht1621_job *job = &chip->jobs[HT1621_JOB_WATCHDOG];
	bool waits;

	rt_mutex_lock(&chip->priority_lock);

	spin_lock_irq(&chip->lock);
	waits = ht1621_runs_under_way(&job->runs) || job->due <= ktime_get();
	spin_unlock_irq(&chip->lock);
	if (!waits)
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

		/* After each step, the most urgent job is the first to be asked again. */
		WRITE_ONCE(chip->rescan, false);
		for (unsigned int type = 0; type < HT1621_NR_JOBS && wake > ktime_get(); type++)
			wake = min(wake, ht1621_thread_step(chip, type));

		set_current_state(TASK_IDLE);
		if (wake > ktime_get() && !READ_ONCE(chip->rescan) && !kthread_should_stop())
			schedule_hrtimeout(wake == KTIME_MAX ? NULL : &wake, HRTIMER_MODE_ABS);
		__set_current_state(TASK_RUNNING);
	}

	return 0;
}
