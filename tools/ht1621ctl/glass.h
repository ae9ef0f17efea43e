/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stddef.h>

/* The driver's limits. */
#define MAX_LINES	16
#define MAX_DIGITS	64
#define MAX_ICONS	512
#define MAX_PARTS	64
#define MAX_ADDRESSES	384

#define NAME_SIZE	48

enum kind { KIND_DIGIT, KIND_ICON, KIND_BAR };

/* What one crossing of a SEG and a COM pin is for. It may have several uses. */
struct segment {
	unsigned int seg;
	unsigned int com;
	enum kind kind;
	unsigned int line;
	unsigned int place;	/* of a digit in its line, or of a step in its bar */
	char name[NAME_SIZE];	/* of a digit's segment, or of the icon */
};

struct glass {
	struct segment *segments;
	size_t count;
};

void glass_add(struct glass *glass, const struct segment *segment);
void glass_free(struct glass *glass);

/* Into the order of a description: lines, digits, then icons, each with its parts together. */
void glass_sort(struct glass *glass);
/* How many segments, from @first on, belong to the same digit or icon. */
size_t glass_group(const struct glass *glass, size_t first);

/* The first eight are a description's default. NULL past the end. */
const char *segment_name(unsigned int index);
int segment_name_index(const char *name);

#endif
