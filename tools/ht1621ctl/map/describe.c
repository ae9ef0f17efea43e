// SPDX-License-Identifier: GPL-2.0
/* Turns a glass into devicetree source. */

#include <string.h>

#include "describe.h"

#define ITEMS_PER_ROW	7

static bool has_segment(const struct segment *digit, size_t count, char letter)
{
	for (size_t i = 0; i < count; i++) {
		if (digit[i].name[0] == letter && digit[i].name[1] < 'a')
			return true;
	}

	return false;
}

/* Neither is an error: real glasses have partial digits, and segments in two parts. */
static void remark_on_digit(const struct segment *digit, size_t count, FILE *out)
{
	char missing[8] = "";

	for (char letter = 'a'; letter <= 'g'; letter++) {
		if (!has_segment(digit, count, letter))
			missing[strlen(missing)] = letter;
	}
	if (*missing)
		fprintf(out, "Note: digit %u of line %u lacks %s.\n", digit->place + 1,
			digit->line + 1, missing);

	for (const struct segment *s = digit + 1; s < digit + count; s++) {
		if (!strcmp(s[-1].name, s->name) && strcmp(s->name, "colon"))
			fprintf(out, "Note: SEG %u COM %u and SEG %u COM %u are both %u/%u%s.\n",
				s[-1].seg, s[-1].com, s->seg, s->com, s->line + 1, s->place + 1,
				s->name);
	}
}

static bool check_digit(const struct segment *digit, const struct segment *previous, FILE *out)
{
	bool same_line = previous && previous->line == digit->line;
	unsigned int line = !previous ? 0 : previous->line + !same_line;
	unsigned int place = same_line ? previous->place + 1 : 0;

	if (digit->line == line && digit->place == place)
		return true;

	fprintf(out, "Digit %u of line %u has no segments, but SEG %u COM %u is %u/%u%s.\n",
		place + 1, line + 1, digit->seg, digit->com, digit->line + 1, digit->place + 1,
		digit->name);
	return false;
}

static bool check_icon(const struct segment *icon, size_t count, FILE *out)
{
	for (const struct segment *s = icon; s < icon + count; s++) {
		if (s->kind != icon->kind) {
			fprintf(out, "\"%s\" is both an icon and a bar: see SEG %u COM %u.\n",
				s->name, s->seg, s->com);
			return false;
		}
		if (s->kind == KIND_BAR && s->place != (size_t)(s - icon)) {
			fprintf(out, "Bar \"%s\" needs each step once: see SEG %u COM %u.\n",
				s->name, s->seg, s->com);
			return false;
		}
	}

	return true;
}

bool describe_check(const struct glass *glass, FILE *out)
{
	bool good = glass->count;
	unsigned int icons = 0;
	size_t count;

	if (!good)
		fputs("No segment has been named.\n", out);

	for (size_t i = 0; i < glass->count; i += count) {
		const struct segment *first = &glass->segments[i];

		count = glass_group(glass, i);
		if (first->kind == KIND_DIGIT) {
			good &= check_digit(first, i ? first - 1 : NULL, out);
			remark_on_digit(first, count, out);
		} else {
			good &= check_icon(first, count, out);
			icons++;
		}

		if (count > MAX_PARTS || icons > MAX_ICONS) {
			fprintf(out, "The limits are %d icons, and %d segments in one.\n",
				MAX_ICONS, MAX_PARTS);
			return false;
		}
	}

	return good;
}

static void write_list(const struct segment *first, size_t count, const char *indent, bool names,
		       FILE *out)
{
	fprintf(out, "%s%s =", indent, names ? "segment-names" : "segments");
	for (size_t i = 0; i < count; i++) {
		if (i && i % ITEMS_PER_ROW == 0)
			fprintf(out, "\n%s\t  %s", indent, names ? "     " : "");
		if (names)
			fprintf(out, " \"%s\"", first[i].name);
		else
			fprintf(out, " <%u %u>", first[i].seg, first[i].com);
		fputs(i + 1 < count ? "," : ";\n", out);
	}
}

static void write_cells(const char *indent, FILE *out)
{
	fprintf(out, "%s#address-cells = <1>;\n%s#size-cells = <0>;\n", indent, indent);
}

/* Returns the index of the first icon. */
static size_t write_lines(const struct glass *glass, FILE *out)
{
	size_t i, count;

	for (i = 0; i < glass->count && glass->segments[i].kind == KIND_DIGIT; i += count) {
		const struct segment *digit = &glass->segments[i];

		if (!i) {
			fputs("\tlines {\n", out);
			write_cells("\t\t", out);
		}
		if (!digit->place) {
			fprintf(out, "%s\n\t\tline@%x {\n\t\t\treg = <%u>;\n", i ? "\t\t};\n" : "",
				digit->line, digit->line);
			write_cells("\t\t\t", out);
		}

		count = glass_group(glass, i);
		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%u>;\n", digit->place,
			digit->place);
		write_list(digit, count, "\t\t\t\t", false, out);
		write_list(digit, count, "\t\t\t\t", true, out);
		fputs("\t\t\t};\n", out);
	}

	if (i)
		fputs("\t\t};\n\t};\n", out);

	return i;
}

static void write_icons(const struct glass *glass, size_t first, FILE *out)
{
	unsigned int number = 0;
	size_t count;

	if (first == glass->count)
		return;

	fprintf(out, "%s\tleds {", first ? "\n" : "");
	for (size_t i = first; i < glass->count; i += count) {
		const struct segment *icon = &glass->segments[i];

		count = glass_group(glass, i);
		fprintf(out, "\n\t\tled-%u {\n\t\t\tfunction = \"%s\";\n", number++, icon->name);
		write_list(icon, count, "\t\t\t", false, out);
		if (icon->kind == KIND_BAR)
			fputs("\t\t\tholtek,bar-graph;\n", out);
		fputs("\t\t};\n", out);
	}
	fputs("\t};\n", out);
}

void describe_write(const struct glass *glass, const char *properties, FILE *out)
{
	fprintf(out, "/* Written by ht1621ctl map. */\n\n&ht1621 {\n%s\n", properties);
	write_icons(glass, write_lines(glass, out), out);
	fputs("};\n", out);
}
