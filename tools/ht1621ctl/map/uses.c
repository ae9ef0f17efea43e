// SPDX-License-Identifier: GPL-2.0
/* A glass as a list of segments. */

#include <stdlib.h>
#include <string.h>

#include "uses.h"
#include "util.h"

void glass_add(struct glass *glass, const struct segment *segment)
{
	glass->segments = grow(glass->segments, glass->count + 1, sizeof(*segment));
	glass->segments[glass->count++] = *segment;
}

void glass_free(struct glass *glass)
{
	free(glass->segments);
	*glass = (struct glass) { 0 };
}

static int compare_groups(const struct segment *a, const struct segment *b)
{
	if (a->kind == KIND_DIGIT && b->kind == KIND_DIGIT)
		return (int)(a->line - b->line) ?: (int)(a->place - b->place);
	if (a->kind == KIND_DIGIT || b->kind == KIND_DIGIT)
		return a->kind == KIND_DIGIT ? -1 : 1;

	return strverscmp(a->name, b->name);
}

static int compare_segments(const void *left, const void *right)
{
	const struct segment *a = left, *b = right;

	return compare_groups(a, b) ?: (int)(a->place - b->place) ?:
	       segment_name_index(a->name) - segment_name_index(b->name) ?:
	       (int)(a->seg - b->seg) ?: (int)(a->com - b->com);
}

void glass_sort(struct glass *glass)
{
	if (glass->count)
		qsort(glass->segments, glass->count, sizeof(*glass->segments), compare_segments);
}

size_t glass_group(const struct glass *glass, size_t first)
{
	size_t end = first;

	while (end < glass->count &&
	       !compare_groups(&glass->segments[first], &glass->segments[end]))
		end++;

	return end - first;
}
