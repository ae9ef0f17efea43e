// SPDX-License-Identifier: GPL-2.0
/* The value that an item has at the moment. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

void item_init(struct item *item, const struct item_spec *spec)
{
	*item = (struct item) { .spec = spec, .due = NEVER };
	job_init(&item->job, spec->kind->source == SOURCE_COMMAND);
}

static void item_fail(struct item *item, const char *reason)
{
	char *said = printable(reason);

	if (!item->failing)
		warnx("%s: %s", item->spec->word, said);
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
	if (item->spec->kind->source == SOURCE_AT_HAND)
		take_result(item, item->spec->kind->read(item->spec->argument, reading),
			    reading->text, now);
	else if (!job_start(&item->job, item->spec->kind->read, item->spec->argument))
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
