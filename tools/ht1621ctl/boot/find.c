// SPDX-License-Identifier: GPL-2.0
/* Finds the board from /boot, and the folders that it loads overlays from. */

#include <string.h>

#include "overlay/overlay.h"

const char * const board_names[] = {
	[BOARD_RASPBERRYPI] = "raspberrypi",
	[BOARD_BEAGLEBONE] = "beaglebone",
};

static void add_folder(struct board *board, char *folder)
{
	for (size_t i = 0; i < board->nr_folders; i++) {
		if (!strcmp(board->folders[i], folder))
			return;
	}

	board->folders = xreallocarray(board->folders, board->nr_folders + 1, sizeof(folder));
	board->folders[board->nr_folders++] = folder;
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

static char *prefixed_folder(const struct board *board, const char *os_prefix)
{
	char *folder = xasprintf("%s%s/%s%s", board->root, board->config.folder, os_prefix,
				 setting(&board->config, "overlay_prefix", "overlays/"));

	*strrchr(folder, '/') = '\0';
	return folder;
}

/* Returns whether the firmware would load from there: it wants a README as well. */
static bool add_prefixed_folder(struct board *board, const char *os_prefix)
{
	char *folder = prefixed_folder(board, os_prefix);

	if (exists(folder, "."))
		add_folder(board, folder);

	return exists(folder, "README");
}

/* Returns whether there is a folder of overlays already. */
static bool find_raspberrypi(struct board *board)
{
	bool old = exists(board->root, "boot/overlays") &&
		   !exists(board->root, "boot/firmware/overlays") &&
		   !exists(board->root, "boot/firmware/config.txt");
	bool found;

	board->config = boot_config_read(board->root, old ? "/boot" : "/boot/firmware",
					 "config.txt", true);

	if (!add_prefixed_folder(board, setting(&board->config, "os_prefix", "")))
		add_prefixed_folder(board, "");

	/* A section may name another, as Ubuntu does for a kernel that waits to be tried. */
	for (const struct boot_line *line = board->config.lines; line; line = line->next) {
		if (line->conditional && boot_line_value(line, "os_prefix"))
			add_prefixed_folder(board, boot_line_value(line, "os_prefix"));
	}

	found = board->nr_folders;
	if (!found)
		add_folder(board, prefixed_folder(board, ""));

	/* For each new kernel, Ubuntu's flash-kernel fills a new folder, from here too. */
	if (exists(board->root, "etc/flash-kernel"))
		add_folder(board, xasprintf("%s/etc/flash-kernel/dtbs/overlays", board->root));

	return found;
}

bool board_find(struct board *board)
{
	if (!board->kind && exists(board->root, "boot/uEnv.txt"))
		board->kind = BOARD_BEAGLEBONE;

	if (board->kind == BOARD_BEAGLEBONE) {
		board->config = boot_config_read(board->root, "/boot", "uEnv.txt", false);
		add_folder(board, xasprintf("%s/lib/firmware", board->root));
	} else if (find_raspberrypi(board)) {
		board->kind = BOARD_RASPBERRYPI;
	}

	return board->kind;
}
