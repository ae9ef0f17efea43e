// SPDX-License-Identifier: GPL-2.0
/* From a value's text to the number that its item's words ask for. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "spec.h"

bool needs_number(const struct item_spec *spec)
{
	return is_sensor(spec) || spec->for_icon || spec->given & NUMBER_WORDS;
}

static bool spells_fahrenheit(const char *unit)
{
	return !strcmp(unit, "°F") || !strcmp(unit, "F") || !strcmp(unit, "℉");
}

static bool spells_celsius(const char *unit)
{
	return !strcmp(unit, "°C") || !strcmp(unit, "C") || !strcmp(unit, "℃");
}

static bool needs_no_scale(const struct item_spec *spec, const struct quantity *quantity)
{
	if (quantity != temperature)
		return !strcmp(spec->unit, quantity->unit);

	return !strcmp(spec->unit, "°") || spells_fahrenheit(spec->unit) ||
	       (spells_celsius(spec->unit) && !spec->fahrenheit);
}

static const char *own_unit(const struct item_spec *spec, const struct quantity *quantity)
{
	return spec->fahrenheit ? "°F" : quantity ? quantity->unit : "";
}

bool unit_suits(const struct item_spec *spec, const struct quantity *quantity,
		struct reading *reading)
{
	if (!quantity || !spec->unit || !*spec->unit || spec->given & WORD_BIT(WORD_SCALE) ||
	    needs_no_scale(spec, quantity))
		return true;

	return no_value(reading, "it is in %s, so unit=%s needs scale=", own_unit(spec, quantity),
			spec->unit);
}

/* Each zero at the end of the scale makes a decimal needless: 0.250 A is 250 mA. */
static unsigned int needed_decimals(const struct item_spec *spec, unsigned int decimals)
{
	int64_t whole = spec->scale.decimals ? 0 : spec->scale.value;

	for (; whole && whole % 10 == 0 && decimals; whole /= 10)
		decimals--;

	return decimals;
}

/* Enough to lose nothing: 48560 times 0.001 has three. */
static unsigned int scaled_decimals(const struct item_spec *spec, unsigned int decimals)
{
	decimals = needed_decimals(spec, decimals) + spec->scale.decimals;
	decimals = max(decimals, spec->offset.decimals);
	return decimals < MAX_DECIMALS ? decimals : MAX_DECIMALS;
}

/* On is above every number, and off below. Any other text gives NAN. */
static double end_of_range(const char *value)
{
	char *copy = xstrdup(value + byte_order_mark_length(value)), *word = trim(copy);
	double end = NAN;

	if (!strcasecmp(word, "on") || !strcasecmp(word, "true"))
		end = INFINITY;
	else if (!strcasecmp(word, "off") || !strcasecmp(word, "false"))
		end = -INFINITY;

	free(copy);
	return end;
}

struct number make_number(const struct item_spec *spec, const struct quantity *quantity,
			  const char *value)
{
	struct number number = {
		.fixed_decimals = quantity || spec->given & WORD_BIT(WORD_DECIMALS),
		.unit = spec->unit ?: own_unit(spec, quantity),
		.unit_was_typed = spec->unit,
	};
	struct decimal read;

	if (!value || !parse_decimal(value, &read))
		read = (struct decimal) { .value = NAN };
	if (quantity == temperature && (spec->fahrenheit || spells_fahrenheit(number.unit)))
		read.value = read.value * 1.8 + 32;
	number.value = read.value * spec->scale.value + spec->offset.value;
	if (value && spec->for_icon && isnan(number.value))
		number.value = end_of_range(value);

	if (spec->given & WORD_BIT(WORD_DECIMALS))
		number.decimals = spec->decimals;
	else if (quantity)
		number.decimals = needed_decimals(spec, quantity->decimals);
	else
		number.decimals = scaled_decimals(spec, read.decimals);

	return number;
}
