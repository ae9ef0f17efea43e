// SPDX-License-Identifier: GPL-2.0
/* Decides how a line of text is shown: where it stands, or that it scrolls. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "fit.h"
#include "font.h"
#include "format.h"
#include "layout.h"
#include "reading.h"
#include "text.h"
#include "unit.h"

const char * const ht1621_align_names[HT1621_NR_ALIGNS] = { "auto", "left", "right" };
const char * const ht1621_overflow_names[HT1621_NR_OVERFLOWS] = { "round", "limit", "scroll" };

/*
 * Places the form on the leftmost or the rightmost of @starts, or fails if there is none.
 * With align=auto, a @number goes to the right.
 */
static bool ht1621_layout_stand(struct ht1621_layout *layout, u64 starts, bool number)
{
	bool right = layout->align == HT1621_ALIGN_AUTO ? number :
							  layout->align == HT1621_ALIGN_RIGHT;

	if (!starts)
		return false;

	layout->first = layout->caps.line->nr_digits -
			(right ? __ffs64(starts) + 1 : fls64(starts));
	return true;
}

static bool ht1621_layout_fit_text(struct ht1621_layout *layout)
{
	struct ht1621_form *form = &layout->form;
	u16 first = '+';

	ht1621_form_clear(form);
	if (!layout->text.visible)
		return true;

	for (int pos = 0; pos < layout->reading.len && !ht1621_form_overflows(form); pos++) {
		u16 cell = ht1621_reading_cell(&layout->reading, pos, true);

		ht1621_form_add(form, cell);
		if (ht1621_cell_is_sign(first) || first == '.')
			first = ht1621_cell_char(cell);
	}

	return ht1621_layout_stand(layout, ht1621_fit_find(&layout->caps, form),
				   ht1621_cell_is_numeral(first));
}

/* Shows "HI" or "Lo", or else a dash on each digit that has one. */
static void ht1621_layout_limit(struct ht1621_layout *layout)
{
	const struct ht1621_reading *reading = &layout->reading;
	bool low = ht1621_cell_char(reading->cells[reading->sign]) == '-';
	u16 blinks = reading->cells[reading->start] & HT1621_CELL_BLINKS;
	struct ht1621_form *form = &layout->form;

	ht1621_form_clear(form);
	ht1621_form_add(form, (low ? 'L' : 'H') | blinks);
	ht1621_form_add(form, (low ? 'o' : 'I') | blinks);
	if (ht1621_layout_stand(layout, ht1621_fit_find(&layout->caps, form), false))
		return;

	ht1621_form_clear(form);
	while (form->len < layout->caps.line->nr_digits)
		ht1621_form_add(form, '-' | blinks);
}

/* Finds the icons that spell the text from @from on, with a prefix that is @up steps larger. */
static bool ht1621_layout_spell_unit(const struct ht1621_layout *layout, int from, unsigned int up,
				     struct ht1621_unit *unit)
{
	const struct ht1621_text *text = &layout->text;

	return ht1621_unit_spell(layout->glass, layout->index, text->cells + from,
				 text->scan.len - from, up, unit);
}

/* Shows the text from @from on with the icons of @unit, so that it takes no digit. */
static void ht1621_layout_use_unit(struct ht1621_layout *layout, int from,
				   const struct ht1621_unit *unit)
{
	layout->unit = *unit;
	layout->caps.reserved = unit->digits_after;
	layout->reading.unit = from;
	layout->reading.len = from;
}

static bool ht1621_layout_light_unit(struct ht1621_layout *layout, int from)
{
	struct ht1621_unit unit;

	if (!ht1621_layout_spell_unit(layout, from, 0, &unit))
		return false;

	/* The icons for ampere and mega spell the end of "9:05 AM", but do not mean it. */
	if (layout->reading.value == HT1621_VALUE_TIME &&
	    ht1621_unit_has_si_icon(layout->glass, &unit))
		return false;

	ht1621_layout_use_unit(layout, from, &unit);
	return true;
}

/* Moves up to the nearest prefix that icons spell, and with which the number fits. */
static u64 ht1621_layout_range(struct ht1621_layout *layout)
{
	struct ht1621_reading value = layout->reading;

	value.len = value.unit;

	for (unsigned int up = 1; up < strlen(HT1621_PREFIXES); up++) {
		struct ht1621_unit unit;
		u64 starts;

		if (!ht1621_layout_spell_unit(layout, value.unit, up, &unit))
			continue;

		layout->caps.reserved = unit.digits_after;
		starts = ht1621_format_rounded(&layout->caps, &value, HT1621_PREFIX_PLACES * up,
					       &layout->form);
		if (starts) {
			ht1621_layout_use_unit(layout, value.unit, &unit);
			return starts;
		}
	}

	layout->caps.reserved = layout->unit.digits_after;
	return 0;
}

/* Tries the forms of a reading, the most exact first. Returns the digits it can begin on. */
static u64 ht1621_layout_find_form(struct ht1621_layout *layout, bool can_scroll)
{
	const struct ht1621_reading *reading = &layout->reading;
	bool prefers_scroll = layout->overflow == HT1621_OVERFLOW_SCROLL;
	struct ht1621_form *form = &layout->form;
	struct ht1621_caps *caps = &layout->caps;
	u64 starts = ht1621_format_written(caps, reading, true, form);

	if (!starts && prefers_scroll)
		starts = ht1621_format_written(caps, reading, false, form);
	if (starts || (prefers_scroll && can_scroll))
		return starts;

	if (reading->value == HT1621_VALUE_TIME) {
		starts = ht1621_format_time(caps, reading, true, form);
		if (!starts)
			starts = ht1621_format_time(caps, reading, false, form);
		return starts;
	}

	starts = ht1621_format_rounded(caps, reading, 0, form);

	/* A number with an exponent gets no larger prefix, which would round 1.5e6 to 0.0e6. */
	if (starts || prefers_scroll || reading->value != HT1621_VALUE_NUMBER ||
	    reading->unit > reading->end)
		return starts;

	return ht1621_layout_range(layout);
}

static bool ht1621_layout_fit_reading(struct ht1621_layout *layout)
{
	u64 window = layout->caps.run & ht1621_caps_usable(&layout->caps);
	bool can_scroll = !layout->scroll_off && window;

	if (ht1621_layout_stand(layout, ht1621_layout_find_form(layout, can_scroll), true))
		return true;
	if (layout->reading.value != HT1621_VALUE_NUMBER ||
	    (can_scroll && layout->overflow != HT1621_OVERFLOW_LIMIT))
		return false;

	ht1621_layout_limit(layout);
	return true;
}

/* Returns whether the line stands still. */
static bool ht1621_layout_fit(struct ht1621_layout *layout)
{
	struct ht1621_reading *reading = &layout->reading;
	u16 after = ht1621_cell_char(ht1621_reading_cell(reading, reading->unit, true));
	bool word = reading->value == HT1621_VALUE_MISSING && ht1621_char_is_ascii(after) &&
		    isalpha(after);

	if (reading->value == HT1621_VALUE_TEXT ||
	    (reading->value == HT1621_VALUE_TIME && layout->overflow == HT1621_OVERFLOW_SCROLL))
		return ht1621_layout_fit_text(layout);

	if (ht1621_layout_light_unit(layout, reading->unit) ||
	    (ht1621_reading_is_overload(reading) &&
	     ht1621_layout_light_unit(layout, reading->unit + 1)) ||
	    reading->value == HT1621_VALUE_NUMBER)
		return ht1621_layout_fit_reading(layout);

	/* With no icon to light, try a time or a missing value as plain text: "info" is no inf. */
	if (ht1621_layout_fit_text(layout) || (!word && ht1621_layout_fit_reading(layout)))
		return true;

	reading->value = HT1621_VALUE_TEXT;
	return false;
}

/* Without an unlit digit after its end, 1000000 would scroll through 000001. */
static bool ht1621_layout_needs_gap(const struct ht1621_layout *layout)
{
	const u16 *cells = layout->reading.cells;

	return (layout->text.has_numeral || layout->reading.value != HT1621_VALUE_TEXT) &&
	       ht1621_cell_char(cells[layout->reading.len - 1]) != ' ' &&
	       (ht1621_cell_char(cells[0]) != ' ' || ht1621_cell_is_mark(cells[1]));
}

/* Returns the number of scroll positions: one for each cell, and for each added unlit digit. */
static unsigned int ht1621_layout_period(const struct ht1621_layout *layout)
{
	return layout->reading.len + layout->spacer + layout->gap;
}

/* Draws one digit of a scrolling line from @pos on, and returns where the next digit begins. */
static unsigned int ht1621_layout_draw_moving(struct ht1621_layout *layout, unsigned int index,
					      unsigned int pos, bool blink_off, u16 *shape)
{
	const struct ht1621_reading *reading = &layout->reading;
	bool plus = layout->caps.has_plus || reading->value == HT1621_VALUE_TEXT;
	u16 cells[HT1621_MAX_CELLS];
	unsigned int at;

	while (pos < reading->unit && !ht1621_reading_cell(reading, pos, plus))
		pos++;

	/* The spacer and the gap are positions without a cell, and leave the digit unlit. */
	at = pos - (layout->spacer && pos > reading->unit);
	if (at == reading->len || (layout->spacer && pos == reading->unit))
		return (pos + 1) % ht1621_layout_period(layout);

	for (unsigned int i = 0; i < HT1621_MAX_CELLS; i++)
		cells[i] = ht1621_reading_cell(reading, at + i, plus);
	pos += ht1621_fit_draw(&layout->caps, index, cells, HT1621_MAX_CELLS, blink_off, shape);

	return pos % ht1621_layout_period(layout);
}

/*
 * Partial digits stay unlit, or the text would jump as it passes them. Numerals
 * keep to one run of whole digits, as an unlit digit among them would split a number.
 */
static unsigned int ht1621_layout_draw_window(struct ht1621_layout *layout, unsigned int pos,
					      bool blink_off, u16 *shapes)
{
	const struct ht1621_caps *caps = &layout->caps;
	u64 window = (layout->text.has_numeral ? caps->run : caps->whole) &
		     ht1621_caps_usable(caps);
	unsigned int second = 0;
	bool first = true;

	if (pos >= ht1621_layout_period(layout))
		pos = 0;

	for (unsigned int i = 0; i < caps->line->nr_digits; i++) {
		if (!(window & ht1621_caps_bit(caps, i)))
			continue;

		pos = ht1621_layout_draw_moving(layout, i, pos, blink_off, &shapes[i]);
		if (first)
			second = pos;
		first = false;
	}

	return second;
}

/* Draws the planned line. Returns @pos for the next step of a scroll, which starts at 0. */
unsigned int ht1621_layout_draw(struct ht1621_layout *layout, unsigned int pos, bool blink_off,
				struct ht1621_line_state *state)
{
	const struct ht1621_form *form = &layout->form;
	unsigned int digits = layout->caps.line->nr_digits - layout->caps.reserved;

	memset(state->shapes, 0, sizeof(state->shapes));
	state->icons = blink_off ? layout->unit.steady : layout->unit.lit;

	if (layout->scrolls)
		return ht1621_layout_draw_window(layout, pos, blink_off, state->shapes);

	for (unsigned int i = layout->first, done = 0; i < digits && done < form->len; i++)
		done += ht1621_fit_draw(&layout->caps, i, form->cells + done, form->len - done,
					blink_off, &state->shapes[i]);

	return 0;
}

/* The text has blinking characters, but rounding may have dropped them all. */
static bool ht1621_layout_shows_blinking(const struct ht1621_layout *layout)
{
	for (unsigned int i = 0; i < layout->form.len && !layout->scrolls; i++) {
		if (layout->form.cells[i] & HT1621_CELL_BLINKS)
			return true;
	}

	return layout->scrolls ||
	       memcmp(layout->unit.lit, layout->unit.steady, sizeof(layout->unit.lit));
}

void ht1621_layout_plan(struct ht1621_layout *layout)
{
	struct ht1621_reading *reading = &layout->reading;

	memset(&layout->unit, 0, sizeof(layout->unit));
	layout->caps.reserved = 0;
	layout->first = 0;
	*reading = layout->text.scan;
	ht1621_reading_finish(reading);

	layout->scrolls = !ht1621_layout_fit(layout);
	layout->spacer = reading->value == HT1621_VALUE_NUMBER && reading->unit < reading->len &&
			 ht1621_format_needs_spacer(&layout->caps, reading->cells[reading->unit]);
	layout->gap = layout->scrolls && ht1621_layout_needs_gap(layout);
	layout->blinks = layout->text.blinks && ht1621_layout_shows_blinking(layout);
}

void ht1621_layout_init(struct ht1621_layout *layout, const struct ht1621_glass *glass,
			unsigned int index)
{
	layout->glass = glass;
	layout->index = index;
	layout->caps.line = &glass->lines[index];
	layout->caps.font = ht1621_default_font;
	ht1621_caps_update(&layout->caps);
}
