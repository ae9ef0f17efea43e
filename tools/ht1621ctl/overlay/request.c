// SPDX-License-Identifier: GPL-2.0
/* From the words on the command line to a glass, a name and pins that check has accepted. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "overlay/overlay.h"

static const char *file_stem(const char *path)
{
	const char *name = path_basename(path), *suffix = strrchr(name, '.');

	return suffix && !strcasecmp(suffix, ".dtsi") ? xstrndup(name, suffix - name) : name;
}

static void add_default_pins(struct parameters *parameters, enum board board)
{
	static const char * const words[] = {
		[SIGNAL_CS] = "cs=" BEAGLEBONE_CS,
		[SIGNAL_WR] = "wr=" BEAGLEBONE_WR,
		[SIGNAL_DATA] = "data=" BEAGLEBONE_DATA,
	};

	for (size_t i = 0; i < ARRAY_SIZE(words) && board == BOARD_BEAGLEBONE; i++) {
		if (!parameters->words[i])
			parameter_take(parameters, words[i], board);
	}
}

struct request request_plain(const struct boot *boot, const char *glass)
{
	struct request request = {
		.typed = glass,
		.glass = catalogue_find(glass),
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

	add_default_pins(&request.all, boot->board);
	return request;
}

static void refuse_for_board(const struct parameters *given, enum board board, bool at_boot)
{
	if (board == BOARD_BEAGLEBONE && given->spi)
		usage_error("spi is for a Raspberry Pi: a BeagleBone's SPI would save no CPU time");

	for (enum signal signal = 0; signal <= SIGNAL_IRQ; signal++) {
		if (board == BOARD_RASPBERRYPI && !at_boot && given->words[signal])
			usage_error("on a Raspberry Pi, %s= goes in config.txt: use --at-boot",
				    signal_names[signal].parameter);
	}
}

void request_read(struct request *request, const struct boot *boot, char **operands, bool at_boot)
{
	char **words = parameters_split(operands[0], operands + 1);

	*request = request_plain(boot, words[0]);
	request->given = parameters_read(words + 1, boot->board);
	refuse_for_board(&request->given, boot->board, at_boot);
	request->all = request->given;
	add_default_pins(&request->all, boot->board);
	request->display = request->given.name ?: DEFAULT_DISPLAY;

	if (!description_check(&request->checked, request->path ?: "ram", &request->all))
		exit(EXIT_FAILED);
}

struct setup request_setup(const struct request *request)
{
	const char *glass = request->own_file ? request->path : request->glass;

	return (struct setup) { glass, request->given };
}
