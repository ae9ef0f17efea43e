// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl show */

#include <err.h>

#include "command.h"
#include "show/show.h"

static const char *line, *icon, *each, *from;
static bool at_boot, not_at_boot;

static void take_arguments(struct show_config *config, const char *display, char **items)
{
	if (not_at_boot && (at_boot || each || *items))
		errx(EXIT_USAGE, "--not-at-boot takes only -d, and --line or --icon");
	if (line && icon)
		errx(EXIT_USAGE, "--icon takes the place of --line: give one of them");
	if (!not_at_boot && !*items)
		usage_error("show needs an item, such as time");

	if (display)
		config_set_display(config, display, "--");
	if (line)
		config_set_line(config, line, "--");
	if (icon)
		config_set_icon(config, icon, "--");
	if (each)
		config_set_each(config, each, "--");
	while (*items)
		config_add_word(config, *items++, "");
	config_check(config, !at_boot || !*destdir(), "");
}

static enum exit_code run_show(const struct arguments *arguments)
{
	struct show_config config = config_new();

	if (!from)
		take_arguments(&config, arguments->device, arguments->operands);
	else if (line || icon || each || at_boot || not_at_boot || arguments->device ||
		 *arguments->operands)
		errx(EXIT_USAGE, "--from takes no other option or item: the file has them all");
	else
		config_read(&config, from);

	if (at_boot) {
		service_enable(&config);
	} else if (not_at_boot) {
		service_disable(&config);
	} else {
		if (!from)
			service_warn_if_enabled(&config);
		/* At boot, the node is root's until udev has seen it. */
		if (config.icon)
			show_on_icon(&config, from);
		else
			show_in_turns(&config, from);
	}

	config_free(&config);
	return EXIT_OK;
}

static const struct command_option options[] = {
	{ "line", .text = &line },
	{ "icon", .text = &icon },
	{ "each", .text = &each },
	{ "from", .text = &from },
	{ "at-boot", .flag = &at_boot },
	{ "not-at-boot", .flag = &not_at_boot },
	{ 0 }
};

static const struct command command = {
	.name = "show",
	.help = "  show [--line N|LABEL] [--each SECONDS] ITEM...\n"
		"                     keep a line up to date; the items take turns of 4 seconds\n"
		"  show --icon NAME ITEM\n"
		"                     drive an icon, a bar graph or the backlight by a number\n"
		"  show --at-boot ... do that now and at every boot, as a service\n"
		"  show --not-at-boot [--line N|LABEL] [--icon NAME]\n"
		"                     stop that service\n"
		"  show --from FILE   show the items that --at-boot stored in FILE\n",
	.more_help = items_help,
	.options = options,
	.takes_more = true,
	.uses_display = true,
	.run = run_show,
};

DEFINE_COMMAND(command);
