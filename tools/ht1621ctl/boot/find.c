// SPDX-License-Identifier: GPL-2.0
/* Finds the board from /boot, and the folders that it loads overlays from. */

#include <string.h>

#include "boot.h"

static void add_folder(struct boot *boot, char *folder)
{
	for (size_t i = 0; i < boot->nr_folders; i++) {
		if (!strcmp(boot->folders[i], folder))
			return;
	}

	boot->folders = xreallocarray(boot->folders, boot->nr_folders + 1, sizeof(folder));
	boot->folders[boot->nr_folders++] = folder;
}

/* The last value that holds for every model. */
static const char *setting(const struct boot_config *config, const char *key, const char *value)
{
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		if (!line->conditional)
			value = boot_line_value(line, key) ?: value;
	}

	return value;
}

static char *prefixed_folder(const struct boot *boot, const char *os_prefix)
{
	char *folder = xasprintf("%s%s/%s%s", boot->root, boot->config.folder, os_prefix,
				 setting(&boot->config, "overlay_prefix", "overlays/"));

	*strrchr(folder, '/') = '\0';
	return folder;
}

/* Returns whether the firmware would load from there: it wants a README as well. */
static bool add_prefixed_folder(struct boot *boot, const char *os_prefix)
{
	char *folder = prefixed_folder(boot, os_prefix);

	if (exists(folder, "."))
		add_folder(boot, folder);

	return exists(folder, "README");
}

/* Returns whether there is a folder of overlays already. */
static bool find_raspberrypi(struct boot *boot)
{
	bool old = exists(boot->root, "boot/overlays") &&
		   !exists(boot->root, "boot/firmware/overlays") &&
		   !exists(boot->root, "boot/firmware/config.txt");
	bool found;

	boot->config = boot_config_read(boot->root, old ? "/boot" : "/boot/firmware",
					"config.txt", true);

	if (!add_prefixed_folder(boot, setting(&boot->config, "os_prefix", "")))
		add_prefixed_folder(boot, "");

	/* A section may name another, as Ubuntu does for a kernel that waits to be tried. */
	for (const struct boot_line *line = boot->config.lines; line; line = line->next) {
		if (line->conditional && boot_line_value(line, "os_prefix"))
			add_prefixed_folder(boot, boot_line_value(line, "os_prefix"));
	}

	found = boot->nr_folders;
	if (!found)
		add_folder(boot, prefixed_folder(boot, ""));

	/* For each new kernel, Ubuntu's flash-kernel fills a new folder, from here too. */
	if (exists(boot->root, "etc/flash-kernel"))
		add_folder(boot, xasprintf("%s/etc/flash-kernel/dtbs/overlays", boot->root));

	return found;
}

bool boot_find(struct boot *boot)
{
	if (!boot->board && exists(boot->root, "boot/uEnv.txt"))
		boot->board = BOARD_BEAGLEBONE;

	if (boot->board == BOARD_BEAGLEBONE) {
		boot->config = boot_config_read(boot->root, "/boot", "uEnv.txt", false);
		add_folder(boot, xasprintf("%s/lib/firmware", boot->root));
	} else if (find_raspberrypi(boot)) {
		boot->board = BOARD_RASPBERRYPI;
	}

	return boot->board;
}
