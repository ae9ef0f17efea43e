// SPDX-License-Identifier: GPL-2.0
/* What one digit can draw, and with which strokes. */

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "font.h"

#define HT1621_GLYPH(c)		((c) - ' ')
#define HT1621_GLYPH_DEGREE	(HT1621_NR_GLYPHS - 1)
#define HT1621_SHAPE_DEGREE \
	(HT1621_STROKE(A) | HT1621_STROKE(B) | HT1621_STROKE(F) | HT1621_STROKE_G)

const struct ht1621_font ht1621_default_font = {
	.seg7.table = { MAP_ASCII7SEG_ALPHANUM },
	.seg14.table = { MAP_ASCII14SEG_ALPHANUM },
};

unsigned int ht1621_font_glyph(u16 cell)
{
	u16 c = ht1621_cell_char(cell);

	if (c == HT1621_CHAR_DEGREE)
		return HT1621_GLYPH_DEGREE;
	if (c == HT1621_CHAR_UNLIT_COLON)
		return HT1621_GLYPH(':');

	return HT1621_GLYPH(c >= ' ' && c <= '~' ? c : '_');
}

/* Of the kernel's 7-segment shapes, "+" reads as -1 and "$" as 5. A user's own are trusted. */
static bool ht1621_font_misleads(struct ht1621_font *font, unsigned int glyph)
{
	return (glyph == HT1621_GLYPH('+') || glyph == HT1621_GLYPH('$')) &&
	       font->seg7.table[' ' + glyph] == ht1621_default_font.seg7.table[' ' + glyph];
}

static u16 ht1621_font_seg7(struct ht1621_font *font, unsigned int glyph)
{
	int segments;

	if (glyph == HT1621_GLYPH_DEGREE)
		return HT1621_SHAPE_DEGREE;
	if (ht1621_font_misleads(font, glyph))
		glyph = HT1621_GLYPH('_');

	/* Both of the kernel's maps number a to f alike. */
	segments = map_to_seg7(&font->seg7, ' ' + glyph);
	return (segments & GENMASK(BIT_SEG7_F, BIT_SEG7_A)) |
	       (segments & BIT(BIT_SEG7_G) ? HT1621_STROKE_G : 0);
}

static u16 ht1621_font_seg14(struct ht1621_font *font, unsigned int glyph)
{
	if (glyph == HT1621_GLYPH_DEGREE)
		return HT1621_SHAPE_DEGREE;

	return map_to_seg14(&font->seg14, ' ' + glyph) & HT1621_STROKES_ALL;
}

/*
 * Whether @digit can draw exactly @shape, as a stroke too few or too many can turn one
 * numeral into another. A stroke that also has a segment of its own does not count as lit
 * by a segment that it shares, such as a corner.
 */
static bool ht1621_digit_can_draw(const struct ht1621_digit *digit, u16 shape)
{
	u16 lit = shape & digit->strokes;

	for (unsigned int i = 0; digit->partial && i < digit->nr_segments; i++) {
		if (digit->segments[i].strokes & shape)
			lit |= digit->segments[i].strokes & ~digit->own;
	}

	return lit == shape;
}

static bool ht1621_font_draws_seg14(struct ht1621_font *font, const struct ht1621_digit *digit,
				    unsigned int glyph)
{
	return digit->seg14 && ht1621_digit_can_draw(digit, ht1621_font_seg14(font, glyph));
}

/* A 14-segment digit that lacks a stroke of the glyph falls back on the 7-segment shape. */
bool ht1621_font_shape(struct ht1621_font *font, const struct ht1621_digit *digit,
		       unsigned int glyph, u16 *shape)
{
	if (ht1621_font_draws_seg14(font, digit, glyph)) {
		*shape = ht1621_font_seg14(font, glyph);
		return true;
	}

	*shape = ht1621_font_seg7(font, glyph);
	return ht1621_digit_can_draw(digit, *shape);
}

bool ht1621_font_has_plus(struct ht1621_font *font, const struct ht1621_digit *digit)
{
	return !ht1621_font_misleads(font, HT1621_GLYPH('+')) ||
	       ht1621_font_draws_seg14(font, digit, HT1621_GLYPH('+'));
}

/* On seven segments an s is a 5, and a g is a 9. */
bool ht1621_font_like_numeral(struct ht1621_font *font, u16 cell)
{
	u16 shape = ht1621_font_seg7(font, ht1621_font_glyph(cell));

	for (unsigned int glyph = HT1621_GLYPH('0'); glyph <= HT1621_GLYPH('9'); glyph++) {
		if (shape == ht1621_font_seg7(font, glyph))
			return true;
	}

	return false;
}
