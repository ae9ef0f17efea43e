/* SPDX-License-Identifier: GPL-2.0 */
/* A command is one file in this folder, which ends in DEFINE_COMMAND(). */
#ifndef COMMAND_H
#define COMMAND_H

#include <stdbool.h>
#include <stdio.h>

#include "util/util.h"

#define NEEDS_GLASS	"a glass, such as pdc-6x1 or my-glass.dtsi"

/* A long option, and the one variable that it sets. */
struct command_option {
	const char *name;
	bool *flag;
	const char **text;
	unsigned int *number;
	unsigned int max;	/* of the number */
	void (*take)(const char *value);	/* in place of a variable, to gather several */
	const char *value;	/* what the help calls its value, unless it is a flag */
	const char *help;	/* one short line; without it, the option is not listed */
};

struct arguments {
	const char *device;	/* from -d, or NULL */
	char **operands;	/* all that follow the command's name, up to a NULL */
};

struct command {
	const char *name;
	const char *summary;			/* its line in the list of commands */
	const char *usage;			/* what may follow its name: a line for each form */
	void (*more_help)(FILE *out);		/* a paragraph below its options, if any */
	const struct command_option *options;	/* up to an empty one, if any */
	const char *needs;			/* what the first operand is, if one is required */
	bool takes_more;			/* any number of further operands */
	bool takes_text;			/* after the first operand, -21.5 is no option */
	bool uses_display;			/* it takes -d */
	enum exit_code (*run)(const struct arguments *arguments);
};

/* The linker gathers these into one list, in the order of their files' names. */
#define DEFINE_COMMAND(name) \
	static const struct command *const listed __used __section("commands") = &(name)

/* The program runs this one when it is called by that name, so it is not in the list. */
extern const struct command overlay_command;

extern const struct command *const __start_commands[], *const __stop_commands[];

#endif
