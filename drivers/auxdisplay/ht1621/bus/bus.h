/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Commands and RAM transfers to chip @cs. All calls sleep. The caller serialises
 * them, except that one @urgent command may go between the frames of another call.
 */
#ifndef HT1621_BUS_H
#define HT1621_BUS_H

#include <linux/types.h>

struct device;
struct ht1621_bus;

/* A RAM address holds this many bits. */
#define HT1621_ADDR_WIDTH	4

/* Written by whoever has the bus, read without a lock. */
struct ht1621_bus_stats {
	unsigned long frames;
	unsigned long clocks;
	unsigned long overruns;
	unsigned long errors;
};

struct ht1621_bus_params {
	unsigned int addrs;	/* of one chip */
	unsigned int addr_bits;
	unsigned int hz;
	struct ht1621_bus_stats *stats;
};

/**
 * struct ht1621_bus_type - a way to reach the chips
 * @speed_property: the firmware's name for the fastest WR clock
 * @count_chips: how many chips the firmware wires to the bus
 * @devm_get: claims the bus, and leaves its pins as they are
 */
struct ht1621_bus_type {
	const char *speed_property;
	unsigned int (*count_chips)(struct device *dev);
	struct ht1621_bus *(*devm_get)(struct device *dev, const struct ht1621_bus_params *params);
};

extern const struct ht1621_bus_type ht1621_gpio_bus;
extern const struct ht1621_bus_type ht1621_spi_bus;

bool ht1621_bus_can_read(const struct ht1621_bus *bus);

/* The clocks that a write costs beyond those of its addresses. */
unsigned int ht1621_bus_overhead(const struct ht1621_bus *bus);

/* Stops driving the pins until the next frame. Returns false if this bus cannot. */
bool ht1621_bus_release(struct ht1621_bus *bus);

int ht1621_bus_command(struct ht1621_bus *bus, unsigned int cs, const u8 *codes,
		       unsigned int count, bool urgent);

/*
 * Writes @count addresses from @addr on, reads them into @rx, or both at once.
 * @ram is all that the chip should hold, as a frame may have to cover a neighbour.
 */
int ht1621_bus_transfer(struct ht1621_bus *bus, unsigned int cs, unsigned int addr,
			const u8 *ram, u8 *rx, unsigned int count);

#endif
