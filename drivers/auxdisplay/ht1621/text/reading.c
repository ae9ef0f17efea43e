// SPDX-License-Identifier: GPL-2.0
/* Recognises a line that is a value and a unit, and finds its parts. */

#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"
#include "fit.h"
#include "reading.h"

/* A thousands separator and its numerals. */
#define HT1621_GROUP_CELLS	(1 + HT1621_GROUP_NUMERALS)

#define HT1621_IPV4_DOTS	3
#define HT1621_IPV4_MAX_OCTET	255

#define HT1621_NUMERALS		"0123456789"

enum {
	HT1621_SCAN_SPACES,
	HT1621_SCAN_NUMBER,
	HT1621_SCAN_E,
	HT1621_SCAN_E_SIGN,
	HT1621_SCAN_EXPONENT,
	HT1621_SCAN_UNIT,
	HT1621_SCAN_NO_NUMBER,
};

static bool ht1621_scan_marks_alike(const struct ht1621_reading *r)
{
	return ht1621_cell_char(r->cells[r->first_mark]) == ht1621_cell_char(r->cells[r->point]);
}

/* Whether the last mark can be a thousands separator, given that its group ends at @end. */
static bool ht1621_scan_separates(const struct ht1621_reading *r, int end)
{
	return end - r->point == HT1621_GROUP_CELLS && ht1621_scan_marks_alike(r) &&
	       r->significant == r->start && r->first_mark > r->start &&
	       r->first_mark - r->start < HT1621_GROUP_CELLS;
}

static int ht1621_scan_number(struct ht1621_reading *r, int pos, u16 c)
{
	if (ht1621_cell_is_point(c) && (!r->marks || ht1621_scan_separates(r, pos))) {
		if (!r->marks++)
			r->first_mark = pos;
		r->point = pos;
	} else if (!ht1621_cell_is_numeral(c)) {
		return c == 'e' || c == 'E' ? HT1621_SCAN_E : HT1621_SCAN_UNIT;
	}

	if (r->significant == pos && (c == '0' || ht1621_cell_is_point(c)))
		r->significant++;
	r->end = pos + 1;
	r->unit = pos + 1;

	return HT1621_SCAN_NUMBER;
}

/* Returns the state that follows the character @c at @pos. */
static int ht1621_scan_next(struct ht1621_reading *r, int pos, u16 c)
{
	switch (r->state) {
	case HT1621_SCAN_SPACES:
		if (c == ' ')
			return HT1621_SCAN_SPACES;

		r->sign = pos;
		r->start = pos + ht1621_cell_is_sign(c);
		r->significant = r->start;
		r->end = r->start;
		return r->start > pos ? HT1621_SCAN_NUMBER : ht1621_scan_number(r, pos, c);
	case HT1621_SCAN_NUMBER:
		return ht1621_scan_number(r, pos, c);
	case HT1621_SCAN_E:
		if (ht1621_cell_is_sign(c))
			return HT1621_SCAN_E_SIGN;
		fallthrough;
	case HT1621_SCAN_E_SIGN:
	case HT1621_SCAN_EXPONENT:
		if (!ht1621_cell_is_numeral(c))
			return HT1621_SCAN_UNIT;

		r->unit = pos + 1;
		return HT1621_SCAN_EXPONENT;
	default:
		return ht1621_cell_is_numeral(c) ? HT1621_SCAN_NO_NUMBER : r->state;
	}
}

void ht1621_reading_scan(struct ht1621_reading *r, const u16 *cells)
{
	r->cells = cells;
	r->state = ht1621_scan_next(r, r->len, ht1621_cell_char(cells[r->len]));
	r->len++;
}

/* 192.168.100.200 has the form of a number with separators, but is far more often an address. */
static bool ht1621_reading_is_address(const struct ht1621_reading *r)
{
	unsigned int octet = 0;

	if (r->marks != HT1621_IPV4_DOTS)
		return false;

	for (int pos = r->start; pos < r->end; pos++) {
		u16 c = ht1621_cell_char(r->cells[pos]);

		octet = c == '.' ? 0 : octet * 10 + c - '0';
		if (c == ',' || octet > HT1621_IPV4_MAX_OCTET)
			return false;
	}

	return true;
}

static bool ht1621_reading_number(struct ht1621_reading *r)
{
	if (r->state == HT1621_SCAN_NO_NUMBER || r->end - r->start == r->marks)
		return false;

	if (!r->marks || (r->marks > 1 && ht1621_scan_separates(r, r->end))) {
		r->point = r->end;
		return !ht1621_reading_is_address(r);
	}

	/* After separators, a decimal mark is of the other kind, and has decimals. */
	return r->marks == 1 || (!ht1621_scan_marks_alike(r) && r->point + 1 < r->end);
}

/* Clock scripts blink the colon by writing a space for it, and then nothing may move. */
static bool ht1621_reading_time(struct ht1621_reading *r, const char *text)
{
	int hours = strspn(text + r->sign, HT1621_NUMERALS), parts = 0;
	const char *end = text + r->sign + hours;
	bool spaces = false;

	for (; parts < 2 && (end[0] == ':' || end[0] == ' ') && end[1] >= '0' && end[1] <= '5' &&
	     isdigit(end[2]); parts++, end += 3)
		spaces |= end[0] == ' ';

	r->end = end - text;
	r->point = r->end;

	/* "10 20Pa" may be two numbers. So with a space for a colon, only AM or PM is a unit. */
	r->unit = spaces && !strstr(end, "am") && !strstr(end, "pm") ? r->len : r->end;

	return hours && hours <= 2 && parts && !(spaces && end[strspn(end, " apm")]);
}

static bool ht1621_reading_missing(struct ht1621_reading *r, const char *text)
{
	const char *value = text + r->start, *unit;

	if (!strncmp(value, "nan", 3) || !strncmp(value, "inf", 3) || !strncmp(value, "ol", 2)) {
		r->point = r->start + (*value == 'o' ? strlen("ol") : strlen("nan"));
		r->end = r->point;
	} else {
		/* Treat dashes as leading zeros, so that some can be dropped to make room. */
		r->start = r->sign;
		r->point = r->start + strspn(text + r->start, "-");
		r->end = r->point;
		if (ht1621_cell_is_point(text[r->point]))
			r->end += 1 + strspn(text + r->point + 1, "-");
		r->significant = r->end;
	}
	r->unit = r->end;

	/* The unit is one word, as "- go on" is a sentence. */
	unit = text + r->end + strspn(text + r->end, " ");
	unit += strcspn(unit, " ");

	return r->point > r->start && !unit[strspn(unit, " ")];
}

/* Looks for a time or a missing value. A line that is too long for any glass is neither. */
static enum ht1621_value ht1621_reading_other(struct ht1621_reading *r)
{
	char text[HT1621_MAX_STILL + 1];
	enum ht1621_value value;

	if (r->len > HT1621_MAX_STILL)
		return HT1621_VALUE_TEXT;

	for (int i = 0; i < r->len; i++) {
		u16 c = ht1621_cell_char(r->cells[i]);

		text[i] = ht1621_char_is_ascii(c) ? tolower(c) : '?';
	}
	text[r->len] = '\0';

	r->marks = 0;
	if (ht1621_reading_time(r, text))
		value = HT1621_VALUE_TIME;
	else if (ht1621_reading_missing(r, text))
		value = HT1621_VALUE_MISSING;
	else
		return HT1621_VALUE_TEXT;

	return strpbrk(text + r->end, HT1621_NUMERALS) ? HT1621_VALUE_TEXT : value;
}

void ht1621_reading_finish(struct ht1621_reading *r)
{
	r->value = ht1621_reading_number(r) ? HT1621_VALUE_NUMBER : ht1621_reading_other(r);
	if (r->value == HT1621_VALUE_TEXT)
		*r = (struct ht1621_reading) { .cells = r->cells, .len = r->len };
}

/* A meter's "0.L" is scanned as the number "0." with a unit that begins with L. */
bool ht1621_reading_is_overload(const struct ht1621_reading *r)
{
	u16 next = r->start + 2 < r->len ? ht1621_cell_char(r->cells[r->start + 2]) : 0;

	return (next == 'L' || next == 'l') && r->point == r->start + 1 && r->end > r->point &&
	       ht1621_cell_char(r->cells[r->start]) == '0';
}

/* Returns the cell at @pos as it is shown. A thousands separator is 0, as is all past the end. */
u16 ht1621_reading_cell(const struct ht1621_reading *r, int pos, bool keep_plus)
{
	u16 cell = pos < r->len ? r->cells[pos] : 0;

	if (ht1621_cell_char(cell) == '+' && pos < r->unit && !keep_plus)
		return 0;
	if (ht1621_cell_char(cell) == ' ' && pos > r->start && pos < r->end)
		return HT1621_CHAR_UNLIT_COLON;

	return ht1621_cell_is_point(cell) && pos < r->point ? 0 : cell;
}
