// SPDX-License-Identifier: GPL-2.0
/* Names whoever else has a display's pins, and offers free ones. */

#include <err.h>
#include <string.h>

#include "boot.h"

static bool is_spi0_pin(const struct wire *wire)
{
	return !strcmp(wire->controller, PI_CONTROLLER) && wire->line >= FIRST_SPI0_GPIO &&
	       wire->line <= LAST_SPI0_GPIO;
}

/* What another display has is known from its line. All else is known only to a running kernel. */
static const char *find_holder(const struct pin_request *request, const struct wire *wire)
{
	for (const struct entry *other = request->entries; other; other = other->next) {
		if (strcmp(other->display, request->display) &&
		    (wires_on_pin(&other->wires, wire) || (other->wires.spi && is_spi0_pin(wire))))
			return xasprintf("the display %s", printable(other->display));
	}

	return *destdir() ? NULL : pin_holder(wire, request->display, request->wires.spi);
}

/* Returns whether there is one. @moved has the pins that were offered for other signals. */
static bool move_to_free_pin(const struct pin_request *request, struct wire *wire,
			     const struct wires *moved)
{
	for (size_t i = 0; spare_pin(wire, i); i++) {
		if (!wires_on_pin(&request->wires, wire) && !wires_on_pin(moved, wire) &&
		    !find_holder(request, wire))
			return true;
	}

	return false;
}

/* A parameter names one pin, so it cannot move the CS of several chips. */
static bool can_move(const struct pin_request *request, const struct wire *wire)
{
	const struct wires *wires = &request->wires;
	size_t count = 0;

	for (size_t i = 0; i < wires->count; i++)
		count += wires->list[i].signal == wire->signal;

	return request->board && count == 1 && !request->is_fixed[wire->signal] &&
	       !(wires->spi && wire->signal <= SIGNAL_RD);
}

/* The command may drive the new pins at once, and the kernel cannot know what is wired to them. */
static void print_advice(const struct pin_request *request, const struct wires *moved)
{
	struct setup setup = request->setup;

	fputs("To use a free pin, see that nothing is wired to", stderr);
	for (size_t i = 0; i < moved->count; i++)
		fprintf(stderr, "%s %s", i ? " or" : "", spare_pin_name(&moved->list[i]));

	parameters_take_wires(&setup.parameters, moved);
	if (setup.glass) {
		fputs(", and run:\n", stderr);
		setup_print(stderr, "  ", &setup);
	} else {
		fputs(".\nRun your ht1621-overlay command again, with", stderr);
		for (size_t i = 0; i < moved->count; i++)
			fprintf(stderr, " %s=%s", signal_names[moved->list[i].signal].parameter,
				wire_parameter_value(&moved->list[i]));
		fputs(".\n", stderr);
	}

	fputs("Then switch off, and move", stderr);
	for (size_t i = 0; i < moved->count; i++)
		fprintf(stderr, "%s %s to %s", i ? " and" : "",
			signal_names[moved->list[i].signal].label, spare_pin_name(&moved->list[i]));
	fputs(".\n", stderr);
}

static bool warn_if_taken(const struct pin_request *request, const struct wire *wire,
			  const char *user)
{
	const char *holder = find_holder(request, wire);

	if (holder)
		warnx("warning: %s is on %s, but %s has that pin: only one of them will work", user,
		      wire_pin_name(wire), holder);

	return holder;
}

bool warn_of_taken_pins(const struct pin_request *request)
{
	const struct wires *wires = &request->wires;
	struct wires moved = { .spi = wires->spi };
	bool taken = false;

	for (size_t i = 0; i < wires->count; i++) {
		struct wire wire = wires->list[i];

		if (!warn_if_taken(request, &wire, signal_names[wire.signal].label))
			continue;

		taken = true;
		if (can_move(request, &wire) && move_to_free_pin(request, &wire, &moved))
			wires_move(&moved, wire);
	}

	/* SPI0 also takes two pins that the display has no use for. */
	for (unsigned int line = FIRST_SPI0_GPIO; line <= LAST_SPI0_GPIO && wires->spi; line++) {
		const struct wire wire = { .controller = PI_CONTROLLER, .line = line };

		if (!wires_on_pin(wires, &wire))
			taken |= warn_if_taken(request, &wire, "SPI0");
	}

	if (moved.count)
		print_advice(request, &moved);

	return taken;
}
