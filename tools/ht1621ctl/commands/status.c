// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl status */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "device/device.h"
#include "parsed/parsed.h"
#include "show/show.h"

#define INDENT	"  "

/* Numbers follow the order of probing, so scripts are better off with udev's links. */
static void print_links(const char *path)
{
	glob_t links;

	find_paths(&links, "/dev/ht1621", "*");
	for (size_t i = 0; i < links.gl_pathc; i++) {
		char *target = realpath(links.gl_pathv[i], NULL);

		if (target && !strcmp(target, path))
			printf(SUMMARY_ROW "%s\n", INDENT, "  stable name", links.gl_pathv[i]);
		free(target);
	}
	globfree(&links);
}

static enum exit_code print_line(const struct display *display, unsigned int index,
				 const char *linedisp)
{
	const struct ht1621_line *line = &display->parsed.glass.lines[index];
	char *path = display_text_path(display, index);
	enum exit_code trouble;
	char overflow[16];

	printf(SUMMARY_ROW "%s: %u digits, %s%s%s\n", INDENT, "text", path, line->nr_digits,
	       path_basename(linedisp),
	       *line->label ? ", " : "", line->label);
	print_links(path);
	if (read_text(linedisp, "overflow", overflow, sizeof(overflow)))
		printf(SUMMARY_ROW "%s\n", INDENT, "  overflow", overflow);

	trouble = diagnose_node(stderr, path);
	free(path);

	return trouble;
}

static enum exit_code print_nodes(const struct display *display)
{
	enum exit_code trouble = EXIT_OK;
	glob_t lines;

	find_paths(&lines, display->sysfs, "linedisp.*");
	for (size_t i = 0; i < lines.gl_pathc && i < display->parsed.glass.nr_lines; i++)
		trouble = print_line(display, i, lines.gl_pathv[i]) ?: trouble;
	if (!lines.gl_pathc)
		printf(SUMMARY_ROW "none: %s\n", INDENT, "text",
		       display->parsed.glass.nr_lines ? "the driver is built without HT1621_TEXT" :
							"'ht1621ctl map' describes a glass");
	globfree(&lines);

	printf(SUMMARY_ROW "%s\n", INDENT, "RAM", display->ram_path);
	print_links(display->ram_path);

	return trouble ?: diagnose_node(stderr, display->ram_path);
}

static void print_children(const struct display *display, const char *title, const char *pattern,
			   const char *where)
{
	glob_t found;

	find_paths(&found, display->sysfs, pattern);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *path = xasprintf("%s/%s", where, path_basename(found.gl_pathv[i]));

		printf(SUMMARY_ROW "%s\n", INDENT, i ? "" : title, path);
		if (!strcmp(where, "/dev"))
			print_links(path);
		free(path);
	}
	globfree(&found);
}

static enum exit_code print_display(const struct display *display)
{
	const char *compatible = "";

	fwnode_property_read_string(display->parsed.node, "compatible", &compatible);
	printf("ht1621-%u: %s at %s\n", display->number, compatible, display->sysfs);
	summarise_wiring(stdout, INDENT, display);
	summarise_settings(stdout, INDENT, display);
	print_children(display, "icons", "leds/*", "/sys/class/leds");
	print_children(display, "buzzer", "input/input*/event*", "/dev/input");
	print_children(display, "watchdog", "watchdog/*", "/dev");

	return print_nodes(display);
}

/* These are the commands to repeat, with a change, so that nobody has to remember them. */
static void print_at_boot(const struct entry *entries, const char *chosen, const char *choice)
{
	char *node = choice && chosen ? display_node_name(chosen) : NULL;
	char *name = choice ? node_name(node ?: choice) : NULL;

	puts("set for boot:");
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (!name || !strcmp(entry->display, name))
			entry_print(stdout, INDENT, entry);
	}
	service_print_commands(name);
	putchar('\n');

	free(name);
	free(node);
}

static enum exit_code run_status(const struct arguments *arguments)
{
	const struct entry *entries = entries_of_system();
	char *chosen = display_find(arguments->device);
	enum exit_code result = chosen ? EXIT_OK : EXIT_NO_DEVICE;
	glob_t found;

	setlinebuf(stdout);
	if (!chosen)
		diagnose_choice(arguments->device);

	display_entries(&found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct display display;

		if ((arguments->device && strcmp(found.gl_pathv[i], chosen ?: "")) ||
		    !display_load(&display, found.gl_pathv[i]))
			continue;

		result = print_display(&display) ?: result;
		diagnose_pins(display.sysfs);
		display_free(&display);
		putchar('\n');
	}

	if (entries || service_any_enabled())
		print_at_boot(entries, chosen, arguments->device);
	puts("versions:");
	summarise_versions(stdout, INDENT);

	if (chosen && !arguments->device && diagnose_unbound(stderr))
		result = result ?: EXIT_NO_DEVICE;
	globfree(&found);
	free(chosen);

	return result;
}

static const struct command command = {
	.name = "status",
	.summary = "List displays and boot settings, or say what is wrong",
	.uses_display = true,
	.run = run_status,
};

DEFINE_COMMAND(command);
