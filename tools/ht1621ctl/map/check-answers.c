// SPDX-License-Identifier: GPL-2.0
/* Notices answers that are probably slips. */

#include <string.h>

#include "map.h"

/* A key that was pressed twice gives a number above this. */
#define USUAL_NUMBER	10
/* How far beyond the highest so far a number may be, and raise no doubt. */
#define USUAL_LEAP	3

static size_t count_at(const struct segments *segments, unsigned int crossing)
{
	size_t count = 0;

	for (const struct segment *s = segments->all; s != segments_end(segments); s++)
		count += s->crossing == crossing;

	return count;
}

/* An icon or a colon may have many parts, and a corner repeats the strokes that share it. */
static bool repeats(const struct segments *segments, const struct segment *a,
		    const struct segment *b)
{
	if (a->crossing == b->crossing || !segment_equals(a, b))
		return false;
	if (a->kind == KIND_ICON || (a->kind == KIND_DIGIT && !strcmp(a->name, "colon")))
		return false;

	return a->kind == KIND_BAR ||
	       (count_at(segments, a->crossing) == 1 && count_at(segments, b->crossing) == 1);
}

static bool query_clash(const struct answers *answers, const struct segments *segments,
			const struct segment *new, FILE *out)
{
	for (const struct segment *old = segments->all; old != segments_end(segments); old++) {
		if (repeats(segments, old, new) ||
		    (segment_is_icon(old) && segment_is_icon(new) && old->kind != new->kind &&
		     !strcmp(old->name, new->name))) {
			fprintf(out, "%s is %s already.\n",
				answers_pins(answers, old->crossing).text,
				segment_phrase(old).text);
			return true;
		}
	}

	return false;
}

static bool is_leap(unsigned int number, unsigned int highest)
{
	return number > USUAL_NUMBER && number > highest + USUAL_LEAP;
}

static bool query_number(const struct segments *segments, const struct segment *new, FILE *out)
{
	unsigned int lines = 0, places = 0;

	for (const struct segment *old = segments->all; old != segments_end(segments); old++) {
		if (old->crossing == new->crossing || old->kind != new->kind)
			continue;
		lines = max(lines, old->line + 1);
		if (old->line == new->line &&
		    (!segment_is_icon(new) || !strcmp(old->name, new->name)))
			places = max(places, old->place + 1);
	}

	if (is_leap(new->line + 1, lines))
		fprintf(out, "%s needs a glass with %u lines.\n", segment_phrase(new).text,
			new->line + 1);
	else if (is_leap(new->place + 1, places))
		fprintf(out, "%s needs %s.\n", segment_phrase(new).text,
			segment_is_icon(new) ? "a bar with that many steps" :
					   "a line with that many digits");
	else
		return false;

	return true;
}

/* A digit with a whole g is doubted even where its neighbours have 14 segments. */
static bool query_seg14(const struct segments *segments, const struct segment *new, FILE *out)
{
	bool elsewhere = false, has_g = false;

	if (!segment_is_seg14(new))
		return false;

	for (const struct segment *old = segments->all; old != segments_end(segments); old++) {
		bool same_digit = old->kind == KIND_DIGIT && old->place == new->place;

		if (old->crossing == new->crossing || old->line != new->line)
			continue;
		if (same_digit && segment_is_seg14(old))
			return false;
		elsewhere |= segment_is_seg14(old);
		has_g |= same_digit && !strcmp(old->name, "g");
	}

	if (elsewhere && !has_g)
		return false;

	fprintf(out, "%s needs a digit of 14 or 16 segments; one of 7 has only a to g.\n",
		segment_phrase(new).text);
	return true;
}

/* "icon bell line 1 2a" names an icon bell-line-1, and a segment in line 0. */
static bool query_name(const struct segments *segments, const struct segment *new, FILE *out)
{
	const struct segment *next = new + 1;

	if (!strstr(new->name, "-line") || next == segments_end(segments) ||
	    next->crossing != new->crossing || segment_is_icon(next) || next->line)
		return false;

	fprintf(out, "Without a comma before it, line is part of the name %s.\n", new->name);
	return true;
}

bool query_answer(const struct answers *answers, unsigned int crossing, const char *text,
		  FILE *out)
{
	struct segments segments = { 0 };
	bool queried = false;

	for (unsigned int i = 0; i < answers->count; i++)
		parse_answer(i == crossing ? text : answers->text[i] ?: "", i, &segments);

	for (const struct segment *new = segments.all; new != segments_end(&segments); new++) {
		if (new->crossing == crossing && !queried)
			queried = query_clash(answers, &segments, new, out) ||
				  query_number(&segments, new, out) ||
				  query_seg14(&segments, new, out) ||
				  query_name(&segments, new, out);
	}
	segments_free(&segments);

	return queried;
}

/* A missing or repeated stroke gets only a note, as real glasses have both. */
static void remark_on_digit(const struct answers *answers, const struct segments *digit, FILE *out)
{
	unsigned int strokes = 0;
	char missing[8] = "";

	for (const struct segment *s = digit->all; s != segments_end(digit); s++)
		strokes |= segment_strokes(s);
	for (char name[] = "a"; *name <= 'g'; ++*name) {
		if (!(strokes & ht1621_segment_find(name)->strokes))
			strcat(missing, name);
	}
	if (*missing)
		fprintf(out, "Note: digit %u of line %u lacks %s.\n", digit->all->place + 1,
			digit->all->line, missing);

	for (const struct segment *s = digit->all + 1; s != segments_end(digit); s++) {
		if (repeats(digit, s - 1, s))
			fprintf(out, "Note: %s and %s are both %s.\n",
				answers_pins(answers, s[-1].crossing).text,
				answers_pins(answers, s->crossing).text, segment_phrase(s).text);
	}
}

static bool follows_on(const struct answers *answers, const struct segment *segment,
		       const struct segment *previous, FILE *out)
{
	bool same_line = previous && previous->line == segment->line;
	unsigned int line = !previous ? 0 : previous->line + !same_line;
	unsigned int place = same_line && previous->kind == KIND_DIGIT ? previous->place + 1 : 0;

	if (segment->line == line && segment->place == place)
		return true;

	fprintf(out, "Digit %u of line %u has no segments, but %s is %s.\n", place + 1, line,
		answers_pins(answers, segment->crossing).text, segment_phrase(segment).text);
	return false;
}

static bool is_valid_icon(const struct answers *answers, const struct segments *icon, FILE *out)
{
	for (const struct segment *s = icon->all; s != segments_end(icon); s++) {
		const char *trouble = NULL;

		if (s->kind != icon->all->kind)
			trouble = "is both an icon and a bar";
		else if (s->kind == KIND_BAR && s->place != (size_t)(s - icon->all))
			trouble = "needs each step once";

		if (trouble) {
			fprintf(out, "\"%s\" %s: see %s.\n", s->name, trouble,
				answers_pins(answers, s->crossing).text);
			return false;
		}
	}

	return true;
}

bool check_answers(const struct answers *answers, FILE *out)
{
	struct segments segments = answers_segments(answers), part = { 0 };
	const struct segment *previous = NULL;
	bool valid = segments.count;

	if (!valid)
		fputs("No segment has been named. If none lit up, check the wiring.\n", out);

	for (; segments_next_part(&segments, &part); previous = part.all) {
		if (segment_is_icon(part.all))
			valid &= is_valid_icon(answers, &part, out);
		else
			valid &= follows_on(answers, part.all, previous, out);

		if (part.all->kind == KIND_DIGIT)
			remark_on_digit(answers, &part, out);
	}
	segments_free(&segments);

	return valid;
}
