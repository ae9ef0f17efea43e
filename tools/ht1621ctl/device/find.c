// SPDX-License-Identifier: GPL-2.0
/* Finds a display by its number or its name. It is known by its entry in /sys/class/misc. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "device.h"

bool is_display_choice(const char *text)
{
	return *text && *text != '-' && !text[strspn(text, LETTERS NUMERALS ",._+-@")];
}

bool is_display_number(const char *choice)
{
	return !choice[strspn(choice, NUMERALS)];
}

void display_entries(glob_t *found)
{
	find_paths(found, "/sys/class/misc", "ht1621-*-ram");
}

char *display_node_name(const char *entry)
{
	char *link = xasprintf("%s/device/of_node", entry);
	char *node = realpath(link, NULL);
	char *name = node ? xstrdup(path_basename(node)) : NULL;

	free(node);
	free(link);
	return name;
}

unsigned int display_number(const char *entry)
{
	return strtoul(path_basename(entry) + strlen("ht1621-"), NULL, 10);
}

enum match { NO_MATCH, BY_NUMBER, WITHOUT_ADDRESS, EXACT };

/* On SPI, the node of the display "hall" is "hall@0". "ht1621-1" is as good as "1". */
static enum match match(const char *entry, const char *choice)
{
	const char *number = choice + (starts_with(choice, "ht1621-") ? strlen("ht1621-") : 0);
	char *node = display_node_name(entry);
	enum match result = NO_MATCH;

	if (node && !strcmp(node, choice))
		result = EXACT;
	else if (node && starts_with(node, choice) && node[strlen(choice)] == '@')
		result = WITHOUT_ADDRESS;
	else if (parse_number(number, INT_MAX) == (int)display_number(entry))
		result = BY_NUMBER;

	free(node);
	return result;
}

char *display_find(const char *choice)
{
	enum match best = NO_MATCH;
	char *entry = NULL;
	glob_t found;

	display_entries(&found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		enum match result = choice ? match(found.gl_pathv[i], choice) : EXACT;

		if (result > best) {
			best = result;
			free(entry);
			entry = xstrdup(found.gl_pathv[i]);
		}
	}

	globfree(&found);
	return entry;
}

void display_say_absent(FILE *out, const char *choice)
{
	if (!choice)
		fputs("There is no display.\n", out);
	else if (is_display_number(choice))
		fprintf(out, "There is no ht1621-%s.\n", choice);
	else
		fprintf(out, "There is no display named %s.\n", choice);
}
