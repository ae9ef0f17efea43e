// SPDX-License-Identifier: GPL-2.0
/* The pins of the boards' headers that a display may use. */

#include <fnmatch.h>
#include <stdio.h>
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

/* Those that the BeagleBone Black's eMMC and HDMI leave free. */
const struct header_pin header_pins[] = {
	{ "P8_07", 0x890, "gpio2", 2 },
	{ "P8_08", 0x894, "gpio2", 3 },
	{ "P8_09", 0x89c, "gpio2", 5 },
	{ "P8_10", 0x898, "gpio2", 4 },
	{ "P8_11", 0x834, "gpio1", 13 },
	{ "P8_12", 0x830, "gpio1", 12 },
	{ "P8_13", 0x824, "gpio0", 23 },
	{ "P8_14", 0x828, "gpio0", 26 },
	{ "P8_15", 0x83c, "gpio1", 15 },
	{ "P8_16", 0x838, "gpio1", 14 },
	{ "P8_17", 0x82c, "gpio0", 27 },
	{ "P8_18", 0x88c, "gpio2", 1 },
	{ "P8_19", 0x820, "gpio0", 22 },
	{ "P8_26", 0x87c, "gpio1", 29 },
	{ "P9_12", 0x878, "gpio1", 28 },
	{ "P9_14", 0x848, "gpio1", 18 },
	{ "P9_15", 0x840, "gpio1", 16 },
	{ "P9_16", 0x84c, "gpio1", 19 },
	{ "P9_23", 0x844, "gpio1", 17 },
	{ 0 }
};

const struct header_pin *header_pin_find(const char *typed)
{
	unsigned int header, number;
	char name[32], rest;

	if (sscanf(typed, "%*1[Pp]%2u%*1[_.]%2u%c", &header, &number, &rest) != 2)
		return NULL;

	snprintf(name, sizeof(name), "P%u_%02u", header, number);
	for (const struct header_pin *pin = header_pins; pin->name; pin++) {
		if (!strcmp(pin->name, name))
			return pin;
	}

	return NULL;
}

const struct header_pin *wire_header_pin(const struct wire *wire)
{
	for (const struct header_pin *pin = header_pins; pin->name; pin++) {
		if (pin->line == wire->line && !strcmp(pin->bank, wire->controller))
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

bool spare_pin(struct wire *wire, size_t index)
{
	if (!strcmp(wire->controller, PI_CONTROLLER) && index < ARRAY_SIZE(spare_pi_pins)) {
		wire->line = spare_pi_pins[index].gpio;
		return true;
	}
	if (is_beaglebone_bank(wire->controller) && header_pins[index].name) {
		wire->controller = header_pins[index].bank;
		wire->line = header_pins[index].line;
		return true;
	}

	return false;
}

const char *spare_pin_name(const struct wire *wire)
{
	for (size_t i = 0; i < ARRAY_SIZE(spare_pi_pins); i++) {
		if (!strcmp(wire->controller, PI_CONTROLLER) && wire->line == spare_pi_pins[i].gpio)
			return xasprintf("GPIO %u (pin %u)", wire->line, spare_pi_pins[i].pin);
	}

	return wire_header_pin(wire)->name;
}
