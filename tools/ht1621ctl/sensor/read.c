// SPDX-License-Identifier: GPL-2.0
/* Reads a sensor, and converts its number. */

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

enum sensor_result tell_why(enum sensor_result result, FILE *why, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vfprintf(why, fmt, args);
	va_end(args);

	return result;
}

static enum sensor_result read_number(const struct sensor *sensor, const char *file, double *value,
				      FILE *why)
{
	struct decimal number;
	char text[64];

	if (!read_text(sensor->folder, file, text, sizeof(text))) {
		if (errno == ENOENT)
			return tell_why(SENSOR_NONE, why, "%s has gone", sensor->device);
		return tell_why(SENSOR_FAILED, why, "cannot read %s of %s: %m", file,
				sensor->device);
	}
	if (!parse_decimal(text, &number))
		return tell_why(SENSOR_FAILED, why, "%s of %s holds no number", file,
				sensor->device);

	*value = number.value;
	return SENSOR_READ;
}

/* The driver of an empty bay may go on giving numbers. */
static bool is_missing_battery(const struct sensor *sensor)
{
	char text[8];

	return sensor->is_battery && read_text(sensor->folder, "present", text, sizeof(text)) &&
	       !strcmp(text, "0");
}

/* The scale is read each time, because a user can change an ADC's range. */
enum sensor_result sensor_read(const struct sensor *sensor, double *value, FILE *why)
{
	const struct kernel_unit *unit = sensor->kernel_unit;
	double number, scale = 1, offset = 0;
	enum sensor_result result;

	if (is_missing_battery(sensor))
		return tell_why(SENSOR_NONE, why, "%s has no battery in it", sensor->device);
	if (!*sensor->scale && strstr(sensor->file, "_raw"))
		return tell_why(SENSOR_NONE, why,
				"its driver gives no scale, so use file=%s/%s scale=FACTOR",
				sensor->folder, sensor->file);

	result = read_number(sensor, sensor->file, &number, why);
	if (result == SENSOR_READ && *sensor->scale)
		result = read_number(sensor, sensor->scale, &scale, why);
	if (result == SENSOR_READ && *sensor->offset)
		result = read_number(sensor, sensor->offset, &offset, why);
	if (result != SENSOR_READ)
		return result;

	scale *= unit_correction(sensor, *sensor->scale ? scale : number);
	number = (number + offset) * scale * unit->factor;
	if (unit->low < unit->high && (number < unit->low || number > unit->high))
		return tell_why(SENSOR_FAILED, why, "%s gives %g %s, which cannot be right",
				sensor->device, number, sensor->quantity->unit);

	*value = number;
	return SENSOR_READ;
}

char *sensor_label(const struct sensor *sensor)
{
	enum sensor_class class = sensor->kernel_unit->class;
	char label[SENSOR_WORD] = "";

	if (class == CLASS_HWMON || class == CLASS_IIO) {
		int length = strrchr(sensor->file, '_') - sensor->file;
		char *file = xasprintf("%.*s_label", length, sensor->file);

		read_text(sensor->folder, file, label, sizeof(label));
		free(file);
	}

	return printable(label);
}
