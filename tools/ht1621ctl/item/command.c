// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a shell command, and leaves nothing of it behind. A process can leave its group and
 * its session, as timeout does. But this process adopts every orphan, and so can find them all.
 */

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "read.h"

static __noreturn void become_shell(const char *command)
{
	sigset_t none;

	setsid();
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);

	execl("/bin/sh", "sh", "-c", command, NULL);
	dprintf(STDERR_FILENO, "cannot run /bin/sh: %m\n");
	_exit(EXIT_FAILED);
}

/* Returns its status, which is that of an end by SIGTERM if the job is abandoned first. */
static int wait_for_shell(pid_t shell, const sigset_t *signals)
{
	int status;
	pid_t pid;

	while (sigwaitinfo(signals, NULL) != SIGTERM) {
		while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
			if (pid == shell)
				return status;
		}
	}

	return SIGTERM;
}

static bool is_our_child(const char *process)
{
	char stat[128] = "";
	const char *name_end;
	int parent;

	read_attribute(process, "stat", stat, sizeof(stat) - 1);
	name_end = strrchr(stat, ')');

	return name_end && sscanf(name_end, ") %*c %d", &parent) == 1 && parent == getpid();
}

/* Returns whether any was killed. One that sudo has made root's cannot be. */
static bool kill_children(void)
{
	bool killed = false;
	glob_t all;

	find_paths(&all, "/proc", "[0-9]*");
	for (size_t i = 0; i < all.gl_pathc; i++) {
		if (is_our_child(all.gl_pathv[i]))
			killed |= !kill(atoi(path_basename(all.gl_pathv[i])), SIGKILL);
	}
	globfree(&all);

	return killed;
}

/* Returns whether a child still runs. */
static bool reap_children(void)
{
	pid_t pid;

	while ((pid = waitpid(-1, NULL, WNOHANG)) > 0)
		;

	return !pid;
}

bool run_shell_command(const char *command, struct reading *reading)
{
	sigset_t signals;
	pid_t shell;
	int status;

	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	prctl(PR_SET_CHILD_SUBREAPER, 1);

	shell = fork();
	if (shell < 0)
		return no_value(reading, "cannot start a process: %m");
	if (!shell)
		become_shell(command);

	status = wait_for_shell(shell, &signals);
	while (reap_children() && kill_children())
		wait(NULL);

	if (WIFSIGNALED(status))
		return no_value(reading, "it was ended by signal %d", WTERMSIG(status));

	return !status || no_value(reading, "it exited with status %d", WEXITSTATUS(status));
}
