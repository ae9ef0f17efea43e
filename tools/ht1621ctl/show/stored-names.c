// SPDX-License-Identifier: GPL-2.0
/* From the display and the line that were chosen to the name and number that hold at boot. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

/* Before the first boot with a display, the boot file tells what it will be called. */
static const char *expected_name(void)
{
	const struct entry *entries = entries_of_system();

	if (!entries || entry_find(entries, DEFAULT_DISPLAY))
		return DEFAULT_DISPLAY;

	return entries->display;
}

/* Without its address, the name still holds after a move from SPI to GPIOs. Allocated. */
char *name_to_store(const char *entry, const char *choice)
{
	char *node = entry ? display_node_name(entry) : NULL;
	char *name, *first;

	if (!node)
		return xstrdup(choice ?: expected_name());

	name = node_name(node);
	first = display_find(name);
	if (first && !strcmp(first, entry))
		node[strlen(name)] = '\0';

	free(first);
	free(name);
	return node;
}

/* A number means nothing at the next boot, so it must be that of a display which is here. */
char *chosen_display(const struct show_config *config)
{
	char *entry = display_find(config->display);

	if (!entry && config->display && is_display_number(config->display)) {
		diagnose_choice(config->display);
		exit(EXIT_NO_DEVICE);
	}

	return entry;
}

/* A name that is neither here nor in the boot file is a slip, unless nothing is known yet. */
void check_display_name(const char *name)
{
	const struct entry *entries = entries_of_system();
	char *first = *destdir() ? NULL : display_find(NULL);

	if (entry_find(entries, name) || (!entries && !first))
		return;

	if (first)
		diagnose_choice(name);
	else
		display_say_absent(stderr, name);
	for (; entries; entries = entries->next)
		fprintf(stderr, "  %s loads one named %s.\n", boot_line_path(entries->line),
			printable(entries->display));
	exit(EXIT_NO_DEVICE);
}

/* The service is named after the line's number. Before the first boot, the overlay tells that. */
void number_line(struct show_config *config, const char *entry, const char *name)
{
	const struct entry *at_boot = entry_find(entries_of_system(), name);
	int number = parse_number(config->line, HT1621_MAX_LINES);

	if (entry)
		number = find_line(entry, config->line, NULL, stderr);
	else if (number < 0 && at_boot && at_boot->fdt)
		number = find_line_in_overlay(at_boot->fdt, config->line, stderr);
	else if (number < 0)
		warnx("the display %s is not here to tell its labels: give a number", name);
	if (number < 0)
		exit(EXIT_NO_DEVICE);

	free(config->line);
	config->line = xasprintf("%d", number);
}

/* What loads at boot counts too, as backlight= may have been added since. */
void check_icon(const char *icon, const char *entry, const char *name)
{
	const struct entry *at_boot = entry_find(entries_of_system(), name);
	char *why, *led = NULL;
	size_t size;
	FILE *out = xopen_memstream(&why, &size);
	bool found = at_boot && at_boot->fdt && overlay_has_icon(at_boot, icon, out);

	if (!found && entry) {
		rewind(out);
		led = find_icon(entry, icon, out);
	}
	xclose_memstream(out);

	if (!found && !led && size) {
		fwrite(why, 1, size, stderr);
		exit(EXIT_NO_DEVICE);
	}
	free(led);
	free(why);
}
