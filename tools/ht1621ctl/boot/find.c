// SPDX-License-Identifier: GPL-2.0
/* Finds the board from /boot, and where it loads overlays from. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot.h"

#define DEFAULT_PREFIX	"overlays/"

static void add_prefix(struct boot *boot, char *prefix)
{
	for (size_t i = 0; i < boot->nr_prefixes; i++) {
		if (!strcmp(boot->prefixes[i], prefix))
			return;
	}

	boot->prefixes = xreallocarray(boot->prefixes, boot->nr_prefixes + 1, sizeof(prefix));
	boot->prefixes[boot->nr_prefixes++] = prefix;
}

char *prefix_folder(const char *prefix)
{
	return xstrndup(prefix, strrchr(prefix, '/') - prefix);
}

/* The last value that holds for every Pi model. */
static const char *setting(const struct boot_config *config, const char *key, const char *value)
{
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		if (!line->conditional)
			value = boot_line_value(line, key) ?: value;
	}

	return value;
}

/* The os_prefix that upstream_kernel stands for, unless one is set. */
static const char *upstream_prefix(const char *value)
{
	return value && strtoul(value, NULL, 0) ? "upstream/" : "";
}

static char *join_prefixes(const struct boot *boot, const char *os, const char *overlay)
{
	return xasprintf("%s%s/%s%s", boot->root, boot->config.folder, os, overlay);
}

/* Returns whether the firmware would load from there: it wants a README as well. */
static bool add_os_prefix(struct boot *boot, const char *os, const char *overlay)
{
	char *prefix = join_prefixes(boot, os, overlay);

	if (*os && exists(prefix_folder(prefix), "."))
		add_prefix(boot, prefix);

	return !access(xasprintf("%sREADME", prefix), F_OK);
}

static void add_overlay_prefix(struct boot *boot, const char *overlay)
{
	const struct boot_config *config = &boot->config;
	const char *os = setting(config, "os_prefix",
				 upstream_prefix(setting(config, "upstream_kernel", NULL)));

	if (!add_os_prefix(boot, os, overlay) || !*os)
		add_prefix(boot, join_prefixes(boot, "", overlay));

	/* A section may name another, as Ubuntu does for a kernel that waits to be tried. */
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		os = boot_line_value(line, "os_prefix") ?:
		     upstream_prefix(boot_line_value(line, "upstream_kernel"));
		if (line->conditional)
			add_os_prefix(boot, os, overlay);
	}
}

/* The comment that raspi-firmware puts at the top says so, and names the file to use. */
static bool is_generated(const struct boot_config *config)
{
	const struct boot_line *line = config->lines;

	while (line && *line->text == '#' && !strstr(line->text, DEBIAN_CUSTOM_FILE))
		line = line->next;

	return line && *line->text == '#';
}

/* Returns whether /boot looks like a Raspberry Pi's. */
static bool find_raspberrypi(struct boot *boot)
{
	bool old = exists(boot->root, "boot/overlays") &&
		   !exists(boot->root, "boot/firmware/overlays") &&
		   !exists(boot->root, "boot/firmware/config.txt");
	bool found;

	boot->config.folder = old ? "/boot" : "/boot/firmware";
	boot->config.path = xasprintf("%s/config.txt", boot->config.folder);
	boot->config.has_sections = true;
	boot_config_read(&boot->config);
	boot->generated = is_generated(&boot->config);

	/* Which sections hold for this Pi is the firmware's to say, so each gets the overlays. */
	add_overlay_prefix(boot, setting(&boot->config, "overlay_prefix", DEFAULT_PREFIX));
	for (const struct boot_line *line = boot->config.lines; line; line = line->next) {
		if (line->conditional && boot_line_value(line, "overlay_prefix"))
			add_overlay_prefix(boot, boot_line_value(line, "overlay_prefix"));
	}

	/* Debian 12 has no folder of overlays. */
	found = boot->generated;
	for (size_t i = 0; i < boot->nr_prefixes; i++)
		found |= exists(prefix_folder(boot->prefixes[i]), ".");

	/* For each new kernel, Ubuntu's flash-kernel fills a new folder, from here too. */
	if (exists(boot->root, "etc/flash-kernel"))
		add_prefix(boot, xasprintf("%s/etc/flash-kernel/dtbs/overlays/", boot->root));

	return found;
}

bool boot_find(struct boot *boot)
{
	if (!boot->board && exists(boot->root, "boot/uEnv.txt"))
		boot->board = BOARD_BEAGLEBONE;

	boot->config.root = boot->root;
	if (boot->board == BOARD_BEAGLEBONE) {
		boot->config.path = "/boot/uEnv.txt";
		boot_config_read(&boot->config);
		add_prefix(boot, xasprintf("%s/lib/firmware/", boot->root));
	} else if (find_raspberrypi(boot)) {
		boot->board = BOARD_RASPBERRYPI;
	}

	return boot->board;
}

bool boot_find_custom(const struct boot *boot, struct boot *custom)
{
	if (!boot->generated || !exists(boot->root, "etc/default"))
		return false;

	*custom = *boot;
	custom->config = (struct boot_config) {
		.root = boot->root,
		.folder = boot->config.folder,
		.path = DEBIAN_CUSTOM_FILE,
		.has_sections = true,
		.optional = true,
	};
	boot_config_read(&custom->config);

	return true;
}

char *overlay_path(const char *prefix, const char *name)
{
	return xasprintf("%s%s.dtbo", prefix, name);
}
