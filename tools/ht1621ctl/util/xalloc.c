// SPDX-License-Identifier: GPL-2.0
/* Allocation that succeeds, or exits. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "util.h"

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		errx(EXIT_FAILED, "out of memory");
	va_end(args);

	return text;
}

void *grow(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		errx(EXIT_FAILED, "out of memory");

	return array;
}

void *zeroed(size_t count, size_t size)
{
	void *array = calloc(count ?: 1, size);

	if (!array)
		errx(EXIT_FAILED, "out of memory");

	return array;
}

FILE *open_string(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		errx(EXIT_FAILED, "out of memory");

	return stream;
}

void close_string(FILE *stream)
{
	if (fclose(stream))
		errx(EXIT_FAILED, "out of memory");
}
