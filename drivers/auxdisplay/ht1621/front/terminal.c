// SPDX-License-Identifier: GPL-2.0
/* Keeps a line's text, draws it and scrolls it. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../chip/chip.h"
#include "../chip/image.h"
#include "../glass/charset.h"
#include "../glass/font.h"
#include "../glass/glass.h"
#include "../glass/layout.h"
#include "../glass/stream.h"
#include "terminal.h"

#define HT1621_DEFAULT_STEP_MS	500

struct ht1621_terminal {
	struct device *dev;
	struct ht1621_chip *chip;
	struct delayed_work scroll;

	/* Guards all that follows. */
	struct mutex lock;
	struct ht1621_layout layout;
	const void *writer;
	unsigned int step_ms;
	size_t pos;
	size_t next_pos;
	unsigned long begun;	/* jiffies */
	bool hasty;		/* it replaced a line that had only just begun to scroll */
	u8 *text;
};

static void ht1621_terminal_rewind(struct ht1621_terminal *term)
{
	cancel_delayed_work(&term->scroll);
	term->pos = 0;
	term->next_pos = 0;
}

static void ht1621_terminal_draw(struct ht1621_terminal *term)
{
	struct ht1621_patch patch;

	lockdep_assert_held(&term->lock);

	term->next_pos = ht1621_layout_draw(&term->layout, term->pos, &patch);
	ht1621_chip_draw(term->chip, &patch);

	if (term->next_pos == term->pos)
		ht1621_terminal_rewind(term);
	else if (term->step_ms)
		queue_delayed_work(system_freezable_wq, &term->scroll,
				   msecs_to_jiffies(term->step_ms));
}

static void ht1621_terminal_scroll(struct work_struct *work)
{
	struct ht1621_terminal *term = container_of(work, struct ht1621_terminal, scroll.work);

	guard(mutex)(&term->lock);

	/* The line may have changed while this step waited for the lock. */
	if (delayed_work_pending(&term->scroll) || !term->step_ms || term->next_pos == term->pos)
		return;

	term->pos = term->next_pos;
	ht1621_terminal_draw(term);
}

/*
 * A long reading that keeps changing has to scroll on, or its end would never
 * show. It is known by its likeness to the last line, or by its pace.
 */
static void ht1621_terminal_begin(struct ht1621_terminal *term, const struct ht1621_text *text)
{
	bool alike = text->len == term->layout.len &&
		     !memcmp(term->text, text->bytes, text->len / 2);
	bool hasty = term->next_pos != term->pos &&
		     time_is_after_jiffies(term->begun + 2 * msecs_to_jiffies(term->step_ms));

	if (alike || (hasty && term->hasty))
		term->pos = ht1621_char_boundary(text->bytes, text->len, term->pos);
	else
		ht1621_terminal_rewind(term);

	term->begun = jiffies;
	term->hasty = hasty;
}

static void ht1621_terminal_take(struct ht1621_terminal *term, const void *writer,
				 const struct ht1621_text *text)
{
	size_t kept = writer == term->writer ? text->kept : 0;

	if (!kept)
		ht1621_terminal_begin(term, text);

	memcpy(term->text + kept, text->bytes + kept, text->len - kept);
	term->layout.len = text->len;
	term->writer = writer;
	ht1621_terminal_draw(term);
}

void ht1621_terminal_write(struct ht1621_terminal *term, const void *writer,
			   const struct ht1621_text *text)
{
	guard(mutex)(&term->lock);

	ht1621_terminal_take(term, writer, text);
}

void ht1621_terminal_amend(struct ht1621_terminal *term, const void *writer,
			   const struct ht1621_text *text)
{
	guard(mutex)(&term->lock);

	if (writer == term->writer)
		ht1621_terminal_take(term, writer, text);
}

/* Finishes a write to @stream, given what feeding it returned, and returns that. */
int ht1621_terminal_commit(struct ht1621_terminal *term, struct ht1621_stream *stream, int fed,
			   bool last)
{
	struct ht1621_text text;

	if (fed == -EILSEQ)
		dev_warn_ratelimited(term->dev, "refusing text with %s\n", stream->refusal);

	if (!fed && ht1621_stream_commit(stream, last, &text))
		ht1621_terminal_write(term, stream, &text);

	return fed;
}

/* The text and a newline, as far as they fit. */
size_t ht1621_terminal_read(struct ht1621_terminal *term, char *buf, size_t size)
{
	size_t len;

	guard(mutex)(&term->lock);

	len = min(term->layout.len, size);
	memcpy(buf, term->text, len);
	if (len < size)
		buf[len++] = '\n';

	return len;
}

enum ht1621_align ht1621_terminal_get_align(struct ht1621_terminal *term)
{
	guard(mutex)(&term->lock);

	return term->layout.align;
}

/* With no text, the digits may hold what was written to the RAM node. */
static void ht1621_terminal_redraw(struct ht1621_terminal *term)
{
	if (term->layout.len)
		ht1621_terminal_draw(term);
}

void ht1621_terminal_set_align(struct ht1621_terminal *term, enum ht1621_align align)
{
	guard(mutex)(&term->lock);

	term->layout.align = align;
	ht1621_terminal_redraw(term);
}

unsigned int ht1621_terminal_get_step(struct ht1621_terminal *term)
{
	guard(mutex)(&term->lock);

	return term->step_ms;
}

void ht1621_terminal_set_step(struct ht1621_terminal *term, unsigned int ms)
{
	guard(mutex)(&term->lock);

	term->step_ms = ms;
	if (term->next_pos == term->pos)
		return;

	/* Stopped halfway, a long number would read as another. */
	if (ms)
		cancel_delayed_work(&term->scroll);
	else
		ht1621_terminal_rewind(term);
	ht1621_terminal_draw(term);
}

static void *ht1621_terminal_map(struct ht1621_terminal *term, bool starburst, size_t *size)
{
	struct ht1621_font *font = &term->layout.font;

	*size = starburst ? sizeof(font->seg14) : sizeof(font->seg7);
	return starburst ? (void *)&font->seg14 : &font->seg7;
}

size_t ht1621_terminal_get_map(struct ht1621_terminal *term, bool starburst, void *map)
{
	size_t size;
	void *ours = ht1621_terminal_map(term, starburst, &size);

	guard(mutex)(&term->lock);

	memcpy(map, ours, size);
	return size;
}

int ht1621_terminal_set_map(struct ht1621_terminal *term, bool starburst, const void *map,
			    size_t size)
{
	size_t our_size;
	void *ours = ht1621_terminal_map(term, starburst, &our_size);

	if (size != our_size)
		return -EINVAL;

	guard(mutex)(&term->lock);

	if (memcmp(ours, map, size)) {
		memcpy(ours, map, size);
		ht1621_terminal_rewind(term);
		ht1621_terminal_redraw(term);
	}

	return 0;
}

const struct ht1621_line *ht1621_terminal_line(const struct ht1621_terminal *term)
{
	return term->layout.line;
}

bool ht1621_terminal_has_digit(const struct ht1621_terminal *term, bool starburst)
{
	const struct ht1621_line *line = term->layout.line;

	for (unsigned int i = 0; i < line->nr_digits; i++) {
		if (line->digits[i].starburst == starburst)
			return true;
	}

	return false;
}

static void ht1621_terminal_destroy(void *data)
{
	struct ht1621_terminal *term = data;

	cancel_delayed_work_sync(&term->scroll);
}

struct ht1621_terminal *devm_ht1621_terminal_create(struct device *dev, struct ht1621_chip *chip,
						    const struct ht1621_line *line)
{
	struct ht1621_terminal *term;
	int ret;

	term = devm_kzalloc(dev, sizeof(*term), GFP_KERNEL);
	if (!term)
		return ERR_PTR(-ENOMEM);

	term->text = devm_kmalloc(dev, HT1621_MAX_TEXT, GFP_KERNEL);
	if (!term->text)
		return ERR_PTR(-ENOMEM);

	term->dev = dev;
	term->chip = chip;
	term->layout.line = line;
	term->layout.font = ht1621_default_font;
	term->layout.text = term->text;
	term->step_ms = HT1621_DEFAULT_STEP_MS;
	mutex_init(&term->lock);
	INIT_DELAYED_WORK(&term->scroll, ht1621_terminal_scroll);

	ret = devm_add_action(dev, ht1621_terminal_destroy, term);

	return ret ? ERR_PTR(ret) : term;
}
