// SPDX-License-Identifier: GPL-2.0
/* The settings and the RAM. No error here ends the program, which has them to put back. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "selftest.h"

struct old_setting {
	const char *name;
	char value[16];
};

static void remember_setting(struct test *test, const char *name)
{
	struct old_setting *old;

	for (size_t i = 0; i < test->nr_old_settings; i++) {
		if (!strcmp(test->old_settings[i].name, name))
			return;
	}

	test->old_settings = xreallocarray(test->old_settings, test->nr_old_settings + 1,
					   sizeof(*old));
	old = &test->old_settings[test->nr_old_settings++];
	old->name = name;
	read_text(test->display->sysfs, name, old->value, sizeof(old->value));
}

int try_setting(struct test *test, const char *name, unsigned int value)
{
	char text[16];

	/* This comes first, because the driver keeps a setting even after a bus error. */
	remember_setting(test, name);
	snprintf(text, sizeof(text), "%u", value);

	return write_value(test->display->sysfs, name, text) ? 0 : errno;
}

bool change_setting(struct test *test, const char *name, unsigned int value)
{
	int error = try_setting(test, name, value);
	char action[32];

	snprintf(action, sizeof(action), "set %s", name);

	return !error || cannot(test, action, error);
}

static bool is_restored(const struct test *test, const struct old_setting *old)
{
	char value[sizeof(old->value)];

	read_text(test->display->sysfs, old->name, value, sizeof(value));

	return !strcmp(value, old->value);
}

void restore_settings(struct test *test)
{
	while (test->nr_old_settings) {
		const struct old_setting *old = &test->old_settings[--test->nr_old_settings];

		if (is_restored(test, old))
			continue;

		write_value(test->display->sysfs, old->name, old->value);
		if (!is_restored(test, old))
			fail(test, "Cannot set %s back to %s.", old->name, old->value);
	}

	free(test->old_settings);
	test->old_settings = NULL;
}

bool write_ram(struct test *test, const uint8_t *ram, unsigned int first, unsigned int count)
{
	if (pwrite(test->display->fd, ram + first, count, first) < 0 || fsync(test->display->fd))
		return cannot(test, "write the RAM", errno);

	return true;
}

bool read_ram(struct test *test, uint8_t *ram)
{
	if (pread(test->display->fd, ram, test->display->addresses, 0) < 0)
		return cannot(test, "read the RAM", errno);

	return true;
}

bool has_other_writer(const struct display *display)
{
	char text[4096];
	bool found = false;
	glob_t paths;

	find_paths(&paths, display->sysfs, "linedisp.*");
	for (size_t i = 0; i < paths.gl_pathc; i++)
		found |= read_text(paths.gl_pathv[i], "message", text, sizeof(text)) && *text;
	globfree(&paths);

	find_paths(&paths, display->sysfs, "leds/*");
	for (size_t i = 0; i < paths.gl_pathc; i++)
		found |= read_text(paths.gl_pathv[i], "trigger", text, sizeof(text)) &&
			 !strstr(text, "[none]");
	globfree(&paths);

	return found;
}
