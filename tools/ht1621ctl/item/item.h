/* SPDX-License-Identifier: GPL-2.0 */
/* An item of show keeps its own value fresh. All times are in milliseconds. */
#ifndef TOOL_ITEM_ITEM_H
#define TOOL_ITEM_ITEM_H

#include "spec.h"

/* item.c and timing.c */

struct item {
	const struct item_spec *spec;
	int64_t turn_ms;

	/* Whoever draws the item sets these two. */
	int64_t turn;		/* when its turn began, or NEVER if it is another's */
	int64_t next_turn;	/* when its next begins, or NEVER if that is not yet known */

	char *value;		/* or NULL */
	const struct quantity *quantity;
	int64_t good_until;
	char *reason;		/* why the last read failed, or NULL */
	char *told;		/* what it has said of having no value, or NULL */

	struct job job;
	int64_t started;
	int64_t took;		/* the last time that it succeeded */
	int64_t not_before;	/* for the next read */
	int64_t pause;		/* before the last retry */
	int64_t read_for;	/* the turn that a command was last run for */
};

void item_init(struct item *item, const struct item_spec *spec, int64_t turn_ms);
/* For when its next turn has come. */
void item_begin_turn(struct item *item, int64_t now);
/* Whether it is read from the start, whoever has the turn. */
bool item_ignores_turns(const struct item *item);
/* Takes what its job has read, and starts the next read if that is due. Never waits. */
void item_update(struct item *item, int64_t now);
/* When it next has work or another value, unless a pipe or a signal announces that sooner. */
int64_t item_next_update(const struct item *item, int64_t now);
/* For an item that has the turn. NULL if it has none. */
const char *item_value(const struct item *item, int64_t now);
/* Whether a value is about to come, so that the glass is best left as it is. */
bool item_is_awaited(const struct item *item, int64_t now);
void item_free(struct item *item);

/* wait.c */

/* From here on, signals get through only in wait_for_items(). */
void wait_prepare(const struct item *items, size_t count);
/*
 * Until @fd is readable, an item that was updated at @now has news, or @time has come.
 * Returns whether @fd is readable.
 */
bool wait_for_items(const struct item *items, size_t count, int fd, int64_t now, int64_t time);

#endif
