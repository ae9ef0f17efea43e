// SPDX-License-Identifier: GPL-2.0
/*
 * Gets a value in a child process. Files are read there too: a 1-Wire sensor takes most
 * of a second to answer, and a pipe or a file on a lost server never does.
 */

#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "private.h"

#define PIPE_SIZE	65536

void job_init(struct job *job, bool is_command)
{
	*job = (struct job) { .is_command = is_command, .pipes = { { .fd = -1 }, { .fd = -1 } } };
	job->reading = mmap(NULL, sizeof(*job->reading), PROT_READ | PROT_WRITE,
			    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (job->reading == MAP_FAILED)
		err(EXIT_FAILED, "cannot get memory");
}

static void become_child(const struct job *job, const int *ends)
{
	sigset_t none;

	/* Only we end it, and not the terminal's Ctrl-C. */
	setsid();
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	signal(SIGTERM, SIG_DFL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);

	dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	if (job->is_command) {
		dup2(ends[JOB_OUTPUT], STDOUT_FILENO);
		dup2(ends[JOB_ERRORS], STDERR_FILENO);
	}
}

/* Returns the child's end, or -1. */
static int open_pipe(struct job_pipe *pipe)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		return -1;

	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	*pipe = (struct job_pipe) { .fd = ends[0] };
	return ends[1];
}

static void close_pipes(struct job *job)
{
	for (int i = 0; i < JOB_PIPES; i++)
		close_file(&job->pipes[i].fd);
}

bool job_start(struct job *job, read_fn *read, const char *argument)
{
	int ends[JOB_PIPES] = { -1, -1 };
	bool ready = true;
	pid_t pid;

	for (int i = 0; job->is_command && ready && i < JOB_PIPES; i++) {
		ends[i] = open_pipe(&job->pipes[i]);
		ready = ends[i] >= 0;
	}

	pid = ready ? fork() : -1;
	if (!pid) {
		become_child(job, ends);
		_exit(read(argument, job->reading) ? EXIT_OK : EXIT_FAILED);
	}
	if (pid < 0) {
		no_value(job->reading, "cannot start a process: %m");
		close_pipes(job);
	}
	for (int i = 0; i < JOB_PIPES; i++)
		close_file(&ends[i]);

	job->pid = max(pid, 0);
	job->abandoned = false;
	return pid > 0;
}

/* Only the start is kept. The rest is read too, or the command would wait on a full pipe. */
static void read_pipe(struct job_pipe *pipe)
{
	static char buffer[PIPE_SIZE];
	ssize_t length = pipe->fd < 0 ? -1 : read(pipe->fd, buffer, sizeof(buffer));
	ssize_t room = VALUE_SIZE - 1 - pipe->length;
	size_t kept = length > 0 ? min(length, room) : 0;

	memcpy(pipe->start + pipe->length, buffer, kept);
	pipe->length += kept;
	if (!length)
		close_file(&pipe->fd);
}

bool job_collect(struct job *job)
{
	bool ended = job->pid && waitpid(job->pid, &job->status, WNOHANG);

	for (int i = 0; i < JOB_PIPES; i++)
		read_pipe(&job->pipes[i]);
	if (!ended)
		return false;

	close_pipes(job);
	job->pid = 0;
	return !job->abandoned;
}

bool job_result(struct job *job)
{
	const struct job_pipe *output = &job->pipes[JOB_OUTPUT];
	const char *errors = job->pipes[JOB_ERRORS].start;
	int length = strcspn(output->start, "\n"), said = strcspn(errors, "\n");

	if (WIFSIGNALED(job->status))
		return no_value(job->reading, "it was ended by signal %d", WTERMSIG(job->status));
	if (!job->is_command)
		return !job->status;

	/* A pipeline exits with 0 even if its first command fails, so silence is a failure too. */
	if (said && (job->status || !output->length))
		return no_value(job->reading, "%.*s", said, errors);
	if (job->status)
		return false;
	if (!output->length)
		return no_value(job->reading, "it printed nothing");
	if ((size_t)length < output->length && !output->start[length])
		return no_value(job->reading, "it printed UTF-16, or what is not text");

	sprintf(job->reading->text, "%.*s", length, output->start);
	return true;
}

/* A process that is stuck in the kernel outlasts this, so the job is not idle until collected. */
void job_abandon(struct job *job)
{
	if (!job->pid)
		return;

	kill(job->pid, SIGTERM);
	close_pipes(job);
	job->abandoned = true;
}

void job_free(struct job *job)
{
	job_abandon(job);
	munmap(job->reading, sizeof(*job->reading));
}
