// SPDX-License-Identifier: GPL-2.0
/* Tells what a text would lose on a line, and for how long it would scroll. */

#include <stdlib.h>
#include <string.h>

#include "parsed.h"
#include "text/charset.h"
#include "text/font.h"
#include "util/util.h"

unsigned int layout_count_steps(struct ht1621_layout *layout)
{
	unsigned int steps = layout->scrolls, pos = 0;
	struct ht1621_line_state state;

	while ((pos = ht1621_layout_draw(layout, pos, false, &state)))
		steps++;

	return steps;
}

/* Returns those of the @count cells that are in @wanted, as an allocated string. */
static char *pick(const u16 *cells, unsigned int count, const char *wanted)
{
	char *picked = xcalloc(count + 1, 1), *end = picked;

	for (unsigned int i = 0; i < count; i++) {
		u16 c = ht1621_cell_char(cells[i]);

		if (c <= '~' && strchr(wanted, c))
			*end++ = c == ',' ? '.' : c;
	}

	return picked;
}

/* Whether the line shows other characters out of @wanted than were written. */
static bool differs(const struct ht1621_layout *layout, const char *wanted)
{
	char *written = pick(layout->text.cells, layout->reading.len, wanted);
	char *shown = pick(layout->form.cells, layout->form.len, wanted);
	/* "-.5" gains a 0, and loses nothing. */
	bool same = !strcmp(written, shown) || (*shown == '0' && !strcmp(written, shown + 1));

	free(written);
	free(shown);

	return !same;
}

static bool mark_takes_digit(struct ht1621_layout *layout)
{
	char *marks = pick(layout->form.cells, layout->form.len, ".,:");
	struct ht1621_line_state state;
	size_t left = strlen(marks);

	ht1621_layout_draw(layout, 0, false, &state);
	for (unsigned int i = 0; i < HT1621_MAX_DIGITS; i++)
		left -= __builtin_popcount(state.shapes[i] & ~HT1621_STROKES_ALL);
	free(marks);

	return left;
}

bool looks_like_numeral(char c)
{
	struct ht1621_font font = ht1621_default_font;

	return ht1621_font_like_numeral(&font, c);
}

struct text_fit text_fit(const struct parsed_display *parsed, unsigned int line, const char *text,
			 enum ht1621_overflow overflow)
{
	struct ht1621_layout *layout =
		lay_out_text(parsed, line, text, HT1621_ALIGN_AUTO, overflow);
	struct text_fit fit = { .refused = !layout };

	if (!layout)
		return fit;

	fit.steps = layout_count_steps(layout);
	fit.unit_icons = layout->reading.len < layout->text.scan.len;
	if (!fit.steps) {
		fit.rounded = differs(layout, NUMERALS);
		fit.marks_changed = differs(layout, ".,:");
		fit.mark_takes_digit = mark_takes_digit(layout);
	}
	free(layout);

	return fit;
}
