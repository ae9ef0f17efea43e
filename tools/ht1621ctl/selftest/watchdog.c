// SPDX-License-Identifier: GPL-2.0
/*
 * The test of the watchdog. It must never reboot the board, whenever it is killed. So the
 * action is "notify" before the watchdog starts, and is put back only once it has stopped.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/netlink.h>
#include <linux/watchdog.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "selftest.h"

/* With this timeout the kernel adds no feeds of its own, so the chip alone times it. */
#define TIMEOUT_S	3
/* The slowest chip expires after 5.47 s. */
#define LATEST_S	5.6
#define GIVE_UP_S	12
#define FEEDS		6
#define FEED_MS		1000

#define IN_USE		"needs the watchdog to be stopped, and it is running"
#define HELD_UP		"needs to run without a break, but was held up"

struct watchdog {
	char *sysfs;
	char *path;
	int fd;
	int uevents;
	double fed;	/* the time of the last feed */
};

/*
 * The driver takes an early interrupt for noise, and then times the watchdog itself.
 * That would hide a chip which ignores its feeds, so the interrupts are counted too.
 */
static unsigned long long count_interrupts(const struct display *display)
{
	char *name = xasprintf(" ht1621-%u", display->number), *line = NULL;
	FILE *table = fopen("/proc/interrupts", "r");
	unsigned long long total = 0, count;
	size_t size;
	int length;

	while (table && getline(&line, &size, table) > 0) {
		const char *found = strstr(line, name), *column = strchr(line, ':');

		if (!found || !column || !strchr(",\n", found[strlen(name)]))
			continue;
		for (column++; sscanf(column, "%llu%n", &count, &length) == 1 &&
		     column[length] == ' '; column += length)
			total += count;
	}

	if (table)
		fclose(table);
	free(line);
	free(name);

	return total;
}

/* Waits for this display's expiry, until so many seconds after the last feed. */
static bool await_expiry(const struct test *test, const struct watchdog *watchdog, double seconds)
{
	static const char change[] = "change@", event[] = "EVENT=watchdog";
	const char *device = test->display->sysfs + strlen("/sys");
	struct pollfd uevents = { .fd = watchdog->uevents, .events = POLLIN };
	char message[4096];

	while (!interrupted) {
		int left_ms = (watchdog->fed + seconds - now_seconds()) * 1000;
		ssize_t length;

		if (poll(&uevents, 1, max(left_ms, 0)) <= 0)
			break;

		length = recv(uevents.fd, message, sizeof(message) - 1, MSG_DONTWAIT);
		if (length <= 0)
			continue;

		message[length] = '\0';
		if (starts_with(message, change) && !strcmp(message + strlen(change), device) &&
		    memmem(message, length, event, sizeof(event)))
			return true;
	}

	return false;
}

static bool keep_alive(struct test *test, struct watchdog *watchdog)
{
	watchdog->fed = now_seconds();

	return !ioctl(watchdog->fd, WDIOC_KEEPALIVE, NULL) ||
	       cannot(test, "feed the watchdog", errno);
}

static bool stays_quiet(struct test *test, struct watchdog *watchdog)
{
	unsigned long long interrupts = count_interrupts(test->display);

	note(test, "feeding it for %u s", FEEDS * FEED_MS / 1000);
	if (!keep_alive(test, watchdog))
		return false;

	for (unsigned int i = 0; i < FEEDS; i++) {
		double previous = watchdog->fed;

		pause_ms(FEED_MS);
		if (interrupted || !keep_alive(test, watchdog))
			return false;
		if (now_seconds() - previous > TIMEOUT_S)
			return skip(test, HELD_UP);
	}

	if (count_interrupts(test->display) != interrupts)
		return fail(test, "IRQ fell although the watchdog was fed.\n"
			    "If the timer test passed, the chip misses its feeds.\n"
			    "Lower speed=, or switch off and shorten the wires.");

	return true;
}

static bool expires_in_time(struct test *test, struct watchdog *watchdog)
{
	unsigned long long interrupts = count_interrupts(test->display);
	bool expired;

	note(test, "no longer feeding it; it should expire after %u to %g s", TIMEOUT_S, LATEST_S);
	expired = await_expiry(test, watchdog, TIMEOUT_S - 0.1);
	if (count_interrupts(test->display) != interrupts &&
	    now_seconds() - watchdog->fed < TIMEOUT_S)
		return fail(test, "IRQ fell too early.\n"
			    "The oscillator is too fast, or IRQ picks up noise.");

	if (expired || await_expiry(test, watchdog, LATEST_S)) {
		double seconds = now_seconds() - watchdog->fed;

		/* A uevent does not tell when it was sent. */
		if (seconds > LATEST_S)
			return skip(test, HELD_UP);

		note(test, "it expired after %.1f s", seconds);
		return true;
	}

	if (await_expiry(test, watchdog, GIVE_UP_S))
		return fail(test, "It expired only after %.1f s.\n"
			    "The oscillator is too slow: check the module's supply voltage.\n"
			    CARE_WITH_5_V, now_seconds() - watchdog->fed);
	if (interrupted)
		return false;

	fail(test, "It did not expire in %u s, so do not rely on it.", GIVE_UP_S);
	if (!test->findings->timer_passed)
		return fail(test, "Follow the timer test's advice: both need the IRQ wire.");

	return fail(test, "The timer works, so the wires do. This chip has no working watchdog.");
}

static bool action_is_notify(const struct test *test)
{
	char action[16];

	read_text(test->display->sysfs, "watchdog_action", action, sizeof(action));

	return !strcmp(action, "notify");
}

/* After the magic character, any death of this program stops the watchdog. A feed keeps it so. */
static bool start(struct test *test, struct watchdog *watchdog)
{
	watchdog->fd = open(watchdog->path, O_WRONLY);
	if (watchdog->fd < 0 && errno == EBUSY)
		return skip(test, IN_USE);
	if (watchdog->fd < 0)
		return cannot(test, "open the watchdog", errno);

	if (write(watchdog->fd, "V", 1) < 0)
		return cannot(test, "feed the watchdog", errno);

	return action_is_notify(test) || skip(test, "needs watchdog_action to stay at notify");
}

/* Returns false if the watchdog may still be running. */
static bool run_and_stop(struct test *test, struct watchdog *watchdog)
{
	int timeout = TIMEOUT_S, old_timeout = 0, stop = WDIOS_DISABLECARD;
	bool stopped;

	if (start(test, watchdog)) {
		if (ioctl(watchdog->fd, WDIOC_GETTIMEOUT, &old_timeout) ||
		    ioctl(watchdog->fd, WDIOC_SETTIMEOUT, &timeout))
			cannot(test, "set the timeout", errno);
		else if (stays_quiet(test, watchdog))
			expires_in_time(test, watchdog);
	}
	if (watchdog->fd < 0)
		return true;

	stopped = !ioctl(watchdog->fd, WDIOC_SETOPTIONS, &stop);
	if (old_timeout && ioctl(watchdog->fd, WDIOC_SETTIMEOUT, &old_timeout))
		cannot(test, "put the timeout back", errno);
	close(watchdog->fd);

	return stopped;
}

static void run_with_notify(struct test *test, struct watchdog *watchdog)
{
	const char *sysfs = test->display->sysfs;
	char action[16];

	note(test, "This lets the watchdog expire. The board will not reboot.\n"
	     "The expiry sends a uevent, on which your udev rules may act.\n"
	     "Ctrl-C now avoids that.\n"
	     "SIGKILL would leave the action at notify, and a %u s timeout.", TIMEOUT_S);

	read_text(sysfs, "watchdog_action", action, sizeof(action));
	if (!write_value(sysfs, "watchdog_action", "notify")) {
		cannot(test, "set watchdog_action", errno);
		return;
	}

	if (!run_and_stop(test, watchdog) || !write_value(sysfs, "watchdog_action", action))
		fail(test, "Cannot stop the watchdog and put its action back.\n"
		     "Reboot before you rely on it.");
}

/* Without CONFIG_WATCHDOG_SYSFS, only the module's parameter tells. */
static bool can_be_stopped(const struct watchdog *watchdog)
{
	char nowayout[4];

	if (!read_text(watchdog->sysfs, "nowayout", nowayout, sizeof(nowayout)))
		read_text("/sys/module/ht1621/parameters", "nowayout", nowayout, sizeof(nowayout));

	return *nowayout == '0' || *nowayout == 'N';
}

/* A stale node of that name could be the SoC's own watchdog, which resets the board. */
static bool node_is_right(const struct watchdog *watchdog)
{
	unsigned int major, minor;
	struct stat node;
	char numbers[24];

	read_text(watchdog->sysfs, "dev", numbers, sizeof(numbers));

	return sscanf(numbers, "%u:%u", &major, &minor) == 2 && !stat(watchdog->path, &node) &&
	       S_ISCHR(node.st_mode) && node.st_rdev == makedev(major, minor);
}

/* The timer cannot start while the watchdog runs, even if no program has that open. */
static bool is_idle(struct test *test)
{
	int error = try_setting(test, "timer", 1);

	if (error)
		return error == EBUSY ? skip(test, IN_USE) : cannot(test, "set timer", error);

	return change_setting(test, "timer", 0);
}

static bool is_safe(struct test *test, const struct watchdog *watchdog)
{
	if (geteuid())
		return skip(test, "needs root: run it with sudo");
	if (!can_be_stopped(watchdog))
		return skip(test, "needs a watchdog that can be stopped, which nowayout forbids");
	if (!node_is_right(watchdog))
		return skip(test, "needs %s to be this display's watchdog", watchdog->path);

	return is_idle(test);
}

static bool listen_for_uevents(struct test *test, struct watchdog *watchdog)
{
	const struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };

	watchdog->uevents = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);
	if (watchdog->uevents < 0 ||
	    bind(watchdog->uevents, (const struct sockaddr *)&kernel, sizeof(kernel)))
		return skip(test, "needs to receive uevents: %s", strerror(errno));

	return true;
}

void test_watchdog(struct test *test)
{
	struct watchdog watchdog = { .fd = -1, .uevents = -1 };
	glob_t found;

	if (!need_irq(test))
		return;

	find_paths(&found, test->display->sysfs, "watchdog/watchdog*");
	if (!found.gl_pathc) {
		skip(test, "needs a driver that is built with HT1621_WATCHDOG");
		return;
	}

	watchdog.sysfs = found.gl_pathv[0];
	watchdog.path = xasprintf("/dev/%s", path_basename(watchdog.sysfs));
	if (is_safe(test, &watchdog) && listen_for_uevents(test, &watchdog))
		run_with_notify(test, &watchdog);

	if (watchdog.uevents >= 0)
		close(watchdog.uevents);
	free(watchdog.path);
	globfree(&found);
}
