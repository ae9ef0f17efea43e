// SPDX-License-Identifier: GPL-2.0
/* Which addresses to write so that a change takes the fewest clocks. */

#include <linux/types.h>

#include "../bus/bus.h"
#include "span.h"

/**
 * ht1621_span_next() - find the next burst
 * @span: the previous burst, or zeroed; receives the next
 * @have: what the chip holds
 * @want: what it should hold
 * @addrs: the size of both
 * @overhead: the clocks that a frame costs beyond those of its addresses
 *
 * Each unchanged gap is either rewritten or skipped with a new frame. The
 * choices do not affect each other, so taking the cheaper at each is optimal.
 *
 * Return: false if no difference is left.
 */
bool ht1621_span_next(struct ht1621_span *span, const u8 *have, const u8 *want,
		      unsigned int addrs, unsigned int overhead)
{
	unsigned int max_gap = overhead / HT1621_ADDR_WIDTH;
	unsigned int addr = span->end;

	while (addr < addrs && have[addr] == want[addr])
		addr++;
	if (addr == addrs)
		return false;

	span->start = addr;
	span->end = ++addr;
	for (; addr < addrs && addr - span->end <= max_gap; addr++) {
		if (have[addr] != want[addr])
			span->end = addr + 1;
	}

	return true;
}
