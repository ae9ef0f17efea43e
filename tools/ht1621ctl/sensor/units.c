// SPDX-License-Identifier: GPL-2.0
/* The quantities, and the files and units in which the kernel gives them. */

#include <math.h>
#include <string.h>

#include "private.h"

#define MILLI	0.001
#define MICRO	0.000001

enum { TEMP, HUMIDITY, PRESSURE, LIGHT, CO2, VOLTAGE, CURRENT, POWER, CHARGE, FAN };

const struct quantity quantities[] = {
	[TEMP] = { "temp", "°C", 1 },
	[HUMIDITY] = { "humidity", "%", 0 },
	[PRESSURE] = { "pressure", "hPa", 1 },
	[LIGHT] = { "light", "lx", 0 },
	[CO2] = { "co2", "ppm", 0 },
	[VOLTAGE] = { "voltage", "V", 2 },
	[CURRENT] = { "current", "A", 3 },
	[POWER] = { "power", "W", 1 },
	[CHARGE] = { "charge", "%", 0 },
	[FAN] = { "fan", "rpm", 0 },
	{ 0 }
};

const struct quantity *const temperature = &quantities[TEMP];

/*
 * From the kernel's Documentation/ABI. The limits catch a garbled read, and some of the drivers
 * that use another unit: one that gives humidity in whole percent never seems to reach 0.11 %.
 */
const struct kernel_unit kernel_units[] = {
	{ CLASS_HWMON, &quantities[TEMP], "temp*_input", MILLI, -273, 2000 },
	{ CLASS_HWMON, &quantities[HUMIDITY], "humidity*_input", MILLI, -10, 120 },
	{ CLASS_HWMON, &quantities[VOLTAGE], "in*_input", MILLI, 0, 0 },
	{ CLASS_HWMON, &quantities[CURRENT], "curr*_input", MILLI, 0, 0 },
	{ CLASS_HWMON, &quantities[POWER], "power*_input", MICRO, 0, 0 },
	{ CLASS_HWMON, &quantities[FAN], "fan*_input", 1, 0, 0 },

	{ CLASS_IIO, &quantities[TEMP], "in_temp*", MILLI, -273, 2000 },
	{ CLASS_IIO, &quantities[HUMIDITY], "in_humidityrelative*", MILLI, 0.11, 120 },
	{ CLASS_IIO, &quantities[PRESSURE], "in_pressure*", 10, 0, 0 },
	{ CLASS_IIO, &quantities[LIGHT], "in_illuminance*", 1, 0, 0 },
	{ CLASS_IIO, &quantities[CO2], "in_concentration*_co2", 1e4, 100, 1e6 },
	{ CLASS_IIO, &quantities[VOLTAGE], "in_voltage*", MILLI, 0, 0 },
	{ CLASS_IIO, &quantities[CURRENT], "in_current*", MILLI, 0, 0 },
	{ CLASS_IIO, &quantities[POWER], "in_power*", MILLI, 0, 0 },

	{ CLASS_SUPPLY, &quantities[CHARGE], "capacity", 1, 0, 150 },
	{ CLASS_SUPPLY, &quantities[VOLTAGE], "voltage_now", MICRO, 0, 0 },
	{ CLASS_SUPPLY, &quantities[CURRENT], "current_now", MICRO, 0, 0 },
	{ CLASS_SUPPLY, &quantities[POWER], "power_now", MICRO, 0, 0 },
	{ CLASS_SUPPLY, &quantities[TEMP], "temp", 0.1, -100, 200 },
	{ CLASS_SUPPLY, &quantities[TEMP], "temp?ambient", 0.1, -100, 200 },

	{ CLASS_THERMAL, &quantities[TEMP], "temp", MILLI, -273, 2000 },
	{ 0 }
};

/* Each row holds only for numbers that the right unit never gives, so a fixed driver is safe. */
static const struct {
	const char *device;
	unsigned int quantity;
	double from, to;
	double factor;
} wrong_units[] = {
	{ "bme680", HUMIDITY, 0, 100, 1000 },	/* in % */
	{ "bme680", PRESSURE, 200, 2000, 0.1 },	/* in hPa, until it was fixed in 2024 */
	{ "sgp30", CO2, 0, 0.039, 100 },	/* as a fraction of 1 */
	/* The scales of these give °C and %. */
	{ "hdc3020", TEMP, 0, 0.5, 1000 },
	{ "hdc3020", HUMIDITY, 0, 0.5, 1000 },
	{ "hts221", TEMP, 0, 0.5, 1000 },
	{ "hts221", HUMIDITY, 0, 0.5, 1000 },
	{ "mpl3115", TEMP, 0, 0.5, 1000 },
};

double unit_correction(const struct sensor *sensor, double number)
{
	for (size_t i = 0; i < ARRAY_SIZE(wrong_units); i++) {
		if (sensor->quantity == &quantities[wrong_units[i].quantity] &&
		    !strcmp(sensor->device, wrong_units[i].device) &&
		    fabs(number) >= wrong_units[i].from && fabs(number) <= wrong_units[i].to)
			return wrong_units[i].factor;
	}

	return 1;
}
