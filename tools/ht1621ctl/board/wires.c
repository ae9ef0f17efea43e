// SPDX-License-Identifier: GPL-2.0
/* The pins that a display uses, in an overlay or on the running board. */

#include <libfdt.h>
#include <string.h>

#include "board.h"
#include "kernel-shim/tree.h"
#include "parsed/parsed.h"
#include "util/util.h"

const struct signal_names signal_names[NR_SIGNALS] = {
	[SIGNAL_CS] = { "cs", "CS" },
	[SIGNAL_WR] = { "wr", "WR" },
	[SIGNAL_DATA] = { "data", "DATA" },
	[SIGNAL_RD] = { "rd", "RD" },
	[SIGNAL_IRQ] = { "irq", "IRQ" },
	[SIGNAL_BACKLIGHT] = { "backlight", "BACKLIGHT" },
};

static const struct wire spi0_wires[] = {
	{ SIGNAL_CS, PI_CONTROLLER, 8 },
	{ SIGNAL_WR, PI_CONTROLLER, 11 },
	{ SIGNAL_DATA, PI_CONTROLLER, 10 },
};

int labelled_node(const void *fdt, const char *label)
{
	int symbols = fdt_path_offset(fdt, "/__symbols__");
	const char *path = fdt_stringlist_get(fdt, symbols, label, 0, NULL);

	return path && !strstr(path, "/__dormant__") ? fdt_path_offset(fdt, path) : -1;
}

static void add_wire(struct wires *wires, struct wire wire)
{
	wires->list = xreallocarray(wires->list, wires->count + 1, sizeof(wire));
	wires->list[wires->count++] = wire;
}

/* Only the labels that our overlays use are looked for. Any other controller goes by its path. */
static const char *live_controller(const void *fdt, u32 phandle)
{
	static const char * const labels[] = { PI_CONTROLLER, "gpio0", "gpio1", "gpio2", "gpio3" };
	size_t count = exists(LIVE_TREE, "__symbols__/am33xx_pinmux") ? ARRAY_SIZE(labels) : 1;
	const char *path = tree_open(fdt, fdt_node_offset_by_phandle(fdt, phandle))->path;

	for (size_t i = 0; i < count; i++) {
		const char *node = live_tree_follow("__symbols__", labels[i]);

		if (node && !strcmp(node + strlen(LIVE_TREE), path))
			return labels[i];
	}

	return path;
}

static void read_signal(struct wires *wires, enum signal signal, struct fwnode_handle *node,
			const char *property, bool live)
{
	const char *cells = signal == SIGNAL_IRQ ? "#interrupt-cells" : "#gpio-cells";
	struct gpio gpios[HT1621_MAX_CHIPS];
	int count = gpio_list_read(node, property, cells, gpios, HT1621_MAX_CHIPS);

	for (int i = 0; i < min(count, HT1621_MAX_CHIPS); i++) {
		struct wire wire = { signal, NULL, gpios[i].line };

		/* A controller that an overlay itself brings is none of the board's. */
		if (live)
			wire.controller = live_controller(node->fdt, gpios[i].phandle);
		else if (*gpios[i].controller == '&')
			wire.controller = xstrdup(gpios[i].controller + 1);

		/* Only the boards' own controllers are known to number interrupts as their pins. */
		if (wire.controller && (signal != SIGNAL_IRQ || *wire.controller != '/'))
			add_wire(wires, wire);
	}
}

static struct wires read_display(struct fwnode_handle *display, bool live)
{
	struct wires wires = { 0 };

	for (enum signal signal = SIGNAL_CS; signal <= SIGNAL_RD; signal++)
		read_signal(&wires, signal, display,
			    gpio_property(display, signal_names[signal].parameter), live);
	read_signal(&wires, SIGNAL_IRQ, display, "interrupts-extended", live);

	return wires;
}

void wires_move_to_spi(struct wires *wires)
{
	struct wires moved = { .spi = true };

	for (size_t i = 0; i < ARRAY_SIZE(spi0_wires); i++)
		add_wire(&moved, spi0_wires[i]);
	for (size_t i = 0; i < wires->count; i++) {
		if (wires->list[i].signal > SIGNAL_RD)
			add_wire(&moved, wires->list[i]);
	}

	*wires = moved;
}

struct wires wires_read(const void *fdt)
{
	struct fwnode_handle *display = tree_open(fdt, labelled_node(fdt, "ht1621"));
	int led = labelled_node(fdt, "ht1621_backlight_led");
	struct wires wires = read_display(display, false);

	if (led >= 0)
		read_signal(&wires, SIGNAL_BACKLIGHT, tree_open(fdt, led), "gpios", false);

	if (fwnode_property_present(display, "spi-max-frequency"))
		wires_move_to_spi(&wires);

	return wires;
}

/* Whether it is on a Raspberry Pi's SPI0 with CE0, which is where the parameter spi puts it. */
static bool is_on_pi_spi0(const char *folder, struct fwnode_handle *node)
{
	const char *spi0 = live_tree_follow("aliases", "spi0");
	char compatible[64];
	u32 select;

	read_text(LIVE_TREE, "compatible", compatible, sizeof(compatible));
	return starts_with(compatible, PI_VENDOR) && spi0 &&
	       starts_with(folder, xasprintf("%s/", spi0)) &&
	       !fwnode_property_read_u32(node, "reg", &select) && !select;
}

struct wires wires_read_live(const char *node)
{
	const void *fdt = live_tree_pins();
	int offset = fdt_path_offset(fdt, node + strlen(LIVE_TREE));
	struct fwnode_handle *display;
	struct wires wires = { 0 };

	if (offset < 0)
		return wires;

	display = tree_open(fdt, offset);
	wires = read_display(display, true);
	if (is_on_pi_spi0(node, display))
		wires_move_to_spi(&wires);

	return wires;
}

/* As in the overlay, only a signal's first pin moves. */
void wires_move(struct wires *wires, struct wire wire)
{
	if (wires->spi && wire.signal <= SIGNAL_RD)
		return;

	for (size_t i = 0; i < wires->count; i++) {
		if (wires->list[i].signal == wire.signal) {
			wires->list[i] = wire;
			return;
		}
	}

	add_wire(wires, wire);
}

static bool is_same_pin(const struct wire *a, const struct wire *b)
{
	return a->line == b->line && !strcmp(a->controller, b->controller);
}

const struct wire *wires_on_pin(const struct wires *wires, const struct wire *wire)
{
	for (size_t i = 0; i < wires->count; i++) {
		if (is_same_pin(&wires->list[i], wire))
			return &wires->list[i];
	}

	return NULL;
}

bool wires_have(const struct wires *wires, const struct wire *wire)
{
	for (size_t i = 0; i < wires->count; i++) {
		if (wires->list[i].signal == wire->signal && is_same_pin(&wires->list[i], wire))
			return true;
	}

	return false;
}

const char *wire_pin_name(const struct wire *wire)
{
	if (wire_header_pin(wire))
		return wire_header_pin(wire)->name;
	if (!strcmp(wire->controller, PI_CONTROLLER))
		return xasprintf("GPIO %u", wire->line);

	if (*wire->controller == '/')
		return xasprintf("line %u of %s", wire->line, wire->controller);

	return xasprintf("&%s %u", wire->controller, wire->line);
}

const char *wire_parameter_value(const struct wire *wire)
{
	if (!strcmp(wire->controller, PI_CONTROLLER))
		return xasprintf("%u", wire->line);

	return wire_header_pin(wire) ? wire_header_pin(wire)->name : NULL;
}

void wires_print(const struct wires *wires)
{
	size_t first = wires->spi ? ARRAY_SIZE(spi0_wires) : 0;

	if (wires->spi)
		printf("  CS on %s, WR on %s and DATA on %s, which are SPI0\n",
		       wire_pin_name(&spi0_wires[0]), wire_pin_name(&spi0_wires[1]),
		       wire_pin_name(&spi0_wires[2]));

	for (size_t i = first; i < wires->count; i++)
		printf("%s%s on %s%s", i == first ? "  " : ", ",
		       signal_names[wires->list[i].signal].label, wire_pin_name(&wires->list[i]),
		       i + 1 == wires->count ? "\n" : "");
}
