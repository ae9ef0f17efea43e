// SPDX-License-Identifier: GPL-2.0
/* The properties of the chip's own firmware node. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/types.h>

#include "config.h"
#include "settings.h"
#include "variant.h"

const char * const ht1621_clock_names[HT1621_NR_CLOCKS] = {
	[HT1621_CLOCK_RC] = "rc",
	[HT1621_CLOCK_CRYSTAL] = "crystal",
	[HT1621_CLOCK_EXTERNAL] = "external",
};

/* An absent property leaves @value as it is. */
static int ht1621_config_number(struct device *dev, const char *name, u32 min, u32 max,
				u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be a number from %u to %u\n",
				     dev_fwnode(dev), name, min, max);

	return 0;
}

static int ht1621_config_clock(struct device *dev, struct ht1621_config *config)
{
	const char *name = "";
	int clock;

	config->clock = __ffs(config->variant->clocks);
	if (!device_property_present(dev, "holtek,clock-source"))
		return 0;

	device_property_read_string(dev, "holtek,clock-source", &name);
	clock = match_string(ht1621_clock_names, HT1621_NR_CLOCKS, name);
	if (clock < 0 || !(config->variant->clocks & BIT(clock)))
		return dev_err_probe(dev, -EINVAL,
				     "%pfw: this chip has no holtek,clock-source \"%s\"\n",
				     dev_fwnode(dev), name);

	config->clock = clock;
	return 0;
}

int ht1621_config_read(struct device *dev, struct ht1621_config *config)
{
	const struct ht1621_variant *variant = device_get_match_data(dev);
	int ret;

	if (!variant)
		return -ENODEV;

	*config = (struct ht1621_config) {
		.variant = variant,
		.bias = 3,
		.commons = variant->coms,
		.bus_hz = 150000,
		.buzzer = device_property_read_bool(dev, "holtek,buzzer"),
		.reset_output = device_property_read_bool(dev, "holtek,reset-output"),
	};

	if (!variant->has_bias && device_property_present(dev, "holtek,bias"))
		return dev_err_probe(dev, -EINVAL, "%pfw: this chip has no holtek,bias to set\n",
				     dev_fwnode(dev));

	ret = ht1621_config_number(dev, "holtek,bias", 2, 3, &config->bias);
	if (ret)
		return ret;

	ret = ht1621_config_number(dev, "holtek,commons",
				   variant->has_bias ? HT1621_MIN_COMMONS : variant->coms,
				   variant->coms, &config->commons);
	if (ret)
		return ret;

	ret = ht1621_config_number(dev, "holtek,max-bus-hz", 10000, 300000, &config->bus_hz);
	if (ret)
		return ret;

	return ht1621_config_clock(dev, config);
}
