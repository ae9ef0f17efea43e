// SPDX-License-Identifier: GPL-2.0
/* Finds where on a line's digits a form can stand. Not every digit can draw everything. */

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "fit.h"
#include "font.h"

/* Whether @digit has a segment for @mark that none of @others lights. */
static bool ht1621_caps_has_mark(const struct ht1621_digit *digit, u16 mark, u16 others)
{
	for (unsigned int i = 0; i < digit->nr_segments; i++) {
		if ((digit->segments[i].strokes & (mark | others)) == mark)
			return true;
	}

	return false;
}

static void ht1621_caps_add_digit(struct ht1621_caps *caps, unsigned int index)
{
	const struct ht1621_digit *digit = &caps->line->digits[index];
	const u16 marks = HT1621_MARK_POINT | HT1621_MARK_COLON;
	u64 bit = ht1621_caps_bit(caps, index);
	u16 shape;

	for (unsigned int glyph = 0; glyph < HT1621_NR_GLYPHS; glyph++) {
		if (ht1621_font_shape(&caps->font, digit, glyph, &shape))
			caps->glyph[glyph] |= bit;
	}

	if (ht1621_caps_has_mark(digit, HT1621_MARK_POINT, HT1621_STROKES_ALL))
		caps->point |= bit;
	if (ht1621_caps_has_mark(digit, HT1621_MARK_COLON, HT1621_STROKES_ALL))
		caps->colon |= bit;
	if ((digit->own & marks) == marks)
		caps->both |= bit;

	caps->has_seg7 |= !digit->seg14;
	caps->has_seg14 |= digit->seg14;
	if (!digit->partial) {
		caps->whole |= bit;
		caps->has_plus &= ht1621_font_has_plus(&caps->font, digit);
	}
}

/* Fills in all that follows from the line and the font. */
void ht1621_caps_update(struct ht1621_caps *caps)
{
	unsigned int length = 0, longest = 0;
	u64 run = 0;

	memset(caps->glyph, 0, sizeof(caps->glyph));
	caps->has_plus = true;

	for (unsigned int i = 0; i < caps->line->nr_digits; i++) {
		bool partial = caps->line->digits[i].partial;

		ht1621_caps_add_digit(caps, i);

		length = partial ? 0 : length + 1;
		run = partial ? 0 : run | ht1621_caps_bit(caps, i);
		if (length > longest) {
			longest = length;
			caps->run = run;
		}
	}

	caps->has_plus &= longest > 0;
}

/*
 * A digit can show a point or colon beside its character. Sets @one to the digits that can
 * show cells[1] in that way, and @two to those that can show both cells[1] and cells[2].
 */
static void ht1621_fit_marks(const struct ht1621_caps *caps, const u16 *cells, unsigned int count,
			     u64 *one, u64 *two)
{
	*one = 0;
	*two = 0;
	if (count < 2 || !ht1621_cell_is_mark(cells[1]))
		return;

	*one = ht1621_cell_is_point(cells[1]) ? caps->point : caps->colon;
	if (count > 2 && ht1621_cell_is_mark(cells[2]) &&
	    ht1621_cell_is_point(cells[1]) != ht1621_cell_is_point(cells[2]))
		*two = caps->both;
}

static bool ht1621_fit_in_number(u16 cell)
{
	return ht1621_cell_is_numeral(cell) || ht1621_cell_is_mark(cell);
}

/*
 * Returns the set of digits on which @form can begin. With @real_marks, each point and
 * colon needs a segment of its own, and may not be drawn as a character on its own digit.
 *
 * Sets of digits are bit masks, so all places are tried at once and the cost is linear. The
 * loop goes from the last cell back to the first. At the cell @pos:
 *
 *   starts    has the digits on which this cell can stand, with all later cells fitting;
 *   after[n]  has the digits that have room to their right for all cells after @pos + n.
 */
u64 ht1621_fit_search(const struct ht1621_caps *caps, const struct ht1621_form *form,
		      bool real_marks)
{
	const u64 all = GENMASK_ULL(caps->line->nr_digits - 1, 0);
	const u64 usable = ht1621_caps_usable(caps);
	u64 after[HT1621_MAX_CELLS] = { all };
	u64 starts = all;

	if (ht1621_form_overflows(form))
		return 0;

	for (unsigned int pos = form->len; pos--;) {
		const u16 *cell = &form->cells[pos];
		u64 can = caps->glyph[ht1621_font_glyph(*cell)] & usable;
		u64 one, two;

		if (ht1621_cell_is_mark(*cell) && (real_marks || (pos && pos == form->point)))
			can = 0;

		/* A digit takes this cell alone, or with the one or two marks after it. */
		ht1621_fit_marks(caps, cell, form->len - pos, &one, &two);
		starts = can & ((~one & after[0]) | (one & ~two & after[1]) | (two & after[2]));

		/*
		 * A digit that cannot draw the cell may stay unlit, except inside a number.
		 * So add each run of such digits that lies just left of a start. Adding 1 at
		 * the right end of a run carries through it and clears it, which picks it out.
		 */
		if (pos && !(ht1621_fit_in_number(cell[-1]) && ht1621_fit_in_number(*cell))) {
			u64 cannot = all & ~can;

			starts |= cannot & ~(cannot + (starts << 1 & cannot));
		}

		after[2] = after[1];
		after[1] = after[0];
		after[0] = starts << 1;
	}

	return starts;
}

/* As ht1621_fit_search(), but a mark takes a digit of its own only if nothing else fits. */
u64 ht1621_fit_find(const struct ht1621_caps *caps, const struct ht1621_form *form)
{
	u64 starts = ht1621_fit_search(caps, form, true);

	if (!starts)
		starts = ht1621_fit_search(caps, form, false);

	return starts;
}

/*
 * Draws the first of @count cells, and the marks after it, on the digit @index. Returns how
 * many cells the digit took, which is 0 if it cannot draw the first.
 */
unsigned int ht1621_fit_draw(struct ht1621_caps *caps, unsigned int index, const u16 *cells,
			     unsigned int count, bool blink_off, u16 *shape)
{
	u64 bit = ht1621_caps_bit(caps, index);
	unsigned int taken;
	u64 one, two;
	u16 glyph;

	*shape = 0;
	if (!ht1621_font_shape(&caps->font, &caps->line->digits[index], ht1621_font_glyph(*cells),
			       &glyph))
		return 0;

	ht1621_fit_marks(caps, cells, count, &one, &two);
	if (two & bit)
		taken = 3;
	else if (one & bit)
		taken = 2;
	else
		taken = 1;

	for (unsigned int i = 0; i < taken; i++) {
		if (ht1621_cell_char(cells[i]) == HT1621_CHAR_UNLIT_COLON ||
		    (blink_off && cells[i] & HT1621_CELL_BLINKS))
			continue;

		if (!i)
			*shape |= glyph;
		else
			*shape |= ht1621_cell_is_point(cells[i]) ? HT1621_MARK_POINT :
								   HT1621_MARK_COLON;
	}

	return taken;
}
