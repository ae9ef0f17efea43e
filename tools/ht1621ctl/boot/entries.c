// SPDX-License-Identifier: GPL-2.0
/* The displays' lines in a Raspberry Pi's config.txt and in a BeagleBone's uEnv.txt. */

#include <libfdt.h>
#include <string.h>

#include "private.h"

static const void *read_overlay(const char *path)
{
	size_t size;
	const void *fdt = read_file(path, MAX_BOOT_FILE, &size);

	return fdt && !fdt_check_full(fdt, size) ? fdt : NULL;
}

char *overlay_display(const void *fdt)
{
	const char *name = fdt_get_name(fdt, labelled_node(fdt, "ht1621"), NULL);

	return name ? node_name(name) : NULL;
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
		.line = line,
		.text = printable(line->text),
		.overlay = overlay,
		.fdt = fdt,
		.display = display,
	};
	if (fdt)
		entry->wires = wires_read(fdt);

	return entry;
}

static struct entry *read_firmware_entry(const struct boot *boot, struct boot_line *line)
{
	const char *name = config_txt_overlay(line);
	struct entry *entry;

	if (!name)
		return NULL;

	entry = new_entry(line, name, overlay_path(boot->prefixes[0], name));
	if (!entry)
		return NULL;

	config_txt_read(entry);
	entry->display = entry->on_line.name ?: entry->display;
	parameters_move_wires(&entry->on_line, &entry->wires);

	return entry;
}

static struct entry *read_uboot_entry(const struct boot *boot, struct boot_line *line)
{
	const char *path = uenv_txt_overlay(line), *name;
	struct entry *entry;

	if (!path)
		return NULL;

	name = path_basename(path);
	path = xasprintf("%s%s", *path == '/' ? boot->root : boot->prefixes[0], path);
	entry = new_entry(line, xstrndup(name, strcspn(name, ".")), path);
	if (entry)
		entry->is_undone = uenv_txt_is_set_below(line, line->text);

	return entry;
}

struct entry *entries_read(const struct boot *boot)
{
	struct entry *first = NULL, **last = &first;

	for (struct boot_line *line = boot->config.lines; line; line = line->next) {
		*last = boot->board == BOARD_RASPBERRYPI ? read_firmware_entry(boot, line) :
							   read_uboot_entry(boot, line);
		if (!*last)
			continue;

		setup_read(*last, boot->board);
		last = &(*last)->next;
	}

	return first;
}

const struct entry *entries_of_system(void)
{
	struct boot boot = { .root = destdir() };

	return boot_find(&boot) ? entries_read(&boot) : NULL;
}

const struct entry *entry_find(const struct entry *entries, const char *display)
{
	while (entries && strcmp(entries->display, display))
		entries = entries->next;

	return entries;
}

struct entry *entries_read_to_edit(struct boot *boot)
{
	struct entry *before = entries_read(boot), *entries;

	if (boot->board != BOARD_RASPBERRYPI)
		return before;

	for (const struct entry *entry = before; entry; entry = entry->next)
		config_txt_end(&boot->config, entry);

	entries = entries_read(boot);
	for (struct entry *entry = entries; entry; entry = entry->next) {
		entry->leaves_spi = before->wires.spi && !entry->wires.spi;
		before = before->next;
	}

	return entries;
}

void entry_remove(const struct boot *boot, const struct entry *entry)
{
	if (boot->board == BOARD_RASPBERRYPI)
		config_txt_remove(&boot->config, entry);
	entry->line->removed = true;
}

char *entry_text(const struct boot *boot, const char *overlay)
{
	const char *slot;

	if (boot->board == BOARD_RASPBERRYPI)
		return xasprintf(DTOVERLAY "%s", overlay);

	slot = uenv_txt_slot(&boot->config);
	return slot ? xasprintf("%s=/lib/firmware/%s.dtbo", slot, overlay) : NULL;
}

void entry_add(struct boot *boot, const char *note, const char *text, const struct entry *old)
{
	if (boot->board == BOARD_RASPBERRYPI)
		config_txt_add(&boot->config, note, text, old);
	else
		uenv_txt_add(&boot->config, note, text, old);
}

void entries_tidy(struct boot *boot, const struct entry *kept)
{
	if (boot->board == BOARD_RASPBERRYPI)
		config_txt_tidy(&boot->config, kept);
	else
		uenv_txt_tidy(&boot->config);
}
