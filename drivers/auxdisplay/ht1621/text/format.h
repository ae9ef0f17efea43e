/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_FORMAT_H
#define HT1621_FORMAT_H

#include <linux/types.h>

struct ht1621_caps;
struct ht1621_form;
struct ht1621_reading;

/* Whether an unlit digit goes before a unit that begins with @cell. */
bool ht1621_format_needs_spacer(struct ht1621_caps *caps, u16 cell);

/*
 * The rest build @form, and return the digits on which it can begin, or 0.
 * Without @real_point, the decimal mark may take a digit.
 */
u64 ht1621_format_written(struct ht1621_caps *caps, const struct ht1621_reading *reading,
			  bool real_point, struct ht1621_form *form);

/* Divides the value by 10^@shift. To make it fit, drops spaces, leading zeros, then decimals. */
u64 ht1621_format_rounded(struct ht1621_caps *caps, const struct ht1621_reading *reading,
			  int shift, struct ht1621_form *form);

/* Shows a time's colons as real points, or without @points leaves them out. */
u64 ht1621_format_time(struct ht1621_caps *caps, const struct ht1621_reading *reading,
		       bool points, struct ht1621_form *form);

#endif
