/* SPDX-License-Identifier: GPL-2.0 */
/* What a description says for pictures alone: where things are, and what they look like. */
#ifndef HINTS_H
#define HINTS_H

struct fwnode_handle;
struct parsed_display;

#define HINTS_MAX_AREAS	8

struct area {
	int x, y, width, height;
};

enum symbol_kind {
	SYMBOL_SOLID,
	SYMBOL_DASHED,
	/* These divide their area among the steps of a bar graph, and have no paths. */
	SYMBOL_STEPS_RIGHT,
	SYMBOL_STEPS_UP,
	SYMBOL_RAMP,
	SYMBOL_DIAL,
};

/*
 * The paths are SVG's. Numbers after a capital are percentages of the area, and
 * those after a small letter are pixels, so that an arrow's head keeps its size.
 */
struct symbol {
	const char *name;
	const char *stroked;
	const char *filled;
	enum symbol_kind kind;
};

struct hints {
	unsigned int count;
	struct area areas[HINTS_MAX_AREAS];
	const char *legends[HINTS_MAX_AREAS];	/* NULL where the description has none */
};

struct hint_problem {
	const char *property;
	const char *cause;	/* NULL if all is well */
};

/* After a problem, the hints have a count of 0. */
struct hint_problem hints_of_line(const struct parsed_display *parsed, unsigned int line,
				  struct hints *hints);
struct hint_problem hints_of_icon(struct fwnode_handle *icon, struct hints *hints);

struct fwnode_handle *hints_line_node(const struct parsed_display *parsed, unsigned int line);

/* For a legend such as "@bell". NULL for any other. */
const struct symbol *symbol_find(const char *legend);

#endif
