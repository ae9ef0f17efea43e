// SPDX-License-Identifier: GPL-2.0
/* Keeps an item's value fresh, knows when it has none, and says why. */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "timing.h"

void item_init(struct item *item, const struct item_spec *spec, int64_t turn_ms)
{
	*item = (struct item) {
		.spec = spec,
		.turn_ms = turn_ms,
		.quantity = spec->quantity,
		.turn = NEVER,
		.next_turn = NEVER,
	};
	job_init(&item->job, spec->kind->source);
}

static bool check_value(struct item *item, struct reading *reading)
{
	const struct item_spec *spec = item->spec;
	const char *refusal;

	if (spec->expire && reading->age >= spec->expire)
		return no_value(reading, "it has not changed for %.8g s", spec->expire / 1000.0);
	if (is_sensor(spec)) {
		item->quantity = reading->quantity;
		return unit_suits(spec, item->quantity, reading);
	}
	if (item->value && !strcmp(item->value, reading->text))
		return true;

	refusal = text_refusal(reading->text);
	if (refusal)
		return no_value(reading, "its line %s", refusal);
	if (!needs_number(spec) || !isnan(make_number(spec, NULL, reading->text).value))
		return true;

	/* The source says that it has no value, so not even expire= keeps the last. */
	replace_string(&item->value, NULL);
	return no_value(reading, "'%.60s' is not a number", reading->text);
}

static bool take_reading(struct item *item, bool good, struct reading *reading, int64_t now)
{
	if (good && check_value(item, reading)) {
		replace_string(&item->value, reading->text);
		replace_string(&item->reason, NULL);
		item->good_until = end_of_value(item, reading, now);
		replace_string(&item->told, NULL);
		return true;
	}

	replace_string(&item->reason, reading->text);
	if (!item->spec->expire && !reading->may_pass)
		replace_string(&item->value, NULL);
	return false;
}

static void finish_read(struct item *item, bool good, struct reading *reading, int64_t now)
{
	/* A server that was away may now refuse the password. The pauses keep this rare. */
	if (is_stream(item) && item->told && strcmp(item->told, reading->text))
		replace_string(&item->told, NULL);

	plan_next_read(item, take_reading(item, good, reading, now), now);
}

static void start_read(struct item *item, int64_t now)
{
	const struct item_spec *spec = item->spec;
	struct reading *reading = &item->job.answer->reading;

	note_start(item, now);
	if (spec->kind->source == SOURCE_AT_HAND)
		finish_read(item, spec->kind->read(spec->argument, reading), reading, now);
	else if (!job_start(&item->job, spec->kind->read, spec->argument))
		finish_read(item, false, reading, now);
}

/* A value may grow old between turns. That needs a word only if it comes to dashes. */
static void explain(struct item *item, int64_t now)
{
	bool shows_dashes = item->turn != NEVER && !item_value(item, now) &&
			    !item_is_awaited(item, now);
	bool has_expired = item->value && item->spec->expire;
	char *said;

	if (item->told || (item->value && !shows_dashes) || !(item->reason || has_expired))
		return;

	item->told = item->reason ? xstrdup(item->reason) :
				    xasprintf("it has had no new value for %.8g s",
					      item->spec->expire / 1000.0);
	said = printable(item->told);
	warnx("%s: %s", item->spec->word, said);
	free(said);
}

void item_update(struct item *item, int64_t now)
{
	struct job_pipe *output = &item->job.pipes[JOB_OUTPUT];
	bool ended = job_collect(&item->job);
	struct reading reading;	/* the job's own is the child's, while that runs */

	reading.age = 0;
	reading.may_pass = is_sensor(item->spec);
	if (is_stream(item) && output->has_line)
		take_reading(item, pipe_take_line(output, &reading), &reading, now);
	if (ended)
		finish_read(item, job_result(&item->job), &item->job.answer->reading, now);

	if (now >= read_deadline(item) && is_stream(item)) {
		/* It complains and goes on, as jq does. One that ends soon is heard out first. */
		pipe_take_line(&item->job.pipes[JOB_ERRORS], &reading);
		replace_string(&item->reason, reading.text);
	} else if (now >= read_deadline(item)) {
		no_value(&reading, "it had not finished after %g s, and was ended",
			 (read_deadline(item) - item->started) / 1000.0);
		job_abandon(&item->job);
		finish_read(item, false, &reading, now);
	}

	if (!item->job.busy && now >= next_read(item))
		start_read(item, now);
	explain(item, now);
}

void item_free(struct item *item)
{
	job_free(&item->job);
	free(item->value);
	free(item->reason);
	free(item->told);
}
