// SPDX-License-Identifier: GPL-2.0
/* Reads an overlay's parameters in the spellings that people type, and writes them plainly. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "chip/config.h"
#include "parameters.h"
#include "util/util.h"

#define MAX_NUMBER	999999999
#define MAX_NODE_NAME	31

const char *parameter_name(enum parameter which)
{
	static const char * const names[NR_PARAMETERS] = {
		[PARAMETER_NAME] = "name",
		[PARAMETER_SPI] = "spi",
		[PARAMETER_CHIP] = "chip",
		[PARAMETER_BIAS] = "bias",
		[PARAMETER_COMMONS] = "commons",
		[PARAMETER_SPEED] = "speed",
		[PARAMETER_CLOCK] = "clock",
		[PARAMETER_BUZZER] = "buzzer",
		[PARAMETER_KEEP] = "keep",
		[PARAMETER_TEXT] = "text",
	};

	return which < PARAMETER_NAME ? signal_names[which].parameter : names[which];
}

enum parameter parameter_find(const char *text)
{
	size_t length = strcspn(text, "=,");
	enum parameter which = 0;

	while (which < NR_PARAMETERS && (strlen(parameter_name(which)) != length ||
					 strncasecmp(text, parameter_name(which), length)))
		which++;

	return which;
}

/* Each of the following returns NULL, or else what the parameter takes. */

static const char *parse_pin(struct wire *wire, const char *value, enum board board)
{
	const struct header_pin *pin = header_pin_find(value);
	int number = parse_number(value + (strncasecmp(value, "gpio", 4) ? 0 : 4), MAX_NUMBER);
	const char *choices = "one of";

	if (pin && board != BOARD_RASPBERRYPI) {
		wire->controller = pin->bank;
		wire->line = pin->line;
		return NULL;
	}
	if (number >= 0 && board != BOARD_BEAGLEBONE) {
		wire->controller = PI_CONTROLLER;
		wire->line = number;
		return NULL;
	}

	if (board == BOARD_RASPBERRYPI)
		return "a GPIO's number on a Raspberry Pi";
	if (board == BOARD_UNKNOWN)
		return "a Raspberry Pi's GPIO number, or a BeagleBone's pin such as P8_13";

	for (pin = header_pins; pin->name; pin++)
		choices = xasprintf("%s %s", choices, pin->name);
	return choices;
}

static const char *parse_name(const char **name, const char *value)
{
	*name = value;
	if (!isalpha((unsigned char)*value) || value[strspn(value, LETTERS NUMERALS "-_")] ||
	    strlen(value) > MAX_NODE_NAME)
		return "a letter and then up to 30 letters, numerals, - and _";

	return NULL;
}

static const char *parse_switch(bool *on, const char *value)
{
	static const char * const answers[] = {
		"off", "on", "no", "yes", "n", "y", "false", "true", "0", "1",
	};

	for (size_t i = 0; i < ARRAY_SIZE(answers); i++) {
		*on = i % 2;
		if (!strcasecmp(value, answers[i]))
			return NULL;
	}

	return "on or off";
}

/* A glass's data sheet gives its bias and its duty as 1/3 and 1/4. */
static const char *parse_fraction(unsigned int *denominator, const char *value)
{
	int number = parse_number(value + (starts_with(value, "1/") ? 2 : 0), MAX_NUMBER);

	*denominator = number;
	return number < 0 ? "a number, such as 3, or a fraction, such as 1/3" : NULL;
}

static const char *parse_speed(unsigned int *speed, const char *value)
{
	int hz = take_number(&value, MAX_NUMBER);

	if (tolower((unsigned char)*value) == 'k' && hz <= MAX_NUMBER / 1000) {
		hz *= 1000;
		value++;
	}
	if (hz < 0 || (*value && strcasecmp(value, "hz")))
		return "a frequency, such as 100000 or 100kHz";

	*speed = hz;
	return NULL;
}

/* The driver refuses any other name, and says which clocks this chip has. */
static const char *parse_clock(const char **clock, const char *value)
{
	*clock = value;
	for (int i = 0; i < HT1621_NR_CLOCKS; i++) {
		if (!strcasecmp(value, ht1621_clock_names[i]))
			*clock = ht1621_clock_names[i];
	}

	return NULL;
}

/* @value is NULL if the word has no =. */
static const char *parse_value(struct parameters *parameters, enum parameter which,
			       const char *value, enum board board)
{
	switch (which) {
	case PARAMETER_NAME:
		return parse_name(&parameters->name, value ?: "");
	case PARAMETER_SPI:
		return parse_switch(&parameters->spi, value ?: "on");
	case PARAMETER_CHIP:
		parameters->chip = chip_find(value ?: "");
		return parameters->chip ? NULL : chip_names("|");
	case PARAMETER_BIAS:
		return parse_fraction(&parameters->bias, value ?: "");
	case PARAMETER_COMMONS:
		return parse_fraction(&parameters->commons, value ?: "");
	case PARAMETER_SPEED:
		return parse_speed(&parameters->speed, value ?: "");
	case PARAMETER_CLOCK:
		return parse_clock(&parameters->clock, value ?: "");
	case PARAMETER_BUZZER:
		return parse_switch(&parameters->buzzer, value ?: "on");
	case PARAMETER_KEEP:
		return parse_switch(&parameters->keep, value ?: "on");
	case PARAMETER_TEXT:
		parameters->text = value;
		return value ? NULL : "what to show at boot";
	default:
		parameters->pins[which].signal = (enum signal)which;
		return parse_pin(&parameters->pins[which], value ?: "", board);
	}
}

static char *explain_unknown(const char *word)
{
	char *name = xstrndup(word, strcspn(word, "="));
	struct suggestion suggestion = { .typed = name };

	for (enum parameter which = 0; which < NR_PARAMETERS; which++)
		suggestion_offer(&suggestion, parameter_name(which));

	if (suggestion.best)
		return xasprintf("there is no parameter '%s': did you mean %s?", name,
				 suggestion.best);
	return xasprintf("there is no parameter '%s'; ht1621ctl check --help lists them", name);
}

char *parameter_take(struct parameters *parameters, const char *word, enum board board)
{
	enum parameter which = parameter_find(word);
	const char *equals = strchr(word, '='), *allowed;
	struct parameters changed = *parameters;

	if (which == NR_PARAMETERS)
		return explain_unknown(word);

	allowed = parse_value(&changed, which, equals ? equals + 1 : NULL, board);
	if (allowed)
		return xasprintf("'%s': %s= takes %s", word, parameter_name(which), allowed);

	changed.words[which] = word;
	*parameters = changed;
	return NULL;
}

struct parameters parameters_read(char **words, enum board board)
{
	struct parameters parameters = { 0 };

	for (; *words; words++) {
		const char *mistake = parameter_take(&parameters, *words, board);

		if (mistake)
			errx(EXIT_USAGE, "%s", mistake);
	}

	return parameters;
}

char *parameter_spell(const struct parameters *parameters, enum parameter which)
{
	const char *name = parameter_name(which);

	if (!parameters->words[which])
		return NULL;

	switch (which) {
	case PARAMETER_NAME:
		return xasprintf("%s=%s", name, parameters->name);
	case PARAMETER_SPI:
		return parameters->spi ? xstrdup(name) : NULL;
	case PARAMETER_CHIP:
		return xasprintf("%s=%s", name, parameters->chip);
	case PARAMETER_BIAS:
		return xasprintf("%s=%u", name, parameters->bias);
	case PARAMETER_COMMONS:
		return xasprintf("%s=%u", name, parameters->commons);
	case PARAMETER_SPEED:
		return xasprintf("%s=%u", name, parameters->speed);
	case PARAMETER_CLOCK:
		return xasprintf("%s=%s", name, parameters->clock);
	case PARAMETER_BUZZER:
		return xasprintf("%s%s", name, parameters->buzzer ? "" : "=off");
	case PARAMETER_KEEP:
		return xasprintf("%s%s", name, parameters->keep ? "" : "=off");
	case PARAMETER_TEXT:
		return xasprintf("%s=%s", name, parameters->text);
	default:
		return xasprintf("%s=%s", name, wire_parameter_value(&parameters->pins[which]));
	}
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
