// SPDX-License-Identifier: GPL-2.0
/* From a value's text to the number that its item's words ask for. */

#include <math.h>

#include "private.h"

bool needs_number(const struct item_spec *spec)
{
	return spec->given & NUMBER_WORDS;
}

/* Enough to lose nothing: 48560 times 0.001 has three, and 0.55 times 100 has none. */
static unsigned int scaled_decimals(const struct item_spec *spec, unsigned int decimals)
{
	decimals += spec->scale.decimals;
	for (double scale = fabs(spec->scale.value); scale >= 10 && decimals; scale /= 10)
		decimals--;

	decimals = max(decimals, spec->offset.decimals);
	return decimals < MAX_DECIMALS ? decimals : MAX_DECIMALS;
}

struct number make_number(const struct item_spec *spec, const char *value)
{
	struct number number = { .unit = spec->unit ?: "" };
	struct decimal read;

	if (!value || !parse_decimal(value, &read))
		read = (struct decimal) { .value = NAN };

	number.value = read.value * spec->scale.value + spec->offset.value;
	number.fixed_decimals = spec->given & WORD_BIT(WORD_DECIMALS);
	number.decimals = number.fixed_decimals ? (unsigned int)spec->decimals :
						  scaled_decimals(spec, read.decimals);
	return number;
}
