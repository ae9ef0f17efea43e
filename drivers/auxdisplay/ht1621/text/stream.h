/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_STREAM_H
#define HT1621_STREAM_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "control.h"

/* A line as it was written, and what is known of each byte. */
struct ht1621_bytes {
	u8 byte[HT1621_MAX_TEXT];
	DECLARE_BITMAP(is_text, HT1621_MAX_TEXT);
	DECLARE_BITMAP(blinks, HT1621_MAX_TEXT);
};

/* A line to show. Its first @kept bytes are unchanged since this writer's last write. */
struct ht1621_input {
	const struct ht1621_bytes *bytes;
	size_t len;
	size_t kept;
};

/* A line that is being written. */
struct ht1621_stream_line {
	unsigned int buffer;
	size_t len;
	size_t shown;		/* how many of its bytes have been shown */
	bool is_new;		/* not shown since it began, or since a backspace */
	bool replaces;		/* it is to be shown, even if it is empty */
};

struct ht1621_stream_state {
	struct ht1621_stream_line line;
	struct ht1621_control control;
	bool after_return;
};

/*
 * One writer's bytes. A write that fails must change nothing, so the lines in @committed,
 * @pending and @ended can each have a buffer of their own.
 */
struct ht1621_stream {
	struct ht1621_stream_state committed;	/* where the last write ended */
	struct ht1621_stream_state pending;	/* where this write has got to */
	struct ht1621_stream_line ended;	/* the last line that this write finished */
	bool wrote_text;			/* this write has more than spaces and controls */
	const char *error;			/* the cause of an -EILSEQ */
	struct ht1621_bytes buffers[3];
};

/*
 * A write is _begin(), any number of _feed(), then _commit(). Without the
 * commit it has no effect. _commit() returns whether it has filled in @input.
 */
void ht1621_stream_init(struct ht1621_stream *stream);
void ht1621_stream_begin(struct ht1621_stream *stream);
int ht1621_stream_feed(struct ht1621_stream *stream, const u8 *bytes, size_t count);
bool ht1621_stream_commit(struct ht1621_stream *stream, bool last, struct ht1621_input *input);

#endif
