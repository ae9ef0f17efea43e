// SPDX-License-Identifier: GPL-2.0
/* A digit's segments: their names, and which strokes they light. */

#include <linux/string.h>
#include <linux/types.h>

#include "glass.h"
#include "segment.h"

const struct ht1621_segment_name ht1621_segment_names[HT1621_NR_SEGMENT_NAMES] = {
	{ "a", HT1621_STROKE(A) },
	{ "b", HT1621_STROKE(B) },
	{ "c", HT1621_STROKE(C) },
	{ "d", HT1621_STROKE(D) },
	{ "e", HT1621_STROKE(E) },
	{ "f", HT1621_STROKE(F) },
	{ "g", HT1621_STROKE_G },
	{ "dp", HT1621_MARK_POINT },
	{ "colon", HT1621_MARK_COLON },
	{ "g1", HT1621_STROKE(G1), true },
	{ "g2", HT1621_STROKE(G2), true },
	{ "h", HT1621_STROKE(H), true },
	{ "i", HT1621_STROKE(I), true },
	{ "j", HT1621_STROKE(J), true },
	{ "k", HT1621_STROKE(K), true },
	{ "l", HT1621_STROKE(L), true },
	{ "m", HT1621_STROKE(M), true },
	{ "a1", HT1621_STROKE(A), true },
	{ "a2", HT1621_STROKE(A), true },
	{ "d1", HT1621_STROKE(D), true },
	{ "d2", HT1621_STROKE(D), true },
};

const struct ht1621_segment_name *ht1621_segment_find(const char *name)
{
	for (unsigned int i = 0; i < HT1621_NR_SEGMENT_NAMES; i++) {
		if (!strcmp(name, ht1621_segment_names[i].name))
			return &ht1621_segment_names[i];
	}

	return NULL;
}

/* Records that the image's @bit lights @strokes. @digit must have room for another segment. */
void ht1621_digit_connect(struct ht1621_digit *digit, u16 bit, u16 strokes)
{
	unsigned int i = 0;

	while (i < digit->nr_segments && digit->segments[i].bit != bit)
		i++;
	if (i == digit->nr_segments)
		digit->segments[digit->nr_segments++] = (struct ht1621_segment) { .bit = bit };
	digit->segments[i].strokes |= strokes;
	digit->strokes |= strokes;

	digit->own = 0;
	for (i = 0; i < digit->nr_segments; i++) {
		/* Is it a single stroke? The two halves of the middle bar count as one. */
		strokes = digit->segments[i].strokes;
		if (strokes == HT1621_STROKE_G || !(strokes & (strokes - 1)))
			digit->own |= strokes;
	}
	digit->partial = (digit->own & HT1621_STROKES_EIGHT) != HT1621_STROKES_EIGHT;
}
