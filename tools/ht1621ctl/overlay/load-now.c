// SPDX-License-Identifier: GPL-2.0
/* Loads an overlay into the running kernel, with Raspberry Pi's dtoverlay command. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "overlay/overlay.h"

char *board_tree(const struct boot *boot)
{
	return xasprintf("%s/proc/device-tree", boot->root);
}

static bool has_name(const char *node, const char *name)
{
	return !name || !strcmp(node_name(node), name);
}

static bool is_in_path(const char *program)
{
	for (char *rest = xstrdup(getenv("PATH") ?: ""), *dir; (dir = strsep(&rest, ":"));) {
		if (!access(xasprintf("%s/%s", dir, program), X_OK))
			return true;
	}

	return false;
}

/* A second overlay would be merged into a display that is loaded, or ask for its pins. */
bool can_load_now(const struct boot *boot, const char *display)
{
	return boot->board == BOARD_RASPBERRYPI && is_in_path("dtoverlay") &&
	       !find_display_node(board_tree(boot), has_name, display);
}

/* Older dtoverlay commands mishandle spi, and on Raspberry Pi OS 11 also rd= and irq=. */
static bool dtoverlay_can_take(const struct boot *boot, const struct parameters *on_line)
{
	return !on_line->spi && (strcmp(boot->config.folder, "/boot") ||
				 (!on_line->words[SIGNAL_RD] && !on_line->words[SIGNAL_IRQ]));
}

static bool run_dtoverlay(const struct boot *boot, const char *line)
{
	static const char * const settle[] = { "udevadm", "settle", "--timeout=10", NULL };
	const char **argv = xcalloc(MAX_CONFIG_LINE, sizeof(*argv));
	char *words = xasprintf("%s%s", strrchr(boot->prefixes[0], '/') + 1,
				line + strlen(DTOVERLAY));
	struct program_output result;
	size_t count = 0;

	argv[count++] = "dtoverlay";
	argv[count++] = "-d";
	argv[count++] = prefix_folder(boot->prefixes[0]);
	while (words)
		argv[count++] = strsep(&words, ",");

	if (!run_program(&result, argv, "")) {
		warnx("warning: dtoverlay could not load it now:");
		fprintf(stderr, "%s%s", result.output, result.errors);
		return false;
	}

	/* udev loads the driver, and gives the display to the gpio group. */
	run_program(&result, settle, "");

	return true;
}

bool load_now(const struct boot *boot, const char *display, const struct overlay *overlay,
	      const char *line)
{
	return !*boot->root && can_load_now(boot, display) &&
	       dtoverlay_can_take(boot, &overlay->on_line) && run_dtoverlay(boot, line);
}
