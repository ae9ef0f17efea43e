/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SENSOR_PRIVATE_H
#define SENSOR_PRIVATE_H

#include "sensor.h"
#include "util/util.h"

enum sensor_class {
	CLASS_HWMON,
	CLASS_IIO,
	CLASS_SUPPLY,
	CLASS_THERMAL,
	NR_CLASSES
};

struct kernel_unit {
	enum sensor_class class;
	const struct quantity *quantity;
	/* A pattern, without IIO's _input or _raw. What its wildcards match names the channel. */
	const char *files;
	double factor;		/* from the kernel's unit to the quantity's */
	double low, high;	/* what can be true, in the quantity's unit; both 0 for anything */
};

/* units.c. Each table ends in an empty row. */

extern const struct quantity quantities[];
extern const struct kernel_unit kernel_units[];

/* 1, or what corrects a driver that uses the wrong unit. @number is the scale, if it has one. */
double unit_correction(const struct sensor *sensor, double number);

/* scan.c */

/* Fills in all but what depends on the other sensors, which sensors_list() adds. */
struct sensor_list scan_sensors(void);
bool is_in_class(const char *folder, const char *class);
/* Whether it is a name such as hwmon3, which may mean another device after the next boot. */
bool is_numbered_by_chance(const char *device);

/* read.c */

/* Says why, and returns @result. */
__printf(3, 4) enum sensor_result tell_why(enum sensor_result result, FILE *why,
					   const char *fmt, ...);

#endif
