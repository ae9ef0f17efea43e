// SPDX-License-Identifier: GPL-2.0
/* Draws a glass with characters: its lines in frames, or a grid, and then its icons. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw.h"
#include "parsed/hints.h"
#include "parsed/parsed.h"
#include "terminal-digits.h"
#include "util/util.h"

#define FRAME_ROWS	2
#define ASCII_WIDTH	78	/* at which the names of icons wrap */

#define GRID_MARGIN	8	/* "COM 15 ", and the last column */
#define GRID_STEP	8

/* What a style draws around the digits. */
static const struct charset {
	const char *top[2], *bottom[2], *across, *side;
	unsigned int padding;
	const char *lit, *unlit_step, *unlit_crossing;
} charsets[] = {
	[STYLE_ASCII] = { { "+", "+" }, { "+", "+" }, "-", "|", 1, "#", "-", "." },
	[STYLE_UNICODE] = { { "╭", "╮" }, { "╰", "╯" }, "─", "│", 2,
			    "■", "·", "·" },
};

struct drawing {
	FILE *out;
	const struct parsed_display *parsed;
	const uint8_t *ram;
	bool unicode;
	const struct charset *chars;
	unsigned int columns;
};

/* Some digits of a line, in a frame. */
struct box {
	const struct face *face;
	unsigned int line, first, count;
	struct area area;
	bool beside;		/* it stands to the right of the box before it */
};

/* The locale is judged by its name, as it is often not installed where ssh passes it on. */
enum style draw_style(FILE *out)
{
	static const char * const variables[] = { "LC_ALL", "LC_CTYPE", "LANG" };
	const char *locale = "";

	if (!isatty(fileno(out)) || !strcmp(getenv("TERM") ?: "", "dumb"))
		return STYLE_ASCII;

	for (size_t i = 0; i < ARRAY_SIZE(variables) && !*locale; i++)
		locale = getenv(variables[i]) ?: "";

	return strcasestr(locale, "utf-8") || strcasestr(locale, "utf8") ? STYLE_UNICODE :
									   STYLE_ASCII;
}

static unsigned int box_width(const struct drawing *d, const struct box *box)
{
	return box->count * box->face->width + d->chars->padding + 2;
}

static void draw_edge(const struct drawing *d, const struct box *box, const char * const *corners,
		      bool named)
{
	const char *label = d->parsed->glass.lines[box->line].label;
	char *name = *label ? printable(label) : xasprintf("line %u", box->line);
	unsigned int rest = box_width(d, box) - 2, length = utf8_length(name) + 2;

	fputs(corners[0], d->out);
	if (named && length <= rest) {
		fprintf(d->out, " %s ", name);
		rest -= length;
	}
	repeat(d->out, d->chars->across, rest);
	fputs(corners[1], d->out);
	free(name);
}

/* Draws boxes side by side. */
static void draw_boxes(const struct drawing *d, const struct box *first, const struct box *end)
{
	const struct box *box;

	for (box = first; box < end; box++)
		draw_edge(d, box, d->chars->top, d->unicode && d->parsed->glass.nr_lines > 1);
	fputc('\n', d->out);

	for (unsigned int row = 0; row < first->face->rows; row++) {
		for (box = first; box < end; box++) {
			fprintf(d->out, "%s%*s", d->chars->side, d->chars->padding, "");
			for (unsigned int i = box->first; i < box->first + box->count; i++) {
				struct seen_digit seen = read_digit(d->parsed, d->ram,
								    box->line, i);

				draw_digit_row(d->out, box->face, &seen, row);
			}
			fputs(d->chars->side, d->out);
		}
		fputc('\n', d->out);
	}

	for (box = first; box < end; box++)
		draw_edge(d, box, d->chars->bottom, false);
	fputc('\n', d->out);
}

static void draw_ascii_lines(const struct drawing *d)
{
	for (unsigned int i = 0; i < d->parsed->glass.nr_lines; i++) {
		const struct ht1621_line *line = &d->parsed->glass.lines[i];
		struct box box = {
			.face = line_has_seg14(line) ? &face_ascii14 : &face_ascii7,
			.line = i,
			.count = line->nr_digits,
		};

		draw_boxes(d, &box, &box + 1);
	}
}

static int from_the_top(const void *left, const void *right)
{
	const struct box *a = left, *b = right;

	return a->area.y - b->area.y ?: (int)a->line - (int)b->line;
}

static int from_the_left(const void *left, const void *right)
{
	const struct box *a = left, *b = right;

	return a->area.x - b->area.x ?: (int)a->line - (int)b->line;
}

/*
 * Sorts the lines into rows, and returns how many those are. A line that starts
 * above the middle of another is beside it. One without an area has a row of its own.
 */
static unsigned int arrange_lines(const struct parsed_display *parsed, struct box *boxes)
{
	struct box *end = boxes + parsed->glass.nr_lines, *next;
	unsigned int rows = 0;
	struct hints hints;

	for (unsigned int i = 0; i < parsed->glass.nr_lines; i++) {
		hints_of_line(parsed, i, &hints);
		boxes[i] = (struct box) {
			.line = i,
			.count = parsed->glass.lines[i].nr_digits,
			.area = hints.count ? hints.areas[hints.count - 1] :
					      (struct area) { .y = INT_MAX },
			.beside = true,
		};
	}
	qsort(boxes, end - boxes, sizeof(*boxes), from_the_top);

	for (struct box *first = boxes; first < end; first = next, rows++) {
		next = first + 1;
		while (next < end && next->area.y < first->area.y + first->area.height / 2)
			next++;
		qsort(first, next - first, sizeof(*boxes), from_the_left);
		first->beside = false;
	}

	return rows;
}

/* Blocks have only seven segments, and are used if every row has room for them. */
static const struct face *choose_face(const struct drawing *d, const struct box *boxes)
{
	unsigned int used = 0;

	for (unsigned int i = 0; i < d->parsed->glass.nr_lines; i++) {
		struct box box = boxes[i];

		box.face = &face_blocks;
		used = (box.beside ? used : 0) + box_width(d, &box);
		if (used > d->columns || line_has_seg14(&d->parsed->glass.lines[box.line]))
			return &face_strokes;
	}

	return &face_blocks;
}

/* A row that is too wide for the terminal is folded, and so is a line. */
static void draw_unicode_lines(const struct drawing *d, unsigned int max_rows)
{
	unsigned int lines = d->parsed->glass.nr_lines, used = 0, most;
	struct box boxes[HT1621_MAX_LINES], row[HT1621_MAX_LINES], *end = row;
	const struct face *face;

	if (arrange_lines(d->parsed, boxes) * (FACE_ROWS + FRAME_ROWS) > max_rows) {
		for (unsigned int i = 1; i < lines; i++)
			boxes[i].beside = true;
	}
	face = choose_face(d, boxes);
	most = (d->columns - d->chars->padding - 2) / face->width;

	for (unsigned int i = 0; i < lines; i++) {
		struct box box = boxes[i];

		for (box.face = face; box.first < boxes[i].count; box.first += most) {
			box.count = min(most, boxes[i].count - box.first);
			if (used &&
			    (!box.beside || box.first || used + box_width(d, &box) > d->columns)) {
				draw_boxes(d, row, end);
				end = row;
				used = 0;
			}
			*end++ = box;
			used += box_width(d, &box);
		}
	}

	draw_boxes(d, row, end);
}

/* Only a point or a colon counts: a stroke that is an icon too does not look like that icon. */
static bool is_a_mark(const struct ht1621_glass *glass, unsigned int bit)
{
	for (unsigned int line = 0; line < glass->nr_lines; line++) {
		for (unsigned int place = 0; place < glass->lines[line].nr_digits; place++) {
			const struct ht1621_digit *digit = &glass->lines[line].digits[place];

			for (unsigned int i = 0; i < digit->nr_segments; i++) {
				if (digit->segments[i].bit == bit)
					return !(digit->segments[i].strokes & HT1621_STROKES_ALL);
			}
		}
	}

	return false;
}

bool digits_show_icon(const struct parsed_display *parsed, const struct ht1621_icon *icon)
{
	for (unsigned int i = 0; i < icon->nr_segments; i++) {
		if (!is_a_mark(&parsed->glass, icon->segments[i].bit))
			return false;
	}

	return !icon->bar_graph;
}

/* Names the icons that are lit, and shows every bar graph. */
static void draw_icons(const struct drawing *d)
{
	size_t width = d->unicode ? d->columns - 1 : ASCII_WIDTH, column = 0;

	for (unsigned int i = 0; i < d->parsed->glass.nr_icons; i++) {
		const struct ht1621_icon *icon = d->parsed->icons[i].icon;
		const char *name = d->parsed->icons[i].name;

		if ((!icon->bar_graph && !icon_is_lit(icon, d->ram)) ||
		    (d->unicode && digits_show_icon(d->parsed, icon)))
			continue;

		if (column && column + strlen(name) + icon->nr_segments + 5 > width) {
			fputc('\n', d->out);
			column = 0;
		}
		column += fprintf(d->out, "  %s", name);
		if (!icon->bar_graph)
			continue;

		fputs(" [", d->out);
		for (unsigned int step = 0; step < icon->nr_segments; step++)
			fputs(ram_is_lit(d->ram, icon->segments[step].bit) ?
				      d->chars->lit : d->chars->unlit_step, d->out);
		fputc(']', d->out);
		column += strlen(" []") + icon->nr_segments;
	}

	if (column)
		fputc('\n', d->out);
}

static void draw_grid_part(const struct drawing *d, unsigned int first, unsigned int end)
{
	const struct ht1621_pins *pins = &d->parsed->pins;
	int numerals = pins->commons > 10 ? 2 : 1;

	fprintf(d->out, "SEG %*s ", numerals, "");
	for (unsigned int seg = first; seg < end; seg += GRID_STEP)
		fprintf(d->out, seg + GRID_STEP < end ? "%-8u" : "%u\n", seg);

	for (unsigned int com = 0; com < pins->commons; com++) {
		fprintf(d->out, "COM %*u ", numerals, com);
		for (unsigned int seg = first; seg < end; seg++)
			fputs(ram_is_lit(d->ram, seg * pins->coms + com) ?
				      d->chars->lit : d->chars->unlit_crossing, d->out);
		fputc('\n', d->out);
	}
}

static void draw_grid(const struct drawing *d)
{
	unsigned int segs = d->parsed->pins.segs, width = segs;

	if (d->unicode)
		width = (d->columns + 1 - GRID_MARGIN) / GRID_STEP * GRID_STEP;

	for (unsigned int seg = 0; seg < segs; seg += width)
		draw_grid_part(d, seg, min(seg + width, segs));
}

void draw_glass_within(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		       enum style style,
		       unsigned int rows)
{
	const struct drawing d = {
		out, parsed, ram, style == STYLE_UNICODE, &charsets[style],
		terminal_size().ws_col - 1,
	};

	if (!parsed->glass.nr_lines)
		draw_grid(&d);
	else if (d.unicode)
		draw_unicode_lines(&d, rows);
	else
		draw_ascii_lines(&d);

	draw_icons(&d);
}

void draw_glass(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		enum style style)
{
	draw_glass_within(out, parsed, ram, style, UINT_MAX);
}
