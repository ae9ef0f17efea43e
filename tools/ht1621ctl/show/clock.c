// SPDX-License-Identifier: GPL-2.0
/* The clock that times reads and turns. */

#include <time.h>

#include "private.h"

static int64_t clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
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
