// SPDX-License-Identifier: GPL-2.0
/* Lists of pins, in a running devicetree or in an overlay that is not applied yet. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "parsed.h"
#include "util/util.h"

/* The line and the flags. Both boards' controllers take these, and an overlay cannot ask. */
#define BOARD_CELLS	2

/* An overlay lists each use of the board's labels as "PATH:PROPERTY:OFFSET". */
static const char *find_label(const struct fwnode_handle *node, const char *property, size_t cell)
{
	char *use = xasprintf("%s:%s:%zu", node->path, property, cell * sizeof(fdt32_t));
	int fixups = fdt_path_offset(node->fdt, "/__fixups__"), offset, length;
	const char *label, *found = NULL;

	fdt_for_each_property_offset(offset, node->fdt, fixups) {
		const char *uses = fdt_getprop_by_offset(node->fdt, offset, &label, &length);

		if (uses && fdt_stringlist_contains(uses, length, use))
			found = label;
	}
	free(use);

	return found;
}

/* Each bank of a BeagleBone is a gpio@0, so only the parent's name tells them apart. */
static void name_controller(const void *fdt, int offset, struct gpio *gpio)
{
	const char *name = fdt_get_name(fdt, offset, NULL) ?: "";
	const char *parent = fdt_get_name(fdt, fdt_parent_offset(fdt, offset), NULL) ?: "";

	if (*parent && !strcmp(strchrnul(name, '@'), "@0"))
		snprintf(gpio->controller, sizeof(gpio->controller), "%s/%s", parent, name);
	else
		snprintf(gpio->controller, sizeof(gpio->controller), "%s", name);
}

/* Returns how many cells follow the phandle, or -1 if it names no controller. */
static int find_controller(const struct fwnode_handle *node, const char *property, size_t cell,
			   const char *cells_name, struct gpio *gpio)
{
	const char *label = find_label(node, property, cell);
	int offset = fdt_node_offset_by_phandle(node->fdt, gpio->phandle), length;
	const fdt32_t *size = fdt_getprop(node->fdt, offset, cells_name, &length);

	if (label) {
		snprintf(gpio->controller, sizeof(gpio->controller), "&%s", label);
		return BOARD_CELLS;
	}
	if (!size || length != sizeof(*size))
		return -1;

	name_controller(node->fdt, offset, gpio);
	return fdt32_ld(size);
}

int gpio_list_read(struct fwnode_handle *node, const char *property, const char *cells_name,
		   struct gpio *gpios, int max)
{
	int length, count = 0;
	const fdt32_t *cells = fwnode_property_value(node, property, &length);
	size_t end = cells ? length / sizeof(*cells) : 0;

	for (size_t at = 0; at < end; count++) {
		struct gpio gpio = { .phandle = fdt32_ld(&cells[at]) };
		int size = find_controller(node, property, at++, cells_name, &gpio);

		if (size < 1 || (size_t)size > end - at)
			return -1;

		gpio.line = fdt32_ld(&cells[at]);
		gpio.flags = size > 1 ? fdt32_ld(&cells[at + size - 1]) : 0;
		if (count < max)
			gpios[count] = gpio;
		at += size;
	}

	return count;
}

const char *gpio_property(struct fwnode_handle *node, const char *signal)
{
	static const char * const spellings[][2] = {
		{ "cs-gpios", "cs-gpio" },
		{ "wr-gpios", "wr-gpio" },
		{ "data-gpios", "data-gpio" },
		{ "rd-gpios", "rd-gpio" },
	};
	size_t i = 0;

	while (strncasecmp(spellings[i][0], signal, strlen(signal)))
		i++;

	/* The kernel falls back on the singular. libfdt looks, so that check never suggests it. */
	if (!fwnode_property_present(node, spellings[i][0]) &&
	    fdt_getprop(node->fdt, node->offset, spellings[i][1], NULL))
		return spellings[i][1];

	return spellings[i][0];
}
