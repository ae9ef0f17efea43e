/* SPDX-License-Identifier: GPL-2.0 */
/* The ways to read an item's value. */
#ifndef TOOL_ITEM_READ_H
#define TOOL_ITEM_READ_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

#include "parsed/parsed.h"
#include "sensor/sensor.h"
#include "util/util.h"

#define NEVER		INT64_MAX
#define SECOND_MS	1000
/* Room for the longest text, the byte that shows a text to be longer, and a NUL. */
#define VALUE_SIZE	(HT1621_MAX_TEXT + 2)

/* clock.c */

int64_t timespec_ms(const struct timespec *time);
/* This clock goes on during suspend, so that no value survives one. */
int64_t now_ms(void);
/* When the second of the time of day next changes. */
int64_t next_second(void);

/* values.c */

/* What one read of an item gave. */
struct reading {
	char text[VALUE_SIZE];	/* the value, or why there is none */
	int64_t age;		/* of the value, if it is a file's */
	bool may_pass;		/* a sensor failed to answer, as some often do */
	const struct quantity *quantity;	/* of a sensor */
};

/* Returns whether there is a value. */
typedef bool read_fn(const char *argument, struct reading *reading);

/* Gives the reason, and returns false. */
__printf(2, 3) bool no_value(struct reading *reading, const char *fmt, ...);
int64_t file_age(const char *path);

bool read_time(const char *argument, struct reading *reading);
bool read_time12(const char *argument, struct reading *reading);
bool read_date(const char *argument, struct reading *reading);
bool read_address(const char *argument, struct reading *reading);
bool read_load(const char *argument, struct reading *reading);
bool read_first_line(const char *path, struct reading *reading);
bool read_argument(const char *argument, struct reading *reading);

/* read-sensor.c */

bool read_sensor(const char *name, struct reading *reading);
bool read_temperature(const char *pattern, struct reading *reading);

/* command.c */

/* For a job's process. The value is what the command prints, so @reading gets only a reason. */
bool run_shell_command(const char *command, struct reading *reading);

#endif
