// SPDX-License-Identifier: GPL-2.0
/* Runs the part of the driver's probe that needs no hardware. */

#include <assert.h>
#include <errno.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "parsed.h"
#include "util/util.h"

const char *segment_name(unsigned int index)
{
	return index < ARRAY_SIZE(ht1621_segment_names) ? ht1621_segment_names[index].name : NULL;
}

int segment_name_index(const char *name)
{
	const struct ht1621_segment_name *known = ht1621_segment_find(name);

	return known ? known - ht1621_segment_names : -1;
}

static void name_digit(const struct parsed_display *parsed, struct fwnode_handle *node,
		       struct named_digit *digit)
{
	const char *names[HT1621_MAX_SEGMENTS];
	u32 cells[2 * HT1621_MAX_SEGMENTS];
	bool named;

	digit->node = node;
	digit->count = fwnode_property_count_u32(node, "segments") / 2;
	fwnode_property_read_u32_array(node, "segments", cells, 2 * digit->count);
	named = fwnode_property_read_string_array(node, "segment-names", names, digit->count) > 0;

	for (unsigned int i = 0; i < digit->count; i++) {
		digit->segments[i].bit = cells[2 * i] * parsed->pins.coms + cells[2 * i + 1];
		digit->segments[i].name = named ? segment_name_index(names[i]) : (int)i;
	}
}

static void name_digits(struct parsed_display *parsed)
{
	struct fwnode_handle *lines = fwnode_get_named_child_node(parsed->node, "lines");

	for (unsigned int i = 0; i < parsed->glass.nr_lines; i++) {
		unsigned int count = parsed->glass.lines[i].nr_digits;
		struct fwnode_handle *line = tree_child_at(lines, i);

		parsed->digits[i] = devm_kcalloc(&parsed->dev, count, sizeof(struct named_digit),
						 0);
		for (unsigned int place = 0; place < count; place++)
			name_digit(parsed, tree_child_at(line, place), &parsed->digits[i][place]);
	}
	fwnode_handle_put(lines);
}

static char *icon_name(struct fwnode_handle *node)
{
	const char *base = node->name;
	char *name, *clean;
	u32 number;

	if (fwnode_property_read_string(node, "label", &base))
		fwnode_property_read_string(node, "function", &base);
	if (fwnode_property_read_u32(node, "function-enumerator", &number))
		return printable(base);

	name = xasprintf("%s-%u", base, number);
	clean = printable(name);
	free(name);

	return clean;
}

static int compare_icons(const void *left, const void *right)
{
	const struct named_icon *a = left, *b = right;

	return strverscmp(a->name, b->name) ?: strcmp(a->icon->node->name, b->icon->node->name);
}

static void name_icons(struct parsed_display *parsed)
{
	unsigned int count = parsed->glass.nr_icons;

	parsed->icons = devm_kcalloc(&parsed->dev, count, sizeof(*parsed->icons), 0);
	for (unsigned int i = 0; i < count; i++) {
		struct named_icon *named = &parsed->icons[i];

		named->icon = &parsed->glass.icons[i];
		named->name = icon_name(named->icon->node);
		devm_add_action(&parsed->dev, free, named->name);
		fwnode_property_read_string(named->icon->node, "holtek,unit", &named->unit);
	}
	qsort(parsed->icons, count, sizeof(*parsed->icons), compare_icons);
}

static void begin(struct parsed_display *parsed, const void *fdt, int node)
{
	*parsed = (struct parsed_display) { .node = tree_open(fdt, node) };
	parsed->dev.node = parsed->node;
}

static bool refused(struct parsed_display *parsed)
{
	parsed->cause = parsed->dev.refusals[0].cause;
	return false;
}

static bool read_glass(struct parsed_display *parsed)
{
	if (devm_ht1621_description_read(&parsed->dev, &parsed->pins, &parsed->glass))
		return refused(parsed);

	name_digits(parsed);
	name_icons(parsed);
	return true;
}

bool parse_glass(struct parsed_display *parsed, const void *fdt, int node,
		 const struct ht1621_pins *pins)
{
	begin(parsed, fdt, node);
	parsed->pins = *pins;

	return read_glass(parsed);
}

/* The kernel takes the first compatible that it knows, in any case. */
const struct ht1621_variant *find_chip(const void *fdt, int node)
{
	const char *compatible;

	for (int i = 0; (compatible = fdt_stringlist_get(fdt, node, "compatible", i, NULL)); i++) {
		for (const struct of_device_id *id = ht1621_of_match; *id->compatible; id++) {
			if (!strcasecmp(compatible, id->compatible))
				return id->data;
		}
	}

	return NULL;
}

static bool refuse_chip(struct parsed_display *parsed)
{
	char *known;
	size_t size;
	FILE *out = xopen_memstream(&known, &size);

	for (const struct of_device_id *id = ht1621_of_match; *id->compatible; id++)
		fprintf(out, "%s%s", id == ht1621_of_match ? "" : ", ", id->compatible);
	xclose_memstream(out);

	fwnode_property_present(parsed->node, "compatible");
	dev_err_probe(&parsed->dev, -ENODEV, "compatible must have one of %s", known);
	free(known);

	return refused(parsed);
}

bool parse_display(struct parsed_display *parsed, const void *fdt, int node, bool spi)
{
	struct ht1621_config *config = &parsed->config;
	bool configured;

	begin(parsed, fdt, node);
	parsed->spi = spi;

	config->variant = find_chip(fdt, node);
	if (!config->variant)
		return refuse_chip(parsed);

	config->irq = fwnode_property_present(parsed->node, "interrupts-extended") ||
		      fwnode_property_present(parsed->node, "interrupts");
	config->chips = 1;
	if (!spi)
		config->chips = max(gpio_list_read(parsed->node, gpio_property(parsed->node, "cs"),
						   "#gpio-cells", NULL, 0), 1);

	/* A refused setting keeps its default, so the glass can still be judged. */
	configured = !ht1621_config_read(&parsed->dev, speed_property(spi), config);
	if (config->chips > HT1621_MAX_CHIPS)
		return refused(parsed);

	parsed->pins = (struct ht1621_pins) {
		.segs = config->chips * config->variant->segs,
		.commons = config->commons,
		.coms = config->variant->coms,
	};
	assert(parsed_addresses(parsed) <= MAX_ADDRESSES);

	return read_glass(parsed) && (configured || refused(parsed));
}

void parsed_free(struct parsed_display *parsed)
{
	devres_release_all(&parsed->dev);
	tree_close(parsed->node);
}

unsigned int parsed_addresses(const struct parsed_display *parsed)
{
	return parsed->pins.segs * parsed->pins.coms / HT1621_ADDR_WIDTH;
}
