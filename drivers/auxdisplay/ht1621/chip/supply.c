// SPDX-License-Identifier: GPL-2.0
/* Switches the chips' supply, and waits as long as they need. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "private.h"

/* The datasheets ask for 1 ms, but appliances and libraries give it about 10. */
#define HT1621_POWER_ON_US	10000
#define HT1621_POWER_OFF_MS	20

static void ht1621_supply_cut(void *data)
{
	struct ht1621_supply *supply = data;

	if (!supply->on)
		return;

	regulator_disable(supply->vdd);
	supply->on = false;
	/* The power-on reset works only after this long without power. */
	msleep(HT1621_POWER_OFF_MS);
}

int devm_ht1621_supply_get(struct device *dev, struct ht1621_supply *supply)
{
	/* Without the property, the lookup could return any regulator that is called "vdd". */
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	supply->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(supply->vdd))
		return dev_err_probe(dev, PTR_ERR(supply->vdd), "cannot get vdd-supply\n");

	return devm_add_action(dev, ht1621_supply_cut, supply);
}

int ht1621_supply_on(struct ht1621_supply *supply)
{
	if (supply->vdd && !supply->on) {
		int ret = regulator_enable(supply->vdd);

		if (ret)
			return ret;
		supply->on = true;
	}

	fsleep(HT1621_POWER_ON_US);
	return 0;
}

/*
 * A driven pin would power the chip through its input, so release the pins first. SPI
 * cannot release its pins. There the supply stays on until unbinding, and the devicetree
 * binding asks for one that is always on.
 */
void ht1621_supply_off(struct ht1621_supply *supply, struct ht1621_bus *bus)
{
	if (!supply->on || !bus->type->release)
		return;

	bus->type->release(bus);
	ht1621_supply_cut(supply);
}
