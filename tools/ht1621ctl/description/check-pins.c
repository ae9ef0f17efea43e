// SPDX-License-Identifier: GPL-2.0
/* Checks the pins of a display. */

#include <libfdt.h>
#include <string.h>

#include "description.h"
#include "kernel-shim/tree.h"
#include "parsed/parsed.h"
#include "private.h"
#include "util/util.h"

#define ACTIVE_LOW	1
#define MAX_PINS	32

static const struct signal_rule {
	const char *name;
	const char *property;	/* if it is not a GPIO of the driver's */
	bool optional;
	bool several;
	bool active_low;
	bool interrupt;
} signals[] = {
	{ "CS", .active_low = true, .several = true },
	{ "WR", .active_low = true },
	{ .name = "DATA" },
	{ "RD", .active_low = true, .optional = true },
	{ "IRQ", "interrupts-extended", .optional = true, .interrupt = true },
	{ "backlight", BACKLIGHT_PROPERTY, .optional = true },
};

struct wiring {
	struct report *report;
	struct fwnode_handle *node;
	struct claim {
		struct gpio gpio;
		const char *signal;
		const char *property;
	} claims[MAX_PINS + ARRAY_SIZE(signals)];
	size_t count;
};

static bool is_same_pin(const struct gpio *a, const struct gpio *b)
{
	return a->line == b->line && a->phandle == b->phandle &&
	       !strcmp(a->controller, b->controller);
}

static const char *property_of(struct fwnode_handle *node, const struct signal_rule *signal)
{
	return signal->property ?: gpio_property(node, signal->name);
}

/* Adds the signal's pins to the claims. Returns how many it lists, or -1 if it is no list. */
static int claim(struct wiring *wiring, const struct signal_rule *signal)
{
	const char *property = property_of(wiring->node, signal);
	int most = signal->several ? MAX_PINS : 1, count;
	struct gpio gpios[MAX_PINS];

	/* libfdt looks first, so that check never suggests the backlight's property. */
	if (!fdt_getprop(wiring->node->fdt, wiring->node->offset, property, NULL))
		return 0;

	count = gpio_list_read(wiring->node, property,
			       signal->interrupt ? "#interrupt-cells" : "#gpio-cells", gpios, most);

	/* Only on a board's own controller are interrupts known to be numbered as its pins. */
	for (int i = 0; i < min(count, most); i++) {
		if (!signal->interrupt || *gpios[i].controller == '&')
			wiring->claims[wiring->count++] =
				(struct claim) { gpios[i], signal->name, property };
	}

	return count;
}

static void check_signal(struct wiring *wiring, const struct signal_rule *signal)
{
	struct fwnode_handle *node = wiring->node;
	const char *property = property_of(node, signal);
	size_t first = wiring->count;
	int count = claim(wiring, signal);

	/* Probe goes on without an interrupt that it cannot parse. */
	if (count < 0 && signal->interrupt)
		report_on(wiring->report, REPORT_WARNING, node, property,
			  "on a GPIO, %s is <&CONTROLLER LINE TYPE>, as in <&gpio 24 2>", property);
	else if (count < 0)
		report_on(wiring->report, REPORT_ERROR, node, property,
			  "each pin of %s is <&CONTROLLER LINE FLAGS>, as in <&gpio 17 1>",
			  property);
	else if (!count && !signal->optional)
		report_on(wiring->report, REPORT_ERROR, node, property, "%s is missing or empty",
			  property);
	else if (count > 1 && !signal->several)
		report_on(wiring->report, REPORT_WARNING, node, property,
			  "only the first pin of %s is used: all chips share it", property);

	for (size_t i = first; i < wiring->count && signal->active_low; i++) {
		if (!(wiring->claims[i].gpio.flags & ACTIVE_LOW))
			report_on(wiring->report, REPORT_WARNING, node, property,
				  "%s needs GPIO_ACTIVE_LOW, unless something on the wire inverts it",
				  signal->name);
	}
}

static void check_alone(const struct wiring *wiring, const struct claim *c)
{
	const struct claim *first = wiring->claims;

	while (!is_same_pin(&first->gpio, &c->gpio))
		first++;
	if (first == c)
		return;

	report_on(wiring->report, REPORT_ERROR, wiring->node, c->property,
		  "two signals are on one pin: %s and %s on line %u of %s", first->signal,
		  c->signal, c->gpio.line, c->gpio.controller);
	if (first->property != c->property)
		report_on(wiring->report, REPORT_NOTE, wiring->node, first->property,
			  "%s is set here", first->signal);
}

static bool is_on_header_pin(const struct gpio *gpio, const char *name)
{
	const struct header_pin *pin = header_pin_find(name);

	return pin && *gpio->controller == '&' && !strcmp(gpio->controller + 1, pin->bank) &&
	       gpio->line == pin->line;
}

/* A parameter of the overlay can still move a default pin, so this is no error. */
static void check_default(const struct wiring *wiring, const struct claim *unnamed)
{
	const void *fdt = wiring->node->fdt;
	const fdt32_t *line = fdt_getprop(fdt, fdt_path_offset(fdt, "/raspberrypi"),
					  unnamed->property, NULL);
	const char *pin = fdt_getprop(fdt, fdt_path_offset(fdt, "/beaglebone"),
				      unnamed->property, NULL);

	if (strcmp(unnamed->gpio.controller, "&the_board"))
		return;

	for (const struct claim *c = wiring->claims; c < wiring->claims + wiring->count; c++) {
		if (line && !strcmp(c->gpio.controller, "&gpio") && c->gpio.line == fdt32_ld(line))
			report_on(wiring->report, REPORT_WARNING, wiring->node, c->property,
				  "GPIO %u is a Raspberry Pi's %s by default: move that, or this %s",
				  c->gpio.line, unnamed->signal, c->signal);
		else if (pin && is_on_header_pin(&c->gpio, pin))
			report_on(wiring->report, REPORT_WARNING, wiring->node, c->property,
				  "%s is a BeagleBone's %s by default: move that, or this %s",
				  pin, unnamed->signal, c->signal);
	}
}

/* A description may put another display on another controller, so this is no error. */
static void check_spi_pin(const struct wiring *wiring, const struct claim *c)
{
	if (!strcmp(c->gpio.controller, "&gpio") && c->gpio.line >= FIRST_SPI0_GPIO &&
	    c->gpio.line <= LAST_SPI0_GPIO)
		report_on(wiring->report, REPORT_WARNING, wiring->node, c->property,
			  "a Raspberry Pi's SPI0 takes GPIO %u to %u: move %s", FIRST_SPI0_GPIO,
			  LAST_SPI0_GPIO, c->signal);
}

/* A description may be for another board that calls its controller &gpio, unlike a parameter. */
static void check_pi_pin(const struct wiring *wiring, const struct claim *c)
{
	bool typed = report_blames_parameter(wiring->report, wiring->node, c->property);

	if (strcmp(c->gpio.controller, "&gpio") || c->gpio.line <= LAST_HEADER_GPIO)
		return;

	if (c->gpio.line > LAST_PI_GPIO)
		report_on(wiring->report, typed ? REPORT_ERROR : REPORT_WARNING, wiring->node,
			  c->property, "no Raspberry Pi has a GPIO %u: the header has 0 to %u",
			  c->gpio.line, LAST_HEADER_GPIO);
	else
		report_on(wiring->report, REPORT_WARNING, wiring->node, c->property,
			  "GPIO %u is not on a Raspberry Pi's header, which has GPIO 0 to %u",
			  c->gpio.line, LAST_HEADER_GPIO);
}

static void check_one_board(const struct wiring *wiring)
{
	const struct claim *pi = NULL, *bone = NULL, *typed = NULL;

	for (const struct claim *c = wiring->claims; c < wiring->claims + wiring->count; c++) {
		if (!strcmp(c->gpio.controller, "&gpio"))
			pi = c;
		else if (*c->gpio.controller == '&' && is_beaglebone_bank(c->gpio.controller + 1))
			bone = c;
		else
			continue;

		if (report_blames_parameter(wiring->report, wiring->node, c->property))
			typed = c;
	}

	if (pi && bone && typed)
		report_on(wiring->report, REPORT_ERROR, wiring->node, typed->property,
			  "the pins are of two boards: %s is on a Raspberry Pi, and %s on a BeagleBone",
			  pi->signal, bone->signal);
}

static void check_spi_mode(struct report *report, struct fwnode_handle *node)
{
	bool cpol = fwnode_property_present(node, "spi-cpol");

	if (cpol != fwnode_property_present(node, "spi-cpha"))
		report_on(report, REPORT_ERROR, node, cpol ? "spi-cpol" : "spi-cpha",
			  "the chip needs SPI mode 0 or 3: both spi-cpol and spi-cpha, or neither");
	if (fwnode_property_present(node, "spi-lsb-first"))
		report_on(report, REPORT_ERROR, node, "spi-lsb-first",
			  "the chip takes the most significant bit first");
}

void check_pins(struct report *report, struct fwnode_handle *node, bool spi)
{
	struct wiring wiring = { .report = report, .node = node };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		if (!spi || signals[i].property)
			check_signal(&wiring, &signals[i]);
	}
	if (spi)
		check_spi_mode(report, node);
	check_one_board(&wiring);

	for (size_t i = 0; i < wiring.count; i++) {
		check_alone(&wiring, &wiring.claims[i]);
		check_pi_pin(&wiring, &wiring.claims[i]);
		if (spi)
			check_spi_pin(&wiring, &wiring.claims[i]);
		else
			check_default(&wiring, &wiring.claims[i]);
	}
}

static void check_taken(const struct wiring *wiring, const struct claim *taken, const char *owner)
{
	for (const struct claim *c = wiring->claims; c < wiring->claims + wiring->count; c++) {
		if (is_same_pin(&c->gpio, &taken->gpio))
			report_on(wiring->report, REPORT_ERROR, wiring->node, c->property,
				  "line %u of %s is already %s of %s: chips that share pins are one display, with several cs-gpios",
				  c->gpio.line, c->gpio.controller, taken->signal, owner);
	}
}

void check_pins_apart(struct report *report, struct fwnode_handle *node,
		      struct fwnode_handle *other)
{
	struct wiring ours = { .report = report, .node = node }, theirs = { .node = other };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		if (!signals[i].interrupt)
			claim(&ours, &signals[i]);
		claim(&theirs, &signals[i]);
	}
	for (size_t i = 0; i < theirs.count; i++) {
		check_taken(&ours, &theirs.claims[i], other->path);
		check_default(&ours, &theirs.claims[i]);
	}
}
