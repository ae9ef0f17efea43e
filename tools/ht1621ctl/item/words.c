// SPDX-License-Identifier: GPL-2.0
/* The words that may follow an item, such as every=60. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "spec.h"

#define MIN_SECONDS	0.1
#define MAX_SECONDS	(31 * 86400)
#define MAX_TEXT_BYTES	100
#define LINE_WORDS	(WORD_BIT(WORD_DECIMALS) | WORD_BIT(WORD_UNIT) | WORD_BIT(WORD_LABEL))

static const struct {
	const char *name;
	const char *argument;	/* what its value is called */
	const char *help;
} words[NR_WORDS] = {
	[WORD_EVERY] = { "every=", "SECONDS", "read or run it no more often than this" },
	[WORD_EXPIRE] = { "expire=", "SECONDS", "keep its last good value for this long" },
	[WORD_SCALE] = { "scale=", "FACTOR", "multiply the number" },
	[WORD_OFFSET] = { "offset=", "N", "then add to it" },
	[WORD_DECIMALS] = { "decimals=", "N", "give it that many, if they fit" },
	[WORD_UNIT] = { "unit=", "TEXT", "put that after it, if it fits" },
	[WORD_LABEL] = { "label=", "TEXT", "show that before the value" },
	[WORD_RANGE] = { "range=", "LOW:HIGH", "for --icon: the numbers for unlit and fully lit" },
};

void words_help(FILE *out)
{
	fputs("Words after an item:\n", out);
	for (int i = 0; i < NR_WORDS; i++)
		fprintf(out, "  %s%-*s %s\n", words[i].name, 18 - (int)strlen(words[i].name),
			words[i].argument, words[i].help);
}

int find_word(const char *text)
{
	size_t length = strcspn(text, "=");

	for (int i = 0; i < NR_WORDS; i++) {
		if (strlen(words[i].name) == length + 1 && !strncmp(words[i].name, text, length))
			return i;
	}

	return -1;
}

void words_offer(struct suggestion *suggestion)
{
	for (int i = 0; i < NR_WORDS; i++)
		suggestion_offer(suggestion, words[i].name);
}

int64_t parse_seconds(const char *name, const char *text, int most, const char *place)
{
	struct decimal seconds;

	if (!parse_decimal(text, &seconds) || seconds.value < MIN_SECONDS || seconds.value > most)
		errx(EXIT_USAGE, "%s%s takes seconds from %g to %d, not '%s'", place, name,
		     MIN_SECONDS, most, printable(text));

	return seconds.value * SECOND_MS + 0.5;
}

static __noreturn void refuse_value(const char *name, const char *wanted, const char *text,
				    const char *place)
{
	errx(EXIT_USAGE, "%s%s takes %s, not '%s'", place, name, wanted, printable(text));
}

static const char *check_text(const char *name, const char *text, const char *place)
{
	if (strlen(text) > MAX_TEXT_BYTES)
		errx(EXIT_USAGE, "%s%s takes at most %d bytes", place, name, MAX_TEXT_BYTES);
	if (strpbrk(text, "\r\n") || text_refusal(text))
		refuse_value(name, "one line of UTF-8", text, place);

	return text;
}

static bool parse_range(const char *text, struct item_spec *spec)
{
	const char *colon = strchrnul(text, ':');
	char *first = xstrndup(text, colon - text);
	struct decimal low = { 0 }, high = { 0 };
	bool good = *colon && parse_decimal(first, &low) && parse_decimal(colon + 1, &high);

	free(first);
	spec->low = low.value;
	spec->high = high.value;
	return good && low.value != high.value;
}

static void set_word(struct item_spec *spec, enum word word, const char *text, const char *place)
{
	const char *name = words[word].name;

	switch (word) {
	case WORD_EVERY:
		spec->every = parse_seconds(name, text, MAX_SECONDS, place);
		break;
	case WORD_EXPIRE:
		spec->expire = parse_seconds(name, text, MAX_SECONDS, place);
		break;
	case WORD_SCALE:
		if (!parse_decimal(text, &spec->scale) || !spec->scale.value)
			refuse_value(name, "a number other than 0, such as 0.001", text, place);
		break;
	case WORD_OFFSET:
		if (!parse_decimal(text, &spec->offset))
			refuse_value(name, "a number, such as -0.5", text, place);
		break;
	case WORD_DECIMALS:
		spec->decimals = parse_number(text, MAX_DECIMALS);
		if (spec->decimals < 0)
			refuse_value(name, "a number from 0 to 9", text, place);
		break;
	case WORD_UNIT:
		spec->unit = check_text(name, text, place);
		break;
	case WORD_LABEL:
		if (!*text)
			refuse_value(name, "a text, such as In", text, place);
		spec->label = check_text(name, text, place);
		break;
	case WORD_RANGE:
		if (!parse_range(text, spec))
			refuse_value(name, "two different numbers, such as 3.3:4.2", text, place);
		break;
	case NR_WORDS:
		break;
	}
}

static __noreturn void refuse_word(const struct item_spec *spec, enum word word, unsigned int taken,
				   const char *place)
{
	char *list;
	size_t size;
	FILE *out = xopen_memstream(&list, &size);

	for (int i = 0; i < NR_WORDS; i++) {
		if (taken & WORD_BIT(i))
			fprintf(out, " %s", words[i].name);
	}
	xclose_memstream(out);

	errx(EXIT_USAGE, "%s%s makes no sense for %s on %s, which takes only%s", place,
	     words[word].name, spec->word, spec->for_icon ? "an icon" : "a line", list);
}

void spec_add_word(struct item_spec *spec, const char *text, const char *place)
{
	enum word word = find_word(text);
	const char *name = words[word].name;
	char *copy = xstrdup(text), *value = copy + strlen(name), *start;

	if (!spec)
		errx(EXIT_USAGE, "%s%s belongs after an item", place, name);
	if (!strchr(text, '='))
		errx(EXIT_USAGE, "%s%s needs a value: %s%s", place, text, name,
		     words[word].argument);
	if (spec->given & WORD_BIT(word))
		errx(EXIT_USAGE, "%s%s is given twice for %s", place, name, spec->word);

	/* The stored file would not keep blanks round the value. */
	start = trim(value);
	memmove(value, start, strlen(start) + 1);
	set_word(spec, word, value, place);
	spec->given |= WORD_BIT(word);
	spec->words[spec->nr_words++] = copy;
}

static void check_places(const struct item_spec *spec, const char *place)
{
	unsigned int taken = spec->kind->words;

	if (spec->for_icon && !(taken & NUMBER_WORDS))
		errx(EXIT_USAGE, "%san icon needs a number, and %s gives none", place, spec->word);
	if (spec->for_icon)
		taken = (taken & ~LINE_WORDS) | WORD_BIT(WORD_RANGE);

	for (int i = 0; i < NR_WORDS; i++) {
		if (spec->given & ~taken & WORD_BIT(i))
			refuse_word(spec, i, taken, place);
	}
}

void spec_check(const struct item_spec *spec, const char *place)
{
	struct reading why;

	check_places(spec, place);
	if (!unit_suits(spec, spec->quantity, &why))
		errx(EXIT_USAGE, "%s%s: %s", place, spec->word, printable(why.text));
	if (spec->expire && spec->expire <= spec->every)
		errx(EXIT_USAGE, "%s%s: expire= must be longer than every=, or it shows dashes",
		     place, spec->word);
}

void spec_free(struct item_spec *spec)
{
	for (size_t i = 0; i < spec->nr_words; i++)
		free(spec->words[i]);
	free(spec->word);
}
