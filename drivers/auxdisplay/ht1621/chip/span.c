// SPDX-License-Identifier: GPL-2.0
/* Which addresses to write so that a change takes the fewest clocks. */

#include <linux/types.h>

#include "../bus/bus.h"
#include "span.h"

/*
 * Returns the first span of addresses to write to turn @have into @want. It is empty if
 * they agree. Unchanged addresses between two changes are included if rewriting them takes
 * no more clocks than the @overhead of another frame. Each gap can be decided by itself,
 * so the spans together take the fewest clocks possible.
 */
struct ht1621_span ht1621_span_first(const u8 *have, const u8 *want, unsigned int addrs,
				     unsigned int overhead)
{
	unsigned int max_gap = overhead / HT1621_ADDR_WIDTH;
	struct ht1621_span span = { };

	for (unsigned int addr = 0; addr < addrs && (!span.end || addr - span.end <= max_gap);
	     addr++) {
		if (have[addr] != want[addr]) {
			span.start = span.end ? span.start : addr;
			span.end = addr + 1;
		}
	}

	return span;
}
