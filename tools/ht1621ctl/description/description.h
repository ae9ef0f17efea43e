/* SPDX-License-Identifier: GPL-2.0 */
/* From a description's file and parameters to a verdict. */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include <linux/types.h>

#include "parameters/parameters.h"
#include "parsed/parsed.h"

/* catalogue.c */

/* The glasses, up to a NULL. "ram", which has no description, is not among them. */
const char * const *catalogue_names(void);
/* What a glass's overlay is called, allocated. */
char *overlay_name(const char *glass);
/* The glass or "ram" that @typed means, in any case and also as its overlay's name; or NULL. */
const char *catalogue_find(const char *typed);
/* These return an allocated path, or NULL for "ram". The second exits if there is no such glass. */
char *catalogue_path(const char *name);
char *glass_path(const char *glass);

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
	const struct parameters *parameters;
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
	char **words;		/* as typed: the glass, and then each parameter; or NULL */
	struct parameters parameters;
	char *first_line;	/* the source that opens its node, once text= has a place */
	struct source source;
	struct parsed_display parsed;
	struct report report;
};

/* Prints errors and warnings, and returns whether probe would accept it. */
bool description_check(struct description *description, const char *glass,
		       const struct parameters *parameters);
/* The same for words as they were typed, which may be a line of config.txt. */
bool description_check_words(struct description *description, char **typed);
void description_free(struct description *description);

/* The same for one node of a compiled tree. Free @parsed afterwards. */
bool check_display(struct report *report, struct parsed_display *parsed, const void *fdt, int node,
		   bool spi);

/* parameter-source.c */

/* The property that a parameter sets, or NULL for name= and spi. */
const char *parameter_property(enum parameter which, bool spi);
/* Whether the description itself names the pin, which then no parameter can move. */
bool description_sets_pin(const struct description *description, enum signal signal);
/* All but the name and the pins, for an overlay to include. On SPI it defines HT1621_SPI. */
void description_write_settings(const struct description *description, FILE *out);

#endif
