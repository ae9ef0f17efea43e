// SPDX-License-Identifier: GPL-2.0
/*
 * Lays out a glass as an LCD. What has an area in the description is drawn there.
 * Other lines go below that, each with its units, and then the other bar graphs.
 * An icon of which only the name is known is listed on the frame.
 */

#include <stdlib.h>
#include <string.h>

#include "draw.h"
#include "parsed/hints.h"
#include "parsed/parsed.h"
#include "svg-shapes.h"
#include "util/util.h"

#define BEZEL		12
#define GAP		24
#define MARGIN		(BEZEL + GAP)
#define MIN_ROW_WIDTH	320	/* of bar graphs, which wrap as words do */

#define NAME_SIZE	13
#define NAME_PITCH	20
#define NAME_ROWS	4
#define UNIT_ROWS	4
#define BAR_HEIGHT	24
#define STEP_PITCH	12

static bool has_no_area(const struct named_icon *named)
{
	struct hints hints;

	hints_of_icon(named->icon->node, &hints);
	return !hints.count;
}

/* The units that have no area stand in columns to the right of their line's @digits. */
static void write_units(struct svg_page *page, unsigned int line, const struct area *digits)
{
	int pitch = digits->height / UNIT_ROWS, right = digits->x + digits->width, x = 0;
	unsigned int count = 0;

	for (unsigned int i = 0; i < page->parsed->glass.nr_icons; i++) {
		const struct named_icon *named = &page->parsed->icons[i];
		struct hints hints = { .count = 1 };
		int row = count % UNIT_ROWS;

		if (!named->unit || named->icon->line != line || named->icon->bar_graph ||
		    !has_no_area(named))
			continue;

		if (!row)
			x = right + pitch / 2;
		hints.areas[0] = svg_text_area(x, digits->y + row * pitch + pitch / 8,
					       pitch * 9 / 10, named->unit);
		right = max(right, x + hints.areas[0].width);
		svg_write_icon(page, named, &hints);
		count++;
	}
}

/* Each area takes the next digit, and the last takes all the rest. */
static void write_line(struct svg_page *page, unsigned int line, const struct hints *hints)
{
	unsigned int digits = page->parsed->glass.lines[line].nr_digits;

	for (unsigned int i = 0; i < hints->count; i++) {
		unsigned int end = i + 1 < hints->count ? i + 1 : digits;
		int width = svg_write_digits(NULL, page->parsed, page->ram, line, i, end);

		svg_open_area(page, &hints->areas[i], width, SVG_DIGIT_HEIGHT);
		svg_write_digits(page->out, page->parsed, page->ram, line, i, end);
		fputs("</g>\n", page->out);
	}
	write_units(page, line, &hints->areas[hints->count - 1]);
}

static int next_row(const struct svg_page *page)
{
	return page->height ? page->height + GAP : 0;
}

static void write_line_below(struct svg_page *page, unsigned int index)
{
	const struct ht1621_line *line = &page->parsed->glass.lines[index];
	struct area area = { 0, next_row(page), 0, SVG_DIGIT_HEIGHT };

	if (page->parsed->glass.nr_lines > 1 && *line->label) {
		struct area label = svg_text_area(0, area.y, NAME_SIZE, line->label);

		svg_fill_with_text(page, &label, "label", line->label);
		area.y += NAME_PITCH;
	}

	area.width = svg_write_digits(NULL, page->parsed, page->ram, index, 0, line->nr_digits);
	write_line(page, index, &(struct hints) { .count = 1, .areas = { area } });
}

/* A battery has its outline, the steps of any other grow taller, and each has its name. */
static void write_bars_below(struct svg_page *page)
{
	int limit = max(page->width, MIN_ROW_WIDTH), x = 0, y = next_row(page);

	for (unsigned int i = 0; i < page->parsed->glass.nr_icons; i++) {
		const struct named_icon *named = &page->parsed->icons[i];
		int steps = named->icon->nr_segments * STEP_PITCH, width = steps * 11 / 10 + 4;
		struct hints hints;
		struct area name;

		if (!named->icon->bar_graph || !has_no_area(named))
			continue;

		if (x && x + width + svg_text_width(named->name, NAME_SIZE) > limit) {
			x = 0;
			y = next_row(page);
		}

		if (strstr(named->name, "batt"))
			hints = (struct hints) {
				2, { { x + 4, y + 5, steps - 4, BAR_HEIGHT - 10 },
				     { x, y, width, BAR_HEIGHT } },
				{ "@steps-right", "@battery" }
			};
		else
			hints = (struct hints) { 1, { { x, y, steps, BAR_HEIGHT } }, { "@ramp" } };
		svg_write_icon(page, named, &hints);

		name = svg_text_area(x + width + 6, y + BAR_HEIGHT / 3, NAME_SIZE, named->name);
		svg_fill_with_text(page, &name, "label", named->name);
		x = name.x + name.width + GAP;
	}
}

static void write_glass(struct svg_page *page)
{
	const struct parsed_display *parsed = page->parsed;
	struct hints hints;

	for (unsigned int i = 0; i < parsed->glass.nr_icons; i++) {
		hints_of_icon(parsed->icons[i].icon->node, &hints);
		if (hints.count)
			svg_write_icon(page, &parsed->icons[i], &hints);
	}
	for (unsigned int line = 0; line < parsed->glass.nr_lines; line++) {
		hints_of_line(parsed, line, &hints);
		if (hints.count)
			write_line(page, line, &hints);
	}
	for (unsigned int line = 0; line < parsed->glass.nr_lines; line++) {
		hints_of_line(parsed, line, &hints);
		if (!hints.count)
			write_line_below(page, line);
	}
	write_bars_below(page);
	page->width = page->width ?: MIN_ROW_WIDTH;
}

/* The list of the icons that are not on the glass. */
struct name_list {
	int top, x, rows;
	unsigned int left_out;
};

static void write_name(struct svg_page *page, struct name_list *names, const char *name, bool lit)
{
	int width = svg_text_width(name, NAME_SIZE);

	if (!names->rows || names->x + width > page->width + 2 * GAP) {
		names->x = 0;
		names->rows++;
	}
	if (names->rows > NAME_ROWS) {
		names->left_out++;
		return;
	}

	page->width = max(page->width, width);
	svg_write_text(page->out, BEZEL + names->x, names->top + (names->rows - 1) * NAME_PITCH,
		       NAME_SIZE, svg_ink(lit), name);
	fputc('\n', page->out);
	names->x += width + NAME_SIZE;
}

/* Returns the height of the list. It is cut short, so the lit icons come first. */
static int write_names(struct svg_page *page, int top)
{
	struct name_list names = { .top = top };

	fputs("<g id=\"names\">\n", page->out);
	for (int lit = 1; lit >= 0; lit--) {
		for (unsigned int i = 0; i < page->parsed->glass.nr_icons; i++) {
			const struct named_icon *named = &page->parsed->icons[i];

			if ((!named->unit || !page->parsed->glass.nr_lines) &&
			    !named->icon->bar_graph && has_no_area(named) &&
			    !digits_show_icon(page->parsed, named->icon) &&
			    icon_is_lit(named->icon, page->ram) == lit)
				write_name(page, &names, named->name, lit);
		}
	}

	if (names.left_out) {
		char *more = xasprintf("and %u more", names.left_out);

		svg_write_text(page->out, BEZEL, top + NAME_ROWS * NAME_PITCH, NAME_SIZE, "unlit",
			       more);
		free(more);
	}
	fputs("</g>\n", page->out);

	return min(names.rows, NAME_ROWS + 1) * NAME_PITCH;
}

static const char definitions[] =
	"<style>\n"
	"text { font-family: 'DejaVu Sans Mono', Menlo, Consolas, monospace; font-weight: bold }\n"
	".lit, .unlit, .label { fill: #161d18 }\n"
	".unlit { opacity: 0.08 }\n"
	"text.unlit, .outline.unlit { opacity: 0.17 }\n"
	".label { opacity: 0.5 }\n"
	".outline { fill: none; stroke: #161d18; stroke-width: 2.5; stroke-linejoin: round }\n"
	".dashed { stroke-dasharray: 7 4 }\n"
	"#names text { fill: #e4e8df; font-weight: normal }\n"
	"#names .unlit { opacity: 0.35 }\n"
	"</style>\n"
	"<defs>\n"
	"<linearGradient id=\"glass\" x2=\"0.2\" y2=\"1\">\n"
	"<stop stop-color=\"#c3cdb4\"/><stop offset=\"1\" stop-color=\"#a5b298\"/>\n"
	"</linearGradient>\n"
	"</defs>\n";

void svg_write(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
	       const char *title)
{
	struct svg_page page = { .parsed = parsed, .ram = ram };
	int width, height;
	char *contents;
	size_t size;

	page.out = xopen_memstream(&contents, &size);
	fprintf(page.out, "<g id=\"all\" transform=\"translate(%d %d)\">\n", MARGIN, MARGIN);
	write_glass(&page);
	fputs("</g>\n", page.out);
	height = page.height + 2 * MARGIN;
	height += write_names(&page, height);
	width = page.width + 2 * MARGIN;
	xclose_memstream(page.out);

	fputs("<svg xmlns=\"http://www.w3.org/2000/svg\" ", out);
	fputs("xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" ", out);
	fprintf(out, "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">\n<title>", width, height,
		width, height);
	svg_write_escaped(out, title);
	fprintf(out, "</title>\n%s", definitions);

	fprintf(out, "<rect width=\"%d\" height=\"%d\" rx=\"14\" fill=\"#2b2f33\"/>\n", width,
		height);
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" ", BEZEL, BEZEL,
		width - 2 * BEZEL, page.height + 2 * GAP);
	fputs("fill=\"url(#glass)\" stroke=\"#6f7a68\" stroke-width=\"2\"/>\n", out);

	/* Segments cast a shadow on the reflector behind them. */
	fputs("<use xlink:href=\"#all\" x=\"2\" y=\"2.5\" opacity=\"0.12\"/>\n", out);
	fprintf(out, "%s</svg>\n", contents);

	free(contents);
}
