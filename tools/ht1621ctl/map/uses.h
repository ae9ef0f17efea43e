/* SPDX-License-Identifier: GPL-2.0 */
#ifndef USES_H
#define USES_H

#include <stdbool.h>
#include <stddef.h>

#include "probe.h"

#define MAX_LINES	HT1621_MAX_LINES
#define MAX_DIGITS	HT1621_MAX_DIGITS
#define MAX_ICONS	HT1621_MAX_ICONS
#define MAX_PARTS	HT1621_MAX_WIRES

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

#endif
