// SPDX-License-Identifier: GPL-2.0
/* Turns the bytes of a line into cells. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/stddef.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"
#include "reading.h"
#include "stream.h"
#include "text.h"

/* The multiplier of the sdbm string hash. */
#define HT1621_HASH_FACTOR	65599

static void ht1621_text_add(struct ht1621_text *text, u16 c, bool blinks)
{
	text->cells[text->scan.len] = blinks ? c | HT1621_CELL_BLINKS : c;
	ht1621_reading_scan(&text->scan, text->cells);

	if (!ht1621_char_is_ascii(c) || isalpha(c))
		text->letters = text->letters * HT1621_HASH_FACTOR + c;
	text->visible |= c != ' ';
	text->has_numeral |= ht1621_cell_is_numeral(c);
	text->blinks |= blinks && c != ' ';
}

/* @text must already hold the bytes that @input says are kept. */
void ht1621_text_take(struct ht1621_text *text, const struct ht1621_input *input)
{
	const struct ht1621_bytes *bytes = input->bytes;
	size_t pos = input->kept;

	if (!pos)
		memset(text, 0, offsetof(struct ht1621_text, nr_bytes));

	memcpy(text->bytes + pos, bytes->byte + pos, input->len - pos);
	text->nr_bytes = input->len;

	while (pos < input->len) {
		bool blinks = test_bit(pos, bytes->blinks);
		unsigned int count = 0;
		u16 chars[2];

		if (test_bit(pos, bytes->is_text))
			count = ht1621_char_next(bytes->byte, input->len, &pos, chars);
		else
			pos++;

		for (unsigned int i = 0; i < count; i++)
			ht1621_text_add(text, chars[i], blinks);
	}
}
