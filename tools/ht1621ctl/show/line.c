// SPDX-License-Identifier: GPL-2.0
/*
 * Shares a line with other programs, on a display that may come and go. The nodes are
 * open only for a moment at a time, as an open node keeps the module from being unloaded.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "private.h"

void line_init(struct line *line, const struct show_config *config, bool patient)
{
	*line = (struct line) {
		.config = config,
		.attachment = attachment_new(config, patient),
		.writes = -1,
		.node = -1,
		.lock = -1,
	};
}

/* Reading the description costs the most, so it comes last while we wait. */
static enum exit_code load_line(void *data, const char *entry, FILE *out)
{
	struct line *line = data;
	int number = find_line(entry, line->config->line, &line->linedisp, out);

	if (number < 0 || !display_load(&line->display, entry))
		return EXIT_NO_DEVICE;

	line->number = number;
	line->path = display_text_path(&line->display, line->number);
	return diagnose_node(out, line->path);
}

static void forget_display(struct line *line)
{
	if (line->path)
		display_free(&line->display);

	close_file(&line->writes);
	replace_string(&line->path, NULL);
	replace_string(&line->linedisp, NULL);
	replace_string(&line->ours, NULL);
	replace_string(&line->seen, NULL);
}

/*
 * Without inotify, a message is noticed up to a second late, and not if it is repeated.
 * IN_ATTRIB tells that the node has been removed.
 */
static void watch_writes(struct line *line)
{
	char *message = xasprintf("%s/message", line->linedisp);

	line->writes = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (inotify_add_watch(line->writes, line->path, IN_MODIFY | IN_ATTRIB) < 0)
		close_file(&line->writes);
	inotify_add_watch(line->writes, message, IN_MODIFY);
	free(message);
}

static void forget_writes(const struct line *line)
{
	struct inotify_event events[16];

	while (read(line->writes, events, sizeof(events)) == sizeof(events))
		;
}

/* Returns the line's text in a buffer that the next call overwrites, or NULL. */
static const char *read_node(const struct line *line)
{
	static char text[VALUE_SIZE];
	ssize_t length = pread(line->node, text, sizeof(text), 0);

	if (length <= 0)
		return NULL;

	text[length - 1] = '\0';
	return text;
}

static enum line_state open_nodes(struct line *line, bool written)
{
	const char *text;
	struct stat st;

	line->node = open(line->path, O_RDWR | O_CLOEXEC);
	line->lock = open(line->display.ram_path, O_RDONLY | O_CLOEXEC);
	if (line->lock < 0 || fstat(line->node, &st) || (line->seen && st.st_ino != line->inode))
		return LINE_ABSENT;

	if (flock(line->lock, LOCK_SH | LOCK_NB) && errno == EWOULDBLOCK)
		return LINE_LOCKED;

	text = read_node(line);
	if (!text)
		return LINE_ABSENT;

	if (!line->seen) {
		line->inode = st.st_ino;
		replace_string(&line->seen, text);
		replace_string(&line->ours, text);
		watch_writes(line);
		return LINE_ARRIVED;
	}

	if (!written && !strcmp(text, line->seen))
		return LINE_UNCHANGED;

	/* Our own text is no message, also when a command that had the lock puts it back. */
	replace_string(&line->seen, text);
	return strcmp(text, line->ours) ? LINE_MESSAGE : LINE_UNCHANGED;
}

enum line_state line_open(struct line *line, int64_t now, bool written)
{
	enum line_state state = LINE_ABSENT;

	if (written)
		forget_writes(line);

	if (line->path || attach(&line->attachment, now, load_line, line))
		state = open_nodes(line, written);
	if (state == LINE_ABSENT)
		forget_display(line);

	line->locked = state == LINE_LOCKED;
	return state;
}

int64_t line_next_look(const struct line *line)
{
	return line->writes < 0 || line->locked ? next_second() : NEVER;
}

void line_write(struct line *line, const char *text)
{
	char *ended = xasprintf("%s\n", text);

	if (write(line->node, ended, strlen(ended)) < 0)
		warn("cannot write %s", line->path);
	free(ended);

	/* To read the text back would take a message of this very moment for ours. */
	free(line->ours);
	line->ours = text_as_held(text);
	replace_string(&line->seen, line->ours);
}

void line_close(struct line *line)
{
	close_file(&line->node);
	close_file(&line->lock);
}

void line_free(struct line *line)
{
	forget_display(line);
	attachment_free(&line->attachment);
}
