// SPDX-License-Identifier: GPL-2.0
/* Reads the running devicetree. /sys/firmware/fdt is root's, and lacks run-time overlays. */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <libfdt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board.h"
#include "util/util.h"

#define MAX_TREE	(8 << 20)

static void check_room(int ret)
{
	if (ret)
		errx(EXIT_FAILED, "cannot copy the devicetree: %s", fdt_strerror(ret));
}

static void copy_property(void *fdt, const char *folder, const char *name)
{
	char *path = xasprintf("%s/%s", folder, name);
	FILE *file = fopen(path, "r");
	struct stat st;
	void *value;

	/* An overlay may be removed meanwhile. */
	if (!file && errno == ENOENT)
		goto out;
	if (!file || fstat(fileno(file), &st))
		err(EXIT_FAILED, "%s", path);

	check_room(fdt_property_placeholder(fdt, name, st.st_size, &value));
	if (fread(value, 1, st.st_size, file) != (size_t)st.st_size)
		errx(EXIT_FAILED, "cannot read %s", path);

	fclose(file);
out:
	free(path);
}

/* Of other nodes than the display's, only lists of pins and what they refer to are needed. */
static bool is_wanted(const char *property)
{
	return !strcmp(property, "phandle") || !strcmp(property, "#gpio-cells") ||
	       !strcmp(property, "#interrupt-cells") || strstr(property, "-gpio") ||
	       !strcmp(property, "interrupts-extended") || !strcmp(property, "reg");
}

static void copy_node(void *fdt, const char *folder, const char *display, bool whole)
{
	DIR *dir = opendir(folder);
	struct dirent *entry;

	if (!dir)
		return;

	whole |= !strcmp(folder, display);
	check_room(fdt_begin_node(fdt, strcmp(folder, LIVE_TREE) ? path_basename(folder) : ""));

	while ((entry = readdir(dir))) {
		if (entry->d_type == DT_REG && (whole || is_wanted(entry->d_name)))
			copy_property(fdt, folder, entry->d_name);
	}

	for (rewinddir(dir); (entry = readdir(dir));) {
		char *child = xasprintf("%s/%s", folder, entry->d_name);

		if (entry->d_type == DT_DIR && *entry->d_name != '.')
			copy_node(fdt, child, display, whole);
		free(child);
	}

	check_room(fdt_end_node(fdt));
	closedir(dir);
}

static void *copy_tree(const char *display)
{
	void *fdt = xmalloc(MAX_TREE);

	check_room(fdt_create(fdt, MAX_TREE));
	check_room(fdt_finish_reservemap(fdt));
	copy_node(fdt, LIVE_TREE, display, false);
	check_room(fdt_finish(fdt));

	return xreallocarray(fdt, fdt_totalsize(fdt), 1);
}

const void *live_tree_pins(void)
{
	static const void *fdt;

	if (!fdt)
		fdt = copy_tree("");

	return fdt;
}

void *live_tree_read(const char *node, int *offset)
{
	char *display = realpath(node, NULL);
	void *fdt;

	if (!display)
		return NULL;

	fdt = copy_tree(display);
	*offset = fdt_path_offset(fdt, display + strlen(LIVE_TREE));
	free(display);
	if (*offset < 0) {
		free(fdt);
		return NULL;
	}

	return fdt;
}

bool is_display_node(const char *folder)
{
	static const char family[] = "holtek,ht162";
	char compatible[256];
	ssize_t length = read_attribute(folder, "compatible", compatible, sizeof(compatible));

	return length > 0 && memmem(compatible, length, family, strlen(family));
}

char *node_name(const char *folder)
{
	const char *name = path_basename(folder);

	return xstrndup(name, strcspn(name, "@"));
}

char *find_display_node(const char *folder, bool (*wanted)(const char *node, const char *name),
			const char *name)
{
	const struct dirent *child;
	char *found = NULL;
	DIR *children;

	if (is_display_node(folder) && wanted(folder, name))
		return xstrdup(folder);

	children = opendir(folder);
	if (!children)
		return NULL;

	while (!found && (child = readdir(children))) {
		char *path = xasprintf("%s/%s", folder, child->d_name);

		if (*child->d_name != '.' && child->d_type != DT_REG)
			found = find_display_node(path, wanted, name);
		free(path);
	}
	closedir(children);

	return found;
}

char *live_tree_follow(const char *table, const char *name)
{
	char *folder = xasprintf(LIVE_TREE "/%s", table), path[PATH_MAX];
	bool found = read_text(folder, name, path, sizeof(path));

	free(folder);
	return found ? xasprintf(LIVE_TREE "%s", path) : NULL;
}

bool is_node_of(const char *node, const char *device)
{
	char *link = xasprintf("%s/of_node", device), *own = realpath(link, NULL);
	bool same = node && own && !strcmp(node, own);

	free(own);
	free(link);
	return same;
}
