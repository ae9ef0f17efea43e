// SPDX-License-Identifier: GPL-2.0
/* Reads the running devicetree. /sys/firmware/fdt is root's, and lacks run-time overlays. */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board.h"
#include "util/util.h"

#define BASE		"/sys/firmware/devicetree/base"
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

/* Of other nodes than the display's, only what a list of pins refers to is needed. */
static bool is_wanted(const char *property)
{
	return !strcmp(property, "phandle") || !strcmp(property, "#gpio-cells") ||
	       !strcmp(property, "#interrupt-cells");
}

static void copy_node(void *fdt, const char *folder, const char *display, bool whole)
{
	DIR *dir = opendir(folder);
	struct dirent *entry;

	if (!dir)
		return;

	whole |= !strcmp(folder, display);
	check_room(fdt_begin_node(fdt, strcmp(folder, BASE) ? basename(folder) : ""));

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

void *live_tree_read(const char *node, int *offset)
{
	char *display = realpath(node, NULL);
	void *fdt;

	if (!display)
		return NULL;

	fdt = xmalloc(MAX_TREE);
	check_room(fdt_create(fdt, MAX_TREE));
	check_room(fdt_finish_reservemap(fdt));
	copy_node(fdt, BASE, display, false);
	check_room(fdt_finish(fdt));

	*offset = fdt_path_offset(fdt, display + strlen(BASE));
	free(display);
	if (*offset < 0) {
		free(fdt);
		return NULL;
	}

	return xreallocarray(fdt, fdt_totalsize(fdt), 1);
}

bool is_display_node(const char *folder)
{
	static const char family[] = "holtek,ht162";
	char compatible[256];
	ssize_t length = read_attribute(folder, "compatible", compatible, sizeof(compatible));

	return length > 0 && memmem(compatible, length, family, strlen(family));
}
