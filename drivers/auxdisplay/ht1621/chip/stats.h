/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_STATS_H
#define HT1621_STATS_H

struct device;

/* Written by whoever has the bus, read without a lock. */
struct ht1621_stats {
	unsigned long frames;
	unsigned long clocks;
	unsigned long overruns;
	unsigned long repairs;
	unsigned long errors;
};

int devm_ht1621_stats_register(struct device *dev, struct ht1621_stats *stats, const char *name);

#endif
