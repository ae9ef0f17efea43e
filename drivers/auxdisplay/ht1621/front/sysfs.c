// SPDX-License-Identifier: GPL-2.0
/* The chip's settings, as files of its device. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../chip/chip.h"
#include "../chip/config.h"
#include "../chip/settings.h"
#include "../chip/variant.h"
#include "sysfs.h"

#define HT1621_MIN_REFRESH_MS	100

int ht1621_sysfs_refuse(struct device *dev, struct device_attribute *attr, const char *allowed)
{
	dev_info_ratelimited(dev, "%s takes %s\n", attr->attr.name, allowed);
	return -EINVAL;
}

ssize_t ht1621_sysfs_show(struct device *dev, enum ht1621_setting setting, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht1621_chip_get(dev_get_drvdata(dev), setting));
}

ssize_t ht1621_sysfs_store(struct device *dev, enum ht1621_setting setting, unsigned int value,
			   size_t count)
{
	struct ht1621_chip *chip = dev_get_drvdata(dev);

	return ht1621_chip_set(chip, setting, value) ?: ht1621_chip_sync(chip) ?: (ssize_t)count;
}

static ssize_t bias_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "1/%u\n", ht1621_chip_get(dev_get_drvdata(dev), HT1621_BIAS));
}

static ssize_t bias_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	bool half = sysfs_streq(buf, "1/2") || sysfs_streq(buf, "2");

	if (!half && !sysfs_streq(buf, "1/3") && !sysfs_streq(buf, "3"))
		return ht1621_sysfs_refuse(dev, attr, "1/2 or 1/3");

	return ht1621_sysfs_store(dev, HT1621_BIAS, half ? 2 : 3, count);
}
static DEVICE_ATTR_RW(bias);

static ssize_t commons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_sysfs_show(dev, HT1621_COMMONS, buf);
}

static ssize_t commons_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	const struct ht1621_config *config = ht1621_chip_config(dev_get_drvdata(dev));
	unsigned int commons;

	if (kstrtouint(buf, 10, &commons) || commons < HT1621_MIN_COMMONS ||
	    commons > config->variant->coms)
		return ht1621_sysfs_refuse(dev, attr, "2, 3 or 4");

	return ht1621_sysfs_store(dev, HT1621_COMMONS, commons, count);
}
static DEVICE_ATTR_RW(commons);

/* A clock that is not fitted would stop the scan and leave DC on the glass. */
static bool ht1621_clock_available(struct device *dev, enum ht1621_clock clock)
{
	return clock == HT1621_CLOCK_RC || clock == ht1621_chip_config(dev_get_drvdata(dev))->clock;
}

static ssize_t clock_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int clock = ht1621_chip_get(dev_get_drvdata(dev), HT1621_CLOCK);

	return sysfs_emit(buf, "%s\n", ht1621_clock_names[clock]);
}

static ssize_t clock_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int clock = sysfs_match_string(ht1621_clock_names, buf);

	if (clock < 0 || !ht1621_clock_available(dev, clock))
		return ht1621_sysfs_refuse(dev, attr, "one of clock_available");

	return ht1621_sysfs_store(dev, HT1621_CLOCK, clock, count);
}
static DEVICE_ATTR_RW(clock);

static ssize_t clock_available_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int len = 0;

	for (unsigned int clock = 0; clock < HT1621_NR_CLOCKS; clock++) {
		if (ht1621_clock_available(dev, clock))
			len += sysfs_emit_at(buf, len, "%s ", ht1621_clock_names[clock]);
	}

	buf[len - 1] = '\n';
	return len;
}
static DEVICE_ATTR_RO(clock_available);

static ssize_t tone_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_sysfs_show(dev, HT1621_TONE, buf);
}

static ssize_t tone_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	unsigned int hz;

	if (kstrtouint(buf, 10, &hz) || (hz && hz != HT1621_TONE_LOW && hz != HT1621_TONE_HIGH))
		return ht1621_sysfs_refuse(dev, attr, "0, 2000 or 4000");

	return ht1621_sysfs_store(dev, HT1621_TONE, hz, count);
}
static DEVICE_ATTR_RW(tone);

static ssize_t display_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_sysfs_show(dev, HT1621_DISPLAY, buf);
}

static ssize_t display_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	unsigned int on;

	if (kstrtouint(buf, 10, &on) || on > 1)
		return ht1621_sysfs_refuse(dev, attr, "0 or 1");

	return ht1621_sysfs_store(dev, HT1621_DISPLAY, on, count);
}
static DEVICE_ATTR_RW(display);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht1621_chip_get_refresh(dev_get_drvdata(dev)));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || (ms && ms < HT1621_MIN_REFRESH_MS))
		return ht1621_sysfs_refuse(dev, attr, "0, or at least 100");

	ht1621_chip_set_refresh(dev_get_drvdata(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *ht1621_attrs[] = {
	&dev_attr_bias.attr,
	&dev_attr_commons.attr,
	&dev_attr_clock.attr,
	&dev_attr_clock_available.attr,
	&dev_attr_tone.attr,
	&dev_attr_display.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

static umode_t ht1621_attr_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct ht1621_chip *chip = dev_get_drvdata(kobj_to_dev(kobj));
	const struct ht1621_variant *variant = ht1621_chip_config(chip)->variant;

	if (attr == &dev_attr_bias.attr || attr == &dev_attr_commons.attr)
		return variant->has_bias ? attr->mode : 0;

	if (attr == &dev_attr_clock.attr || attr == &dev_attr_clock_available.attr)
		return ht1621_variant_selects_clock(variant) ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group ht1621_settings_group = {
	.attrs = ht1621_attrs,
	.is_visible = ht1621_attr_visible,
};
