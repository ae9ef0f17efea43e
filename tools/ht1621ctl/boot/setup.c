// SPDX-License-Identifier: GPL-2.0
/*
 * The command that set a display up. It is kept as a note in the comment above the display's
 * line, with a checksum that tells whether the line or its overlay has since been changed.
 */

#include <libfdt.h>
#include <stdint.h>
#include <string.h>

#include "private.h"

#define AT_BOOT		"--at-boot "
#define CHECKSUM	" (checksum "

#define FNV_OFFSET	0x811c9dc5
#define FNV_PRIME	0x01000193

static char *spell_words(const struct setup *setup)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	fputs(AT_BOOT, out);
	write_shell_word(out, setup->glass);
	for (enum parameter which = 0; which < NR_PARAMETERS; which++) {
		const char *word = parameter_spell(&setup->parameters, which);

		if (word) {
			fputc(' ', out);
			write_shell_word(out, word);
		}
	}
	xclose_memstream(out);

	return text;
}

void setup_print(FILE *out, const char *indent, const struct setup *setup)
{
	fputs(indent, out);
	write_as_root(out, "ht1621-overlay");
	fprintf(out, " %s\n", spell_words(setup));
}

static uint32_t fnv1a(uint32_t hash, const void *data, size_t size)
{
	for (const unsigned char *byte = data; size--; byte++)
		hash = (hash ^ *byte) * FNV_PRIME;

	return hash;
}

char *setup_note(const struct setup *setup, const char *line, const void *own_overlay)
{
	const char *words = spell_words(setup), *both = xasprintf("%s\n%s", words, line);
	uint32_t checksum = fnv1a(FNV_OFFSET, both, strlen(both));

	/* What follows a line end in a text or a path would be no comment. */
	if (strcmp(words, printable(words)))
		return xstrdup("");

	if (own_overlay)
		checksum = fnv1a(checksum, own_overlay, fdt_totalsize(own_overlay));

	return xasprintf("%s" CHECKSUM "%08x)", words, checksum);
}

static struct setup parse_note(const char *note, enum board board)
{
	struct setup setup = { 0 };

	note += strlen(AT_BOOT);
	setup.glass = take_shell_word(&note);
	while (*note && *note != '(')
		parameter_take(&setup.parameters, take_shell_word(&note), board);

	return setup;
}

/*
 * An upgrade writes the catalogue's overlays anew, so the checksum leaves those out. If the
 * overlay is missing, the note cannot be checked, but is all that is left to go by.
 */
void setup_read(struct entry *entry, enum board board)
{
	bool is_catalogue = entry->fdt && fdt_getprop(entry->fdt, 0, CATALOGUE_MARK, NULL);
	const void *own = is_catalogue ? NULL : entry->fdt;
	const char *note = entry->line->note ?: "";
	struct setup *setup = &entry->setup;

	if (starts_with(note, AT_BOOT)) {
		*setup = parse_note(note, board);
		entry->noted = !entry->fdt || !strcmp(note, setup_note(setup, entry->text, own));
	}
	if (entry->noted) {
		entry->display = setup->parameters.name ?: DEFAULT_DISPLAY;
		return;
	}

	/* ht1621-overlay takes a glass of the catalogue by the name of its overlay too. */
	*setup = (struct setup) { is_catalogue ? entry->overlay : NULL, entry->on_line };
}

void entry_print(FILE *out, const char *indent, const struct entry *entry)
{
	if (entry->noted) {
		setup_print(out, indent, &entry->setup);
		return;
	}

	for (char *rest = xstrdup(entry->text), *line; (line = strsep(&rest, "\n"));)
		fprintf(out, "%s%s\n", indent, line);
}
