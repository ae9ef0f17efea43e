// SPDX-License-Identifier: GPL-2.0
/* How long a frame may be, and how long it took, on either kind of bus. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "bus.h"

/* A phase is half a clock. The extra 0.2 % gives the datasheet's 3.34 us at 150 kHz. */
#define HT1621_PHASE_NS_AT_1HZ	501000000

/*
 * A clock should take two phases, and is charged at most this many. SPI on an idle
 * Raspberry Pi really takes nearly six. An expander is slower still, but is charged
 * little, so that the budget does not slow it further.
 */
#define HT1621_CHARGED_PHASES		8
#define HT1621_CHARGED_PHASES_EXPANDER	3

int devm_ht1621_bus_get(struct device *dev, struct ht1621_bus *bus, unsigned int hz)
{
	bus->phase_ns = DIV_ROUND_UP(HT1621_PHASE_NS_AT_1HZ, hz);

	return bus->type->devm_get(dev, bus);
}

static unsigned int ht1621_bus_header(const struct ht1621_bus *bus)
{
	return HT1621_MODE_BITS + bus->addr_bits;
}

/* Returns how many padding bits a write to @count addresses needs to end on a whole word. */
static unsigned int ht1621_bus_spare(const struct ht1621_bus *bus, unsigned int count)
{
	unsigned int bits = ht1621_bus_header(bus) + count * HT1621_ADDR_WIDTH;

	return round_up(bits, bus->type->word_bits) - bits;
}

/* The clocks that a write costs beyond those of its addresses. */
unsigned int ht1621_bus_write_overhead(const struct ht1621_bus *bus)
{
	return ht1621_bus_header(bus) + ht1621_bus_spare(bus, 1);
}

/* The time that one address takes in @frame, counted in WR clocks. */
static unsigned int ht1621_bus_clocks_per_addr(const struct ht1621_frame *frame)
{
	return HT1621_ADDR_WIDTH * ((frame->tx ? 1 : 0) + (frame->rx ? HT1621_RD_CLOCK_RATIO : 0));
}

/*
 * Shortens a read or write to what one frame can hold.
 *
 * On SPI, four or more padding bits would be written to the next address. To avoid that,
 * the frame grows by one address, backwards if it is at the end of the RAM. A frame that
 * is full shrinks by one instead.
 */
void ht1621_bus_fit(const struct ht1621_bus *bus, struct ht1621_frame *frame)
{
	unsigned int max_count = (HT1621_MAX_FRAME_CLOCKS - ht1621_bus_header(bus)) /
				 ht1621_bus_clocks_per_addr(frame);

	frame->count = min(frame->count, max_count);
	if (ht1621_bus_spare(bus, frame->count) < HT1621_ADDR_WIDTH)
		return;

	if (frame->count == max_count) {
		frame->count--;
		return;
	}

	if (frame->addr + frame->count == bus->addrs)
		frame->addr--;
	frame->count++;
}

unsigned int ht1621_bus_max_frame_ns(const struct ht1621_bus *bus)
{
	return HT1621_MAX_FRAME_CLOCKS * 2 * bus->phase_ns;
}

/* The most that a frame is charged. Any more time was spent preempted, or in an expander. */
static unsigned int ht1621_bus_limit_ns(const struct ht1621_bus *bus,
					const struct ht1621_frame *frame)
{
	unsigned int clocks;

	if (frame->mode == HT1621_MODE_COMMAND)
		clocks = HT1621_MODE_BITS + frame->count * HT1621_COMMAND_BITS;
	else
		clocks = ht1621_bus_header(bus) + frame->count * ht1621_bus_clocks_per_addr(frame);

	return clocks * bus->phase_ns *
	       (bus->expander ? HT1621_CHARGED_PHASES_EXPANDER : HT1621_CHARGED_PHASES);
}

/* Returns 0, HT1621_FRAME_RETRY or an error. Sets @ns to the time to charge to the budget. */
int ht1621_bus_send(struct ht1621_bus *bus, const struct ht1621_frame *frame, unsigned int *ns)
{
	u64 start = ktime_get_ns();
	int ret = bus->type->send(bus, frame);

	*ns = min_t(u64, ktime_get_ns() - start, ht1621_bus_limit_ns(bus, frame));
	if (ret < 0)
		bus->stats.errors++;

	return ret;
}
