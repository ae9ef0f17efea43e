// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl status */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "device.h"
#include "devicetree.h"
#include "diagnose.h"
#include "ht1621ctl.h"

#define ROW	"  %-16s "

/* Prints each <&controller line ...> of a property. */
static void print_pins(const struct device *device, const char *title, const char *property,
		       const char *size_property)
{
	uint32_t cells[32];
	size_t count = dt_cells(device->node, property, cells, ARRAY_SIZE(cells));

	printf(ROW "%s", title, count ? "" : "not wired");
	for (size_t i = 0; i + 1 < count;) {
		char *controller = dt_find_phandle(cells[i]);
		uint32_t size = 2;

		if (controller)
			dt_cells(controller, size_property, &size, 1);
		printf("%sline %u of %s", i ? ", " : "", cells[i + 1],
		       controller ? basename(controller) : "an unknown controller");
		free(controller);
		i += size + 1;
	}
	putchar('\n');
}

static void print_wiring(const struct device *device)
{
	print_pins(device, "CS", "cs-gpios", "#gpio-cells");
	print_pins(device, "WR", "wr-gpios", "#gpio-cells");
	print_pins(device, "DATA", "data-gpios", "#gpio-cells");
	print_pins(device, "RD", "rd-gpios", "#gpio-cells");

	if (exists(device->node, "holtek,reset-output"))
		printf(ROW "the board's reset\n", "IRQ");
	else if (exists(device->node, "interrupts"))
		printf(ROW "wired\n", "IRQ");
	else
		print_pins(device, "IRQ", "interrupts-extended", "#interrupt-cells");
}

static enum exit_code print_nodes(const struct device *device)
{
	enum exit_code trouble = EXIT_OK;
	char digits[8], label[64];
	glob_t lines;
	char *path;

	find_paths(&lines, device->sysfs, "linedisp.*");
	for (size_t i = 0; i < lines.gl_pathc; i++) {
		path = device_text_path(device, i);
		if (!path)
			break;

		read_text(lines.gl_pathv[i], "label", label, sizeof(label));
		read_text(lines.gl_pathv[i], "num_chars", digits, sizeof(digits));
		printf(ROW "%s: %s digits, %s%s%s\n", "text", path, *digits ? digits : "?",
		       basename(lines.gl_pathv[i]), *label ? ", " : "", label);
		trouble = trouble ?: diagnose_node(stderr, path);
		free(path);
	}
	if (!lines.gl_pathc)
		printf(ROW "none: 'ht1621ctl map' describes a glass\n", "text");
	globfree(&lines);

	printf(ROW "%s\n", "RAM", device->ram_path);
	return trouble ?: diagnose_node(stderr, device->ram_path);
}

static void print_children(const struct device *device, const char *title, const char *pattern,
			   const char *where)
{
	glob_t found;

	find_paths(&found, device->sysfs, pattern);
	for (size_t i = 0; i < found.gl_pathc; i++)
		printf(ROW "%s/%s\n", i ? "" : title, where, basename(found.gl_pathv[i]));
	globfree(&found);
}

static void print_settings(const struct device *device)
{
	static const char * const settings[] = {
		"display", "bias", "commons", "clock", "tone", "timer", "refresh_ms",
		"watchdog_action",
	};
	char value[32];

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		if (read_text(device->sysfs, settings[i], value, sizeof(value)))
			printf(ROW "%s\n", settings[i], value);
	}
}

enum exit_code run_status(const struct options *options)
{
	enum exit_code result = EXIT_OK;
	glob_t found;

	setlinebuf(stdout);
	device_list(&found, options->device);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct device device;

		device_load(&device, found.gl_pathv[i]);
		printf("%sht1621-%u: %s at %s\n", i ? "\n" : "", device.number, device.compatible,
		       device.sysfs);
		print_wiring(&device);
		print_settings(&device);
		print_children(&device, "icons", "leds/*", "/sys/class/leds");
		print_children(&device, "buzzer", "input/input*/event*", "/dev/input");
		print_children(&device, "watchdog", "watchdog/*", "/dev");
		result = print_nodes(&device) ?: result;
		device_free(&device);
	}
	globfree(&found);

	if (options->device < 0 && diagnose_unbound(stderr))
		result = result ?: EXIT_NO_DEVICE;

	return result;
}
