// SPDX-License-Identifier: GPL-2.0
/* Reads the description of a glass from the firmware. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font.h"
#include "glass.h"
#include "description.h"

#define ht1621_description_reject(dev, node, fmt, ...) \
	dev_err_probe(dev, -EINVAL, "%pfw: " fmt "\n", node, ##__VA_ARGS__)

/* The first eight are the default for segment-names. */
#define HT1621_DEFAULT_NAMES	8

static const struct ht1621_segment_name {
	const char *name;
	u16 strokes;
	bool starburst;
} ht1621_segment_names[] = {
	{ "a", HT1621_STROKE(A) },
	{ "b", HT1621_STROKE(B) },
	{ "c", HT1621_STROKE(C) },
	{ "d", HT1621_STROKE(D) },
	{ "e", HT1621_STROKE(E) },
	{ "f", HT1621_STROKE(F) },
	{ "g", HT1621_STROKE_G },
	{ "dp", HT1621_MARK_POINT },
	{ "colon", HT1621_MARK_COLON },
	{ "g1", HT1621_STROKE(G1), true },
	{ "g2", HT1621_STROKE(G2), true },
	{ "h", HT1621_STROKE(H), true },
	{ "i", HT1621_STROKE(I), true },
	{ "j", HT1621_STROKE(J), true },
	{ "k", HT1621_STROKE(K), true },
	{ "l", HT1621_STROKE(L), true },
	{ "m", HT1621_STROKE(M), true },
	{ "a1", HT1621_STROKE(A), true },
	{ "a2", HT1621_STROKE(A), true },
	{ "d1", HT1621_STROKE(D), true },
	{ "d2", HT1621_STROKE(D), true },
};

static const struct ht1621_segment_name *ht1621_description_find_name(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(ht1621_segment_names); i++) {
		if (!strcmp(name, ht1621_segment_names[i].name))
			return &ht1621_segment_names[i];
	}

	return NULL;
}

/* Returns the number of wires. */
static int ht1621_description_wires(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_wire **wires)
{
	int cells = fwnode_property_count_u32(node, "segments");
	u32 pair[HT1621_MAX_WIRES][2];

	if (cells <= 0 || cells % 2 || cells / 2 > HT1621_MAX_WIRES ||
	    fwnode_property_read_u32_array(node, "segments", (u32 *)pair, cells))
		return ht1621_description_reject(dev, node, "segments must hold 1 to %d <SEG COM> pairs",
					   HT1621_MAX_WIRES);

	*wires = devm_kcalloc(dev, cells / 2, sizeof(**wires), GFP_KERNEL);
	if (!*wires)
		return -ENOMEM;

	for (int i = 0; i < cells / 2; i++) {
		u32 seg = pair[i][0];
		u32 com = pair[i][1];

		if (seg >= pins->segs)
			return ht1621_description_reject(dev, node, "there is no SEG %u: the last is %u",
						   seg, pins->segs - 1);
		if (com >= pins->commons)
			return ht1621_description_reject(dev, node, "COM %u is beyond the %u commons",
						   com, pins->commons);

		(*wires)[i].bit = seg * pins->coms + com;
	}

	return cells / 2;
}

static int ht1621_description_names(struct device *dev, struct fwnode_handle *node,
				    struct ht1621_digit *digit)
{
	const char *names[HT1621_MAX_WIRES];
	int count = digit->nr_wires;

	if (fwnode_property_present(node, "segment-names")) {
		if (fwnode_property_string_array_count(node, "segment-names") != count ||
		    fwnode_property_read_string_array(node, "segment-names", names, count) < 0)
			return ht1621_description_reject(dev, node,
						   "segment-names must name all %d segments",
						   count);
	} else if (count <= HT1621_DEFAULT_NAMES) {
		for (int i = 0; i < count; i++)
			names[i] = ht1621_segment_names[i].name;
	} else {
		return ht1621_description_reject(dev, node, "%d segments need segment-names",
						 count);
	}

	for (int i = 0; i < count; i++) {
		const struct ht1621_segment_name *known = ht1621_description_find_name(names[i]);

		if (!known)
			return ht1621_description_reject(dev, node, "unknown segment name \"%s\"",
						   names[i]);

		digit->wires[i].strokes = known->strokes;
		digit->starburst |= known->starburst;
	}

	ht1621_digit_survey(digit);
	return 0;
}

/* Returns the number of children, of which there may be none. */
static int ht1621_description_count(struct device *dev, struct fwnode_handle *parent, int limit)
{
	struct fwnode_handle *child;
	int count = 0;

	fwnode_for_each_available_child_node(parent, child)
		count++;

	if (count > limit)
		return ht1621_description_reject(dev, parent, "%d child nodes, the limit is %d",
					   count, limit);

	return count;
}

/*
 * Node order means nothing: applying an overlay reverses it. Finding each reg
 * among as many children also rules out repeated and missing ones.
 */
static struct fwnode_handle *ht1621_description_child(struct device *dev,
						      struct fwnode_handle *parent, u32 index)
{
	struct fwnode_handle *child;
	u32 reg;

	fwnode_for_each_available_child_node(parent, child) {
		if (!fwnode_property_read_u32(child, "reg", &reg) && reg == index)
			return child;
	}

	ht1621_description_reject(dev, parent, "gap in reg: no child node has reg = <%u>", index);
	return NULL;
}

static int ht1621_description_digit(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_digit *digit)
{
	int count = ht1621_description_wires(dev, pins, node, &digit->wires);

	if (count < 0)
		return count;

	digit->nr_wires = count;
	return ht1621_description_names(dev, node, digit);
}

static int ht1621_description_line(struct device *dev, const struct ht1621_pins *pins,
				   struct fwnode_handle *node, struct ht1621_line *line)
{
	int count = ht1621_description_count(dev, node, HT1621_MAX_DIGITS);
	int ret = 0;

	if (count <= 0)
		return count ?: ht1621_description_reject(dev, node, "a line needs at least one digit");

	line->label = "";
	if (fwnode_property_present(node, "label") &&
	    fwnode_property_read_string(node, "label", &line->label))
		return ht1621_description_reject(dev, node, "label must be a string");

	line->nr_digits = count;
	line->digits = devm_kcalloc(dev, count, sizeof(*line->digits), GFP_KERNEL);
	if (!line->digits)
		return -ENOMEM;

	for (int i = 0; i < count && !ret; i++) {
		struct fwnode_handle *child = ht1621_description_child(dev, node, i);

		ret = child ? ht1621_description_digit(dev, pins, child, &line->digits[i]) :
			      -EINVAL;
		fwnode_handle_put(child);
	}

	return ret;
}

static int ht1621_description_lines(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_glass *glass)
{
	int count = ht1621_description_count(dev, node, HT1621_MAX_LINES);
	int ret = 0;

	if (count <= 0)
		return count;

	glass->nr_lines = count;
	glass->lines = devm_kcalloc(dev, count, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	for (int i = 0; i < count && !ret; i++) {
		struct fwnode_handle *child = ht1621_description_child(dev, node, i);

		ret = child ? ht1621_description_line(dev, pins, child, &glass->lines[i]) : -EINVAL;
		fwnode_handle_put(child);
	}

	return ret;
}

static void ht1621_description_put_icons(void *data)
{
	struct ht1621_glass *glass = data;

	for (unsigned int i = 0; i < glass->nr_icons; i++)
		fwnode_handle_put(glass->icons[i].node);
}

static int ht1621_description_icons(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_glass *glass)
{
	int count = ht1621_description_count(dev, node, HT1621_MAX_ICONS);
	struct fwnode_handle *child;
	int ret;

	if (count <= 0)
		return count;

	glass->icons = devm_kcalloc(dev, count, sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	ret = devm_add_action(dev, ht1621_description_put_icons, glass);
	if (ret)
		return ret;

	fwnode_for_each_available_child_node(node, child) {
		struct ht1621_icon *icon = &glass->icons[glass->nr_icons];

		/* An overlay may have added nodes since they were counted. */
		ret = glass->nr_icons < count ?
			      ht1621_description_wires(dev, pins, child, &icon->wires) :
			      -EBUSY;
		if (ret < 0) {
			fwnode_handle_put(child);
			return ret;
		}

		icon->nr_wires = ret;
		icon->bar_graph = fwnode_property_present(child, "holtek,bar-graph");
		icon->node = fwnode_handle_get(child);
		glass->nr_icons++;
	}

	return 0;
}

/* @glass must be zeroed, and live as long as the device is bound. */
int devm_ht1621_description_read(struct device *dev, const struct ht1621_pins *pins,
				 struct ht1621_glass *glass)
{
	struct fwnode_handle *node;
	int ret;

	node = device_get_named_child_node(dev, "lines");
	ret = node ? ht1621_description_lines(dev, pins, node, glass) : 0;
	fwnode_handle_put(node);
	if (ret)
		return ret;

	node = device_get_named_child_node(dev, "leds");
	ret = node ? ht1621_description_icons(dev, pins, node, glass) : 0;
	fwnode_handle_put(node);

	return ret;
}
