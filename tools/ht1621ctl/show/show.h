/* SPDX-License-Identifier: GPL-2.0 */
/* What "ht1621ctl show" is made of. All times are in milliseconds. */
#ifndef TOOL_SHOW_H
#define TOOL_SHOW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "item/spec.h"
#include "util/util.h"

#define DEFAULT_TURN_MS	4000

/* What to show, and where. */
struct show_config {
	char *display;		/* its number or name, or NULL for the first */
	char *line;		/* its number or label */
	char *icon;		/* that takes the place of the line, or NULL */
	int64_t turn_ms;
	struct item_spec *items;
	size_t count;
};

/* config.c */

/* The defaults, and no item. */
struct show_config config_new(void);
/* These exit on a mistake. The message begins with @place. */
void config_set_line(struct show_config *config, const char *text, const char *place);
void config_set_icon(struct show_config *config, const char *text, const char *place);
void config_set_each(struct show_config *config, const char *text, const char *place);
/* Takes an item, or a word that follows one. */
void config_add_word(struct show_config *config, const char *word, const char *place);
/* For when it has all its words. If @sensors_are_here, each must be found now. */
void config_check(struct show_config *config, bool sensors_are_here, const char *place);
void config_set_display(struct show_config *config, const char *text, const char *place);
void config_read(struct show_config *config, const char *path);
/* The contents of a file for config_read(), allocated. */
char *config_text(const struct show_config *config);
void config_free(struct show_config *config);

/* turns.c and icon.c */

/* These run until a signal. Unless @patient, they exit if the display is there but unusable. */
void show_in_turns(const struct show_config *config, bool patient);
void show_on_icon(const struct show_config *config, bool patient);

/* service.c */

void service_enable(struct show_config *config);
void service_disable(struct show_config *config);
void service_warn_if_enabled(struct show_config *config);
bool service_any_enabled(void);
/* Prints the --at-boot command of each enabled service: of that display, or of all for NULL. */
void service_print_commands(const char *display);

#endif
