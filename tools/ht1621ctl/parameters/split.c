// SPDX-License-Identifier: GPL-2.0
/* Takes apart a glass and its parameters that are joined by commas, as in config.txt. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "parameters.h"
#include "util/util.h"

/* In a word of its own, a comma may belong to the value: chip=holtek,ht1621 or text=a,b. */
static const char *find_end(const char *word)
{
	enum parameter which = parameter_find(word);
	const char *end = strchrnul(word, which == PARAMETER_TEXT ? '\0' : ',');

	if (*end && which == PARAMETER_CHIP && parameter_find(end + 1) == NR_PARAMETERS)
		end = strchrnul(end + 1, ',');

	return end;
}

static const char *add_word(char ***words, size_t *count, const char *start, const char *end)
{
	*words = xreallocarray(*words, *count + 2, sizeof(**words));
	(*words)[(*count)++] = xstrndup(start, end - start);
	(*words)[*count] = NULL;

	return *end ? end + 1 : end;
}

/* The firmware also takes a colon after the overlay's name, and spaces at the end of the line. */
char **parameters_split(const char *glass, char **words)
{
	bool is_line = starts_with(glass, DTOVERLAY), is_file = !access(glass, F_OK);
	char *line = xstrdup(glass + (is_line ? strlen(DTOVERLAY) : 0)), **all = NULL;
	size_t count = 0;
	const char *at;

	if (!is_file)
		trim_end(line);

	at = add_word(&all, &count, line,
		      line + strcspn(line, is_file ? "" : is_line ? ",:" : ","));
	while (*at)
		at = add_word(&all, &count, at, strchrnul(at, ','));
	free(line);

	for (; *words; words++) {
		at = *words;
		do
			at = add_word(&all, &count, at, find_end(at));
		while (*at);
	}

	return all;
}

void free_words(char **words)
{
	for (char **word = words; word && *word; word++)
		free(*word);
	free(words);
}
