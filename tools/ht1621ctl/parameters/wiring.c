// SPDX-License-Identifier: GPL-2.0
/* From the parameters to a display's wires, and back. */

#include "parameters.h"
#include "util/util.h"

void parameters_move_wires(const struct parameters *parameters, struct wires *wires)
{
	if (parameters->spi)
		wires_move_to_spi(wires);

	for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
		if (parameters->words[signal])
			wires_move(wires, parameters->pins[signal]);
	}
}

static void take_pin(struct parameters *parameters, const struct wire *wire)
{
	const char *pin = wire_parameter_value(wire);

	if (pin)
		parameter_take(parameters, xasprintf("%s=%s", signal_names[wire->signal].parameter,
						     pin), BOARD_UNKNOWN);
}

/* Backwards, so that of a signal's several pins the first counts, as it does in the overlay. */
void parameters_take_wires(struct parameters *parameters, const struct wires *wires)
{
	if (wires->spi || (wires->count && parameters->spi))
		parameter_take(parameters, wires->spi ? "spi" : "spi=off", BOARD_UNKNOWN);

	for (size_t i = wires->count; i--;) {
		if (!wires->spi || wires->list[i].signal > SIGNAL_RD)
			take_pin(parameters, &wires->list[i]);
	}
}
