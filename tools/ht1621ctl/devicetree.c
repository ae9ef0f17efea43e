// SPDX-License-Identifier: GPL-2.0
/* Reads the running devicetree. The driver has already checked the description. */

#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree.h"
#include "glass.h"
#include "util.h"

size_t dt_cells(const char *node, const char *name, uint32_t *cells, size_t max)
{
	ssize_t length = read_file(node, name, cells, max * sizeof(*cells));
	size_t count = length > 0 ? length / sizeof(*cells) : 0;

	for (size_t i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

static void each_child(const char *node, void (*visit)(const char *child, void *data), void *data)
{
	glob_t children;
	char status[16];

	find_paths(&children, node, "*/");
	for (size_t i = 0; i < children.gl_pathc; i++) {
		char *child = children.gl_pathv[i];
		char *last = child + strlen(child) - 1;

		if (*last != '/')
			continue;

		*last = '\0';
		if (!read_text(child, "status", status, sizeof(status)) ||
		    !strncmp(status, "ok", 2))
			visit(child, data);
	}
	globfree(&children);
}

struct search {
	uint32_t phandle;
	char *found;
};

static void search_node(const char *node, void *data)
{
	struct search *search = data;
	uint32_t phandle;

	if (search->found)
		return;

	if (dt_cells(node, "phandle", &phandle, 1) && phandle == search->phandle)
		search->found = format("%s", node);
	else
		each_child(node, search_node, search);
}

char *dt_find_phandle(uint32_t phandle)
{
	struct search search = { phandle, NULL };

	search_node("/sys/firmware/devicetree/base", &search);
	return search.found;
}

struct reader {
	struct glass *glass;
	struct segment segment;
};

static void read_segments(const char *node, struct reader *reader)
{
	struct segment segment = reader->segment;
	char names[MAX_PARTS * 8] = "";
	const char *name = names;
	uint32_t cells[2 * MAX_PARTS];
	size_t count = dt_cells(node, "segments", cells, ARRAY_SIZE(cells)) / 2;

	read_file(node, "segment-names", names, sizeof(names) - 1);

	for (size_t i = 0; i < count; i++) {
		segment.seg = cells[2 * i];
		segment.com = cells[2 * i + 1];
		if (segment.kind == KIND_BAR)
			segment.place = i;
		if (segment.kind == KIND_DIGIT)
			snprintf(segment.name, sizeof(segment.name), "%.8s",
				 *name ? name : segment_name(i) ?: "");
		if (*name)
			name += strlen(name) + 1;

		glass_add(reader->glass, &segment);
	}
}

static void read_digit(const char *node, void *data)
{
	struct reader *reader = data;

	if (dt_cells(node, "reg", &reader->segment.place, 1) && reader->segment.place < MAX_DIGITS)
		read_segments(node, reader);
}

static void read_line(const char *node, void *data)
{
	struct reader *reader = data;

	if (dt_cells(node, "reg", &reader->segment.line, 1))
		each_child(node, read_digit, reader);
}

static void read_icon(const char *node, void *data)
{
	struct reader *reader = data;
	struct segment *icon = &reader->segment;
	uint32_t number;
	size_t used;

	*icon = (struct segment) {
		.kind = exists(node, "holtek,bar-graph") ? KIND_BAR : KIND_ICON,
	};

	if (!read_text(node, "label", icon->name, sizeof(icon->name)) &&
	    !read_text(node, "function", icon->name, sizeof(icon->name)))
		snprintf(icon->name, sizeof(icon->name), "%s", basename(node));

	used = strlen(icon->name);
	if (dt_cells(node, "function-enumerator", &number, 1))
		snprintf(icon->name + used, sizeof(icon->name) - used, "-%u", number);

	read_segments(node, reader);
}

void dt_read_glass(const char *node, struct glass *glass)
{
	struct reader reader = { .glass = glass };
	char *lines = format("%s/lines", node);
	char *leds = format("%s/leds", node);

	each_child(lines, read_line, &reader);
	each_child(leds, read_icon, &reader);
	glass_sort(glass);

	free(lines);
	free(leds);
}
