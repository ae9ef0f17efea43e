// SPDX-License-Identifier: GPL-2.0
/* From bits in the RAM to the segments that a person sees lit. */

#include <stdio.h>
#include <string.h>

#include "parsed.h"

bool segments_have(uint32_t segments, const char *names)
{
	char name[8];

	for (int used; sscanf(names, "%7s%n", name, &used) == 1; names += used) {
		int index = segment_name_index(name);

		if (index >= 0 && segments & BIT(index))
			return true;
	}

	return false;
}

/*
 * A segment may be several bits, some of them shared: a corner, or a point that is
 * half a colon. It shows when all are lit, or when one of its very own is.
 */
struct seen_digit read_digit(const struct parsed_display *parsed, const uint8_t *ram,
			     unsigned int line,
			     unsigned int place)
{
	const struct named_digit *digit = &parsed->digits[line][place];
	const struct named_segment *end = digit->segments + digit->count;
	struct seen_digit seen = { 0 };
	uint32_t unlit = 0, own = 0, second_mark = 0;

	for (const struct named_segment *segment = digit->segments; segment < end; segment++) {
		uint32_t users = 0;

		for (const struct named_segment *other = digit->segments; other < end; other++) {
			if (other->bit == segment->bit)
				users |= BIT(other->name);
		}

		seen.present |= users;
		if (!ram_is_lit(ram, segment->bit))
			unlit |= users;
		else if (users == BIT(segment->name))
			seen.lit |= users;

		if (users == BIT(segment->name))
			own |= users;
		else if (segments_have(users, "dp") && segments_have(users, "colon"))
			second_mark = BIT(segment->name);
	}

	/* One mark that is listed as both a point and a colon looks like the first of them. */
	seen.point_in_colon = second_mark && segments_have(own, "dp colon");
	if (!seen.point_in_colon)
		seen.present &= ~second_mark;
	seen.lit |= seen.present & ~unlit;

	return seen;
}

bool line_has_seg14(const struct ht1621_line *line)
{
	for (unsigned int i = 0; i < line->nr_digits; i++) {
		if (line->digits[i].seg14)
			return true;
	}

	return false;
}

bool icon_is_lit(const struct ht1621_icon *icon, const uint8_t *ram)
{
	for (unsigned int i = 0; i < icon->nr_segments; i++) {
		if (!ram_is_lit(ram, icon->segments[i].bit))
			return false;
	}

	return true;
}
