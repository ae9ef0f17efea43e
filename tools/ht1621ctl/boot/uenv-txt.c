// SPDX-License-Identifier: GPL-2.0
/* The displays' lines in a BeagleBone's uEnv.txt, as BeagleBoard's U-Boot reads them. */

#include <err.h>
#include <string.h>

#include "private.h"

#define UBOOT_SWITCH	"enable_uboot_overlays"

/* U-Boot keeps the first four for the capes that it detects. */
static const char * const uboot_slots[] = {
	"uboot_overlay_addr0", "uboot_overlay_addr1", "uboot_overlay_addr2", "uboot_overlay_addr3",
	"uboot_overlay_addr4", "uboot_overlay_addr5", "uboot_overlay_addr6", "uboot_overlay_addr7",
	"dtb_overlay",
};

#define FIRST_USER_SLOT	4
#define LAST_USER_SLOT	7

const char *uenv_txt_overlay(const struct boot_line *line)
{
	const char *path = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(uboot_slots) && !path; i++)
		path = boot_line_value(line, uboot_slots[i]);

	return path && *path ? path : NULL;
}

/* In U-Boot the last line for a variable counts, and one with no value unsets it. */
static bool is_set(const struct boot_config *config, const char *key)
{
	const char *value = "";

	for (const struct boot_line *line = config->lines; line; line = line->next)
		value = boot_line_value(line, key) ?: value;

	return *value;
}

const char *uenv_txt_slot(const struct boot_config *config)
{
	for (size_t i = FIRST_USER_SLOT; i <= LAST_USER_SLOT; i++) {
		if (!is_set(config, uboot_slots[i]))
			return uboot_slots[i];
	}

	return NULL;
}

static char *key_of(const char *text)
{
	return trim_end(xstrndup(text, strcspn(text, "=")));
}

bool uenv_txt_is_set_below(const struct boot_line *line, const char *text)
{
	do
		line = line->next;
	while (line && !boot_line_value(line, key_of(text)));

	return line;
}

/* All of U-Boot's settings for overlays wait for the switch, and all but one are named alike. */
static void warn_of_woken_lines(const struct boot_config *config)
{
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		const char *key = key_of(line->text), *value = boot_line_value(line, key);

		if (*key != '#' && (strstr(key, "uboot_") || uenv_txt_overlay(line)) &&
		    value && *value && is_set(config, key))
			warnx("warning: " UBOOT_SWITCH "=1 also brings this line to life: %s",
			      printable(line->text));
	}
}

void uenv_txt_add(struct boot_config *config, const char *note, const char *text,
		  const struct entry *old)
{
	struct boot_line *above = old ? old->line : NULL;

	if (!is_set(config, UBOOT_SWITCH)) {
		warn_of_woken_lines(config);
		boot_config_add(config, NULL, "", UBOOT_SWITCH "=1");
	}

	if (above && uenv_txt_is_set_below(above, text))
		above = NULL;

	boot_config_add(config, above, note, text);
}

/* U-Boot runs a uenvcmd first. It loads overlays only in the script that uname_r starts. */
const char *uenv_txt_doubt(const struct boot_config *config)
{
	if (config->crlf)
		return "U-Boot misreads its Windows line ends: save it with LF";
	if (is_set(config, "uenvcmd"))
		return "its uenvcmd boots the board, and must load the overlay itself";
	if (!is_set(config, "uname_r"))
		return "it has no uname_r, without which BeagleBoard's U-Boot loads no overlay";

	return NULL;
}

void uenv_txt_tidy(struct boot_config *config)
{
	bool loads_any = false;

	for (const struct boot_line *line = config->lines; line; line = line->next)
		loads_any |= !!uenv_txt_overlay(line);

	for (struct boot_line *line = config->lines; line; line = line->next) {
		if (line->note && boot_line_value(line, UBOOT_SWITCH))
			line->removed = !loads_any;
	}
}
