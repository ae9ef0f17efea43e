// SPDX-License-Identifier: GPL-2.0
/* Ends the program after a mistake on its command line. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "util.h"

static const char *command = "";

void usage_set_command(const char *name)
{
	command = name;
}

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fprintf(stderr, "%s: ", program_invocation_short_name);
	vfprintf(stderr, fmt, args);
	fprintf(stderr, "; see %s%s%s --help\n", program_invocation_short_name,
		*command ? " " : "", command);
	va_end(args);

	exit(EXIT_USAGE);
}
