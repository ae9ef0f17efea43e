// SPDX-License-Identifier: GPL-2.0
/* Finds the current line in a stream of bytes, however it is split over writes. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "control.h"
#include "stream.h"

#define HT1621_BOM_UTF8		"\xef\xbb\xbf"
#define HT1621_BOM_UTF16_LE	"\xff\xfe"
#define HT1621_BOM_UTF16_BE	"\xfe\xff"

static void ht1621_stream_new_line(struct ht1621_stream *stream, bool replaces)
{
	struct ht1621_stream_line line = { .is_new = true, .replaces = replaces };

	/* Take the buffer that neither of the other two lines uses. */
	while (line.buffer == stream->committed.line.buffer || line.buffer == stream->ended.buffer)
		line.buffer++;

	stream->pending.line = line;
}

static void ht1621_stream_end_line(struct ht1621_stream *stream)
{
	struct ht1621_stream_line *line = &stream->pending.line;

	/* An empty line blanks the digits, but the blank lines at the end of a file must not. */
	if (line->replaces || !stream->wrote_text) {
		stream->ended = *line;
		stream->ended.replaces = true;
	}

	ht1621_stream_new_line(stream, false);
	stream->pending.control.blinking = false;
}

/* Returns @len less the controls at the end. */
static size_t ht1621_stream_trim(const struct ht1621_bytes *bytes, size_t len)
{
	while (len && !test_bit(len - 1, bytes->is_text))
		len--;

	return len;
}

/* Also removes the controls around the character, or a coloured counter would fill the line. */
static void ht1621_stream_backspace(struct ht1621_stream *stream)
{
	struct ht1621_stream_line *line = &stream->pending.line;
	const struct ht1621_bytes *bytes = &stream->buffers[line->buffer];
	size_t len = ht1621_stream_trim(bytes, line->len);

	if (len)
		len = ht1621_stream_trim(bytes, len - ht1621_char_last(bytes->byte, len));

	/* Go on in a copy, as this write may yet fail. */
	if (line->buffer == stream->committed.line.buffer) {
		ht1621_stream_new_line(stream, line->replaces);
		stream->buffers[line->buffer] = *bytes;
	}
	line->len = len;
}

static bool ht1621_stream_is_bom(const u8 *start, size_t len, const char *bom)
{
	return len == strlen(bom) && !memcmp(start, bom, len);
}

/* A byte order mark tells the encoding of a file. */
static int ht1621_stream_check_start(struct ht1621_stream *stream, const u8 *start, size_t len)
{
	if (len > strlen(HT1621_BOM_UTF8))
		return 0;

	if (ht1621_stream_is_bom(start, len, HT1621_BOM_UTF16_LE) ||
	    ht1621_stream_is_bom(start, len, HT1621_BOM_UTF16_BE)) {
		stream->error = "a UTF-16 byte order mark (save it as UTF-8)";
		return -EILSEQ;
	}

	if (ht1621_stream_is_bom(start, len, HT1621_BOM_UTF8))
		ht1621_stream_new_line(stream, true);

	return 0;
}

static int ht1621_stream_append(struct ht1621_stream *stream, u8 byte, bool is_text)
{
	struct ht1621_stream_line *line = &stream->pending.line;
	struct ht1621_bytes *bytes = &stream->buffers[line->buffer];
	bool space = byte == ' ' || byte == '\t';

	if (line->len == HT1621_MAX_TEXT)
		return -EMSGSIZE;

	bytes->byte[line->len] = byte;
	__assign_bit(line->len, bytes->is_text, is_text);
	__assign_bit(line->len, bytes->blinks, stream->pending.control.blinking);
	line->len++;
	if (!is_text)
		return 0;

	line->replaces |= !space || !stream->wrote_text;
	stream->wrote_text |= !space;
	stream->pending.after_return = false;

	return ht1621_stream_check_start(stream, bytes->byte, line->len);
}

static int ht1621_stream_take(struct ht1621_stream *stream, u8 byte)
{
	struct ht1621_stream_state *state = &stream->pending;
	struct ht1621_stream_line *line = &state->line;
	const struct ht1621_bytes *bytes = &stream->buffers[line->buffer];
	enum ht1621_effect effect = ht1621_control_feed(&state->control, byte);

	switch (effect) {
	case HT1621_EFFECT_TEXT:
	case HT1621_EFFECT_NONE:
		return ht1621_stream_append(stream, byte, effect == HT1621_EFFECT_TEXT);
	case HT1621_EFFECT_BACKSPACE:
		ht1621_stream_backspace(stream);
		return 0;
	case HT1621_EFFECT_CLEAR:
		ht1621_stream_new_line(stream, true);
		ht1621_stream_end_line(stream);
		break;
	case HT1621_EFFECT_LINE_FEED:
		if (!state->after_return)
			ht1621_stream_end_line(stream);
		state->control.blinking = false;
		break;
	case HT1621_EFFECT_RETURN:
		/* The start of an ESC [ H is no part of the text. */
		if (byte != '\r')
			line->len = ht1621_stream_trim(bytes, line->len);
		ht1621_stream_end_line(stream);
		break;
	}

	state->after_return = effect == HT1621_EFFECT_RETURN;
	return 0;
}

void ht1621_stream_init(struct ht1621_stream *stream)
{
	stream->committed = (struct ht1621_stream_state) { .line.is_new = true };
}

void ht1621_stream_begin(struct ht1621_stream *stream)
{
	stream->pending = stream->committed;
	stream->ended = (struct ht1621_stream_line) { .buffer = stream->committed.line.buffer };
	stream->wrote_text = false;
}

int ht1621_stream_feed(struct ht1621_stream *stream, const u8 *bytes, size_t count)
{
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++) {
		if (!bytes[i]) {
			stream->error = "a NUL byte (binary data, or UTF-16?)";
			return -EILSEQ;
		}

		ret = ht1621_stream_take(stream, bytes[i]);
	}

	return ret;
}

/* Half a UTF-8 sequence is held back until its line ends or this write is the @last. */
bool ht1621_stream_commit(struct ht1621_stream *stream, bool last, struct ht1621_input *input)
{
	bool ended = !stream->pending.line.replaces;
	struct ht1621_stream_line *line = ended ? &stream->ended : &stream->pending.line;
	bool changed;

	input->bytes = &stream->buffers[line->buffer];
	input->len = line->len;
	if (!last && !ended)
		input->len -= ht1621_char_unfinished(input->bytes->byte, line->len);
	input->kept = line->shown <= input->len ? line->shown : 0;

	changed = line->replaces && (line->is_new || input->len != line->shown);
	line->is_new = false;
	line->shown = input->len;
	stream->committed = stream->pending;

	return changed;
}
