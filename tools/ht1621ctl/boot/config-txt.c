// SPDX-License-Identifier: GPL-2.0
/*
 * The displays' lines in a Raspberry Pi's config.txt. Up to the next dtoverlay line, the
 * firmware offers each dtparam line to the last overlay first. So an empty dtoverlay line
 * follows each display's, or the usual dtparam=spi=on would move that display to SPI.
 */

#include <err.h>
#include <libfdt.h>
#include <string.h>

#include "private.h"

#define EVERY_MODEL	"[all]"
#define AFTER_NAME	",: \t"

static const char *overlay_value(const struct boot_line *line)
{
	return boot_line_value(line, "dtoverlay") ?: boot_line_value(line, "device_tree_overlay");
}

char *config_txt_overlay(const struct boot_line *line)
{
	const char *value = overlay_value(line);

	return value ? xstrndup(value, strcspn(value, AFTER_NAME)) : NULL;
}

/* The next one that reaches the overlay above, or NULL. */
static struct boot_line *next_dtparam(const struct boot_line *after)
{
	struct boot_line *line = after->next;

	while (line && !boot_line_value(line, "dtparam") && !overlay_value(line))
		line = line->next;

	return line && !overlay_value(line) ? line : NULL;
}

/* Whose parameters a dtparam line has. The board has an spi of its own, so that is not ours. */
static enum { FOREIGN, MIXED, OURS } owner(const struct entry *entry, const struct boot_line *line)
{
	char *rest = xstrdup(boot_line_value(line, "dtparam")), *word;
	bool ours = false, foreign = false;
	int overrides;

	if (!entry->fdt)
		return FOREIGN;

	overrides = fdt_path_offset(entry->fdt, "/__overrides__");
	while ((word = strsep(&rest, ","))) {
		word = trim(strsep(&word, "="));
		if (strcmp(word, "spi") && fdt_getprop(entry->fdt, overrides, word, NULL))
			ours = true;
		else
			foreign = true;
	}

	if (!ours)
		return FOREIGN;
	return foreign ? MIXED : OURS;
}

/* Whether some Pi may read @line but not the entry's, and so give it to another overlay. */
static bool is_shared(const struct entry *entry, const struct boot_line *line)
{
	for (const struct boot_line *at = entry->line; at != line; at = at->next) {
		if (*at->next->text == '[' || at->next->file != at->file)
			return entry->line->conditional;
	}

	return false;
}

static struct boot_line *last_line_of(const struct entry *entry)
{
	struct boot_line *last = entry->line;

	for (struct boot_line *line = entry->line; (line = next_dtparam(line));) {
		if (owner(entry, line) != FOREIGN)
			last = line;
	}

	return last;
}

/* The empty dtoverlay line that ends the entry, or NULL. */
static struct boot_line *find_end(const struct entry *entry)
{
	struct boot_line *last = last_line_of(entry), *line = last->next;

	while (line && !overlay_value(line))
		line = line->next;
	if (!line || *overlay_value(line) || is_shared(entry, line))
		return NULL;

	return line->note || line == last->next ? line : NULL;
}

void config_txt_read(struct entry *entry)
{
	const char *words = overlay_value(entry->line) + strlen(entry->overlay);

	firmware_read(&entry->on_line, words + !!*words);
	for (const struct boot_line *line = entry->line; (line = next_dtparam(line));) {
		bool had_spi = entry->on_line.spi;

		firmware_read(&entry->on_line, boot_line_value(line, "dtparam"));
		if (owner(entry, line) != FOREIGN || entry->on_line.spi != had_spi)
			entry->text = xasprintf("%s\n%s", entry->text, printable(line->text));
	}
	entry->end = find_end(entry);
}

/* On a Pi that reads no overlay before it, an empty dtoverlay line would switch off a HAT's. */
void config_txt_end(struct boot_config *config, const struct entry *entry)
{
	struct boot_line *last = last_line_of(entry);

	if (!entry->end && !is_shared(entry, last))
		boot_config_add(config, last, "", DTOVERLAY);
}

static bool has_overlay_above(const struct boot_config *config, const struct entry *entry)
{
	const struct boot_line *line = config->lines;

	while (line != entry->line && (!overlay_value(line) || line->conditional))
		line = line->next;

	return line != entry->line;
}

/* Its dtparam lines go with it, or the overlay above would get them. */
void config_txt_remove(const struct boot_config *config, const struct entry *entry)
{
	for (struct boot_line *line = entry->line; (line = next_dtparam(line));) {
		if (owner(entry, line) == MIXED)
			warnx("warning: take the display's words out of this line yourself: %s",
			      printable(line->text));
		line->removed = owner(entry, line) == OURS && !is_shared(entry, line);
	}

	/* An end that the user wrote may be meant for the overlay above as well. */
	if (entry->end)
		entry->end->removed = entry->end->note || !has_overlay_above(config, entry);
}

void config_txt_add(struct boot_config *config, const char *note, const char *text,
		    const struct entry *old)
{
	struct boot_line *above = old && !old->line->conditional ? old->line : NULL;

	if (!above && config->ends_conditional)
		boot_config_add(config, NULL, "", EVERY_MODEL);

	above = boot_config_add(config, above, note, text);
	boot_config_add(config, above, "", DTOVERLAY);
}

static bool is_last(const struct boot_line *line)
{
	do
		line = line->next;
	while (line && line->removed);

	return !line;
}

static bool ends_an_entry(const struct boot_line *line, const struct entry *entries)
{
	while (entries && entries->end != line)
		entries = entries->next;

	return entries;
}

void config_txt_tidy(struct boot_config *config, const struct entry *entries)
{
	for (struct boot_line *line = config->lines; line; line = line->next) {
		if (line->note && !strcmp(line->text, DTOVERLAY) && !ends_an_entry(line, entries))
			line->removed = true;
	}

	for (struct boot_line *line = config->lines; line; line = line->next) {
		if (line->note && !strcmp(line->text, EVERY_MODEL))
			line->removed = is_last(line);
	}
}
