/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_SUPPLY_H
#define HT1621_SUPPLY_H

#include <linux/types.h>

struct device;
struct ht1621_bus;
struct regulator;

struct ht1621_supply {
	struct regulator *vdd;	/* NULL if the chips are always powered */
	bool on;
};

/* @supply must be zeroed. It is off again once the device is unbound. */
int devm_ht1621_supply_get(struct device *dev, struct ht1621_supply *supply);
int ht1621_supply_on(struct ht1621_supply *supply);
void ht1621_supply_off(struct ht1621_supply *supply, struct ht1621_bus *bus);

#endif
