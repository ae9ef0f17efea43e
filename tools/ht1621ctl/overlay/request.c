// SPDX-License-Identifier: GPL-2.0
/* From the words on the command line to a glass, a name and pins that check has accepted. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "overlay/overlay.h"

static char * const beaglebone_pins[] = {
	"cs=" BEAGLEBONE_CS, "wr=" BEAGLEBONE_WR, "data=" BEAGLEBONE_DATA,
};

static const char *file_stem(const char *path)
{
	const char *name = basename(path), *suffix = strrchr(name, '.');

	return suffix && !strcasecmp(suffix, ".dtsi") ? xstrndup(name, suffix - name) : name;
}

static struct wire on_header(enum signal signal, const char *typed)
{
	const struct header_pin *pin = header_pin_find(typed);
	const char *names = "";

	if (pin)
		return (struct wire) { signal, pin->bank, pin->line };

	for (pin = header_pins(); *pin->name; pin++)
		names = xasprintf("%s %s", names, pin->name);
	usage_error("%s= takes one of%s", signal_names[signal].parameter, names);
}

/* check judges the rest of the spelling, as in GPIO17. */
static struct wire on_gpio(enum signal signal, const char *typed, bool at_boot)
{
	const char *name = signal_names[signal].parameter;

	if (!at_boot && signal != SIGNAL_BACKLIGHT)
		usage_error("on a Raspberry Pi, %s= goes on the dtoverlay line: use --at-boot",
			    name);
	if (header_pin_find(typed))
		usage_error("on a Raspberry Pi, %s= takes a GPIO's number", name);

	return (struct wire) { signal, PI_CONTROLLER, atoi(typed + strcspn(typed, NUMERALS)) };
}

struct request request_plain(const struct board *board, const char *glass)
{
	static char *no_words[1];
	struct request request = {
		.typed = glass,
		.glass = catalogue_find(glass),
		.given.words = no_words,
		.display = DEFAULT_DISPLAY,
	};

	if (request.glass) {
		request.path = catalogue_path(request.glass);
	} else if (is_plain_file(glass)) {
		request.glass = file_stem(glass);
		request.path = realpath(glass, NULL);
		request.own_file = true;
	} else {
		usage_error("'%s' is neither a file nor in the catalogue", printable(glass));
	}

	for (size_t i = 0; board->kind == BOARD_BEAGLEBONE && i < ARRAY_SIZE(beaglebone_pins); i++)
		request.pins[i] = on_header(i, strchr(beaglebone_pins[i], '=') + 1);

	return request;
}

static char **with_default_pins(char **words)
{
	size_t count = 0;
	char **all;

	while (words[count])
		count++;

	all = xcalloc(ARRAY_SIZE(beaglebone_pins) + count + 1, sizeof(*all));
	memcpy(mempcpy(all, beaglebone_pins, sizeof(beaglebone_pins)), words, count * sizeof(*all));

	return all;
}

void request_read(struct request *request, const struct board *board, char **operands,
		  bool at_boot)
{
	char **words = parameters_split(operands[0], operands + 1);
	bool bone = board->kind == BOARD_BEAGLEBONE;

	*request = request_plain(board, *words++);
	for (char **word = words; *word; word++) {
		char *rest = xstrdup(*word);
		const char *name = strsep(&rest, "="), *value = rest ?: "";

		for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
			if (!strcasecmp(name, signal_names[signal].parameter))
				request->pins[signal] = bone ? on_header(signal, value) :
							       on_gpio(signal, value, at_boot);
		}
	}

	parameters_read(&request->given, words);
	if (bone && request->given.spi)
		usage_error("spi is for a Raspberry Pi: a BeagleBone's SPI would save no CPU time");
	request->display = request_value(request, "name") ?: DEFAULT_DISPLAY;

	if (!description_check(&request->checked, request->path ?: "ram",
			       bone ? with_default_pins(words) : words))
		exit(EXIT_FAILED);
}

const char *request_value(const struct request *request, const char *name)
{
	return parameter_value(&request->given, name);
}
