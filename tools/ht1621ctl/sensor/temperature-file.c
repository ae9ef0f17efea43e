// SPDX-License-Identifier: GPL-2.0
/* Reads a temperature from a file, whose unit has to be told from its place and its contents. */

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

#define LINE_SIZE	4096
#define MAX_DEGREES	100000
#define THOUSAND	1000
/* What a 1-Wire bus gives while its line is held low. Its checksum happens to be right. */
#define W1_ZEROES	"00 00 00 00 00 00 00 00 00 "

/* The next read may mend an error or an empty file, but not what is no text. */
static enum sensor_result read_line(FILE *file, const char *path, char *line, FILE *why)
{
	char *reason = read_text_line(file, path, line, LINE_SIZE);

	if (!reason)
		return SENSOR_READ;

	fputs(reason, why);
	free(reason);
	return ferror(file) || feof(file) ? SENSOR_FAILED : SENSOR_NONE;
}

/* A w1_slave has a line that ends in "crc=57 YES", and then one that ends in "t=20687". */
static enum sensor_result read_number_text(FILE *file, const char *path, char *line, FILE *why)
{
	enum sensor_result result = read_line(file, path, line, why);
	const char *number;

	if (result != SENSOR_READ || !strstr(line, " crc="))
		return result;
	if (!strstr(line, " YES") || starts_with(line, W1_ZEROES))
		return tell_why(SENSOR_FAILED, why, "%s failed its checksum", path);

	result = read_line(file, path, line, why);
	number = strstr(line, "t=");
	number = number ? number + strlen("t=") : "";
	memmove(line, number, strlen(number) + 1);

	return result;
}

static bool holds_tenths(char *real_path)
{
	char *slash = strrchr(real_path, '/');

	*slash = '\0';
	return starts_with(slash + 1, "temp") && is_in_class(real_path, "power_supply");
}

enum sensor_result read_temperature_file(const char *path, double *value, FILE *why)
{
	char line[LINE_SIZE], real_path[PATH_MAX];
	FILE *file = fopen(path, "re");
	enum sensor_result result;
	struct decimal number;
	bool is_kernels;

	if (!file)
		return tell_why(SENSOR_NONE, why, "cannot open %s: %m", path);

	result = read_number_text(file, path, line, why);
	fclose(file);
	if (result != SENSOR_READ)
		return result;

	if (!parse_decimal(line, &number) || fabs(number.value) > MAX_DEGREES * THOUSAND)
		return tell_why(SENSOR_NONE, why, "%s does not hold thousandths of a degree", path);

	is_kernels = realpath(path, real_path) && starts_with(real_path, "/sys/");
	if (!is_kernels && strpbrk(line, ".,eE") && fabs(number.value) < THOUSAND)
		return tell_why(SENSOR_NONE, why,
				"%s does not hold thousandths of a degree; for degrees, use file=%s unit=°C",
				path, path);

	*value = number.value / (is_kernels && holds_tenths(real_path) ? 10 : THOUSAND);
	return SENSOR_READ;
}
