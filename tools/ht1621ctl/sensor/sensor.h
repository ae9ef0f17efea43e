/* SPDX-License-Identifier: GPL-2.0 */
/* The sensors of the kernel's hwmon, IIO, thermal and power supply classes, in units for people. */
#ifndef TOOL_SENSOR_H
#define TOOL_SENSOR_H

#include <stdbool.h>
#include <stdio.h>

#define SENSOR_WORD	80

struct quantity {
	const char *name;
	const char *unit;
	unsigned int decimals;
};

/* This holds no allocated memory, so it can be copied, also from a child process. */
struct sensor {
	const struct quantity *quantity;
	const struct kernel_unit *kernel_unit;
	char device[SENSOR_WORD];	/* the kernel's name for it */
	char address[SENSOR_WORD];	/* on its bus, or empty */
	char alias[SENSOR_WORD];	/* empty, unless neither of those tells it from a twin */
	char channel[SENSOR_WORD];	/* such as temp, voltage1 or temp_object */
	bool is_default;		/* its quantity's name matches it too */
	bool is_battery;
	char folder[512];
	char file[SENSOR_WORD];
	char scale[SENSOR_WORD];	/* the files that convert a raw number, or empty */
	char offset[SENSOR_WORD];
};

struct sensor_list {
	struct sensor *sensors;
	size_t count;
};

enum sensor_result {
	SENSOR_READ,
	SENSOR_FAILED,	/* this read did, and the next may not */
	SENSOR_NONE,	/* it is not there, or holds what cannot be trusted */
};

extern const struct quantity *const temperature;

/* A name is DEVICE/QUANTITY, or either half. These say to @why what is wrong, with no line end. */

/* Checks only what holds on every machine. Sets @quantity to the one that is named, or NULL. */
bool sensor_name_is_sound(const char *name, const struct quantity **quantity, FILE *why);
/* Returns false unless exactly one sensor matches. It reads no value, so it never waits. */
bool sensor_find(const char *name, struct sensor *sensor, FILE *why);
/* @value is in the unit of its quantity. */
enum sensor_result sensor_read(const struct sensor *sensor, double *value, FILE *why);

/* Changes when any device comes, goes or reports a change. It costs far less than a search. */
unsigned long sensors_stamp(void);

/* Every sensor once. The caller frees its array. */
struct sensor_list sensors_list(void);
/* The item for show that matches this sensor of the list and no other, allocated. */
char *sensor_item(const struct sensor_list *list, const struct sensor *sensor);
/* What the kernel calls the channel, allocated. Most have an empty label. */
char *sensor_label(const struct sensor *sensor);

/* A file that a user has named, in °C. */
enum sensor_result read_temperature_file(const char *path, double *value, FILE *why);

#endif
