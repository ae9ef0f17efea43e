/* SPDX-License-Identifier: GPL-2.0 */
/* A running display: finding it, using it, and saying why that fails. */
#ifndef TOOL_DEVICE_H
#define TOOL_DEVICE_H

#include <glob.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "boot/boot.h"
#include "parsed/parsed.h"
#include "util/util.h"

/* find.c. A choice is a display's number or name, as -d takes it; or NULL, for the first. */

bool is_display_choice(const char *text);
bool is_display_number(const char *choice);

/* A display is known by its entry in /sys/class/misc. The second allocates, or gives NULL. */
void display_entries(glob_t *found);
char *display_find(const char *choice);
unsigned int display_number(const char *entry);
/* The name of its devicetree node, with any "@" and address. Allocated, or NULL if it has gone. */
char *display_node_name(const char *entry);
void display_say_absent(FILE *out, const char *choice);

/* display.c */

/* A display that the driver has. */
struct display {
	unsigned int number;
	char *sysfs;
	char *ram_path;
	void *fdt;
	struct parsed_display parsed;
	unsigned int segs;	/* of all its chips */
	unsigned int commons;	/* in use now */
	unsigned int bias;	/* 2 or 3, for 1/2 or 1/3; 0 if it is fixed */
	unsigned int addresses;
	int fd;			/* of the RAM, once it is open */
};

/* Returns false, with nothing to free, if the display has gone since it was listed. */
bool display_load(struct display *display, const char *entry);
void display_free(struct display *display);

/* These exit on an error. */
void display_open(struct display *display, const char *choice);
void display_read(const struct display *display, uint8_t *ram);
void display_write(const struct display *display, const uint8_t *ram);
/* Reads without keeping the module in use. False while the driver does not have the display. */
bool display_follow(struct display *display, uint8_t *ram);

/* Allocated. It needs no loaded display. */
char *display_ram_path(const char *entry);
/* Returns an allocated path, or NULL if the glass has no such line. */
char *display_text_path(const struct display *display, unsigned int line);
/* The chip and its settings as devicetree source, allocated. The pins are left out. */
char *display_properties(const struct display *display);
bool display_is_off(const struct display *display);

static inline unsigned int display_bit(const struct display *display, unsigned int seg,
				       unsigned int com)
{
	return seg * display->parsed.pins.coms + com;
}

/* save-restore.c */

/* What a display showed before a command began to light segments on it. */
struct saved_display {
	const struct display *display;
	uint8_t ram[MAX_ADDRESSES];
	bool has_ram;	/* false if a chip could not be read */
	char *text[HT1621_MAX_LINES];
	glob_t leds;
	int *brightness;	/* of each LED */
};

/* Keeps other commands off the display until display_free(). Exits if one of them has it. */
void display_lock(const struct display *display);
/* Locks the display, catches signals and empties its lines. Exits if the display is off. */
void display_save(struct saved_display *saved, const struct display *display);
void display_save_on_or_off(struct saved_display *saved, const struct display *display);
void display_restore(struct saved_display *saved);

/* summary.c. Each prints rows of a title and a value, which begin with @indent. */

#define SUMMARY_ROW	"%s%-16s "

/* Of the tool, the driver and the kernel. */
void summarise_versions(FILE *out, const char *indent);
void summarise_wiring(FILE *out, const char *indent, const struct display *display);
void summarise_settings(FILE *out, const char *indent, const struct display *display);

/* wiring.c. @device is the folder in sysfs of a display, whether or not the driver has it. */

/* Its setup has the display's other parameters too, as far as its line in the boot file tells. */
struct pin_request wiring_in_use(const char *device);
/* Names whatever else has one of its pins, and returns whether there is such a thing. */
bool diagnose_pins(const char *device);

/* diagnose.c */

/* Each says what is wrong and what to do about it. */
enum exit_code diagnose_node(FILE *out, const char *path);
bool diagnose_unbound(FILE *out);
/* For when display_find() has found none. */
void diagnose_choice(const char *choice);

/* Returns false if there is no gpio group. */
bool gpio_group_id(gid_t *gid);

#endif
