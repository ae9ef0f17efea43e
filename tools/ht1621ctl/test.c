// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl test */

#include <stdio.h>

#include "device.h"
#include "ht1621ctl.h"
#include "takeover.h"

#define ALL_ON_STEPS	8

static void walk_glass(const struct device *device, unsigned int delay_ms)
{
	for (size_t i = 0; i < device->glass.count && !interrupted; i++) {
		const struct segment *s = &device->glass.segments[i];

		light_one(device, s->seg, s->com);
		printf("SEG %u COM %u: ", s->seg, s->com);
		if (s->kind == KIND_DIGIT)
			printf("line %u, digit %u, %s\n", s->line + 1, s->place + 1, s->name);
		else if (s->kind == KIND_BAR)
			printf("%s, step %u\n", s->name, s->place + 1);
		else
			puts(s->name);
		pause_ms(delay_ms);
	}
}

static void walk_ram(const struct device *device, unsigned int delay_ms)
{
	for (unsigned int i = 0; i < device->segs * device->commons && !interrupted; i++) {
		light_one(device, i / device->commons, i % device->commons);
		printf("SEG %u COM %u\n", i / device->commons, i % device->commons);
		pause_ms(delay_ms);
	}
}

enum exit_code run_test(const struct options *options)
{
	struct takeover takeover;
	struct device device;

	device_open(&device, options->device);
	takeover_begin(&takeover, &device);

	light_all(&device);
	puts("All segments are on.");
	pause_ms(ALL_ON_STEPS * options->delay_ms);

	if (device.glass.count)
		walk_glass(&device, options->delay_ms);
	else
		walk_ram(&device, options->delay_ms);

	takeover_end(&takeover);
	device_free(&device);

	return interrupted ? EXIT_UNFINISHED : EXIT_OK;
}
