/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt with the files that it includes, or uEnv.txt, as lines to add and remove. */
#ifndef BOOT_FILE_H
#define BOOT_FILE_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_BOOT_FILE	(4 << 20)	/* also for an overlay */

struct boot_file;

struct boot_line {
	struct boot_file *file;
	char *bytes;		/* as in the file, with its line end and any mark above it */
	char *text;		/* without the blanks around it */
	const char *note;	/* in the mark, if ht1621-overlay added the line; or else NULL */
	bool conditional;	/* a section limits it to some boards */
	bool is_new;
	bool removed;
	struct boot_line *next;
};

struct boot_config {
	const char *root;
	const char *folder;		/* of the files that it includes */
	const char *path;		/* of the main file; like @folder, without @root */
	bool has_sections;		/* and includes, as config.txt has */
	bool optional;			/* the main file need not exist */

	struct boot_file *files;	/* the main one first */
	struct boot_line *lines;	/* of all files, in the order that the board reads them */
	bool ends_conditional;
	bool crlf;
	char *problem;			/* why it must not be edited, or NULL */
};

/* Fills in the members from @files on. */
void boot_config_read(struct boot_config *config);

/* What follows "KEY=" on a line that is not removed, or NULL. */
const char *boot_line_value(const struct boot_line *line, const char *key);
const char *boot_line_path(const struct boot_line *line);

/* Adds a marked line below @above, or else at the end of the main file. */
struct boot_line *boot_config_add(struct boot_config *config, struct boot_line *above,
				  const char *note, const char *text);

/* Replaces each file that has changed, and prints how. Returns whether there was one. */
bool boot_config_save(struct boot_config *config);
/* Removes the kept first version of each file that is the same again. */
void boot_config_drop_backups(const struct boot_config *config);

/* What to tell the user, from errno. */
char *write_failure(const char *path);

#endif
