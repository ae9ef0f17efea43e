/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers the runs of a job, so that a caller can wait for one and learn its result. */
#ifndef HT1621_RUNS_H
#define HT1621_RUNS_H

#include <linux/types.h>

/* Runs are numbered from 1. With 32 bits, a busy display would wrap within years. */
struct ht1621_runs {
	u64 begun;
	u64 ended;
	u64 last_failed;
	int last_error;
};

static inline void ht1621_runs_begin(struct ht1621_runs *runs)
{
	runs->begun++;
}

static inline void ht1621_runs_end(struct ht1621_runs *runs, int error)
{
	runs->ended = runs->begun;
	if (error) {
		runs->last_failed = runs->ended;
		runs->last_error = error;
	}
}

static inline bool ht1621_runs_under_way(const struct ht1621_runs *runs)
{
	return runs->begun != runs->ended;
}

/*
 * Returns the result of @run, which has ended. Only the last error is kept, so a
 * caller that asks late may get the error of a later run, but never misses its own.
 */
static inline int ht1621_runs_result(const struct ht1621_runs *runs, u64 run)
{
	return runs->last_failed >= run ? runs->last_error : 0;
}

#endif
