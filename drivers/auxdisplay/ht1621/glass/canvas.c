// SPDX-License-Identifier: GPL-2.0
/* Merges lines and icons into one image. A shared segment is lit while any owner wants it. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/types.h>

#include "canvas.h"
#include "glass.h"

/*
 * One owner of @bit changes its wish from @was to @now. The bit is written even if those
 * are equal, so that drawing replaces whatever was written through the RAM file.
 */
static void ht1621_canvas_want(struct ht1621_canvas *canvas, unsigned int bit, bool was, bool now)
{
	canvas->users[bit] += now - was;
	__assign_bit(bit, canvas->image, canvas->users[bit]);
}

/* Writes those segments of a digit that have any of @strokes. */
static void ht1621_canvas_digit(struct ht1621_canvas *canvas, unsigned int line,
				unsigned int index, u16 shape, u16 strokes)
{
	const struct ht1621_digit *digit = &canvas->glass->lines[line].digits[index];
	u16 was = canvas->shapes[line][index];

	for (unsigned int i = 0; i < digit->nr_segments; i++) {
		const struct ht1621_segment *segment = &digit->segments[i];

		if (segment->strokes & strokes)
			ht1621_canvas_want(canvas, segment->bit, segment->strokes & was,
					   segment->strokes & shape);
	}

	canvas->shapes[line][index] = shape;
}

/* How many of the icon's segments, from the first on, @state lights. */
static unsigned int ht1621_canvas_level(const struct ht1621_icon *icon,
					struct ht1621_icon_state state)
{
	if (state.unit || (state.brightness && !icon->bar_graph))
		return icon->nr_segments;

	return state.brightness;
}

static void ht1621_canvas_set_icon(struct ht1621_canvas *canvas, unsigned int index,
				   struct ht1621_icon_state state)
{
	const struct ht1621_icon *icon = &canvas->glass->icons[index];
	unsigned int was = ht1621_canvas_level(icon, canvas->icons[index]);
	unsigned int now = ht1621_canvas_level(icon, state);

	for (unsigned int i = 0; i < icon->nr_segments; i++)
		ht1621_canvas_want(canvas, icon->segments[i].bit, i < was, i < now);

	canvas->icons[index] = state;
}

void ht1621_canvas_line(struct ht1621_canvas *canvas, unsigned int line,
			const struct ht1621_line_state *state)
{
	const struct ht1621_glass *glass = canvas->glass;

	for (unsigned int i = 0; i < glass->lines[line].nr_digits; i++)
		ht1621_canvas_digit(canvas, line, i, state->shapes[i], HT1621_STROKES_AND_MARKS);

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		struct ht1621_icon_state icon = canvas->icons[i];
		bool unit = test_bit(i, state->icons);

		if (glass->icons[i].line == line && (unit || icon.unit)) {
			icon.unit = unit;
			ht1621_canvas_set_icon(canvas, i, icon);
		}
	}
}

static bool ht1621_canvas_shares_colon(const struct ht1621_digit *digit,
				       const struct ht1621_icon *icon)
{
	for (unsigned int i = 0; i < digit->nr_segments; i++) {
		if (!(digit->segments[i].strokes & HT1621_MARK_COLON))
			continue;

		for (unsigned int j = 0; j < icon->nr_segments; j++) {
			if (icon->segments[j].bit == digit->segments[i].bit)
				return true;
		}
	}

	return false;
}

/*
 * Switching off an icon that is a colon also puts out the text's colon there, though shared
 * segments otherwise stay lit. This lets an LED trigger blink the colon of "12:30".
 */
static void ht1621_canvas_put_out_colons(struct ht1621_canvas *canvas,
					 const struct ht1621_icon *icon)
{
	for (unsigned int n = 0; n < canvas->glass->nr_lines; n++) {
		const struct ht1621_line *line = &canvas->glass->lines[n];

		for (unsigned int i = 0; i < line->nr_digits; i++) {
			u16 shape = canvas->shapes[n][i];

			if (shape & HT1621_MARK_COLON &&
			    ht1621_canvas_shares_colon(&line->digits[i], icon))
				ht1621_canvas_digit(canvas, n, i, shape & ~HT1621_MARK_COLON,
						    HT1621_MARK_COLON);
		}
	}
}

void ht1621_canvas_icon(struct ht1621_canvas *canvas, unsigned int icon, unsigned int brightness)
{
	struct ht1621_icon_state state = canvas->icons[icon];

	state.brightness = min(brightness, canvas->glass->icons[icon].nr_segments);
	ht1621_canvas_set_icon(canvas, icon, state);
	if (!brightness)
		ht1621_canvas_put_out_colons(canvas, &canvas->glass->icons[icon]);
}

int devm_ht1621_canvas_init(struct device *dev, struct ht1621_canvas *canvas,
			    const struct ht1621_glass *glass)
{
	canvas->glass = glass;
	canvas->shapes = devm_kcalloc(dev, glass->nr_lines, sizeof(*canvas->shapes), GFP_KERNEL);
	canvas->icons = devm_kcalloc(dev, glass->nr_icons, sizeof(*canvas->icons), GFP_KERNEL);
	canvas->users = devm_kcalloc(dev, glass->nr_bits, sizeof(*canvas->users), GFP_KERNEL);
	canvas->image = devm_kcalloc(dev, BITS_TO_LONGS(glass->nr_bits), sizeof(long), GFP_KERNEL);
	if (!canvas->shapes || !canvas->icons || !canvas->users || !canvas->image)
		return -ENOMEM;

	return 0;
}
