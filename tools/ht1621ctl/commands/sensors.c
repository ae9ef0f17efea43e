// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl sensors */

#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "sensor/sensor.h"

#define NUMBER_WIDTH	8

static const char advice[] =
	"The kernel has no sensor. A sensor gets its driver from a node in the devicetree.\n"
	"On a Raspberry Pi, add a line such as one of these to config.txt, and reboot:\n"
	"\n"
	"  dtoverlay=w1-gpio,gpiopin=4    for a DS18B20 on GPIO 4\n"
	"  dtoverlay=dht11,gpiopin=4      for a DHT11 or DHT22 on GPIO 4\n"
	"  dtoverlay=i2c-sensor,sht3x     for an SHT3x on I2C\n"
	"\n"
	"Use pins that the display does not. \"dtoverlay -h i2c-sensor\" lists more chips.\n"
	"On another board, see its manual for the overlay that describes your sensor.\n";

static void print_value(const struct sensor *sensor)
{
	char *reason, *label = sensor_label(sensor);
	size_t size;
	FILE *why = xopen_memstream(&reason, &size);
	double value;

	if (sensor_read(sensor, &value, why) == SENSOR_READ) {
		char *number = decimal_text(value, sensor->quantity->decimals);

		printf("%*s %s", NUMBER_WIDTH, number, sensor->quantity->unit);
		free(number);
	} else {
		printf("%*s", NUMBER_WIDTH, "--");
	}
	xclose_memstream(why);

	if (*label)
		printf("  (%s)", label);
	printf("%s%s\n", *reason ? "  " : "", reason);

	free(label);
	free(reason);
}

static enum exit_code run_sensors(const struct arguments *arguments)
{
	struct sensor_list list = sensors_list();
	char **items = xcalloc(list.count + 1, sizeof(*items));
	size_t width = 0;

	for (size_t i = 0; i < list.count; i++) {
		items[i] = sensor_item(&list, &list.sensors[i]);
		width = max(width, strlen(items[i]));
	}

	/* A read can take most of a second, so each line is sent as soon as it is known. */
	for (size_t i = 0; i < list.count; i++) {
		printf("%-*s ", (int)width, items[i]);
		print_value(&list.sensors[i]);
		fflush(stdout);
		free(items[i]);
	}
	if (!list.count)
		fputs(advice, stdout);

	free(items);
	free(list.sensors);
	return EXIT_OK;
}

static const struct command command = {
	.name = "sensors",
	.summary = "List each sensor as an item for show, with its value now",
	.run = run_sensors,
};

DEFINE_COMMAND(command);
