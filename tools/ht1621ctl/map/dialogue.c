// SPDX-License-Identifier: GPL-2.0
/*
 * Takes map's replies. A person at a terminal gets guesses, queries and a proof.
 * A script cannot know when those would come, so it gets each crossing in turn.
 */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "map.h"

#define YES_OR_NO	"type y or n"
#define GOTO_TAKES	"goto takes an earlier answer, as in goto 4c or goto line 1 4c, " \
			"or a SEG and a COM that this chip uses"

struct dialogue {
	struct history history;
	const struct display *display;
	const char *path;
	enum ending ending;
	struct animation animation;
	bool gone;
	bool agreed;
	char *typed;		/* the last reply */
	char *reply;		/* the same as an answer is parsed */
};

/* Returns false when the user has gone. */
static bool read_reply(struct dialogue *dlg, const char *prompt)
{
	char *buffer = NULL;
	size_t size;

	printf("%s> ", prompt);
	animation_play(&dlg->animation, dlg->display);
	fflush(stdout);

	dlg->gone = interrupted || getline(&buffer, &size, stdin) < 0;
	free(dlg->typed);
	free(dlg->reply);
	dlg->typed = xstrdup(dlg->gone ? "" : answer_trim(buffer));
	dlg->reply = answer_from_typed(dlg->typed);
	free(buffer);

	dlg->gone |= !strcmp(dlg->reply, "quit") || !strcmp(dlg->reply, "q") ||
		    !strcmp(dlg->reply, "exit");
	return !dlg->gone;
}

static bool said(const struct dialogue *dlg, const char *word)
{
	return !strcmp(dlg->reply, word);
}

static bool said_yes(const struct dialogue *dlg)
{
	return said(dlg, "y") || said(dlg, "yes");
}

static bool said_no(const struct dialogue *dlg)
{
	return said(dlg, "n") || said(dlg, "no");
}

/* A script cannot be queried, so it is taken at its word. */
static bool is_confirmed(struct dialogue *dlg, const char *text)
{
	char *shown;

	if (!dlg->history.person)
		return true;

	shown = answer_rewrite(text, NOTATION_SHOWN);
	do
		printf("Is this really %s? ", shown);
	while (read_reply(dlg, "y/n") && !said_yes(dlg) && !said_no(dlg) && !said(dlg, "back"));
	free(shown);

	return said_yes(dlg);
}

/* The functions that take a reply return what is wrong with it, or NULL. */
static const char *take_segment(struct dialogue *dlg)
{
	unsigned int crossing = *dlg->history.now.question.crossings;
	const char *earlier = dlg->history.answers->text[crossing];
	char *text = xstrdup(!*dlg->reply && earlier ? earlier : dlg->reply);
	const char *error = NULL;

	if (*dlg->reply && query_answer(dlg->history.answers, crossing, text, stdout) &&
	    !is_confirmed(dlg, text))
		error = "name it again";
	else
		error = answers_set(dlg->history.answers, crossing, text);
	free(text);

	if (!error)
		history_settle(&dlg->history, *dlg->history.answers->text[crossing]);
	return error;
}

/* Enter is refused: one press too many after unused crossings would skip a whole group. */
static const char *take_yes_or_no(struct dialogue *dlg)
{
	if (!said_yes(dlg) && !said_no(dlg))
		return YES_OR_NO;

	history_decide(&dlg->history, said_yes(dlg));
	return NULL;
}

static const char *take_units(struct dialogue *dlg)
{
	bool as_proposed = said(dlg, "") || said_yes(dlg);
	const char *error;

	if (said_no(dlg))
		return "type what to correct, or done if no icon is a unit";

	error = answers_set_units(dlg->history.answers, as_proposed ? "" : dlg->typed);
	if (error)
		return error;

	if (!as_proposed) {
		print_units(dlg->history.answers);
		puts("To change them again, type units.");
	}
	history_settle(&dlg->history, true);
	return NULL;
}

static const char *take_verdict(struct dialogue *dlg)
{
	if (dlg->ending == ENDING_INVALID)
		return "no segment is in question";

	if (dlg->ending == ENDING_UNPROVEN) {
		dlg->agreed = said(dlg, "") || said(dlg, "done");
		return dlg->agreed ? NULL : "no segment is in question";
	}

	dlg->agreed = said_yes(dlg);
	if (said_no(dlg))
		puts("If a segment lights wrongly, rename it: goto 4c blinks what you called 4c.\n"
		     "If one never lights, type the word again. Type y once all is right.");

	return said_yes(dlg) || said_no(dlg) ? NULL : YES_OR_NO;
}

static void light_everything(struct dialogue *dlg)
{
	animation_all(&dlg->animation);
	read_reply(dlg, "Everything is lit. Press Enter to go on");
	dlg->history.moved = true;
}

static const char *take_reply(struct dialogue *dlg)
{
	enum topic topic = dlg->history.now.question.topic;

	if (said(dlg, "back"))
		return history_back(&dlg->history) ? NULL : "this is the first";
	if (starts_with(dlg->reply, "goto"))
		return history_goto(&dlg->history, dlg->reply + strlen("goto")) ? NULL : GOTO_TAKES;
	if (said(dlg, "units"))
		return history_goto_units(&dlg->history) ? NULL : "there is no unit to ask about";

	if (said(dlg, "help") || said(dlg, "?"))
		print_help();
	else if (said(dlg, "all"))
		light_everything(dlg);
	else if (said(dlg, "again"))
		history_look_again(&dlg->history);
	else if (topic == TOPIC_END)
		return take_verdict(dlg);
	else if (said(dlg, "done"))
		history_skip_the_rest(&dlg->history);
	else if (topic == TOPIC_SEGMENT)
		return take_segment(dlg);
	else if (topic == TOPIC_UNITS)
		return take_units(dlg);
	else
		return take_yes_or_no(dlg);

	return NULL;
}

static void ask(struct dialogue *dlg)
{
	const struct history *history = &dlg->history;

	if (history->now.question.topic != TOPIC_END) {
		if (history->person)
			print_question(&history->now.question, history->answers, dlg->display,
				       &dlg->animation);
		else
			print_script_question(&history->now.question, history->answers,
					      dlg->display, &dlg->animation);
		return;
	}

	dlg->ending = print_last_question(history->answers, dlg->display, &dlg->animation,
					  history->person);
	if (dlg->ending == ENDING_INVALID)
		printf("Correct that with goto, back or again. Or quit, and edit %s%s.\n",
		       dlg->path, ANSWERS_SUFFIX);
	else if (dlg->ending == ENDING_UNPROVEN)
		printf("All answered. Press Enter to write %s, or go back.\n", dlg->path);
	else
		printf("Type y to write %s.\n", dlg->path);
}

static bool prompt(struct dialogue *dlg)
{
	const struct question *question = &dlg->history.now.question;

	if (question->topic == TOPIC_SEGMENT)
		return read_reply(dlg,
				  answers_pins(dlg->history.answers, *question->crossings).text);
	if (question->topic == TOPIC_UNITS)
		return read_reply(dlg, "units");
	if (question->topic == TOPIC_END && dlg->ending != ENDING_PROOF)
		return read_reply(dlg, "end");

	return read_reply(dlg, "y/n");
}

enum exit_code dialogue_run(struct answers *answers, const struct display *display,
			    const char *path)
{
	struct dialogue dlg = { .display = display, .path = path };
	bool saved = true;

	history_begin(&dlg.history, answers, isatty(STDIN_FILENO));
	if (dlg.history.person)
		puts("Watch the glass, and say what blinks. Digit 1 is on the left, and line 0\n"
		     "at the top. A minus sign that stands alone is no digit: type minus.");

	while (saved && !dlg.agreed && !dlg.gone) {
		const char *error;

		if (dlg.history.moved)
			ask(&dlg);
		dlg.history.moved = false;
		if (!prompt(&dlg))
			break;

		error = take_reply(&dlg);
		if (!error)
			saved = files_save_answers(answers, path);
		else if (!dlg.gone)
			printf("Not taken: %s.\n", error);
	}

	history_free(&dlg.history);
	free(dlg.typed);
	free(dlg.reply);

	return !saved ? EXIT_FAILED : dlg.agreed ? EXIT_OK : EXIT_UNFINISHED;
}
