// SPDX-License-Identifier: GPL-2.0
/*
 * Turns named segments into a description. The driver's code reads the compiled tree, and
 * the source is printed from the same tree, so what was shown is what is written.
 */

#include <err.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define ITEMS_PER_ROW	7
/* More than the nodes and properties that any one segment can bring with it. */
#define BYTES_PER_SEGMENT	512

/* The tree is given enough room, so a failure is a bug. */
static void must(int result)
{
	if (result < 0)
		errx(EXIT_FAILED, "cannot build the description: %s", fdt_strerror(result));
}

static void begin_parent(void *fdt)
{
	must(fdt_property_u32(fdt, "#address-cells", 1));
	must(fdt_property_u32(fdt, "#size-cells", 0));
}

static void begin_child(void *fdt, const char *kind, unsigned int reg)
{
	char name[32];

	snprintf(name, sizeof(name), "%s@%x", kind, reg);
	must(fdt_begin_node(fdt, name));
	must(fdt_property_u32(fdt, "reg", reg));
}

static void add_segments(void *fdt, const struct segments *part, unsigned int commons)
{
	fdt32_t *cell;

	must(fdt_property_placeholder(fdt, "segments", 2 * part->count * sizeof(*cell),
				      (void **)&cell));
	for (const struct segment *s = part->all; s != segments_end(part); s++) {
		*cell++ = cpu_to_fdt32(s->crossing / commons);
		*cell++ = cpu_to_fdt32(s->crossing % commons);
	}
}

static void add_names(void *fdt, const struct segments *digit)
{
	size_t size = 0;
	char *names;

	for (const struct segment *s = digit->all; s != segments_end(digit); s++)
		size += strlen(s->name) + 1;

	must(fdt_property_placeholder(fdt, "segment-names", size, (void **)&names));
	for (const struct segment *s = digit->all; s != segments_end(digit); s++)
		names = stpcpy(names, s->name) + 1;
}

/* A lone minus sign becomes a digit that has only its g. */
static void add_line(void *fdt, const struct segments *segments, unsigned int line,
		     unsigned int commons)
{
	struct segments digit = { 0 };
	unsigned int reg = 0;

	begin_child(fdt, "line", line);
	begin_parent(fdt);
	while (segments_next_part(segments, &digit)) {
		if (segment_is_icon(digit.all) || digit.all->line != line)
			continue;

		begin_child(fdt, "digit", reg++);
		add_segments(fdt, &digit, commons);
		add_names(fdt, &digit);
		must(fdt_end_node(fdt));
	}
	must(fdt_end_node(fdt));
}

static void add_unit(void *fdt, const struct unit *unit)
{
	char *list = xstrdup(unit->spellings), *end = list;
	const char *text = unit->spellings;

	for (size_t length; (length = next_spelling(&text)); text += length) {
		end = mempcpy(end, text, length);
		*end++ = '\0';
	}

	if (end != list)
		must(fdt_property(fdt, "holtek,unit", list, end - list));
	if (end != list && unit->line)
		must(fdt_property_u32(fdt, "holtek,line", unit->line));
	free(list);
}

static void add_icons(void *fdt, const struct segments *segments, const struct answers *answers)
{
	struct segments icon = { 0 };
	unsigned int number = 0;

	must(fdt_begin_node(fdt, "leds"));
	while (segments_next_part(segments, &icon)) {
		const struct unit *unit = units_find(&answers->units, icon.all->name);
		char name[32];

		if (!segment_is_icon(icon.all))
			continue;

		snprintf(name, sizeof(name), "led-%u", number++);
		must(fdt_begin_node(fdt, name));
		must(fdt_property_string(fdt, "function", icon.all->name));
		add_segments(fdt, &icon, answers->commons);
		if (icon.all->kind == KIND_BAR)
			must(fdt_property(fdt, "holtek,bar-graph", "", 0));
		else if (unit)
			add_unit(fdt, unit);
		must(fdt_end_node(fdt));
	}
	must(fdt_end_node(fdt));
}

bool draft_make(struct draft *draft, const struct segments *segments, const struct answers *answers,
		const struct ht1621_pins *pins)
{
	size_t size = (segments->count + HT1621_MAX_LINES) * BYTES_PER_SEGMENT;
	unsigned int lines = segments_count_lines(segments);
	void *fdt;

	for (size_t i = 0; i < answers->units.count; i++)
		size += strlen(answers->units.all[i].spellings);
	fdt = xmalloc(size);

	must(fdt_create(fdt, size));
	must(fdt_finish_reservemap(fdt));
	must(fdt_begin_node(fdt, ""));
	if (lines) {
		must(fdt_begin_node(fdt, "lines"));
		begin_parent(fdt);
		for (unsigned int line = 0; line < lines; line++)
			add_line(fdt, segments, line, answers->commons);
		must(fdt_end_node(fdt));
	}
	if (segments->count && segment_is_icon(segments_end(segments) - 1))
		add_icons(fdt, segments, answers);
	must(fdt_end_node(fdt));
	must(fdt_finish(fdt));

	*draft = (struct draft) { .fdt = fdt };
	return parse_glass(&draft->parsed, fdt, 0, pins);
}

void draft_free(struct draft *draft)
{
	parsed_free(&draft->parsed);
	free(draft->fdt);
}

/* These two return the number of bytes that the item took. */
static int write_string(const char *text, FILE *out)
{
	fputc('"', out);
	for (const char *c = text; *c; c++)
		fprintf(out, strchr("\"\\", *c) ? "\\%c" : "%c", *c);
	fputc('"', out);

	return strlen(text) + 1;
}

static int write_cells(const char *value, int count, FILE *out)
{
	for (int i = 0; i < count; i++)
		fprintf(out, "%c%u", i ? ' ' : '<', fdt32_ld((const fdt32_t *)value + i));
	fputc('>', out);

	return count * sizeof(fdt32_t);
}

static void write_property(const void *fdt, int property, int depth, FILE *out)
{
	const char *name, *value;
	bool strings;
	int size;

	value = fdt_getprop_by_offset(fdt, property, &name, &size);
	strings = !strcmp(name, "segment-names") || !strcmp(name, "function") ||
		  !strcmp(name, "holtek,unit");

	repeat(out, "\t", depth);
	fputs(name, out);
	for (int item = 0, at = 0; at < size; item++) {
		if (item && item % ITEMS_PER_ROW == 0) {
			fputs(",\n", out);
			repeat(out, "\t", depth + 1);
			fprintf(out, "%*s", (int)strlen(name) - 5, "");
		} else {
			fputs(item ? ", " : " = ", out);
		}
		at += strings ? write_string(value + at, out) :
				write_cells(value + at, strcmp(name, "segments") ? 1 : 2, out);
	}
	fputs(";\n", out);
}

static void write_children(const void *fdt, int parent, int depth, FILE *out)
{
	bool first = fdt_first_property_offset(fdt, parent) < 0;
	int node, property;

	fdt_for_each_subnode(node, fdt, parent) {
		if (!first)
			fputc('\n', out);
		first = false;

		repeat(out, "\t", depth);
		fprintf(out, "%s {\n", fdt_get_name(fdt, node, NULL));
		fdt_for_each_property_offset(property, fdt, node)
			write_property(fdt, property, depth + 1, out);
		write_children(fdt, node, depth + 1, out);
		repeat(out, "\t", depth);
		fputs("};\n", out);
	}
}

void draft_write(const struct draft *draft, const char *properties, FILE *out)
{
	fprintf(out, "/* Written by ht1621ctl map. */\n\n&ht1621 {\n%s\n", properties);
	write_children(draft->fdt, 0, 1, out);
	fputs("};\n", out);
}
