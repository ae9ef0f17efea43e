// SPDX-License-Identifier: GPL-2.0
/* Runs another program, and gathers what it prints. */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define NOT_RUN		127	/* as from a shell */

/* A real description takes cpp and dtc a few megabytes, and a second on the slowest board. */
static const struct {
	int resource;
	rlim_t most;
} limits[] = {
	{ RLIMIT_DATA, 48 << 20 },
	{ RLIMIT_FSIZE, 8 << 20 },
	{ RLIMIT_CPU, 30 },
	{ RLIMIT_CORE, 0 },
};

static char *take_contents(FILE *file, size_t *size)
{
	char *contents;

	rewind(file);
	contents = read_stream(file, SSIZE_MAX, size);
	if (!contents)
		err(EXIT_FAILED, "cannot read a temporary file");
	fclose(file);

	return contents;
}

static __noreturn void become(const char * const *argv, FILE **files, bool limited)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(fileno(files[fd]), fd);
	for (size_t i = 0; limited && i < ARRAY_SIZE(limits); i++)
		setrlimit(limits[i].resource, &(struct rlimit) { limits[i].most, limits[i].most });

	/* Callers read the messages. */
	setenv("LC_ALL", "C", true);
	execvp(argv[0], (char * const *)argv);
	warn("cannot run %s", argv[0]);
	_exit(NOT_RUN);
}

static int execute(struct program_output *result, const char * const *argv, const char *input,
		   bool limited)
{
	FILE *files[] = { tmpfile(), tmpfile(), tmpfile() };
	int status;
	pid_t pid;

	if (!files[STDIN_FILENO] || !files[STDOUT_FILENO] || !files[STDERR_FILENO])
		err(EXIT_FAILED, "cannot make a temporary file");
	if (fputs(input, files[STDIN_FILENO]) < 0 || fseek(files[STDIN_FILENO], 0, SEEK_SET))
		err(EXIT_FAILED, "cannot write a temporary file");

	pid = fork();
	if (!pid)
		become(argv, files, limited);
	if (pid < 0 || waitpid(pid, &status, 0) < 0)
		err(EXIT_FAILED, "cannot run %s", argv[0]);

	fclose(files[STDIN_FILENO]);
	result->errors = take_contents(files[STDERR_FILENO], &result->size);
	result->output = take_contents(files[STDOUT_FILENO], &result->size);

	return status;
}

bool run_program(struct program_output *result, const char * const *argv, const char *input)
{
	return !execute(result, argv, input, false);
}

bool run_compiler(struct program_output *result, const char * const *argv, const char *input)
{
	int status = execute(result, argv, input, true);

	if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_RUN)
		errx(EXIT_FAILED, "%s is missing: sudo apt install cpp device-tree-compiler",
		     argv[0]);
	if (WIFSIGNALED(status))
		errx(EXIT_FAILED, "%s was ended: %s", argv[0], strsignal(WTERMSIG(status)));

	return !status;
}
