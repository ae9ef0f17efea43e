// SPDX-License-Identifier: GPL-2.0
/* Keeps a line's text, and draws, scrolls and blinks it. */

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

#include "../glass/glass.h"
#include "../text/fit.h"
#include "../text/font.h"
#include "../text/layout.h"
#include "../text/stream.h"
#include "../text/text.h"
#include "display.h"
#include "terminal.h"

#define HT1621_DEFAULT_STEP_MS	500
#define HT1621_BLINK_MS		500

static void ht1621_terminal_rewind(struct ht1621_terminal *term)
{
	if (term->scrolling)
		cancel_delayed_work(&term->scroll);
	term->scrolling = false;
	term->pos = 0;
}

/*
 * Draws the line, and queues its next scroll step or blink. One that is already queued
 * keeps its time, so that a flood of writes cannot stop the line from moving.
 */
static void ht1621_terminal_draw(struct ht1621_terminal *term)
{
	struct ht1621_line_state state;

	lockdep_assert_held(&term->lock);

	if (term->blinking && !term->layout.blinks) {
		cancel_delayed_work(&term->blink);
		term->blinking = false;
	}
	term->blink_off &= term->layout.blinks;

	term->next_pos = ht1621_layout_draw(&term->layout, term->pos, term->blink_off, &state);
	ht1621_display_line(term->display, term->layout.index, &state);

	if (term->next_pos == term->pos || !term->step_ms) {
		ht1621_terminal_rewind(term);
	} else if (!term->scrolling) {
		queue_delayed_work(system_freezable_wq, &term->scroll,
				   msecs_to_jiffies(term->step_ms));
		term->scrolling = true;
	}

	if (term->layout.blinks && !term->blinking) {
		queue_delayed_work(system_freezable_wq, &term->blink,
				   msecs_to_jiffies(HT1621_BLINK_MS));
		term->blinking = true;
	}
}

static void ht1621_terminal_scroll(struct work_struct *work)
{
	struct ht1621_terminal *term = container_of(work, struct ht1621_terminal, scroll.work);

	guard(mutex)(&term->lock);

	/* The line may have been stopped or started anew while this waited for the lock. */
	if (!term->scrolling || delayed_work_pending(&term->scroll))
		return;

	term->scrolling = false;
	term->pos = term->next_pos;
	ht1621_terminal_draw(term);
}

static void ht1621_terminal_blink(struct work_struct *work)
{
	struct ht1621_terminal *term = container_of(work, struct ht1621_terminal, blink.work);

	guard(mutex)(&term->lock);

	if (!term->blinking || delayed_work_pending(&term->blink))
		return;

	term->blinking = false;
	term->blink_off = !term->blink_off;
	ht1621_terminal_draw(term);
}

static void ht1621_terminal_take(struct ht1621_terminal *term, const struct ht1621_stream *writer,
				 struct ht1621_input input)
{
	struct ht1621_layout *layout = &term->layout;
	u32 letters = layout->text.letters;

	/* The bytes that this writer kept are there only if nobody else has written since. */
	if (writer != term->writer)
		input.kept = 0;
	term->writer = writer;

	ht1621_text_take(&layout->text, &input);
	ht1621_layout_plan(layout);

	/* If the letters are as before, go on scrolling, or the end might never show. */
	if (!layout->scrolls || (!input.kept && letters != layout->text.letters))
		ht1621_terminal_rewind(term);

	ht1621_terminal_draw(term);
}

static int ht1621_terminal_finish(struct ht1621_terminal *term, struct ht1621_stream *stream,
				  int fed, bool last)
{
	struct ht1621_input input;

	if (fed == -EILSEQ)
		dev_warn_ratelimited(term->dev, "refusing text with %s\n", stream->error);

	if (!fed && ht1621_stream_commit(stream, last, &input))
		ht1621_terminal_take(term, stream, input);

	return fed;
}

/* Shows a write to @stream, unless @fed, the result of feeding it, is an error. Returns @fed. */
int ht1621_terminal_commit(struct ht1621_terminal *term, struct ht1621_stream *stream, int fed)
{
	guard(mutex)(&term->lock);

	return ht1621_terminal_finish(term, stream, fed, false);
}

/* Shows @input, unless another writer has written since @stream last did. */
void ht1621_terminal_amend(struct ht1621_terminal *term, const struct ht1621_stream *stream,
			   const struct ht1621_input *input)
{
	guard(mutex)(&term->lock);

	if (stream == term->writer)
		ht1621_terminal_take(term, stream, *input);
}

/* Acts as an open, one write and a close of the text file. */
int ht1621_terminal_print(struct ht1621_terminal *term, const char *bytes, size_t count)
{
	struct ht1621_stream *stream = term->scratch;

	guard(mutex)(&term->lock);

	ht1621_stream_init(stream);
	ht1621_stream_begin(stream);

	return ht1621_terminal_finish(term, stream, ht1621_stream_feed(stream, bytes, count), true);
}

/* Copies the text and a newline, as far as they fit. */
size_t ht1621_terminal_read(struct ht1621_terminal *term, char *buf, size_t size)
{
	size_t len;

	guard(mutex)(&term->lock);

	len = min(term->layout.text.nr_bytes, size);
	memcpy(buf, term->layout.text.bytes, len);
	if (len < size)
		buf[len++] = '\n';

	return len;
}

/* A line without text is left alone, as its digits may have been set through the RAM file. */
void ht1621_terminal_redraw(struct ht1621_terminal *term)
{
	lockdep_assert_held(&term->lock);

	if (!term->layout.text.nr_bytes)
		return;

	ht1621_layout_plan(&term->layout);
	if (!term->layout.scrolls)
		ht1621_terminal_rewind(term);
	ht1621_terminal_draw(term);
}

/* For shutdown: stops scrolling at the start of the text, and blinking with the text lit. */
void ht1621_terminal_halt(struct ht1621_terminal *term)
{
	ht1621_terminal_set_step(term, 0);

	guard(mutex)(&term->lock);

	if (term->layout.blinks) {
		term->layout.blinks = false;
		ht1621_terminal_draw(term);
	}
}

void ht1621_terminal_set_step(struct ht1621_terminal *term, unsigned int ms)
{
	struct ht1621_layout *layout = &term->layout;
	bool scrolled;
	unsigned int pos;

	guard(mutex)(&term->lock);

	if (ms == term->step_ms)
		return;

	WRITE_ONCE(term->step_ms, ms);
	layout->scroll_off = !ms;
	scrolled = layout->scrolls;
	ht1621_layout_plan(layout);
	if (!scrolled && !layout->scrolls)
		return;

	/* The next step comes at the new pace. A line that stops shows its start. */
	pos = term->pos;
	ht1621_terminal_rewind(term);
	if (ms)
		term->pos = pos;
	ht1621_terminal_draw(term);
}

int ht1621_terminal_set_map(struct ht1621_terminal *term, bool seg14, const void *map,
			    size_t size)
{
	size_t our_size;
	void *ours = ht1621_font_map(&term->layout.caps.font, seg14, &our_size);

	if (size != our_size)
		return -EINVAL;

	guard(mutex)(&term->lock);

	if (memcmp(ours, map, size)) {
		memcpy(ours, map, size);
		ht1621_caps_update(&term->layout.caps);
		ht1621_terminal_rewind(term);
		ht1621_terminal_redraw(term);
	}

	return 0;
}

/* Each work can queue the other, so both are told to stop before either is waited for. */
static void ht1621_terminal_destroy(void *data)
{
	struct ht1621_terminal *term = data;

	mutex_lock(&term->lock);
	term->scrolling = false;
	term->blinking = false;
	mutex_unlock(&term->lock);

	cancel_delayed_work_sync(&term->scroll);
	cancel_delayed_work_sync(&term->blink);
}

struct ht1621_terminal *devm_ht1621_terminal_create(struct device *dev,
						    struct ht1621_display *display,
						    const struct ht1621_glass *glass,
						    unsigned int index)
{
	const char *boot_text = glass->lines[index].boot_text;
	struct ht1621_terminal *term;
	int ret;

	term = devm_kzalloc(dev, sizeof(*term), GFP_KERNEL);
	if (!term)
		return ERR_PTR(-ENOMEM);

	term->scratch = devm_kzalloc(dev, sizeof(*term->scratch), GFP_KERNEL);
	if (!term->scratch)
		return ERR_PTR(-ENOMEM);

	term->dev = dev;
	term->display = display;
	term->step_ms = HT1621_DEFAULT_STEP_MS;
	ht1621_layout_init(&term->layout, glass, index);
	mutex_init(&term->lock);
	INIT_DELAYED_WORK(&term->scroll, ht1621_terminal_scroll);
	INIT_DELAYED_WORK(&term->blink, ht1621_terminal_blink);

	ret = devm_add_action(dev, ht1621_terminal_destroy, term);
	if (ret)
		return ERR_PTR(ret);

	/* A refused boot text is logged, and leaves the line blank. */
	ht1621_terminal_print(term, boot_text, strlen(boot_text));

	return term;
}
