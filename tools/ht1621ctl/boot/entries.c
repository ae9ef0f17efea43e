// SPDX-License-Identifier: GPL-2.0
/* The displays' lines in a Raspberry Pi's config.txt and in a BeagleBone's uEnv.txt. */

#include <libfdt.h>
#include <string.h>

#include "boot.h"

#define UBOOT_SWITCH	"enable_uboot_overlays"

/* U-Boot keeps the first four for the capes that it detects. */
static const char * const uboot_slots[] = {
	"uboot_overlay_addr0", "uboot_overlay_addr1", "uboot_overlay_addr2", "uboot_overlay_addr3",
	"uboot_overlay_addr4", "uboot_overlay_addr5", "uboot_overlay_addr6", "uboot_overlay_addr7",
	"dtb_overlay",
};

#define FIRST_USER_SLOT	4
#define LAST_USER_SLOT	7

static const char *loaded_by_firmware(const struct boot_line *line)
{
	return boot_line_value(line, "dtoverlay") ?: boot_line_value(line, "device_tree_overlay");
}

static const char *loaded_by_uboot(const struct boot_line *line)
{
	const char *path = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(uboot_slots) && !path; i++)
		path = boot_line_value(line, uboot_slots[i]);

	return path;
}

static const void *read_overlay(const char *path)
{
	size_t size;
	const void *fdt = read_file(path, MAX_BOOT_FILE, &size);

	return fdt && !fdt_check_full(fdt, size) ? fdt : NULL;
}

char *overlay_display(const void *fdt)
{
	const char *name = fdt_get_name(fdt, labelled_node(fdt, "ht1621"), NULL);

	return name ? xstrndup(name, strcspn(name, "@")) : NULL;
}

/* Returns NULL for an overlay without a display. One that is missing is known by its name. */
static struct entry *new_entry(struct boot_line *line, const char *overlay, const char *path)
{
	const void *fdt = read_overlay(path);
	const char *display = fdt ? overlay_display(fdt) : NULL;
	struct entry *entry;

	if (!fdt && !strncasecmp(xasprintf("%s-", overlay), "ht1621-", strlen("ht1621-")))
		display = DEFAULT_DISPLAY;
	if (!display)
		return NULL;

	entry = xcalloc(1, sizeof(*entry));
	*entry = (struct entry) {
		.line = line, .overlay = overlay, .fdt = fdt, .display = display,
	};
	if (fdt)
		entry->wires = wires_read(fdt);

	return entry;
}

/* Up to the next overlay, the firmware offers each dtparam line to the last one first. */
static struct boot_line *next_dtparam(const struct boot_line *after)
{
	struct boot_line *line = after->next;

	while (line && !boot_line_value(line, "dtparam") && !loaded_by_firmware(line))
		line = line->next;

	return line && !loaded_by_firmware(line) ? line : NULL;
}

static struct entry *read_firmware_entry(const struct boot *boot, struct boot_line *line)
{
	const char *value = loaded_by_firmware(line), *words;
	struct entry *entry;
	char *name;

	if (!value)
		return NULL;

	words = value + strcspn(value, ",: \t");
	name = xstrndup(value, words - value);
	entry = new_entry(line, name, xasprintf("%s/%s.dtbo", boot->folders[0], name));
	if (!entry)
		return NULL;

	firmware_read(&entry->on_line, words + !!*words);
	while ((line = next_dtparam(line)))
		firmware_read(&entry->on_line, boot_line_value(line, "dtparam"));

	entry->display = entry->on_line.name ?: entry->display;
	parameters_move_wires(&entry->on_line, &entry->wires);

	return entry;
}

static struct entry *read_uboot_entry(const struct boot *boot, struct boot_line *line)
{
	const char *path = loaded_by_uboot(line), *name;

	if (!path)
		return NULL;

	name = basename(path);
	return new_entry(line, xstrndup(name, strcspn(name, ".")),
			 xasprintf("%s/%s", *path == '/' ? boot->root : boot->folders[0], path));
}

struct entry *entries_read(const struct boot *boot)
{
	struct entry *first = NULL, **last = &first;

	for (struct boot_line *line = boot->config.lines; line; line = line->next) {
		*last = boot->board == BOARD_RASPBERRYPI ? read_firmware_entry(boot, line) :
							   read_uboot_entry(boot, line);
		if (*last)
			last = &(*last)->next;
	}

	return first;
}

/* The board has an spi parameter of its own, so a line with that one is not ours alone. */
static bool is_only_for_overlay(const void *fdt, const char *list)
{
	int parameters = fdt_path_offset(fdt, "/__overrides__");

	for (char *rest = xstrdup(list), *word; (word = strsep(&rest, ","));) {
		word = strsep(&word, "=");
		if (!strcmp(word, "spi") || !fdt_getprop(fdt, parameters, word, NULL))
			return false;
	}

	return true;
}

/* Its dtparam lines go with it, or the overlay above would get them. */
void entry_remove(const struct entry *entry)
{
	for (struct boot_line *line = entry->line; entry->fdt && (line = next_dtparam(line));)
		line->removed = is_only_for_overlay(entry->fdt, boot_line_value(line, "dtparam"));

	entry->line->removed = true;
}

/* In U-Boot the last line for a variable counts. */
static const char *uboot_value(const struct boot *boot, const char *key)
{
	const char *value = NULL;

	for (const struct boot_line *line = boot->config.lines; line; line = line->next)
		value = boot_line_value(line, key) ?: value;

	return value;
}

char *entry_text(const struct boot *boot, const char *overlay)
{
	if (boot->board == BOARD_RASPBERRYPI)
		return xasprintf(DTOVERLAY "%s", overlay);

	for (size_t i = FIRST_USER_SLOT; i <= LAST_USER_SLOT; i++) {
		if (!uboot_value(boot, uboot_slots[i]))
			return xasprintf("%s=/lib/firmware/%s.dtbo", uboot_slots[i], overlay);
	}

	return NULL;
}

/* On no model may a dtparam line reach the display: spi=on, for one, would move it to SPI. */
static bool is_good_place(const struct boot_line *place)
{
	for (const struct boot_line *line = place->next; line; line = line->next) {
		if (boot_line_value(line, "dtparam"))
			return false;
		if (loaded_by_firmware(line) && !line->conditional)
			break;
	}

	return !place->conditional;
}

void entry_add(struct boot *boot, const char *text, const struct entry *old)
{
	struct boot_config *config = &boot->config;
	bool in_place = old && is_good_place(old->line);

	if (boot->board == BOARD_BEAGLEBONE && !*(uboot_value(boot, UBOOT_SWITCH) ?: ""))
		boot_config_add(config, NULL, UBOOT_SWITCH "=1");
	if (!in_place && config->ends_conditional)
		boot_config_add(config, NULL, "[all]");

	if (in_place && !strcmp(old->line->text, text))
		old->line->removed = false;
	else
		boot_config_add(config, in_place ? old->line : NULL, text);
}

static bool is_last(const struct boot_line *line)
{
	do
		line = line->next;
	while (line && line->removed);

	return !line;
}

void entries_tidy(struct boot *boot)
{
	bool loads_any = false;

	for (const struct boot_line *line = boot->config.lines; line; line = line->next)
		loads_any |= !!loaded_by_uboot(line);

	for (struct boot_line *line = boot->config.lines; line; line = line->next) {
		if (line->marked && !strcmp(line->text, "[all]"))
			line->removed = is_last(line);
		if (line->marked && boot_line_value(line, UBOOT_SWITCH))
			line->removed = !loads_any;
	}
}
