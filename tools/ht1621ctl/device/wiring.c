// SPDX-License-Identifier: GPL-2.0
/* A display's wiring in the running devicetree, as ht1621-overlay would be told of it. */

#include <stdlib.h>
#include <string.h>

#include "device.h"

/* The boot file may have been changed since the boot, so the pins come from the devicetree. */
struct pin_request wiring_in_use(const char *device)
{
	const char *node = realpath(xasprintf("%s/of_node", device), NULL) ?: LIVE_TREE;
	struct boot boot = { .root = destdir() };
	bool known = boot_find(&boot);
	struct pin_request request = {
		.board = boot.board,
		.display = node_name(node),
		.wires = wires_read_live(node),
		.entries = known ? entries_read(&boot) : NULL,
	};
	const struct entry *entry = entry_find(request.entries, request.display);
	struct parameters *parameters = &request.setup.parameters;

	if (entry) {
		request.setup = entry->setup;
		if (!entry->setup.glass)
			parameters_take_wires(parameters, &entry->wires);
	}
	if (strcmp(request.display, DEFAULT_DISPLAY))
		parameter_take(parameters, xasprintf("name=%s", request.display), BOARD_UNKNOWN);
	parameters_take_wires(parameters, &request.wires);

	return request;
}

bool diagnose_pins(const char *device)
{
	const struct pin_request request = wiring_in_use(device);

	return warn_of_taken_pins(&request);
}
