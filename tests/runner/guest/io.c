// SPDX-License-Identifier: GPL-2.0
/*
 * io FILE|FD OPERATION[:ARGUMENT]...
 * Makes the system calls that a shell cannot, and prints each result or errno name.
 * The operation "forever" repeats all that follow it, until a call fails.
 * A failed call does not change the exit status, so a test must check what is printed.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <linux/netlink.h>
#include <linux/watchdog.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static char data[1 << 20];
static int fd;

static long long number(const char **text)
{
	char *end;
	long long value = strtoll(*text, &end, 0);

	*text = end + (*end == ':');
	return value;
}

/* Takes \n, \r and \xHH. */
static size_t unescape(const char *text)
{
	size_t length = 0;

	while (*text) {
		if (text[0] == '\\' && text[1] == 'x') {
			data[length++] = strtol((char []) { text[2], text[3], 0 }, NULL, 16);
			text += 4;
		} else if (text[0] == '\\') {
			data[length++] = text[1] == 'n' ? '\n' : '\r';
			text += 2;
		} else {
			data[length++] = *text++;
		}
	}

	return length;
}

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* The time since boot that the first CPU has not been idle, interrupts included. */
static long long busy_ns(void)
{
	FILE *timers = fopen("/proc/timer_list", "r");
	long long now = now_ns(), idle = -1;

	while (timers && idle < 0 && fgets(data, sizeof(data), timers))
		idle = strstr(data, ".idle_sleeptime") ? atoll(strchr(data, ':') + 1) : -1;
	if (timers)
		fclose(timers);

	return idle < 0 ? -1 : now - idle;
}

static long long print_hex(ssize_t length)
{
	for (ssize_t i = 0; i < length; i++)
		printf("%X", data[i]);
	if (length > 0)
		putchar('/');

	return length;
}

/* Arms the failure of this task's nth allocation, or returns how far off it still is. */
static long long fail_nth(const char *nth)
{
	static int control = -1;
	char left[16] = "";

	if (control < 0)
		control = open("/proc/thread-self/fail-nth", O_RDWR);
	if (*nth)
		return pwrite(control, nth, strlen(nth), 0) < 0 ? -1 : 0;
	if (pread(control, left, sizeof(left) - 1, 0) < 0 || pwrite(control, "0", 1, 0) < 0)
		return -1;

	return atoi(left);
}

/* Counts the uevents that hold @word, until none at all has come for @ms. */
static long long count_uevents(int ms, const char *word)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	struct pollfd source = { .events = POLLIN };
	int count = 0;

	source.fd = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);
	if (bind(source.fd, (struct sockaddr *)&address, sizeof(address)))
		return -1;

	while (poll(&source, 1, ms) > 0) {
		ssize_t length = read(source.fd, data, sizeof(data));

		count += length > 0 && memmem(data, length, word, strlen(word));
	}

	return count;
}

/* Writes the numbers below @count. After each it pauses, or with no pause, syncs. */
static long long count_up(int count, int pause_us)
{
	for (int i = 0; i < count; i++) {
		if (write(fd, data, sprintf(data, "%d\n", i)) < 0 ||
		    (pause_us ? usleep(pause_us) : fsync(fd)))
			return -1;
	}

	return count;
}

/* Changes all of the first @size addresses, @count times. */
static long long flood(int count, int pause_us, int size)
{
	for (int i = 0; i < count; i++) {
		memset(data, 1 + i % 13, size);
		if (pwrite(fd, data, size, 0) < 0 || usleep(pause_us))
			return -1;
	}

	return count;
}

/* Whether the file @model holds the first @size values of @data, in hex. */
static bool model_agrees(const char *model, int size)
{
	FILE *file = fopen(model, "r");
	int same = 0;

	if (!file)
		err(2, "%s", model);
	while (same < size && getc(file) == "0123456789ABCDEF"[(int)data[same]])
		same++;
	fclose(file);

	return same == size;
}

/*
 * Makes @count seeded changes to a blank RAM: short and long, dense and sparse, and often
 * at its ends. Returns how many reached the chip @model as written, before one did not.
 */
static long long scribble(int count, int seed, const char *model)
{
	int size = lseek(fd, 0, SEEK_END);

	srand(seed);
	memset(data, 0, size);
	for (int i = 0; i < count; i++) {
		int length = 1 + rand() % (rand() % 2 ? 4 : size);
		int room = size - length;
		int first = rand() % 2 ? rand() % (room + 1) : rand() % 2 * room;
		int step = 1 + rand() % 2 * (rand() % 8);

		for (int at = first; at < first + length; at += step)
			data[at] = rand() % 16;
		if (pwrite(fd, data + first, length, first) < 0 || fsync(fd))
			return -1;
		if (!model_agrees(model, size))
			return i;
	}

	return count;
}

/* Makes @count writes of 1 and 0 in turn, 10,000 a second, in bursts of @burst. */
static long long toggle(int count, int burst)
{
	long long due = now_ns();

	for (int i = 1; i <= count; i++) {
		if (pwrite(fd, i % 2 ? "1" : "0", 1, 0) < 0)
			return -1;

		due += 100000;
		if (i % burst == 0)
			clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME,
					&(struct timespec) { due / 1000000000, due % 1000000000 },
					NULL);
	}

	return count;
}

static long long trickle(int count)
{
	for (int i = 0; i < count; i++) {
		if (write(fd, "8", 1) < 0)
			return -1;
	}

	return count;
}

static long long sound(int code, int value)
{
	const struct input_event event = { .type = EV_SND, .code = code, .value = value };

	return write(fd, &event, sizeof(event)) < 0 ? -1 : 0;
}

static void do_nothing(int signal)
{
	(void)signal;
}

/* From now on, a SIGALRM with a handler arrives every @ms. It does not restart calls. */
static long long start_alarms(int ms)
{
	const struct timeval period = { ms / 1000, ms % 1000 * 1000 };

	sigaction(SIGALRM, &(struct sigaction) { .sa_handler = do_nothing }, NULL);
	return setitimer(ITIMER_REAL, &(struct itimerval) { period, period }, NULL);
}

static long long perform(const char *name, const char *text)
{
	const char *rest = text;
	long long first = number(&rest);
	const char *after_first = rest;
	long long second = number(&rest);
	int timeout = first;

	if (!strcmp(name, "write"))
		return write(fd, data, unescape(text));
	if (!strcmp(name, "pwrite"))
		return pwrite(fd, data, unescape(after_first), first);
	if (!strcmp(name, "fill"))
		return write(fd, memset(data, second, first), first);
	if (!strcmp(name, "read"))
		return print_hex(read(fd, data, first));
	if (!strcmp(name, "pread"))
		return print_hex(pread(fd, data, second, first));
	if (!strcmp(name, "seek"))
		return lseek(fd, first, second);
	if (!strcmp(name, "fsync"))
		return fsync(fd);
	if (!strcmp(name, "badwrite"))
		return pwrite(fd, (void *)(intptr_t)first, second, 0);
	if (!strcmp(name, "badread"))
		return pread(fd, (void *)(intptr_t)first, second, 0);
	if (!strcmp(name, "poll"))
		return pread(fd, data, 64, 0) < 0 ? -1 :
		       poll(&(struct pollfd) { fd, POLLPRI, 0 }, 1, first);
	if (!strcmp(name, "sleep"))
		return usleep(first * 1000);
	if (!strcmp(name, "alarms"))
		return start_alarms(first);
	if (!strcmp(name, "now"))
		return now_ns();
	if (!strcmp(name, "busy"))
		return busy_ns();
	if (!strcmp(name, "timeout"))
		return ioctl(fd, WDIOC_SETTIMEOUT, &timeout);
	if (!strcmp(name, "pretimeout"))
		return ioctl(fd, WDIOC_SETPRETIMEOUT, &timeout);
	if (!strcmp(name, "bell"))
		return sound(SND_BELL, first);
	if (!strcmp(name, "tone"))
		return sound(SND_TONE, first);
	if (!strcmp(name, "failnth"))
		return fail_nth(text);
	if (!strcmp(name, "uevents"))
		return count_uevents(first, after_first);
	if (!strcmp(name, "count"))
		return count_up(first, second);
	if (!strcmp(name, "flood"))
		return flood(first, second, number(&rest));
	if (!strcmp(name, "scribble"))
		return scribble(first, second, rest);
	if (!strcmp(name, "toggle"))
		return toggle(first, second);
	if (!strcmp(name, "trickle"))
		return trickle(first);

	errx(2, "no operation '%s'", name);
}

/* The C library has no name for an error that is the kernel's own, such as EPROBE_DEFER. */
static void print_error(void)
{
	if (strerrorname_np(errno))
		fputs(strerrorname_np(errno), stdout);
	else
		printf("E%d", errno);
}

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(2, "usage: io FILE|FD OPERATION[:ARGUMENT]...");

	fd = *argv[1] == '/' ? open(argv[1], O_RDWR) : atoi(argv[1]);
	if (fd < 0 && errno == EACCES)
		fd = open(argv[1], O_RDONLY);
	if (fd < 0 && errno == EACCES)
		fd = open(argv[1], O_WRONLY);
	if (fd < 0) {
		print_error();
		putchar('\n');
		return 0;
	}

	for (int i = 2, loop = 0; i < argc; i = loop && i + 1 == argc ? loop + 1 : i + 1) {
		char name[16] = "", *argument = strchrnul(argv[i], ':');
		long long result;

		snprintf(name, sizeof(name), "%.*s", (int)(argument - argv[i]), argv[i]);
		if (!strcmp(name, "forever")) {
			loop = i;
			continue;
		}

		result = perform(name, argument + !!*argument);
		if (result < 0) {
			print_error();
			loop = 0;
		} else {
			printf("%lld", result);
		}
		putchar(i + 1 < argc ? ' ' : '\n');
	}

	return 0;
}
