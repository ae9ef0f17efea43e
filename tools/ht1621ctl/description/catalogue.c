// SPDX-License-Identifier: GPL-2.0
/* Finds a glass by its name or its file. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "description.h"
#include "util/util.h"

#define SUFFIX	".dtsi"

const char * const *catalogue_names(void)
{
	static const char **names;
	glob_t found;
	char *folder;

	if (names)
		return names;

	folder = data_path("panels");
	find_paths(&found, folder, "*" SUFFIX);
	names = xcalloc(found.gl_pathc + 1, sizeof(*names));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *file = path_basename(found.gl_pathv[i]);

		names[i] = xstrndup(file, strlen(file) - strlen(SUFFIX));
	}
	globfree(&found);
	free(folder);

	return names;
}

char *overlay_name(const char *glass)
{
	if (!strcmp(glass, "ram"))
		return xstrdup("ht1621");

	return xasprintf("ht1621-%s",
			 glass + (starts_with(glass, "ht1621-") ? strlen("ht1621-") : 0));
}

static const char *find_name(const char *typed)
{
	if (!strncasecmp(typed, "ht1621-", strlen("ht1621-")))
		typed += strlen("ht1621-");
	if (!strcasecmp(typed, "ram") || !strcasecmp(typed, "ht1621"))
		return "ram";

	for (const char * const *name = catalogue_names(); *name; name++) {
		if (!strcasecmp(typed, *name))
			return *name;
	}

	return NULL;
}

const char *catalogue_find(const char *typed)
{
	const char *name = find_name(typed);

	/* A file of the user's comes before all but the exact name. */
	if (name && strcmp(name, typed) && is_plain_file(typed))
		return NULL;

	return name;
}

char *catalogue_path(const char *name)
{
	char *file = xasprintf("panels/%s" SUFFIX, name);
	char *path = strcmp(name, "ram") ? data_path(file) : NULL;

	free(file);
	return path;
}

char *glass_path(const char *glass)
{
	const char *name = catalogue_find(glass);

	if (name)
		return catalogue_path(name);
	if (!access(glass, F_OK))
		return xstrdup(glass);

	warnx("'%s' is neither a file nor in the catalogue", glass);
	fputs("The catalogue has: ram (no description)", stderr);
	for (const char * const *entry = catalogue_names(); *entry; entry++)
		fprintf(stderr, ", %s", *entry);
	fputc('\n', stderr);
	exit(EXIT_USAGE);
}
