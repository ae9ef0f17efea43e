// SPDX-License-Identifier: GPL-2.0
/* What a line has room for. */

#include <stdlib.h>
#include <string.h>

#include "private.h"

struct text_fit line_fit(const struct line *line, const char *text)
{
	return text_fit(&line->display.parsed, line->number, text, HT1621_OVERFLOW_ROUND);
}

bool fits(const struct line *line, const char *text)
{
	struct text_fit fit = line_fit(line, text);

	return !fit.steps && !fit.rounded && !fit.marks_changed && !fit.mark_takes_digit;
}

char *if_it_fits(const struct line *line, char *text)
{
	if (fits(line, text))
		return text;

	free(text);
	return NULL;
}

static const struct ht1621_line *digits_of(const struct line *line)
{
	return &line->display.parsed.glass.lines[line->number];
}

unsigned int count_digits(const struct line *line)
{
	return digits_of(line)->nr_digits;
}

/* The widest gap keeps both in their places as the value changes. With none, S21 would read 521. */
char *if_it_fits_after(const struct line *line, const char *label, char *text)
{
	char *both = NULL;
	int least_gap;

	if (!label)
		return if_it_fits(line, text);

	/* The driver takes "1 49" for a time whose colon is unlit, and would draw 149. */
	least_gap = label[strspn(label, NUMERALS)] ? 1 : 2;
	for (int gap = count_digits(line); gap >= least_gap && !both; gap--)
		both = if_it_fits(line, xasprintf("%s%*s%s", label, gap, "", text));

	free(text);
	return both;
}

bool has_14_segments(const struct line *line)
{
	return digits_of(line)->digits[count_digits(line) - 1].seg14;
}

int64_t line_scroll_ms(const struct line *line, const char *text)
{
	int digits = count_digits(line);
	char overflow[16], step_ms[16];
	struct text_fit fit;
	int steps;

	read_text(line->linedisp, "overflow", overflow, sizeof(overflow));
	fit = text_fit(&line->display.parsed, line->number, text,
		       strcmp(overflow, "scroll") ? HT1621_OVERFLOW_ROUND : HT1621_OVERFLOW_SCROLL);
	if (!fit.steps)
		return 0;

	/* Kernel timers run up to an eighth late. Even so, the text's end must come into view. */
	steps = fit.steps;
	steps += max(steps / 8 + 1 - digits, 0);

	read_text(line->linedisp, "scroll_step_ms", step_ms, sizeof(step_ms));
	return steps * strtoll(step_ms, NULL, 10);
}
