// SPDX-License-Identifier: GPL-2.0
/* A glass and its parameters as config.txt joins them: taken apart, and checked. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "private.h"
#include "util/util.h"

/* In a word of its own, a comma may belong to the value: chip=holtek,ht1621 or text=a,b. */
static const char *find_end(const char *word)
{
	const char *name = parameter_name(word) ?: "";
	const char *end = strchrnul(word, strcmp(name, "text") ? ',' : '\0');

	if (*end && !strcmp(name, "chip") && !parameter_name(end + 1))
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
	for (char **word = words; *word; word++)
		free(*word);
	free(words);
}

static void check_overlay_name(struct report *report, const char *typed)
{
	const char *glass = catalogue_find(typed);
	char *name = glass ? overlay_name(glass) : NULL;

	if (name && strcasecmp(name, typed))
		report_on_word(report, REPORT_WARNING, typed, "its overlay is called %s", name);
	free(name);
}

void check_config_line(struct description *description, const char *line, const char *next)
{
	const struct parameters *parameters = &description->parameters;
	struct report *report = &description->report;

	if (!starts_with(line, DTOVERLAY))
		return;

	check_overlay_name(report, *description->words);
	if (strlen(line) > MAX_CONFIG_LINE)
		report_on_word(report, REPORT_WARNING, line,
			       "the firmware reads only %d characters of a line", MAX_CONFIG_LINE);
	if (next)
		report_on_word(report, REPORT_WARNING, next,
			       "in config.txt, join parameters with commas and no spaces");

	for (unsigned int i = 0; parameters->words[i]; i++) {
		if (!parameter_suits_firmware(parameters, i))
			report_on_word(report, REPORT_WARNING, parameters->words[i],
				       "the firmware does not take this as it is: give it to ht1621-overlay");
	}
}
