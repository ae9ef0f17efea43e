/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_STATS_H
#define HT1621_STATS_H

#include "../bus/bus.h"

struct device;

/* Read without a lock. */
struct ht1621_stats {
	struct ht1621_bus_stats bus;
	unsigned long repairs;
};

int devm_ht1621_stats_register(struct device *dev, struct ht1621_stats *stats, const char *name);

#endif
