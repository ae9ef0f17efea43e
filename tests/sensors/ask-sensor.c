// SPDX-License-Identifier: GPL-2.0
/*
 * Calls the tool's sensor/ as show does, and prints the value, or "none:" or "failed:" and why.
 *
 *   ask-sensor read NAME [COMMAND]	runs COMMAND between finding the sensor and reading it
 *   ask-sensor cost NAME		the nanoseconds of CPU for a stamp and a read
 *   ask-sensor sound NAME		the quantity that the name gives away, or "any"
 *   ask-sensor file PATH
 *   ask-sensor stamp
 */

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "sensor/sensor.h"
#include "util/util.h"

static long long cpu_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void print_cost(const struct sensor *sensor)
{
	long long start = cpu_ns();
	double value;

	sensors_stamp();
	if (sensor_read(sensor, &value, stdout) == SENSOR_READ)
		printf("%lld\n", cpu_ns() - start);
}

int main(int argc, char **argv)
{
	enum sensor_result result = SENSOR_NONE;
	const struct quantity *quantity;
	struct sensor sensor;
	char *reason;
	size_t size;
	FILE *why = xopen_memstream(&reason, &size);
	double value;

	if (!strcmp(argv[1], "stamp"))
		return printf("%lu\n", sensors_stamp()) < 0;

	if (!strcmp(argv[1], "sound")) {
		if (sensor_name_is_sound(argv[2], &quantity, why))
			return puts(quantity ? quantity->name : "any") < 0;
	} else if (!strcmp(argv[1], "file")) {
		result = read_temperature_file(argv[2], &value, why);
	} else if (sensor_find(argv[2], &sensor, why)) {
		if (!strcmp(argv[1], "cost")) {
			print_cost(&sensor);
			return EXIT_OK;
		}
		if (argv[3] && system(argv[3]))
			return EXIT_FAILED;
		result = sensor_read(&sensor, &value, why);
	}

	xclose_memstream(why);
	if (result == SENSOR_READ)
		printf("%.8g%s\n", value, reason);
	else
		printf("%s: %s\n", result == SENSOR_NONE ? "none" : "failed", reason);

	return EXIT_OK;
}
