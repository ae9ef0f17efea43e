// SPDX-License-Identifier: GPL-2.0
/* Finds the nodes and properties that the driver never looked at. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "description.h"
#include "kernel-shim/tree.h"
#include "parsed/parsed.h"
#include "private.h"
#include "util/util.h"

/* What the rest of the kernel reads, or only pictures do, by the kind of node. */
static const char * const common[] = {
	"status", "phandle", "linux,phandle", "name", "#address-cells", "#size-cells", NULL
};

static const char * const of_display[] = {
	"compatible", "reg", "interrupts", "interrupts-extended", "interrupt-parent",
	"interrupt-names", "pinctrl-names", "vdd-supply", "timeout-sec", NULL
};

static const char * const of_icon[] = {
	"label", "function", "function-enumerator", "color", "default-state",
	"linux,default-trigger", "led-pattern", "trigger-sources", "max-brightness",
	"holtek,area", "holtek,legend", NULL
};

static const char * const of_line[] = { "holtek,area", NULL };
static const char * const of_others[] = { NULL };

struct search {
	struct report *report;
	const struct parsed_display *parsed;
	bool accepted;
};

static bool is_listed(const char * const *list, const char *name)
{
	while (*list && strcmp(*list, name))
		list++;

	return *list;
}

static void offer_list(struct suggestion *suggestion, const char * const *list)
{
	while (*list)
		suggestion_offer(suggestion, *list++);
}

static void offer_names(struct suggestion *suggestion, const struct names *names)
{
	for (size_t i = 0; i < names->count; i++)
		suggestion_offer(suggestion, names->list[i]);
}

static bool is_for_the_bus(const struct search *search, const char *name)
{
	return starts_with(name, "pinctrl-") || (search->parsed->spi && starts_with(name, "spi-"));
}

static void check_unread(const struct search *search, struct fwnode_handle *node,
			 const char * const *also, const char *name)
{
	struct suggestion suggestion = { .typed = name };

	if (is_listed(common, name) || is_listed(also, name) ||
	    (also == of_display && is_for_the_bus(search, name)))
		return;

	offer_names(&suggestion, &node->properties);
	offer_list(&suggestion, also);
	offer_list(&suggestion, common);

	if (suggestion.best)
		report_on(search->report, REPORT_WARNING, node, name,
			  "%s has no effect: did you mean %s?", name, suggestion.best);
	else if (search->accepted)
		report_on(search->report, REPORT_WARNING, node, name,
			  "%s has no effect here", name);
}

static bool says_no(const char *value, int length)
{
	static const char * const words[] = { "0", "false", "no", "off", NULL };

	return (length == sizeof(u32) && !memcmp(value, "\0\0\0", length)) ||
	       (length > 0 && !value[length - 1] && is_listed(words, value));
}

/* A file saved in an older code page looks right, but its °C may match no text. */
static void check_encoding(const struct search *search, struct fwnode_handle *node,
			   const char *name, const char *value, int length)
{
	static const char * const texts[] = {
		"label", "function", "holtek,unit", "holtek,boot-text", NULL
	};

	if (!is_listed(texts, name) || !length || value[length - 1])
		return;

	for (const char *end = value + length; value < end;) {
		if (utf8_take(&value) < 0) {
			report_on(search->report, REPORT_WARNING, node, name,
				  "%s is not UTF-8: save the file as UTF-8", name);
			return;
		}
	}
}

static void check_own_properties(const struct search *search, struct fwnode_handle *node,
				 const char * const *also)
{
	int offset, length;

	fdt_for_each_property_offset(offset, node->fdt, node->offset) {
		const char *name;
		const char *value = fdt_getprop_by_offset(node->fdt, offset, &name, &length);

		check_encoding(search, node, name, value, length);
		if (!names_have(&node->properties, name))
			check_unread(search, node, also, name);
		else if (search->accepted && !names_have(&node->values, name) &&
			 says_no(value, length))
			report_on(search->report, REPORT_WARNING, node, name,
				  "%s is on whatever its value: leave it out to turn it off", name);
	}
}

static void check_choice(const struct search *search, struct fwnode_handle *node,
			 const char *property, const char * const *choices, const char *effect)
{
	const char *value = "";

	fwnode_property_read_string(node, property, &value);
	if (fwnode_property_present(node, property) && !is_listed(choices, value))
		report_on(search->report, REPORT_WARNING, node, property,
			  "%s is neither \"%s\" nor \"%s\", so %s", property, choices[0],
			  choices[1], effect);
}

/* People count digits in decimal as often as in hexadecimal. */
static void check_address(const struct search *search, struct fwnode_handle *node)
{
	const char *address = strchr(node->name, '@');
	u32 reg;

	if (address && names_have(&node->values, "reg") &&
	    !fwnode_property_read_u32(node, "reg", &reg) && strtoul(address + 1, NULL, 16) != reg &&
	    strtoul(address + 1, NULL, 10) != reg)
		report_on(search->report, REPORT_WARNING, node, "reg",
			  "its place comes from reg = <%u>, not from %s", reg, address);
}

static void check_stray(const struct search *search, struct fwnode_handle *parent,
			struct fwnode_handle *node)
{
	char *name = node_name(node->name);
	struct suggestion suggestion = { .typed = name };

	offer_names(&suggestion, &parent->children);
	if (suggestion.best && strcmp(suggestion.best, name))
		report_on(search->report, REPORT_WARNING, node, NULL,
			  "the driver does not read this node: did you mean %s?", suggestion.best);
	else if (search->accepted)
		report_on(search->report, REPORT_WARNING, node, NULL,
			  "the driver does not read this node%s",
			  parent == search->parsed->node ?
				  ": digits go in lines/line@N, and icons in leds" : "");
	free(name);
}

static void check_node(const struct search *search, struct fwnode_handle *node,
		       const char * const *also)
{
	static const char * const statuses[] = { "okay", "disabled", "ok", NULL };
	static const char * const states[] = { "on", "off", "keep", NULL };
	bool has_icons = also == of_others && starts_with(node->name, "leds");
	bool has_lines = also == of_others && starts_with(node->name, "lines");

	check_choice(search, node, "status", statuses, "the node is disabled");
	if (!fwnode_device_is_available(node))
		return;

	check_own_properties(search, node, also);
	if (also == of_icon)
		check_choice(search, node, "default-state", states, "the icon starts unlit");

	for (struct fwnode_handle *child = node->child; child; child = child->sibling) {
		if (!child->reached && fwnode_device_is_available(child)) {
			check_stray(search, node, child);
			continue;
		}

		check_address(search, child);
		check_node(search, child, has_icons ? of_icon : has_lines ? of_line : of_others);
	}
}

/* An overlay takes a label that it does not know for one of the board's. */
static void check_labels(const struct search *search)
{
	const void *fdt = search->parsed->node->fdt;
	int offset;

	fdt_for_each_property_offset(offset, fdt, fdt_path_offset(fdt, "/__fixups__")) {
		struct suggestion suggestion = { 0 };

		fdt_getprop_by_offset(fdt, offset, &suggestion.typed, NULL);
		suggestion_offer(&suggestion, "ht1621");
		if (suggestion.best)
			report_on(search->report, REPORT_WARNING, search->parsed->node, NULL,
				  "no board has &%s: did you mean &ht1621?", suggestion.typed);
	}
}

void check_properties(struct report *report, const struct parsed_display *parsed, bool accepted)
{
	const struct search search = { report, parsed, accepted };

	if (!fwnode_device_is_available(parsed->node))
		report_on(report, REPORT_WARNING, parsed->node, "status",
			  "the display is disabled, so the driver will not take it");

	check_node(&search, parsed->node, of_display);
	check_labels(&search);
}
