// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl: the command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ht1621ctl.h"

#define SEE_HELP	"; see ht1621ctl --help"

static const char help[] =
	"Usage: ht1621ctl [-d N] COMMAND\n"
	"Inspect, test and map a segment LCD on the ht1621 driver.\n"
	"\n"
	"  status             list devices, wiring and settings, or say why there are none\n"
	"  view [--live]      draw what the glass shows, once or until interrupted\n"
	"  test [--delay MS]  light all segments, then each for MS (default 250)\n"
	"  map FILE.dtsi      ask which segment is which, and write a description\n"
	"\n"
	"  -d, --device N     use ht1621-N rather than the first\n"
	"  -h, --help         print this\n"
	"\n"
	"Exit status: 0 done, 1 failed, 2 bad usage, 3 no usable device,\n"
	"4 no permission, 5 stopped before the end.\n";

static const struct command {
	const char *name;
	enum exit_code (*run)(const struct options *options);
} commands[] = {
	{ "status", run_status },
	{ "view", run_view },
	{ "test", run_test },
	{ "map", run_map },
};

static unsigned int number_option(const char *name, unsigned int max)
{
	char *end;
	unsigned long number = strtoul(optarg, &end, 10);

	if (!isdigit((unsigned char)*optarg) || *end || number > max)
		errx(EXIT_USAGE, "--%s takes a number from 0 to %u, not '%s'", name, max, optarg);

	return number;
}

static const struct command *find_command(const char *name)
{
	if (!name)
		errx(EXIT_USAGE, "a command is needed" SEE_HELP);

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	}

	errx(EXIT_USAGE, "there is no command '%s'" SEE_HELP, name);
}

int main(int argc, char **argv)
{
	static const struct option long_options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "delay", required_argument, NULL, 'D' },
		{ "live", no_argument, NULL, 'L' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	struct options options = { .device = -1, .delay_ms = 250 };
	const struct command *command;
	enum exit_code result;
	bool delayed = false;
	int option;

	while ((option = getopt_long(argc, argv, "d:h", long_options, NULL)) != -1) {
		switch (option) {
		case 'd':
			options.device = number_option("device", 9999);
			break;
		case 'D':
			options.delay_ms = number_option("delay", 60000);
			delayed = true;
			break;
		case 'L':
			options.live = true;
			break;
		case 'h':
			fputs(help, stdout);
			return EXIT_OK;
		default:
			errx(EXIT_USAGE, "bad option" SEE_HELP);
		}
	}

	command = find_command(argv[optind++]);
	if (command->run == run_map) {
		options.file = argv[optind++];
		if (!options.file)
			errx(EXIT_USAGE, "map needs a file to write, such as my-glass.dtsi");
	}
	if (optind < argc)
		errx(EXIT_USAGE, "%s does not take '%s'" SEE_HELP, command->name, argv[optind]);
	if ((options.live && command->run != run_view) || (delayed && command->run != run_test))
		errx(EXIT_USAGE, "%s does not take that option" SEE_HELP, command->name);

	result = command->run(&options);
	if (fflush(stdout) && !interrupted)
		err(EXIT_FAILED, "cannot write the output");

	return result;
}
