/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What is known of the Raspberry Pi and the BeagleBone, and what the running board tells.
 * Only commands that soon exit ask for wires, so those are never freed.
 */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stddef.h>

/* The name of a display's node, unless name= gives another. */
#define DEFAULT_DISPLAY	"ht1621"

enum board {
	BOARD_UNKNOWN,
	BOARD_RASPBERRYPI,
	BOARD_BEAGLEBONE,
};

enum signal {
	SIGNAL_CS,
	SIGNAL_WR,
	SIGNAL_DATA,
	SIGNAL_RD,
	SIGNAL_IRQ,
	SIGNAL_BACKLIGHT,
	NR_SIGNALS
};

struct wire {
	enum signal signal;
	const char *controller;	/* the board's label for it, or else the path of its node */
	unsigned int line;
};

/* pins.c */

extern const char * const board_names[];

#define PI_VENDOR		"raspberrypi,"	/* begins its devicetree's compatible */
#define PI_CONTROLLER		"gpio"
#define LAST_HEADER_GPIO	27
/* A Compute Module brings out up to this one. The rest serve the SD card, Ethernet and such. */
#define LAST_FREE_PI_GPIO	45
#define LAST_PI_GPIO		57	/* of a Pi 4; the others end at 53 */

/* A Raspberry Pi gives these GPIOs to SPI0: both chip selects, MISO, MOSI and SCLK. */
#define FIRST_SPI0_GPIO		7
#define LAST_SPI0_GPIO		11

/* A Raspberry Pi's defaults are in its template, where its firmware can change them. */
#define BEAGLEBONE_CS	"P8_07"
#define BEAGLEBONE_WR	"P8_08"
#define BEAGLEBONE_DATA	"P8_09"

struct header_pin {
	const char *name;	/* P8_07 */
	unsigned int pad;
	const char *bank;	/* gpio2 */
	unsigned int line;
};

bool is_beaglebone_bank(const char *label);

/* Up to one without a name. */
extern const struct header_pin header_pins[];
/* Takes P8_07, p8.7 and the like. Returns NULL for any other pin. */
const struct header_pin *header_pin_find(const char *typed);
const struct header_pin *wire_header_pin(const struct wire *wire);

/* Moves the wire to a pin of its board that may be free. Count up from 0 until this fails. */
bool spare_pin(struct wire *wire, size_t index);
/* Of such a pin, with its place on the header. */
const char *spare_pin_name(const struct wire *wire);

/* holders.c */

/*
 * Who keeps the pin from the display of that name, in words; or NULL. That display itself does
 * not, if it is running, and nor does SPI0 if the display is to be on @spi.
 */
const char *pin_holder(const struct wire *wire, const char *display, bool spi);

/* root-nodes.c */

/*
 * Returns whose root node has this name, or NULL. The kernel ignores case when it merges
 * an overlay's nodes, but not when it follows a path.
 */
const char *root_node_owner(const char *name, int (*compare)(const char *, const char *));

/* wires.c */

struct signal_names {
	const char *parameter;
	const char *label;
};

extern const struct signal_names signal_names[NR_SIGNALS];

struct wires {
	struct wire *list;
	size_t count;
	bool spi;		/* a Raspberry Pi's SPI0 takes the place of CS, WR, DATA and RD */
};

/* The node that a compiled overlay gives this label, or a negative number. */
int labelled_node(const void *fdt, const char *label);

/* The pins of the display in a compiled overlay, whoever set them. */
struct wires wires_read(const void *fdt);
/* The same for a node's folder in LIVE_TREE, without the backlight. */
struct wires wires_read_live(const char *node);
/* These do what cs= and spi do on a line of config.txt. */
void wires_move(struct wires *wires, struct wire wire);
void wires_move_to_spi(struct wires *wires);
/* The first wire of @wires on the pin of @wire, or NULL. */
const struct wire *wires_on_pin(const struct wires *wires, const struct wire *wire);
bool wires_have(const struct wires *wires, const struct wire *wire);
void wires_print(const struct wires *wires);

/* As a person names it: "GPIO 17", "P8_07" or "&expander 3". */
const char *wire_pin_name(const struct wire *wire);
/* As a parameter names it: "17" or "P8_07"; or NULL. */
const char *wire_parameter_value(const struct wire *wire);

/* live-tree.c */

#define LIVE_TREE	"/sys/firmware/devicetree/base"

/*
 * Flattens the node whose folder in sysfs is @node, with all below it, and the pin
 * controllers. Returns the allocated tree and the node's @offset, or NULL if
 * the node has gone.
 */
void *live_tree_read(const char *node, int *offset);
/* Every node's lists of pins, and the pin controllers, as they were at the first call. */
const void *live_tree_pins(void);

/* Whether this node of the running devicetree is a chip of the HT1621's family. */
bool is_display_node(const char *folder);
/* A node's name without its address, allocated. It takes that name, or the node's folder. */
char *node_name(const char *folder);
/* The first display below @folder that is @wanted, which is passed @name. Allocated, or NULL. */
char *find_display_node(const char *folder, bool (*wanted)(const char *node, const char *name),
			const char *name);
/* The folder of the node that "aliases" or "__symbols__" calls @name. Allocated, or NULL. */
char *live_tree_follow(const char *table, const char *name);
/* Whether the device with that folder in sysfs has that node, which may be NULL. */
bool is_node_of(const char *node, const char *device);

#endif
