// SPDX-License-Identifier: GPL-2.0
/* Finds a line by its number or its label. */

#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "private.h"

#define MAX_LABEL	256

/* Returns -1, having said so to @out, if there is no such line among the @count. */
static int choose(const char *choice, const char * const *labels, unsigned int count, FILE *out)
{
	int number = parse_number(choice, HT1621_MAX_LINES);

	for (unsigned int i = 0; i < count; i++) {
		if (number < 0 ? !strcmp(labels[i], choice) : number == (int)i)
			return i;
	}

	if (!count) {
		fputs("The display has no line of digits: see ht1621ctl status.\n", out);
	} else if (number >= 0) {
		fprintf(out, "The display has no line %d: its last is line %u.\n", number,
			count - 1);
	} else {
		fprintf(out, "The display has no line labelled '%s'. It has:", choice);
		for (unsigned int i = 0; i < count; i++)
			fprintf(out, "%s %u '%s'", i ? "," : "", i, labels[i]);
		fputc('\n', out);
	}

	return -1;
}

int find_line(const char *entry, const char *choice, char **linedisp, FILE *out)
{
	char texts[HT1621_MAX_LINES][MAX_LABEL];
	const char *labels[HT1621_MAX_LINES];
	unsigned int count = 0;
	glob_t lines;
	int line;

	find_paths(&lines, entry, "device/linedisp.*");
	for (; count < lines.gl_pathc && count < HT1621_MAX_LINES; count++) {
		read_text(lines.gl_pathv[count], "label", texts[count], MAX_LABEL);
		labels[count] = texts[count];
	}

	line = choose(choice, labels, count, out);
	if (line >= 0 && linedisp)
		*linedisp = xstrdup(lines.gl_pathv[line]);

	globfree(&lines);
	return line;
}

int find_line_in_overlay(const void *fdt, const char *choice, FILE *out)
{
	struct fwnode_handle *display = tree_open(fdt, labelled_node(fdt, "ht1621"));
	struct fwnode_handle *lines = fwnode_get_named_child_node(display, "lines"), *node;
	const char *labels[HT1621_MAX_LINES];
	unsigned int count = 0;

	for (; lines && count < HT1621_MAX_LINES && (node = tree_child_at(lines, count)); count++) {
		labels[count] = "";
		fwnode_property_read_string(node, "label", &labels[count]);
	}
	tree_close(display);

	return choose(choice, labels, count, out);
}
