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

static void name_digit(const struct model *model, struct fwnode_handle *node,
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
		digit->segments[i].bit = cells[2 * i] * model->pins.coms + cells[2 * i + 1];
		digit->segments[i].name = named ? segment_name_index(names[i]) : (int)i;
	}
}

static void name_digits(struct model *model)
{
	struct fwnode_handle *lines = fwnode_get_named_child_node(model->node, "lines");

	for (unsigned int i = 0; i < model->glass.nr_lines; i++) {
		unsigned int count = model->glass.lines[i].nr_digits;
		struct fwnode_handle *line = tree_child_at(lines, i);

		model->digits[i] = devm_kcalloc(&model->dev, count, sizeof(struct named_digit), 0);
		for (unsigned int place = 0; place < count; place++)
			name_digit(model, tree_child_at(line, place), &model->digits[i][place]);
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

static void name_icons(struct model *model)
{
	unsigned int count = model->glass.nr_icons;

	model->icons = devm_kcalloc(&model->dev, count, sizeof(*model->icons), 0);
	for (unsigned int i = 0; i < count; i++) {
		struct named_icon *named = &model->icons[i];

		named->icon = &model->glass.icons[i];
		named->name = icon_name(named->icon->node);
		devm_add_action(&model->dev, free, named->name);
		fwnode_property_read_string(named->icon->node, "holtek,unit", &named->unit);
	}
	qsort(model->icons, count, sizeof(*model->icons), compare_icons);
}

static void begin(struct model *model, const void *fdt, int node)
{
	*model = (struct model) { .node = tree_open(fdt, node) };
	model->dev.node = model->node;
}

static bool refused(struct model *model)
{
	model->cause = model->dev.refusals[0].cause;
	return false;
}

static bool read_glass(struct model *model)
{
	if (devm_ht1621_description_read(&model->dev, &model->pins, &model->glass))
		return refused(model);

	name_digits(model);
	name_icons(model);
	return true;
}

bool model_parse_glass(struct model *model, const void *fdt, int node,
		       const struct ht1621_pins *pins)
{
	begin(model, fdt, node);
	model->pins = *pins;

	return read_glass(model);
}

/* The kernel takes the first compatible that it knows, in any case. */
const struct ht1621_variant *model_find_chip(const void *fdt, int node)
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

static bool refuse_chip(struct model *model)
{
	char *known;
	size_t size;
	FILE *out = xopen_memstream(&known, &size);

	for (const struct of_device_id *id = ht1621_of_match; *id->compatible; id++)
		fprintf(out, "%s%s", id == ht1621_of_match ? "" : ", ", id->compatible);
	xclose_memstream(out);

	fwnode_property_present(model->node, "compatible");
	dev_err_probe(&model->dev, -ENODEV, "compatible must have one of %s", known);
	free(known);

	return refused(model);
}

bool model_parse(struct model *model, const void *fdt, int node, bool spi)
{
	struct ht1621_config *config = &model->config;
	bool configured;

	begin(model, fdt, node);
	model->spi = spi;

	config->variant = model_find_chip(fdt, node);
	if (!config->variant)
		return refuse_chip(model);

	config->irq = fwnode_property_present(model->node, "interrupts-extended") ||
		      fwnode_property_present(model->node, "interrupts");
	config->chips = 1;
	if (!spi)
		config->chips = max(gpio_list_read(model->node, gpio_property(model->node, "cs"),
						   "#gpio-cells", NULL, 0), 1);

	/* A refused setting keeps its default, so the glass can still be judged. */
	configured = !ht1621_config_read(&model->dev, speed_property(spi), config);
	if (config->chips > HT1621_MAX_CHIPS)
		return refused(model);

	model->pins = (struct ht1621_pins) {
		.segs = config->chips * config->variant->segs,
		.commons = config->commons,
		.coms = config->variant->coms,
	};
	assert(model_addresses(model) <= MAX_ADDRESSES);

	return read_glass(model) && (configured || refused(model));
}

void model_free(struct model *model)
{
	devres_release_all(&model->dev);
	tree_close(model->node);
}

unsigned int model_addresses(const struct model *model)
{
	return model->pins.segs * model->pins.coms / HT1621_ADDR_WIDTH;
}
