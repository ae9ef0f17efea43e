// SPDX-License-Identifier: GPL-2.0
/* Decodes bytes in UTF-8 or Latin-1 to characters. */

#include <linux/types.h>

#include "charset.h"

#define HT1621_MAX_CHAR_BYTES	4

#define HT1621_CHAR_NO_BREAK	0xa0	/* the first after the C1 controls */
#define HT1621_CHAR_OMEGA	0x3a9
#define HT1621_CHAR_CELSIUS	0x2103
#define HT1621_CHAR_FAHRENHEIT	0x2109

/* The later bytes of a UTF-8 sequence. Each carries six bits. */
#define HT1621_UTF8_MIN		0x80
#define HT1621_UTF8_MAX		0xbf
#define HT1621_UTF8_BITS	6

/* Returns the length of the UTF-8 sequence that begins with @first, or 1 if none does. */
static size_t ht1621_char_announced(u8 first)
{
	switch (first) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 1;
	}
}

/* A second byte has a narrower range after some first bytes, as in RFC 3629. */
static bool ht1621_char_forbidden(u8 first, u8 second)
{
	switch (first) {
	case 0xe0:	/* an overlong form */
		return second < 0xa0;
	case 0xed:	/* a surrogate */
		return second > 0x9f;
	case 0xf0:	/* an overlong form */
		return second < 0x90;
	case 0xf4:	/* beyond U+10FFFF */
		return second > 0x8f;
	default:
		return false;
	}
}

/*
 * Returns the length of the UTF-8 sequence at @s: 1 if it is invalid, and more
 * than @len if it is valid so far but unfinished. utf8_to_utf32() cannot tell
 * those two apart.
 */
static size_t ht1621_char_length(const u8 *s, size_t len)
{
	size_t need = ht1621_char_announced(s[0]);

	if (len > 1 && ht1621_char_forbidden(s[0], s[1]))
		return 1;

	for (size_t i = 1; i < need && i < len; i++) {
		if (s[i] < HT1621_UTF8_MIN || s[i] > HT1621_UTF8_MAX)
			return 1;
	}

	return need;
}

/* Characters that are drawn alike become one. Those that take no room become 0. */
static u16 ht1621_char_fold(u32 code)
{
	static const char base_letters[] =
		"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__aaaaaa_ceeeeiiii_nooooo_ouuuuy_y";

	switch (code) {
	case '\t':
	case HT1621_CHAR_NO_BREAK:
	case 0x2000 ... 0x200a:	/* spaces of various widths */
	case 0x202f:		/* narrow no-break space */
		return ' ';
	case 0x200b ... 0x200f:	/* zero-width characters */
	case 0xfe0f:		/* emoji variation selector */
	case 0xfeff:		/* byte order mark */
		return 0;
	case 0xb5:		/* micro sign */
	case 0x3bc:		/* Greek mu */
		return 'u';
	case 0xba:		/* masculine ordinal */
	case 0x2da:		/* ring above */
		return HT1621_CHAR_DEGREE;
	case 0xc0 ... 0xff:	/* the letters of Latin-1 */
		return base_letters[code - 0xc0];
	case 0x2126:		/* ohm sign */
		return HT1621_CHAR_OMEGA;
	case 0x2010 ... 0x2015:	/* hyphens and dashes */
	case 0x2212:		/* minus sign */
	case 0xfe58:		/* small em dash */
	case 0xfe63:		/* small hyphen-minus */
	case 0xff0d:		/* full-width hyphen-minus */
		return '-';
	default:
		return code < HT1621_CHAR_MASK ? code : '_';
	}
}

/*
 * Decodes what is at @pos, and steps over it. @text has no C0 controls but tabs. Returns the
 * number of @chars, which is never more than the bytes taken.
 */
unsigned int ht1621_char_next(const u8 *text, size_t len, size_t *pos, u16 chars[2])
{
	const u8 *s = text + *pos;
	size_t bytes = ht1621_char_length(s, len - *pos);
	u32 code = s[0];

	if (bytes > len - *pos)
		bytes = 1;

	/* The first byte of a sequence begins with a 1 for each of its bytes, and then a 0. */
	if (bytes > 1)
		code &= 0x7f >> bytes;
	for (size_t i = 1; i < bytes; i++)
		code = code << HT1621_UTF8_BITS | (s[i] - HT1621_UTF8_MIN);
	*pos += bytes;

	if (code == HT1621_CHAR_CELSIUS || code == HT1621_CHAR_FAHRENHEIT) {
		chars[0] = HT1621_CHAR_DEGREE;
		chars[1] = code == HT1621_CHAR_CELSIUS ? 'C' : 'F';
		return 2;
	}

	/* Drop a C1 control, but not as a lone byte: that may be a Windows dash, for a minus. */
	chars[0] = bytes > 1 && code < HT1621_CHAR_NO_BREAK ? 0 : ht1621_char_fold(code);
	return chars[0] ? 1 : 0;
}

/* How many bytes the last character takes. @len is not 0. */
size_t ht1621_char_last(const u8 *text, size_t len)
{
	for (size_t tail = 2; tail <= HT1621_MAX_CHAR_BYTES && tail <= len; tail++) {
		if (ht1621_char_length(text + len - tail, tail) == tail)
			return tail;
	}

	return 1;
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
