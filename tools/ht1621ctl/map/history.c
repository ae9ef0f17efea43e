// SPDX-License-Identifier: GPL-2.0
/* Moves from question to question, forwards and back. */

#include <stdlib.h>

#include "map.h"

static void move_to(struct history *history, struct question question)
{
	question_free(&history->now.question);
	history->now.question = question;
	history->moved = true;
}

static void move_on(struct history *history)
{
	move_to(history, history->person ? next_question_for_person(&history->now.strategy,
								    history->answers) :
					   next_question_for_script(history->answers));
}

static void forget_earlier(struct history *history)
{
	while (history->nr_earlier)
		question_free(&history->earlier[--history->nr_earlier].question);
}

void history_begin(struct history *history, struct answers *answers, bool person)
{
	*history = (struct history) { .answers = answers, .person = person };
	move_on(history);
}

void history_free(struct history *history)
{
	forget_earlier(history);
	question_free(&history->now.question);
	free(history->earlier);
}

void history_settle(struct history *history, bool yes)
{
	if (!history->person)
		forget_earlier(history);
	history->earlier =
		xreallocarray(history->earlier, history->nr_earlier + 1, sizeof(*history->earlier));
	history->earlier[history->nr_earlier++] = history->now;

	strategy_learn(&history->now.strategy, &history->now.question, yes);
	history->now.question = (struct question) { 0 };
	move_on(history);
}

/* The answer that a person would have given for one crossing of a digit, allocated. */
static char *phrase_crossing(const struct segments *digit, unsigned int crossing)
{
	const char *space = "";
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	for (const struct segment *s = digit->all; s != segments_end(digit); s++) {
		if (s->crossing == crossing) {
			fprintf(out, "%s%s", space, segment_phrase(s).text);
			space = " ";
		}
	}
	xclose_memstream(out);

	return text;
}

void history_decide(struct history *history, bool yes)
{
	const struct question *question = &history->now.question;
	bool settled = question->topic == TOPIC_DIGIT ? yes : !yes;

	/* A group comes with no guess, so its crossings come out as unused. */
	for (unsigned int i = 0; settled && i < question->count; i++) {
		char *text = phrase_crossing(&question->guess.strokes, question->crossings[i]);

		answers_set(history->answers, question->crossings[i], text);
		free(text);
	}

	history_settle(history, yes);
}

bool history_back(struct history *history)
{
	struct question *question = &history->now.question;
	unsigned int at = question->count ? *question->crossings : history->answers->count;

	if (!history->nr_earlier) {
		if (at)
			move_to(history, question_about(at - 1));
		return at;
	}

	history->nr_earlier--;
	move_to(history, history->earlier[history->nr_earlier].question);
	history->now.strategy = history->earlier[history->nr_earlier].strategy;

	/* What the user typed is kept until it is replaced. What a yes or no settled is not. */
	for (unsigned int i = 0; question->topic != TOPIC_SEGMENT && i < question->count; i++) {
		const char *text = history->answers->text[question->crossings[i]];

		if (question->topic == TOPIC_DIGIT || (text && !*text))
			answers_reopen(history->answers, question->crossings[i]);
	}

	return true;
}

/* Of several crossings with that name, the same "goto" visits each in turn. */
static int find_segment(const struct history *history, const char *text)
{
	const struct question *question = &history->now.question;
	struct segments segments = answers_segments(history->answers), wanted = { 0 };
	int present = question->count ? (int)*question->crossings : -1;
	int first = -1, next = -1;

	if (!parse_answer(text, 0, &wanted) && wanted.count == 1) {
		for (const struct segment *s = segments.all; s != segments_end(&segments); s++) {
			if (!segment_equals(s, wanted.all))
				continue;
			if (first < 0)
				first = s->crossing;
			if (next < 0 && (int)s->crossing > present)
				next = s->crossing;
		}
	}
	segments_free(&wanted);
	segments_free(&segments);

	return next < 0 ? first : next;
}

bool history_goto(struct history *history, const char *place)
{
	const char *rest;
	int crossing = answers_locate(history->answers, place, &rest);

	if (crossing < 0 || *rest)
		crossing = find_segment(history, place);
	if (crossing < 0)
		return false;

	if (!history->person)
		forget_earlier(history);
	move_to(history, question_about(crossing));

	return true;
}

bool history_goto_units(struct history *history)
{
	struct units units = answers_units(history->answers);
	bool possible = history->person && units.count;

	if (possible)
		move_to(history, (struct question) { .topic = TOPIC_UNITS });
	units_free(&units);

	return possible;
}

static void skip_units(struct answers *answers)
{
	struct units units = answers_units(answers);

	for (size_t i = 0; i < units.count; i++) {
		if (!units_find(&answers->units, units.all[i].icon))
			units_set(&answers->units, units.all[i].icon, 0, "");
	}
	units_free(&units);
}

void history_skip_the_rest(struct history *history)
{
	struct question rest = question_about_the_rest(history->answers);

	if (!rest.count) {
		if (history->person)
			skip_units(history->answers);
		if (history->now.question.topic == TOPIC_UNITS)
			history_settle(history, true);
		else
			move_on(history);
	} else if (history->person) {
		move_to(history, rest);
		history_decide(history, false);
	} else {
		/* For a script, "back" then returns to the last crossing alone. */
		for (unsigned int i = 0; i < rest.count; i++) {
			move_to(history, question_about(rest.crossings[i]));
			history_decide(history, false);
		}
		question_free(&rest);
	}
}

void history_look_again(struct history *history)
{
	for (unsigned int i = 0; i < history->answers->count; i++) {
		if (history->answers->text[i] && !*history->answers->text[i])
			answers_reopen(history->answers, i);
	}

	forget_earlier(history);
	history->now.strategy.blanks = 0;
	history->now.strategy.window = 0;
	move_on(history);
}
