// SPDX-License-Identifier: GPL-2.0
/* The facts about a display that status and selftest both print. */

#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "device.h"

#define MAX_PINS	8

static const char *driver_version(char *text, size_t size)
{
	if (read_text("/sys/module/ht1621", "version", text, size))
		return text;

	if (exists("/sys/bus/platform/drivers", "ht1621"))
		return "unknown: 1.1.0 or older, or part of the kernel's tree";

	return "not loaded";
}

void summarise_versions(FILE *out, const char *indent)
{
	struct utsname kernel;
	char text[32];

	uname(&kernel);
	fprintf(out, SUMMARY_ROW "%s\n", indent, "ht1621ctl", HT1621_VERSION);
	fprintf(out, SUMMARY_ROW "%s\n", indent, "driver", driver_version(text, sizeof(text)));
	fprintf(out, SUMMARY_ROW "%s %s\n", indent, "kernel", kernel.release, kernel.machine);
}

/* A controller may number its interrupts apart from its lines, so @kind says which is meant. */
static void print_pins(FILE *out, struct fwnode_handle *node, const char *property,
		       const char *cells_name, const char *kind)
{
	struct gpio gpios[MAX_PINS];
	int count = gpio_list_read(node, property, cells_name, gpios, MAX_PINS);

	if (count <= 0)
		fputs(count ? "on an unknown controller" : "not wired", out);
	for (int i = 0; i < min(count, MAX_PINS); i++)
		fprintf(out, "%s%s %u of %s", i ? ", " : "", kind, gpios[i].line,
			gpios[i].controller);
	fputc('\n', out);
}

static void print_spi(FILE *out, const char *indent, const struct display *display)
{
	struct fwnode_handle *node = display->parsed.node;
	const char *name = path_basename(display->sysfs);
	int controller = strcspn(name, ".");
	u32 select = 0;

	fwnode_property_read_u32(node, "reg", &select);
	fprintf(out, SUMMARY_ROW "%s, mode %d, at most %u Hz\n", indent, "SPI", name,
		2 * fwnode_property_present(node, "spi-cpol") +
			fwnode_property_present(node, "spi-cpha"),
		display->parsed.config.bus_hz);
	fprintf(out, SUMMARY_ROW "chip select %u of %.*s\n", indent, "CS", select, controller,
		name);
	fprintf(out, SUMMARY_ROW "SCLK of %.*s\n", indent, "WR", controller, name);
	fprintf(out, SUMMARY_ROW "MOSI of %.*s\n", indent, "DATA", controller, name);
}

void summarise_wiring(FILE *out, const char *indent, const struct display *display)
{
	static const char * const signals[] = { "CS", "WR", "DATA", "RD" };
	struct fwnode_handle *node = display->parsed.node;

	if (display->parsed.spi)
		print_spi(out, indent, display);
	for (size_t i = 0; i < ARRAY_SIZE(signals) && !display->parsed.spi; i++) {
		fprintf(out, SUMMARY_ROW, indent, signals[i]);
		print_pins(out, node, gpio_property(node, signals[i]), "#gpio-cells", "line");
	}

	fprintf(out, SUMMARY_ROW, indent, "IRQ");
	if (display->parsed.config.reset_output)
		fputs("the board's reset\n", out);
	else if (fwnode_property_present(node, "interrupts"))
		fputs("wired\n", out);
	else
		print_pins(out, node, "interrupts-extended", "#interrupt-cells", "interrupt");
}

void summarise_settings(FILE *out, const char *indent, const struct display *display)
{
	static const char * const settings[] = {
		"display", "bias", "commons", "clock", "tone", "timer", "refresh_ms",
		"watchdog_action",
	};
	char value[32];

	fprintf(out, SUMMARY_ROW "%u SEG by %u COM\n", indent, "size", display->segs,
		display->parsed.pins.coms);
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		if (read_text(display->sysfs, settings[i], value, sizeof(value)))
			fprintf(out, SUMMARY_ROW "%s\n", indent, settings[i], value);
	}
}
