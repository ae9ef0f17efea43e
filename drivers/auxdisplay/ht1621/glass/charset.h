/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_CHARSET_H
#define HT1621_CHARSET_H

#include <linux/types.h>

/* A character is printable ASCII, or this. */
#define HT1621_CHAR_DEGREE	0xb0
#define HT1621_MAX_CHAR_BYTES	4

u8 ht1621_char_next(const u8 *text, size_t len, size_t *pos);
size_t ht1621_char_boundary(const u8 *text, size_t len, size_t pos);
size_t ht1621_char_unfinished(const u8 *text, size_t len);

#endif
