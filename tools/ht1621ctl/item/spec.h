/* SPDX-License-Identifier: GPL-2.0 */
/* An item as it was asked for: its kind and its words. */
#ifndef TOOL_ITEM_SPEC_H
#define TOOL_ITEM_SPEC_H

#include <stdio.h>

#include "job.h"

#define MAX_ITEMS	100

/* kinds.c */

enum word {
	WORD_EVERY,
	WORD_EXPIRE,
	WORD_SCALE,
	WORD_OFFSET,
	WORD_DECIMALS,
	WORD_UNIT,
	WORD_LABEL,
	WORD_RANGE,
	NR_WORDS,
};

#define WORD_BIT(word)	(1U << (word))
#define NUMBER_WORDS	(WORD_BIT(WORD_SCALE) | WORD_BIT(WORD_OFFSET) | WORD_BIT(WORD_DECIMALS) | \
			 WORD_BIT(WORD_UNIT))

/* What its value is, and so how that is written on a line. */
enum item_form { FORM_PLAIN, FORM_TIME, FORM_OWN_TIME, FORM_DATE, FORM_SENSOR };

struct item_kind {
	const char *name;	/* with a "=" if it takes an argument */
	const char *argument;	/* what that is called */
	enum item_source source;
	unsigned int words;	/* that may follow it */
	read_fn *read;
	enum item_form form;
};

struct item_spec {
	char *word;
	const struct item_kind *kind;
	const char *argument;	/* or NULL */
	const struct quantity *quantity;	/* of a sensor, if its name tells that */
	bool fahrenheit;

	char *words[NR_WORDS];	/* that follow it, in their order */
	size_t nr_words;
	unsigned int given;	/* a bit for each */
	int64_t every;		/* these two are 0 unless given */
	int64_t expire;
	struct decimal scale;
	struct decimal offset;
	int decimals;
	const char *unit;	/* these two are NULL unless given */
	const char *label;
	double low, high;	/* of the range */
	bool for_icon;
};

static inline bool is_sensor(const struct item_spec *spec)
{
	return spec->kind->form == FORM_SENSOR;
}

void items_help(FILE *out);
/* Exits if @word is no item. The message begins with @place. */
void spec_parse(struct item_spec *spec, const char *word, const char *place);

/* words.c. Those with a @place exit on a mistake, with a message that begins so. */

/* Of NAME or NAME=VALUE. Returns an enum word, or -1. */
int find_word(const char *text);
void words_help(FILE *out);
void words_offer(struct suggestion *suggestion);
int64_t parse_seconds(const char *name, const char *text, int most, const char *place);
/* @text is one that find_word() knows. @spec is NULL if no item came before. */
void spec_add_word(struct item_spec *spec, const char *text, const char *place);
/* For when it has all its words. */
void spec_check(const struct item_spec *spec, const char *place);
void spec_free(struct item_spec *spec);

/* read-sensor.c */

/* For sensor=. Sets the quantity if that can be told, and exits on a mistake. */
void check_sensor(struct item_spec *spec, bool must_be_here, const char *place);

/* number.c */

/* A value as the words of its item make it. */
struct number {
	double value;		/* NAN if there is none */
	unsigned int decimals;
	bool fixed_decimals;	/* they are worth more than the unit */
	const char *unit;
	bool unit_was_typed;
};

bool needs_number(const struct item_spec *spec);
/* In these two, @quantity is NULL unless the item is a sensor that is known. */
/* On false, @reading says why the item's unit= would give a wrong number. */
bool unit_suits(const struct item_spec *spec, const struct quantity *quantity,
		struct reading *reading);
/* @value may be NULL. */
struct number make_number(const struct item_spec *spec, const struct quantity *quantity,
			  const char *value);

#endif
