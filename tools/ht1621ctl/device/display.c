// SPDX-License-Identifier: GPL-2.0
/* Opens a display, and reads and writes its RAM. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"

static bool load_description(struct display *display)
{
	char *node = xasprintf("%s/of_node", display->sysfs);
	char *link = xasprintf("%s/subsystem", display->sysfs);
	char *bus = realpath(link, NULL);
	bool spi = bus && !strcmp(path_basename(bus), "spi"), loaded;
	int offset;

	display->fdt = live_tree_read(node, &offset);
	loaded = display->fdt && parse_display(&display->parsed, display->fdt, offset, spi);
	if (!loaded && display->fdt && exists(display->sysfs, "driver"))
		errx(EXIT_FAILED, "this ht1621ctl may be older than the driver: ht1621-%u: %s",
		     display->number, display->parsed.cause);

	free(bus);
	free(link);
	free(node);

	return loaded;
}

/* The bias and the commons may have been changed since probe. */
static void load_settings(struct display *display)
{
	struct ht1621_pins *pins = &display->parsed.pins;
	char text[8];

	if (read_text(display->sysfs, "commons", text, sizeof(text)))
		sscanf(text, "%u", &pins->commons);
	if (read_text(display->sysfs, "bias", text, sizeof(text)))
		sscanf(text, "1/%u", &display->bias);

	display->commons = pins->commons;
	display->segs = pins->segs;
	display->addresses = parsed_addresses(&display->parsed);
}

char *display_ram_path(const char *entry)
{
	return xasprintf("/dev/%s", path_basename(entry));
}

bool display_load(struct display *display, const char *entry)
{
	char *link = xasprintf("%s/device", entry);

	*display = (struct display) { .fd = -1, .sysfs = realpath(link, NULL) };
	free(link);

	display->number = display_number(entry);
	display->ram_path = display_ram_path(entry);
	if (!display->sysfs || !load_description(display)) {
		display_free(display);
		return false;
	}

	load_settings(display);
	return true;
}

void display_free(struct display *display)
{
	if (display->fd >= 0)
		close(display->fd);
	parsed_free(&display->parsed);
	free(display->fdt);
	free(display->sysfs);
	free(display->ram_path);
}

void display_open(struct display *display, const char *choice)
{
	char *entry = display_find(choice);
	enum exit_code trouble;

	if (!entry) {
		diagnose_choice(choice);
		exit(EXIT_NO_DEVICE);
	}
	if (!display_load(display, entry))
		errx(EXIT_NO_DEVICE, "the display has gone");
	free(entry);

	trouble = diagnose_node(stderr, display->ram_path);
	if (trouble)
		exit(trouble);

	display->fd = open(display->ram_path, O_RDWR | O_CLOEXEC);
	if (display->fd < 0)
		err(EXIT_FAILED, "%s", display->ram_path);
}

void display_read(const struct display *display, uint8_t *ram)
{
	if (pread(display->fd, ram, display->addresses, 0) < 0)
		err(EXIT_FAILED, "cannot read %s", display->ram_path);
}

void display_write(const struct display *display, const uint8_t *ram)
{
	if (pwrite(display->fd, ram, display->addresses, 0) < 0 || fsync(display->fd))
		err(EXIT_FAILED, "cannot write %s", display->ram_path);
}

bool display_follow(struct display *display, uint8_t *ram)
{
	glob_t found;
	bool present;

	if (display->fd >= 0)
		close(display->fd);
	display->fd = -1;

	/* It may come back under another number. */
	find_paths(&found, display->sysfs, "misc/ht1621-*-ram");
	present = found.gl_pathc &&
		  read_attribute("/dev", path_basename(found.gl_pathv[0]), ram,
				 display->addresses) > 0;
	globfree(&found);

	return present;
}

char *display_text_path(const struct display *display, unsigned int line)
{
	if (line >= display->parsed.glass.nr_lines)
		return NULL;

	return line ? xasprintf("/dev/ht1621-%u.%u", display->number, line) :
		      xasprintf("/dev/ht1621-%u", display->number);
}

char *display_properties(const struct display *display)
{
	static const char * const switches[] = { "holtek,buzzer", "holtek,keep-display" };
	struct fwnode_handle *node = display->parsed.node;
	const char *compatible[4], *clock;
	size_t size;
	char *text;
	FILE *out = xopen_memstream(&text, &size);
	int count = fwnode_property_read_string_array(node, "compatible", compatible,
						      ARRAY_SIZE(compatible));
	u32 hz;

	fputs("\tcompatible =", out);
	for (int i = 0; i < count; i++)
		fprintf(out, " \"%s\"%s", compatible[i], i + 1 < count ? "," : ";\n");

	if (display->bias)
		fprintf(out, "\tholtek,bias = <%u>;\n\tholtek,commons = <%u>;\n", display->bias,
			display->commons);
	if (!fwnode_property_read_string(node, "holtek,clock-source", &clock))
		fprintf(out, "\tholtek,clock-source = \"%s\";\n", clock);
	if (!display->parsed.spi && !fwnode_property_read_u32(node, "holtek,max-bus-hz", &hz))
		fprintf(out, "\tholtek,max-bus-hz = <%u>;\n", hz);

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++) {
		if (fwnode_property_present(node, switches[i]))
			fprintf(out, "\t%s;\n", switches[i]);
	}

	xclose_memstream(out);
	return text;
}

bool display_is_off(const struct display *display)
{
	char state[4];

	return read_text(display->sysfs, "display", state, sizeof(state)) && *state == '0';
}
