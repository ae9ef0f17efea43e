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

#include "private.h"

void job_init(struct job *job, enum item_source source)
{
	*job = (struct job) { .source = source, .pipes = { { .fd = -1 }, { .fd = -1 } } };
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
	if (job->source == SOURCE_STREAM)
		setenv("PYTHONUNBUFFERED", "1", true);
	if (is_command(job->source)) {
		dup2(ends[JOB_OUTPUT], STDOUT_FILENO);
		dup2(ends[JOB_ERRORS], STDERR_FILENO);
	}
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

	for (int i = 0; is_command(job->source) && ready && i < JOB_PIPES; i++) {
		ends[i] = pipe_open(&job->pipes[i], job->source == SOURCE_STREAM);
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

bool job_collect(struct job *job)
{
	bool ended = job->pid && waitpid(job->pid, &job->status, WNOHANG);

	for (int i = 0; i < JOB_PIPES; i++)
		pipe_read(&job->pipes[i], ended);
	if (ended)
		job->pid = 0;

	return ended && !job->abandoned;
}

bool job_result(struct job *job)
{
	struct job_pipe *output = &job->pipes[JOB_OUTPUT];
	const char *complaint = job->pipes[JOB_ERRORS].line.text;

	if (WIFSIGNALED(job->status))
		return no_value(job->reading, "it was ended by signal %d", WTERMSIG(job->status));
	if (!is_command(job->source))
		return !job->status;

	/* A pipeline exits with 0 even if its first command fails, so silence is a failure too. */
	if (!job->status && output->has_line)
		return pipe_take_line(output, job->reading);
	if (*complaint)
		return no_value(job->reading, "%s", complaint);
	if (job->status)
		return false;

	return no_value(job->reading,
			job->source == SOURCE_STREAM ? "it has ended" : "it printed nothing");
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
