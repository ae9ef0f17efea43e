// SPDX-License-Identifier: GPL-2.0
/* ht1621-overlay: the command line. */

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "overlay/overlay.h"

#define HELP_WIDTH	78
#define WHAT_ELSE	"If it is one, run sudo ht1621-overlay --board BOARD --all; if not, " \
			SEE_OTHER_BOARDS

static const char help_head[] =
	"Usage: ht1621-overlay [OPTION...] [--at-boot] GLASS [NAME=VALUE...]\n"
	"       ht1621-overlay [OPTION...] --not-at-boot [name=NAME]\n"
	"       ht1621-overlay [OPTION...] --all | --remove-all\n"
	"Check a glass, build and install its overlay, and print the line that loads it.\n"
	"\n"
	"GLASS is a description (FILE.dtsi), \"ram\" for none, or one of:";

static const char help_tail[] =
	"\n\n"
	"  --at-boot       also put that line in config.txt or uEnv.txt\n"
	"  --not-at-boot   take it out\n"
	"  --board BOARD   raspberrypi or beaglebone, rather than the one found in /boot\n"
	"  --output DIR    write there, and install nothing\n"
	"  --all           install the overlays of the whole catalogue\n"
	"  --remove-all    remove them, and every line that --at-boot added\n"
	"\n"
	"  name=NAME       the display's own name, as in /dev/ht1621/NAME\n"
	"  cs= wr= data= rd= irq=\n"
	"                  on a BeagleBone, a header pin such as P8_13;\n"
	"                  on a Raspberry Pi, with --at-boot, a GPIO's number\n"
	"  backlight=      such a pin, for a transistor that switches the backlight\n"
	"  chip= bias= commons= clock= speed= buzzer text= keep spi\n"
	"                  see ht1621ctl --help\n";

struct command_line {
	const struct action *action;
	const char *output;
	char **operands;
	struct board board;
};

struct action {
	const char *option;
	void (*run)(struct command_line *line);
	bool needs_glass;
	bool edits_boot_file;
};

void misuse(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("ht1621-overlay: ", stderr);
	vfprintf(stderr, fmt, args);
	fputs("; see ht1621-overlay --help\n", stderr);
	va_end(args);

	exit(EXIT_USAGE);
}

static void print_help(void)
{
	size_t column = HELP_WIDTH;

	fputs(help_head, stdout);
	for (const char * const *glass = catalogue_names(); *glass; glass++) {
		if (column + strlen(*glass) >= HELP_WIDTH)
			column = printf("\n ") - 1;
		column += printf(" %s", *glass);
	}
	fputs(help_tail, stdout);
}

static bool find_board(struct command_line *line)
{
	bool found = board_find(&line->board);

	if (line->output) {
		line->board.folders[0] = xstrdup(line->output);
		line->board.nr_folders = 1;
	}

	return found;
}

static struct board *need_board(struct command_line *line)
{
	if (!find_board(line))
		errx(EXIT_FAILED, "found no Raspberry Pi or BeagleBone in /boot: use --board");

	return &line->board;
}

static void run_one(struct command_line *line)
{
	struct board *board = need_board(line);
	struct request request;
	struct overlay overlay;

	request_read(&request, board, line->operands, false);
	overlay = overlay_build(board, &request);
	overlay_check_fit(board, &request, &overlay);
	overlay_install(board, &overlay);
	if (board->installing)
		advise(board, overlay.name, false);
}

static void run_at_boot(struct command_line *line)
{
	struct board *board = need_board(line);
	struct request request;

	request_read(&request, board, line->operands, true);
	at_boot(board, &request);
}

static void run_not_at_boot(struct command_line *line)
{
	char **word = line->operands;

	if (*word && (word[1] || strncasecmp(*word, "name=", strlen("name="))))
		misuse("--not-at-boot takes only name=NAME");

	not_at_boot(need_board(line), *word ? *word + strlen("name=") : DEFAULT_DISPLAY);
}

static void run_all(struct command_line *line)
{
	if (!find_board(line))
		puts("Found no Raspberry Pi or BeagleBone: no overlay is installed. " WHAT_ELSE);
	else if (catalogue_install(&line->board) && line->board.installing)
		advise(&line->board, overlay_name("pdc-6x1"), true);
}

/* Both boards are cleared, as --board may have overruled what /boot suggests. */
static void run_remove_all(struct command_line *line)
{
	const char *root = line->board.root;
	glob_t folders;

	if (line->output) {
		catalogue_remove(line->output);
		return;
	}

	for (enum board_kind kind = BOARD_RASPBERRYPI; kind <= BOARD_BEAGLEBONE; kind++) {
		struct board board = { .kind = kind, .root = root };

		board_find(&board);
		none_at_boot(&board);
		for (size_t i = 0; i < board.nr_folders; i++)
			catalogue_remove(board.folders[i]);
	}

	/* Ubuntu moves the last kernel's folder to one that config.txt does not name. */
	find_paths(&folders, root, "boot/{,firmware/,firmware/*/}overlays");
	for (size_t i = 0; i < folders.gl_pathc; i++)
		catalogue_remove(folders.gl_pathv[i]);
}

static const struct action actions[] = {
	{ "", .run = run_one, .needs_glass = true },
	{ "--at-boot", .run = run_at_boot, .needs_glass = true, .edits_boot_file = true },
	{ "--not-at-boot", .run = run_not_at_boot, .edits_boot_file = true },
	{ "--all", .run = run_all },
	{ "--remove-all", .run = run_remove_all },
};

static enum board_kind board_named(const char *name)
{
	for (enum board_kind kind = BOARD_RASPBERRYPI; kind <= BOARD_BEAGLEBONE; kind++) {
		if (!strcmp(name, board_names[kind]))
			return kind;
	}
	if (*name)
		misuse("the board is raspberrypi or beaglebone, not '%s'", name);

	return BOARD_UNKNOWN;
}

static void take_action(struct command_line *line, const char *option)
{
	const struct action *action = actions, *before = line->action;

	while (strcmp(action->option, option)) {
		if (++action == actions + ARRAY_SIZE(actions))
			misuse("bad option '%s'", option);
	}

	if (before != actions && before != action &&
	    (before->edits_boot_file || action->edits_boot_file))
		misuse("%s does not go with %s", option, before->option);
	line->action = action;
}

/* Returns false if it only asks for help. */
static bool read_options(struct command_line *line, char **word)
{
	for (; *word && **word == '-'; word++) {
		bool board = !strcmp(*word, "--board"), output = !strcmp(*word, "--output");

		if (!strcmp(*word, "-h") || !strcmp(*word, "--help"))
			return false;
		if ((board || output) && !word[1])
			misuse("%s needs a value", *word);

		if (board)
			line->board.kind = board_named(*++word);
		else if (output)
			line->output = *++word;
		else
			take_action(line, *word);
	}

	line->operands = word;
	line->board.named = line->board.kind;
	line->board.installing = !line->output;

	return true;
}

static void check_usage(const struct command_line *line)
{
	const struct action *action = line->action;

	if (line->output && !*line->output)
		misuse("--output needs a folder");
	if (line->output && action->edits_boot_file)
		misuse("%s does not go with --output", action->option);
	if (action->needs_glass && !*line->operands)
		misuse("name a glass");
	if (!action->needs_glass && !action->edits_boot_file && *line->operands)
		misuse("%s takes no glass", action->option);

	for (char **word = line->operands; *word; word++) {
		if (starts_with(*word, "--"))
			misuse("options go before the glass");
	}
}

/* Two runs at once would each write a boot file without the other's line. */
static void wait_for_turn(const char *root)
{
	int boot = open(xasprintf("%s/boot", root), O_RDONLY | O_CLOEXEC);

	if (boot >= 0)
		flock(boot, LOCK_EX);
}

enum exit_code run_overlay(char **argv)
{
	struct command_line line = { .action = actions, .board.root = getenv("DESTDIR") ?: "" };

	/* An error then follows what was printed before it, also in a log. */
	setlinebuf(stdout);

	if (!read_options(&line, argv + 1)) {
		print_help();
		return EXIT_OK;
	}

	check_usage(&line);
	if (!line.output)
		wait_for_turn(line.board.root);
	line.action->run(&line);

	return EXIT_OK;
}
