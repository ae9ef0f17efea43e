// SPDX-License-Identifier: GPL-2.0
/*
 * The options and the items, from the command line or from a file. Documentation/reference/show.rst
 * defines the file. Every later release must read what this one writes.
 */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <linux/uleds.h>

#include "private.h"

#define VERSION		"1"
#define BLANKS		" \t"
#define MAX_FILE_SIZE	1000000
#define MAX_TURN_SECONDS	86400

struct show_config config_new(void)
{
	return (struct show_config) { .line = xstrdup("0"), .turn_ms = DEFAULT_TURN_MS };
}

void config_set_line(struct show_config *config, const char *text, const char *place)
{
	bool is_label = text[strspn(text, NUMERALS "-")];

	if (!is_label && parse_number(text, HT1621_MAX_LINES - 1) < 0)
		errx(EXIT_USAGE, "%sline takes a number from 0 to %d, or a label, not '%s'", place,
		     HT1621_MAX_LINES - 1, printable(text));

	free(config->line);
	config->line = is_label ? printable(text) : xasprintf("%d", atoi(text));
}

void config_set_icon(struct show_config *config, const char *text, const char *place)
{
	config->icon = printable(text);
	if (!*text || strlen(text) >= LED_MAX_NAME_SIZE || strcmp(trim(config->icon), text))
		errx(EXIT_USAGE, "%sicon takes a name such as battery, not '%s'", place,
		     config->icon);
}

void config_set_each(struct show_config *config, const char *text, const char *place)
{
	config->turn_ms = parse_seconds("each", text, MAX_TURN_SECONDS, place);
}

void config_add_word(struct show_config *config, const char *word, const char *place)
{
	if (find_word(word) >= 0) {
		spec_add_word(config->count ? config->items + config->count - 1 : NULL, word,
			      place);
		return;
	}

	if (config->count == MAX_ITEMS)
		errx(EXIT_USAGE, "%sthere can be at most %d items", place, MAX_ITEMS);

	config->items = xreallocarray(config->items, config->count + 1, sizeof(*config->items));
	config->items[config->count] = (struct item_spec) { .scale.value = 1 };
	spec_parse(&config->items[config->count++], word, place);
}

void config_check(struct show_config *config, bool sensors_are_here, const char *place)
{
	if (config->icon && config->count > 1)
		errx(EXIT_USAGE, "%san icon takes one item, and %s is a second", place,
		     config->items[1].word);

	for (size_t i = 0; i < config->count; i++) {
		config->items[i].for_icon = config->icon;
		if (config->items[i].kind->source == SOURCE_SENSOR)
			check_sensor(&config->items[i], sensors_are_here, place);
		spec_check(&config->items[i], place);
	}
}

static void set_version(struct show_config *config, const char *text, const char *place)
{
	if (strcmp(text, VERSION))
		errx(EXIT_USAGE, "%sthis ht1621ctl reads version " VERSION ", not '%s'", place,
		     printable(text));
}

void config_set_display(struct show_config *config, const char *text, const char *place)
{
	if (!is_display_choice(text))
		errx(EXIT_USAGE, "%sdisplay takes a name such as " DEFAULT_DISPLAY ", not '%s'",
		     place, printable(text));

	config->display = xstrdup(text);
}

enum { KEY_VERSION, KEY_DISPLAY, KEY_LINE, KEY_ICON, KEY_EACH, KEY_ITEM, KEYS };

static const struct {
	const char *name;
	void (*set)(struct show_config *config, const char *text, const char *place);
} keys[KEYS] = {
	[KEY_VERSION] = { "version", set_version },
	[KEY_DISPLAY] = { "display", config_set_display },
	[KEY_LINE] = { "line", config_set_line },
	[KEY_ICON] = { "icon", config_set_icon },
	[KEY_EACH] = { "each", config_set_each },
	[KEY_ITEM] = { "item", config_add_word },
};

static void read_word(struct show_config *config, const char *name, const char *value,
		      const char *place)
{
	char *word = xasprintf("%s=%s", name, value);

	if (find_word(name) < 0)
		errx(EXIT_USAGE, "%s'%s' is not version, display, line, icon, each, item, %s",
		     place, printable(name), "or a word such as label");

	config_add_word(config, word, place);
	free(word);
}

static void read_setting(struct show_config *config, char *row, bool *given, const char *place)
{
	char *name = row + strspn(row, BLANKS), *value = strchr(name, '=');
	size_t key = 0;

	if (!*name || *name == '#')
		return;
	if (!value)
		errx(EXIT_USAGE, "%sthis is not KEY=VALUE, such as item=time", place);

	*value++ = '\0';
	trim_end(name);
	while (key < KEYS && strcmp(keys[key].name, name))
		key++;

	if (key != KEY_VERSION && !given[KEY_VERSION])
		errx(EXIT_USAGE, "%sversion=" VERSION " must come first", place);
	if (key == KEYS) {
		read_word(config, name, value, place);
		return;
	}
	if (given[key] && key != KEY_ITEM)
		errx(EXIT_USAGE, "%s%s is given twice", place, name);
	given[key] = true;

	/* Spaces at the end of an item's own value belong to it. */
	value += strspn(value, BLANKS);
	if (key != KEY_ITEM || !strchr(value, '='))
		trim_end(value);
	keys[key].set(config, value, place);
}

static char *read_contents(const char *path)
{
	size_t size;
	char *text = read_file(path, MAX_FILE_SIZE, &size);

	if (!text && errno == EFBIG)
		errx(EXIT_USAGE, "%s is over %d bytes", path, MAX_FILE_SIZE);
	if (!text)
		err(EXIT_USAGE, "cannot read %s", path);
	if (strlen(text) < size)
		errx(EXIT_USAGE, "%s is UTF-16, or is not text: save it as UTF-8", path);

	return text;
}

void config_read(struct show_config *config, const char *path)
{
	char *text = read_contents(path), *row = text;
	char *whole = xasprintf("%s: ", path);
	bool given[KEYS] = { false };

	row += byte_order_mark_length(text);

	for (unsigned int number = 1; *row; number++) {
		char *place = xasprintf("%s:%u: ", path, number);
		char *end = row + strcspn(row, "\r\n");
		char *next = end + (starts_with(end, "\r\n") ? 2 : !!*end);

		*end = '\0';
		read_setting(config, row, given, place);
		row = next;
		free(place);
	}

	if (!config->count)
		errx(EXIT_USAGE, "%s has no item, such as item=time", path);
	if (given[KEY_LINE] && given[KEY_ICON])
		errx(EXIT_USAGE, "%s has both line and icon: keep one", path);
	if (!config->display)
		config->display = xstrdup(DEFAULT_DISPLAY);
	config_check(config, false, whole);
	free(whole);
	free(text);
}

char *config_text(const struct show_config *config)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	fprintf(out, "# Written by ht1621ctl show --at-boot. Items need no quotes here.\n"
		"version=" VERSION "\ndisplay=%s\n%s=%s\neach=%.8g\n", config->display,
		config->icon ? "icon" : "line", config->icon ?: config->line,
		config->turn_ms / 1000.0);
	for (const struct item_spec *item = config->items; item < config->items + config->count;
	     item++) {
		fprintf(out, "item=%s\n", item->word);
		for (size_t i = 0; i < item->nr_words; i++)
			fprintf(out, "%s\n", item->words[i]);
	}
	xclose_memstream(out);

	if (size > MAX_FILE_SIZE)
		errx(EXIT_USAGE, "the items are too long to store: put a long command in a script");

	return text;
}

void config_free(struct show_config *config)
{
	for (size_t i = 0; i < config->count; i++)
		spec_free(&config->items[i]);
	free(config->items);
	free(config->display);
	free(config->icon);
	free(config->line);
}
