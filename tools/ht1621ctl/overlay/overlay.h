/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The work of ht1621-overlay. That does one job and exits, so it does not free what
 * it allocates.
 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <stdbool.h>
#include <stddef.h>

#include "boot/boot.h"
#include "description/description.h"
#include "util/util.h"

#define NAME_CHARACTERS		LETTERS NUMERALS "-_"
#define SEE_OTHER_BOARDS	"follow the manual's page \"Other boards\"."

/* request.c */

/* What the user asks for. */
struct request {
	const char *typed;		/* the glass on the command line */
	const char *glass;		/* as in the overlay's name */
	const char *path;		/* of the description; NULL for "ram" */
	bool own_file;			/* it is not from the catalogue */
	struct parameters given;
	struct parameters all;		/* with a BeagleBone's default pins */
	const char *display;
	struct description checked;
};

/* GLASS without parameters, and unchecked. */
struct request request_plain(const struct boot *boot, const char *glass);
/* Reads GLASS and its parameters. Exits unless ht1621ctl check accepts them. */
void request_read(struct request *request, const struct boot *boot, char **operands,
		  bool at_boot);
struct setup request_setup(const struct request *request);

/* build.c */

struct overlay {
	char *name;
	bool own;		/* an upgrade must not replace it */
	void *fdt;
	struct parameters on_line;	/* those that its line in config.txt adds */
	struct wires wires;
};

/* The catalogue's glasses by number, after "ram"; NULL past the last. */
const char *catalogue_glass(size_t index);
/* All of the request's parameters become part of it, but a Raspberry Pi's bus pins. */
struct overlay overlay_build(const struct boot *boot, const struct request *request);

/* install.c */

/* Exits if the running board cannot take the overlay, and warns of pins that have no effect. */
void overlay_check_fit(const struct boot *boot, const struct request *request,
		       const struct overlay *overlay);
/* Prints the file and the wires. A failure leaves an installed overlay as it was. */
void overlay_install(const struct boot *boot, const struct overlay *overlay);
/* Returns whether the board got the overlays. */
bool catalogue_install(const struct boot *boot);
void catalogue_remove(const char *prefix);

/* firmware-line.c */

/*
 * Builds a Raspberry Pi's overlay, and returns its line for config.txt. The parameters go
 * on that line if the firmware can take them all, and else into the overlay.
 */
char *firmware_line(const struct boot *boot, const struct request *request,
		    struct overlay *overlay);

/* load-now.c */

/* The folder of the running devicetree. */
char *board_tree(const struct boot *boot);
/* Whether dtoverlay is there, and no display is loaded; with @display, none of that name. */
bool can_load_now(const struct boot *boot, const char *display);
/* Returns whether it did. @line is the overlay's in config.txt. */
bool load_now(const struct boot *boot, const char *display, const struct overlay *overlay,
	      const char *line);

/* dropped.c */

/* @overlay, which was built for @request, takes the place of @old. */
void warn_of_dropped(const struct entry *old, const struct request *request,
		     const struct overlay *overlay);

/* at-boot.c */

void at_boot(struct boot *boot, const struct request *request);
void not_at_boot(struct boot *boot, const char *display);
void list_at_boot(const struct boot *boot);
/* Takes out every line that at_boot() put in. */
void none_at_boot(struct boot *boot);
/* Warns of each display that Debian's next config.txt will lack. */
void warn_of_lines_that_will_go(const struct boot *boot);

/* advice.c */

/* Returns whether there is a reason why the board may not load what its boot file names. */
bool warn_of_boot_file(const struct boot *boot);
/* Says how to load an overlay that is now installed. @all if it stands for the catalogue. */
void advise(const struct boot *boot, const struct setup *setup, const char *overlay, bool all);

#endif
