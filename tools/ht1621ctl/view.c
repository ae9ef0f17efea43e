// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl view */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "ht1621ctl.h"

#define PAGE_WIDTH	78
#define MAX_ROWS	5
#define MAX_CELL_WIDTH	6

/* Where a segment is drawn within its digit's cell. */
struct stroke {
	const char *name;
	unsigned char row;
	unsigned char column;
	const char *ink;
};

struct face {
	unsigned int rows;
	unsigned int width;
	const struct stroke *strokes;
};

static const struct face plain = { 3, 4, (const struct stroke[]) {
	{ "a", 0, 1, "_" },
	{ "f", 1, 0, "|" }, { "g", 1, 1, "_" }, { "b", 1, 2, "|" }, { "colon", 1, 3, ":" },
	{ "e", 2, 0, "|" }, { "d", 2, 1, "_" }, { "c", 2, 2, "|" }, { "dp", 2, 3, "." },
	{ 0 }
} };

static const struct face starburst = { MAX_ROWS, MAX_CELL_WIDTH, (const struct stroke[]) {
	{ "a", 0, 1, "---" }, { "a1", 0, 1, "--" }, { "a2", 0, 2, "--" },
	{ "f", 1, 0, "|" }, { "h", 1, 1, "\\" }, { "i", 1, 2, "|" }, { "j", 1, 3, "/" },
	{ "b", 1, 4, "|" },
	{ "g", 2, 1, "---" }, { "g1", 2, 1, "-" }, { "g2", 2, 3, "-" }, { "colon", 2, 5, ":" },
	{ "e", 3, 0, "|" }, { "k", 3, 1, "/" }, { "l", 3, 2, "|" }, { "m", 3, 3, "\\" },
	{ "c", 3, 4, "|" },
	{ "d", 4, 1, "---" }, { "d1", 4, 1, "--" }, { "d2", 4, 2, "--" }, { "dp", 4, 5, "." },
	{ 0 }
} };

struct picture {
	const struct device *device;
	uint8_t ram[MAX_ADDRESSES];
	bool dark;
};

static bool is_lit(const struct picture *picture, unsigned int seg, unsigned int com)
{
	unsigned int bit = device_bit(picture->device, seg, com);

	return bit / 4 < picture->device->addresses && picture->ram[bit / 4] >> bit % 4 & 1;
}

static const struct stroke *find_stroke(const struct face *face, const char *name)
{
	for (const struct stroke *stroke = face->strokes; stroke->name; stroke++) {
		if (!strcmp(stroke->name, name))
			return stroke;
	}

	return NULL;
}

static void draw_border(unsigned int width)
{
	putchar('+');
	for (unsigned int i = 0; i <= width; i++)
		putchar('-');
	puts("+");
}

/* Returns the number of segments in the line. */
static size_t draw_line(const struct picture *picture, const struct segment *first,
			const struct segment *limit)
{
	char canvas[MAX_ROWS][MAX_DIGITS * MAX_CELL_WIDTH];
	const struct face *face = &plain;
	const struct segment *end;
	unsigned int width;

	for (end = first; end < limit; end++) {
		if (end->kind != KIND_DIGIT || end->line != first->line)
			break;
		if (!find_stroke(&plain, end->name))
			face = &starburst;
	}

	memset(canvas, ' ', sizeof(canvas));
	for (const struct segment *s = first; s < end; s++) {
		const struct stroke *stroke = find_stroke(face, s->name);

		if (stroke && is_lit(picture, s->seg, s->com))
			memcpy(&canvas[stroke->row][s->place * face->width + stroke->column],
			       stroke->ink, strlen(stroke->ink));
	}

	width = (end[-1].place + 1) * face->width;
	draw_border(width);
	for (unsigned int row = 0; row < face->rows; row++)
		printf("| %.*s|\n", width, canvas[row]);
	draw_border(width);

	return end - first;
}

/* Names the icons that are lit, and shows every bar graph. */
static void draw_icons(const struct picture *picture, size_t first)
{
	const struct glass *glass = &picture->device->glass;
	size_t column = 0, count;

	for (size_t i = first; i < glass->count; i += count) {
		const struct segment *icon = &glass->segments[i];
		char steps[MAX_PARTS + 1] = "";
		bool bar = icon->kind == KIND_BAR;

		count = glass_group(glass, i);
		for (size_t step = 0; step < count && step < MAX_PARTS; step++)
			steps[step] = is_lit(picture, icon[step].seg, icon[step].com) ? '#' : '-';
		if (!bar && strchr(steps, '-'))
			continue;

		if (column && column + strlen(icon->name) + strlen(steps) + 5 > PAGE_WIDTH) {
			putchar('\n');
			column = 0;
		}
		column += printf("  %s", icon->name);
		if (bar)
			column += printf(" [%s]", steps);
	}

	if (column)
		putchar('\n');
}

static void draw_grid(const struct picture *picture)
{
	const struct device *device = picture->device;

	printf("SEG   ");
	for (unsigned int seg = 0; seg < device->segs; seg += 8)
		printf(seg + 8 < device->segs ? "%-8u" : "%u\n", seg);

	for (unsigned int com = 0; com < device->commons; com++) {
		printf("COM %u ", com);
		for (unsigned int seg = 0; seg < device->segs; seg++)
			putchar(is_lit(picture, seg, com) ? '#' : '.');
		putchar('\n');
	}
}

static void draw(const struct picture *picture)
{
	const struct glass *glass = &picture->device->glass;
	size_t i = 0;

	while (i < glass->count && glass->segments[i].kind == KIND_DIGIT)
		i += draw_line(picture, &glass->segments[i], glass->segments + glass->count);
	if (!i)
		draw_grid(picture);
	draw_icons(picture, i);

	if (picture->dark)
		puts("  (the display is off: this is what its RAM holds)");
}

enum exit_code run_view(const struct options *options)
{
	struct device device;
	struct picture shown = { 0 }, now = { .device = &device };

	device_open(&device, options->device);
	if (options->live)
		catch_signals();

	do {
		device_read(&device, now.ram);
		now.dark = device_is_dark(&device);
		if (!shown.device || now.dark != shown.dark ||
		    memcmp(now.ram, shown.ram, sizeof(now.ram))) {
			if (options->live && isatty(STDOUT_FILENO))
				fputs("\033[H\033[J", stdout);
			draw(&now);
			shown = now;
		}
		if (options->live)
			pause_ms(100);
	} while (options->live && !interrupted);

	device_free(&device);
	return EXIT_OK;
}
