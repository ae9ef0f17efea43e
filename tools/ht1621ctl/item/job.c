// SPDX-License-Identifier: GPL-2.0
/*
 * Gets a value in a child process. Files are read there too: a 1-Wire sensor takes most
 * of a second to answer, and a pipe or a file on a lost server never does.
 */

#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "job.h"

#define READ_AGAIN	SIGUSR1

void job_init(struct job *job, enum item_source source)
{
	*job = (struct job) { .source = source, .pipes = { { .fd = -1 }, { .fd = -1 } } };
	job->answer = mmap(NULL, sizeof(*job->answer), PROT_READ | PROT_WRITE,
			   MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (job->answer == MAP_FAILED)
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
	if (job->source == SOURCE_STREAM)
		setenv("PYTHONUNBUFFERED", "1", true);
	if (is_command(job->source)) {
		dup2(ends[JOB_OUTPUT], STDOUT_FILENO);
		dup2(ends[JOB_ERRORS], STDERR_FILENO);
	}
}

/* To start a process for each read would cost more than all the rest. */
static __noreturn void answer_requests(const struct job *job, read_fn *read, const char *argument)
{
	sigset_t request;

	sigemptyset(&request);
	sigaddset(&request, READ_AGAIN);
	sigprocmask(SIG_BLOCK, &request, NULL);

	for (;;) {
		job->answer->good = read(argument, &job->answer->reading);
		job->answer->ready = true;
		if (is_command(job->source))
			_exit(EXIT_OK);

		kill(getppid(), SIGCHLD);
		while (sigwaitinfo(&request, NULL) < 0)
			;
	}
}

static void close_pipes(struct job *job)
{
	for (int i = 0; i < JOB_PIPES; i++)
		close_file(&job->pipes[i].fd);
}

static bool start_child(struct job *job, read_fn *read, const char *argument)
{
	int ends[JOB_PIPES] = { -1, -1 };
	bool has_pipes = true;
	pid_t pid;

	for (int i = 0; is_command(job->source) && has_pipes && i < JOB_PIPES; i++) {
		ends[i] = pipe_open(&job->pipes[i], job->source == SOURCE_STREAM);
		has_pipes = ends[i] >= 0;
	}

	pid = has_pipes ? fork() : -1;
	if (!pid) {
		become_child(job, ends);
		answer_requests(job, read, argument);
	}
	if (pid < 0) {
		no_value(&job->answer->reading, "cannot start a process: %m");
		close_pipes(job);
	}
	for (int i = 0; i < JOB_PIPES; i++)
		close_file(&ends[i]);

	job->pid = max(pid, 0);
	return pid > 0;
}

bool job_start(struct job *job, read_fn *read, const char *argument)
{
	job->answer->ready = false;
	job->abandoned = false;
	job->busy = job->pid ? !kill(job->pid, READ_AGAIN) : start_child(job, read, argument);

	return job->busy;
}

bool job_collect(struct job *job)
{
	bool ended = job->pid && waitpid(job->pid, NULL, WNOHANG);
	bool stays = !is_command(job->source) && !job->abandoned;
	bool finished = job->busy && (ended || (stays && job->answer->ready));

	for (int i = 0; i < JOB_PIPES; i++)
		pipe_read(&job->pipes[i], ended);
	if (ended) {
		job->pid = 0;
		pipe_end_last_line(&job->pipes[JOB_ERRORS]);
	}
	/* A command that failed may have been cut off, and the 10 of 1013 is no value. */
	if (ended && job->answer->ready && job->answer->good)
		pipe_end_last_line(&job->pipes[JOB_OUTPUT]);
	if (finished)
		job->busy = false;

	return finished && !job->abandoned;
}

bool job_result(struct job *job)
{
	struct reading *reading = &job->answer->reading;
	struct job_pipe *output = &job->pipes[JOB_OUTPUT];
	const char *complaint = job->pipes[JOB_ERRORS].line.text;
	bool good = job->answer->good;

	if (!job->answer->ready)
		return no_value(reading, "its process was killed");
	if (!is_command(job->source))
		return good;

	/* A pipeline exits with 0 even if its first command fails, so silence is a failure too. */
	if (good && output->has_line)
		return pipe_take_line(output, reading);
	if (*complaint)
		return no_value(reading, "%s", complaint);
	if (!good)
		return false;
	if (job->source == SOURCE_STREAM)
		return no_value(reading, "it has ended");

	return no_value(reading, "it printed nothing");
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
	munmap(job->answer, sizeof(*job->answer));
}
