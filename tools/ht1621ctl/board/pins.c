// SPDX-License-Identifier: GPL-2.0
/* The pins of the boards' headers that a display may use. */

#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "util/util.h"

const char * const board_names[] = {
	[BOARD_RASPBERRYPI] = "raspberrypi",
	[BOARD_BEAGLEBONE] = "beaglebone",
};

bool is_beaglebone_bank(const char *label)
{
	return !fnmatch("gpio[0-3]", label, 0);
}

const struct header_pin *header_pins(void)
{
	static struct header_pin *pins;
	struct header_pin pin;
	char row[128], *path;
	size_t count = 0;
	FILE *table;

	if (pins)
		return pins;

	path = data_path("beaglebone/pins.txt");
	table = fopen(path, "r");
	if (!table)
		err(EXIT_FAILED, "%s", path);

	pins = xcalloc(1, sizeof(pin));
	while (fgets(row, sizeof(row), table)) {
		if (*row != 'P' ||
		    sscanf(row, "%7s %x %7s %u", pin.name, &pin.pad, pin.bank, &pin.line) != 4)
			continue;

		pins = xreallocarray(pins, count + 2, sizeof(pin));
		pins[count++] = pin;
		pins[count].name[0] = '\0';
	}
	fclose(table);
	free(path);

	return pins;
}

const struct header_pin *header_pin_find(const char *typed)
{
	unsigned int header, number;
	char name[32], rest;

	if (sscanf(typed, "%*1[Pp]%2u%*1[_.]%2u%c", &header, &number, &rest) != 2)
		return NULL;

	snprintf(name, sizeof(name), "P%u_%02u", header, number);
	for (const struct header_pin *pin = header_pins(); *pin->name; pin++) {
		if (!strcmp(pin->name, name))
			return pin;
	}

	return NULL;
}

/*
 * In the order in which to offer them. These have no second job that guides often use, such as
 * I2C, SPI0, the console, 1-Wire or PWM0, and none is a default of ours.
 */
static const struct {
	unsigned int gpio;
	unsigned int pin;
} spare_pi_pins[] = {
	{ 5, 29 }, { 6, 31 }, { 16, 36 }, { 25, 22 }, { 26, 37 }, { 13, 33 }, { 12, 32 },
	{ 19, 35 }, { 20, 38 }, { 21, 40 },
};

const char *spare_pin(struct wire *wire, size_t index)
{
	const struct header_pin *pin = header_pins();

	if (!strcmp(wire->controller, PI_CONTROLLER)) {
		if (index >= ARRAY_SIZE(spare_pi_pins))
			return NULL;

		wire->line = spare_pi_pins[index].gpio;
		return xasprintf("GPIO %u (pin %u)", wire->line, spare_pi_pins[index].pin);
	}

	while (*pin->name && index--)
		pin++;
	if (!*pin->name || !is_beaglebone_bank(wire->controller))
		return NULL;

	wire->controller = pin->bank;
	wire->line = pin->line;
	return pin->name;
}
