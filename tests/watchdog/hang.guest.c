// SPDX-License-Identifier: GPL-2.0
/*
 * hang MS
 * Keeps the CPU for that long, and prints how far it has got every 100 ms. The last of
 * those lines tells when a reboot came, even if the kernel had no time to print.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int main(int argc, char **argv)
{
	long long start = now_ms();

	if (argc != 2)
		errx(2, "usage: hang MS");

	for (int ms = 100; ms <= atoi(argv[1]); ms += 100) {
		/* A long run of instructions without a branch is the cheapest to emulate. */
		while (now_ms() - start < ms) {
			for (int i = 0; i < 2000; i++)
				asm volatile(".rept 400; nop; .endr");
		}
		dprintf(1, "hung for %d ms\n", ms);
	}

	return 0;
}
