// SPDX-License-Identifier: GPL-2.0
/* Bytes in UTF-8 or Latin-1 to the characters that the fonts can draw. */

#include <linux/types.h>

#include "charset.h"

/*
 * Returns the length of the UTF-8 sequence at @s, which is more than @len if it
 * is right as far as it goes, and 1 if it is wrong. utf8_to_utf32() cannot tell
 * those two apart.
 */
static size_t ht1621_char_length(const u8 *s, size_t len)
{
	size_t need = s[0] < 0xc2 || s[0] > 0xf4 ? 1 : s[0] < 0xe0 ? 2 : s[0] < 0xf0 ? 3 : 4;
	/* The second byte rules out overlong forms, surrogates and all beyond U+10FFFF. */
	u8 min = s[0] == 0xe0 ? 0xa0 : s[0] == 0xf0 ? 0x90 : 0x80;
	u8 max = s[0] == 0xed ? 0x9f : s[0] == 0xf4 ? 0x8f : 0xbf;

	for (size_t i = 1; i < need && i < len; i++) {
		if (s[i] < min || s[i] > max)
			return 1;
		min = 0x80;
		max = 0xbf;
	}

	return need;
}

static u8 ht1621_char_fold(u32 code)
{
	static const char base_letters[] =
		"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__aaaaaa_ceeeeiiii_nooooo_ouuuuy_y";

	switch (code) {
	case ' ' ... '~':
	case HT1621_CHAR_DEGREE:
		return code;
	case '\t':
	case 0xa0:
	case 0x2007:
	case 0x202f:
		return ' ';
	case 0xc0 ... 0xff:
		return base_letters[code - 0xc0];
	case 0x2010 ... 0x2015:
	case 0x2212:
	case 0xfe58:
	case 0xfe63:
	case 0xff0d:
		return '-';
	default:
		return '_';
	}
}

/* Decodes the character at @pos, which must be below @len, and steps over it. */
u8 ht1621_char_next(const u8 *text, size_t len, size_t *pos)
{
	const u8 *s = text + *pos;
	size_t bytes = ht1621_char_length(s, len - *pos);
	u32 code = s[0];

	if (bytes > len - *pos)
		bytes = 1;

	if (bytes > 1)
		code &= 0x7f >> bytes;
	for (size_t i = 1; i < bytes; i++)
		code = code << 6 | (s[i] & 0x3f);

	*pos += bytes;
	return ht1621_char_fold(code);
}

/* The first place from @pos on where a character begins, or 0 if there is none. */
size_t ht1621_char_boundary(const u8 *text, size_t len, size_t pos)
{
	size_t at = 0;

	while (at < pos && at < len)
		ht1621_char_next(text, len, &at);

	return at < len ? at : 0;
}

/* How many bytes at the end may yet become a UTF-8 sequence. */
size_t ht1621_char_unfinished(const u8 *text, size_t len)
{
	for (size_t tail = 1; tail < HT1621_MAX_CHAR_BYTES && tail <= len; tail++) {
		if (ht1621_char_length(text + len - tail, tail) > tail)
			return tail;
	}

	return 0;
}
