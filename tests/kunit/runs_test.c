// SPDX-License-Identifier: GPL-2.0
/* Whose error a caller gets, however long the display has been running. */

#include <kunit/test.h>

#include "chip/runs.h"

static u64 run_once(struct ht1621_runs *runs, int error)
{
	ht1621_runs_begin(runs);
	ht1621_runs_end(runs, error);

	return runs->ended;
}

static void runs_keep_an_error_for_a_caller_that_asks_late(struct kunit *test)
{
	struct ht1621_runs runs = { };
	u64 failed = run_once(&runs, -EIO);
	u64 later = run_once(&runs, 0);

	KUNIT_EXPECT_EQ(test, ht1621_runs_result(&runs, failed), -EIO);
	KUNIT_EXPECT_EQ(test, ht1621_runs_result(&runs, later), 0);
}

/* 2^40 runs would take 500 years at 64 a second. */
static void runs_never_bring_an_old_error_back(struct kunit *test)
{
	for (unsigned int bits = 16; bits <= 40; bits++) {
		struct ht1621_runs runs = { };

		run_once(&runs, -EIO);
		runs.begun += BIT_ULL(bits) - 2;
		for (unsigned int i = 0; i < 4; i++)
			KUNIT_EXPECT_EQ_MSG(test, ht1621_runs_result(&runs, run_once(&runs, 0)), 0,
					    "after 2^%u runs", bits);
	}
}

static struct kunit_case runs_cases[] = {
	KUNIT_CASE(runs_keep_an_error_for_a_caller_that_asks_late),
	KUNIT_CASE(runs_never_bring_an_old_error_back),
	{ }
};

static struct kunit_suite runs_suite = { .name = "ht1621-runs", .test_cases = runs_cases };
kunit_test_suite(runs_suite);
