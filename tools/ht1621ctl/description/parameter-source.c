// SPDX-License-Identifier: GPL-2.0
/* The devicetree source that an overlay's parameters stand for. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "private.h"
#include "util/util.h"

/*
 * The board is unknown, so pins that nobody names are on a controller of their own.
 * The other two nodes only hand each board's default pins to check-pins.c.
 */
static const char gpio_board[] =
	"/ { ht1621: ht1621 {\n"
	"	compatible = \"holtek,ht1621\";\n"
	"	cs-gpios = <&the_board 0 1>;\n"
	"	wr-gpios = <&the_board 1 1>;\n"
	"	data-gpios = <&the_board 2 0>;\n"
	"}; raspberrypi {\n"
	"	cs-gpios = <HT1621_PI_CS>;\n"
	"	wr-gpios = <HT1621_PI_WR>;\n"
	"	data-gpios = <HT1621_PI_DATA>;\n"
	"}; beaglebone {\n"
	"	cs-gpios = \"" BEAGLEBONE_CS "\";\n"
	"	wr-gpios = \"" BEAGLEBONE_WR "\";\n"
	"	data-gpios = \"" BEAGLEBONE_DATA "\";\n"
	"}; };\n";

static const char spi_board[] =
	"/ { spi { ht1621: ht1621@0 {\n"
	"	compatible = \"holtek,ht1621\";\n"
	"	reg = <0>;\n"
	"	spi-max-frequency = <150000>;\n"
	"}; }; };\n";

const char *parameter_property(enum parameter which, bool spi)
{
	static const char * const properties[NR_PARAMETERS] = {
		[SIGNAL_CS] = "cs-gpios",
		[SIGNAL_WR] = "wr-gpios",
		[SIGNAL_DATA] = "data-gpios",
		[SIGNAL_RD] = "rd-gpios",
		[SIGNAL_IRQ] = "interrupts-extended",
		[SIGNAL_BACKLIGHT] = BACKLIGHT_PROPERTY,
		[PARAMETER_CHIP] = "compatible",
		[PARAMETER_BIAS] = "holtek,bias",
		[PARAMETER_COMMONS] = "holtek,commons",
		[PARAMETER_CLOCK] = "holtek,clock-source",
		[PARAMETER_BUZZER] = "holtek,buzzer",
		[PARAMETER_KEEP] = "holtek,keep-display",
		[PARAMETER_TEXT] = "holtek,boot-text",
	};

	return which == PARAMETER_SPEED ? speed_property(spi) : properties[which];
}

static char *quote(const char *text)
{
	char *quoted;
	size_t size;
	FILE *out = xopen_memstream(&quoted, &size);

	fputc('"', out);
	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		fprintf(out, isprint(*c) && !strchr("\"\\?", *c) ? "%c" : "\\%03o", *c);
	fputc('"', out);
	xclose_memstream(out);

	return quoted;
}

/* Frees @value. */
static char *assign(const char *property, char *value)
{
	char *statement = xasprintf("%s = %s;", property, value);

	free(value);
	return statement;
}

static char *set_switch(const char *property, bool on)
{
	return xasprintf("%s%s;", on ? "" : "/delete-property/ ", property);
}

static char *set_text(const struct description *description, const char *property)
{
	char *inner = assign(property, quote(description->parameters.text));
	char *statement = xasprintf("%s { %s }; };", description->first_line, inner);

	free(inner);
	return statement;
}

/* Returns what the parameter adds to the display's node, allocated. */
static char *statement_of(const struct description *description, enum parameter which)
{
	const struct parameters *parameters = &description->parameters;
	const char *property = parameter_property(which, parameters->spi);

	switch (which) {
	case PARAMETER_CHIP:
		return assign(property, chip_compatible(parameters->chip));
	case PARAMETER_BIAS:
		return assign(property, xasprintf("<%u>", parameters->bias));
	case PARAMETER_COMMONS:
		return assign(property, xasprintf("<%u>", parameters->commons));
	case PARAMETER_SPEED:
		return assign(property, xasprintf("<%u>", parameters->speed));
	case PARAMETER_CLOCK:
		return assign(property, quote(parameters->clock));
	case PARAMETER_BUZZER:
		return set_switch(property, parameters->buzzer);
	case PARAMETER_KEEP:
		return set_switch(property, parameters->keep);
	case PARAMETER_TEXT:
		return set_text(description, property);
	default:
		return assign(property, xasprintf("<&%s %u 1>", parameters->pins[which].controller,
						  parameters->pins[which].line));
	}
}

/* With @marked, an error in that source is on line @which + 1 of SOURCE_PARAMETER. */
static void write_parameter(FILE *out, const struct description *description, enum parameter which,
			    bool marked)
{
	char *statement;

	if (!description->parameters.words[which])
		return;

	if (marked)
		fprintf(out, "#line %u \"" SOURCE_PARAMETER "\"\n", which + 1);
	statement = statement_of(description, which);
	fprintf(out, "&ht1621 { %s };\n", statement);
	free(statement);
}

static void write_settings(FILE *out, const struct description *description, bool marked)
{
	for (enum parameter which = PARAMETER_CHIP; which < PARAMETER_TEXT; which++)
		write_parameter(out, description, which, marked);
	if (description->first_line)
		write_parameter(out, description, PARAMETER_TEXT, marked);
}

char *source_before(const struct description *description)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	fprintf(out, "/dts-v1/;\n/plugin/;\n%s",
		description->parameters.spi ? spi_board : gpio_board);
	for (enum parameter pin = 0; pin < PARAMETER_NAME; pin++)
		write_parameter(out, description, pin, true);
	xclose_memstream(out);

	return text;
}

char *source_after(const struct description *description)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	write_settings(out, description, true);
	xclose_memstream(out);

	return text;
}

void description_write_settings(const struct description *description, FILE *out)
{
	if (description->parameters.spi)
		fputs("#define HT1621_SPI\n", out);
	write_settings(out, description, false);
}

bool description_sets_pin(const struct description *description, enum signal signal)
{
	const char *property = parameter_property((enum parameter)signal, false);
	const struct position *position;

	position = source_position(&description->source, description->parsed.node->path, property);
	return position && position->property && strcmp(position->file, SOURCE_PARAMETER);
}
