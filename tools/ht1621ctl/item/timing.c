// SPDX-License-Identifier: GPL-2.0
/*
 * When an item is read, and for how long its value is good. Of the turns it knows only when
 * its own began, and when its next will. Documentation/reference/show.rst promises these times.
 */

#include "timing.h"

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

static int64_t limit(const struct item *item)
{
	return clamp_ms(max(item->turn_ms, item->spec->every), MIN_LIMIT_MS, MAX_LIMIT_MS);
}

/* A command is run for the time that it was told, so a turn keeps that, except after a suspend. */
void item_begin_turn(struct item *item, int64_t now)
{
	item->turn = now - item->next_turn < SECOND_MS ? item->next_turn : now;
	item->next_turn = NEVER;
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

int64_t end_of_value(const struct item *item, const struct reading *reading, int64_t now)
{
	const struct item_spec *spec = item->spec;

	if (spec->expire)
		return now - reading->age + spec->expire;
	if (is_stream(item))
		return NEVER;
	if (is_sensor(spec))
		return now + (spec->every ?: SECOND_MS) + PATIENCE_MS;
	if (spec->every)
		return item->started + spec->every + limit(item) + GRACE_MS;

	/* It serves the turn that it ran for, and one that is put off too little for a new run. */
	if (runs_once_a_turn(item))
		return max(item->read_for + 1, now + (now - item->started) + MAX_AGE_MS);

	return now + MAX_AGE_MS;
}

/* The first turn that no read was started for, or NEVER. */
static int64_t unserved_turn(const struct item *item)
{
	int64_t turn = item->read_for < item->turn ? item->turn : NEVER;

	return item->read_for < item->next_turn ? min(turn, item->next_turn) : turn;
}

/* A read starts as much ahead of its turn as it last took, and a sensor's has time to fail. */
int64_t next_read(const struct item *item)
{
	int64_t turn = runs_once_a_turn(item) ? unserved_turn(item) :
						min(item->turn, item->next_turn);
	int64_t ahead = item->took + (is_sensor(item->spec) ? PATIENCE_MS / 2 : 0);

	if (item_ignores_turns(item))
		return item->not_before;

	return turn == NEVER ? NEVER : max(turn - ahead, item->not_before);
}

/* A stall may have made @now old, and the next read must still come before the value ends. */
void note_start(struct item *item, int64_t now)
{
	item->started = now;
	if (runs_once_a_turn(item))
		item->read_for = unserved_turn(item);
	else
		item->not_before = min(next_second(), now + MAX_AGE_MS);
}

int64_t read_deadline(const struct item *item)
{
	if (!item->job.busy || item->job.abandoned)
		return NEVER;
	if (is_stream(item) && !item->job.pipes[JOB_ERRORS].has_line)
		return NEVER;

	return item->started + (is_stream(item) ? MIN_LIMIT_MS : limit(item));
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

void plan_next_read(struct item *item, bool good, int64_t now)
{
	if (is_stream(item) && now - item->started > MAX_PAUSE_MS)
		item->pause = 0;

	if (is_stream(item))
		item->not_before = next_retry(item, now);
	else if (item->spec->every)
		item->not_before = next_interval(item, good, now);
	else if (!runs_once_a_turn(item))
		item->not_before = max(item->not_before, now + REOPEN_MS);

	item->took = good ? now - item->started : 0;
}

int64_t item_next_update(const struct item *item, int64_t now)
{
	int64_t time = item->job.busy ? read_deadline(item) : next_read(item);

	if (runs_once_a_turn(item))
		time = min(time, item->next_turn);
	if (item->turn != NEVER && !lasts_for_its_turn(item) && item_value(item, now))
		time = min(time, item->good_until);

	return item_is_awaited(item, now) ? min(time, grace_end(item)) : time;
}
