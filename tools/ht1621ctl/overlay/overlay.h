/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The work of ht1621-overlay. That does one job and exits, so it does not free what
 * it allocates.
 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <stdbool.h>
#include <stddef.h>

#include "boot/boot-file.h"
#include "description/description.h"
#include "util/util.h"

#define DEFAULT_DISPLAY		"ht1621"
#define PI_CONTROLLER		"gpio"
#define NAME_CHARACTERS		LETTERS NUMERALS "-_"
#define SEE_OTHER_BOARDS	"follow \"Other boards\" in the manual's install.rst."

/* board.c */

enum board_kind {
	BOARD_UNKNOWN,
	BOARD_RASPBERRYPI,
	BOARD_BEAGLEBONE,
};

struct board {
	enum board_kind kind;
	bool named;		/* by --board */
	bool installing;	/* false with --output */
	const char *root;	/* DESTDIR, or empty */
	struct boot_config config;
	char **folders;		/* each gets every overlay; the board loads from the first */
	size_t nr_folders;
};

extern const char * const board_names[];

/* Fills in what follows @root. Returns false if @kind is unknown and /boot does not tell. */
bool board_find(struct board *board);

/* running.c */

/* The folder of the running devicetree. */
char *board_tree(const struct board *board);
/* Whether dtoverlay is there, and no display is loaded; with @display, none of that name. */
bool can_load_now(const struct board *board, const char *display);

/* wires.c */

enum signal {
	SIGNAL_CS,
	SIGNAL_WR,
	SIGNAL_DATA,
	SIGNAL_RD,
	SIGNAL_IRQ,
	SIGNAL_BACKLIGHT,
	NR_SIGNALS
};

struct signal_names {
	const char *parameter;
	const char *label;
};

extern const struct signal_names signal_names[NR_SIGNALS];

struct wire {
	enum signal signal;
	const char *controller;	/* the board's label for it */
	unsigned int line;
};

struct wires {
	struct wire *list;
	size_t count;
	bool spi;		/* a Raspberry Pi's SPI0 takes the place of CS, WR, DATA and RD */
};

/* The node that a compiled overlay gives this label, or a negative number. */
int labelled_node(const void *fdt, const char *label);

/* The pins of the display in a compiled overlay, whoever set them. */
struct wires wires_read(const void *fdt);
/* Does to the wires what a word such as "cs=5" or "spi" does on a line of config.txt. */
void wires_apply(struct wires *wires, const char *word);
/* The first wire of @wires on the pin of @wire, or NULL. */
const struct wire *wires_on_pin(const struct wires *wires, const struct wire *wire);
bool wires_have(const struct wires *wires, const struct wire *wire);
void wires_print(const struct wires *wires);

const struct header_pin *wire_header_pin(const struct wire *wire);
/* As a person names it: "GPIO 17", "P8_07" or "&expander 3". */
const char *wire_pin_name(const struct wire *wire);

/* request.c */

/* What the user asks for. */
struct request {
	const char *typed;		/* the glass on the command line */
	const char *glass;		/* as in the overlay's name */
	const char *path;		/* of the description; NULL for "ram" */
	bool own_file;			/* it is not from the catalogue */
	struct parameters given;	/* without a BeagleBone's default pins */
	const char *display;
	struct wire pins[NR_SIGNALS];	/* one without a controller is not asked for */
	struct description checked;
};

/* GLASS without parameters, and unchecked. */
struct request request_plain(const struct board *board, const char *glass);
/* Reads GLASS and its parameters. Exits unless ht1621ctl check accepts them. */
void request_read(struct request *request, const struct board *board, char **operands,
		  bool at_boot);
/* As the user typed it, or NULL. */
const char *request_value(const struct request *request, const char *name);

/* build.c */

struct overlay {
	char *name;
	bool own;		/* an upgrade must not replace it */
	void *fdt;
	struct wires wires;
};

/* The catalogue's glasses by number, after "ram"; NULL past the last. */
const char *catalogue_glass(size_t index);
/* All of the request's parameters become part of it, but a Raspberry Pi's bus pins. */
struct overlay overlay_build(const struct board *board, const struct request *request);

/* install.c */

/* Exits if the running board cannot take the overlay, and warns of pins that have no effect. */
void overlay_check_fit(const struct board *board, const struct request *request,
		       const struct overlay *overlay);
/* Prints the file and the wires. A failure leaves an installed overlay as it was. */
void overlay_install(const struct board *board, const struct overlay *overlay);
/* Returns whether the board got the overlays. */
bool catalogue_install(const struct board *board);
void catalogue_remove(const char *folder);

/* entries.c */

/* A display's line in config.txt or uEnv.txt. */
struct entry {
	struct boot_line *line;
	const char *overlay;	/* its name */
	const void *fdt;	/* NULL if it is missing */
	const char *display;
	struct wires wires;
	struct entry *next;
};

/* The name of the display in a compiled overlay, or NULL if it has none. */
char *overlay_display(const void *fdt);

struct entry *entries_read(const struct board *board);
void entry_remove(const struct entry *entry);
/* The line that loads @overlay, or NULL if a BeagleBone has no slot left for it. */
char *entry_text(const struct board *board, const char *overlay);
/* Puts @text where it holds for every model, in place of @old if that is such a place. */
void entry_add(struct board *board, const char *text, const struct entry *old);
/* Takes out the lines that were added only for the sake of entries that are gone. */
void entries_tidy(struct board *board);

/* firmware-line.c */

/*
 * Builds a Raspberry Pi's overlay, and returns its line for config.txt. The parameters go
 * on that line if the firmware can take them all, and else into the overlay.
 */
char *firmware_line(const struct board *board, const struct request *request,
		    struct overlay *overlay);

/* at-boot.c */

void at_boot(struct board *board, const struct request *request);
void not_at_boot(struct board *board, const char *display);
/* Takes out every line that at_boot() put in. */
void none_at_boot(struct board *board);

/* advice.c */

/* Says how to load an overlay that is now installed. @all if it stands for the catalogue. */
void advise(const struct board *board, const char *overlay, bool all);

#endif
