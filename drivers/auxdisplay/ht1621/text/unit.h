/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_UNIT_H
#define HT1621_UNIT_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../glass/glass.h"

/* The SI prefixes, from the smallest. A space is none. */
#define HT1621_PREFIXES		"pnum kMG"
/* From one prefix to the next, the decimal mark moves this far. */
#define HT1621_PREFIX_PLACES	3

/* The icons that spell a unit. */
struct ht1621_unit {
	DECLARE_BITMAP(lit, HT1621_MAX_ICONS);
	DECLARE_BITMAP(steady, HT1621_MAX_ICONS);	/* those that do not blink */
	unsigned int digits_after;			/* digits right of the leftmost icon */
};

bool ht1621_unit_spell(const struct ht1621_glass *glass, unsigned int line, const u16 *cells,
		       unsigned int count, unsigned int up, struct ht1621_unit *unit);
bool ht1621_unit_has_si_icon(const struct ht1621_glass *glass, const struct ht1621_unit *unit);

#endif
