// SPDX-License-Identifier: GPL-2.0
/* Finds the current line in a stream of bytes, however it is split over writes. */

#include <linux/errno.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"
#include "stream.h"

static void ht1621_stream_new_line(struct ht1621_stream *stream)
{
	stream->cursor = (struct ht1621_cursor) {
		.buffer = !stream->committed.buffer,
		.fresh = true,
	};
}

static bool ht1621_stream_is(const struct ht1621_stream *stream, const char *bytes)
{
	const struct ht1621_cursor *cursor = &stream->cursor;

	return cursor->len == strlen(bytes) &&
	       !memcmp(stream->buffers[cursor->buffer], bytes, cursor->len);
}

static void ht1621_stream_end_line(struct ht1621_stream *stream, u8 byte)
{
	struct ht1621_cursor *cursor = &stream->cursor;
	bool crlf = cursor->after_cr && byte == '\n';

	/* An empty line blanks, but a file's trailing blank lines must not. */
	if (cursor->ended && !crlf && !stream->wrote_text)
		ht1621_stream_new_line(stream);

	cursor->ended = true;
	cursor->after_cr = byte == '\r';
}

static int ht1621_stream_append(struct ht1621_stream *stream, u8 byte)
{
	struct ht1621_cursor *cursor = &stream->cursor;

	if (!byte) {
		stream->refusal = "a NUL byte (binary data, or UTF-16?)";
		return -EILSEQ;
	}

	if (cursor->ended)
		ht1621_stream_new_line(stream);
	if (cursor->len == HT1621_MAX_TEXT)
		return -EMSGSIZE;

	stream->buffers[cursor->buffer][cursor->len++] = byte;
	stream->wrote_text = true;

	if (ht1621_stream_is(stream, "\xff\xfe") || ht1621_stream_is(stream, "\xfe\xff")) {
		stream->refusal = "a UTF-16 byte order mark (save it as UTF-8)";
		return -EILSEQ;
	}
	if (ht1621_stream_is(stream, "\xef\xbb\xbf"))
		ht1621_stream_new_line(stream);

	return 0;
}

void ht1621_stream_init(struct ht1621_stream *stream)
{
	stream->committed = (struct ht1621_cursor) { .ended = true };
}

void ht1621_stream_begin(struct ht1621_stream *stream)
{
	stream->cursor = stream->committed;
	stream->wrote_text = false;
}

int ht1621_stream_feed(struct ht1621_stream *stream, const u8 *bytes, size_t count)
{
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++) {
		if (bytes[i] == '\n' || bytes[i] == '\r')
			ht1621_stream_end_line(stream, bytes[i]);
		else
			ret = ht1621_stream_append(stream, bytes[i]);
	}

	return ret;
}

/* Half a UTF-8 sequence is held back until its line ends or this write is the @last. */
bool ht1621_stream_commit(struct ht1621_stream *stream, bool last, struct ht1621_text *text)
{
	struct ht1621_cursor *cursor = &stream->cursor;
	bool changed;

	text->bytes = stream->buffers[cursor->buffer];
	text->kept = cursor->shown;
	text->len = cursor->len;
	if (!last && !cursor->ended)
		text->len -= ht1621_char_unfinished(text->bytes, cursor->len);

	changed = cursor->fresh || text->len != text->kept;
	cursor->fresh = false;
	cursor->shown = text->len;
	stream->committed = *cursor;

	return changed;
}
