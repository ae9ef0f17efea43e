/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOL_ITEM_TIMING_H
#define TOOL_ITEM_TIMING_H

#include "item.h"

static inline bool is_stream(const struct item *item)
{
	return item->spec->kind->source == SOURCE_STREAM;
}

/* NEVER if none is needed yet. */
int64_t next_read(const struct item *item);
void note_start(struct item *item, int64_t now);
/* When the running read is given up, or a stream's complaint is taken; or NEVER. */
int64_t read_deadline(const struct item *item);
/* Of the value that has just been read. */
int64_t end_of_value(const struct item *item, const struct reading *reading, int64_t now);
void plan_next_read(struct item *item, bool good, int64_t now);

#endif
