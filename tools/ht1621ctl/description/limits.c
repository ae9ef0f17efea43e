// SPDX-License-Identifier: GPL-2.0
/* Refuses source on which dtc would spend minutes or all memory. No real glass is near. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"
#include "util/util.h"

/* dtc's time grows with the square of a word's length, as in a byte string with no spaces. */
#define MAX_WORD	256

/* dtc looks for each property's name among all the names that it has seen, in any node. */
#define MAX_NAMES	256

enum thing { NODES, DEPTH, STATEMENTS, PROPERTIES, NAMES, VALUES, LABELS, DISPLAYS, NR_THINGS };

static const struct {
	unsigned int most;
	const char *name;
} limits[NR_THINGS] = {
	[NODES] = { 2048, "nodes" },
	[DEPTH] = { 32, "levels of nesting" },
	[STATEMENTS] = { 12288, "nodes and properties" },
	[PROPERTIES] = { 256, "properties in a node" },
	[NAMES] = { MAX_NAMES, "different property names" },
	[VALUES] = { 1024, "values in a property" },
	[LABELS] = { 2048, "labels and references" },
	[DISPLAYS] = { 32, "displays" },
};

struct tally {
	const char *path;
	size_t bytes;
	unsigned int counts[NR_THINGS];
	char *names[MAX_NAMES];
};

void refuse_size(const char *path)
{
	errx(EXIT_FAILED, "%s is too large: the limit is %d MiB, with all that it includes", path,
	     MAX_SOURCE >> 20);
}

static void count(struct tally *tally, enum thing thing)
{
	if (++tally->counts[thing] > limits[thing].most)
		errx(EXIT_FAILED, "%s is too large: the limit is %u %s", tally->path,
		     limits[thing].most, limits[thing].name);
}

static void count_name(struct tally *tally, const char *statement)
{
	int length = strcspn(statement, " \t\n=;");
	char *name = xstrndup(statement, length);

	for (unsigned int i = 0; i < tally->counts[NAMES]; i++) {
		if (!strcmp(tally->names[i], name)) {
			free(name);
			return;
		}
	}
	count(tally, NAMES);
	tally->names[tally->counts[NAMES] - 1] = name;
}

/* A statement is a property unless it opens a node, or is only the semicolon after one. */
static bool starts_property(const char *text, char last)
{
	const char *end;

	if (!strchr("{};", last))
		return false;
	end = strpbrk(text, "{}=;");

	return end && end != text && strchr("=;", *end);
}

static void count_token(struct tally *tally, const char *text, char last)
{
	unsigned int *counts = tally->counts;

	if (*text == '&' || *text == ':')
		count(tally, LABELS);
	if (starts_with(text, "\"holtek,ht162"))
		count(tally, DISPLAYS);
	if (starts_property(text, last))
		count_name(tally, text);

	if (*text == '{') {
		count(tally, NODES);
		count(tally, DEPTH);
	} else if (*text == '}') {
		counts[DEPTH] -= !!counts[DEPTH];
	} else if (*text == ';') {
		count(tally, STATEMENTS);
		if (last != '}')
			count(tally, PROPERTIES);
	} else if (!strchr("=,<>", *text) || (*text == '>' && last == '<')) {
		count(tally, VALUES);
	}

	if (strchr("{}", *text))
		counts[PROPERTIES] = 0;
	if (strchr("{};=", *text))
		counts[VALUES] = 0;
}

static void count_text(struct tally *tally, const char *text);

/* dtc reads this file itself, so cpp's output does not hold it. */
static void count_include(struct tally *tally, const struct token *quoted)
{
	char *name = xstrndup(quoted->text + 1, max(quoted->length - 2, 0));
	size_t size;
	char *text = read_file(name, MAX_SOURCE, &size);

	if (!text && errno == EFBIG)
		refuse_size(tally->path);
	free(name);
	if (!text)
		return;

	tally->bytes += size - strlen(text);
	count(tally, DEPTH);
	count_text(tally, text);
	tally->counts[DEPTH] -= !!tally->counts[DEPTH];
	free(text);
}

static void count_text(struct tally *tally, const char *text)
{
	char last = 0;

	tally->bytes += strlen(text);
	if (tally->bytes > MAX_SOURCE)
		refuse_size(tally->path);

	for (struct token token = token_before(text); token_next(&token); last = *token.text) {
		if (*token.text != '"' && token.length > MAX_WORD)
			errx(EXIT_FAILED, "%s is too large: the limit is %d characters in a word",
			     tally->path, MAX_WORD);

		if (!starts_with(token.text, "/include/"))
			count_token(tally, token.text, last);
		else if (token_next(&token))
			count_include(tally, &token);
	}
}

void check_limits(const char *path, const char *text)
{
	struct tally tally = { .path = path };

	count_text(&tally, text);
	for (unsigned int i = 0; i < tally.counts[NAMES]; i++)
		free(tally.names[i]);
}
