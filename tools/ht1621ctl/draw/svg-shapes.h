/* SPDX-License-Identifier: GPL-2.0 */
/* What svg.c draws with, once it has chosen a place. */
#ifndef SVG_SHAPES_H
#define SVG_SHAPES_H

#include <stdint.h>
#include <stdio.h>

struct area;
struct hints;
struct named_icon;
struct parsed_display;

struct svg_page {
	FILE *out;
	const struct parsed_display *parsed;
	const uint8_t *ram;
	int width, height;	/* of all that is drawn so far */
};

void svg_write_escaped(FILE *out, const char *text);
int svg_text_width(const char *text, int size);
/* The area that @text fills at its natural size. */
struct area svg_text_area(int x, int y, int size, const char *text);
/* Writes @text at its natural size, with the top left of its capitals at @x and @y. */
void svg_write_text(FILE *out, int x, int y, int size, const char *class, const char *text);

/* Opens a group, in which something of @width by @height is stretched to fill @area. */
void svg_open_area(struct svg_page *page, const struct area *area, int width, int height);
void svg_fill_with_text(struct svg_page *page, const struct area *area, const char *class,
			const char *text);
void svg_write_icon(struct svg_page *page, const struct named_icon *named,
		    const struct hints *hints);

#endif
