// SPDX-License-Identifier: GPL-2.0
/* Reads the boot files, and writes them back with every other byte as it was. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/boot-file.h"
#include "util/util.h"

/* The comment above each line that we add is this, any note, and a colon. It must never change. */
#define MARK		"# Added by ht1621-overlay"
#define BACKUP_SUFFIX	".before-ht1621"

struct boot_file {
	const char *path;	/* without the root */
	char *real_path;
	char *contents;
	const char *line_end;
	bool optional;		/* it exists only while it has lines, and needs no backup */
	bool may_change_section;	/* for the lines after one that includes it */
	struct boot_file *next;
};

char *write_failure(const char *path)
{
	bool needs_root = (errno == EACCES || errno == EPERM) && geteuid();

	return xasprintf("cannot write to %s: %s", path,
			 needs_root ? "run it with sudo" : strerror(errno));
}

/* Returns why lines cannot be told apart in it, or NULL. */
static const char *find_flaw(const char *contents, size_t size)
{
	const char *backslash = strrchr(contents, '\\');

	if (strlen(contents) != size)
		return "it is UTF-16, or not text: save it as UTF-8";
	if (strchr(contents, '\r') && !strchr(contents, '\n'))
		return "its lines end in CR alone: save it with LF";
	if (backslash && !backslash[1 + strspn(backslash + 1, "\r\n")])
		return "it ends in a backslash, which would continue that line into ours";

	return NULL;
}

/* In an image under DESTDIR, an absolute link would lead to this machine's own file. */
static bool is_inside(const char *root, const char *real_path)
{
	const char *real_root = realpath(root, NULL);

	return !real_root || !strcmp(real_root, "/") ||
	       starts_with(real_path, xasprintf("%s/", real_root));
}

static const char *load_file(struct boot_file *file, const char *root)
{
	const char *end;
	size_t size;

	if (!file->real_path)
		return strerror(errno);
	if (!is_inside(root, file->real_path))
		return "it leads out of DESTDIR";
	if (!is_plain_file(file->real_path))
		return "it is not a plain file";

	file->contents = read_file(file->real_path, MAX_BOOT_FILE, &size);
	if (!file->contents)
		return strerror(errno);

	end = strrchr(file->contents, '\n');
	file->line_end = end && end > file->contents && end[-1] == '\r' ? "\r\n" : "\n";

	return find_flaw(file->contents, size);
}

static const char *start_file(struct boot_file *file, const char *root)
{
	file->real_path = xasprintf("%s%s", root, file->path);
	file->contents = xstrdup("");
	file->line_end = "\n";

	return NULL;
}

/* Returns NULL if the line is no mark. */
static char *note_in(const char *text)
{
	if (!starts_with(text, MARK) || text[strlen(text) - 1] != ':')
		return NULL;

	return trim(xstrndup(text + strlen(MARK), strlen(text) - strlen(MARK ":")));
}

/* A mark and the line below it count as one line. */
static struct boot_line *take_line(struct boot_file *file, const char **rest)
{
	struct boot_line *line = xcalloc(1, sizeof(*line));
	const char *start = *rest;

	do {
		const char *end = strchrnul(*rest, '\n');

		line->note = line->text ? note_in(line->text) : NULL;
		line->text = trim(xstrndup(*rest, end - *rest));
		*rest = end + !!*end;
	} while (**rest && note_in(line->text));

	line->file = file;
	line->bytes = xstrndup(start, *rest - start);

	return line;
}

static const char *included_name(const char *text)
{
	size_t length = strlen("include");

	if (strncasecmp(text, "include", length) || !isblank((unsigned char)text[length]))
		return NULL;

	return text + length + strspn(text + length, " \t/");
}

/*
 * Returns the new end of the list. Whether a section outlasts the file that opens it is
 * not documented, so a line counts as conditional if it would be so either way.
 */
static struct boot_line **read_lines(struct boot_config *config, const char *path,
				     struct boot_line **end)
{
	struct boot_file *file = xcalloc(1, sizeof(*file)), **last;
	const char *flaw;
	bool missing;

	file->path = path;
	file->real_path = realpath(xasprintf("%s%s", config->root, path), NULL);
	missing = !file->real_path && errno == ENOENT;
	if (missing && config->files)
		return end;

	file->optional = config->optional && !config->files;
	flaw = missing && file->optional ? start_file(file, config->root) :
					   load_file(file, config->root);
	if (flaw) {
		config->problem = xasprintf("%s%s: %s", config->root, file->path, flaw);
		return end;
	}

	for (last = &config->files; *last; last = &(*last)->next) {
		if (!strcmp((*last)->real_path, file->real_path)) {
			config->ends_conditional |= (*last)->may_change_section;
			return end;
		}
	}
	*last = file;

	for (const char *rest = file->contents + byte_order_mark_length(file->contents); *rest;) {
		struct boot_line *line = take_line(file, &rest);

		line->conditional = config->ends_conditional;
		*end = line;
		end = &line->next;

		if (config->has_sections && *line->text == '[') {
			file->may_change_section = true;
			config->ends_conditional = strcmp(line->text, "[all]");
		} else if (config->has_sections && included_name(line->text)) {
			path = xasprintf("%s/%s", config->folder, included_name(line->text));
			end = read_lines(config, path, end);
			file->may_change_section |= config->ends_conditional;
			config->ends_conditional |= line->conditional;
		}
	}

	return end;
}

void boot_config_read(struct boot_config *config)
{
	read_lines(config, config->path, &config->lines);
	config->crlf = config->files && *config->files->line_end == '\r';
}

const char *boot_line_value(const struct boot_line *line, const char *key)
{
	const char *rest;

	if (line->removed || strncasecmp(line->text, key, strlen(key)))
		return NULL;

	rest = line->text + strlen(key);
	rest += strspn(rest, " \t");

	return *rest == '=' ? rest + 1 + strspn(rest + 1, " \t") : NULL;
}

const char *boot_line_path(const struct boot_line *line)
{
	return line->file->path;
}

struct boot_line *boot_config_add(struct boot_config *config, struct boot_line *above,
				  const char *note, const char *text)
{
	struct boot_line *line = xcalloc(1, sizeof(*line)), **place = &config->lines;
	struct boot_file *file = above ? above->file : config->files;

	while (*place && place != (above ? &above->next : NULL))
		place = &(*place)->next;

	*line = (struct boot_line) {
		.file = file,
		.bytes = xasprintf(MARK "%s%s:%s%s%s", *note ? " " : "", note, file->line_end,
				   text, file->line_end),
		.text = xstrdup(text),
		.note = note,
		.conditional = above && above->conditional,
		.is_new = true,
		.next = *place,
	};
	*place = line;

	return line;
}

static char *backup_path(const struct boot_file *file)
{
	return xasprintf("%s" BACKUP_SUFFIX, file->real_path);
}

static char *join_lines(const struct boot_config *config, const struct boot_file *file)
{
	const char *missing_end = "";
	char *text, *first;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	fwrite(file->contents, 1, byte_order_mark_length(file->contents), out);
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		if (line->file != file || line->removed)
			continue;

		fprintf(out, "%s%s", missing_end, line->bytes);
		missing_end = line->bytes[strlen(line->bytes) - 1] == '\n' ? "" : file->line_end;
	}
	xclose_memstream(out);

	/* A last line that was given its line end loses it again with our lines. */
	first = read_file(backup_path(file), MAX_BOOT_FILE, &size);
	if (first && size && first[size - 1] != '\n' && strlen(text) < strlen(file->contents) &&
	    !strcmp(text, xasprintf("%s%s", first, file->line_end)))
		return first;

	return text;
}

static bool is_change(const struct boot_line *line, const struct boot_file *file)
{
	return line->file == file && line->is_new != line->removed;
}

/* A line that was removed and added again is no news. */
static bool is_news(const struct boot_config *config, const struct boot_line *line)
{
	int balance = 0;

	for (const struct boot_line *same = config->lines; same; same = same->next) {
		if (is_change(same, line->file) && same->conditional == line->conditional &&
		    !strcmp(same->text, line->text))
			balance += same->is_new == line->is_new ? 1 : -1;
	}

	return balance > 0;
}

static void print_changes(const struct boot_config *config, const struct boot_file *file)
{
	bool any = false;

	printf("Changed %s%s:\n", config->root, file->path);
	for (const struct boot_line *line = config->lines; line; line = line->next) {
		if (!is_change(line, file) || !is_news(config, line))
			continue;

		printf("  %s %s\n", line->removed ? "removed" : "added  ", printable(line->text));
		any = true;
	}
	if (!any)
		puts("  only the comment above the display's line");
}

static bool save_file(const struct boot_config *config, struct boot_file *file)
{
	char *text = join_lines(config, file), *backup = backup_path(file);
	bool first_change = !file->optional && access(backup, F_OK);

	if (!strcmp(text, file->contents))
		return false;

	if (first_change && !replace_file(backup, file->contents, strlen(file->contents)))
		errx(EXIT_FAILED, "%s", write_failure(backup));
	if (!replace_file(file->real_path, text, strlen(text)))
		errx(EXIT_FAILED, "%s", write_failure(file->real_path));
	if (file->optional && !*text)
		unlink(file->real_path);
	file->contents = text;

	print_changes(config, file);
	if (first_change)
		printf("Its first version is kept as %s.\n", backup);

	return true;
}

bool boot_config_save(struct boot_config *config)
{
	bool changed = false;

	for (struct boot_file *file = config->files; file; file = file->next)
		changed |= save_file(config, file);

	return changed;
}

void boot_config_drop_backups(const struct boot_config *config)
{
	for (const struct boot_file *file = config->files; file; file = file->next) {
		size_t size;
		char *first = read_file(backup_path(file), MAX_BOOT_FILE, &size);

		if (first && !strcmp(first, file->contents))
			unlink(backup_path(file));
	}
}
