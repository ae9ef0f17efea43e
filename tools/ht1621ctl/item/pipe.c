// SPDX-License-Identifier: GPL-2.0
/* Cuts what a command prints into lines. All of it is read, or the command would have to wait. */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "job.h"

#define READ_SIZE	65536

int pipe_open(struct job_pipe *pipe, bool keeps_latest)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		return -1;

	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	*pipe = (struct job_pipe) { .fd = ends[0], .keeps_latest = keeps_latest };
	return ends[1];
}

static void append(struct pipe_line *line, const char *bytes, size_t count)
{
	size_t kept = min(count, VALUE_SIZE - 1 - line->length);

	memcpy(line->text + line->length, bytes, kept);
	line->length += kept;
	line->text[line->length] = '\0';
}

/* An empty line is no news: mosquitto_sub prints one after a message that ends in a newline. */
static void end_line(struct job_pipe *pipe)
{
	bool is_empty = strspn(pipe->partial.text, "\r") == pipe->partial.length;

	if (pipe->keeps_latest ? !is_empty : !pipe->has_line) {
		pipe->line.length = 0;
		append(&pipe->line, pipe->partial.text, pipe->partial.length);
		pipe->has_line = true;
	}

	pipe->partial.length = 0;
}

static void take_bytes(struct job_pipe *pipe, const char *bytes, const char *end)
{
	const char *line_end;

	for (; (line_end = memchr(bytes, '\n', end - bytes)); bytes = line_end + 1) {
		append(&pipe->partial, bytes, line_end - bytes);
		end_line(pipe);
	}
	append(&pipe->partial, bytes, end - bytes);
}

void pipe_read(struct job_pipe *pipe, bool ended)
{
	static char buffer[READ_SIZE];
	ssize_t length;

	if (pipe->fd < 0)
		return;

	do {
		length = read(pipe->fd, buffer, sizeof(buffer));
		if (length > 0)
			take_bytes(pipe, buffer, buffer + length);
	} while (ended && length == sizeof(buffer));

	if (!length || ended)
		close_file(&pipe->fd);
}

void pipe_end_last_line(struct job_pipe *pipe)
{
	if (pipe->partial.length)
		end_line(pipe);
}

bool pipe_take_line(struct job_pipe *pipe, struct reading *reading)
{
	pipe->has_line = false;
	if (strlen(pipe->line.text) < pipe->line.length)
		return no_value(reading, "it printed UTF-16, or what is not text");

	memcpy(reading->text, pipe->line.text, pipe->line.length + 1);
	return true;
}
