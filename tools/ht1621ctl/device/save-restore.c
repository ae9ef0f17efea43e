// SPDX-License-Identifier: GPL-2.0
/* Borrows a display, and gives it back as it was. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "device.h"

#define LOCK_TRIES	100
#define LOCK_RETRY_MS	20

/* show holds the lock only around each of its writes, so a short wait is enough. */
void display_lock(const struct display *display)
{
	for (unsigned int tries = 0; flock(display->fd, LOCK_EX | LOCK_NB); tries++) {
		if (errno != EWOULDBLOCK)
			err(EXIT_FAILED, "cannot lock %s", display->ram_path);
		if (tries == LOCK_TRIES)
			errx(EXIT_FAILED,
			     "ht1621-%u is in use: end the other test, map or selftest",
			     display->number);
		pause_ms(LOCK_RETRY_MS);
	}
}

/* Returns the line's text, allocated, or NULL if it has none. */
static char *read_line(const struct display *display, unsigned int line)
{
	char *path = display_text_path(display, line);
	char text[HT1621_MAX_TEXT + 2];

	read_text("/dev", path_basename(path), text, sizeof(text));
	free(path);

	return *text ? xstrdup(text) : NULL;
}

static void write_line(const struct display *display, unsigned int line, const char *text)
{
	char *path = display_text_path(display, line), *ended = xasprintf("%s\n", text);

	if (!write_value("/dev", path_basename(path), ended))
		warn("cannot write %s", path);
	free(ended);
	free(path);
}

/* With a fault in the wiring, every read gives the same, whatever the chip holds. */
static bool reads_follow_writes(const struct display *display, unsigned int address, uint8_t old)
{
	uint8_t nibble = old ^ HT1621_ADDR_MASK;

	return pwrite(display->fd, &nibble, 1, address) == 1 &&
	       pread(display->fd, &nibble, 1, address) == 1 && nibble != old;
}

/* What was read from a chip that does not answer must never be written back to it. */
static void forget_unreadable_chips(struct saved_display *saved)
{
	const struct display *display = saved->display;
	unsigned int size = display->addresses / display->parsed.config.chips;

	for (unsigned int first = 0; first < display->addresses; first += size) {
		if (!reads_follow_writes(display, first, saved->ram[first])) {
			memset(saved->ram + first, 0, size);
			saved->has_ram = false;
		}
		if (pwrite(display->fd, saved->ram + first, 1, first) < 0)
			err(EXIT_FAILED, "cannot write %s", display->ram_path);
	}
}

static void save_icons(struct saved_display *saved)
{
	char brightness[8];

	find_paths(&saved->leds, saved->display->sysfs, "leds/*");
	saved->brightness = xcalloc(saved->leds.gl_pathc, sizeof(*saved->brightness));
	for (size_t i = 0; i < saved->leds.gl_pathc; i++) {
		read_text(saved->leds.gl_pathv[i], "brightness", brightness, sizeof(brightness));
		saved->brightness[i] = atoi(brightness);
	}
}

static bool has_trigger(const char *led)
{
	char triggers[8];

	return read_text(led, "trigger", triggers, sizeof(triggers)) &&
	       !starts_with(triggers, "[none]");
}

/*
 * A write to an LED draws its icon again, over what the RAM file left there.
 * A 0 would also remove the LED's trigger, so that one is left to draw by itself.
 */
static void redraw_icons(struct saved_display *saved)
{
	char brightness[8];

	for (size_t i = 0; i < saved->leds.gl_pathc; i++) {
		const char *led = saved->leds.gl_pathv[i];
		bool wrong;
		int level;

		read_text(led, "brightness", brightness, sizeof(brightness));
		level = atoi(brightness);
		wrong = level != saved->brightness[i] || (level && !saved->has_ram);
		if (wrong && (level || !has_trigger(led)))
			write_value(led, "brightness", brightness);
	}
	globfree(&saved->leds);
	free(saved->brightness);
}

void display_save(struct saved_display *saved, const struct display *display)
{
	if (display_is_off(display))
		errx(EXIT_FAILED, "the display is off; run: echo 1 > %s/display", display->sysfs);

	display_save_on_or_off(saved, display);
}

void display_save_on_or_off(struct saved_display *saved, const struct display *display)
{
	*saved = (struct saved_display) { .display = display, .has_ram = true };

	display_lock(display);
	save_icons(saved);
	display_read(display, saved->ram);
	catch_signals();
	forget_unreadable_chips(saved);

	/* A line that scrolls or blinks would keep drawing over the segments. */
	for (unsigned int line = 0; line < display->parsed.glass.nr_lines; line++) {
		saved->text[line] = read_line(display, line);
		if (saved->text[line])
			write_line(display, line, "");
	}
}

/*
 * The texts go back first, so that the driver knows again which shared segments
 * they want. The RAM then restores what no text drew. An icon or a text that another
 * program set meanwhile is newer than both, and goes last. RAM that could not be read
 * is cleared, and the texts and icons are drawn on that.
 */
void display_restore(struct saved_display *saved)
{
	const struct display *display = saved->display;
	unsigned int lines = display->parsed.glass.nr_lines;
	char *newer[HT1621_MAX_LINES];

	for (unsigned int line = 0; line < lines; line++) {
		newer[line] = read_line(display, line);
		if (saved->text[line] && saved->has_ram)
			write_line(display, line, saved->text[line]);
		else if (saved->text[line] && !newer[line])
			newer[line] = xstrdup(saved->text[line]);
		free(saved->text[line]);
	}

	display_write(display, saved->ram);
	redraw_icons(saved);

	for (unsigned int line = 0; line < lines; line++) {
		if (newer[line])
			write_line(display, line, newer[line]);
		free(newer[line]);
	}
}
