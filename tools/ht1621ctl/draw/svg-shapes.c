// SPDX-License-Identifier: GPL-2.0
/* The words, symbols and bar graphs of an SVG picture, each drawn in the area that it is given. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "draw.h"
#include "parsed/hints.h"
#include "parsed/parsed.h"
#include "svg-shapes.h"
#include "util/util.h"

#define CAPITAL_PERCENT	73	/* a capital's height, of the font's size */

void svg_write_escaped(FILE *out, const char *text)
{
	char *clean = printable(text);

	for (const char *c = clean; *c; c++) {
		if (strchr("<>&\"'", *c))
			fprintf(out, "&#%d;", *c);
		else
			fputc(*c, out);
	}
	free(clean);
}

/* A monospaced character is 0.6 of the font's size wide. Those of East Asia are twice that. */
int svg_text_width(const char *text, int size)
{
	int cells = 0;

	while (*text)
		cells += utf8_take(&text) >= 0x2e80 ? 2 : 1;

	return cells * size * 6 / 10;
}

void svg_write_text(FILE *out, int x, int y, int size, const char *class, const char *text)
{
	fprintf(out, "<text x=\"%d\" y=\"%d\" font-size=\"%d\" class=\"%s\">", x,
		y + size * CAPITAL_PERCENT / 100, size, class);
	svg_write_escaped(out, text);
	fputs("</text>", out);
}

void svg_open_area(struct svg_page *page, const struct area *area, int width, int height)
{
	fprintf(page->out, "<g transform=\"translate(%d %d)", area->x, area->y);
	if (width != area->width || height != area->height)
		fprintf(page->out, " scale(%.3f %.3f)", (double)area->width / width,
			(double)area->height / height);
	fputs("\">", page->out);

	page->width = max(page->width, area->x + area->width);
	page->height = max(page->height, area->y + area->height);
}

void svg_fill_with_text(struct svg_page *page, const struct area *area, const char *class,
			const char *text)
{
	svg_open_area(page, area, svg_text_width(text, 100) ?: 1, CAPITAL_PERCENT);
	svg_write_text(page->out, 0, 0, 100, class, text);
	fputs("</g>", page->out);
}

struct area svg_text_area(int x, int y, int size, const char *text)
{
	return (struct area) { x, y, svg_text_width(text, size), size * CAPITAL_PERCENT / 100 };
}

/* Scales the numbers, as a transform would also scale the width of the pen. */
static void write_path(FILE *out, const struct area *area, const char *path, const char *style,
		       bool lit)
{
	const char *axes = "-";
	unsigned int count = 0;

	if (!path)
		return;

	fputs("<path d=\"", out);
	while (*path) {
		char axis, *end;
		long number;

		if (isalpha(*path)) {
			axes = islower(*path) ? "-" : *path == 'H' ? "x" : *path == 'V' ? "y" :
			       *path == 'A' ? "xy---xy" : "xy";
			count = 0;
			fputc(*path++, out);
			continue;
		}

		number = strtol(path, &end, 10);
		path = end;
		axis = axes[count % strlen(axes)];
		fprintf(out, count++ ? " %g" : "%g", axis == '-' ? number :
			number * (axis == 'x' ? area->width : area->height) / 100.0);
	}
	fprintf(out, "\" class=\"%s%s\"/>", style, svg_ink(lit));
}

/* Divides @area among @count steps of a bar graph. */
static void write_steps(const struct svg_page *page, const struct area *area, enum symbol_kind kind,
			const struct ht1621_segment *steps, int count)
{
	for (int i = 0; i < count; i++) {
		double x = 0, y = 0, width = area->width, height = area->height;

		fputs("<rect ", page->out);
		if (kind == SYMBOL_DIAL) {
			/* Each step starts at the dial's left end, and is turned into place. */
			fprintf(page->out, "transform=\"rotate(%.1f %.1f %.1f)\" ",
				180 * (i + 0.5) / count, width / 2, height);
			y = height - width * 0.6 / count;
			height = width * 1.2 / count;
			width /= 16;
		} else if (kind == SYMBOL_STEPS_UP) {
			height *= 0.75 / (count - 0.25);
			y = (count - 1 - i) * height / 0.75;
		} else {
			width *= 0.75 / (count - 0.25);
			x = i * width / 0.75;
		}
		if (kind == SYMBOL_RAMP) {
			height *= 0.25 + 0.75 * (i + 1) / count;
			y = area->height - height;
		}

		fprintf(page->out, "x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" ", x, y,
			width, height);
		fprintf(page->out, "class=\"%s\"/>", svg_ink(ram_is_lit(page->ram, steps[i].bit)));
	}
}

static void write_symbol(struct svg_page *page, const struct area *area,
			 const struct symbol *symbol, bool lit)
{
	svg_open_area(page, area, area->width, area->height);
	write_path(page->out, area, symbol->stroked,
		   symbol->kind == SYMBOL_DASHED ? "dashed outline " : "outline ", lit);
	write_path(page->out, area, symbol->filled, "", lit);
	fputs("</g>", page->out);
}

/* A word in square brackets has a box round it. */
static void write_word(struct svg_page *page, struct area area, const char *word, bool lit)
{
	int length = strlen(word), inset = area.height / 4;
	bool boxed = *word == '[' && word[length - 1] == ']' && area.width > 2 * inset;
	char *inner = xstrndup(word + boxed, length - 2 * boxed);

	if (boxed) {
		write_symbol(page, &area, symbol_find("@box"), lit);
		area = (struct area) { area.x + inset, area.y + inset, area.width - 2 * inset,
				       area.height - 2 * inset };
	}
	svg_fill_with_text(page, &area, svg_ink(lit), inner);
	free(inner);
}

/*
 * In a bar graph each area takes the next step, and one that can be divided takes all
 * the rest. Any area after that lights with the first step.
 */
void svg_write_icon(struct svg_page *page, const struct named_icon *named,
		    const struct hints *hints)
{
	const struct ht1621_icon *icon = named->icon;
	const char *plain = icon->bar_graph ? "@steps-right" : named->unit ?: named->name;
	unsigned int step = 0, steps = icon->nr_segments;

	fputs("<g><title>", page->out);
	svg_write_escaped(page->out, named->name);
	fputs("</title>", page->out);

	for (unsigned int i = 0; i < hints->count; i++, step++) {
		const struct area *area = &hints->areas[i];
		const char *legend = hints->legends[i] ?: plain;
		const struct symbol *symbol = symbol_find(legend);
		const struct ht1621_segment *next = &icon->segments[step < steps ? step : 0];
		bool lit = icon->bar_graph ? ram_is_lit(page->ram, next->bit) :
					     icon_is_lit(icon, page->ram);

		if (!symbol) {
			write_word(page, *area, legend, lit);
		} else if (symbol->stroked || symbol->filled) {
			write_symbol(page, area, symbol, lit);
		} else {
			svg_open_area(page, area, area->width, area->height);
			write_steps(page, area, symbol->kind, next, icon->segments + steps - next);
			fputs("</g>", page->out);
			step = steps;
		}
	}
	fputs("</g>\n", page->out);
}
