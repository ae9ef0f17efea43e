// SPDX-License-Identifier: GPL-2.0
/* Chooses how to write a value, by trying its forms on the line from the best to the worst. */

#include <stdlib.h>
#include <string.h>

#include "private.h"

#define BLINKING_COLON	"\033[5m:\033[25m"

/* An allocated copy, with @with in the place of each of @marks. */
static char *swap_marks(const char *text, const char *marks, const char *with)
{
	char *result;
	size_t size;
	FILE *out = xopen_memstream(&result, &size);

	for (; *text; text++) {
		if (strchr(marks, *text))
			fputs(with, out);
		else
			fputc(*text, out);
	}
	xclose_memstream(out);

	return result;
}

char *form_plain(const struct line *line, const char *value)
{
	char dashes[HT1621_MAX_DIGITS + 1] = "";
	unsigned int count = count_digits(line);

	if (value)
		return xstrdup(value);

	/* A digit that is only a 1 cannot draw a dash. */
	memset(dashes, '-', count);
	while (count > 1 && !fits(line, dashes))
		dashes[--count] = '\0';

	return xstrdup(dashes);
}

/* Seven segments cannot draw an M, so AM and PM need icons or 14 segments. */
static char *time_with(const struct line *line, const char *value, const char *separator)
{
	char *text = swap_marks(value, ":", separator);

	if (!fits(line, text) || !(has_14_segments(line) || line_fit(line, text).unit_icons))
		text[strcspn(text, " ")] = '\0';

	return if_it_fits(line, text);
}

/*
 * Takes the first separator with which @widest fits too. A dash comes before a point,
 * with which the time would look like a date or a reading.
 */
static char *best_time(const struct line *line, const char *value, const char *widest)
{
	static const char * const separators[] = { BLINKING_COLON, "-", ".", "" };
	char *text = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(separators) && !text; i++) {
		char *wide = time_with(line, widest, separators[i]);

		if (wide)
			text = time_with(line, value, separators[i]);
		free(wide);
	}

	return text;
}

/* 9:59 takes the form that 10:00 will have, if the line has room for that. */
char *form_time(const struct line *line, const char *value)
{
	char *widest = xasprintf("%s%s", value[1] == ':' ? "1" : "", value);
	const char *shortest = value + (*value == '0');
	char *text = best_time(line, value, widest) ?: best_time(line, shortest, shortest);

	free(widest);
	if (text)
		return text;

	text = swap_marks(value, ":", "-");
	text[strcspn(text, " ")] = '\0';
	return text;
}

/* With a dash in it, 23.59 is no longer a number that the driver may round to 24. */
char *form_own_time(const struct line *line, const char *value)
{
	if (line_fit(line, value).rounded)
		return swap_marks(value, ".,", "-");

	return if_it_fits(line, swap_marks(value, ":", BLINKING_COLON)) ?: xstrdup(value);
}

char *form_date(const struct line *line, const char *value)
{
	const char *separator = has_14_segments(line) ? "/" : "-";

	return if_it_fits(line, xstrdup(value)) ?:
	       if_it_fits(line, swap_marks(value, ".", separator)) ?:
	       if_it_fits(line, swap_marks(value, ".", "")) ?:
	       swap_marks(value, ".", separator);
}
