// SPDX-License-Identifier: GPL-2.0
/* Warns of the parameters that a display had, and that --at-boot was not given again. */

#include <err.h>
#include <libfdt.h>
#include <string.h>

#include "overlay/overlay.h"

static void warn_of(const char *word)
{
	warnx("warning: %s is dropped, as it was not given again", printable(word));
}

/* A pin is no loss if the signal stays on it, or if SPI takes its place. */
static bool is_lost(const struct wire *pin, const struct wires *wires)
{
	return !wires_have(wires, pin) && !(wires->spi && pin->signal <= SIGNAL_RD);
}

/* Not if that would undo what was asked for this time. */
static bool can_keep(const struct parameters *before, unsigned int which,
		     const struct request *request, const struct overlay *overlay)
{
	for (enum signal signal = 0; signal <= SIGNAL_RD; signal++) {
		if (which == PARAMETER_SPI && request->given.words[signal])
			return false;
	}

	return which >= NR_SIGNALS || !wires_on_pin(&overlay->wires, &before->pins[which]);
}

/* The first property of that name in the display's node, or below it. */
static const void *find_property(const void *fdt, const char *name, int *size)
{
	int node = labelled_node(fdt, "ht1621"), depth = 0;
	const void *value;

	do {
		value = fdt_getprop(fdt, node, name, size);
		node = fdt_next_node(fdt, node, &depth);
	} while (!value && node >= 0 && depth > 0);

	return value;
}

static bool loses_property(const struct entry *old, const struct request *request,
			   enum parameter which)
{
	const void *before, *after;
	int old_size, size;

	/* On SPI there is always a speed. */
	if (which == PARAMETER_SPEED && old->wires.spi && !request->all.spi)
		return false;

	before = find_property(old->fdt, parameter_property(which, old->wires.spi), &old_size);
	after = find_property(request->checked.source.fdt,
			      parameter_property(which, request->all.spi), &size);

	return before && (!after || size != old_size || memcmp(before, after, size));
}

/* Without the old command, only the old overlay tells what was built into it. */
static void warn_of_built_in(const struct entry *old, const struct request *request)
{
	for (enum parameter which = PARAMETER_CHIP; which < NR_PARAMETERS; which++) {
		if (!request->given.words[which] && !old->on_line.words[which] &&
		    loses_property(old, request, which))
			warn_of(parameter_name(which));
	}
}

void warn_of_dropped(const struct entry *old, const struct request *request,
		     const struct overlay *overlay)
{
	struct parameters before = old->setup.parameters;
	struct setup kept = request_setup(request);
	bool any = false;

	parameters_take_wires(&before, &old->wires);
	for (unsigned int i = 0; i < NR_PARAMETERS; i++) {
		const char *word = parameter_spell(&before, i);

		if (!word || request->given.words[i] || i == PARAMETER_NAME ||
		    (i < NR_SIGNALS && !is_lost(&before.pins[i], &overlay->wires)))
			continue;

		warn_of(word);
		if (!can_keep(&before, i, request, overlay))
			continue;

		parameter_take(&kept.parameters, word, BOARD_UNKNOWN);
		any = true;
	}

	if (!old->setup.glass && old->fdt) {
		warn_of_built_in(old, request);
	} else if (any) {
		fputs("To keep what was dropped, run:\n", stderr);
		setup_print(stderr, "  ", &kept);
	}
}
