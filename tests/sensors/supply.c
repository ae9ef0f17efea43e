// SPDX-License-Identifier: GPL-2.0
/* A battery. Its values are named as its files are. The core adds hwmon and a thermal zone. */

#include <linux/device.h>
#include <linux/power_supply.h>

#include "part.h"

static const char * const files[] = {
	[POWER_SUPPLY_PROP_PRESENT] = "present",
	[POWER_SUPPLY_PROP_CAPACITY] = "capacity",
	[POWER_SUPPLY_PROP_VOLTAGE_NOW] = "voltage_now",
	[POWER_SUPPLY_PROP_CURRENT_NOW] = "current_now",
	[POWER_SUPPLY_PROP_POWER_NOW] = "power_now",
	[POWER_SUPPLY_PROP_TEMP] = "temp",
	[POWER_SUPPLY_PROP_TEMP_AMBIENT] = "temp_ambient",
};

struct battery {
	struct power_supply_desc desc;
	enum power_supply_property properties[MAX_VALUES];
};

static int get_property(struct power_supply *supply, enum power_supply_property property,
			union power_supply_propval *value)
{
	struct part *part = power_supply_get_drvdata(supply);
	int ret;

	ret = property == POWER_SUPPLY_PROP_PRESENT ? 0 : part_measure(part);
	if (ret)
		return ret;

	return part_number(part, files[property], &value->intval);
}

int part_add_supply(struct part *part, struct device *dev)
{
	struct battery *battery = devm_kzalloc(dev, sizeof(*battery), GFP_KERNEL);
	struct power_supply_config config = { .drv_data = part };
	int number;

	if (!battery)
		return -ENOMEM;

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		if (files[i] && !part_number(part, files[i], &number))
			battery->properties[battery->desc.num_properties++] = i;
	}
	battery->desc.name = part->name;
	battery->desc.type = POWER_SUPPLY_TYPE_BATTERY;
	battery->desc.properties = battery->properties;
	battery->desc.get_property = get_property;

	return PTR_ERR_OR_ZERO(devm_power_supply_register(dev, &battery->desc, &config));
}
