// SPDX-License-Identifier: GPL-2.0
/* Allocation that succeeds, or exits. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

static void *or_exit(void *allocated)
{
	if (!allocated)
		errx(EXIT_FAILED, "out of memory");

	return allocated;
}

void *xmalloc(size_t size)
{
	return or_exit(malloc(size));
}

void *xcalloc(size_t count, size_t size)
{
	return or_exit(calloc(count ?: 1, size));
}

void *xreallocarray(void *array, size_t count, size_t size)
{
	return or_exit(reallocarray(array, count, size));
}

char *xstrdup(const char *text)
{
	return or_exit(strdup(text));
}

char *xstrndup(const char *text, size_t length)
{
	return or_exit(strndup(text, length));
}

char *xasprintf(const char *fmt, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, fmt);
	length = vasprintf(&text, fmt, args);
	va_end(args);

	return or_exit(length < 0 ? NULL : text);
}

FILE *xopen_memstream(char **text, size_t *size)
{
	return or_exit(open_memstream(text, size));
}

void xclose_memstream(FILE *stream)
{
	if (fclose(stream))
		errx(EXIT_FAILED, "out of memory");
}
