// SPDX-License-Identifier: GPL-2.0
/*
 * What a maintainer needs to know of the system. People publish the report, so it has no
 * host name, serial number or text from the glass, and no name that they chose.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "selftest.h"

#define INDENT	"# "

static void print_board(FILE *out)
{
	char model[128];

	if (!read_text("/sys/firmware/devicetree/base", "model", model, sizeof(model)))
		read_text("/sys/firmware/devicetree/base", "compatible", model, sizeof(model));
	fprintf(out, SUMMARY_ROW "%s\n", INDENT, "board", model);
}

static void print_chip(FILE *out, const struct parsed_display *parsed)
{
	const char *compatible = "";

	fwnode_property_read_string(parsed->node, "compatible", &compatible);
	fprintf(out, SUMMARY_ROW "%u x %s\n", INDENT, "chip", parsed->config.chips, compatible);
	fprintf(out, SUMMARY_ROW "%s at %u Hz\n", INDENT, "bus", parsed->spi ? "SPI" : "GPIOs",
		parsed->config.bus_hz);
}

static void print_description(FILE *out, const struct ht1621_glass *glass)
{
	fprintf(out, SUMMARY_ROW, INDENT, "description");
	for (unsigned int line = 0; line < glass->nr_lines; line++)
		fprintf(out, "%s%u", line ? "+" : "", glass->lines[line].nr_digits);
	fprintf(out, "%s digits, %u icon%s\n", glass->nr_lines ? "" : "0", glass->nr_icons,
		glass->nr_icons == 1 ? "" : "s");
}

void report_system(const struct display *display)
{
	char *text, *rest;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	summarise_versions(out, INDENT);
	print_board(out);
	print_chip(out, &display->parsed);
	summarise_wiring(out, INDENT, display);
	print_description(out, &display->parsed.glass);
	summarise_settings(out, INDENT, display);
	xclose_memstream(out);

	for (char *row = strtok_r(text, "\n", &rest); row; row = strtok_r(NULL, "\n", &rest))
		ktap_line("%s", row);
	free(text);
}

/* The driver's counts since it was loaded, which only root can read. */
void report_counters(const struct display *display)
{
	static const char * const counters[] = { "frames", "overruns", "repairs", "errors" };
	char *folder = xasprintf("/sys/kernel/debug/ht1621-%u", display->number);
	char count[24];

	for (size_t i = 0; i < ARRAY_SIZE(counters); i++) {
		if (read_text(folder, counters[i], count, sizeof(count)))
			ktap_line(SUMMARY_ROW "%s", INDENT, counters[i], count);
	}
	free(folder);
}
