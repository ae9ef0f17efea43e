// SPDX-License-Identifier: GPL-2.0
/*
 * The linedisp sysfs ABI without the kernel's linedisp core, whose header is
 * private and which distribution kernels leave out.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/idr.h>
#include <linux/kstrtox.h>
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "../text/font.h"
#include "sysfs.h"
#include "terminal.h"

static DEFINE_IDA(ht1621_linedisp_ida);

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_terminal_read(dev_get_drvdata(dev), buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int ret;

	ret = ht1621_terminal_print(dev_get_drvdata(dev), buf, count);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht1621_terminal_line(dev_get_drvdata(dev))->nr_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_terminal *term = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(term->step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return ht1621_sysfs_refuse(dev, attr, "a number of milliseconds, or 0");

	ht1621_terminal_set_step(dev_get_drvdata(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct device_attribute dev_attr_map_seg14;

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht1621_terminal *term = dev_get_drvdata(dev);
	size_t size;
	void *map = ht1621_font_map(&term->layout.caps.font, attr == &dev_attr_map_seg14, &size);

	guard(mutex)(&term->lock);
	memcpy(buf, map, size);

	return size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	bool seg14 = attr == &dev_attr_map_seg14;
	int ret;

	ret = ht1621_terminal_set_map(dev_get_drvdata(dev), seg14, buf, count);
	if (ret)
		return ret;

	return count;
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static struct attribute *ht1621_linedisp_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t ht1621_linedisp_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct ht1621_terminal *term = dev_get_drvdata(kobj_to_dev(kobj));

	if ((attr == &dev_attr_map_seg7.attr && !term->layout.caps.has_seg7) ||
	    (attr == &dev_attr_map_seg14.attr && !term->layout.caps.has_seg14))
		return 0;

	return attr->mode;
}

static const struct attribute_group ht1621_linedisp_group = {
	.attrs = ht1621_linedisp_attrs,
	.is_visible = ht1621_linedisp_visible,
};

static const struct attribute_group *ht1621_linedisp_groups[] = {
	&ht1621_linedisp_group,
	&ht1621_terminal_group,
	NULL
};

static void ht1621_linedisp_release(struct device *dev)
{
	ida_free(&ht1621_linedisp_ida, dev->id);
	kfree(dev);
}

static void ht1621_linedisp_unregister(void *dev)
{
	device_unregister(dev);
}

int devm_ht1621_linedisp_register(struct device *dev, struct ht1621_terminal *term)
{
	struct device *linedisp;
	int id, ret;

	linedisp = kzalloc(sizeof(*linedisp), GFP_KERNEL);
	if (!linedisp)
		return -ENOMEM;

	id = ida_alloc(&ht1621_linedisp_ida, GFP_KERNEL);
	if (id < 0) {
		kfree(linedisp);
		return id;
	}

	device_initialize(linedisp);
	linedisp->id = id;
	linedisp->parent = dev;
	linedisp->groups = ht1621_linedisp_groups;
	linedisp->release = ht1621_linedisp_release;
	dev_set_drvdata(linedisp, term);

	ret = dev_set_name(linedisp, "linedisp.%d", id);
	if (!ret)
		ret = device_add(linedisp);
	if (ret) {
		put_device(linedisp);
		return ret;
	}

	return devm_add_action_or_reset(dev, ht1621_linedisp_unregister, linedisp);
}
