/* SPDX-License-Identifier: GPL-2.0 */
/* The text of one line of the glass. All calls may sleep, but none waits for the bus. */
#ifndef HT1621_TERMINAL_H
#define HT1621_TERMINAL_H

#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../text/layout.h"

struct attribute_group;
struct device;
struct ht1621_chip;
struct ht1621_display;
struct ht1621_input;
struct ht1621_stream;

struct ht1621_terminal {
	struct device *dev;
	struct ht1621_display *display;
	struct delayed_work scroll;
	struct delayed_work blink;

	/* Guards all that follows. */
	struct mutex lock;
	struct ht1621_layout layout;
	struct ht1621_stream *scratch;		/* for a text that comes in one piece */
	const struct ht1621_stream *writer;	/* of the text; may be freed, so only compare */
	unsigned int step_ms;
	unsigned int pos;			/* the scroll position that is shown */
	unsigned int next_pos;
	bool scrolling;				/* a step is queued or about to run */
	bool blinking;				/* a blink is queued or about to run */
	bool blink_off;
};

/* From terminal-sysfs.c, for a device whose driver data is a terminal. */
extern const struct attribute_group ht1621_terminal_group;

static inline const struct ht1621_line *ht1621_terminal_line(const struct ht1621_terminal *term)
{
	return term->layout.caps.line;
}

struct ht1621_terminal *devm_ht1621_terminal_create(struct device *dev,
						    struct ht1621_display *display,
						    const struct ht1621_glass *glass,
						    unsigned int index);

int ht1621_terminal_commit(struct ht1621_terminal *term, struct ht1621_stream *stream, int fed);
void ht1621_terminal_amend(struct ht1621_terminal *term, const struct ht1621_stream *stream,
			   const struct ht1621_input *input);
int ht1621_terminal_print(struct ht1621_terminal *term, const char *bytes, size_t count);
size_t ht1621_terminal_read(struct ht1621_terminal *term, char *buf, size_t size);
void ht1621_terminal_halt(struct ht1621_terminal *term);

/* Follows a change to the layout's settings, which the caller makes under the lock. */
void ht1621_terminal_redraw(struct ht1621_terminal *term);

void ht1621_terminal_set_step(struct ht1621_terminal *term, unsigned int ms);
int ht1621_terminal_set_map(struct ht1621_terminal *term, bool seg14, const void *map,
			    size_t size);

/* From linedisp-own.c or linedisp-core.c, as Kconfig chooses, and from text-chardev.c. */
int devm_ht1621_linedisp_register(struct device *dev, struct ht1621_terminal *term);
int devm_ht1621_text_chardev_register(struct device *dev, struct ht1621_chip *chip,
				      struct ht1621_terminal *term, const char *name,
				      unsigned int index);

#endif
