// SPDX-License-Identifier: GPL-2.0
/* Finds an icon or the backlight by how the name of its LED ends: ht1621-0::battery is battery. */

#include <stdlib.h>
#include <string.h>

#include "private.h"

#define LEDS		"/sys/class/leds"
#define BACKLIGHT	"backlight"

struct led_list {
	char **paths;
	size_t count;
};

static void add_led(struct led_list *list, char *path)
{
	list->paths = xreallocarray(list->paths, list->count + 1, sizeof(*list->paths));
	list->paths[list->count++] = path;
}

/* What follows the display's name and an empty colour. */
static const char *icon_name(const char *led)
{
	const char *name = strchrnul(path_basename(led), ':');

	return name + strspn(name, ":");
}

static bool is_named(const char *led, const char *choice)
{
	const char *last = strrchr(led, ':');

	return !strcmp(icon_name(led), choice) || (last && !strcmp(last + 1, choice));
}

/* Frees the list. Returns the first LED that has the name, allocated. */
static char *choose(struct led_list *list, const char *choice, FILE *out)
{
	char *found = NULL;

	for (size_t i = 0; i < list->count && !found; i++) {
		if (is_named(list->paths[i], choice))
			found = xstrdup(list->paths[i]);
	}

	if (!found) {
		fprintf(out, "The display has no icon '%s'. It has%s", choice,
			list->count ? ":" : " none.");
		for (size_t i = 0; i < list->count; i++)
			fprintf(out, "%s %s", i ? "," : "", icon_name(list->paths[i]));
		fputc('\n', out);
		if (!strcmp(choice, BACKLIGHT))
			fputs("A backlight needs the overlay's parameter backlight=.\n", out);
	}

	for (size_t i = 0; i < list->count; i++)
		free(list->paths[i]);
	free(list->paths);
	return found;
}

/* Where name= is on a line of config.txt, the backlight keeps the default name. */
static void add_backlight(struct led_list *list, const char *entry)
{
	char *node = display_node_name(entry), *name = node_name(node ?: "");
	char *led = xasprintf(LEDS "/%s::" BACKLIGHT, name), *owner = display_find(DEFAULT_DISPLAY);

	if (!exists(led, ".") && !owner)
		replace_string(&led, LEDS "/" DEFAULT_DISPLAY "::" BACKLIGHT);
	if (exists(led, "."))
		add_led(list, xstrdup(led));

	free(owner);
	free(led);
	free(name);
	free(node);
}

bool is_backlight(const char *led)
{
	return starts_with(led, LEDS);
}

/* An icon is known by its path below the device, which no other display can come to have. */
char *find_icon(const char *entry, const char *choice, FILE *out)
{
	struct led_list list = { 0 };
	glob_t leds;

	find_paths(&leds, entry, "device/leds/*");
	for (size_t i = 0; i < leds.gl_pathc; i++)
		add_led(&list, realpath(leds.gl_pathv[i], NULL) ?: xstrdup(leds.gl_pathv[i]));
	globfree(&leds);
	add_backlight(&list, entry);

	return choose(&list, choice, out);
}

bool overlay_has_icon(const struct entry *at_boot, const char *choice, FILE *out)
{
	struct parsed_display parsed;
	struct led_list list = { 0 };
	char *found;
	bool has;

	if (parse_display(&parsed, at_boot->fdt, labelled_node(at_boot->fdt, "ht1621"),
			  at_boot->wires.spi)) {
		for (unsigned int i = 0; i < parsed.glass.nr_icons; i++)
			add_led(&list, xasprintf(":%s", parsed.icons[i].name));
	}
	parsed_free(&parsed);

	for (size_t i = 0; i < at_boot->wires.count; i++) {
		if (at_boot->wires.list[i].signal == SIGNAL_BACKLIGHT)
			add_led(&list, xstrdup(":" BACKLIGHT));
	}

	found = choose(&list, choice, out);
	has = found;
	free(found);
	return has;
}
