/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay's parameters, from a command line or from config.txt. */
#ifndef PARAMETERS_H
#define PARAMETERS_H

#include <stdbool.h>
#include <stdio.h>

#include "board/board.h"

/* A line of config.txt that loads an overlay. The firmware ignores the rest of a longer line. */
#define DTOVERLAY	"dtoverlay="
#define MAX_CONFIG_LINE	98

/* The pins come first, with the numbers of their signals. They are written in this order. */
enum parameter {
	PARAMETER_NAME = NR_SIGNALS,
	PARAMETER_SPI,
	PARAMETER_CHIP,
	PARAMETER_BIAS,
	PARAMETER_COMMONS,
	PARAMETER_SPEED,
	PARAMETER_CLOCK,
	PARAMETER_BUZZER,
	PARAMETER_KEEP,
	PARAMETER_TEXT,
	NR_PARAMETERS
};

/* The value of a parameter that was not given is zero. */
struct parameters {
	const char *words[NR_PARAMETERS];	/* the last that gave each, as typed; or NULL */
	struct wire pins[NR_SIGNALS];
	const char *name;
	bool spi;
	const char *chip;
	unsigned int bias;
	unsigned int commons;
	unsigned int speed;
	const char *clock;
	bool buzzer;
	bool keep;
	const char *text;
};

/* parse.c */

const char *parameter_name(enum parameter which);
/* The parameter that @text begins with, before an =, a comma or its end; or NR_PARAMETERS. */
enum parameter parameter_find(const char *text);

/*
 * Takes a word such as "speed=100kHz", which must outlive @parameters. Returns NULL, or what
 * is wrong with its spelling. What a chip allows is the driver's to say.
 */
char *parameter_take(struct parameters *parameters, const char *word, enum board board);
/* Takes the words up to a NULL, and exits if one is wrong. */
struct parameters parameters_read(char **words, enum board board);

/* In its plainest spelling, allocated. NULL if it was not given, and for spi=off. */
char *parameter_spell(const struct parameters *parameters, enum parameter which);
void parameters_help(FILE *out);

/* firmware.c */

/* Takes a list such as "cs=0x5,spi=1" as a Raspberry Pi's firmware does, which skips mistakes. */
void firmware_read(struct parameters *parameters, const char *list);
/* Whether the firmware makes the same of a word as parameter_take() does. */
bool firmware_agrees(const char *word);

/* wiring.c */

/* Does to an overlay's wires what these parameters do on its line. */
void parameters_move_wires(const struct parameters *parameters, struct wires *wires);
/* Sets the parameters that give such wires. It skips a pin that no parameter can name. */
void parameters_take_wires(struct parameters *parameters, const struct wires *wires);

/* split.c */

/*
 * Takes apart what is joined by commas, as in "dtoverlay=ht1621-pdc-6x1,irq=24,buzzer".
 * Returns the glass and then each parameter, up to a NULL, for free_words().
 */
char **parameters_split(const char *glass, char **words);
void free_words(char **words);

/* chip-names.c */

/* The chip that is marked so, as in "ht1621" for HT1621B; or NULL. */
const char *chip_find(const char *typed);
/* Of a chip that was found, as devicetree source. Allocated. */
char *chip_compatible(const char *chip);
/* All that chip= takes, allocated. */
char *chip_names(const char *before_clones);

#endif
