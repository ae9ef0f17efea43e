/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOL_SHOW_PRIVATE_H
#define TOOL_SHOW_PRIVATE_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

#include "device/device.h"
#include "item/item.h"
#include "show.h"

/* find-line.c. These return the line's number; or -1, having said why to @out. */

/* @linedisp, unless it is NULL, gets the line's folder in sysfs, allocated. */
int find_line(const char *entry, const char *choice, char **linedisp, FILE *out);
int find_line_in_overlay(const void *fdt, const char *choice, FILE *out);

/* find-icon.c. These say to @out if there is no such icon. */

/* Its LED's folder, allocated; or NULL. */
char *find_icon(const char *entry, const char *choice, FILE *out);
bool is_backlight(const char *led);
bool overlay_has_icon(const struct entry *at_boot, const char *choice, FILE *out);

/* stored-names.c. @entry is NULL for a display that is not here. These exit on a mistake. */

/* Its entry, allocated; or NULL. */
char *chosen_display(const struct show_config *config);
char *name_to_store(const char *entry, const char *choice);
void check_display_name(const char *name);
/* Puts the line's number in place of its label. */
void number_line(struct show_config *config, const char *entry, const char *name);
void check_icon(const char *icon, const char *entry, const char *name);

/* stored-command.c */

/* Prints nothing if a @display is named, and the file is for another. */
void print_stored_command(const char *file, const char *display);

/* attach.c */

struct attachment {
	const char *choice;
	bool patient;		/* if not, it exits when the display is there but unusable */
	char *complaint;	/* why it waits, as last said; NULL if it does not */
	int64_t denied_since;	/* NEVER, unless it waits for permission */
	char *name;		/* of the display, once it has been found */
};

/* Takes what is needed of the display, or says to @out why it cannot. */
typedef enum exit_code load_fn(void *data, const char *entry, FILE *out);

struct attachment attachment_new(const struct show_config *config, bool patient);
/* Tries once. Returns whether the display is there, and @load has succeeded. */
bool attach(struct attachment *state, int64_t now, load_fn *load, void *data);
void attachment_free(struct attachment *state);

/* line.c */

/* One line of a display that may come and go. */
struct line {
	const struct show_config *config;
	struct attachment attachment;

	/* These are valid while the display is there, which is while @path is set. */
	char *path;
	unsigned int number;
	char *linedisp;
	struct display display;
	ino_t inode;		/* of the text file: a display that is bound anew has another */
	int writes;		/* an inotify file that tells of them, or -1 */
	char *ours;		/* the text after our last write */
	char *seen;		/* the text when we last looked */
	bool locked;		/* when we last looked */

	/* These are open from line_open() to line_close(). */
	int node;
	int lock;
};

enum line_state {
	LINE_ABSENT,
	LINE_LOCKED,		/* test, map or selftest has the display */
	LINE_ARRIVED,		/* for the first time, or again */
	LINE_MESSAGE,		/* another program has just written @seen */
	LINE_UNCHANGED,
};

void line_init(struct line *line, const struct show_config *config, bool patient);
/* Call line_close() whatever this returns. @written is whether poll() found @writes readable. */
enum line_state line_open(struct line *line, int64_t now, bool written);
/* When to open it again, for a change that @writes cannot announce. */
int64_t line_next_look(const struct line *line);
void line_write(struct line *line, const char *text);
void line_close(struct line *line);
void line_free(struct line *line);

/* fit.c */

struct text_fit line_fit(const struct line *line, const char *text);
/* How long the text needs to scroll round once and be seen whole, or 0 if it stands still. */
int64_t line_scroll_ms(const struct line *line, const char *text);
/* Whether the line shows the text as it is written, with each mark on a point or colon. */
bool fits(const struct line *line, const char *text);
/* Returns the allocated @text if it fits, and frees it if not. */
char *if_it_fits(const struct line *line, char *text);
/* The same, with @label before it unless that is NULL. */
char *if_it_fits_after(const struct line *line, const char *label, char *text);
unsigned int count_digits(const struct line *line);
bool has_14_segments(const struct line *line);

/* forms.c: each returns the allocated text for a value. One that can fail is NULL, for dashes. */

char *form_time(const struct line *line, const char *value);
char *form_own_time(const struct line *line, const char *value);
char *form_date(const struct line *line, const char *value);
char *form_plain(const struct line *line, const char *value);

/* form-number.c */

/* The text for the line, allocated; or NULL if there is a @label, and no room for it. */
char *form_number(const struct line *line, struct number *number, const char *label);

/* form-item.c */

/* As form_number(), for any item. @value is NULL for dashes. */
char *form_item(const struct line *line, const struct item *item, const char *value,
		const char *label);

/* reach.c */

/* If the service is to run @elsewhere, a file that this machine lacks is no cause to warn. */
void warn_if_out_of_reach(const struct item_spec *item, bool elsewhere);

#endif
