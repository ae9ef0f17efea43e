// SPDX-License-Identifier: GPL-2.0
/*
 * Drawings of a glass that has no description yet. Each is made up of segments
 * on just three crossings.
 */

#include <string.h>

#include "draw/draw.h"
#include "map.h"

/* A colon on the same crossing as its point would be drawn with that as its lower dot. */
enum { LIT, UNLIT, LIT_COLON };

static void add_as(struct segments *drawing, struct segment segment, unsigned int crossing)
{
	segment.crossing = crossing;
	segments_add(drawing, &segment);
}

static void draw_and_free(struct segments *drawing, const struct answers *answers,
			  const struct display *display)
{
	const struct answers without_units = { .commons = answers->commons };
	uint8_t ram[MAX_ADDRESSES] = { 0 };
	struct draft draft;

	ram_light(ram, crossing_bit(display, LIT));
	ram_light(ram, crossing_bit(display, LIT_COLON));
	segments_sort(drawing);
	if (draft_make(&draft, drawing, &without_units, &display->parsed.pins))
		draw_glass(stdout, &draft.parsed, ram, draw_style(stdout));
	draft_free(&draft);
	segments_free(drawing);
}

static void outline_line(struct segments *drawing, const struct segments *segments,
			 unsigned int line)
{
	unsigned int strokes[HT1621_MAX_DIGITS] = { 0 };
	struct segment outline = { .kind = KIND_DIGIT, .line = line };
	unsigned int last = 0;

	for (const struct segment *s = segments->all; s != segments_end(segments); s++) {
		if (s->kind == KIND_DIGIT && s->line == line) {
			strokes[s->place] |= segment_strokes(s);
			last = s->place;
		}
	}

	for (; outline.place <= last; outline.place++) {
		for (*outline.name = 'a'; *outline.name <= 'g'; ++*outline.name) {
			if (!(strokes[outline.place] & segment_strokes(&outline)))
				add_as(drawing, outline, UNLIT);
		}
	}
}

static void outline_bar(struct segments *drawing, const struct segments *bar)
{
	struct segment step = *bar->all;

	step.place = 0;
	for (const struct segment *s = bar->all; s != segments_end(bar); s++) {
		for (; step.place < s->place; step.place++)
			add_as(drawing, step, UNLIT);
		step.place = s->place + 1;
	}
}

static bool is_whole_colon(const struct segments *segments, const struct segment *colon)
{
	for (const struct segment *s = segments->all; s != segments_end(segments); s++) {
		if (s->crossing == colon->crossing && !strcmp(s->name, "dp"))
			return false;
	}

	return !strcmp(colon->name, "colon");
}

void draw_progress(const struct answers *answers, const struct display *display)
{
	struct segments segments = answers_segments(answers), drawing = { 0 }, part = { 0 };

	for (const struct segment *s = segments.all; s != segments_end(&segments); s++) {
		if (!is_whole_colon(&segments, s))
			add_as(&drawing, *s, LIT);
		/* A point that is half of a colon gets its upper dot, even before that is found. */
		if (!strcmp(s->name, "colon"))
			add_as(&drawing, *s, LIT_COLON);
	}
	for (unsigned int line = 0; line < segments_count_lines(&segments); line++)
		outline_line(&drawing, &segments, line);
	while (segments_next_part(&segments, &part)) {
		if (part.all->kind == KIND_BAR)
			outline_bar(&drawing, &part);
	}

	if (segments.count) {
		puts("\nLearnt so far:");
		draw_and_free(&drawing, answers, display);
	}
	segments_free(&segments);
}

void draw_frames(const struct answers *answers, const struct display *display,
		 const struct segments *digit, const struct animation *animation)
{
	struct segments drawing = { 0 };

	for (unsigned int frame = 0; frame < animation->count; frame++) {
		for (const struct segment *s = digit->all; s != segments_end(digit); s++) {
			bool lit = ram_is_lit(animation->frames[frame],
					      crossing_bit(display, s->crossing));
			struct segment copy = *s;

			copy.line = 0;
			copy.place = frame;
			add_as(&drawing, copy, lit ? LIT : UNLIT);
		}
	}

	draw_and_free(&drawing, answers, display);
}
