// SPDX-License-Identifier: GPL-2.0
/* Which icons are units: a proposal from their names, and the user's corrections to it. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

/* The first spelling is the symbol that is printed on a glass. */
static const struct known_unit {
	const char *name;
	const char *spellings;
} known_units[] = {
	{ "ampere", "A" }, { "ampere-hour", "Ah" }, { "celsius", "°C C" }, { "db", "dB" },
	{ "degree", "°" }, { "fahrenheit", "°F F" }, { "gram", "g" }, { "hertz", "Hz" },
	{ "hour", "h" }, { "hpa", "hPa" }, { "humidity", "%RH" }, { "kg", "kg" }, { "khz", "kHz" },
	{ "kilo", "k" }, { "km", "km" }, { "km-h", "km/h" }, { "kw", "kW" }, { "kwh", "kWh" },
	{ "ma", "mA" }, { "mah", "mAh" }, { "mega", "M" }, { "mhz", "MHz" }, { "micro", "µ u" },
	{ "milli", "m" }, { "mph", "mph" }, { "mv", "mV" }, { "ohm", "Ω Ohm" }, { "pascal", "Pa" },
	{ "percent", "%" }, { "ppm", "ppm" }, { "rpm", "rpm" }, { "volt", "V" }, { "watt", "W" },
	{ "watt-hour", "Wh" },
};

static bool has_symbol(const struct known_unit *known, const char *word, size_t length,
		       int (*compare)(const char *, const char *, size_t))
{
	return strcspn(known->spellings, " ") == length && !compare(known->spellings, word, length);
}

const char *unit_name(const char *symbol, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(known_units); i++) {
		if (has_symbol(&known_units[i], symbol, length, strncmp))
			return known_units[i].name;
	}

	return NULL;
}

/* An icon's name has lost its case, so for m, which may have been M, the last is taken. */
static const char *propose(const char *icon)
{
	const char *spellings = "";

	for (size_t i = 0; i < ARRAY_SIZE(known_units); i++) {
		if (!strcmp(known_units[i].name, icon) ||
		    has_symbol(&known_units[i], icon, strlen(icon), strncasecmp))
			spellings = known_units[i].spellings;
	}

	return spellings;
}

void units_free(struct units *units)
{
	for (size_t i = 0; i < units->count; i++)
		free(units->all[i].spellings);
	free(units->all);
	*units = (struct units) { 0 };
}

struct unit *units_find(const struct units *units, const char *icon)
{
	for (size_t i = 0; i < units->count; i++) {
		if (!strcmp(units->all[i].icon, icon))
			return &units->all[i];
	}

	return NULL;
}

void units_set(struct units *units, const char *icon, unsigned int line, const char *spellings)
{
	struct unit *unit = units_find(units, icon);
	char *copy = xstrdup(spellings);

	if (unit) {
		free(unit->spellings);
	} else {
		units->all = xreallocarray(units->all, units->count + 1, sizeof(*unit));
		unit = &units->all[units->count++];
		snprintf(unit->icon, sizeof(unit->icon), "%s", icon);
	}
	unit->line = line;
	unit->spellings = copy;
}

struct units units_propose(const struct units *settled, const struct segments *segments)
{
	struct segments part = { 0 };
	struct units units = { 0 };
	bool has_lines = segments_count_lines(segments);

	while (has_lines && segments_next_part(segments, &part)) {
		const char *icon = part.all->name;
		const struct unit *unit = units_find(settled, icon);

		if (part.all->kind == KIND_ICON)
			units_set(&units, icon, unit ? unit->line : 0,
				  unit ? unit->spellings : propose(icon));
	}

	return units;
}

/* By its name, or by the symbol that it was named after. */
static struct unit *find_icon(const struct units *units, const char *word)
{
	char *name = answer_lower(word);
	struct unit *unit = units_find(units, name);

	free(name);
	return unit ?: units_find(units, unit_name(word, strlen(word)) ?: "");
}

/*
 * @word is ICON or ICON=SPELLINGS, and @line is the last one named, or -1.
 * "N/" before the word overrules @line, and counts from 1.
 */
static const char *correct(struct units *units, int lines, int line, char *word)
{
	const char *icon = word, *spellings = NULL, *error;
	char *equals = strchr(word, '=');
	int prefix = take_number(&icon, INT_MAX);
	bool has_prefix = icon != word && *icon == '/';
	struct unit *unit;

	if (equals) {
		*equals = '\0';
		spellings = equals + 1;
	}
	unit = find_icon(units, has_prefix ? icon + 1 : word);
	if (has_prefix)
		line = prefix - 1;

	if (line >= lines || (has_prefix && line < 0))
		return "the glass has no such line; lines count from 0, as in line 0 volt";
	if (!equals && (line < 0 || !*word))
		return "a correction is one word, as in volt=V,VDC, or moves icons: line 1 volt";
	if (!unit)
		return "an icon of that name is not in the list";
	if (!spellings && !*unit->spellings)
		return "that icon has no unit yet: give one, as in speed=km/h";

	error = check_unit(spellings ?: "");
	if (!error)
		units_set(units, unit->icon, line < 0 ? unit->line : (unsigned int)line,
			  spellings ?: unit->spellings);
	return error;
}

const char *units_correct(struct units *units, unsigned int lines, const char *text)
{
	const char *error = NULL;
	int line = -1;

	while (!error && *(text += strspn(text, SPACE))) {
		int new_line = take_line_number(&text);
		size_t length = strcspn(text, SPACE);
		char *word = xstrndup(text, length - (length && text[length - 1] == ','));

		if (new_line >= 0)
			line = new_line;
		error = correct(units, lines, line, word);
		free(word);
		text += length;
	}

	return error;
}
