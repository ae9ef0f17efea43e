// SPDX-License-Identifier: GPL-2.0
/* Gives the line to each item in turn, and to the messages of other programs. */

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "private.h"

#define TICK_MS		1000
#define MAX_AGE_MS	2000	/* of a value on the glass */
#define GRACE_MS	500	/* for an item's first answer, before dashes show */
#define REST_MS		10
#define MIN_LIMIT_MS	2000	/* a job may run for one turn, but within these */
#define MAX_LIMIT_MS	60000

struct turns {
	const struct show_config *config;
	struct item *items;
	struct line line;
	int64_t job_limit;
	int64_t next_tick;	/* when the clock's second changes */

	bool paused;		/* there is no display, or it shows a message */
	int64_t resume;

	size_t current;
	int64_t start;
	int64_t end;
	int64_t scroll_start;	/* of the current item, or NEVER */
	bool next_started;	/* the next item's job was started ahead of its turn */

	const struct item *drawn;	/* whose text the line has, or NULL */
	char *drawn_value;		/* NULL for dashes */
	int64_t scroll_ms;		/* of that text */
	bool intact;			/* the line held all of it just after the write */
};

static int64_t clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static size_t next_index(const struct turns *turns)
{
	return (turns->current + 1) % turns->config->count;
}

static void begin_turn(struct turns *turns, size_t index, int64_t now)
{
	if (!turns->next_started)
		turns->items[index].due = now;
	/* Another program may have written in the very moment that we did. */
	if (!turns->intact)
		turns->drawn = NULL;

	turns->current = index;
	turns->start = now;
	turns->end = now + turns->config->turn_ms;
	turns->scroll_start = NEVER;
	turns->next_started = false;
}

static void pause_turns(struct turns *turns, int64_t until)
{
	turns->paused = true;
	turns->resume = until;
	turns->next_started = false;
	turns->drawn = NULL;
}

/* A slow command starts as much ahead of its turn as it took the last time. */
static int64_t next_start(const struct turns *turns)
{
	const struct item *next = &turns->items[next_index(turns)];

	return turns->next_started || next->took < GRACE_MS / 2 ? NEVER : turns->end - next->took;
}

static void schedule(struct turns *turns, int64_t now, bool tick)
{
	struct item *current = &turns->items[turns->current];

	if (turns->paused) {
		turns->paused = now < turns->resume;
		if (!turns->paused)
			begin_turn(turns, turns->current, now);
	} else if (now >= turns->end) {
		begin_turn(turns, next_index(turns), now);
	} else {
		if (tick && current->spec->kind->source != SOURCE_COMMAND)
			current->due = now;

		/* Never as a turn begins, as only drawing the item shows when the turn ends. */
		if (now >= next_start(turns)) {
			turns->items[next_index(turns)].due = now;
			turns->next_started = true;
		}
	}
}

/* What a command printed lasts for its whole turn. */
static int64_t expiry(const struct turns *turns, const struct item *item)
{
	int64_t time = item->value ? item->read_at + MAX_AGE_MS : 0;

	return item->spec->kind->source == SOURCE_COMMAND && time > turns->start ? NEVER : time;
}

/* A turn begins with a short wait for the item's job, unless that is already overdue. */
static int64_t grace_end(const struct turns *turns, const struct item *item)
{
	return item->job.pid ? min(turns->start, item->started + item->took) + GRACE_MS : 0;
}

static bool is_drawn(const struct turns *turns, const struct item *item, const char *value)
{
	if (turns->drawn != item || !value != !turns->drawn_value)
		return false;

	return !value || !strcmp(value, turns->drawn_value);
}

static void draw_value(struct turns *turns, const struct item *item, const char *value)
{
	struct line *line = &turns->line;
	char *text = item->spec->kind->form(line, value);

	/* A text with the same letters as the last one would scroll on from where that was. */
	turns->scroll_ms = line_scroll_ms(line, text);
	if (turns->scroll_ms && turns->drawn != item && line_scroll_ms(line, line->seen))
		line_write(line, "");
	turns->intact = line_write(line, text);
	free(text);

	turns->drawn = item;
	free(turns->drawn_value);
	turns->drawn_value = value ? xstrdup(value) : NULL;
}

static void extend_turn_for_scroll(struct turns *turns, int64_t now)
{
	turns->scroll_start = min(turns->scroll_start, now);
	if (turns->end >= turns->scroll_start + turns->scroll_ms)
		return;

	turns->end = turns->scroll_start + turns->scroll_ms;
	/* A value that was fetched for the old end would be too old at the new one. */
	turns->next_started = false;
}

static void draw(struct turns *turns, int64_t now)
{
	const struct item *item = &turns->items[turns->current];
	const char *value = now < expiry(turns, item) ? item->value : NULL;

	if (!value && now < grace_end(turns, item))
		return;

	if (!is_drawn(turns, item, value))
		draw_value(turns, item, value);

	if (turns->scroll_ms)
		extend_turn_for_scroll(turns, now);
}

static void visit_line(struct turns *turns, int64_t now, bool written)
{
	struct line *line = &turns->line;
	int64_t turn_ms = turns->config->turn_ms;

	switch (line_open(line, now, written)) {
	case LINE_ABSENT:
		pause_turns(turns, NEVER);
		break;
	case LINE_LOCKED:
		break;
	case LINE_ARRIVED:
		pause_turns(turns, now);
		break;
	case LINE_MESSAGE:
		pause_turns(turns, now + max(turn_ms, line_scroll_ms(line, line->seen)));
		break;
	case LINE_UNCHANGED:
		if (!turns->paused)
			draw(turns, now);
		break;
	}
	line_close(line);
}

static int64_t next_wake(const struct turns *turns, int64_t now)
{
	const struct item *item = &turns->items[turns->current];
	int64_t wake = turns->next_tick;

	for (size_t i = 0; i < turns->config->count; i++)
		wake = min(wake, item_next_update(&turns->items[i], turns->job_limit));

	if (turns->paused)
		return min(wake, turns->resume);

	/* For a lone item that is read at each tick, the end of a turn changes nothing. */
	if (turns->config->count > 1 || item->spec->kind->source == SOURCE_COMMAND)
		wake = min(wake, turns->end);
	if (now < grace_end(turns, item))
		wake = min(wake, grace_end(turns, item));
	if (now < expiry(turns, item))
		wake = min(wake, expiry(turns, item));

	return min(wake, next_start(turns));
}

/* Returns whether somebody has written to the line. Signals get through only in here. */
static bool wait_until(const struct turns *turns, struct pollfd *fds, int64_t time)
{
	int64_t now = clock_ms(CLOCK_BOOTTIME), ms = time > now ? time - now : 0;
	const struct timespec timeout = { ms / 1000, ms % 1000 * 1000000 };
	const struct timespec rest = { 0, REST_MS * 1000000 };
	size_t count = turns->config->count;
	sigset_t none;

	fds[0] = (struct pollfd) { turns->line.writes, .events = POLLIN };
	for (size_t i = 0; i < count * JOB_PIPES; i++) {
		fds[1 + i].fd = turns->items[i / JOB_PIPES].job.pipes[i % JOB_PIPES].fd;
		fds[1 + i].events = POLLIN;
	}

	sigemptyset(&none);
	if (ppoll(fds, 1 + count * JOB_PIPES, &timeout, &none) <= 0)
		return false;

	/* A file that is always ready must neither use up the CPU nor keep signals out. */
	ppoll(NULL, 0, &rest, &none);
	return fds[0].revents;
}

static void take_turns(struct turns *turns)
{
	struct pollfd *fds = xcalloc(1 + turns->config->count * JOB_PIPES, sizeof(*fds));
	bool written = false;

	while (!interrupted) {
		/* This clock goes on during suspend, so that no value survives one. */
		int64_t now = clock_ms(CLOCK_BOOTTIME);
		bool tick = now >= turns->next_tick;

		/* The extra millisecond makes up for the fractions that the two clocks drop. */
		if (tick)
			turns->next_tick = now + TICK_MS + 1 - clock_ms(CLOCK_REALTIME) % TICK_MS;

		/* Jobs start while the nodes are closed, or a child would inherit the lock. */
		schedule(turns, now, tick);
		for (size_t i = 0; i < turns->config->count; i++)
			item_update(&turns->items[i], now, turns->job_limit);
		visit_line(turns, now, written);

		written = wait_until(turns, fds, next_wake(turns, now));
	}
	free(fds);
}

static void end_the_wait(int signal)
{
}

static void hold_signals(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGCHLD };
	sigset_t held;

	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&held, signals[i]);
	sigprocmask(SIG_BLOCK, &held, NULL);

	catch_signals();
	signal(SIGCHLD, end_the_wait);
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
	struct turns turns = {
		.config = config,
		.items = xcalloc(config->count, sizeof(*turns.items)),
		.job_limit = min(max((int)config->turn_ms, MIN_LIMIT_MS), MAX_LIMIT_MS),
	};

	setlocale(LC_TIME, "");
	for (size_t i = 0; i < config->count; i++)
		item_init(&turns.items[i], &config->items[i]);
	line_init(&turns.line, config, patient);
	pause_turns(&turns, NEVER);

	hold_signals();
	take_turns(&turns);
	blank(&turns.line);

	for (size_t i = 0; i < config->count; i++)
		item_free(&turns.items[i]);
	line_free(&turns.line);
	free(turns.drawn_value);
	free(turns.items);
}
