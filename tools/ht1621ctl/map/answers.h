/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ANSWERS_H
#define ANSWERS_H

#include <stdio.h>

#include "uses.h"

/* What the user has said of each crossing: NULL if not asked yet, empty if unused. */
struct answers {
	unsigned int commons;
	unsigned int count;
	char **text;
	char settings[40];	/* a line of the file, or empty if the chip has none to choose */
};

void answers_init(struct answers *answers, unsigned int segs, unsigned int commons,
		  unsigned int bias);
void answers_free(struct answers *answers);

/* Lowers the case, and strips the space and the byte order mark that editors add. */
char *answer_tidy(char *text);

/* These two return what is wrong, or NULL. */
const char *answers_set(struct answers *answers, unsigned int index, const char *text);
const char *answers_load(struct answers *answers, FILE *file, unsigned int *line);

/* The index for "SEG COM", or -1. @rest is what follows the two numbers. */
int answers_locate(const struct answers *answers, const char *text, const char **rest);

void answers_save(const struct answers *answers, FILE *file);
void answers_to_glass(const struct answers *answers, struct glass *glass);

#endif
