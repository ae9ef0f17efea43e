// SPDX-License-Identifier: GPL-2.0
/* The input is a file of answers. What loads must load again, unchanged, once saved. */

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "answers.h"
#include "describe.h"

/* Returns the answers as they would be saved, or NULL if they are refused. */
static char *load_and_save(const void *data, size_t size)
{
	FILE *in = fmemopen((void *)data, size, "r");
	struct glass glass = { 0 };
	struct answers answers;
	char *saved = NULL;
	unsigned int line;

	answers_init(&answers, 32, 3, 2);
	if (!answers_load(&answers, in, &line)) {
		FILE *out = open_memstream(&saved, &size);
		FILE *nowhere = fopen("/dev/null", "w");

		answers_save(&answers, out);
		answers_to_glass(&answers, &glass);
		if (describe_check(&glass, nowhere))
			describe_write(&glass, "", nowhere);
		glass_free(&glass);
		fclose(nowhere);
		fclose(out);
	}
	answers_free(&answers);
	fclose(in);

	return saved;
}

int fuzz_one(const u8 *data, size_t size)
{
	char *first = size ? load_and_save(data, size) : NULL;
	char *second = first ? load_and_save(first, strlen(first)) : NULL;

	assert(!first || (second && !strcmp(first, second)));
	free(first);
	free(second);

	return 0;
}
