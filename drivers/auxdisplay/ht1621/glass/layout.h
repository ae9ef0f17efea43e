/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_LAYOUT_H
#define HT1621_LAYOUT_H

#include <linux/types.h>

#include "font.h"

struct ht1621_line;
struct ht1621_patch;

enum ht1621_align {
	HT1621_ALIGN_AUTO,
	HT1621_ALIGN_LEFT,
	HT1621_ALIGN_RIGHT,
};

struct ht1621_layout {
	const struct ht1621_line *line;
	struct ht1621_font font;
	enum ht1621_align align;
	const u8 *text;
	size_t len;
};

size_t ht1621_layout_draw(struct ht1621_layout *layout, size_t pos, struct ht1621_patch *patch);

#endif
