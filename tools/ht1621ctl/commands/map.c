// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl map */

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "command.h"
#include "map/map.h"

/* ht1621-overlay names the overlay after the file. Refuse now what it would refuse later. */
static void check_name(const char *path)
{
	const char *name = path_basename(path);
	const char *end = name;

	while (isalnum((unsigned char)*end) || *end == '-' || *end == '_')
		end++;

	if (end == name || *name == '-' || strcmp(end, ".dtsi"))
		errx(EXIT_USAGE, "name the file with letters, numerals and hyphens, and .dtsi");
}

/* The parameter would overrule the description, which has the setting that was in use. */
static void update(struct parameters *parameters, enum parameter which, unsigned int value)
{
	if (parameters->words[which])
		parameter_take(parameters, xasprintf("%s=%u", parameter_name(which), value),
			       BOARD_UNKNOWN);
}

static void advise_install(const struct display *display, const char *path)
{
	struct pin_request wiring = wiring_in_use(display->sysfs);
	struct parameters *parameters = &wiring.setup.parameters;
	bool all_named = display->parsed.spi ? wiring.wires.spi : display->parsed.config.chips == 1;

	wiring.setup.glass = path;
	update(parameters, PARAMETER_BIAS, display->bias);
	update(parameters, PARAMETER_COMMONS, display->commons);
	if (wiring.wires.spi)
		parameter_take(parameters, xasprintf("speed=%u", display->parsed.config.bus_hz),
			       BOARD_UNKNOWN);
	for (size_t i = 0; i < wiring.wires.count; i++)
		all_named &= !!wire_parameter_value(&wiring.wires.list[i]);

	printf("\nWrote %s.\n", path);
	if (!all_named)
		puts("It names no pins, and parameters cannot name yours. Add them to the file.");
	puts("To use it, run this and reboot:");
	setup_print(stdout, "  ", &wiring.setup);
}

static enum exit_code run_map(const struct arguments *arguments)
{
	enum exit_code result = EXIT_FAILED;
	const char *path = *arguments->operands;
	struct saved_display saved;
	struct answers answers;
	struct display display;

	check_name(path);
	display_open(&display, arguments->device);
	answers_init(&answers, display.segs, display.commons, display.bias);
	files_load_answers(&answers, path);

	/* Better to find the folder read-only now than after the first answer. */
	if (files_save_answers(&answers, path)) {
		display_save(&saved, &display);
		result = dialogue_run(&answers, &display, path);
		display_restore(&saved);
	}
	if (result == EXIT_OK && !files_save_description(&answers, &display, path))
		result = EXIT_FAILED;

	if (result == EXIT_OK)
		advise_install(&display, path);
	if (result == EXIT_UNFINISHED)
		printf("\nYour answers are in %s%s. Run the same command to carry on.\n", path,
		       ANSWERS_SUFFIX);

	answers_free(&answers);
	display_free(&display);

	return result;
}

static const struct command command = {
	.name = "map",
	.summary = "Ask which segment is which, and write a description",
	.usage = "FILE.dtsi",
	.needs = "a file to write, such as my-glass.dtsi",
	.uses_display = true,
	.run = run_map,
};

DEFINE_COMMAND(command);
