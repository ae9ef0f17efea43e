// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl check */

#include "command.h"
#include "description/description.h"

static const char *properties_path;

static void write_properties(const struct description *description, const char *path)
{
	FILE *out = create_file(path);

	description_write_settings(description, out);
	finish_file(out, path);
}

static void print_count(unsigned int count, const char *noun, const char *end)
{
	printf("%u %s%s%s", count, noun, count == 1 ? "" : "s", end);
}

static void summarise(const struct description *description, const char *name)
{
	const struct ht1621_glass *glass = &description->parsed.glass;
	unsigned int digits = 0;

	for (unsigned int i = 0; i < glass->nr_lines; i++)
		digits += glass->lines[i].nr_digits;

	printf("%s: the driver accepts it: ", name);
	print_count(glass->nr_lines, "line", ", ");
	print_count(digits, "digit", ", ");
	print_count(glass->nr_icons, "icon", "; ");
	print_count(description->report.counts[REPORT_WARNING], "warning", "\n");
}

static enum exit_code run_check(const struct arguments *arguments)
{
	struct description description;
	bool accepted;

	accepted = description_check_words(&description, arguments->operands);
	refuse_to_overwrite(properties_path, *description.words);
	if (accepted && properties_path)
		write_properties(&description, properties_path);
	else if (accepted)
		summarise(&description, *description.words);

	description_free(&description);
	return accepted ? EXIT_OK : EXIT_FAILED;
}

static const struct command_option options[] = {
	{ "properties", .text = &properties_path, .value = "FILE",
	  .help = "write the parameters as devicetree source; - prints it" },
	{ 0 }
};

static const struct command command = {
	.name = "check",
	.summary = "Say what the driver would refuse, and what looks like a mistake",
	.usage = "[--properties FILE] GLASS [NAME=VALUE...]",
	.options = options,
	.more_help = parameters_help,
	.needs = NEEDS_GLASS,
	.takes_more = true,
	.run = run_check,
};

DEFINE_COMMAND(command);
