// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl test */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "command.h"
#include "device/device.h"

#define ALL_ON_STEPS	8

static unsigned int delay_ms = 250;

static void light_all(const struct display *display)
{
	uint8_t ram[MAX_ADDRESSES];

	memset(ram, HT1621_ADDR_MASK, sizeof(ram));
	display_write(display, ram);
	puts("All segments are on.");
	pause_ms(ALL_ON_STEPS * delay_ms);
}

/* Lights one segment, and says what it is. */
static __printf(3, 4) void step(const struct display *display, unsigned int bit,
				const char *fmt, ...)
{
	unsigned int coms = display->parsed.pins.coms;
	uint8_t ram[MAX_ADDRESSES] = { 0 };
	va_list args;

	if (interrupted)
		return;

	ram_light(ram, bit);
	display_write(display, ram);
	printf("SEG %u COM %u", bit / coms, bit % coms);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	pause_ms(delay_ms);
}

/* The segments light in the order of their names, whatever the description's. */
static void walk_digit(const struct display *display, unsigned int line, unsigned int place)
{
	const struct named_digit *digit = &display->parsed.digits[line][place];

	for (unsigned int name = 0; segment_name(name); name++) {
		for (unsigned int i = 0; i < digit->count; i++) {
			if (digit->segments[i].name == name)
				step(display, digit->segments[i].bit, ": line %u, digit %u, %s\n",
				     line, place + 1, segment_name(name));
		}
	}
}

static void walk_icon(const struct display *display, const struct named_icon *named)
{
	const struct ht1621_icon *icon = named->icon;

	for (unsigned int i = 0; i < icon->nr_segments; i++) {
		if (icon->bar_graph)
			step(display, icon->segments[i].bit, ": %s, step %u\n", named->name, i + 1);
		else
			step(display, icon->segments[i].bit, ": %s\n", named->name);
	}
}

static void walk_glass(const struct display *display)
{
	const struct parsed_display *parsed = &display->parsed;

	for (unsigned int line = 0; line < parsed->glass.nr_lines; line++) {
		for (unsigned int place = 0; place < parsed->glass.lines[line].nr_digits; place++)
			walk_digit(display, line, place);
	}

	for (unsigned int i = 0; i < parsed->glass.nr_icons; i++)
		walk_icon(display, &parsed->icons[i]);
}

static void walk_ram(const struct display *display)
{
	for (unsigned int seg = 0; seg < display->segs; seg++) {
		for (unsigned int com = 0; com < display->commons; com++)
			step(display, display_bit(display, seg, com), "\n");
	}
}

static enum exit_code run_test(const struct arguments *arguments)
{
	struct saved_display saved;
	struct display display;

	display_open(&display, arguments->device);
	display_save(&saved, &display);

	light_all(&display);
	if (display.parsed.glass.nr_lines || display.parsed.glass.nr_icons)
		walk_glass(&display);
	else
		walk_ram(&display);

	display_restore(&saved);
	display_free(&display);

	return interrupted ? EXIT_UNFINISHED : EXIT_OK;
}

static const struct command_option options[] = {
	{ "delay", .number = &delay_ms, .max = 60000, .value = "MS",
	  .help = "light each for this many milliseconds (default 250)" },
	{ 0 }
};

static const struct command command = {
	.name = "test",
	.summary = "Light all segments, then each in turn, and print its name",
	.usage = "[--delay MS]",
	.options = options,
	.uses_display = true,
	.run = run_test,
};

DEFINE_COMMAND(command);
