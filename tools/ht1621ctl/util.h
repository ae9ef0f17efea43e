/* SPDX-License-Identifier: GPL-2.0 */
#ifndef UTIL_H
#define UTIL_H

#include <glob.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <sys/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define LIKE_PRINTF		format(printf, 1, 2)

enum exit_code {
	EXIT_OK,
	EXIT_FAILED,
	EXIT_USAGE,
	EXIT_NO_DEVICE,
	EXIT_NO_PERMISSION,
	EXIT_UNFINISHED,
};

extern atomic_int interrupted;

/* From here on, signals only set interrupted and end a blocking call. */
void catch_signals(void);
void pause_ms(unsigned int ms);

/* These return allocated memory, or exit. */
char *format(const char *fmt, ...) __attribute__((LIKE_PRINTF));
void *grow(void *array, size_t count, size_t size);

/* Sorted with numbers in their order, and empty if nothing matches. */
void find_paths(glob_t *found, const char *dir, const char *pattern);

ssize_t read_file(const char *dir, const char *name, void *buf, size_t size);
/* The first line or string of a file; empty and false if it cannot be read. */
bool read_text(const char *dir, const char *name, char *buf, size_t size);
bool exists(const char *dir, const char *name);

#endif
