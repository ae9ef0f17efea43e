// SPDX-License-Identifier: GPL-2.0
/* What one digit can draw, and with which strokes. */

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "charset.h"
#include "font.h"
#include "glass.h"

#define HT1621_SHAPE_DEGREE \
	(HT1621_STROKE(A) | HT1621_STROKE(B) | HT1621_STROKE(F) | HT1621_STROKE_G)

const struct ht1621_font ht1621_default_font = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

static u16 ht1621_font_seg7(struct ht1621_font *font, u8 c)
{
	int segments;

	if (c == HT1621_CHAR_DEGREE)
		return HT1621_SHAPE_DEGREE;

	/* Both of the kernel's maps number a to f alike. */
	segments = map_to_seg7(&font->seg7, c);
	return (segments & GENMASK(BIT_SEG7_F, BIT_SEG7_A)) |
	       (segments & BIT(BIT_SEG7_G) ? HT1621_STROKE_G : 0);
}

static u16 ht1621_font_seg14(struct ht1621_font *font, u8 c)
{
	if (c == HT1621_CHAR_DEGREE)
		return HT1621_SHAPE_DEGREE;

	return map_to_seg14(&font->seg14, c) & HT1621_STROKES_ALL;
}

/* The strokes that light up for @shape: its own, and those that share a bit with them. */
static u16 ht1621_digit_visible(const struct ht1621_digit *digit, u16 shape)
{
	u16 visible = 0;

	for (unsigned int i = 0; i < digit->nr_wires; i++) {
		if (!(digit->wires[i].strokes & shape))
			continue;

		for (unsigned int j = 0; j < digit->nr_wires; j++) {
			if (digit->wires[j].bit == digit->wires[i].bit)
				visible |= digit->wires[j].strokes;
		}
	}

	return visible;
}

/* Fills in what follows from the wires, which layout asks for each character it tries. */
void ht1621_digit_survey(struct ht1621_digit *digit)
{
	for (unsigned int i = 0; i < digit->nr_wires; i++)
		digit->strokes |= digit->wires[i].strokes;

	for (unsigned int i = BIT_SEG14_A; i <= BIT_SEG14_G1; i++) {
		u16 stroke = i == BIT_SEG14_G1 ? HT1621_STROKE_G : BIT(i);

		if ((ht1621_digit_visible(digit, stroke) & HT1621_STROKES_EIGHT) != stroke)
			digit->partial = true;
	}
}

/* A stroke too few, or one too many, can turn one numeral into another. */
static bool ht1621_digit_can_draw(const struct ht1621_digit *digit, u16 shape)
{
	if (digit->partial)
		return (ht1621_digit_visible(digit, shape) & HT1621_STROKES_ALL) == shape;

	return (digit->strokes & shape) == shape;
}

/* A starburst that lacks a stroke of the character falls back on the 7-segment form. */
bool ht1621_font_shape(struct ht1621_font *font, const struct ht1621_digit *digit, u8 c,
		       u16 *shape)
{
	u16 strokes = ht1621_font_seg14(font, c);

	if (!digit->starburst || !ht1621_digit_can_draw(digit, strokes)) {
		strokes = ht1621_font_seg7(font, c);
		if (!ht1621_digit_can_draw(digit, strokes))
			return false;
	}

	*shape = strokes;
	return true;
}

/* Adds @c to @shape if it is a mark that the digit has, and that is still dark. */
bool ht1621_font_mark(const struct ht1621_digit *digit, u8 c, u16 *shape)
{
	u16 mark;

	if (c == '.' || c == ',')
		mark = HT1621_MARK_POINT;
	else if (c == ':')
		mark = HT1621_MARK_COLON;
	else
		return false;

	if (!(digit->strokes & mark) || (ht1621_digit_visible(digit, *shape) & mark))
		return false;

	*shape |= mark;
	return true;
}
