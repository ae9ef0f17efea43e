// SPDX-License-Identifier: GPL-2.0
/* Finds the dts folder, whether the program is installed or still in its source. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

char *data_path(const char *name)
{
	static const char * const places[] = { "../share/ht1621/dts", "../../dts" };
	char *folder = realpath("/proc/self/exe", NULL), *found = NULL, *path;

	if (!folder)
		err(EXIT_FAILED, "cannot find where this program is");
	*strrchr(folder, '/') = '\0';

	for (size_t i = 0; i < ARRAY_SIZE(places) && !found; i++) {
		path = xasprintf("%s/%s", folder, places[i]);
		if (exists(path, "panels"))
			found = realpath(path, NULL);
		free(path);
	}
	if (!found)
		errx(EXIT_FAILED, "%s/%s is missing: install the tools again", folder, places[0]);

	path = xasprintf("%s/%s", found, name);
	free(found);
	free(folder);

	return path;
}
