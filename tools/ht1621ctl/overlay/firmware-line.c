// SPDX-License-Identifier: GPL-2.0
/* A request as a dtoverlay line, in the spellings that a Raspberry Pi's firmware takes. */

#include <err.h>
#include <string.h>

#include "overlay/overlay.h"

/* Each value comes from the tree that was checked, so "100kHz" is 100000 by now. */
static void write_number(FILE *out, const struct request *request, const char *name,
			 const char *property)
{
	u32 value;

	if (request_value(request, name) &&
	    !fwnode_property_read_u32(request->checked.parsed.node, property, &value))
		fprintf(out, ",%s=%u", name, value);
}

static void write_switch(FILE *out, const struct request *request, const char *name,
			 const char *property)
{
	bool on = fwnode_property_present(request->checked.parsed.node, property);

	if (request_value(request, name))
		fprintf(out, ",%s%s", name, on ? "" : "=off");
}

static char *spell_settings(const struct request *request)
{
	const struct parameters *parameters = &request->checked.parameters;
	char *words;
	size_t size;
	FILE *out = xopen_memstream(&words, &size);

	if (request_value(request, "name"))
		fprintf(out, ",name=%s", request->display);
	if (parameters->spi)
		fputs(",spi", out);
	write_number(out, request, "bias", "holtek,bias");
	write_number(out, request, "commons", "holtek,commons");
	write_number(out, request, "speed", speed_property(parameters->spi));
	if (request_value(request, "clock"))
		fprintf(out, ",clock=%s",
			ht1621_clock_names[request->checked.parsed.config.clock]);
	write_switch(out, request, "buzzer", "holtek,buzzer");
	write_switch(out, request, "keep", "holtek,keep-display");
	if (parameters->text)
		fprintf(out, ",text=%s", parameters->text);
	xclose_memstream(out);

	return words;
}

/* Those up to @last that were checked: the description's own pins win over the parameters. */
static char *spell_pins(const struct request *request, enum signal last)
{
	const struct wires checked = wires_read(request->checked.source.fdt);
	char *words = "";

	for (enum signal signal = 0; signal <= last; signal++) {
		const struct wire *pin = &request->pins[signal];

		if (!pin->controller || (request->checked.parameters.spi && signal <= SIGNAL_RD))
			continue;
		if (signal == SIGNAL_BACKLIGHT || wires_have(&checked, pin))
			words = xasprintf("%s,%s=%u", words, signal_names[signal].parameter,
					  pin->line);
	}

	return words;
}

static bool needs_building_in(const struct request *request)
{
	const char *text = request->checked.parameters.text;

	/* How the firmware treats blanks, quotes and the like is not documented. */
	if (text && (!*text || text[strspn(text, NAME_CHARACTERS ".")]))
		return true;

	/*
	 * The firmware cannot put the name into the LED's label. And a user's description gets
	 * an overlay for each display, as a later request may build something into one.
	 */
	if (strcmp(request->display, DEFAULT_DISPLAY) &&
	    (request->pins[SIGNAL_BACKLIGHT].controller || request->own_file))
		return true;

	return request_value(request, "chip");
}

char *firmware_line(const struct board *board, const struct request *request,
		    struct overlay *overlay)
{
	const struct request plain = request_plain(board, request->typed);
	char *line = NULL, *rest, *word;

	if (!needs_building_in(request)) {
		*overlay = overlay_build(board, &plain);
		line = xasprintf("%s%s%s", entry_text(board, overlay->name),
				 spell_pins(request, SIGNAL_BACKLIGHT), spell_settings(request));
	}
	if (!line || strlen(line) > MAX_CONFIG_LINE) {
		*overlay = overlay_build(board, request);
		line = xasprintf("%s%s", entry_text(board, overlay->name),
				 spell_pins(request, SIGNAL_IRQ));
	}
	if (strlen(line) > MAX_CONFIG_LINE)
		errx(EXIT_FAILED,
		     "the firmware reads only %u characters of %s: shorten the file's name, or name=",
		     MAX_CONFIG_LINE, line);

	for (rest = xstrdup(line); (word = strsep(&rest, ","));)
		wires_apply(&overlay->wires, word);

	return line;
}
