/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_STREAM_H
#define HT1621_STREAM_H

#include <linux/types.h>

#define HT1621_MAX_TEXT		4095

/* A line to show. Its first @kept bytes are those of the same writer's last one. */
struct ht1621_text {
	const u8 *bytes;
	size_t len;
	size_t kept;
};

struct ht1621_cursor {
	unsigned int buffer;
	size_t len;
	size_t shown;
	bool fresh;		/* the line has not been shown yet */
	bool ended;
	bool after_cr;
};

/* One writer's bytes. A new line goes to the spare buffer, so a write can be undone. */
struct ht1621_stream {
	struct ht1621_cursor committed;
	struct ht1621_cursor cursor;
	bool wrote_text;
	const char *refusal;	/* the cause of an -EILSEQ */
	u8 buffers[2][HT1621_MAX_TEXT];
};

/*
 * A write is _begin(), any number of _feed(), then _commit(). Without the
 * commit it has no effect. _commit() returns whether it has filled in @text.
 */
void ht1621_stream_init(struct ht1621_stream *stream);
void ht1621_stream_begin(struct ht1621_stream *stream);
int ht1621_stream_feed(struct ht1621_stream *stream, const u8 *bytes, size_t count);
bool ht1621_stream_commit(struct ht1621_stream *stream, bool last, struct ht1621_text *text);

#endif
