/* SPDX-License-Identifier: GPL-2.0 */
/* How a glass is wired to the image. Constant after probe. */
#ifndef HT1621_GLASS_H
#define HT1621_GLASS_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/types.h>

struct fwnode_handle;

#define HT1621_MAX_LINES	16
#define HT1621_MAX_DIGITS	64	/* in a line */
#define HT1621_MAX_ICONS	512
#define HT1621_MAX_SEGMENTS	64	/* of a digit or an icon */
#define HT1621_MAX_SPELLINGS	8	/* of an icon's unit */
#define HT1621_MAX_UNIT		16	/* characters */
#define HT1621_MAX_TEXT		4095	/* bytes in a line of text */

/* A shape is a set of strokes: the kernel's 14 segments, and two marks. */
#define HT1621_STROKE(name)	BIT(BIT_SEG14_##name)
#define HT1621_STROKE_G		(HT1621_STROKE(G1) | HT1621_STROKE(G2))
#define HT1621_STROKES_EIGHT	GENMASK(BIT_SEG14_G2, BIT_SEG14_A)
#define HT1621_STROKES_ALL	GENMASK(BIT_SEG14_M, BIT_SEG14_A)
#define HT1621_MARK_POINT	BIT(BIT_SEG14_RESERVED1)
#define HT1621_MARK_COLON	BIT(BIT_SEG14_RESERVED2)
#define HT1621_STROKES_AND_MARKS	(HT1621_STROKES_ALL | HT1621_MARK_POINT | HT1621_MARK_COLON)

/* The image's @bit, which is SEG * (number of COM pins) + COM, is lit for any of @strokes. */
struct ht1621_segment {
	u16 bit;
	u16 strokes;
};

struct ht1621_digit {
	struct ht1621_segment *segments;	/* one for each bit */
	unsigned int nr_segments;
	u16 strokes;			/* of all its segments */
	u16 own;			/* the strokes that can be lit without lighting another */
	bool seg14;			/* takes the 14-segment font */
	bool partial;			/* it cannot light each stroke of an 8 on its own */
};

/* A row of digits, from the left. */
struct ht1621_line {
	const char *label;
	const char *boot_text;
	struct ht1621_digit *digits;
	unsigned int nr_digits;
};

struct ht1621_icon {
	struct fwnode_handle *node;
	struct ht1621_segment *segments;
	unsigned int nr_segments;
	const char *spellings[HT1621_MAX_SPELLINGS];	/* of the unit that it stands for */
	unsigned int nr_spellings;
	u32 line;			/* the line whose unit it shows */
	unsigned int digits_after;	/* how many of that line's digits are to its right */
	bool bar_graph;
};

struct ht1621_glass {
	struct ht1621_line *lines;
	unsigned int nr_lines;
	struct ht1621_icon *icons;
	unsigned int nr_icons;
	unsigned int nr_bits;		/* of the image */
};

#endif
