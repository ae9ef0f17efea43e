/* SPDX-License-Identifier: GPL-2.0 */
/* From a description's file and parameters to a verdict. */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include <linux/types.h>

#include "parsed/parsed.h"

/* catalogue.c */

/* The path of a file of the installed or checked-out dts folder, allocated. */
char *data_path(const char *name);

/* The glasses, up to a NULL. "ram", which has no description, is not among them. */
const char * const *catalogue_names(void);
/* What a glass's overlay is called, allocated. */
char *overlay_name(const char *glass);
/* The glass or "ram" that @typed means, in any case and also as its overlay's name; or NULL. */
const char *catalogue_find(const char *typed);
/* These return an allocated path, or NULL for "ram". The second exits if there is no such glass. */
char *catalogue_path(const char *name);
char *glass_path(const char *glass);

/* header-pins.c */

/* A Raspberry Pi's defaults are in its template, where its firmware can change them. */
#define BEAGLEBONE_CS	"P8_07"
#define BEAGLEBONE_WR	"P8_08"
#define BEAGLEBONE_DATA	"P8_09"

struct header_pin {
	char name[8];		/* P8_07 */
	unsigned int pad;
	char bank[8];		/* gpio2 */
	unsigned int line;
};

bool is_beaglebone_bank(const char *label);

/* Up to one with an empty name. */
const struct header_pin *header_pins(void);
/* Takes P8_07, p8.7 and the like. Returns NULL for any other pin. */
const struct header_pin *header_pin_find(const char *typed);

/* parameters.c */

/* A line of config.txt that loads an overlay. The firmware ignores the rest of a longer line. */
#define DTOVERLAY	"dtoverlay="
#define MAX_CONFIG_LINE	98

/* Where backlight= leaves its pin in the checked tree. No overlay has this property. */
#define BACKLIGHT_PROPERTY	"backlight-parameter"

/* The NAME=VALUE words of an overlay, as devicetree source. */
struct parameters {
	char **words;		/* as typed, up to a NULL */
	char *board;		/* the display's node with its pins, for a description to extend */
	char *properties;	/* what follows the description */
	const char *text;	/* for the first line, or NULL */
	unsigned int text_word;
	bool spi;
};

/*
 * Only the spelling is judged here, and exits if it is bad: what a chip allows is
 * the driver's to say. The source of word N is line N + 1 of SOURCE_PARAMETER.
 */
void parameters_read(struct parameters *parameters, char **words);
/* The last word that gives this parameter, and its value ("" if it has none); or NULL. */
const char *parameter_word(const struct parameters *parameters, const char *name);
const char *parameter_value(const struct parameters *parameters, const char *name);
/* Whether a Raspberry Pi's firmware takes word @index as it is spelt. */
bool parameter_suits_firmware(const struct parameters *parameters, unsigned int index);
/* Adds the text to the properties, now that the names of its nodes are known. */
void parameters_place_text(struct parameters *parameters, const char *lines, const char *line);
/* The properties alone, for an overlay to include. On SPI they define HT1621_SPI. */
void parameters_write(const struct parameters *parameters, FILE *out);
void parameters_free(struct parameters *parameters);

void parameters_help(FILE *out);

/* config-line.c */

/*
 * Takes apart what is joined by commas, as in "dtoverlay=ht1621-pdc-6x1,irq=24,buzzer".
 * Returns the glass and then each parameter, up to a NULL, for free_words().
 */
char **parameters_split(const char *glass, char **words);
void free_words(char **words);

/* compile.c */

/* The "file" that holds the source which the parameters stand for. */
#define SOURCE_PARAMETER	"<parameter>"

/* Where a node or a property was written. */
struct position {
	char *path;
	char *property;		/* NULL for the node itself */
	char *file;
	unsigned int line;
};

/* A description, compiled as an overlay would be. */
struct source {
	void *fdt;
	struct position *positions;
	size_t nr_positions;
};

/*
 * Compiles the file at @path, if there is one, between two pieces of devicetree
 * source. Exits, with the line and the cause, if it is not a description.
 */
void source_compile(struct source *source, const char *before, const char *path,
		    const char *after);
void source_free(struct source *source);

/* A whole overlay as an allocated tree. @text may include files. Exits, saying why, on an error. */
void *compile_overlay(const char *text);

/* Where the user wrote the property, or else its node; NULL for neither. */
const struct position *source_position(const struct source *source, const char *path,
				       const char *property);

/* report.c */

enum severity {
	REPORT_ERROR,		/* probe would refuse it, or it would harm the board */
	REPORT_WARNING,		/* probe accepts it, but it is probably a slip */
	REPORT_NOTE,		/* more about the last one */
	NR_SEVERITIES
};

struct report {
	FILE *out;
	const struct source *source;
	char **parameters;	/* as typed */
	unsigned int counts[NR_SEVERITIES];
};

bool report_blames_parameter(const struct report *report, const struct fwnode_handle *node,
			     const char *property);
/* "FILE:LINE", or the parameter that set @property. Allocated. */
char *report_place(const struct report *report, const struct fwnode_handle *node,
		   const char *property);

/* Prints "FILE:LINE: error: NODE: cause". The line is that of @property, if the node has it. */
__printf(5, 6) void report_on(struct report *report, enum severity severity,
			      const struct fwnode_handle *node, const char *property,
			      const char *fmt, ...);

/* Prints "WORD: error: cause", for a word of the command line. */
__printf(4, 5) void report_on_word(struct report *report, enum severity severity, const char *word,
				   const char *fmt, ...);

/* check.c */

/* A description and its parameters, compiled and put before the driver. */
struct description {
	char **words;		/* the glass, and then each parameter */
	struct parameters parameters;
	struct source source;
	struct parsed_display parsed;
	struct report report;
};

/* Prints errors and warnings, and returns whether probe would accept it. */
bool description_check(struct description *description, const char *glass, char **parameters);
void description_free(struct description *description);

/* The same for one node of a compiled tree. Free @parsed afterwards. */
bool check_display(struct report *report, struct parsed_display *parsed, const void *fdt, int node,
		   bool spi);

#endif
