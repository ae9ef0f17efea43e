// SPDX-License-Identifier: GPL-2.0
/*
 * Asks the running kernel who has a pin. The GPIO character device knows who uses it as a GPIO.
 * That I2C, SPI or a UART has it shows only in pinctrl's files in debugfs, which need root.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "util/util.h"

#define MAX_DEBUGFS_FILE	1000000

/* A name is empty if there is none. */
struct pin_use {
	bool requested;
	const char *consumer;
	const char *function;	/* the device that has the pin's multiplexer */
};

/* Returns a descriptor, or -1. */
static int open_controller(const char *controller)
{
	const char *node = *controller == '/' ? xasprintf(LIVE_TREE "%s", controller) :
						live_tree_follow("__symbols__", controller);
	glob_t chips;

	find_paths(&chips, "/sys/bus/gpio/devices", "gpiochip*");
	for (size_t i = 0; i < chips.gl_pathc; i++) {
		if (is_node_of(node, chips.gl_pathv[i]))
			return open(xasprintf("/dev/%s", path_basename(chips.gl_pathv[i])),
				    O_RDONLY | O_CLOEXEC);
	}

	return -1;
}

/* Returns NULL if it cannot be read. */
static char *read_rows(const char *folder, const char *file)
{
	size_t size;

	return read_file(xasprintf("%s/%s", folder, file), MAX_DEBUGFS_FILE, &size);
}

/* Returns pinctrl's own number for that line of the GPIO chip, or -1. */
static int find_pin(const char *folder, const char *chip, unsigned int line)
{
	for (char *rest = read_rows(folder, "gpio-ranges"), *row; (row = strsep(&rest, "\n"));) {
		unsigned int first_line, first, last;
		char name[64];

		if (sscanf(row, "%u: %63s GPIOS [%*u - %*u] PINS [%u - %u]", &first_line, name,
			   &first, &last) == 4 && !strcmp(name, chip) &&
		    line >= first_line && line - first_line <= last - first)
			return first + line - first_line;
	}

	return -1;
}

/*
 * After "pin 2 (gpio2): ", a row has "OWNER GPIO-OWNER", or on a strict controller
 * "device OWNER". A hog only sets a default, which a driver may change.
 */
static char *owner_in(char *row)
{
	char *owner = strstr(row, "): ") + strlen("): ");

	if (starts_with(owner, "(MUX ") || starts_with(owner, "UNCLAIMED") ||
	    starts_with(owner, "GPIO ") || strstr(owner, "(HOG)"))
		return NULL;

	if (starts_with(owner, "device "))
		owner += strlen("device ");
	return strsep(&owner, " ");
}

static char *function_of(const char *chip, unsigned int line)
{
	glob_t folders;

	find_paths(&folders, "/sys/kernel/debug/pinctrl", "*");
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		int pin = find_pin(folders.gl_pathv[i], chip, line);
		char *rest = pin < 0 ? NULL : read_rows(folders.gl_pathv[i], "pinmux-pins");

		for (char *row; (row = strsep(&rest, "\n"));) {
			if (!fnmatch(xasprintf("pin %d (*): *", pin), row, 0))
				return owner_in(row);
		}
	}

	return NULL;
}

static struct pin_use ask_kernel(const struct wire *wire)
{
	struct gpio_v2_line_info line = { .offset = wire->line };
	struct pin_use use = { .consumer = "", .function = "" };
	int fd = open_controller(wire->controller);
	struct gpiochip_info chip;

	if (fd < 0)
		return use;

	if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) &&
	    !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line)) {
		use.requested = line.flags & GPIO_V2_LINE_FLAG_USED;
		use.consumer = printable(line.consumer);
		use.function = function_of(chip.label, wire->line) ?: "";
	}
	close(fd);

	return use;
}

/* A display that the driver has. The kernel knows its pins only as "cs", "wr" and so on. */
struct bound_display {
	const char *name;
	const char *device;
	struct wires wires;
};

/* Up to one without a name. */
static const struct bound_display *bound_displays(void)
{
	static struct bound_display *displays;
	size_t count = 0;
	glob_t found;

	if (displays)
		return displays;

	find_paths(&found, "/sys/class/misc", "ht1621-*-ram/device");
	displays = xcalloc(found.gl_pathc + 1, sizeof(*displays));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *device = realpath(found.gl_pathv[i], NULL);
		const char *node = realpath(xasprintf("%s/of_node", found.gl_pathv[i]), NULL);

		if (device && node)
			displays[count++] = (struct bound_display) {
				node_name(node), path_basename(device), wires_read_live(node)
			};
	}

	return displays;
}

/* The overlay switches a BeagleBone's helpers off. They are named after their pins. */
static bool is_beaglebone_helper(const char *name)
{
	return !fnmatch("P[89]_[0-9][0-9]", name, 0) || !fnmatch("*P[89]_??_pinmux", name, 0);
}

static bool is_spi0(const char *name)
{
	return starts_with(name, "spi0 CS") ||
	       is_node_of(live_tree_follow("aliases", "spi0"),
			  xasprintf("/sys/bus/platform/devices/%s", name));
}

/* The kernel cuts a consumer's name short. */
static bool is_backlight_of(const char *consumer, const char *display)
{
	return !strncmp(consumer, xasprintf("%s::backlight", display), GPIO_MAX_NAME_SIZE - 1);
}

/* Whether a consumer or a device of that name keeps the pin from the display. */
static bool is_in_the_way(const char *name, const struct bound_display *own, bool spi)
{
	if (!*name || is_beaglebone_helper(name) || (own && !strcmp(name, own->device)))
		return false;

	return !((spi || (own && own->wires.spi)) && is_spi0(name));
}

const char *pin_holder(const struct wire *wire, const char *display, bool spi)
{
	const struct pin_use use = ask_kernel(wire);
	const struct bound_display *own = NULL;

	for (const struct bound_display *bound = bound_displays(); bound->name; bound++) {
		if (!strcmp(bound->name, display))
			own = bound;
		else if (wires_on_pin(&bound->wires, wire))
			return xasprintf("the display %s", bound->name);
	}
	if (is_backlight_of(use.consumer, display))
		return NULL;

	if (use.requested && !(own && wires_on_pin(&own->wires, wire))) {
		if (is_in_the_way(use.consumer, own, spi))
			return xasprintf("\"%s\"", use.consumer);
		if (!*use.consumer && !*use.function)
			return "the kernel";
	}

	return is_in_the_way(use.function, own, spi) ? xasprintf("\"%s\"", use.function) : NULL;
}
