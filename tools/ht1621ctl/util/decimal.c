// SPDX-License-Identifier: GPL-2.0
/* Numbers with a fraction, from text and back. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

#define MAX_MAGNITUDE	1e15	/* up to which a double holds every whole number */
/* In units of the last place. Without it 48.65, which is stored as 48.6499..., would round down. */
#define NUDGE		0.000001

static bool is_whole_text_a_number(const char *text, double *value)
{
	char *end;

	*value = strtod(text, &end);
	return end > text && !text[strspn(text, NUMERALS "+-.eE")] && !*end &&
	       fabs(*value) < MAX_MAGNITUDE;
}

static unsigned int count_decimals(const char *number)
{
	const char *point = strchr(number, '.'), *exponent = strpbrk(number, "eE");
	double count = point ? strspn(point + 1, NUMERALS) : 0;

	count -= exponent ? atof(exponent + 1) : 0;
	return count < 0 ? 0 : count > MAX_DECIMALS ? MAX_DECIMALS : count;
}

bool parse_decimal(const char *text, struct decimal *number)
{
	char *copy = xstrdup(text + byte_order_mark_length(text)), *start = trim(copy);
	char *comma = strchr(start, ',');
	bool good;

	/* 1,234 may be a thousand times 1.234, so it stays no number. */
	if (comma && (strspn(comma + 1, NUMERALS) != 3 || !atoi(start)))
		*comma = '.';

	good = is_whole_text_a_number(start, &number->value);
	number->decimals = count_decimals(start);
	free(copy);

	return good;
}

char *decimal_text(double value, unsigned int decimals)
{
	double nudge = NUDGE;
	char *text;

	for (unsigned int i = 0; i < decimals; i++)
		nudge /= 10;

	text = xasprintf("%.*f", decimals, value < 0 ? value - nudge : value + nudge);
	if (*text == '-' && !text[strspn(text, "-0.")])
		memmove(text, text + 1, strlen(text));

	return text;
}
