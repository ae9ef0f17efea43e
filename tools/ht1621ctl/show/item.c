// SPDX-License-Identifier: GPL-2.0
/* The kinds of item, and the value that each item has at the moment. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

static const struct item_kind kinds[] = {
	{ "time", NULL, SOURCE_AT_HAND, read_time, form_time },
	{ "time12", NULL, SOURCE_AT_HAND, read_time12, form_time },
	{ "time=", "FORMAT", SOURCE_AT_HAND, read_time, form_own_time },
	{ "date", NULL, SOURCE_AT_HAND, read_date, form_date },
	{ "temp", NULL, SOURCE_FILE, read_temperature, form_celsius },
	{ "temp=", "FILE", SOURCE_FILE, read_temperature, form_celsius },
	{ "tempf", NULL, SOURCE_FILE, read_temperature, form_fahrenheit },
	{ "tempf=", "FILE", SOURCE_FILE, read_temperature, form_fahrenheit },
	{ "ip", NULL, SOURCE_AT_HAND, read_address, form_plain },
	{ "ip=", "INTERFACE", SOURCE_AT_HAND, read_address, form_plain },
	{ "load", NULL, SOURCE_AT_HAND, read_load, form_plain },
	{ "file=", "PATH", SOURCE_FILE, read_first_line, form_plain },
	{ "run=", "COMMAND", SOURCE_COMMAND, run_shell_command, form_plain },
	{ "text=", "TEXT", SOURCE_AT_HAND, read_argument, form_plain },
};

void items_help(FILE *out)
{
	fputs("Items for show:\n"
	      "  time, time12       the local time; time=FORMAT takes strftime's format\n"
	      "  date               the day and the month\n"
	      "  temp, tempf        the CPU's temperature; temp=FILE reads thousandths of a degree\n"
	      "  ip, ip=INTERFACE   the IPv4 address\n"
	      "  load               the load average\n"
	      "  file=PATH          the first line of a file\n"
	      "  run=COMMAND        the first line that a shell command prints\n"
	      "  text=TEXT          that text\n", out);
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
	struct suggestion suggestion = { .typed = name };

	if (other && with_argument)
		errx(EXIT_USAGE, "%s%s takes no value", place, name);
	if (other)
		errx(EXIT_USAGE, "%s%s needs a value: %s%s", place, name, other->name,
		     other->argument);

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		suggestion_offer(&suggestion, kinds[i].name);
	if (suggestion.best)
		errx(EXIT_USAGE, "%sthere is no item '%s': did you mean %s?", place,
		     printable(name), suggestion.best);

	errx(EXIT_USAGE, "%sthere is no item '%s'; ht1621ctl --help lists them", place,
	     printable(name));
}

void item_parse(struct item *item, const char *word, const char *place)
{
	const char *equals = strchr(word, '=');
	char *name = xstrndup(word, strcspn(word, "="));
	const struct item_kind *kind = find_kind(name, equals);

	if (!kind)
		refuse_kind(name, equals, place);
	if (equals && !equals[1] && kind->read != read_argument)
		errx(EXIT_USAGE, "%s%s needs a value: %s%s", place, word, word, kind->argument);
	if (equals && kind->source != SOURCE_COMMAND && strlen(equals + 1) > HT1621_MAX_TEXT)
		errx(EXIT_USAGE, "%s%s takes at most %d bytes", place, kind->name, HT1621_MAX_TEXT);
	if (strpbrk(word, "\r\n"))
		errx(EXIT_USAGE, "%s%s cannot hold a line break", place, kind->name);

	*item = (struct item) {
		.word = word,
		.kind = kind,
		.argument = equals ? equals + 1 : NULL,
		.due = NEVER,
	};
	free(name);
}

static void item_fail(struct item *item, const char *reason)
{
	char *said = printable(reason);

	if (!item->failing)
		warnx("%s: %s", item->word, said);
	free(said);

	free(item->value);
	item->value = NULL;
	item->failing = true;
	item->took = 0;
}

static void take_result(struct item *item, bool good, const char *value, int64_t now)
{
	bool is_new = good && (!item->value || strcmp(item->value, value));
	const char *refusal = is_new ? text_refusal(value) : NULL;
	char reason[64];

	if (!good) {
		item_fail(item, value);
	} else if (refusal) {
		sprintf(reason, "its line %s", refusal);
		item_fail(item, reason);
	} else {
		if (is_new) {
			free(item->value);
			item->value = xstrdup(value);
		}
		item->read_at = now;
		item->took = now - item->started;
		item->failing = false;
	}
}

static bool is_running(const struct item *item)
{
	return item->job.pid && !item->job.abandoned;
}

void item_update(struct item *item, int64_t now, int64_t limit)
{
	struct reading *reading = item->job.reading;
	char reason[64];

	if (job_collect(&item->job))
		take_result(item, job_result(&item->job), reading->text, now);

	if (is_running(item) && now >= item->started + limit) {
		job_abandon(&item->job);
		sprintf(reason, "it had not finished after %g s, and was ended", limit / 1000.0);
		item_fail(item, reason);
	}

	if (now < item->due || item->job.pid)
		return;

	item->due = NEVER;
	item->started = now;
	if (item->kind->source == SOURCE_AT_HAND)
		take_result(item, item->kind->read(item->argument, reading), reading->text, now);
	else if (!job_start(&item->job, item->kind->read, item->argument))
		item_fail(item, reading->text);
}

int64_t item_next_update(const struct item *item, int64_t limit)
{
	if (!item->job.pid)
		return item->due;

	return is_running(item) ? item->started + limit : NEVER;
}

void item_free(struct item *item)
{
	job_free(&item->job);
	free(item->value);
}
