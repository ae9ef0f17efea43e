/* SPDX-License-Identifier: GPL-2.0 */
/* Each transfer is one frame to chip @cs. All calls sleep; the caller serialises them. */
#ifndef HT1621_BUS_H
#define HT1621_BUS_H

#include <linux/types.h>

struct device;
struct ht1621_bus;
struct ht1621_config;
struct ht1621_stats;

#define HT1621_BUS_MODE_BITS	3

struct ht1621_bus *devm_ht1621_bus_get(struct device *dev, const struct ht1621_config *config,
				       struct ht1621_stats *stats);
unsigned int ht1621_bus_chips(const struct ht1621_bus *bus);
bool ht1621_bus_can_read(const struct ht1621_bus *bus);

/* Stop driving the pins until the next frame, lest they power the chip. */
void ht1621_bus_release(struct ht1621_bus *bus);

int ht1621_bus_command(struct ht1621_bus *bus, unsigned int cs, const u8 *codes,
		       unsigned int count);

/* Write @count addresses from @tx, read them into @rx, or both at once. */
int ht1621_bus_transfer(struct ht1621_bus *bus, unsigned int cs, unsigned int addr,
			const u8 *tx, u8 *rx, unsigned int count);

#endif
