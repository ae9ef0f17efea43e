// SPDX-License-Identifier: GPL-2.0
/* The kinds of item, and the word that names one. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "spec.h"

#define CLOCK_WORDS	WORD_BIT(WORD_LABEL)
#define TEXT_WORDS	(WORD_BIT(WORD_LABEL) | NUMBER_WORDS)
#define AGE_WORDS	(WORD_BIT(WORD_LABEL) | WORD_BIT(WORD_EVERY) | WORD_BIT(WORD_EXPIRE))
#define ALL_WORDS	(AGE_WORDS | NUMBER_WORDS)
#define STREAM_WORDS	(ALL_WORDS & ~WORD_BIT(WORD_EVERY))

static const struct item_kind kinds[] = {
	{ "time", NULL, SOURCE_AT_HAND, CLOCK_WORDS, read_time, FORM_TIME },
	{ "time12", NULL, SOURCE_AT_HAND, CLOCK_WORDS, read_time12, FORM_TIME },
	{ "time=", "FORMAT", SOURCE_AT_HAND, TEXT_WORDS, read_time, FORM_OWN_TIME },
	{ "date", NULL, SOURCE_AT_HAND, CLOCK_WORDS, read_date, FORM_DATE },
	{ "temp", NULL, SOURCE_FILE, ALL_WORDS, read_temperature, FORM_SENSOR },
	{ "temp=", "FILE", SOURCE_FILE, ALL_WORDS, read_temperature, FORM_SENSOR },
	{ "tempf", NULL, SOURCE_FILE, ALL_WORDS, read_temperature, FORM_SENSOR },
	{ "tempf=", "FILE", SOURCE_FILE, ALL_WORDS, read_temperature, FORM_SENSOR },
	{ "sensor=", "DEVICE/QUANTITY", SOURCE_SENSOR, ALL_WORDS, read_sensor, FORM_SENSOR },
	{ "ip", NULL, SOURCE_AT_HAND, AGE_WORDS, read_address, FORM_PLAIN },
	{ "ip=", "INTERFACE", SOURCE_AT_HAND, AGE_WORDS, read_address, FORM_PLAIN },
	{ "load", NULL, SOURCE_AT_HAND, ALL_WORDS, read_load, FORM_PLAIN },
	{ "file=", "PATH", SOURCE_FILE, ALL_WORDS, read_first_line, FORM_PLAIN },
	{ "run=", "COMMAND", SOURCE_COMMAND, ALL_WORDS, run_shell_command, FORM_PLAIN },
	{ "follow=", "COMMAND", SOURCE_STREAM, STREAM_WORDS, run_shell_command, FORM_PLAIN },
	{ "text=", "TEXT", SOURCE_AT_HAND, TEXT_WORDS, read_argument, FORM_PLAIN },
};

void items_help(FILE *out)
{
	fputs("Items:\n"
	      "  time, time12       the local time; time=FORMAT takes strftime's format\n"
	      "  date               the day and the month\n"
	      "  temp, tempf        the CPU's temperature; temp=FILE reads millidegrees\n"
	      "  sensor=NAME        a sensor, as ht1621ctl sensors lists it\n"
	      "  ip, ip=INTERFACE   the IPv4 address\n"
	      "  load               the load average\n"
	      "  file=PATH          the first line of a file\n"
	      "  run=COMMAND        the first line that a shell command prints\n"
	      "  follow=COMMAND     the latest line from a command that keeps running\n"
	      "  text=TEXT          that text\n\n", out);
	words_help(out);
}

static const struct item_kind *find_kind(const char *name, bool with_argument)
{
	for (const struct item_kind *kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		if (starts_with(kind->name, name) &&
		    !strcmp(kind->name + strlen(name), with_argument ? "=" : ""))
			return kind;
	}

	return NULL;
}

static void refuse_kind(const char *name, bool with_argument, const char *place)
{
	const struct item_kind *other = find_kind(name, !with_argument);
	struct suggestion suggestion = { .typed = with_argument ? xasprintf("%s=", name) : name };

	if (other && with_argument)
		errx(EXIT_USAGE, "%s%s takes no value", place, name);
	if (other)
		errx(EXIT_USAGE, "%s%s needs a value: %s%s", place, name, other->name,
		     other->argument);

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		suggestion_offer(&suggestion, kinds[i].name);
	words_offer(&suggestion);
	if (suggestion.best)
		errx(EXIT_USAGE, "%sthere is no item '%s': did you mean %s?", place,
		     printable(name), suggestion.best);

	errx(EXIT_USAGE, "%sthere is no item '%s'; ht1621ctl show --help lists them", place,
	     printable(name));
}

void spec_parse(struct item_spec *spec, const char *word, const char *place)
{
	const char *equals = strchr(word, '=');
	char *name = xstrndup(word, strcspn(word, "="));
	const struct item_kind *kind = find_kind(name, equals);

	if (!kind)
		refuse_kind(name, equals, place);
	if (equals && !equals[1] && kind->read != read_argument)
		errx(EXIT_USAGE, "%s%s needs a value: %s%s", place, word, word, kind->argument);
	if (equals && !is_command(kind->source) && strlen(equals + 1) > HT1621_MAX_TEXT)
		errx(EXIT_USAGE, "%s%s takes at most %d bytes", place, kind->name, HT1621_MAX_TEXT);
	if (strpbrk(word, "\r\n"))
		errx(EXIT_USAGE, "%s%s cannot hold a line break", place, kind->name);

	spec->word = xstrdup(word);
	if (kind->source == SOURCE_SENSOR)
		trim_end(spec->word);
	spec->kind = kind;
	spec->argument = equals ? spec->word + strlen(kind->name) : NULL;
	spec->quantity = kind->read == read_temperature ? temperature : NULL;
	spec->fahrenheit = !strcmp(name, "tempf");
	free(name);
}
