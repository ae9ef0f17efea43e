// SPDX-License-Identifier: GPL-2.0
/* Checks a display against the boards: node names, paths and its speed. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "private.h"
#include "util/util.h"

#define MAX_HZ_AT_3V	150000

/* Below this, an idle Raspberry Pi up to the 4 pauses after each byte for over 125 us. */
#define MIN_PI_SPI_HZ	32000

void check_board_name(struct report *report, const struct parameters *parameters)
{
	const char *word = parameters->words[PARAMETER_NAME];
	const char *name = parameters->name;
	const char *owner = word && !parameters->spi ? root_node_owner(name, strcasecmp) : NULL;

	if (owner)
		report_on_word(report, REPORT_ERROR, word,
			       "%s already has a /%s: choose another name=", owner, name);
	if (word && parameters->spi && !strcasecmp(name, "spidev"))
		report_on_word(report, REPORT_ERROR, word,
			       "a Raspberry Pi's SPI0 already has a spidev: choose another name=");
}

/* dtc makes /fragment@N/__overlay__/NAME of a node in &{/} { ... }. */
static bool is_added_to_root(const struct fwnode_handle *node)
{
	int fragment = fdt_parent_offset(node->fdt, fdt_parent_offset(node->fdt, node->offset));

	return !strcmp(fdt_stringlist_get(node->fdt, fragment, "target-path", 0, NULL) ?: "", "/");
}

/* Only the first step of a path is judged, as the boards differ too much below that. */
void check_board_paths(struct report *report, const struct fwnode_handle *display)
{
	const void *fdt = display->fdt;
	int fragment;

	fdt_for_each_subnode(fragment, fdt, 0) {
		const char *path = fdt_stringlist_get(fdt, fragment, "target-path", 0, NULL);
		char *name;

		if (!path || *path != '/')
			continue;

		name = xstrndup(path + 1, strcspn(path + 1, "/@"));
		if (*name && !root_node_owner(name, strcmp))
			report_on(report, REPORT_WARNING, display, NULL,
				  "no known board has &{%s}: without that node, the overlay does not load",
				  path);
		free(name);
	}
}

void check_board(struct report *report, const struct parsed_display *parsed)
{
	const char *speed = speed_property(parsed->spi);
	const struct ht1621_config *config = &parsed->config;
	struct fwnode_handle *node = parsed->node;
	const char *owner = is_added_to_root(node) ? root_node_owner(node->name, strcasecmp) : NULL;

	if (owner)
		report_on(report, REPORT_ERROR, node, NULL,
			  "%s already has this node: choose another name", owner);

	if (config->variant == &ht1621_variants[HT1621_PART_HT1620] &&
	    config->bus_hz > MAX_HZ_AT_3V)
		report_on(report, REPORT_WARNING, node, speed,
			  "over %u Hz a chip needs 5 V, which destroys an HT1620: lower the speed",
			  MAX_HZ_AT_3V);
	if (config->variant && parsed->spi && config->bus_hz < MIN_PI_SPI_HZ)
		report_on(report, REPORT_WARNING, node, speed,
			  "under %u Hz, the SPI of a Raspberry Pi up to the 4 pauses longer than the chip allows",
			  MIN_PI_SPI_HZ);
}
