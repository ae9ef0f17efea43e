// SPDX-License-Identifier: GPL-2.0
/* A request as a dtoverlay line, in the spellings that a Raspberry Pi's firmware takes. */

#include <err.h>
#include <string.h>

#include "overlay/overlay.h"

/* SPI and the description's own pins win over the parameters. */
static bool has_effect(const struct request *request, enum signal signal)
{
	const struct wires checked = wires_read(request->checked.source.fdt);

	if (checked.spi && signal <= SIGNAL_RD)
		return false;

	return signal == SIGNAL_BACKLIGHT || wires_have(&checked, &request->given.pins[signal]);
}

/* Those of the first @count parameters that have an effect. */
static struct parameters for_the_line(const struct request *request, unsigned int count)
{
	struct parameters kept = { 0 };

	for (unsigned int i = 0; i < count; i++) {
		if (request->given.words[i] && (i >= NR_SIGNALS || has_effect(request, i)))
			parameter_take(&kept, request->given.words[i], BOARD_RASPBERRYPI);
	}

	return kept;
}

static char *spell_line(struct overlay *overlay, struct parameters parameters)
{
	char *line = xasprintf(DTOVERLAY "%s", overlay->name);

	for (enum parameter which = 0; which < NR_PARAMETERS; which++) {
		const char *word = parameter_spell(&parameters, which);

		if (word)
			line = xasprintf("%s,%s", line, word);
	}

	overlay->on_line = parameters;
	parameters_move_wires(&parameters, &overlay->wires);
	return line;
}

static bool needs_building_in(const struct request *request)
{
	const struct parameters *given = &request->given;

	/* How the firmware treats blanks, quotes and the like is not documented. */
	if (given->text && (!*given->text || given->text[strspn(given->text, NAME_CHARACTERS ".")]))
		return true;

	/*
	 * The firmware cannot put the name into the LED's label. And a user's description gets
	 * an overlay for each display, as a later request may build something into one.
	 */
	if (strcmp(request->display, DEFAULT_DISPLAY) &&
	    (given->words[SIGNAL_BACKLIGHT] || request->own_file))
		return true;

	return given->chip;
}

char *firmware_line(const struct boot *boot, const struct request *request, struct overlay *overlay)
{
	const struct request plain = request_plain(boot, request->typed);
	char *line = NULL;

	if (!needs_building_in(request)) {
		*overlay = overlay_build(boot, &plain);
		line = spell_line(overlay, for_the_line(request, NR_PARAMETERS));
	}
	if (!line || strlen(line) > MAX_CONFIG_LINE) {
		*overlay = overlay_build(boot, request);
		line = spell_line(overlay, for_the_line(request, SIGNAL_BACKLIGHT));
	}
	if (strlen(line) > MAX_CONFIG_LINE)
		errx(EXIT_FAILED,
		     "the firmware reads only %u characters of %s: shorten the file's name, or name=",
		     MAX_CONFIG_LINE, line);

	return line;
}
