// SPDX-License-Identifier: GPL-2.0
/* The chip's settings, as files of its device. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/log2.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../chip/chip.h"
#include "../chip/config.h"
#include "../chip/settings.h"
#include "../chip/variant.h"
#include "sysfs.h"

#define HT1621_MAX_COMMONS	4
#define HT1621_MAX_TIMER_HZ	128
#define HT1621_MIN_REFRESH_MS	100

static const struct ht1621_config *ht1621_sysfs_config(struct device *dev)
{
	return ht1621_chip_config(dev_get_drvdata(dev));
}

int ht1621_sysfs_refuse(struct device *dev, struct device_attribute *attr, const char *allowed)
{
	dev_info_ratelimited(dev, "%s takes %s\n", attr->attr.name, allowed);
	return -EINVAL;
}

static ssize_t ht1621_sysfs_store(struct device *dev, enum ht1621_setting setting,
				  unsigned int value, size_t count)
{
	int ret;

	ret = ht1621_chip_set(dev_get_drvdata(dev), setting, value);
	if (ret)
		return ret;

	return count;
}

/* A setting that is a plain number. */
struct ht1621_number_attr {
	struct device_attribute dev_attr;
	enum ht1621_setting setting;
	const char *allowed;
};

static bool ht1621_number_allowed(enum ht1621_setting setting, unsigned int value)
{
	switch (setting) {
	case HT1621_COMMONS:
		return value >= HT1621_MIN_COMMONS && value <= HT1621_MAX_COMMONS;
	case HT1621_TONE:
		return !value || value == HT1621_TONE_LOW || value == HT1621_TONE_HIGH;
	case HT1621_TIMER:
		return !value || (is_power_of_2(value) && value <= HT1621_MAX_TIMER_HZ);
	case HT1621_REFRESH_MS:
		return !value || value >= HT1621_MIN_REFRESH_MS;
	default:
		return value <= 1;
	}
}

static ssize_t ht1621_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_number_attr *number = container_of(attr, struct ht1621_number_attr, dev_attr);

	return sysfs_emit(buf, "%u\n", ht1621_chip_get(dev_get_drvdata(dev), number->setting));
}

static ssize_t ht1621_number_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct ht1621_number_attr *number = container_of(attr, struct ht1621_number_attr, dev_attr);
	enum ht1621_setting setting = number->setting;
	unsigned int value;
	ssize_t ret;

	if (kstrtouint(buf, 10, &value) || !ht1621_number_allowed(setting, value))
		return ht1621_sysfs_refuse(dev, attr, number->allowed);

	/* The first tick would reset the board. */
	if (setting == HT1621_TIMER && value && ht1621_sysfs_config(dev)->reset_output)
		return -EBUSY;

	ret = ht1621_sysfs_store(dev, setting, value, count);

	/* refresh_ms is not sent to the chip, so it has taken effect even after a bus error. */
	if (setting == HT1621_REFRESH_MS)
		return count;

	return ret;
}

#define HT1621_NUMBER_ATTR(_name, _setting, _allowed)					\
	struct ht1621_number_attr ht1621_attr_##_name = {				\
		__ATTR(_name, 0644, ht1621_number_show, ht1621_number_store),		\
		_setting, _allowed							\
	}

static HT1621_NUMBER_ATTR(commons, HT1621_COMMONS, "2, 3 or 4");
static HT1621_NUMBER_ATTR(display, HT1621_DISPLAY, "0 or 1");
static HT1621_NUMBER_ATTR(refresh_ms, HT1621_REFRESH_MS, "0, or at least 100");
static HT1621_NUMBER_ATTR(timer, HT1621_TIMER, "0, or a power of two up to 128");
static HT1621_NUMBER_ATTR(tone, HT1621_TONE, "0, 2000 or 4000");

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

	return ht1621_sysfs_store(dev, HT1621_BIAS, half ? HT1621_BIAS_HALF : HT1621_BIAS_THIRD,
				  count);
}
static DEVICE_ATTR_RW(bias);

/* A clock that is not fitted would stop the scan and leave DC on the glass. */
static bool ht1621_clock_available(struct device *dev, enum ht1621_clock clock)
{
	return clock == HT1621_CLOCK_RC || clock == ht1621_sysfs_config(dev)->clock;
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

static struct attribute *ht1621_attrs[] = {
	&dev_attr_bias.attr,
	&ht1621_attr_commons.dev_attr.attr,
	&dev_attr_clock.attr,
	&dev_attr_clock_available.attr,
	&ht1621_attr_tone.dev_attr.attr,
	&ht1621_attr_timer.dev_attr.attr,
	&ht1621_attr_display.dev_attr.attr,
	&ht1621_attr_refresh_ms.dev_attr.attr,
	NULL
};

static umode_t ht1621_attr_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct ht1621_variant *variant = ht1621_sysfs_config(kobj_to_dev(kobj))->variant;

	if (attr == &dev_attr_bias.attr || attr == &ht1621_attr_commons.dev_attr.attr)
		return variant->has_bias ? attr->mode : 0;

	if (attr == &dev_attr_clock.attr || attr == &dev_attr_clock_available.attr)
		return ht1621_variant_selects_clock(variant) ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group ht1621_settings_group = {
	.attrs = ht1621_attrs,
	.is_visible = ht1621_attr_visible,
};
