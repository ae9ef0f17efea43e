// SPDX-License-Identifier: GPL-2.0
/* How long a frame may be, and how long it took, on either kind of bus. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "bus.h"

/* A little over half a second: the phases at 150 kHz are 3.34 us, not 3.33 us. */
#define HT1621_PHASE_NS_AT_1HZ	501000000

/*
 * The most phases that a clock is charged, where it should take two. SPI on an idle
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

/* The bits that fill up the last word of a write to @count addresses. */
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
 * Cuts a read or write down to one frame. Its spare bits must not make up a whole
 * address. Where they would, it takes in a neighbour, or else leaves out its last.
 */
void ht1621_bus_fit(const struct ht1621_bus *bus, struct ht1621_frame *frame)
{
	unsigned int max_count = (HT1621_MAX_FRAME_CLOCKS - ht1621_bus_header(bus)) /
				 ht1621_bus_clocks_per_addr(frame);

	frame->count = min(frame->count, max_count);
	if (ht1621_bus_spare(bus, frame->count) < HT1621_ADDR_WIDTH)
		return;

	if (frame->count == max_count)
		frame->count--;
	else if (frame->addr + frame->count++ == bus->addrs)
		frame->addr--;
}

unsigned int ht1621_bus_max_frame_ns(const struct ht1621_bus *bus)
{
	return HT1621_MAX_FRAME_CLOCKS * 2 * bus->phase_ns;
}

/* The most time that counts for a frame. Any more was spent waiting for the CPU or an expander. */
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

/* Sets @ns to the time for which the frame used the bus. */
int ht1621_bus_send(struct ht1621_bus *bus, const struct ht1621_frame *frame, unsigned int *ns)
{
	u64 start = ktime_get_ns();
	int ret = bus->type->send(bus, frame);

	*ns = min_t(u64, ktime_get_ns() - start, ht1621_bus_limit_ns(bus, frame));
	if (ret < 0)
		bus->stats.errors++;

	return ret;
}
