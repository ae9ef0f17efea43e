// SPDX-License-Identifier: GPL-2.0
/*
 * Parameters as a Raspberry Pi's firmware reads them, which is stricter than people type and
 * has spellings of its own. The rules are those of dtmerge, and of the overlay's template.
 */

#include <stdlib.h>
#include <string.h>

#include "parameters.h"
#include "util/util.h"

/* A leading 0 means octal, and a few words stand for numbers. Returns false for anything else. */
static bool read_number(const char *value, unsigned long *number)
{
	static const struct {
		const char *word;
		unsigned int number;
	} words[] = {
		{ "n", 0 }, { "no", 0 }, { "off", 0 }, { "false", 0 },
		{ "y", 1 }, { "yes", 1 }, { "on", 1 }, { "true", 1 }, { "down", 1 }, { "up", 2 },
	};
	char *end;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		*number = words[i].number;
		if (!strcmp(value, words[i].word))
			return true;
	}

	*number = strtoul(value, &end, 0);
	return !*end;
}

/* Returns the value as a person would type it, or NULL if the firmware skips it. */
static const char *translate(enum parameter which, const char *value)
{
	static const char * const spi_on[] = { "on", "true", "yes", "y", "1" };
	unsigned long number;

	switch (which) {
	case PARAMETER_NAME:
	case PARAMETER_TEXT:
		return value;
	case PARAMETER_CLOCK:
		return strpbrk(value, CAPITALS) ? NULL : value;
	case PARAMETER_CHIP:
		return NULL;
	case PARAMETER_SPI:
		for (size_t i = 0; i < ARRAY_SIZE(spi_on); i++) {
			if (!strcmp(value, spi_on[i]))
				return value;
		}
		return NULL;
	case PARAMETER_BUZZER:
	case PARAMETER_KEEP:
		return read_number(value, &number) ? xasprintf("%d", !!number) : NULL;
	default:
		if (which == PARAMETER_BIAS && (!strcmp(value, "1/2") || !strcmp(value, "1/3")))
			return value;
		return read_number(value, &number) ? xasprintf("%lu", number) : NULL;
	}
}

static void take_word(struct parameters *parameters, const char *word)
{
	enum parameter which = parameter_find(word);
	const char *equals = strchr(word, '='), *value;

	if (which == NR_PARAMETERS || !starts_with(word, parameter_name(which)))
		return;

	value = translate(which, equals ? equals + 1 : "true");
	if (!value)
		return;

	parameter_take(parameters, xasprintf("%s=%s", parameter_name(which), value),
		       BOARD_RASPBERRYPI);

	/* The firmware also takes a name that a person could not give. */
	if (which == PARAMETER_NAME)
		parameters->name = value;
}

void firmware_read(struct parameters *parameters, const char *list)
{
	for (char *rest = xstrdup(list), *word; (word = strsep(&rest, ","));)
		take_word(parameters, trim(word));
}

bool firmware_agrees(const char *word)
{
	enum parameter which = parameter_find(word);
	struct parameters typed = { 0 }, read = { 0 };

	parameter_take(&typed, word, BOARD_UNKNOWN);
	take_word(&read, word);

	return read.words[which] &&
	       !strcmp(parameter_spell(&typed, which) ?: "", parameter_spell(&read, which));
}
