// SPDX-License-Identifier: GPL-2.0
/* Chooses how to write a number: it gives up its unit first, and then its decimals. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

#define DEGREE	"°"

/* Dashes stand for a number that is missing. Allocated. */
static char *numerals(const struct number *number, int decimals)
{
	if (!isnan(number->value))
		return decimal_text(number->value, decimals);

	return xasprintf("--%s%.*s", decimals ? "." : "", decimals, "---------");
}

/* Without a space, 250g would read 2509. Allocated. */
static char *add_unit(const struct line *line, const char *text, const char *unit)
{
	bool needs_space = *unit && (strchr(NUMERALS ".,:", *unit) ||
				     (!has_14_segments(line) && looks_like_numeral(*unit)));

	return xasprintf("%s%s%s", text, needs_space ? " " : "", unit);
}

/* Seven segments turn the other units of sensors into something else: % or W, for example. */
static const char *legible_unit(const struct line *line, const struct number *number, bool icons)
{
	const char *unit = number->unit;
	char *sample = xasprintf("0%s", unit);
	bool legible = number->unit_was_typed || has_14_segments(line) ||
		       starts_with(unit, DEGREE) || !strcmp(unit, "V") || !strcmp(unit, "A") ||
		       !strcmp(unit, "hPa") || (icons && line_fit(line, sample).unit_icons);

	free(sample);
	return legible ? unit : "";
}

/* Beside tenths, a lone degree icon is before the last digit, and so is for tenths alone. */
static bool has_ring_for_tenths(const struct line *line)
{
	return fits(line, "20.0" DEGREE) && line_fit(line, "20.0" DEGREE).unit_icons;
}

/* With the unit, its degree sign or neither: the first that fits, allocated. Or NULL. */
static char *with_decimals(const struct line *line, const struct number *number, int decimals,
			   const char *label)
{
	bool is_degrees = starts_with(number->unit, DEGREE);
	char *bare = numerals(number, decimals), *text = NULL;

	if (!is_degrees || decimals || isnan(number->value) || !has_ring_for_tenths(line)) {
		text = if_it_fits_after(line, label, add_unit(line, bare, number->unit));
		if (!text && is_degrees)
			text = if_it_fits_after(line, label, add_unit(line, bare, DEGREE));
	}
	text = text ?: if_it_fits_after(line, label, xstrdup(bare));

	free(bare);
	return text;
}

/* With as many as fit, which are left in @decimals. NULL if even the whole number is too long. */
static char *with_most_decimals(const struct line *line, const struct number *number, int *decimals)
{
	for (*decimals = number->decimals; *decimals >= 0; --*decimals) {
		char *text = with_decimals(line, number, *decimals, NULL);

		if (text)
			return text;
	}

	return NULL;
}

/* The driver rounds, or turns 12000W into 12.0 kW. Returns NULL if it would scroll. */
static char *for_the_driver(const struct line *line, const struct number *number)
{
	char *bare = numerals(number, number->decimals), *text = add_unit(line, bare, number->unit);
	struct text_fit fit = line_fit(line, text);

	free(bare);
	if (!fit.steps && !fit.refused && !fit.mark_takes_digit)
		return text;

	free(text);
	return NULL;
}

char *form_number(const struct line *line, struct number *number, const char *label)
{
	bool is_missing = isnan(number->value);
	char *text = NULL;
	int decimals;

	/* After a label, the driver looks for no unit. */
	number->unit = legible_unit(line, number, !label);

	if (label) {
		free(with_most_decimals(line, number, &decimals));
		return decimals < 0 ? NULL : with_decimals(line, number, decimals, label);
	}

	if (!is_missing && !number->fixed_decimals)
		text = for_the_driver(line, number);
	text = text ?: with_most_decimals(line, number, &decimals);
	if (is_missing)
		return text ?: form_plain(line, NULL);

	return text ?: for_the_driver(line, number) ?: numerals(number, 0);
}
