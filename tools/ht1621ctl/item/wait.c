// SPDX-License-Identifier: GPL-2.0
/* Sleeps until there is something to do. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "item.h"

#define REST_MS		10
/* A timeout stands still during a suspend, so a long one would keep an old value on the glass. */
#define MAX_WAIT_MS	INT64_C(5000)
#define SPARE_FILES	16	/* for the display, and for the jobs that follow the turns */

static void end_the_wait(int signal)
{
}

static void hold_signals(void)
{
	static const int signals[] = { SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGCHLD };
	sigset_t held;

	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&held, signals[i]);
	sigprocmask(SIG_BLOCK, &held, NULL);

	catch_signals();
	signal(SIGCHLD, end_the_wait);
}

/* A pipe that took the place of a closed standard file would be lost to the child. */
static void fill_standard_files(void)
{
	int fd;

	do
		fd = open("/dev/null", O_RDWR);
	while (fd >= 0 && fd <= STDERR_FILENO);
	close_file(&fd);
}

/* With too few, the display could not be opened, and would be taken for missing. */
static void check_file_limit(const struct item *items, size_t count)
{
	long needed = SPARE_FILES, limit = sysconf(_SC_OPEN_MAX);

	for (size_t i = 0; i < count; i++)
		needed += item_ignores_turns(&items[i]) ? JOB_PIPES : 0;

	if (limit >= 0 && needed > limit)
		errx(EXIT_FAILED, "these items need %ld open files, but ulimit -n is %ld", needed,
		     limit);
}

void wait_prepare(const struct item *items, size_t count)
{
	check_file_limit(items, count);
	fill_standard_files();
	hold_signals();
}

/* Returns how many are ready, or -1 after a signal. */
static int poll_until(struct pollfd *fds, size_t count, int64_t time)
{
	int64_t ms = min(max(time - now_ms(), (int64_t)0), MAX_WAIT_MS);
	const struct timespec timeout = { ms / SECOND_MS, ms % SECOND_MS * 1000000 };
	sigset_t none;
	int ready;

	sigemptyset(&none);
	ready = ppoll(fds, count, time == NEVER ? NULL : &timeout, &none);
	if (ready < 0 && errno != EINTR)
		err(EXIT_FAILED, "cannot wait for the items");

	return ready;
}

bool wait_for_items(const struct item *items, size_t count, int fd, int64_t now, int64_t time)
{
	static bool was_ready;
	struct pollfd fds[1 + MAX_ITEMS * JOB_PIPES];
	size_t used = 0;

	fds[used++] = (struct pollfd) { fd, .events = POLLIN };
	for (const struct item *item = items; item < items + count; item++) {
		time = min(time, item_next_update(item, now));
		for (int i = 0; i < JOB_PIPES; i++) {
			fds[used] = (struct pollfd) { item->job.pipes[i].fd, .events = POLLIN };
			used += fds[used].fd >= 0;
		}
	}

	/* A file that is always ready must neither use up the CPU nor keep signals out. */
	if (was_ready && poll_until(NULL, 0, min(time, now_ms() + REST_MS)) < 0)
		return false;

	was_ready = poll_until(fds, used, time) > 0;
	return fds[0].revents;
}
