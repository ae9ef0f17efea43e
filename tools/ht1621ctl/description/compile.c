// SPDX-License-Identifier: GPL-2.0
/* Compiles a description with cpp and dtc. */

#include <err.h>
#include <errno.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "description.h"
#include "private.h"
#include "util/util.h"

#define SOURCE_BOARD	"<board>"

static void check_file(const char *path)
{
	size_t size;
	char *text;

	if (!is_plain_file(path))
		errx(EXIT_FAILED, "%s is not a plain file", path);

	text = read_file(path, MAX_SOURCE, &size);
	if (!text && errno == EFBIG)
		refuse_size(path);
	if (!text)
		err(EXIT_FAILED, "%s", path);
	if (strpbrk(path, "\"\n"))
		errx(EXIT_FAILED, "the path of a description cannot hold a quote or a line end");
	if (strlen(text) < size)
		errx(EXIT_FAILED, "%s is not text: save it as UTF-8", path);

	free(text);
}

/* A description may include a catalogue glass, and use the macros of either board's overlay. */
static char *preprocess(const char *name, const char *text, bool board_macros)
{
	char *panels = data_path("panels");
	char *pi = data_path("raspberrypi/template.dtso");
	char *bone = data_path("beaglebone/template.dtso");
	const char * const argv[] = {
		"cpp", "-nostdinc", "-undef", "-w", "-x", "assembler-with-cpp", "-I", panels,
		"-fno-diagnostics-show-caret", "-fmax-errors=5", "-ftrack-macro-expansion=0",
		board_macros ? "-imacros" : NULL, pi, "-imacros", bone, NULL
	};
	struct program_output cpp;

	if (!run_compiler(&cpp, argv, text)) {
		if (cpp.size > MAX_SOURCE || strstr(cpp.errors, "out of memory") ||
		    strstr(cpp.errors, "memory exhausted"))
			refuse_size(name);
		syntax_pass_on(cpp.errors);
		exit(EXIT_FAILED);
	}
	check_limits(name, cpp.output);

	free(cpp.errors);
	free(panels);
	free(pi);
	free(bone);

	return cpp.output;
}

/* Two of dtc's checks would take an overlay's name= parameter for a node's own name. */
static void *make_tree(const char *expanded, bool overlay)
{
	const char * const argv[] = {
		"dtc", "-q", "-@", "-Idts", "-Odtb",
		overlay ? "-Eno-name_is_string" : NULL, "-Eno-name_properties", NULL
	};
	struct program_output dtc;

	if (!run_compiler(&dtc, argv, expanded)) {
		if (!syntax_explain(stderr, expanded, dtc.errors))
			syntax_pass_on(dtc.errors);
		exit(EXIT_FAILED);
	}
	if (fdt_check_full(dtc.output, dtc.size))
		errx(EXIT_FAILED, "dtc wrote a damaged tree");

	free(dtc.errors);
	return dtc.output;
}

void *compile_overlay(const char *text)
{
	char *expanded = preprocess("the overlay", text, false);
	void *fdt = make_tree(expanded, true);

	free(expanded);
	return fdt;
}

/* Takes one "FILE:LINE:COLUMN-LINE:COLUMN" from a list. Returns the rest, or NULL. */
static const char *take_place(const char *list, struct position *position)
{
	for (const char *colon = list; (colon = strchr(colon, ':')); colon++) {
		int end = 0;

		if (sscanf(colon, ":%u:%*u-%*u:%*u%n", &position->line, &end) == 1 && end) {
			free(position->file);
			position->file = xstrndup(list, colon - list);
			return colon + end + strspn(colon + end, ", ");
		}
	}

	return NULL;
}

/* A parameter opens the nodes around its property, but only that property is its doing. */
static bool is_origin(const struct position *position)
{
	return strcmp(position->file, SOURCE_BOARD) &&
	       (position->property || strcmp(position->file, SOURCE_PARAMETER));
}

/* Of the places where a node was written, the user's first counts. */
static void add_position(struct source *source, const char *path, char *property, const char *list)
{
	struct position position = { .property = property };

	do
		list = take_place(list, &position);
	while (list && !is_origin(&position));

	if (!list) {
		free(position.file);
		free(property);
		return;
	}

	position.path = xstrdup(path);
	source->positions = xreallocarray(source->positions, source->nr_positions + 1,
					  sizeof(position));
	source->positions[source->nr_positions++] = position;
}

/* Returns the last match of @part, or NULL. */
static char *find_last(char *text, const char *part)
{
	char *found = NULL;

	for (; (text = strstr(text, part)); text++)
		found = text;

	return found;
}

/* In dtc's annotated output, each line is one node or property, and ends in its position. */
static void read_positions(struct source *source, char *annotated)
{
	char *path = xstrdup("");

	for (char *line = strtok(annotated, "\n"); line; line = strtok(NULL, "\n")) {
		char *comment = find_last(line, " /* "), *name = line + strspn(line, "\t");
		size_t length;

		if (!comment)
			continue;

		while (length = strcspn(name, " ;"), length && name[length - 1] == ':')
			name += length + 1;

		if (*name == '}' && *path) {
			*strrchr(path, '/') = '\0';
		} else if (comment[-1] == '{' && *name != '/') {
			char *parent = path;

			path = xasprintf("%s/%.*s", parent, (int)length, name);
			free(parent);
			add_position(source, path, NULL, comment + strlen(" /* "));
		} else if (comment[-1] == ';' && *path) {
			add_position(source, path, xstrndup(name, length),
				     comment + strlen(" /* "));
		}
	}
	free(path);
}

void source_compile(struct source *source, const char *before, const char *path, const char *after)
{
	static const char * const to_positions[] = {
		"dtc", "-q", "-@", "-Idts", "-Odts", "-T", "-T", NULL
	};
	char *include, *text, *expanded;
	struct program_output dtc;

	if (path)
		check_file(path);

	include = path ? xasprintf("#include \"%s\"\n", path) : xstrdup("");
	text = xasprintf("#line 1 \"" SOURCE_BOARD "\"\n%s%s%s", before, include, after);
	expanded = preprocess(path ?: "the overlay", text, true);

	*source = (struct source) { .fdt = make_tree(expanded, false) };
	if (path && !source_mentions(expanded, "&ht1621"))
		errx(EXIT_FAILED, "%s has no &ht1621 { ... };", path);

	if (run_compiler(&dtc, to_positions, expanded))
		read_positions(source, dtc.output);

	free(dtc.output);
	free(dtc.errors);
	free(expanded);
	free(text);
	free(include);
}

void source_free(struct source *source)
{
	for (size_t i = 0; i < source->nr_positions; i++) {
		free(source->positions[i].path);
		free(source->positions[i].property);
		free(source->positions[i].file);
	}
	free(source->positions);
	free(source->fdt);
}

const struct position *source_position(const struct source *source, const char *path,
				       const char *property)
{
	const struct position *node = NULL;

	for (size_t i = 0; i < source->nr_positions; i++) {
		const struct position *position = &source->positions[i];

		if (strcmp(position->path, path))
			continue;
		if (!position->property)
			node = position;
		else if (property && !strcmp(position->property, property))
			return position;
	}

	return node;
}
