/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_SUPPLY_H
#define HT1621_SUPPLY_H

struct device;
struct ht1621_bus;
struct regulator;

/* NULL if the chips are always powered, which the other two accept. */
struct regulator *devm_ht1621_supply_get(struct device *dev);
int ht1621_supply_on(struct regulator *vdd);
void ht1621_supply_off(struct regulator *vdd, struct ht1621_bus *bus);

#endif
