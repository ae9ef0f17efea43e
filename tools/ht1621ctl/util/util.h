/* SPDX-License-Identifier: GPL-2.0 */
/* What every part of the tool uses: memory, files, strings, signals and other programs. */
#ifndef UTIL_H
#define UTIL_H

#include <glob.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/types.h>

#include <linux/kernel.h>
#include <linux/minmax.h>

enum exit_code {
	EXIT_OK,
	EXIT_FAILED,
	EXIT_USAGE,
	EXIT_NO_DEVICE,
	EXIT_NO_PERMISSION,
	EXIT_UNFINISHED,
};

/* usage.c */

/* From now on, usage_error() points to this command's help rather than to the program's. */
void usage_set_command(const char *name);
/* Prints the message and where to find help, and exits. */
__noreturn __printf(1, 2) void usage_error(const char *fmt, ...);

/* signals.c */

extern atomic_int interrupted;

/* From here on, signals only set interrupted and end a blocking call. */
void catch_signals(void);
void pause_ms(unsigned int ms);

/* xalloc.c. Each returns allocated memory, or exits. */

void *xmalloc(size_t size);
void *xcalloc(size_t count, size_t size);
void *xreallocarray(void *array, size_t count, size_t size);
char *xstrdup(const char *text);
char *xstrndup(const char *text, size_t length);
__printf(1, 2) char *xasprintf(const char *fmt, ...);

/* A stream into allocated memory, which is complete once it is closed. */
FILE *xopen_memstream(char **text, size_t *size);
void xclose_memstream(FILE *stream);

/* terminal.c */

void repeat(FILE *out, const char *text, unsigned int count);

/* Of the terminal on standard output, or 24 by 80. It is never too small to draw on. */
struct winsize terminal_size(void);

/* files.c */

/* The folder that DESTDIR names, or an empty string. */
const char *destdir(void);

/* What follows the last slash. Only glibc has a basename() that leaves its argument alone. */
const char *path_basename(const char *path);

/* Sorted with numbers in their order, and empty if nothing matches. */
void find_paths(glob_t *found, const char *dir, const char *pattern);

/* A path of "-" is standard output. These exit on an error. */
FILE *create_file(const char *path);
void finish_file(FILE *file, const char *path);

/* Whole or not at all, also over a power cut. Returns false, with errno, on an error. */
bool replace_file(const char *path, const void *data, size_t size);

/* Exits if the file @output, unless that is NULL, is the description @glass. */
void refuse_to_overwrite(const char *output, const char *glass);

/* All of it and a NUL, allocated; or NULL with errno, which is EFBIG past @most bytes. */
char *read_stream(FILE *stream, size_t most, size_t *size);
char *read_file(const char *path, size_t most, size_t *size);
/* Reads no further than its end, as a FIFO may stay open. Returns NULL, or why not, allocated. */
char *read_text_line(FILE *stream, const char *path, char *line, size_t size);

/* One read of a file that the kernel makes, as in sysfs. Returns its length, or -1. */
ssize_t read_attribute(const char *dir, const char *name, void *buf, size_t size);
/* The first line or string of such a file; empty and false if it cannot be read. */
bool read_text(const char *dir, const char *name, char *buf, size_t size);
/* One write to a file that exists, as in sysfs. Returns false, with errno, on an error. */
bool write_value(const char *dir, const char *name, const char *text);
bool exists(const char *dir, const char *name);
bool is_plain_file(const char *path);
/* Makes the folder and those above it. Returns false, with errno, on an error. */
bool mkdir_p(const char *path);
/* Closes it unless it is -1, and makes it -1. */
void close_file(int *fd);

/* data-path.c */

/* The path of a file of the installed or checked-out dts folder, allocated. */
char *data_path(const char *name);

/* strings.c */

#define NUMERALS	"0123456789"
#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define LETTERS		"abcdefghijklmnopqrstuvwxyz" CAPITALS

bool starts_with(const char *text, const char *start);
/* Frees @text, and puts an allocated copy of @with in its place. Either may be NULL. */
void replace_string(char **text, const char *with);
/* These cut the white space from the end of @text, and the second also skips it at the start. */
char *trim_end(char *text);
char *trim(char *text);
/* Moves past blanks and a decimal number, and returns that; or -1 if there is none up to @max. */
int take_number(const char **text, unsigned int max);
/* The same for a text that must be a number and nothing else. */
int parse_number(const char *text, unsigned int max);
/* Some editors begin a file with this mark. Returns 0 if @text has none. */
size_t byte_order_mark_length(const char *text);

/* Moves on by a character and returns it, or by a byte that is not UTF-8 and returns -1. */
int utf8_take(const char **text);
size_t utf8_length(const char *text);
/* An allocated copy, with a ? for each control character and for what is not UTF-8. */
char *printable(const char *text);

/* The search for the word that was meant. Set @typed, offer each, and read @best. */
struct suggestion {
	const char *typed;
	const char *best;	/* NULL if none is close */
	size_t distance;
};

void suggestion_offer(struct suggestion *suggestion, const char *word);

/* decimal.c */

#define MAX_DECIMALS	9

struct decimal {
	double value;
	unsigned int decimals;	/* how many it is written with */
};

/* Takes 21.5, 21,5 or 2.15e1, with blanks round it. Returns false for anything else. */
bool parse_decimal(const char *text, struct decimal *number);
/* Allocated. As in the driver, a half rounds away from zero, and zero has no sign. */
char *decimal_text(double value, unsigned int decimals);

/* shell.c */

/* With quotes, if a shell needs them. */
void write_shell_word(FILE *out, const char *word);
/* Moves past such a word and the space after it. Returns the word without quotes, allocated. */
char *take_shell_word(const char **text);
/* Begins a command that changes the system, or else the image in DESTDIR. */
void write_as_root(FILE *out, const char *program);

/* run-program.c */

/* What a program wrote. Both are allocated, and end in a NUL. */
struct program_output {
	char *output;
	size_t size;
	char *errors;
};

/* Returns whether the program succeeded. */
bool run_program(struct program_output *result, const char * const *argv, const char *input);
/* The same for cpp and dtc, with bounded memory, output and time. Exits if one is missing. */
bool run_compiler(struct program_output *result, const char * const *argv, const char *input);

#endif
