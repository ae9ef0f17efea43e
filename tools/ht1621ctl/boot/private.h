/* SPDX-License-Identifier: GPL-2.0 */
/* What entries.c asks of each board's boot file. */
#ifndef BOOT_PRIVATE_H
#define BOOT_PRIVATE_H

#include "boot.h"

/* setup.c */

/* Fills in the entry's setup from its note, or else with what its line tells. */
void setup_read(struct entry *entry, enum board board);

/* config-txt.c */

/* The overlay's name that a line loads, or NULL. It is empty on a line that only ends a scope. */
char *config_txt_overlay(const struct boot_line *line);
/* Takes the parameters from the entry's line, and from the dtparam lines that reach it. */
void config_txt_read(struct entry *entry);
/* Adds the empty dtoverlay line that ends the entry, unless it has one. */
void config_txt_end(struct boot_config *config, const struct entry *entry);
void config_txt_remove(const struct boot_config *config, const struct entry *entry);
void config_txt_add(struct boot_config *config, const char *note, const char *text,
		    const struct entry *old);
void config_txt_tidy(struct boot_config *config, const struct entry *entries);

/* uenv-txt.c */

/* The path of the overlay that a line loads, or NULL. */
const char *uenv_txt_overlay(const struct boot_line *line);
/* Whether a line below @line sets the same variable as @text, and so would undo that. */
bool uenv_txt_is_set_below(const struct boot_line *line, const char *text);
/* The first free slot, or NULL. */
const char *uenv_txt_slot(const struct boot_config *config);
void uenv_txt_add(struct boot_config *config, const char *note, const char *text,
		  const struct entry *old);
void uenv_txt_tidy(struct boot_config *config);

#endif
