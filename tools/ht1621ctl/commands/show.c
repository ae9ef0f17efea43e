// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl show */

#include "command.h"
#include "show/show.h"

static const char *line, *icon, *each, *from;
static bool at_boot, not_at_boot;

static void take_arguments(struct show_config *config, const char *display, char **items)
{
	if (not_at_boot && (at_boot || each || *items))
		usage_error("--not-at-boot takes only -d, and --line or --icon");
	if (line && icon)
		usage_error("--icon takes the place of --line: give one of them");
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
		usage_error("--from takes no other option or item: the file has them all");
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
	{ "line", .text = &line, .value = "N|LABEL",
	  .help = "use this line, and not line 0, which is the first" },
	{ "icon", .text = &icon, .value = "NAME",
	  .help = "drive an icon, a bar graph or the backlight by a number" },
	{ "each", .text = &each, .value = "SECONDS",
	  .help = "the items take turns of this length (default 4)" },
	{ "from", .text = &from, .value = "FILE",
	  .help = "show the items that --at-boot stored in FILE" },
	{ "at-boot", .flag = &at_boot, .help = "do it now and at every boot, as a service" },
	{ "not-at-boot", .flag = &not_at_boot, .help = "stop that service" },
	{ 0 }
};

static const struct command command = {
	.name = "show",
	.summary = "Keep a line or an icon up to date, now or at every boot",
	.usage = "[--at-boot] [--line N|LABEL] [--each SECONDS] ITEM...\n"
		 "[--at-boot] --icon NAME ITEM\n"
		 "--not-at-boot [--line N|LABEL | --icon NAME]\n"
		 "--from FILE",
	.more_help = items_help,
	.options = options,
	.takes_more = true,
	.uses_display = true,
	.run = run_show,
};

DEFINE_COMMAND(command);
