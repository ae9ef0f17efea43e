/* SPDX-License-Identifier: GPL-2.0 */
/* The 14-segment font's format and shapes, for kernels before 5.16. */
#ifndef HT1621_COMPAT_MAP_TO_14SEGMENT_H
#define HT1621_COMPAT_MAP_TO_14SEGMENT_H

#include <linux/errno.h>
#include <linux/types.h>

#include <asm/byteorder.h>

enum {
	BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C, BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F,
	BIT_SEG14_G1, BIT_SEG14_G2,
	BIT_SEG14_H, BIT_SEG14_I, BIT_SEG14_J, BIT_SEG14_K, BIT_SEG14_L, BIT_SEG14_M,
	BIT_SEG14_RESERVED1, BIT_SEG14_RESERVED2,
};

struct seg14_conversion_map {
	__be16 table[128];
};

static inline int map_to_seg14(struct seg14_conversion_map *map, int c)
{
	return c & ~0x7f ? -EINVAL : __be16_to_cpu(map->table[c]);
}

#define HT1621_SHAPES(first, a, b, c, d, e, f, g, h) \
	[first] = __cpu_to_be16(a), __cpu_to_be16(b), __cpu_to_be16(c), __cpu_to_be16(d), \
	__cpu_to_be16(e), __cpu_to_be16(f), __cpu_to_be16(g), __cpu_to_be16(h)

/* Each row has eight characters, and starts with the code of the first. */
#define MAP_ASCII14SEG_ALPHANUM \
	[0] = 0, \
	HT1621_SHAPES(32, 0x0000, 0x0006, 0x0202, 0x12ce, 0x12ed, 0x0c24, 0x2559, 0x0200), \
	HT1621_SHAPES(40, 0x2400, 0x0900, 0x3f00, 0x12c0, 0x0800, 0x00c0, 0x2000, 0x0c00), \
	HT1621_SHAPES(48, 0x0c3f, 0x0406, 0x00db, 0x008f, 0x00e6, 0x2069, 0x00fd, 0x1401), \
	HT1621_SHAPES(56, 0x00ff, 0x00ef, 0x1200, 0x0a00, 0x2440, 0x00c8, 0x0980, 0x1421), \
	HT1621_SHAPES(64, 0x02bb, 0x00f7, 0x128f, 0x0039, 0x120f, 0x0079, 0x0071, 0x00bd), \
	HT1621_SHAPES(72, 0x00f6, 0x1209, 0x000e, 0x2470, 0x0038, 0x0536, 0x2136, 0x003f), \
	HT1621_SHAPES(80, 0x00f3, 0x203f, 0x20f3, 0x00ed, 0x1201, 0x003e, 0x0c30, 0x2836), \
	HT1621_SHAPES(88, 0x2d00, 0x1500, 0x0c09, 0x0039, 0x2100, 0x000f, 0x2800, 0x0008), \
	HT1621_SHAPES(96, 0x0100, 0x1058, 0x2078, 0x00d8, 0x088e, 0x0858, 0x14c0, 0x048e), \
	HT1621_SHAPES(104, 0x1070, 0x1000, 0x0a10, 0x3600, 0x0030, 0x10d4, 0x1050, 0x00dc), \
	HT1621_SHAPES(112, 0x0170, 0x0486, 0x0050, 0x2088, 0x0078, 0x001c, 0x0810, 0x2814), \
	HT1621_SHAPES(120, 0x28c0, 0x028e, 0x0848, 0x0949, 0x1200, 0x2489, 0x0cc0, 0x0000)

#endif
