/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a board loads at boot: its boot file, its overlays, and the displays' lines. Only
 * commands that do one job and exit use this, so it does not free what it allocates.
 */
#ifndef BOOT_H
#define BOOT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include "board/board.h"
#include "boot/boot-file.h"
#include "parameters/parameters.h"
#include "util/util.h"

/* find.c */

/* Debian writes config.txt anew for each kernel and firmware, and appends this file to it. */
#define DEBIAN_CUSTOM_FILE	"/etc/default/raspi-firmware-custom"

struct boot {
	enum board board;
	bool named;		/* by --board */
	bool installing;	/* false with --output */
	const char *root;	/* DESTDIR, or empty */
	struct boot_config config;
	bool generated;		/* by Debian, so an edit of config.txt alone would not last */
	/* What stands before an overlay's name in its path. Each gets every overlay. */
	char **prefixes;
	size_t nr_prefixes;
};

/* Fills in what follows @root. Returns false if @board is unknown and /boot does not tell. */
bool boot_find(struct boot *boot);
/*
 * If config.txt is generated, this is the same for DEBIAN_CUSTOM_FILE. Returns false if not,
 * and for an image of which only the boot partition is there.
 */
bool boot_find_custom(const struct boot *boot, struct boot *custom);

/* A prefix is a folder and a slash, and perhaps the start of a file's name. */
char *prefix_folder(const char *prefix);
char *overlay_path(const char *prefix, const char *name);

/* entries.c */

/* A property of an overlay's root node, which is not copied into the board's tree. */
#define CATALOGUE_MARK	"ht1621-catalogue"

/* The glass that advice assumes, as it is the one that most people have. */
#define COMMON_GLASS	"pdc-6x1"

/* What follows ht1621-overlay --at-boot. */
struct setup {
	const char *glass;	/* a name in the catalogue, or an absolute path */
	struct parameters parameters;
};

/* A display's line in config.txt or uEnv.txt. */
struct entry {
	struct boot_line *line;
	const char *text;	/* printable, with each dtparam line that changes the display */
	struct boot_line *end;	/* the empty dtoverlay line below it, or NULL */
	const char *overlay;	/* its name */
	const void *fdt;	/* NULL if it is missing */
	const char *display;
	struct parameters on_line;	/* with those of its dtparam lines */
	struct wires wires;
	bool is_undone;		/* by a later line for the same slot of uEnv.txt */
	bool leaves_spi;	/* as its new end keeps a dtparam=spi from reaching it */
	bool noted;		/* the comment above it has its command, and that still holds */
	struct setup setup;	/* it has no glass if some parameters may be missing */
	struct entry *next;
};

/* The name of the display in a compiled overlay, or NULL if it has none. */
char *overlay_display(const void *fdt);

struct entry *entries_read(const struct boot *boot);
/* Those of this system, or of the image in DESTDIR. Other boards have none. */
const struct entry *entries_of_system(void);
/* The first for the display of that name, or NULL. */
const struct entry *entry_find(const struct entry *entries, const char *display);
/* As entries_read(), once each line has been ended with an empty dtoverlay line. */
struct entry *entries_read_to_edit(struct boot *boot);
void entry_remove(const struct boot *boot, const struct entry *entry);
/* The line that loads @overlay, or NULL if a BeagleBone has no slot left for it. */
char *entry_text(const struct boot *boot, const char *overlay);
/* Puts @text where it holds for every model, in place of @old if that is such a place. */
void entry_add(struct boot *boot, const char *note, const char *text, const struct entry *old);
/* Takes out the lines that were added only for the sake of entries other than @kept. */
void entries_tidy(struct boot *boot, const struct entry *kept);

/* setup.c */

/* Prints the command on a line, for a person to paste. */
void setup_print(FILE *out, const char *indent, const struct setup *setup);
/* Prints the command that set it up or, if that is not known, its lines in the boot file. */
void entry_print(FILE *out, const char *indent, const struct entry *entry);
/* For entry_add(). @own_overlay is NULL for one of the catalogue. */
char *setup_note(const struct setup *setup, const char *line, const void *own_overlay);

/* taken-pins.c */

/* The pins that a display wants. */
struct pin_request {
	enum board board;		/* on any other, no pin is known to be safe to offer */
	const char *display;
	struct wires wires;
	bool is_fixed[NR_SIGNALS];	/* by its description, so that no parameter moves it */
	struct setup setup;		/* that gives these wires */
	const struct entry *entries;	/* of all displays */
};

/* Returns whether something else has one of them. */
bool warn_of_taken_pins(const struct pin_request *request);

/* uenv-txt.c */

/* Why a BeagleBone may not load the overlays that uEnv.txt names, or NULL. */
const char *uenv_txt_doubt(const struct boot_config *config);

#endif
