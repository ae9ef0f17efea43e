// SPDX-License-Identifier: GPL-2.0
/* What the running board has: its devicetree's nodes, and the dtoverlay command. */

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "overlay/overlay.h"

char *board_tree(const struct boot *boot)
{
	return xasprintf("%s/proc/device-tree", boot->root);
}

static bool has_display(const char *node, const char *name)
{
	DIR *children = opendir(node);
	const char *own_name = xstrndup(basename(node), strcspn(basename(node), "@"));
	bool found = is_display_node(node) && (!name || !strcmp(own_name, name));
	const struct dirent *child;

	if (!children)
		return false;

	while (!found && (child = readdir(children))) {
		if (*child->d_name != '.' && child->d_type != DT_REG)
			found = has_display(xasprintf("%s/%s", node, child->d_name), name);
	}
	closedir(children);

	return found;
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
	       !has_display(board_tree(boot), display);
}
