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

struct ht1621_line {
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

static void ht1621_line_rewind(struct ht1621_line *line)
{
	cancel_delayed_work(&line->scroll);
	line->pos = 0;
	line->next_pos = 0;
}

static void ht1621_line_draw(struct ht1621_line *line)
{
	struct ht1621_patch patch;

	lockdep_assert_held(&line->lock);

	line->next_pos = ht1621_layout_draw(&line->layout, line->pos, &patch);
	ht1621_chip_draw(line->chip, &patch);

	if (line->next_pos == line->pos)
		ht1621_line_rewind(line);
	else if (line->step_ms)
		queue_delayed_work(system_freezable_wq, &line->scroll,
				   msecs_to_jiffies(line->step_ms));
}

static void ht1621_line_scroll(struct work_struct *work)
{
	struct ht1621_line *line = container_of(work, struct ht1621_line, scroll.work);

	guard(mutex)(&line->lock);

	/* The line may have changed while this step waited for the lock. */
	if (delayed_work_pending(&line->scroll) || !line->step_ms || line->next_pos == line->pos)
		return;

	line->pos = line->next_pos;
	ht1621_line_draw(line);
}

/*
 * A long reading that keeps changing has to scroll on, or its end would never
 * show. It is known by its likeness to the last line, or by its pace.
 */
static void ht1621_line_begin(struct ht1621_line *line, const struct ht1621_text *text)
{
	bool alike = text->len == line->layout.len &&
		     !memcmp(line->text, text->bytes, text->len / 2);
	bool hasty = line->next_pos != line->pos &&
		     time_is_after_jiffies(line->begun + 2 * msecs_to_jiffies(line->step_ms));

	if (alike || (hasty && line->hasty))
		line->pos = ht1621_char_boundary(text->bytes, text->len, line->pos);
	else
		ht1621_line_rewind(line);

	line->begun = jiffies;
	line->hasty = hasty;
}

static void ht1621_line_take(struct ht1621_line *line, const void *writer,
			     const struct ht1621_text *text)
{
	size_t kept = writer == line->writer ? text->kept : 0;

	if (!kept)
		ht1621_line_begin(line, text);

	memcpy(line->text + kept, text->bytes + kept, text->len - kept);
	line->layout.len = text->len;
	line->writer = writer;
	ht1621_line_draw(line);
}

void ht1621_line_write(struct ht1621_line *line, const void *writer,
		       const struct ht1621_text *text)
{
	guard(mutex)(&line->lock);

	ht1621_line_take(line, writer, text);
}

void ht1621_line_amend(struct ht1621_line *line, const void *writer,
		       const struct ht1621_text *text)
{
	guard(mutex)(&line->lock);

	if (writer == line->writer)
		ht1621_line_take(line, writer, text);
}

/* Finishes a write to @stream, given what feeding it returned, and returns that. */
int ht1621_line_commit(struct ht1621_line *line, struct ht1621_stream *stream, int fed,
		       bool last)
{
	struct ht1621_text text;

	if (fed == -EILSEQ)
		dev_warn_ratelimited(line->dev, "refusing text with %s\n", stream->refusal);

	if (!fed && ht1621_stream_commit(stream, last, &text))
		ht1621_line_write(line, stream, &text);

	return fed;
}

/* The text and a newline, as far as they fit. */
size_t ht1621_line_read(struct ht1621_line *line, char *buf, size_t size)
{
	size_t len;

	guard(mutex)(&line->lock);

	len = min(line->layout.len, size);
	memcpy(buf, line->text, len);
	if (len < size)
		buf[len++] = '\n';

	return len;
}

enum ht1621_align ht1621_line_get_align(struct ht1621_line *line)
{
	guard(mutex)(&line->lock);

	return line->layout.align;
}

/* With no text, the digits may hold what was written to the RAM node. */
static void ht1621_line_redraw(struct ht1621_line *line)
{
	if (line->layout.len)
		ht1621_line_draw(line);
}

void ht1621_line_set_align(struct ht1621_line *line, enum ht1621_align align)
{
	guard(mutex)(&line->lock);

	line->layout.align = align;
	ht1621_line_redraw(line);
}

unsigned int ht1621_line_get_step(struct ht1621_line *line)
{
	guard(mutex)(&line->lock);

	return line->step_ms;
}

void ht1621_line_set_step(struct ht1621_line *line, unsigned int ms)
{
	guard(mutex)(&line->lock);

	line->step_ms = ms;
	if (line->next_pos == line->pos)
		return;

	/* Stopped halfway, a long number would read as another. */
	if (ms)
		cancel_delayed_work(&line->scroll);
	else
		ht1621_line_rewind(line);
	ht1621_line_draw(line);
}

static void *ht1621_line_map(struct ht1621_line *line, bool starburst, size_t *size)
{
	struct ht1621_font *font = &line->layout.font;

	*size = starburst ? sizeof(font->seg14) : sizeof(font->seg7);
	return starburst ? (void *)&font->seg14 : &font->seg7;
}

size_t ht1621_line_get_map(struct ht1621_line *line, bool starburst, void *map)
{
	size_t size;
	void *ours = ht1621_line_map(line, starburst, &size);

	guard(mutex)(&line->lock);

	memcpy(map, ours, size);
	return size;
}

int ht1621_line_set_map(struct ht1621_line *line, bool starburst, const void *map, size_t size)
{
	size_t our_size;
	void *ours = ht1621_line_map(line, starburst, &our_size);

	if (size != our_size)
		return -EINVAL;

	guard(mutex)(&line->lock);

	if (memcmp(ours, map, size)) {
		memcpy(ours, map, size);
		ht1621_line_rewind(line);
		ht1621_line_redraw(line);
	}

	return 0;
}

const struct ht1621_field *ht1621_line_field(const struct ht1621_line *line)
{
	return line->layout.field;
}

bool ht1621_line_has_digit(const struct ht1621_line *line, bool starburst)
{
	const struct ht1621_field *field = line->layout.field;

	for (unsigned int i = 0; i < field->nr_digits; i++) {
		if (field->digits[i].starburst == starburst)
			return true;
	}

	return false;
}

static void ht1621_line_destroy(void *data)
{
	struct ht1621_line *line = data;

	cancel_delayed_work_sync(&line->scroll);
}

struct ht1621_line *devm_ht1621_line_create(struct device *dev, struct ht1621_chip *chip,
					    const struct ht1621_field *field)
{
	struct ht1621_line *line;
	int ret;

	line = devm_kzalloc(dev, sizeof(*line), GFP_KERNEL);
	if (!line)
		return ERR_PTR(-ENOMEM);

	line->text = devm_kmalloc(dev, HT1621_MAX_TEXT, GFP_KERNEL);
	if (!line->text)
		return ERR_PTR(-ENOMEM);

	line->dev = dev;
	line->chip = chip;
	line->layout.field = field;
	line->layout.font = ht1621_default_font;
	line->layout.text = line->text;
	line->step_ms = HT1621_DEFAULT_STEP_MS;
	mutex_init(&line->lock);
	INIT_DELAYED_WORK(&line->scroll, ht1621_line_scroll);

	ret = devm_add_action(dev, ht1621_line_destroy, line);

	return ret ? ERR_PTR(ret) : line;
}
