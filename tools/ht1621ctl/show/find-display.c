// SPDX-License-Identifier: GPL-2.0
/* Finds a display by its number or its name, without complaint if there is none. */

#include <stdlib.h>
#include <string.h>

#include "private.h"

char *display_node_name(const char *entry)
{
	char *link = xasprintf("%s/device/of_node", entry);
	char *node = realpath(link, NULL);
	char *name = node ? xstrdup(basename(node)) : NULL;

	free(node);
	free(link);
	return name;
}

/* On SPI, the node of the display "hall" is "hall@0". That is a match, but a lesser one. */
static int name_match(const char *entry, const char *name)
{
	char *node = display_node_name(entry);
	int match = 0;

	if (node && !strcmp(node, name))
		match = 2;
	else if (node && starts_with(node, name) && node[strlen(name)] == '@')
		match = 1;

	free(node);
	return match;
}

char *find_display(int number, const char *name)
{
	char *entry = NULL;
	glob_t found;
	int best = 0;

	display_find(&found, number);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int match = name ? name_match(found.gl_pathv[i], name) : 1;

		if (match > best) {
			best = match;
			free(entry);
			entry = xstrdup(found.gl_pathv[i]);
		}
	}

	globfree(&found);
	return entry;
}

char *find_linedisp(const char *entry, unsigned int line, FILE *out)
{
	char *folder = NULL;
	glob_t lines;

	find_paths(&lines, entry, "device/linedisp.*");
	if (line < lines.gl_pathc)
		folder = xstrdup(lines.gl_pathv[line]);
	else if (lines.gl_pathc)
		fprintf(out, "The display has no line %u: its last is line %zu.\n", line,
			lines.gl_pathc - 1);
	else
		fputs("The display has no line of digits: see ht1621ctl status.\n", out);

	globfree(&lines);
	return folder;
}
