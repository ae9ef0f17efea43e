/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of a glass. */
#ifndef DRAW_H
#define DRAW_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct ht1621_icon;
struct parsed_display;

/* terminal.c */

enum style {
	STYLE_ASCII,		/* small digits, in a form that scripts may rely on */
	STYLE_UNICODE,		/* large digits, with the unlit segments faint */
};

/* Unicode for a terminal that the environment says is UTF-8. */
enum style draw_style(FILE *out);
/* The digits, or a grid of SEG and COM if there are none, and then the icons. */
void draw_glass(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		enum style style);
/* The same, but Unicode's lines stand side by side if they would take more than @rows. */
void draw_glass_within(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		       enum style style,
		       unsigned int rows);

/* Whether the digits show all of @icon already, as they do a colon that is an LED too. */
bool digits_show_icon(const struct parsed_display *parsed, const struct ht1621_icon *icon);

/* svg.c */

/* A picture of the glass that needs no other file. It is the same on every machine. */
void svg_write(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
	       const char *title);

/* svg-digits.c */

#define SVG_DIGIT_HEIGHT	112

/* The class of an element in the picture's style sheet. */
static inline const char *svg_ink(bool lit)
{
	return lit ? "lit" : "unlit";
}

/* Returns the width of the digits from @first up to @end. Without @out it only measures. */
int svg_write_digits(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		     unsigned int line,
		     unsigned int first, unsigned int end);

#endif
