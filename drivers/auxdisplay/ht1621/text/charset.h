/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_CHARSET_H
#define HT1621_CHARSET_H

#include <linux/types.h>

/* A cell is a character's Unicode number, and a flag. */
#define HT1621_CHAR_MASK	0x7fff
#define HT1621_CELL_BLINKS	0x8000

#define HT1621_CHAR_DEGREE	0xb0
/* The space in the time "12 30", which is placed as a colon is. No input decodes to it. */
#define HT1621_CHAR_UNLIT_COLON	0x01

static inline bool ht1621_char_is_ascii(u16 c)
{
	return c <= '~';
}

static inline u16 ht1621_cell_char(u16 cell)
{
	return cell & HT1621_CHAR_MASK;
}

/* The character @c, blinking if @cell does. */
static inline u16 ht1621_cell_with(u16 c, u16 cell)
{
	return c | (cell & HT1621_CELL_BLINKS);
}

static inline bool ht1621_cell_is_numeral(u16 cell)
{
	return ht1621_cell_char(cell) >= '0' && ht1621_cell_char(cell) <= '9';
}

static inline bool ht1621_cell_is_sign(u16 cell)
{
	return ht1621_cell_char(cell) == '+' || ht1621_cell_char(cell) == '-';
}

static inline bool ht1621_cell_is_point(u16 cell)
{
	return ht1621_cell_char(cell) == '.' || ht1621_cell_char(cell) == ',';
}

static inline bool ht1621_cell_is_colon(u16 cell)
{
	return ht1621_cell_char(cell) == ':' || ht1621_cell_char(cell) == HT1621_CHAR_UNLIT_COLON;
}

static inline bool ht1621_cell_is_mark(u16 cell)
{
	return ht1621_cell_is_point(cell) || ht1621_cell_is_colon(cell);
}

unsigned int ht1621_char_next(const u8 *text, size_t len, size_t *pos, u16 chars[2]);
size_t ht1621_char_last(const u8 *text, size_t len);
size_t ht1621_char_unfinished(const u8 *text, size_t len);

#endif
