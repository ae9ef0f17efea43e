// SPDX-License-Identifier: GPL-2.0
/* A thermal zone, whose value is temp. The core offers it under hwmon too. */

#include <linux/device.h>
#include <linux/thermal.h>

#include "part.h"

static int get_temp(struct thermal_zone_device *zone, int *temp)
{
	struct part *part = thermal_zone_device_priv(zone);
	int ret;

	ret = part_measure(part);
	if (ret)
		return ret;

	return part_number(part, "temp", temp);
}

static const struct thermal_zone_device_ops ops = { .get_temp = get_temp };

static void unregister_zone(void *zone)
{
	thermal_zone_device_unregister(zone);
}

int part_add_thermal(struct part *part, struct device *dev)
{
	struct thermal_zone_device *zone;
	int ret;

	zone = thermal_tripless_zone_device_register(part->name, part, &ops, NULL);
	if (IS_ERR(zone))
		return PTR_ERR(zone);

	ret = devm_add_action_or_reset(dev, unregister_zone, zone);
	if (ret)
		return ret;

	return thermal_zone_device_enable(zone);
}
