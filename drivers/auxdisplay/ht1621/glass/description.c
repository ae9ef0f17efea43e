// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the description of a glass from the firmware. Reading goes on after an error,
 * so that one probe can log several mistakes.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/types.h>

#include "description.h"
#include "glass.h"
#include "segment.h"

#define HT1621_UTF8_CONTINUES(byte)	(((byte) & 0xc0) == 0x80)

#define ht1621_reject(dev, node, fmt, ...) \
	dev_err_probe(dev, -EINVAL, "%pfw: " fmt "\n", node, ##__VA_ARGS__)

/* Reading goes on after an error, so remember it in @ret. */
static void ht1621_keep_error(int *ret, int error)
{
	if (error)
		*ret = error;
}

/* @count is set even if a pair is refused, so that the caller can still check the names. */
static int ht1621_description_segments(struct device *dev, const struct ht1621_pins *pins,
				       struct fwnode_handle *node, struct ht1621_segment **segments,
				       unsigned int *count)
{
	int cells = fwnode_property_count_u32(node, "segments");
	u32 pair[HT1621_MAX_SEGMENTS][2];

	if (cells <= 0 || cells % 2 || cells / 2 > HT1621_MAX_SEGMENTS ||
	    fwnode_property_read_u32_array(node, "segments", (u32 *)pair, cells))
		return ht1621_reject(dev, node, "segments must hold 1 to %d <SEG COM> pairs",
				     HT1621_MAX_SEGMENTS);

	*segments = devm_kcalloc(dev, cells / 2, sizeof(**segments), GFP_KERNEL);
	if (!*segments)
		return -ENOMEM;

	*count = cells / 2;
	for (int i = 0; i < cells / 2; i++) {
		u32 seg = pair[i][0];
		u32 com = pair[i][1];

		if (seg >= pins->segs)
			return ht1621_reject(dev, node, "there is no SEG %u: the last is %u",
					     seg, pins->segs - 1);
		if (com >= pins->commons)
			return ht1621_reject(dev, node, "COM %u is beyond the %u commons",
					     com, pins->commons);

		(*segments)[i].bit = seg * pins->coms + com;
	}

	return 0;
}

static int ht1621_description_names(struct device *dev, struct fwnode_handle *node,
				    struct ht1621_digit *digit, int count)
{
	const char *names[HT1621_MAX_SEGMENTS];

	if (fwnode_property_present(node, "segment-names")) {
		if (fwnode_property_string_array_count(node, "segment-names") != count ||
		    fwnode_property_read_string_array(node, "segment-names", names, count) < 0)
			return ht1621_reject(dev, node, "segment-names must name all %d segments",
					     count);
	} else if (count <= HT1621_DEFAULT_NAMES) {
		for (int i = 0; i < count; i++)
			names[i] = ht1621_segment_names[i].name;
	} else {
		return ht1621_reject(dev, node, "%d segments need segment-names", count);
	}

	for (int i = 0; i < count; i++) {
		const struct ht1621_segment_name *known = ht1621_segment_find(names[i]);

		if (!known)
			return ht1621_reject(dev, node, "unknown segment name \"%s\"", names[i]);

		ht1621_digit_connect(digit, digit->segments[i].bit, known->strokes);
		digit->seg14 |= known->seg14;
	}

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
		return ht1621_reject(dev, parent, "%d child nodes, the limit is %d", count, limit);

	return count;
}

/*
 * Children are looked up by reg, because applying an overlay reverses their
 * order. This also catches a reg that is used twice, as another is then missing.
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

	ht1621_reject(dev, parent, "gap in reg: no child node has reg = <%u>", index);
	return NULL;
}

static int ht1621_description_digit(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_digit *digit)
{
	unsigned int count = 0;
	int ret = ht1621_description_segments(dev, pins, node, &digit->segments, &count);

	if (count)
		ht1621_keep_error(&ret, ht1621_description_names(dev, node, digit, count));

	return ret;
}

/* Copies the string, as removing an overlay frees its nodes. An absent one is empty. */
static int ht1621_description_string(struct device *dev, struct fwnode_handle *node,
				     const char *name, const char **value)
{
	*value = "";
	if (fwnode_property_present(node, name) && fwnode_property_read_string(node, name, value))
		return ht1621_reject(dev, node, "%s must be a string", name);

	*value = devm_kstrdup(dev, *value, GFP_KERNEL);
	if (!*value)
		return -ENOMEM;

	return 0;
}

static int ht1621_description_line(struct device *dev, const struct ht1621_pins *pins,
				   struct fwnode_handle *node, struct ht1621_line *line)
{
	int count = ht1621_description_count(dev, node, HT1621_MAX_DIGITS);
	int ret, err;

	if (count < 0)
		return count;
	if (!count)
		return ht1621_reject(dev, node, "a line needs at least one digit");

	ret = ht1621_description_string(dev, node, "label", &line->label);
	err = ht1621_description_string(dev, node, "holtek,boot-text", &line->boot_text);
	ht1621_keep_error(&ret, err);
	if (line->boot_text && strlen(line->boot_text) > HT1621_MAX_TEXT)
		ret = ht1621_reject(dev, node, "holtek,boot-text is over %d bytes",
				    HT1621_MAX_TEXT);

	line->nr_digits = count;
	line->digits = devm_kcalloc(dev, count, sizeof(*line->digits), GFP_KERNEL);
	if (!line->digits)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		struct fwnode_handle *child = ht1621_description_child(dev, node, i);

		if (child)
			err = ht1621_description_digit(dev, pins, child, &line->digits[i]);
		else
			err = -EINVAL;
		ht1621_keep_error(&ret, err);
		fwnode_handle_put(child);
	}

	return ret;
}

static int ht1621_description_lines(struct device *dev, const struct ht1621_pins *pins,
				    struct fwnode_handle *node, struct ht1621_glass *glass)
{
	int count = ht1621_description_count(dev, node, HT1621_MAX_LINES);
	int ret = 0, err;

	if (count <= 0)
		return count;

	glass->lines = devm_kcalloc(dev, count, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	glass->nr_lines = count;
	for (int i = 0; i < count; i++) {
		struct fwnode_handle *child = ht1621_description_child(dev, node, i);

		if (child)
			err = ht1621_description_line(dev, pins, child, &glass->lines[i]);
		else
			err = -EINVAL;
		ht1621_keep_error(&ret, err);
		fwnode_handle_put(child);
	}

	return ret;
}

/* Spaces do not count towards a unit's length, nor do the later bytes of a UTF-8 character. */
bool ht1621_description_is_unit(const char *spelling)
{
	unsigned int len = 0;

	for (const char *c = spelling; *c; c++)
		len += *c != ' ' && !HT1621_UTF8_CONTINUES(*c);

	return len <= HT1621_MAX_UNIT && spelling[strspn(spelling, " \t")] &&
	       !strpbrk(spelling, "0123456789");
}

/* An absent property leaves @value as it is. */
static int ht1621_description_number(struct device *dev, struct fwnode_handle *node,
				     const char *name, u32 *value)
{
	if (fwnode_property_present(node, name) &&
	    (fwnode_property_count_u32(node, name) != 1 ||
	     fwnode_property_read_u32(node, name, value)))
		return ht1621_reject(dev, node, "%s must be one number", name);

	return 0;
}

/* Reads which line a unit's icon belongs to, and where it stands in that line. */
static int ht1621_description_place(struct device *dev, struct ht1621_icon *icon,
				    const struct ht1621_glass *glass)
{
	struct fwnode_handle *node = icon->node;
	u32 last, digit;
	int ret;

	ret = ht1621_description_number(dev, node, "holtek,line", &icon->line);
	if (ret)
		return ret;

	if (icon->line >= glass->nr_lines)
		return ht1621_reject(dev, node, "holtek,line: there is no line %u for this unit",
				     icon->line);

	/* A refused line has no digits. This then wraps, so that no second error is logged. */
	last = glass->lines[icon->line].nr_digits - 1;
	digit = last;
	ret = ht1621_description_number(dev, node, "holtek,after-digit", &digit);
	if (ret)
		return ret;

	if (digit > last)
		return ht1621_reject(dev, node, "holtek,after-digit: line %u has no digit %u",
				     icon->line, digit);

	icon->digits_after = last - digit;
	return 0;
}

static int ht1621_description_unit(struct device *dev, struct ht1621_icon *icon,
				   const struct ht1621_glass *glass)
{
	struct fwnode_handle *node = icon->node;
	int count;

	if (!fwnode_property_present(node, "holtek,unit"))
		return 0;

	count = fwnode_property_string_array_count(node, "holtek,unit");
	if (count <= 0 || count > HT1621_MAX_SPELLINGS ||
	    fwnode_property_read_string_array(node, "holtek,unit", icon->spellings, count) != count)
		return ht1621_reject(dev, node, "holtek,unit must hold 1 to %d strings",
				     HT1621_MAX_SPELLINGS);

	icon->nr_spellings = count;
	for (int i = 0; i < count; i++) {
		if (!ht1621_description_is_unit(icon->spellings[i]))
			return ht1621_reject(dev, node,
					     "holtek,unit \"%s\" must be 1 to %d characters, and no numeral",
					     icon->spellings[i], HT1621_MAX_UNIT);

		icon->spellings[i] = devm_kstrdup(dev, icon->spellings[i], GFP_KERNEL);
		if (!icon->spellings[i])
			return -ENOMEM;
	}

	return ht1621_description_place(dev, icon, glass);
}

static int ht1621_description_icon(struct device *dev, const struct ht1621_pins *pins,
				   struct fwnode_handle *node, struct ht1621_glass *glass)
{
	struct ht1621_icon *icon = &glass->icons[glass->nr_icons];
	int ret = ht1621_description_segments(dev, pins, node, &icon->segments, &icon->nr_segments);

	icon->bar_graph = fwnode_property_present(node, "holtek,bar-graph");
	icon->node = fwnode_handle_get(node);
	glass->nr_icons++;

	ht1621_keep_error(&ret, ht1621_description_unit(dev, icon, glass));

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
		/* An overlay may have added nodes since they were counted. */
		if (glass->nr_icons < count)
			ht1621_keep_error(&ret, ht1621_description_icon(dev, pins, child, glass));
		else
			ret = -EBUSY;
	}

	return ret;
}

/* @glass must be zeroed, and live as long as the device is bound. */
int devm_ht1621_description_read(struct device *dev, const struct ht1621_pins *pins,
				 struct ht1621_glass *glass)
{
	struct fwnode_handle *node;
	int ret = 0;

	glass->nr_bits = pins->segs * pins->coms;

	node = device_get_named_child_node(dev, "lines");
	if (node)
		ret = ht1621_description_lines(dev, pins, node, glass);
	fwnode_handle_put(node);

	/* Without the number of lines, no icon's unit can be judged. */
	if (ret && !glass->nr_lines)
		return ret;

	node = device_get_named_child_node(dev, "leds");
	if (node)
		ht1621_keep_error(&ret, ht1621_description_icons(dev, pins, node, glass));
	fwnode_handle_put(node);

	return ret;
}
