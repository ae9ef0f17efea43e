// SPDX-License-Identifier: GPL-2.0
/* Builds the forms of a reading. Numbers are rounded as text, so they can have any length. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "fit.h"
#include "font.h"
#include "format.h"
#include "reading.h"

/* A reading's number. Its numerals are counted by their power of ten. */
struct ht1621_number {
	struct ht1621_caps *caps;
	const struct ht1621_reading *reading;
	int shift;		/* by how many places the decimal mark has moved to the left */
	int integers;		/* how many of the written numerals are before the mark */
	int decimals;		/* how many places are after the mark */
	int magnitude;		/* the numerals of this power and above are all 0 */
};

static void ht1621_format_copy(const struct ht1621_caps *caps, const struct ht1621_reading *reading,
			       int from, int to, struct ht1621_form *form)
{
	for (; from < to && !ht1621_form_overflows(form); from++)
		ht1621_form_add(form, ht1621_reading_cell(reading, from, caps->has_plus));
}

/* Adds the decimal mark. It needs a digit before it, which is an unlit one if there is no other. */
static void ht1621_format_point(struct ht1621_form *form, u16 point)
{
	if (!form->len)
		ht1621_form_add(form, ' ');

	form->point = form->len;
	ht1621_form_add(form, point);
}

/* On seven segments "250g" would read 2509. */
bool ht1621_format_needs_spacer(struct ht1621_caps *caps, u16 cell)
{
	return caps->has_seg7 && ht1621_font_like_numeral(&caps->font, cell);
}

/* Adds the exponent and the unit. */
static void ht1621_format_suffix(struct ht1621_caps *caps, const struct ht1621_reading *reading,
				 bool spaces, struct ht1621_form *form)
{
	unsigned int first;

	ht1621_format_copy(caps, reading, reading->end, reading->unit, form);
	first = form->len;

	for (int pos = reading->unit; pos < reading->len && !ht1621_form_overflows(form); pos++) {
		u16 cell = reading->cells[pos];

		if (!spaces && ht1621_cell_char(cell) == ' ')
			continue;
		if (form->len == first && ht1621_format_needs_spacer(caps, cell))
			ht1621_form_add(form, ' ');
		ht1621_form_add(form, cell);
	}
}

u64 ht1621_format_written(struct ht1621_caps *caps, const struct ht1621_reading *reading,
			  bool real_point, struct ht1621_form *form)
{
	int pos = reading->point;

	ht1621_form_clear(form);
	ht1621_format_copy(caps, reading, 0, pos, form);

	if (real_point && pos < reading->end) {
		/* A point after a sign is easy to miss, so "-.5" gets a 0. */
		if (pos == reading->start && reading->sign < pos &&
		    ht1621_reading_cell(reading, reading->sign, caps->has_plus))
			ht1621_form_add(form, ht1621_cell_with('0', reading->cells[pos]));
		ht1621_format_point(form, reading->cells[pos++]);
	}

	ht1621_format_copy(caps, reading, pos, reading->end, form);
	ht1621_format_suffix(caps, reading, true, form);

	return ht1621_fit_find(caps, form);
}

/* Returns the cell of the numeral that stands for 10^@power. */
static u16 ht1621_number_numeral(const struct ht1621_number *number, int power)
{
	const struct ht1621_reading *reading = number->reading;
	int before = power + number->shift;

	if (power >= number->integers)
		return ht1621_cell_with('0', reading->cells[reading->start]);
	if (before < 0)
		return reading->cells[reading->point - before];

	/* Step over the thousands separators. */
	if (reading->marks > 1)
		before += before / HT1621_GROUP_NUMERALS;

	return reading->cells[reading->point - 1 - before];
}

/*
 * Returns the power whose numeral goes up by one in rounding to @decimals. All below it
 * become 0. If the number rounds down, returns a power that is too low to be shown.
 */
static int ht1621_number_carry(const struct ht1621_number *number, int decimals)
{
	int power = -decimals - 1;

	if (decimals < number->decimals &&
	    ht1621_cell_char(ht1621_number_numeral(number, power)) >= '5') {
		do
			power++;
		while (ht1621_cell_char(ht1621_number_numeral(number, power)) == '9');
	}

	return power;
}

/* Builds the form with this many numerals before and after the mark, and returns where it fits. */
static u64 ht1621_number_try(const struct ht1621_number *number, int integers, int decimals,
			     struct ht1621_form *form)
{
	const struct ht1621_reading *reading = number->reading;
	struct ht1621_caps *caps = number->caps;
	int room = (int)caps->line->nr_digits - max(integers, 1);
	u16 point = reading->cells[min(reading->point, reading->end - 1)];
	int carry;

	/* Most forms are ruled out without being built, which keeps the search for one linear. */
	if (decimals > room || (decimals && !(caps->point & GENMASK_ULL(room, decimals))))
		return 0;

	if (!integers && !decimals)
		integers = 1;
	carry = ht1621_number_carry(number, decimals);
	ht1621_form_clear(form);

	/* What is rounded to zero has no sign. */
	if (decimals == number->decimals || max(number->magnitude, carry + 1) > -decimals)
		ht1621_format_copy(caps, reading, reading->sign, reading->start, form);

	for (int power = max(integers - 1, carry); power >= -decimals; power--) {
		u16 cell = ht1621_number_numeral(number, power);

		if (power == -1)
			ht1621_format_point(form, ht1621_cell_with('.', point));
		ht1621_form_add(form, power < carry ? ht1621_cell_with('0', cell) :
						      cell + (power == carry));
	}
	ht1621_format_suffix(caps, reading, false, form);

	return ht1621_fit_find(caps, form);
}

u64 ht1621_format_rounded(struct ht1621_caps *caps, const struct ht1621_reading *reading,
			  int shift, struct ht1621_form *form)
{
	int separators = reading->marks > 1 ? reading->marks - (reading->point < reading->end) : 0;
	int digits = caps->line->nr_digits;
	const struct ht1621_number number = {
		.caps = caps,
		.reading = reading,
		.shift = shift,
		.integers = reading->point - reading->start - separators - shift,
		.decimals = max(reading->end - reading->point - 1, 0) + shift,
		.magnitude = reading->point - reading->significant - separators - shift +
			     (reading->significant > reading->point),
	};
	int fewest = max(number.magnitude, reading->point > reading->start ? 1 : 0);
	int decimals = min(number.decimals, digits);
	int integers;
	u64 starts;

	while (!ht1621_number_try(&number, fewest, decimals, form)) {
		if (!decimals--)
			return 0;
	}

	/* With the decimals fixed, put back as many leading zeros as fit. "-.5" gains one. */
	integers = min(max(number.integers, ht1621_cell_is_sign(form->cells[0]) ? 1 : 0), digits);
	while (!(starts = ht1621_number_try(&number, max(integers, fewest), decimals, form)))
		integers--;

	return starts;
}

u64 ht1621_format_time(struct ht1621_caps *caps, const struct ht1621_reading *reading,
		       bool points, struct ht1621_form *form)
{
	ht1621_form_clear(form);

	for (int pos = 0; pos < reading->end; pos++) {
		u16 cell = ht1621_reading_cell(reading, pos, true);

		/* "10 20 30" may be three numbers. */
		if (cell == HT1621_CHAR_UNLIT_COLON)
			return 0;
		if (ht1621_cell_is_colon(cell))
			cell = points ? ht1621_cell_with('.', cell) : 0;
		ht1621_form_add(form, cell);
	}
	ht1621_format_suffix(caps, reading, true, form);

	return ht1621_fit_search(caps, form, points);
}
