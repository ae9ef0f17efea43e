// SPDX-License-Identifier: GPL-2.0
/* The two files that map writes. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "map.h"

/* Frees @text. */
static bool save(const char *path, char *text, size_t size)
{
	bool written = replace_file(path, text, size);

	if (!written)
		warn("cannot write %s", path);
	free(text);

	return written;
}

bool files_save_answers(const struct answers *answers, const char *path)
{
	char *answers_path = xasprintf("%s" ANSWERS_SUFFIX, path), *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);
	bool written;

	answers_save(answers, out);
	xclose_memstream(out);
	written = save(answers_path, text, size);
	free(answers_path);

	return written;
}

/* An earlier description may have been edited, so it is never overwritten. */
static bool keep_earlier(const char *path)
{
	char *backup = NULL;
	unsigned int number = 0;
	bool kept;

	if (access(path, F_OK))
		return true;

	do {
		free(backup);
		backup = xasprintf("%s.~%u~", path, ++number);
	} while (!access(backup, F_OK));

	kept = !rename(path, backup);
	if (kept)
		printf("The earlier description is now %s.\n", backup);
	else
		warn("cannot write %s", backup);
	free(backup);

	return kept;
}

bool files_save_description(const struct answers *answers, const struct display *display,
			    const char *path)
{
	struct segments segments = answers_segments(answers);
	char *properties = display_properties(display), *text;
	struct draft draft;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	draft_make(&draft, &segments, answers, &display->parsed.pins);
	draft_write(&draft, properties, out);
	xclose_memstream(out);
	draft_free(&draft);
	segments_free(&segments);
	free(properties);

	if (keep_earlier(path))
		return save(path, text, size);

	free(text);
	return false;
}

void files_load_answers(struct answers *answers, const char *path)
{
	char *answers_path = xasprintf("%s" ANSWERS_SUFFIX, path);
	FILE *file = fopen(answers_path, "r");
	const char *error;
	unsigned int line;

	if (!file && errno != ENOENT)
		err(EXIT_FAILED, "%s", answers_path);
	if (!file && !access(path, F_OK))
		errx(EXIT_FAILED, "%s exists: remove it, or choose another name", path);

	if (file) {
		error = answers_load(answers, file, &line);
		if (error)
			errx(EXIT_FAILED, "%s, line %u: %s", answers_path, line, error);
		fclose(file);
		printf("Carrying on from %s. Remove it to start afresh.\n", answers_path);
	}
	free(answers_path);
}
