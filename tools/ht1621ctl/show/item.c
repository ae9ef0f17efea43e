// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps an item's value fresh, and knows when it has none. Of the turns it knows only when
 * its own began, and when its next will. Documentation/show.rst promises these times.
 */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

#define MAX_AGE_MS	2000	/* of a value on the glass */
#define GRACE_MS	500	/* for an answer, before dashes show */
#define REOPEN_MS	20	/* or a FIFO is opened before its last writer has closed it */
#define PATIENCE_MS	10000	/* with a sensor's failed reads */
#define MIN_LIMIT_MS	2000	/* a job may run for one turn, but within these */
#define MAX_LIMIT_MS	60000
#define MIN_PAUSE_MS	1000	/* before a retry; it doubles each time */
#define MAX_PAUSE_MS	60000

static int64_t clamp_ms(int64_t ms, int64_t least, int64_t most)
{
	return min(max(ms, least), most);
}

void item_init(struct item *item, const struct item_spec *spec, int64_t turn_ms)
{
	*item = (struct item) {
		.spec = spec,
		.limit = clamp_ms(max(turn_ms, spec->every), MIN_LIMIT_MS, MAX_LIMIT_MS),
		.quantity = spec->quantity,
		.turn = NEVER,
		.next_turn = NEVER,
	};
	job_init(&item->job, spec->kind->source);
}

/* A command is run for the time that it was told, so a turn keeps that, except after a suspend. */
void item_begin_turn(struct item *item, int64_t now)
{
	item->turn = now - item->next_turn < SECOND_MS ? item->next_turn : now;
	item->next_turn = NEVER;
}

static bool is_stream(const struct item *item)
{
	return item->spec->kind->source == SOURCE_STREAM;
}

bool item_ignores_turns(const struct item *item)
{
	return is_stream(item) || item->spec->every;
}

static bool runs_once_a_turn(const struct item *item)
{
	return item->spec->kind->source == SOURCE_COMMAND && !item->spec->every;
}

/* A command's value that was good when its turn began lasts for that turn. */
static bool lasts_for_its_turn(const struct item *item)
{
	return runs_once_a_turn(item) && !item->spec->expire;
}

const char *item_value(const struct item *item, int64_t now)
{
	int64_t time = lasts_for_its_turn(item) ? item->turn : now;

	return time < item->good_until ? item->value : NULL;
}

/* An answer is not waited for if it is already overdue when the turn begins. */
static int64_t grace_end(const struct item *item)
{
	if (!item->job.busy || is_stream(item))
		return 0;

	return min(item->turn, item->started + item->took) + GRACE_MS;
}

bool item_is_awaited(const struct item *item, int64_t now)
{
	return !item_value(item, now) && now < grace_end(item);
}

static int64_t end_of_value(const struct item *item, const struct reading *reading, int64_t now)
{
	const struct item_spec *spec = item->spec;

	if (spec->expire)
		return now - reading->age + spec->expire;
	if (is_stream(item))
		return NEVER;
	if (is_sensor(spec))
		return now + (spec->every ?: SECOND_MS) + PATIENCE_MS;
	if (spec->every)
		return item->started + spec->every + item->limit + GRACE_MS;

	/* It serves the turn that it ran for, and one that is put off too little for a new run. */
	if (runs_once_a_turn(item))
		return max(item->read_for + 1, now + item->took + MAX_AGE_MS);

	return now + MAX_AGE_MS;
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
		item->explained = false;
		return true;
	}

	replace_string(&item->reason, reading->text);
	if (!item->spec->expire && !reading->may_pass)
		replace_string(&item->value, NULL);
	return false;
}

static int64_t next_retry(struct item *item, int64_t now)
{
	item->pause = clamp_ms(2 * item->pause, MIN_PAUSE_MS, MAX_PAUSE_MS);
	return now + item->pause;
}

/* With every=, a read comes sooner only if the item would otherwise have no value. */
static int64_t next_interval(struct item *item, bool good, int64_t now)
{
	int64_t sooner = item->good_until;

	if (good)
		item->pause = 0;
	else if (item->value && item->spec->expire)
		sooner = max(sooner, next_retry(item, now));
	else
		sooner = next_retry(item, now);

	return min(item->started + item->spec->every, sooner);
}

static void finish_read(struct item *item, bool good, struct reading *reading, int64_t now)
{
	item->took = now - item->started;
	good = take_reading(item, good, reading, now);

	if (is_stream(item) && item->took > MAX_PAUSE_MS)
		item->pause = 0;
	if (is_stream(item))
		item->not_before = next_retry(item, now);
	else if (item->spec->every)
		item->not_before = next_interval(item, good, now);
	else if (!runs_once_a_turn(item))
		item->not_before = max(item->not_before, now + REOPEN_MS);

	if (!good)
		item->took = 0;
}

/* The first turn that no read was started for, or NEVER. */
static int64_t unserved_turn(const struct item *item)
{
	int64_t turn = item->read_for < item->turn ? item->turn : NEVER;

	return item->read_for < item->next_turn ? min(turn, item->next_turn) : turn;
}

/* A read starts as much ahead of its turn as it last took, and a sensor's has time to fail. */
static int64_t next_read(const struct item *item)
{
	int64_t turn = runs_once_a_turn(item) ? unserved_turn(item) :
						min(item->turn, item->next_turn);
	int64_t ahead = item->took + (is_sensor(item->spec) ? PATIENCE_MS / 2 : 0);

	if (item_ignores_turns(item))
		return item->not_before;

	return turn == NEVER ? NEVER : max(turn - ahead, item->not_before);
}

static void start_read(struct item *item, int64_t now)
{
	const struct item_spec *spec = item->spec;
	struct reading *reading = &item->job.answer->reading;

	item->started = now;
	if (runs_once_a_turn(item))
		item->read_for = unserved_turn(item);
	else
		item->not_before = next_second();

	if (spec->kind->source == SOURCE_AT_HAND)
		finish_read(item, spec->kind->read(spec->argument, reading), reading, now);
	else if (!job_start(&item->job, spec->kind->read, spec->argument))
		finish_read(item, false, reading, now);
}

static int64_t deadline(const struct item *item)
{
	if (!item->job.busy || item->job.abandoned)
		return NEVER;
	if (is_stream(item) && !item->job.pipes[JOB_ERRORS].has_line)
		return NEVER;

	return item->started + (is_stream(item) ? MIN_LIMIT_MS : item->limit);
}

/* A value may grow old between turns. That needs a word only if it comes to dashes. */
static void explain(struct item *item, int64_t now)
{
	bool shows_dashes = item->turn != NEVER && !item_value(item, now) && now >= grace_end(item);
	bool has_expired = item->value && item->spec->expire;
	char *said;

	if (item->explained || (item->value && !shows_dashes) || !(item->reason || has_expired))
		return;

	said = item->reason ? printable(item->reason) :
			      xasprintf("it has had no new value for %.8g s",
					item->spec->expire / 1000.0);
	warnx("%s: %s", item->spec->word, said);
	free(said);
	item->explained = true;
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

	if (now >= deadline(item) && is_stream(item)) {
		/* It complains and goes on, as jq does. One that ends soon is heard out first. */
		pipe_take_line(&item->job.pipes[JOB_ERRORS], &reading);
		replace_string(&item->reason, reading.text);
	} else if (now >= deadline(item)) {
		job_abandon(&item->job);
		no_value(&reading, "it had not finished after %g s, and was ended",
			 item->limit / 1000.0);
		finish_read(item, false, &reading, now);
	}

	if (!item->job.busy && now >= next_read(item))
		start_read(item, now);
	explain(item, now);
}

int64_t item_next_update(const struct item *item, int64_t now)
{
	int64_t time = item->job.busy ? deadline(item) : next_read(item);

	if (runs_once_a_turn(item))
		time = min(time, item->next_turn);
	if (item->turn != NEVER && !lasts_for_its_turn(item) && item_value(item, now))
		time = min(time, item->good_until);

	return item_is_awaited(item, now) ? min(time, grace_end(item)) : time;
}

void item_free(struct item *item)
{
	job_free(&item->job);
	free(item->value);
	free(item->reason);
}
