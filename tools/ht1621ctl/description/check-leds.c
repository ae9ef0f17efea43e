// SPDX-License-Identifier: GPL-2.0
/* Finds the icons that the kernel's LED core would rename or refuse, on the first display. */

#include <stdlib.h>
#include <string.h>

#include <linux/uleds.h>

#include "kernel-shim/tree.h"
#include "private.h"
#include "util/util.h"

#define DISPLAY	"ht1621-0"

/* What the LED core makes of a node. */
struct led_name {
	char wanted[LED_MAX_NAME_SIZE];
	char given[LED_MAX_NAME_SIZE];	/* its folder in /sys/class/leds */
	const char *property;		/* that the name comes from, or NULL */
	bool cut;
	int twin;			/* an earlier LED that has the wanted name, or -1 */
	bool refused;
};

/* By LED_COLOR_ID_*. */
static const char * const colours[] = {
	"white", "red", "green", "blue", "amber", "violet", "yellow", "ir",
	"multicolor", "rgb", "purple", "orange", "pink", "cyan", "lime",
};

static char *compose(struct fwnode_handle *node, const char **property)
{
	const char *label, *function = NULL, *colour = NULL;
	u32 number;

	*property = "label";
	if (!fwnode_property_read_string(node, "label", &label))
		return xasprintf(DISPLAY ":%s", label);

	if (!fwnode_property_present(node, "label")) {
		fwnode_property_read_string(node, "function", &function);
		if (!fwnode_property_read_u32(node, "color", &number) &&
		    number < ARRAY_SIZE(colours))
			colour = colours[number];
	}

	*property = function ? "function" : NULL;
	if (!function && !colour)
		return xasprintf(DISPLAY "::%s", node->name);
	if (function && !fwnode_property_read_u32(node, "function-enumerator", &number))
		return xasprintf(DISPLAY ":%s:%s-%d", colour ?: "", function, (int)number);

	return xasprintf(DISPLAY ":%s:%s", colour ?: "", function ?: "");
}

static int find(const struct led_name *names, unsigned int count, const char *name)
{
	for (unsigned int i = 0; i < count; i++) {
		if (!strcmp(names[i].given, name))
			return i;
	}

	return -1;
}

/* Names the LED at @index, which is registered after those before it. */
static void led_name(struct led_name *names, unsigned int index, struct fwnode_handle *node)
{
	struct led_name *name = &names[index];
	char *text;

	*name = (struct led_name) { 0 };
	text = compose(node, &name->property);
	name->cut = strlen(text) >= sizeof(name->wanted);
	memcpy(name->wanted, text, min(strlen(text), sizeof(name->wanted) - 1));
	free(text);

	/* A name that is taken gets a number, if there is room for one. */
	text = xstrdup(name->wanted);
	name->twin = find(names, index, text);
	for (unsigned int number = 1; find(names, index, text) >= 0; number++) {
		free(text);
		text = xasprintf("%s_%u", name->wanted, number);
	}
	name->refused = strlen(text) >= sizeof(name->given);

	/* sysfs changes each slash only after that search, so such twins collide. */
	for (char *slash = text; (slash = strchr(slash, '/'));)
		*slash = '!';
	if (find(names, index, text) >= 0) {
		name->twin = find(names, index, text);
		name->refused = true;
	}

	memcpy(name->given, text, min(strlen(text), sizeof(name->given) - 1));
	free(text);
}

static void check_led(struct report *report, const struct ht1621_glass *glass,
		      const struct led_name *name, struct fwnode_handle *node)
{
	const char *twin = name->twin < 0 ? NULL : glass->icons[name->twin].node->name;

	if (name->refused)
		report_on(report, REPORT_ERROR, node, name->property,
			  "the kernel cannot tell this LED from %s: both are \"%s\"", twin,
			  name->wanted);
	else if (twin)
		report_on(report, REPORT_WARNING, node, name->property,
			  "%s has the same name, so the kernel calls one of them \"%s\"", twin,
			  name->given);

	if (name->cut && !name->refused)
		report_on(report, REPORT_WARNING, node, name->property,
			  "the LED's name is too long: Linux 6.12 cuts it to \"%s\", and later kernels refuse the display",
			  name->wanted);
}

void check_leds(struct report *report, const struct ht1621_glass *glass)
{
	struct led_name *names = xcalloc(glass->nr_icons, sizeof(*names));

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		led_name(names, i, glass->icons[i].node);
		check_led(report, glass, &names[i], glass->icons[i].node);
	}
	free(names);
}
