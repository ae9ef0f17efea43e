// SPDX-License-Identifier: GPL-2.0
/* Gives the line to each item in turn, and to the messages of other programs. */

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

#define LABEL_MS	INT64_C(1000)	/* for a label that is shown alone */

struct turns {
	const struct show_config *config;
	struct item *items;
	struct line line;

	struct item *current;	/* NULL while there is no display, or it shows a message */
	struct item *next;
	int64_t end;		/* of the current item's turn, or of the message */
	int64_t had;		/* how much of a turn the item had before messages cut it short */
	int64_t scroll_start;	/* of the current item, or NEVER */
	bool label_due;		/* it has not had its label yet */
	int64_t label_end;

	const struct item *drawn;	/* whose text the line has, or NULL */
	char *drawn_value;		/* NULL for dashes */
	int64_t scroll_ms;		/* of that text */
};

static void begin_turn(struct turns *turns, int64_t now)
{
	if (turns->current) {
		turns->current->turn = NEVER;
		turns->had = 0;
	}
	turns->current = turns->next++;
	if (turns->next == turns->items + turns->config->count)
		turns->next = turns->items;

	item_begin_turn(turns->current, now);
	turns->end = now + turns->config->turn_ms;
	turns->scroll_start = NEVER;
	turns->label_due |= turns->config->count > 1;
}

/* The item starts again afterwards, unless it has had half a turn. So no item can starve. */
static void pause_turns(struct turns *turns, int64_t now, int64_t until)
{
	if (turns->current) {
		turns->had += now - turns->current->turn;
		turns->current->turn = NEVER;
		turns->next->next_turn = NEVER;
		if (turns->had < turns->config->turn_ms / 2)
			turns->next = turns->current;
		else
			turns->had = 0;
	}

	turns->current = NULL;
	turns->end = until;
	turns->label_end = 0;
	turns->drawn = NULL;
}

static bool is_drawn(const struct turns *turns, const char *value)
{
	if (turns->drawn != turns->current || !value != !turns->drawn_value)
		return false;

	return !value || !strcmp(value, turns->drawn_value);
}

static void draw_text(struct turns *turns, const char *text)
{
	struct line *line = &turns->line;

	/* A sensor's value changes far more often than its text. */
	if (turns->drawn == turns->current && !strcmp(text, line->seen))
		return;

	/* A text with the same letters as the last one would scroll on from where that was. */
	turns->scroll_ms = line_scroll_ms(line, text);
	if (turns->scroll_ms && turns->drawn != turns->current && line_scroll_ms(line, line->seen))
		line_write(line, "");
	line_write(line, text);
}

/* However short the turn, the value follows. */
static void draw_label(struct turns *turns, int64_t now)
{
	int64_t value_ms = min(turns->config->turn_ms, LABEL_MS);

	draw_text(turns, turns->current->spec->label);
	turns->drawn = NULL;
	turns->label_end = now + max(turns->scroll_ms, LABEL_MS);
	turns->end = max(turns->end, turns->label_end + value_ms);
}

static void draw_value(struct turns *turns, const char *value, int64_t now)
{
	const struct item *item = turns->current;
	char *text = form_item(&turns->line, item, value, item->spec->label);

	if (!text && turns->label_due) {
		draw_label(turns, now);
	} else {
		text = text ?: form_item(&turns->line, item, value, NULL);
		draw_text(turns, text);
		turns->drawn = item;
		replace_string(&turns->drawn_value, value);
	}

	turns->label_due = false;
	free(text);
}

static void draw(struct turns *turns, int64_t now)
{
	const char *value = item_value(turns->current, now);

	if (now < turns->label_end || item_is_awaited(turns->current, now))
		return;

	if (!is_drawn(turns, value))
		draw_value(turns, value, now);

	if (turns->drawn && turns->scroll_ms) {
		turns->scroll_start = min(turns->scroll_start, now);
		turns->end = max(turns->end, turns->scroll_start + turns->scroll_ms);
	}
}

static void visit_line(struct turns *turns, int64_t now, bool written)
{
	struct line *line = &turns->line;
	int64_t turn_ms = turns->config->turn_ms;

	switch (line_open(line, now, written)) {
	case LINE_ABSENT:
		pause_turns(turns, now, NEVER);
		break;
	case LINE_LOCKED:
		break;
	case LINE_ARRIVED:
		pause_turns(turns, now, now);
		break;
	case LINE_MESSAGE:
		pause_turns(turns, now, now + max(turn_ms, line_scroll_ms(line, line->seen)));
		break;
	case LINE_UNCHANGED:
		if (turns->current)
			draw(turns, now);
		break;
	}
	line_close(line);
}

static int64_t next_change(const struct turns *turns, int64_t now)
{
	if (now < turns->label_end)
		return turns->label_end;

	/* The end of a lone item's turn changes nothing on the line. */
	return turns->current == turns->next ? NEVER : turns->end;
}

static void take_turns(struct turns *turns)
{
	size_t count = turns->config->count;
	bool written = false;

	while (!interrupted) {
		int64_t now = now_ms(), wake;

		if (now >= turns->end)
			begin_turn(turns, now);

		/* Jobs start while the nodes are closed, or a child would inherit the lock. */
		for (size_t i = 0; i < count; i++)
			item_update(&turns->items[i], now);
		visit_line(turns, now, written);

		/* Only drawing an item shows when its turn ends. */
		turns->next->next_turn = turns->end;
		wake = min(next_change(turns, now), line_next_look(&turns->line));
		written = wait_for_items(turns->items, count, turns->line.writes, now, wake);
	}
}

static void blank(struct line *line)
{
	enum line_state state = line->path ? line_open(line, 0, false) : LINE_ABSENT;

	if (state != LINE_ABSENT && state != LINE_LOCKED)
		line_write(line, "");
	line_close(line);
}

void show_in_turns(const struct show_config *config, bool patient)
{
	struct item *items = xcalloc(config->count, sizeof(*items));
	struct turns turns = {
		.config = config,
		.items = items,
		.next = items,
		.end = NEVER,
		.label_due = true,
	};

	setlocale(LC_TIME, "");
	for (size_t i = 0; i < config->count; i++)
		item_init(&items[i], &config->items[i], config->turn_ms);
	wait_prepare(items, config->count);
	line_init(&turns.line, config, patient);

	take_turns(&turns);
	blank(&turns.line);

	for (size_t i = 0; i < config->count; i++)
		item_free(&items[i]);
	line_free(&turns.line);
	free(turns.drawn_value);
	free(items);
}
