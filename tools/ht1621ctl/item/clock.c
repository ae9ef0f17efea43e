// SPDX-License-Identifier: GPL-2.0
/* The clock that times reads and turns. */

#include <time.h>

#include "read.h"

int64_t timespec_ms(const struct timespec *time)
{
	return (int64_t)time->tv_sec * SECOND_MS + time->tv_nsec / 1000000;
}

static int64_t clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return timespec_ms(&now);
}

int64_t now_ms(void)
{
	return clock_ms(CLOCK_BOOTTIME);
}

/* The extra millisecond makes up for the fractions that the two clocks drop. */
int64_t next_second(void)
{
	int64_t left = SECOND_MS + 1 - clock_ms(CLOCK_REALTIME) % SECOND_MS;

	return now_ms() + left;
}
