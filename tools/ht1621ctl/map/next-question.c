// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the question that is likely to settle the most. The choice only saves
 * time: no crossing is settled without the user having seen it.
 */

#include <stdlib.h>

#include "map.h"

/* After this many misses the glass counts as irregular, and guessing stops. */
#define MAX_MISSES	3
#define MIN_GROUP	3
/* Each vain offer to skip the rest doubles the wait for the next, up to this many times. */
#define MAX_BACKOFF	3U

static void add_crossing(struct question *question, unsigned int crossing)
{
	question->crossings = xreallocarray(question->crossings, question->count + 1,
					    sizeof(crossing));
	question->crossings[question->count++] = crossing;
}

struct question question_about(unsigned int crossing)
{
	struct question question = { .topic = TOPIC_SEGMENT };

	add_crossing(&question, crossing);
	return question;
}

struct question question_about_the_rest(const struct answers *answers)
{
	struct question question = { .topic = TOPIC_GROUP, .is_the_rest = true };

	for (unsigned int i = 0; i < answers->count; i++) {
		if (!answers->text[i])
			add_crossing(&question, i);
	}

	return question;
}

void question_free(struct question *question)
{
	free(question->crossings);
	segments_free(&question->guess.strokes);
	*question = (struct question) { 0 };
}

struct question next_question_for_script(const struct answers *answers)
{
	for (unsigned int i = 0; i < answers->count; i++) {
		if (!answers->text[i])
			return question_about(i);
	}

	return (struct question) { .topic = TOPIC_END };
}

/* Units come last, when the lines that they can belong to are known. */
static struct question question_about_units(const struct answers *answers)
{
	struct question question = { .topic = TOPIC_END };
	struct units units = answers_units(answers);

	for (size_t i = 0; i < units.count; i++) {
		if (!units_find(&answers->units, units.all[i].icon))
			question.topic = TOPIC_UNITS;
	}
	units_free(&units);

	return question;
}

static struct question question_about_guess(const struct answers *answers,
					    const struct digit_guess *guess)
{
	const struct segments *strokes = &guess->strokes;
	struct question question = { .topic = TOPIC_DIGIT, .guess = *guess };

	for (unsigned int i = 0; i < answers->count; i++) {
		for (const struct segment *s = strokes->all; s != segments_end(strokes); s++) {
			if (s->crossing == i && !answers->text[i]) {
				add_crossing(&question, i);
				break;
			}
		}
	}

	return question;
}

/*
 * Cuts @question down to the crossings worth lighting at once. A group is as
 * large as the run of blanks before it, and is halved once it shows something,
 * so the answers for a gap grow only with the logarithm of its length.
 */
static void narrow(const struct strategy *strategy, struct question *question)
{
	unsigned int size = min(strategy->blanks, (strategy->window ?: question->count) / 2);

	if (!strategy->window && strategy->blanks >= 1U << min(strategy->offers, MAX_BACKOFF))
		size = question->count;

	if (size < MIN_GROUP) {
		question->topic = TOPIC_SEGMENT;
		size = 1;
	}
	question->is_the_rest &= size >= question->count;
	question->count = min(size, question->count);
}

struct question next_question_for_person(const struct strategy *strategy,
					 const struct answers *answers)
{
	bool *foreseen = xcalloc(answers->count, sizeof(bool));
	struct question question = { .topic = TOPIC_GROUP, .is_the_rest = true };
	struct digit_guess guess = { 0 };

	if (strategy->misses < MAX_MISSES)
		guess = guess_digit(answers, &strategy->refusals, foreseen);

	/* Crossings that a guess may settle come last, once the digit that it copies is whole. */
	for (unsigned int i = 0; i < answers->count; i++) {
		if (!answers->text[i] && foreseen[i])
			question.is_the_rest = false;
		else if (!answers->text[i])
			add_crossing(&question, i);
	}
	free(foreseen);

	if (guess.strokes.count && (guess.grounds != GROUNDS_PARTIAL_MATCH || !question.count)) {
		question_free(&question);
		return question_about_guess(answers, &guess);
	}
	segments_free(&guess.strokes);

	if (question.count) {
		narrow(strategy, &question);
		return question;
	}

	question = next_question_for_script(answers);
	return question.count ? question : question_about_units(answers);
}

void strategy_learn(struct strategy *strategy, const struct question *question, bool yes)
{
	if (question->topic == TOPIC_DIGIT) {
		strategy->misses += yes ? -1 : 1;
		if (!yes)
			guess_refuse(&strategy->refusals, &question->guess);
		strategy->blanks = 0;
		strategy->window = 0;
	} else if (!yes) {
		strategy->blanks += question->count;
		strategy->window -= min(strategy->window, question->count);
	} else if (question->topic == TOPIC_GROUP) {
		strategy->offers += !strategy->window;
		strategy->window = question->count;
	} else {
		strategy->blanks = 0;
		strategy->window = 0;
	}
}
