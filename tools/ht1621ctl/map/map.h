/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of ht1621ctl map. Each uses only those above it. A crossing is a SEG with a COM. */
#ifndef MAP_H
#define MAP_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "device/device.h"
#include "parsed/parsed.h"
#include "util/util.h"

/* segments.c */

#define NAME_SIZE	48

/* In the order of a description. A lone minus sign stands before the digits of its line. */
enum kind { KIND_MINUS, KIND_DIGIT, KIND_ICON, KIND_BAR };

/* A segment as the user named it. One crossing may light several. */
struct segment {
	unsigned int crossing;	/* SEG x commons + COM */
	enum kind kind;
	unsigned int line;
	unsigned int place;	/* of a digit in its line, or of a step in its bar */
	char name[NAME_SIZE];	/* of a digit's segment, or of the icon */
};

struct segments {
	struct segment *all;
	size_t count;
};

static inline const struct segment *segments_end(const struct segments *segments)
{
	return segments->count ? segments->all + segments->count : segments->all;
}

static inline bool segment_is_icon(const struct segment *segment)
{
	return segment->kind >= KIND_ICON;
}

/* The strokes of a digit that it draws: none for a point, a colon or an icon. */
unsigned int segment_strokes(const struct segment *segment);
/* Whether only a digit of 14 or 16 segments has it. */
bool segment_is_seg14(const struct segment *segment);
/* Whether two crossings were given the same name. */
bool segment_equals(const struct segment *a, const struct segment *b);

void segments_add(struct segments *segments, const struct segment *segment);
void segments_free(struct segments *segments);
void segments_sort(struct segments *segments);

/*
 * Steps through the digits and icons of a sorted list. @part starts zeroed, and
 * points into the list. Returns false after the last.
 */
bool segments_next_part(const struct segments *segments, struct segments *part);
unsigned int segments_count_lines(const struct segments *segments);

/* parse-answer.c */

#define SPACE	" \t"

struct phrase {
	char text[NAME_SIZE + 32];
};

/*
 * A person reads "line 1 3dp", which counts lines from 0. The file of answers has "2/3dp",
 * which counts them from 1, because every release can read that. Both may be typed.
 */
enum notation { NOTATION_SHOWN, NOTATION_STORED };

/* Returns an allocated copy in lower case. Only a unit keeps its case. */
char *answer_lower(const char *text);
/* Takes "line N" and returns N. Returns -1, and takes nothing, if @text does not start so. */
int take_line_number(const char **text);
/* Adds the segments that the lower-case @text names. Returns what is wrong, or NULL. */
const char *parse_answer(const char *text, unsigned int crossing, struct segments *segments);
/* The words that name @segment. */
struct phrase segment_phrase(const struct segment *segment);
/* The allocated answer that names the same segments as @text, up to any mistake in that. */
char *answer_rewrite(const char *text, enum notation notation);

/* Returns the length of the next of a unit's spellings, and leaves @text at its start. */
size_t next_spelling(const char **text);
/* Returns what is wrong with the spellings in @text, or NULL. */
const char *check_unit(const char *text);

/* units.c */

struct unit {
	char icon[NAME_SIZE];
	unsigned int line;
	char *spellings;	/* with spaces or commas between; empty if the icon is no unit */
};

struct units {
	struct unit *all;
	size_t count;
};

/* The name for an icon that shows @symbol, such as "percent", or NULL. */
const char *unit_name(const char *symbol, size_t length);

void units_free(struct units *units);
struct unit *units_find(const struct units *units, const char *icon);
void units_set(struct units *units, const char *icon, unsigned int line, const char *spellings);
/* An entry for each icon that could be a unit: the @settled one, or a guess from its name. */
struct units units_propose(const struct units *settled, const struct segments *segments);
/* Applies what the user typed, up to the first mistake. Returns that, or NULL. */
const char *units_correct(struct units *units, unsigned int lines, const char *text);

/* answers.c */

/* What the user has said so far. */
struct answers {
	unsigned int commons;
	unsigned int bias;	/* 0 if the chip has none to choose */
	unsigned int count;
	char **text;		/* of each crossing, as stored: NULL if open, empty if unused */
	struct units units;	/* of the icons that have been asked about */
};

struct pin_pair {
	char text[32];
};

void answers_init(struct answers *answers, unsigned int segs, unsigned int commons,
		  unsigned int bias);
void answers_free(struct answers *answers);

/* Strips a comment, and the space and the byte order mark that editors add. */
char *answer_trim(char *text);
/* The allocated answer that @typed stands for: in lower case, with names for symbols. */
char *answer_from_typed(const char *typed);

/* These return what is wrong, or NULL. */
const char *answers_set(struct answers *answers, unsigned int crossing, const char *text);
/* Settles every icon's unit, as proposed and then corrected. A mistake changes nothing. */
const char *answers_set_units(struct answers *answers, const char *corrections);
const char *answers_load(struct answers *answers, FILE *file, unsigned int *line);

void answers_reopen(struct answers *answers, unsigned int crossing);
void answers_save(const struct answers *answers, FILE *file);

/* The crossing for "SEG COM", or -1. @rest is what follows the two numbers. */
int answers_locate(const struct answers *answers, const char *text, const char **rest);
/* As in "SEG 3 COM 0". */
struct pin_pair answers_pins(const struct answers *answers, unsigned int crossing);
/* All segments, sorted. The caller frees them. */
struct segments answers_segments(const struct answers *answers);
/* See units_propose(). The caller frees them. */
struct units answers_units(const struct answers *answers);

/* check-answers.c */

/* Says why @text, as the answer for @crossing, looks like a slip. False if it does not. */
bool query_answer(const struct answers *answers, unsigned int crossing, const char *text,
		  FILE *out);
/* Reports what is odd about the whole. False if no description can be made of it. */
bool check_answers(const struct answers *answers, FILE *out);

/* write-description.c */

/* A description that is not installed yet, and the glass that the driver makes of it. */
struct draft {
	void *fdt;
	struct parsed_display parsed;
};

/*
 * Describes the sorted @segments, with the units in @answers. False if the driver
 * refuses that; parsed.cause says why. The draft is to be freed either way.
 */
bool draft_make(struct draft *draft, const struct segments *segments, const struct answers *answers,
		const struct ht1621_pins *pins);
void draft_free(struct draft *draft);

/* Writes it as devicetree source. @properties are lines for the chip's own node. */
void draft_write(const struct draft *draft, const char *properties, FILE *out);

/* files.c. @path is always the description's. */

/* The answers lie beside it, with this added. */
#define ANSWERS_SUFFIX	".answers"

/* Loads any earlier answers. Exits if they, or a description without them, are in the way. */
void files_load_answers(struct answers *answers, const char *path);

/* These say why if they fail. */
bool files_save_answers(const struct answers *answers, const char *path);
bool files_save_description(const struct answers *answers, const struct display *display,
			    const char *path);

/* guess-digit.c */

/* The grounds for a guess, the best first. */
enum grounds {
	GROUNDS_MATCH,		/* what is known of the digit matches a whole one */
	GROUNDS_SERIES,		/* it would be the next in an evenly spaced series */
	GROUNDS_PARTIAL_MATCH,	/* it matches one that may not be whole yet */
	NR_GROUNDS,
};

struct digit_guess {
	enum grounds grounds;
	struct segments strokes;	/* all of one digit, sorted; none if there is no guess */
};

/* The digits for which a guess was wrong: a bit for each place. */
struct refusals {
	uint64_t places[NR_GROUNDS][HT1621_MAX_LINES];
};

/*
 * Returns the guess with the best grounds; the caller frees its strokes. Sets
 * @foreseen for each crossing that any guess would settle.
 */
struct digit_guess guess_digit(const struct answers *answers, const struct refusals *refusals,
			       bool *foreseen);
void guess_refuse(struct refusals *refusals, const struct digit_guess *guess);

/* next-question.c */

enum topic {
	TOPIC_SEGMENT,		/* Which segment is this? */
	TOPIC_DIGIT,		/* Is this guess right? */
	TOPIC_GROUP,		/* Does any of these crossings show? */
	TOPIC_UNITS,		/* Which icons are units? */
	TOPIC_END,		/* Is the whole right? */
};

struct question {
	enum topic topic;
	unsigned int *crossings;	/* those that the answer settles */
	unsigned int count;
	bool is_the_rest;
	struct digit_guess guess;
};

/* What the answers so far have taught. It starts zeroed, and may be copied. */
struct strategy {
	struct refusals refusals;
	int misses;		/* wrong guesses, less right ones */
	unsigned int blanks;	/* unused crossings in a row */
	unsigned int window;	/* a used one is among the next this many; 0 if unknown */
	unsigned int offers;	/* how often the rest was lit, and something showed */
};

/* The next question for a person, and for a script, which expects each crossing in turn. */
struct question next_question_for_person(const struct strategy *strategy,
					 const struct answers *answers);
struct question next_question_for_script(const struct answers *answers);

struct question question_about(unsigned int crossing);
struct question question_about_the_rest(const struct answers *answers);
void question_free(struct question *question);

/* @yes means that the guess was right, or that something showed. */
void strategy_learn(struct strategy *strategy, const struct question *question, bool yes);

/* history.c */

/* A question, and the strategy as it was when that was asked. */
struct step {
	struct question question;
	struct strategy strategy;
};

/* Where the dialogue stands, and how it got there. */
struct history {
	struct answers *answers;
	bool person;		/* rather than a script */
	struct step now;
	bool moved;		/* set with each new question */
	struct step *earlier;	/* what "back" retraces; of a script, only the last step */
	size_t nr_earlier;
};

void history_begin(struct history *history, struct answers *answers, bool person);
void history_free(struct history *history);

/* Goes on, once the question's answer is among the answers. See strategy_learn() for @yes. */
void history_settle(struct history *history, bool yes);
/* Answers a question about a guess or a group, and goes on. */
void history_decide(struct history *history, bool yes);

/* These three return false if there is no such place. */
bool history_back(struct history *history);
bool history_goto(struct history *history, const char *place);
bool history_goto_units(struct history *history);
/* Skips all open crossings or, once there are none, all units. */
void history_skip_the_rest(struct history *history);
/* Reopens every crossing that was skipped. */
void history_look_again(struct history *history);

/* animation.c */

#define MAX_FRAMES	12

/* What the glass shows, round and round, while a question waits for its answer. */
struct animation {
	uint8_t frames[MAX_FRAMES][MAX_ADDRESSES];
	unsigned int count;
	unsigned int frame_ms;
	char caption[HT1621_MAX_DIGITS * 2 + 1];
};

unsigned int crossing_bit(const struct display *display, unsigned int crossing);

void animation_all(struct animation *animation);
void animation_alone(struct animation *animation, const struct display *display,
		     unsigned int crossing);
/* The crossings blink, while all others stay lit or stay unlit. */
void animation_blink(struct animation *animation, const struct display *display,
		     const unsigned int *crossings, unsigned int count, bool others_lit);
/* @digit shows the caption's characters in turn, while all else stays lit. */
void animation_guess(struct animation *animation, const struct display *display,
		     const struct answers *answers, const struct segments *digit);
/* Numerals roll through every line. The caption is what the first line starts with. */
void animation_proof(struct animation *animation, const struct parsed_display *parsed);

/* Plays the animation until a line can be read from standard input, or a signal comes. */
void animation_play(const struct animation *animation, const struct display *display);

/* draw-progress.c */

/* Draws the segments that have been named, in the outline of their digits. */
void draw_progress(const struct answers *answers, const struct display *display);
/* Draws @digit once for each frame of @animation, side by side. */
void draw_frames(const struct answers *answers, const struct display *display,
		 const struct segments *digit, const struct animation *animation);

/* print-question.c */

/* Each prints its question, and sets the animation that goes with it. */
void print_script_question(const struct question *question, const struct answers *answers,
			   const struct display *display, struct animation *animation);
void print_question(const struct question *question, const struct answers *answers,
		    const struct display *display, struct animation *animation);

enum ending {
	ENDING_INVALID,		/* the answers make no valid description */
	ENDING_UNPROVEN,	/* they do, but there is no person or no line for a proof */
	ENDING_PROOF,
};

/* Says what stands in the way of a description, or else shows a person the proof. */
enum ending print_last_question(const struct answers *answers, const struct display *display,
				struct animation *animation, bool with_proof);

void print_units(const struct answers *answers);
void print_help(void);

/* dialogue.c */

/* Asks until the user has agreed to write the description, which is EXIT_OK, or has gone. */
enum exit_code dialogue_run(struct answers *answers, const struct display *display,
			    const char *path);

#endif
