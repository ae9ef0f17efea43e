// SPDX-License-Identifier: GPL-2.0
/* Names whoever else has a display's pins, and offers free ones. */

#include <err.h>
#include <string.h>

#include "boot.h"

/* What another display has is known from its line. All else is known only to a running kernel. */
static const char *find_holder(const struct pin_request *request, const struct wire *wire)
{
	for (const struct entry *other = request->entries; other; other = other->next) {
		if (strcmp(other->display, request->display) && wires_on_pin(&other->wires, wire))
			return xasprintf("the display %s", printable(other->display));
	}

	return *destdir() ? NULL : pin_holder(wire, request->display, request->wires.spi);
}

/* Returns the pin's name, or NULL. @moved has the pins that were offered for other signals. */
static const char *move_to_free_pin(const struct pin_request *request, struct wire *wire,
				    const struct wires *moved)
{
	const char *name;

	for (size_t i = 0; (name = spare_pin(wire, i)); i++) {
		if (!wires_on_pin(&request->wires, wire) && !wires_on_pin(moved, wire) &&
		    !find_holder(request, wire))
			break;
	}

	return name;
}

/* A parameter names one pin, so it cannot move the CS of several chips. */
static bool can_move(const struct pin_request *request, const struct wire *wire)
{
	const struct wires *wires = &request->wires;
	size_t count = 0;

	for (size_t i = 0; i < wires->count; i++)
		count += wires->list[i].signal == wire->signal;

	return count == 1 && !request->is_fixed[wire->signal] &&
	       !(wires->spi && wire->signal <= SIGNAL_RD);
}

/* The command comes first, as the board has to be off for the wires. */
static void print_advice(const struct pin_request *request, const char *moves,
			 const struct wires *moved)
{
	struct setup setup = request->setup;

	parameters_take_wires(&setup.parameters, moved);
	if (setup.glass) {
		fputs("To use a free pin, run:\n", stderr);
		setup_print(stderr, "  ", &setup);
	} else {
		fputs("To use a free pin, run your ht1621-overlay command again, with", stderr);
		for (size_t i = 0; i < moved->count; i++)
			fprintf(stderr, " %s=%s", signal_names[moved->list[i].signal].parameter,
				wire_parameter_value(&moved->list[i]));
		fputs(".\n", stderr);
	}
	fprintf(stderr, "Then switch off, and move %s, if nothing else is wired there.\n", moves);
}

bool warn_of_taken_pins(const struct pin_request *request)
{
	const struct wires *wires = &request->wires;
	struct wires moved = { .spi = wires->spi };
	const char *moves = "";
	bool taken = false;

	for (size_t i = 0; i < wires->count; i++) {
		struct wire wire = wires->list[i];
		const char *holder = find_holder(request, &wire), *free_pin;
		const char *signal = signal_names[wire.signal].label;

		if (!holder)
			continue;

		warnx("warning: %s is on %s, but %s has that pin: only one of them will work",
		      signal, wire_pin_name(&wire), holder);
		taken = true;
		if (!can_move(request, &wire))
			continue;

		free_pin = move_to_free_pin(request, &wire, &moved);
		if (free_pin) {
			moves = xasprintf("%s%s%s to %s", moves, *moves ? " and " : "", signal,
					  free_pin);
			wires_move(&moved, wire);
		}
	}

	if (moved.count)
		print_advice(request, moves, &moved);

	return taken;
}
