// SPDX-License-Identifier: GPL-2.0
/*
 * Finds segments that are used twice by mistake. Real glasses do tie strokes within
 * a digit, tie colons, share parts between icons, and make icons of their marks.
 */

#include <stdlib.h>

#include "description.h"
#include "kernel-shim/tree.h"
#include "parsed/parsed.h"
#include "private.h"
#include "util/util.h"

#define WHOLE_DIGIT	7	/* a to g */

/* The first segment of a digit that was seen on a bit. */
struct user {
	struct fwnode_handle *node;
	const char *name;
	u16 strokes;
};

struct search {
	struct report *report;
	const struct parsed_display *parsed;
	struct user *users;
};

static void warn_shared(const struct search *search, struct fwnode_handle *node, const char *name,
			unsigned int bit)
{
	const struct user *user = &search->users[bit];
	unsigned int coms = search->parsed->pins.coms;
	char *where = report_place(search->report, user->node, "segments");

	report_on(search->report, REPORT_WARNING, node, "segments",
		  "<%u %u> is both %s%s here and segment %s of %s (%s)", bit / coms, bit % coms,
		  name ? "segment " : "the icon", name ?: "", user->name, user->node->path, where);
	free(where);
}

static void warn_twice(const struct search *search, struct fwnode_handle *node, unsigned int bit)
{
	unsigned int coms = search->parsed->pins.coms;

	report_on(search->report, REPORT_WARNING, node, "segments", "<%u %u> is listed twice",
		  bit / coms, bit % coms);
}

static u16 strokes_of(const struct named_segment *segment)
{
	return ht1621_segment_names[segment->name].strokes;
}

/*
 * Clocks often tie a to d, and a digit that means to tie others names its
 * segments. A stroke is never tied to a mark.
 */
static bool is_repeat(const struct named_digit *digit, const struct named_segment *segment,
		      bool named)
{
	bool is_mark = !(strokes_of(segment) & HT1621_STROKES_ALL);

	for (const struct named_segment *earlier = digit->segments; earlier < segment; earlier++) {
		u16 both = strokes_of(earlier) | strokes_of(segment);

		if (earlier->bit != segment->bit)
			continue;
		if (earlier->name == segment->name ||
		    is_mark != !(strokes_of(earlier) & HT1621_STROKES_ALL) ||
		    (!named && both != (HT1621_STROKE(A) | HT1621_STROKE(D))))
			return true;
	}

	return false;
}

static void check_digit(const struct search *search, const struct named_digit *digit)
{
	struct fwnode_handle *node = digit->node;
	bool named = fwnode_property_present(node, "segment-names");

	if (!named && digit->count < WHOLE_DIGIT)
		report_on(search->report, REPORT_WARNING, node, "segments",
			  "without segment-names, the digit ends at segment %s: is a pair missing?",
			  segment_name(digit->count - 1));

	for (unsigned int i = 0; i < digit->count; i++) {
		const struct named_segment *segment = &digit->segments[i];
		const struct user use = { node, segment_name(segment->name), strokes_of(segment) };
		struct user *user = &search->users[segment->bit];

		if (is_repeat(digit, segment, named))
			warn_twice(search, node, segment->bit);
		else if (!user->node)
			*user = use;
		else if (user->node != node && (user->strokes | use.strokes) != HT1621_MARK_COLON)
			warn_shared(search, node, use.name, segment->bit);
	}
}

static void check_icon(const struct search *search, const struct ht1621_icon *icon)
{
	for (unsigned int i = 0; i < icon->nr_segments; i++) {
		unsigned int bit = icon->segments[i].bit, first = 0;

		while (icon->segments[first].bit != bit)
			first++;

		if (first < i)
			warn_twice(search, icon->node, bit);
		else if (search->users[bit].strokes & HT1621_STROKES_ALL)
			warn_shared(search, icon->node, NULL, bit);
	}
}

void check_segments(struct report *report, const struct parsed_display *parsed)
{
	const struct ht1621_glass *glass = &parsed->glass;
	const struct search search = { report, parsed, xcalloc(glass->nr_bits,
							       sizeof(struct user)) };

	for (unsigned int line = 0; line < glass->nr_lines; line++) {
		for (unsigned int place = 0; place < glass->lines[line].nr_digits; place++)
			check_digit(&search, &parsed->digits[line][place]);
	}

	for (unsigned int i = 0; i < glass->nr_icons; i++)
		check_icon(&search, &glass->icons[i]);

	free(search.users);
}
