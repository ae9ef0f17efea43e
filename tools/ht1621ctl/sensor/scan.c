// SPDX-License-Identifier: GPL-2.0
/* Finds the sensors in sysfs. It reads nothing that would make a driver use its bus. */

#include <fnmatch.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

/* Unlike snprintf(), this cuts a text short without a warning from the compiler. */
#define set_text(array, ...)	set_text_of(array, sizeof(array), __VA_ARGS__)

static const struct {
	const char *folder;
	const char *prefix;	/* of each device there, before its number */
	const char *name;	/* the file that holds a device's name */
	const char *parent;
} classes[NR_CLASSES] = {
	[CLASS_HWMON] = { "/sys/class/hwmon", "hwmon", "name", "device" },
	[CLASS_IIO] = { "/sys/bus/iio/devices", "iio:device", "name", ".." },
	[CLASS_SUPPLY] = { "/sys/class/power_supply", "", NULL, "device" },
	[CLASS_THERMAL] = { "/sys/class/thermal", "thermal_zone", "type", "device" },
};

static __printf(3, 4) void set_text_of(char *array, size_t size, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(array, size, fmt, args);
	va_end(args);
}

/* The kernel counts an event for a new device only once the device's files exist. */
unsigned long sensors_stamp(void)
{
	char count[32];

	read_text("/sys/kernel", "uevent_seqnum", count, sizeof(count));
	return strtoul(count, NULL, 10);
}

/* The name of the folder that @link leads to, or an empty one. */
static void follow_link(char name[SENSOR_WORD], const char *folder, const char *link)
{
	char *path = xasprintf("%s/%s", folder, link), target[PATH_MAX];

	set_text_of(name, SENSOR_WORD, "%s", realpath(path, target) ? path_basename(target) : "");
	free(path);
}

bool is_in_class(const char *folder, const char *class)
{
	char name[SENSOR_WORD];

	follow_link(name, folder, "subsystem");
	return !strcmp(name, class);
}

bool is_numbered_by_chance(const char *device)
{
	for (int class = 0; class < NR_CLASSES; class++) {
		const char *prefix = classes[class].prefix;

		if (*prefix && starts_with(device, prefix) &&
		    parse_number(device + strlen(prefix), INT_MAX) >= 0)
			return true;
	}

	return false;
}

/* A slash or a wildcard would mean something else in an item, and a space would need quotes. */
static void make_typable(char *name)
{
	while (*(name += strspn(name, LETTERS NUMERALS "+,-.:@_")))
		*name = '_';
}

/* The cores of power supplies and thermal zones offer their readings under hwmon too. */
static bool is_hwmon_copy(const char *folder)
{
	char *parent = xasprintf("%s/device", folder);
	bool is_copy = is_in_class(parent, "power_supply") || is_in_class(parent, "thermal");

	free(parent);
	return is_copy;
}

/* Only the name links a power supply to its thermal zone. */
static bool is_zone_of_supply(const struct sensor_list *list, const char *type)
{
	for (const struct sensor *at = list->sensors; at < list->sensors + list->count; at++) {
		if (at->kernel_unit->class == CLASS_SUPPLY && at->quantity == temperature &&
		    !strcmp(at->device, type))
			return true;
	}

	return false;
}

/* IIO keeps a scale or an offset for one channel, for its type, for all inputs or for all. */
static void find_conversion(char file[SENSOR_WORD], const struct sensor *sensor, const char *what)
{
	const char *type = sensor->kernel_unit->files + strlen("in_");
	int length = strcspn(type, "*");
	char files[4][SENSOR_WORD];

	set_text(files[0], "%.*s_%s", (int)(strlen(sensor->file) - strlen("_raw")), sensor->file,
		 what);
	if (strchr(sensor->file, '-'))
		set_text(files[1], "in_%.*s-%.*s_%s", length, type, length, type, what);
	else
		set_text(files[1], "in_%.*s_%s", length, type, what);
	set_text(files[2], "in_%s", what);
	set_text(files[3], "%s", what);

	for (size_t i = 0; i < ARRAY_SIZE(files) && !*file; i++) {
		if (exists(sensor->folder, files[i]))
			set_text_of(file, SENSOR_WORD, "%s", files[i]);
	}
}

/* Returns false if the file is no reading, or if the driver also offers it converted. */
static bool take_iio_file(struct sensor *sensor, char *stem)
{
	char *ending = strrchr(stem, '_'), converted[SENSOR_WORD];

	if (!ending || (strcmp(ending, "_input") && strcmp(ending, "_raw")))
		return false;

	*ending++ = '\0';
	if (fnmatch(sensor->kernel_unit->files, stem, 0) || strstr(stem, "_mean") ||
	    strstr(stem, "_peak") || strstr(stem, "_trough"))
		return false;
	if (!strcmp(ending, "input"))
		return true;

	find_conversion(sensor->scale, sensor, "scale");
	find_conversion(sensor->offset, sensor, "offset");
	set_text(converted, "%s_input", stem);
	return !exists(sensor->folder, converted);
}

/* Adds @sensor, whose device and unit are known, if @file holds a reading in that unit. */
static void add_channel(struct sensor_list *list, struct sensor sensor, const char *file)
{
	const char *pattern = sensor.kernel_unit->files, *star = strchr(pattern, '*');
	char stem[SENSOR_WORD];
	const char *rest = stem + strcspn(pattern, "*?");

	set_text(sensor.file, "%s", file);
	set_text(stem, "%s", file);
	if (sensor.kernel_unit->class == CLASS_IIO ? !take_iio_file(&sensor, stem) :
						     fnmatch(pattern, stem, 0))
		return;

	if (star)
		stem[strlen(stem) - strlen(star + 1)] = '\0';

	/* IIO's in_powerfactor is no power. */
	if (strspn(rest, LETTERS))
		return;
	set_text(sensor.channel, "%s%s", sensor.quantity->name, rest);
	make_typable(sensor.channel);

	list->sensors = xreallocarray(list->sensors, list->count + 1, sizeof(sensor));
	list->sensors[list->count++] = sensor;
}

static void add_device(struct sensor_list *list, enum sensor_class class, const char *path)
{
	struct sensor sensor = { 0 };
	char text[PATH_MAX];
	glob_t files;

	/* Unlike the link, this path cannot come to lead to a device at another address. */
	set_text(sensor.folder, "%s", realpath(path, text) ?: path);
	if (classes[class].name)
		read_text(path, classes[class].name, sensor.device, sizeof(sensor.device));
	else
		set_text(sensor.device, "%s", path_basename(path));
	follow_link(sensor.address, path, classes[class].parent);
	if (is_numbered_by_chance(sensor.address) || !strcmp(sensor.address, "devices"))
		*sensor.address = '\0';
	if (!*sensor.device)
		set_text(sensor.device, "%s", *sensor.address ? sensor.address : "unnamed");
	make_typable(sensor.device);
	make_typable(sensor.address);

	if ((class == CLASS_HWMON && is_hwmon_copy(path)) ||
	    (class == CLASS_THERMAL && is_zone_of_supply(list, sensor.device)))
		return;
	sensor.is_battery = class == CLASS_SUPPLY && read_text(path, "type", text, sizeof(text)) &&
			    !strcmp(text, "Battery");

	find_paths(&files, path, "*");
	for (const struct kernel_unit *unit = kernel_units; unit->quantity; unit++) {
		sensor.kernel_unit = unit;
		sensor.quantity = unit->quantity;
		for (size_t i = 0; unit->class == class && i < files.gl_pathc; i++)
			add_channel(list, sensor, path_basename(files.gl_pathv[i]));
	}
	globfree(&files);
}

struct sensor_list scan_sensors(void)
{
	struct sensor_list list = { 0 };

	for (int class = 0; class < NR_CLASSES; class++) {
		char pattern[SENSOR_WORD];
		glob_t devices;

		set_text(pattern, "%s*", classes[class].prefix);
		find_paths(&devices, classes[class].folder, pattern);
		for (size_t i = 0; i < devices.gl_pathc; i++)
			add_device(&list, class, devices.gl_pathv[i]);
		globfree(&devices);
	}

	return list;
}
