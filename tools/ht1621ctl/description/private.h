/* SPDX-License-Identifier: GPL-2.0 */
/* The checks, which only this folder calls. */
#ifndef PRIVATE_H
#define PRIVATE_H

#include <stdbool.h>
#include <stdio.h>

#include "description.h"

/* parameter-source.c */

/* Where backlight= leaves its pin in the checked tree. No overlay has this property. */
#define BACKLIGHT_PROPERTY	"backlight-parameter"

/* The display's node with its pins, for a description to extend, and then its settings. */
char *source_before(const struct description *description);
char *source_after(const struct description *description);

/* check-board.c */

/* Reports what the driver would take, but a board or the chip's supply would not. */
void check_board(struct report *report, const struct parsed_display *parsed);
/* The same for the name= of the description's own display. */
void check_board_name(struct report *report, const struct parameters *parameters);
/* Warns of each &{/PATH} that no board is known to have. */
void check_board_paths(struct report *report, const struct fwnode_handle *display);

/* config-line.c */

/* Warns of what does not suit the firmware in @line and the @next word, if it is a dtoverlay. */
void check_config_line(struct description *description, const char *line, const char *next);

/* check-pins.c */

/* Reports the pins that the kernel would not hand to the driver. */
void check_pins(struct report *report, struct fwnode_handle *node, bool spi);

/* Reports the pins of @node that @other, another display on GPIOs, takes too. */
void check_pins_apart(struct report *report, struct fwnode_handle *node,
		      struct fwnode_handle *other);

/* check-properties.c, check-segments.c, check-leds.c and check-hints.c */

/* Warns of what has no effect in the tree. After a refusal, only of misspellings. */
void check_properties(struct report *report, const struct parsed_display *parsed, bool accepted);
/* Warns of segments that are probably wired otherwise, on a glass that was accepted. */
void check_segments(struct report *report, const struct parsed_display *parsed);
/* Reports the icons whose names collide or are too long, on a glass that was accepted. */
void check_leds(struct report *report, const struct ht1621_glass *glass);
/* Warns of areas and legends that pictures cannot use, on a glass that was accepted. */
void check_hints(struct report *report, const struct parsed_display *parsed);

/* tokens.c. Here and below, @text is devicetree source as cpp leaves it, with line markers. */

/* A string, a word or one other byte, and where the user wrote it. */
struct token {
	const char *text;
	int length;		/* 0 at the end */
	const char *line_start;
	const char *file;
	int file_length;
	unsigned int line;
};

struct token token_before(const char *text);
bool token_next(struct token *token);
/* False at the end, and for the source that stands for the board and the parameters. */
bool token_is_the_users(const struct token *token);
/* Whether the user's files have this word. */
bool source_mentions(const char *text, const char *word);

/* limits.c. These exit, naming the limit that the description at @path is over. */

#define MAX_SOURCE	(1024 * 1024)

void check_limits(const char *path, const char *text);
__noreturn void refuse_size(const char *path);

/* syntax-errors.c */

/* Says why dtc gave these @errors. Returns false, in silence, if it cannot tell. */
bool syntax_explain(FILE *out, const char *text, const char *errors);
/* Prints the messages of cpp or dtc that concern the user's files. */
void syntax_pass_on(const char *errors);

#endif
