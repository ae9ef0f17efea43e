// SPDX-License-Identifier: GPL-2.0
/* Reads holtek,area and holtek,legend, which the driver ignores. */

#include <string.h>

#include <linux/kernel.h>

#include "hints.h"
#include "kernel-shim/tree.h"
#include "parsed.h"

#define RING	"M0 50A50 50 0 1 1 100 50A50 50 0 1 1 0 50"
#define BOX	"M0 0H100V100H0Z"

/* The binding lists the same names. */
static const struct symbol symbols[] = {
	{ "@antenna", .stroked = "M50 100V0M0 0H100L50 45Z" },
	{ "@arch", .stroked = "M0 100A50 100 0 0 1 100 100" },
	{ "@battery", .stroked = "M0 0H92V100H0ZM92 30H100V70H92" },
	{ "@battery-up", .stroked = "M0 14H100V100H0ZM30 14V0H70V14" },
	{ "@bell", .filled =
	  "M0 75Q18 55 18 30A32 30 0 0 1 82 30Q82 55 100 75ZM38 88A12 10 0 1 1 62 88A12 10 0 1 1 38 88"
	},
	{ "@bluetooth", .stroked = "M0 28L100 72 50 100V0L100 28 0 72" },
	{ "@box", .stroked = BOX },
	{ "@bulb", .stroked =
	  "M15 58V14A35 14 0 0 1 85 14V58M38 58V16M62 58V16M0 58H100V74L72 86V100H28V86L0 74ZM28 86H72"
	},
	{ "@camera", .stroked =
	  "M0 20H25L32 0H68L75 20H100V100H0ZM30 58A20 24 0 1 1 70 58A20 24 0 1 1 30 58"
	},
	{ "@clock", .stroked = RING "M50 20V52L72 64" },
	{ "@converter", .stroked = BOX "M0 100L100 0M10 28Q19 8 28 28T46 28M56 70H90M56 84H90" },
	{ "@dial", .kind = SYMBOL_DIAL },
	{ "@flow-across", .stroked = "M0 50H100", .kind = SYMBOL_DASHED },
	{ "@flow-down", "M50 0V100", "M50 100m0 2-5-11h10z", SYMBOL_DASHED },
	{ "@flow-left", "M100 50H0", "M0 50m-2 0 11-5v10z", SYMBOL_DASHED },
	{ "@flow-right", "M0 50H100", "M100 50m2 0-11-5v10z", SYMBOL_DASHED },
	{ "@flow-up", "M50 100V0", "M50 0m0-2-5 11h10z", SYMBOL_DASHED },
	{ "@flow-upright", .stroked = "M50 0V100", .kind = SYMBOL_DASHED },
	{ "@gear", .filled =
	  "M40 0H60L63 17 78 8 92 22 83 37 100 40V60L83 63 92 78 78 92 63 83L60 100H40L37 83 22 92 8 78 17 63 0 60V40L17 37 8 22 22 8 37 17ZM28 50A22 22 0 1 0 72 50A22 22 0 1 0 28 50"
	},
	{ "@lightning", .filled = "M50 0H95L62 38H100L5 100 35 55H0Z" },
	{ "@mains", .stroked = RING "M15 50Q32 10 50 50T85 50" },
	{ "@mute", .stroked = BOX "M22 38H40L68 18V82L40 62H22ZM12 88L88 12" },
	{ "@plug", .filled =
	  "M22 0H34V25H66V0H78V25H100V55Q95 78 57 80V100H43V80Q5 78 0 55V25H22Z"
	},
	{ "@ramp", .kind = SYMBOL_RAMP },
	{ "@ring", .stroked = RING },
	{ "@solar", .stroked = "M25 0H100L75 100H0ZM50 0L25 100M75 0L50 100M17 33H92M8 67H83" },
	{ "@solid", .filled = BOX },
	{ "@steps-right", .kind = SYMBOL_STEPS_RIGHT },
	{ "@steps-up", .kind = SYMBOL_STEPS_UP },
	{ "@sun", BOX "M55 15H85M48 48L75 75M15 55V85", "M0 0H42A42 42 0 0 1 0 42Z", SYMBOL_SOLID },
	{ "@video", .filled = "M0 0H68V100H0ZM72 50L100 5V95Z" },
	{ "@warning", .stroked = "M50 0L100 100H0ZM50 35V68M50 80V86" },
	{ "@wave", .stroked = "M0 0A100 100 0 0 1 100 100" },
	{ "@wind", .stroked = RING "M50 8V50L14 72M50 50L86 72" },
	{ "@wrench", .stroked = RING "M26 74L54 46M60 22Q42 34 54 46T78 40" },
};

const struct symbol *symbol_find(const char *legend)
{
	for (size_t i = 0; i < ARRAY_SIZE(symbols); i++) {
		if (!strcmp(symbols[i].name, legend))
			return &symbols[i];
	}

	return NULL;
}

static const char *read_areas(struct fwnode_handle *node, struct hints *hints)
{
	int count = fwnode_property_count_u32(node, "holtek,area");
	u32 cells[4 * HINTS_MAX_AREAS];

	*hints = (struct hints) { 0 };
	if (!fwnode_property_present(node, "holtek,area"))
		return NULL;
	if (count <= 0 || count % 4 || count > (int)ARRAY_SIZE(cells))
		return "holtek,area must be one to eight of <x y width height>";

	fwnode_property_read_u32_array(node, "holtek,area", cells, count);
	for (int i = 0; i < count; i++) {
		if (cells[i] > 4095)
			return "holtek,area has a number over 4095";
		if (i % 4 >= 2 && !cells[i])
			return "holtek,area has a width or height of 0";
	}

	for (const u32 *c = cells; c < cells + count; c += 4)
		hints->areas[hints->count++] = (struct area) { c[0], c[1], c[2], c[3] };

	return NULL;
}

static const char *read_legends(struct fwnode_handle *node, struct hints *hints)
{
	if (!fwnode_property_present(node, "holtek,legend"))
		return NULL;
	if (fwnode_property_string_array_count(node, "holtek,legend") != (int)hints->count)
		return "holtek,legend must have one string for each area of holtek,area";

	fwnode_property_read_string_array(node, "holtek,legend", hints->legends, hints->count);
	for (unsigned int i = 0; i < hints->count; i++) {
		if (*hints->legends[i] == '@' && !symbol_find(hints->legends[i]))
			return "holtek,legend names a symbol that the binding does not list";
	}

	return NULL;
}

struct hint_problem hints_of_icon(struct fwnode_handle *icon, struct hints *hints)
{
	const struct hint_problem of_areas = { "holtek,area", read_areas(icon, hints) };
	const struct hint_problem of_legends = { "holtek,legend", read_legends(icon, hints) };

	if (of_legends.cause)
		hints->count = 0;

	return of_areas.cause ? of_areas : of_legends;
}

struct fwnode_handle *hints_line_node(const struct parsed_display *parsed, unsigned int line)
{
	struct fwnode_handle *lines = fwnode_get_named_child_node(parsed->node, "lines");
	struct fwnode_handle *node = tree_child_at(lines, line);

	fwnode_handle_put(lines);
	return node;
}

struct hint_problem hints_of_line(const struct parsed_display *parsed, unsigned int line,
				  struct hints *hints)
{
	const char *cause = read_areas(hints_line_node(parsed, line), hints);

	if (hints->count > parsed->glass.lines[line].nr_digits) {
		hints->count = 0;
		cause = "holtek,area has more areas than the line has digits";
	}

	return (struct hint_problem) { "holtek,area", cause };
}
