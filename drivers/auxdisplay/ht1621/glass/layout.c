// SPDX-License-Identifier: GPL-2.0
/* Places a line of text on a line's digits. */

#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../chip/image.h"
#include "charset.h"
#include "font.h"
#include "glass.h"
#include "layout.h"

/* A character, a point and a colon. */
#define HT1621_MAX_DIGIT_BYTES	(HT1621_MAX_CHAR_BYTES + 2)

/* Returns the position after what the digit took, which may be nothing. */
static size_t ht1621_layout_digit(struct ht1621_layout *layout, unsigned int index, size_t pos,
				  u16 *shapes)
{
	const struct ht1621_digit *digit = &layout->line->digits[index];
	size_t next = pos;
	u8 c = ht1621_char_next(layout->text, layout->len, &next);

	if (!ht1621_font_shape(&layout->font, digit, c, &shapes[index]))
		return pos;

	while (next < layout->len && ht1621_font_mark(digit, layout->text[next], &shapes[index]))
		next++;

	return next;
}

static bool ht1621_layout_from(struct ht1621_layout *layout, unsigned int first, u16 *shapes)
{
	unsigned int digits = layout->line->nr_digits;
	size_t pos = 0;

	memset(shapes, 0, digits * sizeof(*shapes));
	for (unsigned int i = first; i < digits && pos < layout->len; i++)
		pos = ht1621_layout_digit(layout, i, pos, shapes);

	return pos == layout->len;
}

static bool ht1621_layout_is_number(const struct ht1621_layout *layout)
{
	size_t pos = 0;

	while (pos < layout->len) {
		u8 c = ht1621_char_next(layout->text, layout->len, &pos);

		if (c != '+' && c != '-' && c != '.')
			return isdigit(c);
	}

	return false;
}

/* The width of a line depends on where it stands: not every digit has a point. */
static bool ht1621_layout_fit(struct ht1621_layout *layout, u16 *shapes)
{
	unsigned int digits = layout->line->nr_digits;
	bool right;

	if (layout->len > digits * HT1621_MAX_DIGIT_BYTES)
		return false;

	right = layout->align == HT1621_ALIGN_RIGHT ||
		(layout->align == HT1621_ALIGN_AUTO && ht1621_layout_is_number(layout));

	for (unsigned int i = 0; i < digits; i++) {
		if (ht1621_layout_from(layout, right ? digits - 1 - i : i, shapes))
			return true;
	}

	return false;
}

/* Partial digits stay dark, or the text would jump as it passes them. */
static size_t ht1621_layout_window(struct ht1621_layout *layout, size_t pos, u16 *shapes)
{
	const struct ht1621_line *line = layout->line;
	size_t second = pos;
	bool first = true;

	memset(shapes, 0, line->nr_digits * sizeof(*shapes));
	for (unsigned int i = 0; i < line->nr_digits; i++) {
		if (line->digits[i].partial)
			continue;

		pos = ht1621_layout_digit(layout, i, pos, shapes) % layout->len;
		if (first)
			second = pos;
		first = false;
	}

	return second;
}

/**
 * ht1621_layout_draw() - draw the line, or as much of it as fits
 * @layout: the text, and where and how to draw it
 * @pos: where in the text a scrolling line stands; 0 for a new line
 * @patch: receives every bit of the line
 *
 * Return: @pos for the next scroll step, which is unchanged if the line is still.
 */
size_t ht1621_layout_draw(struct ht1621_layout *layout, size_t pos, struct ht1621_patch *patch)
{
	const struct ht1621_line *line = layout->line;
	u16 shapes[HT1621_MAX_DIGITS];

	if (!ht1621_layout_fit(layout, shapes))
		pos = ht1621_layout_window(layout, pos, shapes);

	memset(patch, 0, sizeof(*patch));
	for (unsigned int i = 0; i < line->nr_digits; i++) {
		const struct ht1621_digit *digit = &line->digits[i];

		for (unsigned int j = 0; j < digit->nr_wires; j++)
			ht1621_patch_add(patch, digit->wires[j].bit,
					 digit->wires[j].strokes & shapes[i]);
	}

	return pos;
}
