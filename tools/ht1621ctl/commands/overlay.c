// SPDX-License-Identifier: GPL-2.0
/* ht1621-overlay */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "command.h"
#include "overlay/overlay.h"

#define HELP_WIDTH	78
#define WHAT_ELSE	"If it is one, run sudo ht1621-overlay --board BOARD --all; if not, " \
			SEE_OTHER_BOARDS

static const char help_head[] =
	"Usage: ht1621-overlay [OPTION...] [--at-boot] GLASS [NAME=VALUE...]\n"
	"       ht1621-overlay [OPTION...] --not-at-boot [name=NAME]\n"
	"       ht1621-overlay [OPTION...] --list | --all | --remove-all\n"
	"Check a glass, build and install its overlay, and print the line that loads it.\n"
	"\n"
	"GLASS is a description (FILE.dtsi), \"ram\" for none, or one of:";

static const char help_tail[] =
	"\n\n"
	"  --at-boot       also put that line in config.txt or uEnv.txt\n"
	"  --not-at-boot   take it out\n"
	"  --list          print the --at-boot command of each display that loads at boot\n"
	"  --board BOARD   raspberrypi or beaglebone, rather than the one found in /boot\n"
	"  --output DIR    write there, and install nothing\n"
	"  --all           install the overlays of the whole catalogue\n"
	"  --remove-all    remove them, and every line that --at-boot added\n"
	"  --version       print the version\n"
	"\n"
	"  name=NAME       the display's own name, as in /dev/ht1621/NAME\n"
	"  cs= wr= data= rd= irq=\n"
	"                  on a BeagleBone, a header pin such as P8_13;\n"
	"                  on a Raspberry Pi, with --at-boot, a GPIO's number\n"
	"  backlight=      such a pin, for a transistor that switches the backlight\n"
	"  chip= bias= commons= clock= speed= buzzer text= keep spi\n"
	"                  see ht1621ctl check --help\n";

enum { ONE, AT_BOOT, NOT_AT_BOOT, LIST, ALL, REMOVE_ALL, NR_ACTIONS };

static const char *board_name = "", *output;
static bool asked[NR_ACTIONS];

static void print_help(FILE *out)
{
	size_t column = HELP_WIDTH;

	fputs(help_head, out);
	for (const char * const *glass = catalogue_names(); *glass; glass++) {
		if (column + strlen(*glass) >= HELP_WIDTH)
			column = fprintf(out, "\n ") - 1;
		column += fprintf(out, " %s", *glass);
	}
	fputs(help_tail, out);
}

static bool find_board(struct boot *boot)
{
	bool found = boot_find(boot);

	if (output) {
		boot->prefixes[0] = xasprintf("%s/", output);
		boot->nr_prefixes = 1;
	}

	return found;
}

static void need_board(struct boot *boot)
{
	if (!find_board(boot))
		errx(EXIT_FAILED, "found no Raspberry Pi or BeagleBone in /boot: use --board");
}

static void run_one(struct boot *boot, char **operands)
{
	struct request request;
	struct overlay overlay;
	struct setup setup;

	need_board(boot);
	request_read(&request, boot, operands, false);
	overlay = overlay_build(boot, &request);
	overlay_check_fit(boot, &request, &overlay);
	overlay_install(boot, &overlay);
	setup = request_setup(&request);
	if (boot->installing)
		advise(boot, &setup, overlay.name, false);
}

static void run_at_boot(struct boot *boot, char **operands)
{
	struct request request;

	need_board(boot);
	request_read(&request, boot, operands, true);
	at_boot(boot, &request);
}

static void run_not_at_boot(struct boot *boot, char **word)
{
	if (*word && (word[1] || strncasecmp(*word, "name=", strlen("name="))))
		usage_error("--not-at-boot takes only name=NAME");

	need_board(boot);
	not_at_boot(boot, *word ? *word + strlen("name=") : DEFAULT_DISPLAY);
}

static void run_list(struct boot *boot, char **operands)
{
	need_board(boot);
	list_at_boot(boot);
}

static void run_all(struct boot *boot, char **operands)
{
	const struct setup common = { .glass = COMMON_GLASS };

	if (!find_board(boot)) {
		puts("Found no Raspberry Pi or BeagleBone: no overlay is installed. " WHAT_ELSE);
	} else if (catalogue_install(boot) && boot->installing) {
		advise(boot, &common, overlay_name(common.glass), true);
		warn_of_lines_that_will_go(boot);
	}
}

/* Both boards are cleared, as --board may have overruled what /boot suggests. */
static void run_remove_all(struct boot *found, char **operands)
{
	/* Ubuntu moves the last kernel's folder to one that config.txt does not name. */
	static const char * const others[] = {
		"boot/overlays", "boot/firmware/overlays", "boot/firmware/*/overlays",
	};
	glob_t folders;

	if (output) {
		catalogue_remove(xasprintf("%s/", output));
		return;
	}

	for (enum board board = BOARD_RASPBERRYPI; board <= BOARD_BEAGLEBONE; board++) {
		struct boot boot = { .board = board, .root = found->root };

		boot_find(&boot);
		none_at_boot(&boot);
		for (size_t i = 0; i < boot.nr_prefixes; i++)
			catalogue_remove(boot.prefixes[i]);
	}

	for (size_t n = 0; n < ARRAY_SIZE(others); n++) {
		find_paths(&folders, found->root, others[n]);
		for (size_t i = 0; i < folders.gl_pathc; i++)
			catalogue_remove(xasprintf("%s/", folders.gl_pathv[i]));
	}
}

static const struct action {
	const char *option;
	void (*run)(struct boot *boot, char **operands);
	bool needs_glass;
	bool takes_words;
	bool takes_output;
} actions[NR_ACTIONS] = {
	[ONE] = { "", run_one, .needs_glass = true, .takes_words = true, .takes_output = true },
	[AT_BOOT] = { "--at-boot", run_at_boot, .needs_glass = true, .takes_words = true },
	[NOT_AT_BOOT] = { "--not-at-boot", run_not_at_boot, .takes_words = true },
	[LIST] = { "--list", .run = run_list },
	[ALL] = { "--all", run_all, .takes_output = true },
	[REMOVE_ALL] = { "--remove-all", run_remove_all, .takes_output = true },
};

static enum board board_named(const char *name)
{
	for (enum board board = BOARD_RASPBERRYPI; board <= BOARD_BEAGLEBONE; board++) {
		if (!strcmp(name, board_names[board]))
			return board;
	}
	if (*name)
		usage_error("the board is raspberrypi or beaglebone, not '%s'", name);

	return BOARD_UNKNOWN;
}

static const struct action *choose_action(char **operands)
{
	const struct action *action = &actions[ONE];

	for (size_t i = 0; i < NR_ACTIONS; i++) {
		if (asked[i] && action != &actions[ONE])
			usage_error("%s does not go with %s", actions[i].option, action->option);
		if (asked[i])
			action = &actions[i];
	}

	if (output && !*output)
		usage_error("--output needs a folder");
	if (output && !action->takes_output)
		usage_error("%s does not go with --output", action->option);
	if (action->needs_glass && !*operands)
		usage_error("name a glass");
	if (!action->takes_words && *operands)
		usage_error("%s takes no glass", action->option);

	return action;
}

/* Two runs at once would each write a boot file without the other's line. */
static void wait_for_turn(const char *root)
{
	int boot = open(xasprintf("%s/boot", root), O_RDONLY | O_CLOEXEC);

	if (boot >= 0)
		flock(boot, LOCK_EX);
}

static enum exit_code run_overlay(const struct arguments *arguments)
{
	const struct action *action = choose_action(arguments->operands);
	struct boot boot = {
		.board = board_named(board_name),
		.named = *board_name,
		.installing = !output,
		.root = destdir(),
	};

	/* An error then follows what was printed before it, also in a log. */
	setlinebuf(stdout);

	if (!output)
		wait_for_turn(boot.root);
	action->run(&boot, arguments->operands);

	return EXIT_OK;
}

static const struct command_option options[] = {
	{ "at-boot", .flag = &asked[AT_BOOT] },
	{ "not-at-boot", .flag = &asked[NOT_AT_BOOT] },
	{ "list", .flag = &asked[LIST] },
	{ "all", .flag = &asked[ALL] },
	{ "remove-all", .flag = &asked[REMOVE_ALL] },
	{ "board", .text = &board_name },
	{ "output", .text = &output },
	{ 0 }
};

const struct command overlay_command = {
	.name = "ht1621-overlay",
	.more_help = print_help,
	.options = options,
	.run = run_overlay,
};
