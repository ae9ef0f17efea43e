// SPDX-License-Identifier: GPL-2.0
/* What check has found, in the form that editors can jump to. */

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "description.h"
#include "kernel-shim/tree.h"
#include "util/util.h"

#define MAX_SHOWN	50	/* of each severity */

static const char * const titles[] = { "error", "warning", "note" };

bool report_blames_parameter(const struct report *report, const struct fwnode_handle *node,
			     const char *property)
{
	const struct position *position = source_position(report->source, node->path, property);

	return position && !strcmp(position->file, SOURCE_PARAMETER);
}

char *report_place(const struct report *report, const struct fwnode_handle *node,
		   const char *property)
{
	const struct position *position = source_position(report->source, node->path, property);

	if (!position)
		return xstrdup(program_invocation_short_name);
	if (!strcmp(position->file, SOURCE_PARAMETER))
		return xstrdup(report->parameters->words[position->line - 1]);

	return xasprintf("%s:%u", position->file, position->line);
}

/* The first few say what is wrong, and a fault in the settings can repeat for every node. */
static bool is_shown(struct report *report, enum severity severity)
{
	if (report->counts[severity]++ == MAX_SHOWN)
		fprintf(report->out, "%s: further %ss are not shown\n",
			program_invocation_short_name, titles[severity]);

	return report->counts[severity] <= MAX_SHOWN;
}

static __printf(5, 0) void print(struct report *report, enum severity severity, const char *where,
				 const char *path, const char *fmt, va_list args)
{
	char *message, *clean;
	size_t size;
	FILE *out = xopen_memstream(&message, &size);

	fprintf(out, "%s: %s: %s%s", where, titles[severity], path, *path ? ": " : "");
	vfprintf(out, fmt, args);
	xclose_memstream(out);

	clean = printable(message);
	fprintf(report->out, "%s\n", clean);
	free(clean);
	free(message);
}

void report_on(struct report *report, enum severity severity, const struct fwnode_handle *node,
	       const char *property, const char *fmt, ...)
{
	va_list args;
	char *where;

	if (!is_shown(report, severity))
		return;

	where = report_place(report, node, property);
	va_start(args, fmt);
	print(report, severity, where, node->path, fmt, args);
	va_end(args);
	free(where);
}

void report_on_word(struct report *report, enum severity severity, const char *word,
		    const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (is_shown(report, severity))
		print(report, severity, word, "", fmt, args);
	va_end(args);
}
