/* SPDX-License-Identifier: GPL-2.0 */
/* Reading in a child process. */
#ifndef TOOL_ITEM_JOB_H
#define TOOL_ITEM_JOB_H

#include <stdatomic.h>
#include <sys/types.h>

#include "read.h"

/* pipe.c */

/* One of a command's outputs. However much comes, only one line of it is kept. */
struct job_pipe {
	int fd;
	bool keeps_latest;	/* and not the first */
	bool has_line;
	struct pipe_line {
		size_t length;
		char text[VALUE_SIZE];
	} line, partial;
};

/* Returns the end to write to, or -1. */
int pipe_open(struct job_pipe *pipe, bool keeps_latest);
/* Never waits. If the command has @ended, it takes all that is left, and closes the pipe. */
void pipe_read(struct job_pipe *pipe, bool ended);
/* Counts what came after the last newline as a line. */
void pipe_end_last_line(struct job_pipe *pipe);
/* For a pipe that has a line. Returns false if that is not text. */
bool pipe_take_line(struct job_pipe *pipe, struct reading *reading);

/* job.c */

enum { JOB_OUTPUT, JOB_ERRORS, JOB_PIPES };

enum item_source {
	SOURCE_AT_HAND,		/* reading it cannot block, so it needs no child */
	SOURCE_FILE,
	SOURCE_SENSOR,
	SOURCE_COMMAND,
	SOURCE_STREAM,		/* a command that keeps running */
};

static inline bool is_command(enum item_source source)
{
	return source == SOURCE_COMMAND || source == SOURCE_STREAM;
}

/* A child process that gets a value. One that runs no command stays for the next read. */
struct job {
	enum item_source source;
	pid_t pid;		/* or 0 */
	bool busy;
	bool abandoned;		/* it has been told to end, and has no result */
	struct job_pipe pipes[JOB_PIPES];

	/* This is in memory that is shared with the child. */
	struct job_answer {
		atomic_bool ready;
		bool good;
		struct reading reading;
	} *answer;
};

void job_init(struct job *job, enum item_source source);
/* On false, the job's reading says why. */
bool job_start(struct job *job, read_fn *read, const char *argument);
/* Never waits. Returns true once, when the job has finished by itself. */
bool job_collect(struct job *job);
/* After that, puts the value in the job's reading; or returns false and puts the reason there. */
bool job_result(struct job *job);
void job_abandon(struct job *job);
void job_free(struct job *job);

#endif
