// SPDX-License-Identifier: GPL-2.0
/* Checks a line of config.txt against what a Raspberry Pi's firmware takes. */

#include <stdlib.h>
#include <string.h>

#include "private.h"
#include "util/util.h"

static void check_overlay_name(struct report *report, const char *typed)
{
	const char *glass = catalogue_find(typed);
	char *name = glass ? overlay_name(glass) : NULL;

	if (name && strcasecmp(name, typed))
		report_on_word(report, REPORT_WARNING, typed, "its overlay is called %s", name);
	free(name);
}

void check_config_line(struct description *description, const char *line, const char *next)
{
	struct report *report = &description->report;

	if (!starts_with(line, DTOVERLAY))
		return;

	check_overlay_name(report, *description->words);
	if (strlen(line) > MAX_CONFIG_LINE)
		report_on_word(report, REPORT_WARNING, line,
			       "the firmware reads only %d characters of a line", MAX_CONFIG_LINE);
	if (next)
		report_on_word(report, REPORT_WARNING, next,
			       "in config.txt, join parameters with commas and no spaces");

	for (char **word = description->words + 1; *word; word++) {
		if (!firmware_agrees(*word))
			report_on_word(report, REPORT_WARNING, *word,
				       "the firmware does not take this as it is: give it to ht1621-overlay");
	}
}
