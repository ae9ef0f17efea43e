// SPDX-License-Identifier: GPL-2.0
/* The properties of the chip's own firmware node. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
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

/* The datasheet allows 150 kHz at 3 V, and 300 kHz at 5 V. */
#define HT1621_MIN_BUS_HZ	10000
#define HT1621_DEFAULT_BUS_HZ	150000
#define HT1621_MAX_BUS_HZ	300000

#define ht1621_config_reject(dev, fmt, ...) ({							\
	struct device *_dev = dev;								\
												\
	dev_err_probe(_dev, -EINVAL, "%pfw: " fmt "\n", dev_fwnode(_dev), ##__VA_ARGS__);	\
})

/* An absent or refused property leaves @value as it is. */
static bool ht1621_config_number(struct device *dev, const char *name, u32 min, u32 max,
				 u32 *value)
{
	u32 number;

	if (!device_property_present(dev, name))
		return true;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, &number) || number < min || number > max)
		return false;

	*value = number;
	return true;
}

static int ht1621_config_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!ht1621_config_number(dev, name, min, max, value))
		return ht1621_config_reject(dev, "%s must be a number from %u to %u", name, min,
					    max);

	return 0;
}

static int ht1621_config_bias(struct device *dev, struct ht1621_config *config)
{
	const struct ht1621_variant *variant = config->variant;

	config->bias = HT1621_BIAS_THIRD;
	if (variant->has_bias)
		return ht1621_config_range(dev, "holtek,bias", HT1621_BIAS_HALF, HT1621_BIAS_THIRD,
					   &config->bias);

	if (device_property_present(dev, "holtek,bias"))
		return ht1621_config_reject(dev, "the %s has no holtek,bias to set: it is fixed",
					    variant->name);

	return 0;
}

static int ht1621_config_commons(struct device *dev, struct ht1621_config *config)
{
	const struct ht1621_variant *variant = config->variant;
	u32 coms = variant->coms;

	config->commons = coms;
	if (variant->has_bias)
		return ht1621_config_range(dev, "holtek,commons", HT1621_MIN_COMMONS, coms,
					   &config->commons);

	if (!ht1621_config_number(dev, "holtek,commons", coms, coms, &config->commons))
		return ht1621_config_reject(dev, "holtek,commons: the %s's commons are fixed at %u",
					    variant->name, coms);

	return 0;
}

static int ht1621_config_clock(struct device *dev, struct ht1621_config *config)
{
	const struct ht1621_variant *variant = config->variant;
	const char *name = "";
	char allowed[sizeof("rc, crystal, external")];
	int len = 0;

	config->clock = __ffs(variant->clocks);
	if (!device_property_present(dev, "holtek,clock-source"))
		return 0;

	device_property_read_string(dev, "holtek,clock-source", &name);
	for (unsigned int clock = 0; clock < HT1621_NR_CLOCKS; clock++) {
		if (!(variant->clocks & BIT(clock)))
			continue;

		if (!strcmp(name, ht1621_clock_names[clock])) {
			config->clock = clock;
			return 0;
		}

		len += snprintf(allowed + len, sizeof(allowed) - len, "%s%s", len ? ", " : "",
				ht1621_clock_names[clock]);
	}

	return ht1621_config_reject(dev, "the %s has no holtek,clock-source \"%s\", only %s",
				    variant->name, name, allowed);
}

/* Reading goes on after an error, so that one probe can log several mistakes. */
int ht1621_config_read(struct device *dev, const char *speed, struct ht1621_config *config)
{
	int ret = 0;

	if (config->chips > HT1621_MAX_CHIPS)
		ret = ht1621_config_reject(dev, "cs-gpios lists more than %d chips",
					   HT1621_MAX_CHIPS);

	config->bus_hz = HT1621_DEFAULT_BUS_HZ;
	config->buzzer = device_property_read_bool(dev, "holtek,buzzer");
	config->keep_display = device_property_read_bool(dev, "holtek,keep-display");

	config->reset_output = device_property_read_bool(dev, "holtek,reset-output");
	if (config->irq && config->reset_output)
		ret = ht1621_config_reject(dev,
					   "IRQ is either an interrupt or holtek,reset-output");

	if (ht1621_config_bias(dev, config))
		ret = -EINVAL;
	if (ht1621_config_commons(dev, config))
		ret = -EINVAL;
	if (ht1621_config_range(dev, speed, HT1621_MIN_BUS_HZ, HT1621_MAX_BUS_HZ, &config->bus_hz))
		ret = -EINVAL;
	if (ht1621_config_clock(dev, config))
		ret = -EINVAL;

	return ret;
}
