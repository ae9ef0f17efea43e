// SPDX-License-Identifier: GPL-2.0
/* Switches the chips' supply, and waits as long as they need. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../bus/bus.h"
#include "supply.h"

#define HT1621_POWER_ON_US	1000
#define HT1621_POWER_OFF_MS	20

struct regulator *devm_ht1621_supply_get(struct device *dev)
{
	struct regulator *vdd;

	/* Else the lookup could return a dummy, or any regulator that is called "vdd". */
	if (!device_property_present(dev, "vdd-supply"))
		return NULL;

	vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(vdd))
		dev_err_probe(dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	return vdd;
}

int ht1621_supply_on(struct regulator *vdd)
{
	int ret = vdd ? regulator_enable(vdd) : 0;

	if (!ret)
		fsleep(HT1621_POWER_ON_US);

	return ret;
}

void ht1621_supply_off(struct regulator *vdd, struct ht1621_bus *bus)
{
	if (!vdd)
		return;

	ht1621_bus_release(bus);
	regulator_disable(vdd);
	/* The power-on reset works only after this long without power. */
	msleep(HT1621_POWER_OFF_MS);
}
