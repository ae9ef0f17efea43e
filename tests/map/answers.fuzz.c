// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a file of answers. What loads must load again, unchanged, once
 * saved, and map must be able to carry on from it to the end. What follows the last
 * # is typed as corrections to the units.
 */

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map/map.h"

static const struct ht1621_pins pins = { .segs = 32, .commons = 3, .coms = 4 };

static void describe(const struct answers *answers, FILE *out)
{
	struct segments segments = answers_segments(answers);
	struct draft draft;

	if (draft_make(&draft, &segments, answers, &pins))
		draft_write(&draft, "", out);
	draft_free(&draft);
	segments_free(&segments);
}

static void finish(struct answers *answers, const char *corrections)
{
	FILE *nowhere = fopen("/dev/null", "w");
	struct history history;

	history_begin(&history, answers, true);
	while (history.now.question.topic == TOPIC_DIGIT)
		history_decide(&history, true);
	history_skip_the_rest(&history);
	answers_set_units(answers, corrections);
	history_skip_the_rest(&history);
	assert(history.now.question.topic == TOPIC_END);
	history_free(&history);

	query_answer(answers, 0, answers->text[0], nowhere);
	if (check_answers(answers, nowhere))
		describe(answers, nowhere);
	fclose(nowhere);
}

/* Returns the answers as they would be saved, or NULL if they are refused. */
static char *load_and_save(const void *data, size_t size)
{
	FILE *in = fmemopen((void *)data, size, "r");
	struct answers answers;
	char *text = xstrndup(data, size), *saved = NULL;
	unsigned int line;

	answers_init(&answers, pins.segs, pins.commons, 2);
	if (!answers_load(&answers, in, &line)) {
		FILE *out = open_memstream(&saved, &size);

		answers_save(&answers, out);
		fclose(out);
		finish(&answers, strrchr(text, '#') ? strrchr(text, '#') + 1 : "");
	}
	answers_free(&answers);
	fclose(in);
	free(text);

	return saved;
}

int fuzz_one(const u8 *data, size_t size)
{
	char *first = size ? load_and_save(data, size) : NULL;
	char *second = first ? load_and_save(first, strlen(first)) : NULL;

	assert(!first || (second && !strcmp(first, second)));
	free(first);
	free(second);

	return 0;
}
