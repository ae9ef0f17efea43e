/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_READING_H
#define HT1621_READING_H

#include <linux/types.h>

/* The numerals between two thousands separators. */
#define HT1621_GROUP_NUMERALS	3

enum ht1621_value {
	HT1621_VALUE_TEXT,	/* the line is no reading */
	HT1621_VALUE_NUMBER,
	HT1621_VALUE_MISSING,	/* dashes, nan, inf or OL */
	HT1621_VALUE_TIME,
};

/*
 * A line that is a value and then a unit. Zeroed, it is empty. The members from @sign to
 * @unit are indexes into @cells. For "-012.5e3V":
 *
 *   cell:   -     0      1            2   .      5   e    3   V
 *           sign  start  significant      point      end      unit
 */
struct ht1621_reading {
	const u16 *cells;
	enum ht1621_value value;
	int sign;		/* or @start, if there is none */
	int start;		/* of the numerals and marks, or what stands for them */
	int significant;	/* the first numeral that is not 0, or else @end */
	int point;		/* the decimal mark, or else @end; during the scan, the last mark */
	int end;		/* after the last decimal, where any exponent begins */
	int unit;		/* after any exponent; from here on there is no numeral */
	int len;

	int marks;		/* how many there are; with several, some separate thousands */
	int first_mark;
	int state;		/* of the scan */
};

/* Takes the next of @cells. Going cell by cell, a line costs the same however it is split. */
void ht1621_reading_scan(struct ht1621_reading *reading, const u16 *cells);

/* Decides on the value, and fills in the rest. No cell can be added after this. */
void ht1621_reading_finish(struct ht1621_reading *reading);

bool ht1621_reading_is_overload(const struct ht1621_reading *reading);
u16 ht1621_reading_cell(const struct ht1621_reading *reading, int pos, bool keep_plus);

#endif
