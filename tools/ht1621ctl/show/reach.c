// SPDX-License-Identifier: GPL-2.0
/*
 * Foresees which files and commands the service cannot use, by the settings of
 * tools/systemd/ht1621-show@.service. A command is not run, so that is a guess from its words.
 */

#include <err.h>
#include <linux/major.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "private.h"

#define SERVICE_PATH	"/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"
#define WORD_ENDS	" \t;|&<>()`'\""
#define NO_HOME		"the service has no home folder, and starts in /"

static bool is_hidden(const char *path)
{
	static const char * const folders[] = { "/home", "/root", "/run/user", "/tmp", "/var/tmp" };

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		if (starts_with(path, folders[i]) && strchr("/", path[strlen(folders[i])]))
			return true;
	}

	return false;
}

/* R_OK and X_OK are also the bits for others. The service owns no file, and is in gpio alone. */
static bool permits(const struct stat *st, mode_t rights)
{
	gid_t gpio;

	return st->st_mode & (gpio_group_id(&gpio) && st->st_gid == gpio ? rights << 3 : rights);
}

static bool can_enter_folders(char *path)
{
	bool open = true;
	struct stat st;

	for (char *slash = path; open && (slash = strchr(slash + 1, '/'));) {
		*slash = '\0';
		open = stat(path, &st) || permits(&st, X_OK);
		*slash = '/';
	}

	return open;
}

static bool is_closed_device(const struct stat *st)
{
	unsigned int class = major(st->st_rdev);

	return S_ISBLK(st->st_mode) ||
	       (S_ISCHR(st->st_mode) && class != MEM_MAJOR && class != MISC_MAJOR);
}

/* Returns why the service cannot use the file, or NULL. */
static const char *obstacle(const char *path, mode_t rights, bool must_exist)
{
	char *real = realpath(path, NULL) ?: xstrdup(path);
	const char *why = NULL;
	struct stat st;

	if (*path != '/')
		why = NO_HOME;
	else if (is_hidden(path) || is_hidden(real))
		why = "home folders and /tmp are hidden from it; /run and /usr/local are not";
	else if (!can_enter_folders(real))
		why = "its folder is closed to others and to the group gpio";
	else if (stat(real, &st))
		why = must_exist ? "it does not exist yet" : NULL;
	else if (is_closed_device(&st))
		why = "the service may not open that device";
	else if (!permits(&st, rights))
		why = rights == X_OK ? "neither others nor the group gpio may run it" :
				       "neither others nor the group gpio may read it";
	else if (rights == X_OK && st.st_mode & S_ISUID)
		why = "the service cannot become root";

	free(real);
	return why;
}

static void say(const struct item_spec *item, const char *path, const char *why)
{
	if (why)
		warnx("warning: %s: the service cannot use %s: %s", item->word, path, why);
}

/* The shell knows its own commands and keywords. "command -v" only looks the word up. */
static void check_program(const struct item_spec *item, const char *word, bool elsewhere)
{
	const char * const argv[] = {
		"/bin/sh", "-c", "PATH=" SERVICE_PATH "; command -v -- \"$0\"", word, NULL
	};
	struct program_output found;

	if (!run_program(&found, argv, "")) {
		say(item, word, elsewhere ? NULL : "it is not in " SERVICE_PATH);
	} else if (*found.output == '/') {
		found.output[strcspn(found.output, "\n")] = '\0';
		say(item, word, obstacle(found.output, X_OK, false));
	}

	free(found.output);
	free(found.errors);
}

static bool is_path(const char *word)
{
	static const char * const starts[] = { "/", "./", "../", "~/", "$HOME", "${HOME}" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		if (starts_with(word, starts[i]))
			return !starts_with(word, "/dev/std");
	}

	return false;
}

static void check_command(const struct item_spec *item, bool elsewhere)
{
	char *words = xstrdup(item->argument);
	bool first = true;

	for (char *word = strtok(words, WORD_ENDS); word; word = strtok(NULL, WORD_ENDS)) {
		if (is_path(word))
			say(item, word, obstacle(word, first ? X_OK : R_OK, first && !elsewhere));
		else if (first && !strpbrk(word, "=$"))
			check_program(item, word, elsewhere);
		first = false;
	}
	free(words);
}

void warn_if_out_of_reach(const struct item_spec *item, bool elsewhere)
{
	const char *path = item->argument;

	if (is_command(item->kind->source))
		check_command(item, elsewhere);
	else if (item->kind->source == SOURCE_FILE && path)
		say(item, path, obstacle(path, R_OK, !elsewhere && !strpbrk(path, "*?[")));
}
