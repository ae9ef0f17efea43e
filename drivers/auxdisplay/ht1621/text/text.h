/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_TEXT_H
#define HT1621_TEXT_H

#include <linux/types.h>

#include "../glass/glass.h"
#include "reading.h"

struct ht1621_input;

/* A line of text, as it was written and as cells. Zeroed, it is empty. */
struct ht1621_text {
	/* These are gathered as the cells come, so that adding to a long line is cheap. */
	struct ht1621_reading scan;	/* its len counts the cells */
	u32 letters;			/* their hash tells a new text from a new value */
	bool visible;			/* not only spaces */
	bool has_numeral;
	bool blinks;

	size_t nr_bytes;
	u8 bytes[HT1621_MAX_TEXT];
	u16 cells[HT1621_MAX_TEXT];
};

void ht1621_text_take(struct ht1621_text *text, const struct ht1621_input *input);

#endif
