// SPDX-License-Identifier: GPL-2.0
/* Finds the hints for pictures that cannot be used. The driver takes the description anyway. */

#include "description.h"
#include "parsed/hints.h"
#include "parsed/parsed.h"
#include "private.h"

static void report_problem(struct report *report, struct fwnode_handle *node,
			   struct hint_problem problem)
{
	if (problem.cause)
		report_on(report, REPORT_WARNING, node, problem.property,
			  "%s, so pictures ignore it", problem.cause);
}

void check_hints(struct report *report, const struct parsed_display *parsed)
{
	const struct ht1621_glass *glass = &parsed->glass;
	struct hints hints;

	for (unsigned int i = 0; i < glass->nr_lines; i++)
		report_problem(report, hints_line_node(parsed, i),
			       hints_of_line(parsed, i, &hints));

	for (unsigned int i = 0; i < glass->nr_icons; i++)
		report_problem(report, glass->icons[i].node,
			       hints_of_icon(glass->icons[i].node, &hints));
}
