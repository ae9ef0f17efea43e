// SPDX-License-Identifier: GPL-2.0
/* Prints the report, in the kernel's format for test results. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "selftest.h"

#define WIDTH	78

static __printf(1, 0) char *vformat(const char *fmt, va_list args)
{
	size_t size;
	char *text;
	FILE *out = xopen_memstream(&text, &size);

	vfprintf(out, fmt, args);
	xclose_memstream(out);

	return text;
}

void ktap_line(const char *fmt, ...)
{
	struct stat output;
	va_list args;
	char *line;

	va_start(args, fmt);
	line = vformat(fmt, args);
	va_end(args);

	puts(line);
	fflush(stdout);

	/* Someone who sends the report to a file still sees the progress. */
	if (!fstat(STDOUT_FILENO, &output) && S_ISREG(output.st_mode) && isatty(STDERR_FILENO))
		fprintf(stderr, "%s\n", line);
	free(line);
}

void ktap_result(unsigned int number, const struct test *test)
{
	if (test->failed)
		ktap_line("not ok %u %s", number, test->name);
	else if (test->skipped)
		ktap_line("ok %u %s # SKIP %s", number, test->name, test->skipped);
	else
		ktap_line("ok %u %s", number, test->name);
}

static __printf(2, 0) void vnote(const struct test *test, const char *fmt, va_list args)
{
	size_t room = WIDTH - strlen("# : ") - strlen(test->name);
	char *text = vformat(fmt, args);

	for (const char *rest = text, *end; *rest; rest = end + !!*end) {
		end = strchrnul(rest, '\n');
		if (end > rest + room)
			end = memrchr(rest, ' ', room + 1) ?: end;
		ktap_line("# %s: %.*s", test->name, (int)(end - rest), rest);
	}
	free(text);
}

void note(const struct test *test, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vnote(test, fmt, args);
	va_end(args);
}

bool fail(struct test *test, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vnote(test, fmt, args);
	va_end(args);
	test->failed = true;

	return false;
}

bool skip(struct test *test, const char *fmt, ...)
{
	va_list args;

	free(test->skipped);
	va_start(args, fmt);
	test->skipped = vformat(fmt, args);
	va_end(args);

	return false;
}

bool cannot(struct test *test, const char *action, int error)
{
	if (error == EACCES || error == EPERM)
		return skip(test, "needs permission to %s: run it with sudo", action);

	return fail(test, "Cannot %s: %s. The kernel's log may say why: sudo dmesg | grep ht1621",
		    action, strerror(error));
}
