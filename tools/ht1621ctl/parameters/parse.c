// SPDX-License-Identifier: GPL-2.0
/* Reads an overlay's parameters, in the spellings that people type. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "chip/config.h"
#include "description/private.h"
#include "util/util.h"

#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define MAX_NUMBER	999999999
#define MAX_NODE_NAME	31

#define AT_WORD		"#line %u \"" SOURCE_PARAMETER "\"\n"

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

struct word {
	const char *typed;
	const char *value;	/* NULL without an = */
	unsigned int index;
	const struct parameter *parameter;
};

struct reader {
	struct parameters *parameters;
	FILE *board;
	FILE *properties;
};

struct parameter {
	const char *name;
	void (*take)(struct reader *reader, const struct word *word);
	const char *property;
};

static __noreturn void refuse(const struct word *word, const char *allowed)
{
	errx(EXIT_USAGE, "'%s': %s= takes %s", word->typed, word->parameter->name, allowed);
}

static void set(FILE *out, const struct word *word, const char *property, char *value)
{
	fprintf(out, AT_WORD "&ht1621 { %s = %s; };\n", word->index + 1, property, value);
	free(value);
}

static void take_chip(struct reader *reader, const struct word *word)
{
	char *compatible = chip_compatible(word->value ?: "");

	if (!compatible)
		refuse(word, chip_names("|"));

	set(reader->properties, word, word->parameter->property, compatible);
}

/* A glass's data sheet gives its bias and its duty as 1/3 and 1/4. */
static void take_fraction(struct reader *reader, const struct word *word)
{
	const char *text = word->value ?: "";
	int number = parse_number(text + (starts_with(text, "1/") ? 2 : 0), MAX_NUMBER);

	if (number < 0)
		refuse(word, "a number, such as 3, or a fraction, such as 1/3");

	set(reader->properties, word, word->parameter->property, xasprintf("<%u>", number));
}

static void take_speed(struct reader *reader, const struct word *word)
{
	const char *unit = word->value ?: "";
	int hz = take_number(&unit, MAX_NUMBER);

	if (tolower((unsigned char)*unit) == 'k' && hz < 1000000) {
		hz *= 1000;
		unit++;
	}
	if (hz < 0 || (*unit && strcasecmp(unit, "hz")))
		refuse(word, "a frequency, such as 100000 or 100kHz");

	set(reader->properties, word, speed_property(reader->parameters->spi),
	    xasprintf("<%u>", hz));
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

static void take_clock(struct reader *reader, const struct word *word)
{
	const char *name = word->value ?: "";

	for (int i = 0; i < HT1621_NR_CLOCKS; i++) {
		if (!strcasecmp(name, ht1621_clock_names[i]))
			name = ht1621_clock_names[i];
	}

	set(reader->properties, word, word->parameter->property, quote(name));
}

/* As the Raspberry Pi's firmware reads a switch. */
static bool is_on(const struct word *word)
{
	static const char * const answers[] = {
		"off", "on", "no", "yes", "n", "y", "false", "true", "0", "1",
	};

	if (!word->value)
		return true;

	for (size_t i = 0; i < ARRAY_SIZE(answers); i++) {
		if (!strcasecmp(word->value, answers[i]))
			return i % 2;
	}

	refuse(word, "on or off");
}

static void take_switch(struct reader *reader, const struct word *word)
{
	fprintf(reader->properties, AT_WORD "&ht1621 { %s%s; };\n", word->index + 1,
		is_on(word) ? "" : "/delete-property/ ", word->parameter->property);
}

static void take_text(struct reader *reader, const struct word *word)
{
	if (!word->value)
		refuse(word, "what to show at boot");

	reader->parameters->text = word->value;
	reader->parameters->text_word = word->index;
}

static void take_name(struct reader *reader, const struct word *word)
{
	const char *name = word->value ?: "";

	if (!isalpha((unsigned char)*name) || name[strspn(name, LETTERS NUMERALS "-_")] ||
	    strlen(name) > MAX_NODE_NAME)
		refuse(word, "a letter and then up to 30 letters, numerals, - and _");
}

static void take_pin(struct reader *reader, const struct word *word)
{
	const char *typed = word->value ?: "";
	const struct header_pin *pin = header_pin_find(typed);
	int number = parse_number(typed + (strncasecmp(typed, "gpio", 4) ? 0 : 4), MAX_NUMBER);

	if (!pin && number < 0)
		refuse(word, "a Raspberry Pi's GPIO number, or a BeagleBone's pin such as P8_13");

	set(reader->board, word, word->parameter->property,
	    xasprintf("<&%s %u 1>", pin ? pin->bank : "gpio", pin ? (int)pin->line : number));
}

static void take_bus(struct reader *reader, const struct word *word)
{
	reader->parameters->spi = is_on(word);
}

static const struct parameter known[] = {
	{ "chip", take_chip, "compatible" },
	{ "bias", take_fraction, "holtek,bias" },
	{ "commons", take_fraction, "holtek,commons" },
	{ "clock", take_clock, "holtek,clock-source" },
	{ "speed", take_speed, NULL },
	{ "buzzer", take_switch, "holtek,buzzer" },
	{ "keep", take_switch, "holtek,keep-display" },
	{ "text", take_text, NULL },
	{ "name", take_name, NULL },
	{ "spi", take_bus, NULL },
	{ "cs", take_pin, "cs-gpios" },
	{ "wr", take_pin, "wr-gpios" },
	{ "data", take_pin, "data-gpios" },
	{ "rd", take_pin, "rd-gpios" },
	{ "irq", take_pin, "interrupts-extended" },
	{ "backlight", take_pin, BACKLIGHT_PROPERTY },
};

const char *parameter_name(const char *text)
{
	size_t length = strcspn(text, "=,");

	for (size_t i = 0; i < ARRAY_SIZE(known); i++) {
		if (!strncasecmp(text, known[i].name, length) && !known[i].name[length])
			return known[i].name;
	}

	return NULL;
}

static struct word split(char **words, unsigned int index)
{
	const char *typed = words[index], *end = strchrnul(typed, '=');
	char *name = xstrndup(typed, end - typed);
	struct suggestion suggestion = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(known); i++) {
		if (!strcasecmp(name, known[i].name)) {
			free(name);
			return (struct word) { typed, *end ? end + 1 : NULL, index, &known[i] };
		}
		suggestion_offer(&suggestion, known[i].name);
	}

	if (suggestion.best)
		errx(EXIT_USAGE, "there is no parameter '%s': did you mean %s?", name,
		     suggestion.best);
	errx(EXIT_USAGE, "there is no parameter '%s'; ht1621ctl --help lists them", name);
}

void parameters_read(struct parameters *parameters, char **words)
{
	struct reader reader = { .parameters = parameters };
	size_t sizes[2];

	/* The bus comes first, as it decides what the others mean. */
	*parameters = (struct parameters) { .words = words };
	for (unsigned int i = 0; words[i]; i++) {
		struct word word = split(words, i);

		if (word.parameter->take == take_bus)
			take_bus(&reader, &word);
	}

	reader.board = xopen_memstream(&parameters->board, &sizes[0]);
	reader.properties = xopen_memstream(&parameters->properties, &sizes[1]);
	fprintf(reader.board, "/dts-v1/;\n/plugin/;\n%s", parameters->spi ? spi_board : gpio_board);

	for (unsigned int i = 0; words[i]; i++) {
		struct word word = split(words, i);

		if (word.parameter->take != take_bus)
			word.parameter->take(&reader, &word);
	}

	xclose_memstream(reader.board);
	xclose_memstream(reader.properties);
}

const char *parameter_word(const struct parameters *parameters, const char *name)
{
	const char *last = NULL;

	for (char **word = parameters->words; *word; word++) {
		if (!strcmp(parameter_name(*word), name))
			last = *word;
	}

	return last;
}

const char *parameter_value(const struct parameters *parameters, const char *name)
{
	const char *word = parameter_word(parameters, name);

	return word ? word + strlen(name) + (word[strlen(name)] == '=') : NULL;
}

/* To the firmware, a leading 0 means octal. */
static bool is_plain_number(const char *text)
{
	return !text[strspn(text, NUMERALS)] && strtoul(text, NULL, 0) == strtoul(text, NULL, 10);
}

bool parameter_suits_firmware(const struct parameters *parameters, unsigned int index)
{
	struct word word = split(parameters->words, index);
	const struct parameter *parameter = word.parameter;

	if (!starts_with(word.typed, parameter->name) || parameter->take == take_chip)
		return false;
	if (parameter->take == take_bus)
		return is_on(&word);
	if (parameter->take == take_clock)
		return !word.value || !strpbrk(word.value, CAPITALS);
	if (parameter->take == take_pin || parameter->take == take_speed ||
	    !strcmp(parameter->name, "commons"))
		return is_plain_number(word.value);

	return true;
}

void parameters_place_text(struct parameters *parameters, const char *lines, const char *line)
{
	char *before = parameters->properties, *text = quote(parameters->text);

	parameters->properties =
		xasprintf("%s" AT_WORD "&ht1621 { %s { %s { holtek,boot-text = %s; }; }; };\n",
			  before,
			  parameters->text_word + 1, lines, line, text);
	free(before);
	free(text);
}

void parameters_write(const struct parameters *parameters, FILE *out)
{
	if (parameters->spi)
		fputs("#define HT1621_SPI\n", out);

	for (const char *line = parameters->properties; *line; line = strchr(line, '\n') + 1) {
		if (*line != '#')
			fprintf(out, "%.*s\n", (int)strcspn(line, "\n"), line);
	}
}

void parameters_free(struct parameters *parameters)
{
	free(parameters->board);
	free(parameters->properties);
}

void parameters_help(FILE *out)
{
	char *chips = chip_names("\n    or a copy: ");

	fprintf(out, "Parameters, as for ht1621-overlay. check says what a given chip allows.\n"
		"  chip=%s\n"
		"  bias=N  commons=N  clock=SOURCE  speed=HZ  buzzer  keep  text=TEXT  name=NAME\n"
		"  cs=PIN  wr=PIN  data=PIN  rd=PIN, or spi in place of those four\n"
		"  irq=PIN  backlight=PIN\n"
		"PIN is a Raspberry Pi's GPIO number, or a BeagleBone's pin such as P8_13.\n",
		chips);
	free(chips);
}
