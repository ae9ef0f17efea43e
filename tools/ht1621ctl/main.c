// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl and ht1621-overlay: finds the command, reads its options, and runs it. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"
#include "device/device.h"
#include "util/util.h"

#define OWN_OPTION	256	/* from getopt, plus the index among the command's options */
#define HELP_COLUMN	23
#define NR_COMMANDS	((size_t)(__stop_commands - __start_commands))

static const struct command *const *const commands = __start_commands;

static const struct option common_options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ 0 }
};

/* A write that failed before this flush has left no errno, only the stream's flag. */
static void finish_output(void)
{
	if (interrupted)
		return;

	if (fflush(stdout))
		err(EXIT_FAILED, "cannot write the output");
	if (ferror(stdout))
		errx(EXIT_FAILED, "cannot write the output");
}

static size_t count_options(const struct command *command)
{
	size_t count = 0;

	while (command->options && command->options[count].name)
		count++;

	return count;
}

static void list_commands(bool uses_display)
{
	for (size_t n = 0; n < NR_COMMANDS; n++) {
		if (commands[n]->uses_display == uses_display)
			printf("  %-9s %s\n", commands[n]->name, commands[n]->summary);
	}
}

static void print_help(void)
{
	puts("Usage: ht1621ctl [-d DISPLAY] COMMAND [ARGUMENT...]\n"
	     "       ht1621ctl --version\n"
	     "Use, inspect, test and map a segment LCD, and try a description.\n");
	list_commands(true);
	puts("\nThese need no display:");
	list_commands(false);
	puts("\nFor a command's arguments and options, run ht1621ctl COMMAND --help.\n\n"
	     "Exit status: 0 done, 1 failed or refused, 2 bad usage, 3 no usable display,\n"
	     "4 no permission, 5 stopped before the end.");
}

static void print_option(const char *short_form, const struct command_option *option)
{
	int length = printf("  %s--%s %s", short_form, option->name, option->value ?: "");

	printf("%*s%s\n", HELP_COLUMN - length, "", option->help);
}

static void print_command_help(const struct command *command)
{
	static const struct command_option device = {
		"device", .value = "N|NAME", .help = "use ht1621-N, or the display of that name",
	};
	char *forms = xstrdup(command->usage ?: ""), *rest = forms, *form;

	while ((form = strsep(&rest, "\n")))
		printf("%6s ht1621ctl %s%s%s\n", form == forms ? "Usage:" : "", command->name,
		       *form ? " " : "", form);
	free(forms);

	printf("%s.\n", command->summary);
	if (strstr(command->usage ?: "", "GLASS"))
		puts("\nGLASS is a description (FILE.dtsi), \"ram\" for none, or a name in the\n"
		     "catalogue, such as pdc-6x1. ht1621-overlay --help lists those names.");

	if (command->options || command->uses_display)
		putchar('\n');
	for (size_t i = 0; i < count_options(command); i++) {
		if (command->options[i].help)
			print_option("", &command->options[i]);
	}
	if (command->uses_display)
		print_option("-d, ", &device);

	if (command->more_help) {
		putchar('\n');
		command->more_help(stdout);
	}
}

/* Whether the word after this option is its value, for any command. Options may be cut short. */
static bool takes_next_word(const char *word)
{
	bool takes;

	if (!starts_with(word, "--") || !word[2])
		return !strcmp(word, "-d");

	takes = starts_with("device", word + 2);
	for (size_t n = 0; n < NR_COMMANDS; n++) {
		for (size_t i = 0; i < count_options(commands[n]); i++) {
			const struct command_option *option = &commands[n]->options[i];

			if (!starts_with(option->name, word + 2))
				continue;
			if (option->flag)
				return false;
			takes = true;
		}
	}

	return takes;
}

/* Options may stand before the command. Without a known one, only the common options are left. */
static const struct command *find_command(char **words)
{
	static const struct command none = { .name = "ht1621ctl", .uses_display = true };

	while (*words && **words == '-')
		words += 1 + (words[1] && takes_next_word(*words));

	for (size_t n = 0; n < NR_COMMANDS; n++) {
		if (*words && !strcmp(commands[n]->name, *words))
			return commands[n];
	}

	return &none;
}

static struct option *list_options(const struct command *command)
{
	size_t count = count_options(command);
	struct option *list = xcalloc(count + ARRAY_SIZE(common_options), sizeof(*list));

	for (size_t i = 0; i < count; i++) {
		list[i].name = command->options[i].name;
		list[i].has_arg = command->options[i].flag ? no_argument : required_argument;
		list[i].val = OWN_OPTION + i;
	}
	memcpy(list + count, common_options, sizeof(common_options));

	return list;
}

static unsigned int number_option(const char *name, unsigned int max)
{
	int number = parse_number(optarg, max);

	if (number < 0)
		usage_error("--%s takes a number from 0 to %u, not '%s'", name, max, optarg);

	return number;
}

static void set_option(const struct command_option *option)
{
	if (option->flag)
		*option->flag = true;
	else if (option->take)
		option->take(optarg);
	else if (option->text)
		*option->text = optarg;
	else
		*option->number = number_option(option->name, option->max);
}

static void take_option(const struct command *command, struct arguments *arguments, int option,
			const char *word)
{
	bool is_overlay = command == &overlay_command;

	if (option >= OWN_OPTION) {
		set_option(&command->options[option - OWN_OPTION]);
	} else if (option == 'd' && command->uses_display) {
		if (!is_display_choice(optarg))
			usage_error("--device takes a display's number or name, not '%s'", optarg);
		arguments->device = optarg;
	} else if (option == 'h' || option == 'V') {
		if (option == 'V')
			printf("%s " HT1621_VERSION "\n", is_overlay ? command->name : "ht1621ctl");
		else if (is_overlay)
			command->more_help(stdout);
		else if (command->run)
			print_command_help(command);
		else
			print_help();
		finish_output();
		exit(EXIT_OK);
	} else if (option == ':') {
		usage_error("%s needs a value", word);
	} else if (command->run && !is_overlay) {
		usage_error("%s does not take %s", command->name, word);
	} else {
		usage_error("bad option %s", word);
	}
}

/* No option's name has a capital, so --V and --kW are readings with no value. */
static bool is_option(const char *word, bool among_texts)
{
	if (among_texts) {
		char after = word[strspn(word, "-abcdefghijklmnopqrstuvwxyz")];

		return starts_with(word, "--") && islower((unsigned char)word[2]) &&
		       (!after || after == '=');
	}

	return word[0] == '-' && word[1];
}

/* Returns the words that are no options. */
static char **parse(const struct command *command, struct arguments *arguments, int argc,
		    char **argv)
{
	struct option *options = list_options(command);
	char **words = xcalloc(argc + 1, sizeof(*words));
	bool ended = false;
	size_t count = 0;

	while (optind < argc) {
		char *word = argv[optind];

		if (!ended && !strcmp(word, "--")) {
			ended = true;
			optind++;
		} else if (ended || !is_option(word, command->takes_text && count >= 2)) {
			words[count++] = argv[optind++];
		} else {
			take_option(command, arguments,
				    getopt_long(argc, argv, "+:d:h", options, NULL), word);
		}
	}
	free(options);

	return words;
}

static void check_operands(const struct command *command, char **operands)
{
	if (command->needs && !*operands++)
		usage_error("%s needs %s", command->name, command->needs);
	if (*operands && !command->takes_more)
		usage_error("%s does not take '%s'", command->name, *operands);
}

static enum exit_code run_command(int argc, char **argv)
{
	const struct command *command = find_command(argv + 1);
	struct arguments arguments = { 0 };
	enum exit_code result;
	char **words;

	if (command->run)
		usage_set_command(command->name);

	words = parse(command, &arguments, argc, argv);
	if (!*words)
		usage_error("a command is needed");
	if (!command->run || strcmp(*words, command->name))
		usage_error("there is no command '%s'", *words);

	arguments.operands = words + 1;
	check_operands(command, arguments.operands);
	result = command->run(&arguments);

	free(words);
	return result;
}

static enum exit_code run_overlay(int argc, char **argv)
{
	struct arguments arguments = { 0 };

	arguments.operands = parse(&overlay_command, &arguments, argc, argv);
	return overlay_command.run(&arguments);
}

int main(int argc, char **argv)
{
	bool is_overlay = !strcmp(program_invocation_short_name, overlay_command.name);
	enum exit_code result = is_overlay ? run_overlay(argc, argv) : run_command(argc, argv);

	finish_output();
	return result;
}
