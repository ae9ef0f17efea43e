// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl view */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "device/device.h"
#include "draw/draw.h"
#include "parsed/parsed.h"

#define POLL_MS		100

#define HOME		"\033[H"
#define CLEAR_BELOW	"\033[J"
#define CLEAR_REST	"\033[K"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define SCROLL_FROM_ROW	"\033[%u;%ur"
#define SCROLL_ALL	"\033[r"
#define GO_TO_ROW	"\033[%uH"
/* Where row 1 is. Each of these also moves the cursor there. */
#define HOME_IN_REGION	"\033[?6h"
#define HOME_ON_SCREEN	"\033[?6l"

/* For --top. */
#define NOTE_ROWS	1
#define PROMPT_ROWS	4	/* the least that the shell keeps */
#define REDRAW_POLLS	10	/* clear and reset may have wiped the drawing */

static bool live, top;

/* All that a drawing depends on. */
struct view {
	uint8_t ram[MAX_ADDRESSES];
	bool present;
	bool off;
	unsigned int tone_hz;
	struct winsize size;
};

static void observe(struct display *display, struct view *view)
{
	char tone[16];

	memset(view, 0, sizeof(*view));
	if (top) {
		view->present = display_follow(display, view->ram);
	} else {
		display_read(display, view->ram);
		view->present = true;
	}

	view->off = display_is_off(display);
	if (isatty(STDOUT_FILENO)) {
		read_text(display->sysfs, "tone", tone, sizeof(tone));
		view->tone_hz = strtoul(tone, NULL, 10);
		view->size = terminal_size();
	}
}

/* Returns whether it wrote a note. */
static bool write_notes(FILE *out, const struct view *view)
{
	if (view->tone_hz)
		fprintf(out, "  tone %u Hz", view->tone_hz);
	if (view->off)
		fputs("  (the display is off: this is what its RAM holds)", out);
	if (!view->present)
		fputs("  (the driver does not have the display now)", out);

	return view->tone_hz || view->off || !view->present;
}

/* A picture that is redrawn in place has to fit the screen, or its part of it. */
static unsigned int rows_for_lines(void)
{
	unsigned int rows = terminal_size().ws_row;

	if (top)
		return rows * 2 / 3;

	return live ? rows - 3 : UINT_MAX;
}

static char *drawing(const struct display *display, const uint8_t *ram)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	draw_glass_within(out, &display->parsed, ram, draw_style(stdout), rows_for_lines());
	xclose_memstream(out);

	return text;
}

/* Rows are overwritten and not erased first, so that a slow terminal never shows them blank. */
static const char *overwrite_row(FILE *out, const char *rows)
{
	int length = strcspn(rows, "\n");

	fprintf(out, "%.*s" CLEAR_REST, length, rows);
	return rows + length + !!rows[length];
}

static void draw(const struct display *display, const struct view *view)
{
	bool in_place = live && isatty(STDOUT_FILENO);
	char *glass = drawing(display, view->ram);

	if (in_place) {
		fputs(HOME, stdout);
		for (const char *rows = glass; *rows; putchar('\n'))
			rows = overwrite_row(stdout, rows);
		fputs(CLEAR_BELOW, stdout);
	} else {
		fputs(glass, stdout);
	}
	if (write_notes(stdout, view))
		putchar('\n');
	free(glass);
}

/* With everything lit, the list of icons is at its longest. */
static unsigned int rows_at_top(const struct display *display, const struct view *view)
{
	uint8_t lit[MAX_ADDRESSES] = { 0 };
	unsigned int rows = NOTE_ROWS;
	char *text;

	parsed_light_all(&display->parsed, lit);
	text = drawing(display, lit);
	for (const char *c = text; *c; c++)
		rows += *c == '\n';
	free(text);

	return min(rows, (unsigned int)view->size.ws_row - PROMPT_ROWS);
}

/*
 * One write, so that nothing that the shell prints meanwhile lands in the drawing.
 * The shell's row 1 is below the drawing, which is where clear then puts the prompt.
 */
static void draw_at_top(const struct display *display, const struct view *view, bool make_room)
{
	unsigned int rows = rows_at_top(display, view);
	char *glass = drawing(display, view->ram), *text;
	const char *row = glass;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	if (make_room) {
		fprintf(out, SCROLL_ALL GO_TO_ROW, view->size.ws_row);
		repeat(out, "\n", view->size.ws_row);
		fprintf(out, SCROLL_FROM_ROW HOME_IN_REGION, rows + 1, view->size.ws_row);
	}

	fputs(SAVE_CURSOR HOME_ON_SCREEN, out);
	for (unsigned int i = 1; i < rows; i++) {
		fprintf(out, GO_TO_ROW, i);
		row = overwrite_row(out, row);
	}
	fprintf(out, GO_TO_ROW, rows);
	write_notes(out, view);
	fprintf(out, CLEAR_REST SCROLL_FROM_ROW HOME_IN_REGION RESTORE_CURSOR, rows + 1,
		view->size.ws_row);
	xclose_memstream(out);

	if (write(STDOUT_FILENO, text, size) < 0 && !interrupted)
		err(EXIT_FAILED, "cannot write the output");

	free(text);
	free(glass);
}

static enum exit_code run_view(const struct arguments *arguments)
{
	struct view shown, now;
	struct display display;
	unsigned int polls = 0;

	live |= top;
	if (top && !isatty(STDOUT_FILENO))
		errx(EXIT_USAGE, "--top needs a terminal");

	display_open(&display, arguments->device);
	if (live)
		catch_signals();

	do {
		observe(&display, &now);
		if (!polls || (top && polls % REDRAW_POLLS == 0) ||
		    memcmp(&now, &shown, sizeof(now))) {
			if (top)
				draw_at_top(&display, &now, !polls);
			else
				draw(&display, &now);
			memcpy(&shown, &now, sizeof(now));
		}
		polls++;
		if (live)
			pause_ms(POLL_MS);
	} while (live && !interrupted && !ferror(stdout));

	if (top)
		printf(SCROLL_ALL HOME_ON_SCREEN GO_TO_ROW "\n", now.size.ws_row);

	display_free(&display);
	return EXIT_OK;
}

static const struct command_option options[] = {
	{ "live", .flag = &live, .help = "draw each change, until interrupted" },
	{ "top", .flag = &top, .help = "keep it drawn above the prompt; run it with &" },
	{ 0 }
};

static const struct command command = {
	.name = "view",
	.summary = "Draw what the glass shows",
	.usage = "[--live | --top]",
	.options = options,
	.uses_display = true,
	.run = run_view,
};

DEFINE_COMMAND(command);
