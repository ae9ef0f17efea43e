// SPDX-License-Identifier: GPL-2.0
/* The names that the boards' own devicetrees use for their root nodes. */

#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "util/util.h"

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
		char *path = nodes.gl_pathv[i], *node = node_name(path);
		bool foreign = exists(path, ".") && !is_display_node(path);

		taken |= foreign && !compare(name, node);
		free(node);
	}
	globfree(&nodes);

	return taken;
}

const char *root_node_owner(const char *name, int (*compare)(const char *, const char *))
{
	if (is_in_running_tree(name, compare))
		return "this board's devicetree";

	for (size_t i = 0; i < ARRAY_SIZE(root_nodes); i++) {
		if (!compare(name, root_nodes[i]))
			return "a Raspberry Pi's or a BeagleBone's devicetree";
	}

	return NULL;
}
