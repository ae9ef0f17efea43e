// SPDX-License-Identifier: GPL-2.0
/* The members of the family. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "variant.h"

#define HT1621_HAS_RC		BIT(HT1621_CLOCK_RC)
#define HT1621_HAS_CRYSTAL	BIT(HT1621_CLOCK_CRYSTAL)
#define HT1621_HAS_EXTERNAL	BIT(HT1621_CLOCK_EXTERNAL)
#define HT1621_HAS_ANY		(HT1621_HAS_RC | HT1621_HAS_CRYSTAL | HT1621_HAS_EXTERNAL)

#define HT1621_XTAL_32K		0x14
#define HT1621_RC_256K		0x18
#define HT1621_EXT_256K		0x1c

/* The family has two command sets. The second has one code for a crystal or external clock. */
#define HT1621_COMMANDS_HT1621 \
	.clock_code = { HT1621_RC_256K, HT1621_XTAL_32K, HT1621_EXT_256K }, \
	.has_bias = true, .has_tone_on = true
#define HT1621_COMMANDS_HT1622 \
	.clock_code = { HT1621_RC_256K, HT1621_EXT_256K, HT1621_EXT_256K }, .split_clear = true

const struct ht1621_variant ht1621_variants[HT1621_NR_PARTS] = {
	[HT1621_PART_HT1620] = {
		.name = "ht1620", .segs = 32, .coms = 4, .addr_bits = 6,
		.clocks = HT1621_HAS_CRYSTAL,
		HT1621_COMMANDS_HT1621,
	},
	[HT1621_PART_HT1621] = {
		.name = "ht1621", .segs = 32, .coms = 4, .addr_bits = 6,
		.clocks = HT1621_HAS_ANY,
		HT1621_COMMANDS_HT1621,
	},
	[HT1621_PART_HT1622] = {
		.name = "ht1622", .segs = 32, .coms = 8, .addr_bits = 6,
		.clocks = HT1621_HAS_RC | HT1621_HAS_EXTERNAL,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT16220] = {
		.name = "ht16220", .segs = 32, .coms = 8, .addr_bits = 6,
		.clocks = HT1621_HAS_CRYSTAL,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT1623] = {
		.name = "ht1623", .segs = 48, .coms = 8, .addr_bits = 7,
		.clocks = HT1621_HAS_ANY,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT1625] = {
		.name = "ht1625", .segs = 64, .coms = 8, .addr_bits = 7,
		.clocks = HT1621_HAS_ANY,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT1626] = {
		.name = "ht1626", .segs = 48, .coms = 16, .addr_bits = 8, .inferred = true,
		.clocks = HT1621_HAS_ANY,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT1627] = {
		.name = "ht1627", .segs = 64, .coms = 16, .addr_bits = 8, .inferred = true,
		.clocks = HT1621_HAS_RC | HT1621_HAS_EXTERNAL,
		HT1621_COMMANDS_HT1622,
	},
	[HT1621_PART_HT16270] = {
		.name = "ht16270", .segs = 64, .coms = 16, .addr_bits = 8, .inferred = true,
		.clocks = HT1621_HAS_CRYSTAL,
		HT1621_COMMANDS_HT1622,
	},
};

const struct of_device_id ht1621_of_match[] = {
	{ .compatible = "holtek,ht1620", .data = &ht1621_variants[HT1621_PART_HT1620] },
	{ .compatible = "holtek,ht1621", .data = &ht1621_variants[HT1621_PART_HT1621] },
	{ .compatible = "holtek,ht1622", .data = &ht1621_variants[HT1621_PART_HT1622] },
	{ .compatible = "holtek,ht16220", .data = &ht1621_variants[HT1621_PART_HT16220] },
	{ .compatible = "holtek,ht1623", .data = &ht1621_variants[HT1621_PART_HT1623] },
	{ .compatible = "holtek,ht1625", .data = &ht1621_variants[HT1621_PART_HT1625] },
	{ .compatible = "holtek,ht1626", .data = &ht1621_variants[HT1621_PART_HT1626] },
	{ .compatible = "holtek,ht1627", .data = &ht1621_variants[HT1621_PART_HT1627] },
	{ .compatible = "holtek,ht16270", .data = &ht1621_variants[HT1621_PART_HT16270] },
	{ }
};
MODULE_DEVICE_TABLE(of, ht1621_of_match);

bool ht1621_variant_selects_clock(const struct ht1621_variant *variant)
{
	return hweight8(variant->clocks) > 1;
}

unsigned int ht1621_variant_addrs(const struct ht1621_variant *variant)
{
	return variant->segs * variant->coms / HT1621_ADDR_WIDTH;
}
