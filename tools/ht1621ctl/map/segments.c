// SPDX-License-Identifier: GPL-2.0
/* What is known of a glass: a list of named segments. */

#include <stdlib.h>
#include <string.h>

#include "map.h"

unsigned int segment_strokes(const struct segment *segment)
{
	if (segment->kind != KIND_DIGIT)
		return 0;

	return ht1621_segment_find(segment->name)->strokes & HT1621_STROKES_ALL;
}

bool segment_is_seg14(const struct segment *segment)
{
	return segment->kind == KIND_DIGIT && ht1621_segment_find(segment->name)->seg14;
}

bool segment_equals(const struct segment *a, const struct segment *b)
{
	return a->kind == b->kind && a->line == b->line && a->place == b->place &&
	       !strcmp(a->name, b->name);
}

void segments_add(struct segments *segments, const struct segment *segment)
{
	/* The room doubles whenever the count is a power of two. */
	if (!(segments->count & (segments->count - 1)))
		segments->all = xreallocarray(segments->all, 2 * segments->count ?: 1,
					      sizeof(*segment));
	segments->all[segments->count++] = *segment;
}

void segments_free(struct segments *segments)
{
	free(segments->all);
	*segments = (struct segments) { 0 };
}

static int compare_parts(const struct segment *a, const struct segment *b)
{
	if (segment_is_icon(a) != segment_is_icon(b))
		return segment_is_icon(a) ? 1 : -1;
	if (segment_is_icon(a))
		return strverscmp(a->name, b->name);

	return (int)(a->line - b->line) ?: (int)(a->kind - b->kind) ?: (int)(a->place - b->place);
}

static int compare_uses(const void *left, const void *right)
{
	const struct segment *a = left, *b = right;

	return compare_parts(a, b) ?: (int)(a->place - b->place) ?:
	       segment_name_index(a->name) - segment_name_index(b->name) ?:
	       (int)(a->crossing - b->crossing);
}

void segments_sort(struct segments *segments)
{
	if (segments->count)
		qsort(segments->all, segments->count, sizeof(*segments->all), compare_uses);
}

bool segments_next_part(const struct segments *segments, struct segments *part)
{
	part->all = part->all ? part->all + part->count : segments->all;
	part->count = 0;
	while (segments_end(part) != segments_end(segments) &&
	       !compare_parts(part->all, segments_end(part)))
		part->count++;

	return part->count;
}

unsigned int segments_count_lines(const struct segments *segments)
{
	unsigned int lines = 0;

	for (const struct segment *s = segments->all; s != segments_end(segments); s++) {
		if (!segment_is_icon(s) && s->line >= lines)
			lines = s->line + 1;
	}

	return lines;
}
