// SPDX-License-Identifier: GPL-2.0
/* Reads the items sensor= and temp. The value is a number in the unit of its quantity. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "spec.h"

#define THERMAL		"/sys/class/thermal"

/* What is written to it becomes the reading's text. */
static FILE *open_text(struct reading *reading)
{
	FILE *text = fmemopen(reading->text, sizeof(reading->text), "w");

	if (!text)
		err(EXIT_FAILED, "cannot get memory");

	return text;
}

static bool close_text(FILE *text, struct reading *reading, enum sensor_result result, double value)
{
	if (result == SENSOR_READ)
		fprintf(text, "%.*f", MAX_DECIMALS, value);
	fclose(text);

	reading->may_pass = result == SENSOR_FAILED;
	return result == SENSOR_READ;
}

/*
 * A search costs fifty reads, so it is repeated only when the machine's devices change.
 * Each item reads in a process of its own, so one sensor is all that there is to remember.
 */
bool read_sensor(const char *name, struct reading *reading)
{
	static struct sensor sensor;
	static unsigned long searched;
	static bool found;
	enum sensor_result result = SENSOR_NONE;
	unsigned long stamp = sensors_stamp();
	FILE *text = open_text(reading);
	double value = 0;

	if (!found || stamp != searched)
		found = sensor_find(name, &sensor, text);
	searched = stamp;

	if (found)
		result = sensor_read(&sensor, &value, text);
	reading->quantity = sensor.quantity;

	return close_text(text, reading, result, value);
}

/* On a Raspberry Pi the only zone is the CPU's. Other boards list a GPU or a battery first. */
static char *cpu_sensor(FILE *why)
{
	char *path = NULL, type[32];
	glob_t zones;

	find_paths(&zones, THERMAL, "thermal_zone*");
	for (size_t i = 0; i < zones.gl_pathc && !path; i++) {
		read_text(zones.gl_pathv[i], "type", type, sizeof(type));
		if (strcasestr(type, "cpu") || strcasestr(type, "soc") || strstr(type, "pkg"))
			path = xasprintf("%s/temp", zones.gl_pathv[i]);
	}
	if (!path && zones.gl_pathc)
		path = xasprintf("%s/temp", zones.gl_pathv[0]);
	if (!path)
		fputs("this board has no CPU sensor; ht1621ctl sensors lists any others", why);

	globfree(&zones);
	return path;
}

/* Allocated, or NULL if there are several. */
static char *only_match(const char *pattern, FILE *why)
{
	char *path = NULL;
	glob_t found;

	if (!access(pattern, F_OK) || glob(pattern, 0, NULL, &found))
		return xstrdup(pattern);

	if (found.gl_pathc == 1)
		path = xstrdup(found.gl_pathv[0]);
	for (size_t i = 0; !path && i < found.gl_pathc; i++)
		fprintf(why, "%s %s", i ? "," : "several files match:", found.gl_pathv[i]);

	globfree(&found);
	return path;
}

bool read_temperature(const char *pattern, struct reading *reading)
{
	enum sensor_result result = SENSOR_NONE;
	FILE *text = open_text(reading);
	char *path = pattern ? only_match(pattern, text) : cpu_sensor(text);
	double value = 0;

	if (path) {
		result = read_temperature_file(path, &value, text);
		reading->age = file_age(path);
	}
	reading->quantity = temperature;
	free(path);

	return close_text(text, reading, result, value);
}

void check_sensor(struct item_spec *spec, bool must_be_here, const char *place)
{
	struct reading reading;
	struct sensor sensor;
	FILE *why = open_text(&reading);
	bool good = sensor_name_is_sound(spec->argument, &spec->quantity, why) &&
		    (!must_be_here || sensor_find(spec->argument, &sensor, why));

	fclose(why);
	if (!good)
		errx(EXIT_USAGE, "%s%s: %s", place, printable(spec->word), printable(reading.text));
	if (must_be_here)
		spec->quantity = sensor.quantity;
}
