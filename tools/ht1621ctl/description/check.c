// SPDX-License-Identifier: GPL-2.0
/* Tries a description as probe would, and says what is wrong with it. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "description.h"
#include "kernel-shim/tree.h"
#include "private.h"
#include "util/util.h"

static bool has_unknown_segment(const struct fwnode_handle *node)
{
	const char *name;

	for (int i = 0; (name = fdt_stringlist_get(node->fdt, node->offset, "segment-names", i,
						   NULL)); i++) {
		if (segment_name_index(name) < 0)
			return true;
	}

	return false;
}

static void report_refusal(struct report *report, const struct refusal *refusal)
{
	char *message;
	size_t size;
	FILE *out = xopen_memstream(&message, &size);

	fputs(refusal->cause, out);
	if (!strcmp(refusal->property ?: "", "segment-names") &&
	    has_unknown_segment(refusal->node)) {
		for (unsigned int i = 0; segment_name(i); i++)
			fprintf(out, "%s %s", i ? "" : "; the names are", segment_name(i));
	}
	xclose_memstream(out);

	report_on(report, REPORT_ERROR, refusal->node, refusal->property, "%s", message);
	free(message);
}

bool check_display(struct report *report, struct parsed_display *parsed, const void *fdt, int node,
		   bool spi)
{
	unsigned int errors = report->counts[REPORT_ERROR];
	bool accepted = parse_display(parsed, fdt, node, spi);

	for (size_t i = 0; i < parsed->dev.nr_refusals; i++)
		report_refusal(report, &parsed->dev.refusals[i]);

	check_pins(report, parsed->node, spi);
	check_board(report, parsed);
	check_properties(report, parsed, accepted);
	if (accepted) {
		check_leds(report, &parsed->glass);
		check_segments(report, parsed);
		check_hints(report, parsed);
	}

	return report->counts[REPORT_ERROR] == errors;
}

/* The parent's bus is unknown until the overlay is applied, so the node has to tell. */
static bool is_on_spi(const void *fdt, int node)
{
	return fdt_getprop(fdt, node, "reg", NULL) &&
	       (fdt_getprop(fdt, node, "spi-max-frequency", NULL) ||
		!fdt_getprop(fdt, node, "wr-gpios", NULL));
}

static bool is_display(const void *fdt, int offset)
{
	struct fwnode_handle *node;
	bool available;

	if (!find_chip(fdt, offset))
		return false;

	node = tree_open(fdt, offset);
	available = fwnode_device_is_available(node);
	tree_close(node);

	return available;
}

/* Each pair is compared once, and the description's own display gets no blame. */
static void compare_pins(struct report *report, struct fwnode_handle *node, int own)
{
	const void *fdt = node->fdt;

	for (int offset = 0; offset >= 0; offset = fdt_next_node(fdt, offset, NULL)) {
		struct fwnode_handle *other;

		if ((offset >= node->offset && offset != own) || !is_display(fdt, offset) ||
		    is_on_spi(fdt, offset))
			continue;

		other = tree_open(fdt, offset);
		check_pins_apart(report, node, other);
		tree_close(other);
	}
}

/* A description may bring more displays, as nodes of their own. */
static void check_other_displays(struct report *report, const void *fdt, int own)
{
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		struct parsed_display parsed;

		if (node == own || !is_display(fdt, node))
			continue;

		check_display(report, &parsed, fdt, node, is_on_spi(fdt, node));
		if (!parsed.spi)
			compare_pins(report, parsed.node, own);
		parsed_free(&parsed);
	}
}

static int compile(struct description *description, const char *path)
{
	char *before = source_before(description), *after = source_after(description);

	source_compile(&description->source, before, path, after);
	free(before);
	free(after);

	return max(labelled_node(description->source.fdt, "ht1621"), 0);
}

/* Only the description knows what its first line's node is called. False if it has none. */
static bool place_text(struct description *description, int node)
{
	struct fwnode_handle *display = tree_open(description->source.fdt, node);
	struct fwnode_handle *lines = fwnode_get_named_child_node(display, "lines");
	struct fwnode_handle *line = lines ? tree_child_at(lines, 0) : NULL;

	if (line)
		description->first_line = xasprintf("%s { %s", lines->name, line->name);
	else
		report_on(&description->report, REPORT_ERROR, display, NULL,
			  "text= needs a glass with a line of digits");
	tree_close(display);

	return line;
}

bool description_check(struct description *description, const char *glass,
		       const struct parameters *parameters)
{
	char *path = glass_path(glass);
	int node;

	*description = (struct description) {
		.parameters = *parameters,
		.report.out = stderr,
		.report.source = &description->source,
		.report.parameters = &description->parameters,
	};

	node = compile(description, path);
	if (description->parameters.text && place_text(description, node)) {
		source_free(&description->source);
		node = compile(description, path);
	}
	free(path);

	check_display(&description->report, &description->parsed, description->source.fdt, node,
		      description->parameters.spi);
	check_board_name(&description->report, &description->parameters);
	check_board_paths(&description->report, description->parsed.node);
	check_other_displays(&description->report, description->source.fdt, node);

	return !description->report.counts[REPORT_ERROR];
}

bool description_check_words(struct description *description, char **typed)
{
	char **words = parameters_split(typed[0], typed + 1);
	const struct parameters parameters = parameters_read(words + 1, BOARD_UNKNOWN);
	bool accepted = description_check(description, words[0], &parameters);

	description->words = words;
	check_config_line(description, typed[0], typed[1]);

	return accepted;
}

void description_free(struct description *description)
{
	parsed_free(&description->parsed);
	source_free(&description->source);
	free(description->first_line);
	free_words(description->words);
}
