// SPDX-License-Identifier: GPL-2.0
/* Lights what the driver would, by the driver's own layout. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bitops.h>

#include "glass/canvas.h"
#include "parsed.h"
#include "text/stream.h"
#include "util/util.h"

/* Returns 0, or the driver's error. */
static int feed_line(struct ht1621_stream *stream, const char *text)
{
	int error;

	ht1621_stream_init(stream);
	ht1621_stream_begin(stream);
	error = ht1621_stream_feed(stream, (const u8 *)text, strlen(text));
	if (error)
		return error;

	return ht1621_stream_feed(stream, (const u8 *)"\n", 1);
}

const char *text_refusal(const char *text)
{
	struct ht1621_stream *stream = xcalloc(1, sizeof(*stream));
	int error = feed_line(stream, text);

	free(stream);
	if (!error)
		return NULL;

	return error == -EMSGSIZE ? "is too long for the driver" : "is UTF-16";
}

char *text_as_held(const char *text)
{
	struct ht1621_stream *stream = xcalloc(1, sizeof(*stream));
	struct ht1621_input input;
	char *held;

	feed_line(stream, text);
	ht1621_stream_commit(stream, true, &input);
	held = xstrndup((const char *)input.bytes->byte, input.len);
	free(stream);

	return held;
}

struct ht1621_layout *lay_out_text(const struct parsed_display *parsed, unsigned int line,
				   const char *text,
				   enum ht1621_align align, enum ht1621_overflow overflow)
{
	struct ht1621_stream *stream = xcalloc(1, sizeof(*stream));
	struct ht1621_layout *layout = NULL;
	struct ht1621_input input;
	int error = feed_line(stream, text);

	if (!error) {
		layout = xcalloc(1, sizeof(*layout));
		ht1621_layout_init(layout, &parsed->glass, line);
		layout->align = align;
		layout->overflow = overflow;
		if (ht1621_stream_commit(stream, true, &input))
			ht1621_text_take(&layout->text, &input);
		ht1621_layout_plan(layout);
	}
	free(stream);

	errno = -error;
	return layout;
}

unsigned int layout_light(struct ht1621_layout *layout, unsigned int pos, uint8_t *ram)
{
	struct ht1621_line_state state;
	struct ht1621_canvas canvas;
	struct device dev = { 0 };

	pos = ht1621_layout_draw(layout, pos, false, &state);
	devm_ht1621_canvas_init(&dev, &canvas, layout->glass);
	ht1621_canvas_line(&canvas, layout->index, &state);
	for (unsigned int bit = 0; bit < layout->glass->nr_bits; bit++) {
		if (test_bit(bit, canvas.image))
			ram_light(ram, bit);
	}
	devres_release_all(&dev);

	return pos;
}

int light_text(const struct parsed_display *parsed, unsigned int line, const char *text,
	       uint8_t *ram)
{
	struct ht1621_layout *layout =
		lay_out_text(parsed, line, text, HT1621_ALIGN_AUTO, HT1621_OVERFLOW_ROUND);
	int result;

	if (!layout)
		return -1;

	layout_light(layout, 0, ram);
	result = layout->scrolls;
	free(layout);

	return result;
}

static void light_segments(const struct ht1621_segment *segments, unsigned int count, uint8_t *ram)
{
	for (unsigned int i = 0; i < count; i++)
		ram_light(ram, segments[i].bit);
}

void icon_light(const struct ht1621_icon *icon, unsigned int brightness, uint8_t *ram)
{
	light_segments(icon->segments,
		       icon->bar_graph || !brightness ? brightness : icon->nr_segments, ram);
}

void parsed_light_all(const struct parsed_display *parsed, uint8_t *ram)
{
	const struct ht1621_glass *glass = &parsed->glass;

	for (unsigned int n = 0; n < glass->nr_lines; n++) {
		const struct ht1621_line *line = &glass->lines[n];

		for (unsigned int i = 0; i < line->nr_digits; i++)
			light_segments(line->digits[i].segments, line->digits[i].nr_segments, ram);
	}

	for (unsigned int i = 0; i < glass->nr_icons; i++)
		light_segments(glass->icons[i].segments, glass->icons[i].nr_segments, ram);
}
