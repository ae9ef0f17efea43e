/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_FIT_H
#define HT1621_FIT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "font.h"

/* A digit takes at most a character, a point and a colon. */
#define HT1621_MAX_CELLS	3
#define HT1621_MAX_STILL	(HT1621_MAX_CELLS * HT1621_MAX_DIGITS)

/* What a line's digits can show in a font. In a set of digits, bit 0 is the rightmost. */
struct ht1621_caps {
	const struct ht1621_line *line;
	struct ht1621_font font;
	bool has_plus;			/* every whole digit can draw a plus that looks like one */
	bool has_seg7;			/* some digit has only seven segments */
	bool has_seg14;			/* some digit has more */
	u64 whole;			/* the digits that are not partial */
	u64 run;			/* the longest run of those */
	u64 point;			/* the digits that have a point */
	u64 colon;			/* those that have a colon */
	u64 both;			/* those that can show both at once */
	u64 glyph[HT1621_NR_GLYPHS];	/* for each glyph, those that can draw it */

	/* This many digits at the right stay unlit, as they come after the unit's icon. */
	unsigned int reserved;
};

/*
 * One way to write a text without scrolling, such as a number with a given rounding.
 * @len goes on counting when @cells is full, and such a form fits no line.
 */
struct ht1621_form {
	unsigned int len;
	unsigned int point;	/* the index of a decimal mark that needs a real point, or 0 */
	u16 cells[HT1621_MAX_STILL];
};

static inline void ht1621_form_clear(struct ht1621_form *form)
{
	form->len = 0;
	form->point = 0;
}

static inline bool ht1621_form_overflows(const struct ht1621_form *form)
{
	return form->len > HT1621_MAX_STILL;
}

/* A @cell of 0 is left out. */
static inline void ht1621_form_add(struct ht1621_form *form, u16 cell)
{
	if (form->len < HT1621_MAX_STILL)
		form->cells[form->len] = cell;
	form->len += !!cell;
}

/* Returns the set that holds only the digit @index, which counts from the left. */
static inline u64 ht1621_caps_bit(const struct ht1621_caps *caps, unsigned int index)
{
	return BIT_ULL(caps->line->nr_digits - 1 - index);
}

/* The set of the digits that the text may use. */
static inline u64 ht1621_caps_usable(const struct ht1621_caps *caps)
{
	return GENMASK_ULL(caps->line->nr_digits - 1, caps->reserved);
}

void ht1621_caps_update(struct ht1621_caps *caps);
u64 ht1621_fit_search(const struct ht1621_caps *caps, const struct ht1621_form *form,
		      bool real_marks);
u64 ht1621_fit_find(const struct ht1621_caps *caps, const struct ht1621_form *form);
unsigned int ht1621_fit_draw(struct ht1621_caps *caps, unsigned int index, const u16 *cells,
			     unsigned int count, bool blink_off, u16 *shape);

#endif
