// SPDX-License-Identifier: GPL-2.0
/* The input is a glass of four digits, a write size, and the bytes to write. */

#include "glass/glass.h"
#include "chip/image.h"
#include "glass/layout.h"
#include "glass/stream.h"

#define DIGITS	4
#define HEADER	(2 * DIGITS + 1)

static struct ht1621_wire wires[DIGITS][16];
static struct ht1621_digit digits[DIGITS];
static const struct ht1621_line line = { "", digits, DIGITS };

static void build_glass(const u8 *data)
{
	for (unsigned int i = 0; i < DIGITS; i++) {
		u16 strokes = data[2 * i] | data[2 * i + 1] << 8;

		digits[i] = (struct ht1621_digit) { .wires = wires[i],
						    .starburst = strokes & 0x3f00 };
		for (unsigned int n = 0; n < 16; n++) {
			if (strokes & BIT(n))
				wires[i][digits[i].nr_wires++] =
					(struct ht1621_wire) { 14 * i + n % 13, BIT(n) };
		}
		ht1621_digit_survey(&digits[i]);
	}
}

int fuzz_one(const u8 *data, size_t size)
{
	static struct ht1621_stream stream;
	static u8 shown[HT1621_MAX_TEXT];
	struct ht1621_layout layout = { &line, ht1621_default_font, 0, shown, 0 };
	struct ht1621_patch patch;
	struct ht1621_text text;
	size_t pos = 0;

	if (size < HEADER)
		return 0;

	build_glass(data);
	layout.align = data[HEADER - 1] % 3;
	ht1621_stream_init(&stream);

	for (size_t at = HEADER, count = 1 + data[HEADER - 1]; at < size; at += count) {
		ht1621_stream_begin(&stream);
		if (ht1621_stream_feed(&stream, data + at, count < size - at ? count : size - at) ||
		    !ht1621_stream_commit(&stream, at + count >= size, &text))
			continue;

		assert(text.kept <= text.len && text.kept <= layout.len);
		assert(!memcmp(shown, text.bytes, text.kept));
		assert(!memchr(text.bytes, '\n', text.len) && !memchr(text.bytes, 0, text.len));
		memcpy(shown, text.bytes, text.len);
		layout.len = text.len;

		pos = ht1621_layout_draw(&layout, text.kept ? pos : 0, &patch);
		assert(!pos || pos < layout.len);
	}

	return 0;
}
