// SPDX-License-Identifier: GPL-2.0
/* The members of the family. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "image.h"
#include "variant.h"

const struct ht1621_variant ht1621_variant_ht1620 = {
	.segs = 32,
	.coms = 4,
	.addr_bits = 6,
	.clocks = BIT(HT1621_CLOCK_CRYSTAL),
	.has_bias = true,
	.has_tone_on = true,
};

const struct ht1621_variant ht1621_variant_ht1621 = {
	.segs = 32,
	.coms = 4,
	.addr_bits = 6,
	.clocks = BIT(HT1621_CLOCK_RC) | BIT(HT1621_CLOCK_CRYSTAL) | BIT(HT1621_CLOCK_EXTERNAL),
	.clock_code = {
		[HT1621_CLOCK_RC] = 0x18,
		[HT1621_CLOCK_CRYSTAL] = 0x14,
		[HT1621_CLOCK_EXTERNAL] = 0x1c,
	},
	.has_bias = true,
	.has_tone_on = true,
};

const struct ht1621_variant ht1621_variant_ht1622 = {
	.segs = 32,
	.coms = 8,
	.addr_bits = 6,
	.clocks = BIT(HT1621_CLOCK_RC) | BIT(HT1621_CLOCK_EXTERNAL),
	.clock_code = {
		[HT1621_CLOCK_RC] = 0x18,
		[HT1621_CLOCK_EXTERNAL] = 0x1c,
	},
	.split_clear = true,
};

const struct ht1621_variant ht1621_variant_ht1623 = {
	.segs = 48,
	.coms = 8,
	.addr_bits = 7,
	.clocks = BIT(HT1621_CLOCK_RC) | BIT(HT1621_CLOCK_CRYSTAL) | BIT(HT1621_CLOCK_EXTERNAL),
	.clock_code = {
		[HT1621_CLOCK_RC] = 0x18,
		[HT1621_CLOCK_CRYSTAL] = 0x1c,
		[HT1621_CLOCK_EXTERNAL] = 0x1c,
	},
	.split_clear = true,
};

bool ht1621_variant_selects_clock(const struct ht1621_variant *variant)
{
	return hweight8(variant->clocks) > 1;
}

unsigned int ht1621_variant_addrs(const struct ht1621_variant *variant)
{
	return variant->segs * variant->coms / HT1621_ADDR_WIDTH;
}
