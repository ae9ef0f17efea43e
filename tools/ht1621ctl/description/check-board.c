// SPDX-License-Identifier: GPL-2.0
/* Checks a display against the boards: node names, paths and its speed. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "private.h"
#include "util/util.h"

#define MAX_HZ_AT_3V	150000

/* Below this, an idle Raspberry Pi up to the 4 pauses after each byte for over 125 us. */
#define MIN_PI_SPI_HZ	32000

/*
 * The root nodes, without their addresses, in the trees of Raspberry Pi, BeagleBoard and
 * mainline Linux for these boards. The firmware adds hat and system, and backlight= the last.
 */
static const char * const root_nodes[] = {
	"aliases", "arm-pmu", "axi", "cam0_clk", "cam0_reg", "cam0_regulator", "cam1_clk",
	"cam1_reg", "cam1_regulator", "cam_dummy_reg", "chosen", "clk-108M", "clk-27M",
	"clk_mcasp0", "clk_mcasp0_fixed", "clocks", "cooling_fan", "cpus", "dmtimer-pwm7", "dummy",
	"emmc2bus", "firmwarekms", "fixed-regulator", "fixedregulator", "fixedregulator0",
	"fixedregulator_3v3", "fixedregulator_5v0", "gpio-poweroff", "gpu", "hvs", "i2c-mux0",
	"i2c0if", "i2c0mux", "leds", "memory", "motor_pwms", "not_available", "ocp", "opp-table",
	"phy", "pmu", "pru-swuart0", "pru-swuart1", "psci", "pwr_button", "regulator-cam1",
	"regulator-sd-io-1v8", "regulator-sd-vcc", "reserved-memory", "rp1_firmware", "rp1_vdd_3v3",
	"scb", "sd-io-1v8-reg", "sd-vcc-reg", "sd_io_1v8_reg", "sd_vcc_reg", "soc", "sound",
	"target-module", "thermal-zones", "timer", "v3dbus", "wifi-pwrseq", "wl-on-reg",
	"wl_on_reg", "zone_dma", "hat", "system", "ht1621-backlight",
};

/* An overlay's node without an address also merges with one that has an address. */
static bool is_in_running_tree(const char *name, int (*compare)(const char *, const char *))
{
	bool taken = false;
	glob_t nodes;

	find_paths(&nodes, destdir(), "proc/device-tree/*");
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		char *path = nodes.gl_pathv[i], *node = basename(path);
		bool foreign = exists(path, ".") && !is_display_node(path);

		taken |= foreign && !compare(name, strsep(&node, "@"));
	}
	globfree(&nodes);

	return taken;
}

/*
 * Returns whose root node has this name, or NULL. The kernel ignores case when it merges
 * an overlay's nodes, but not when it follows a path.
 */
static const char *find_owner(const char *name, int (*compare)(const char *, const char *))
{
	if (is_in_running_tree(name, compare))
		return "this board's devicetree";

	for (size_t i = 0; i < ARRAY_SIZE(root_nodes); i++) {
		if (!compare(name, root_nodes[i]))
			return "a Raspberry Pi's or a BeagleBone's devicetree";
	}

	return NULL;
}

void check_board_name(struct report *report, const struct parameters *parameters)
{
	const char *word = parameter_word(parameters, "name");
	const char *name = parameter_value(parameters, "name");
	const char *owner = word && !parameters->spi ? find_owner(name, strcasecmp) : NULL;

	if (owner)
		report_on_word(report, REPORT_ERROR, word,
			       "%s already has a /%s: choose another name=", owner, name);
	if (word && parameters->spi && !strcasecmp(name, "spidev"))
		report_on_word(report, REPORT_ERROR, word,
			       "a Raspberry Pi's SPI0 already has a spidev: choose another name=");
}

/* dtc makes /fragment@N/__overlay__/NAME of a node in &{/} { ... }. */
static bool is_added_to_root(const struct fwnode_handle *node)
{
	int fragment = fdt_parent_offset(node->fdt, fdt_parent_offset(node->fdt, node->offset));

	return !strcmp(fdt_stringlist_get(node->fdt, fragment, "target-path", 0, NULL) ?: "", "/");
}

/* Only the first step of a path is judged, as the boards differ too much below that. */
void check_board_paths(struct report *report, const struct fwnode_handle *display)
{
	const void *fdt = display->fdt;
	int fragment;

	fdt_for_each_subnode(fragment, fdt, 0) {
		const char *path = fdt_stringlist_get(fdt, fragment, "target-path", 0, NULL);
		char *name;

		if (!path || *path != '/')
			continue;

		name = xstrndup(path + 1, strcspn(path + 1, "/@"));
		if (*name && !find_owner(name, strcmp))
			report_on(report, REPORT_WARNING, display, NULL,
				  "no known board has &{%s}: without that node, the overlay does not load",
				  path);
		free(name);
	}
}

void check_board(struct report *report, const struct parsed_display *parsed)
{
	const char *speed = speed_property(parsed->spi);
	const struct ht1621_config *config = &parsed->config;
	struct fwnode_handle *node = parsed->node;
	const char *owner = is_added_to_root(node) ? find_owner(node->name, strcasecmp) : NULL;

	if (owner)
		report_on(report, REPORT_ERROR, node, NULL,
			  "%s already has this node: choose another name", owner);

	if (config->variant == &ht1621_variants[HT1621_PART_HT1620] &&
	    config->bus_hz > MAX_HZ_AT_3V)
		report_on(report, REPORT_WARNING, node, speed,
			  "over %u Hz a chip needs 5 V, which destroys an HT1620: lower the speed",
			  MAX_HZ_AT_3V);
	if (config->variant && parsed->spi && config->bus_hz < MIN_PI_SPI_HZ)
		report_on(report, REPORT_WARNING, node, speed,
			  "under %u Hz, the SPI of a Raspberry Pi up to the 4 pauses longer than the chip allows",
			  MIN_PI_SPI_HZ);
}
