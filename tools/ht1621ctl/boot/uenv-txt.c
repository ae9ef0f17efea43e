// SPDX-License-Identifier: GPL-2.0
/* The displays' lines in a BeagleBone's uEnv.txt, as BeagleBoard's U-Boot reads them. */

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

	return path;
}

/* In U-Boot the last line for a variable counts. */
static const char *uboot_value(const struct boot_config *config, const char *key)
{
	const char *value = NULL;

	for (const struct boot_line *line = config->lines; line; line = line->next)
		value = boot_line_value(line, key) ?: value;

	return value;
}

const char *uenv_txt_slot(const struct boot_config *config)
{
	for (size_t i = FIRST_USER_SLOT; i <= LAST_USER_SLOT; i++) {
		if (!uboot_value(config, uboot_slots[i]))
			return uboot_slots[i];
	}

	return NULL;
}

void uenv_txt_add(struct boot_config *config, const char *text, const struct entry *old)
{
	if (!*(uboot_value(config, UBOOT_SWITCH) ?: ""))
		boot_config_add(config, NULL, UBOOT_SWITCH "=1");

	boot_config_add(config, old ? old->line : NULL, text);
}

void uenv_txt_tidy(struct boot_config *config)
{
	bool loads_any = false;

	for (const struct boot_line *line = config->lines; line; line = line->next)
		loads_any |= !!uenv_txt_overlay(line);

	for (struct boot_line *line = config->lines; line; line = line->next) {
		if (line->marked && boot_line_value(line, UBOOT_SWITCH))
			line->removed = !loads_any;
	}
}
