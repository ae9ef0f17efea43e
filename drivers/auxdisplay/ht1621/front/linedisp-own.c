// SPDX-License-Identifier: GPL-2.0
/*
 * The linedisp sysfs ABI without the kernel's linedisp core, whose header is
 * private and which distribution kernels leave out.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/idr.h>
#include <linux/kstrtox.h>
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "../glass/stream.h"
#include "terminal-sysfs.h"
#include "terminal.h"
#include "linedisp.h"

struct ht1621_linedisp {
	struct device dev;

	/* Guards @stream, which is scratch space for one write to message. */
	struct mutex lock;
	struct ht1621_stream stream;
};

static DEFINE_IDA(ht1621_linedisp_ida);

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_terminal_read(dev_get_drvdata(dev), buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct ht1621_linedisp *linedisp = container_of(dev, struct ht1621_linedisp, dev);
	struct ht1621_stream *stream = &linedisp->stream;
	int ret;

	guard(mutex)(&linedisp->lock);

	ht1621_stream_init(stream);
	ht1621_stream_begin(stream);
	ret = ht1621_stream_feed(stream, buf, count);
	ret = ht1621_terminal_commit(dev_get_drvdata(dev), stream, ret, true);

	return ret ? ret : (ssize_t)count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht1621_terminal_line(dev_get_drvdata(dev))->nr_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht1621_terminal_get_step(dev_get_drvdata(dev)));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	ht1621_terminal_set_step(dev_get_drvdata(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_terminal_get_map(dev_get_drvdata(dev), false, buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return ht1621_terminal_set_map(dev_get_drvdata(dev), false, buf, count) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ht1621_terminal_get_map(dev_get_drvdata(dev), true, buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	return ht1621_terminal_set_map(dev_get_drvdata(dev), true, buf, count) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(map_seg14);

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
	bool starburst = attr == &dev_attr_map_seg14.attr;

	if (starburst || attr == &dev_attr_map_seg7.attr)
		return ht1621_terminal_has_digit(term, starburst) ? attr->mode : 0;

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
	kfree(container_of(dev, struct ht1621_linedisp, dev));
}

static void ht1621_linedisp_unregister(void *dev)
{
	device_unregister(dev);
}

int devm_ht1621_linedisp_register(struct device *dev, struct ht1621_terminal *term)
{
	struct ht1621_linedisp *linedisp;
	int id, ret;

	linedisp = kzalloc(sizeof(*linedisp), GFP_KERNEL);
	if (!linedisp)
		return -ENOMEM;

	id = ida_alloc(&ht1621_linedisp_ida, GFP_KERNEL);
	if (id < 0) {
		kfree(linedisp);
		return id;
	}

	mutex_init(&linedisp->lock);
	device_initialize(&linedisp->dev);
	linedisp->dev.id = id;
	linedisp->dev.parent = dev;
	linedisp->dev.groups = ht1621_linedisp_groups;
	linedisp->dev.release = ht1621_linedisp_release;
	dev_set_drvdata(&linedisp->dev, term);

	ret = dev_set_name(&linedisp->dev, "linedisp.%d", id) ?: device_add(&linedisp->dev);
	if (ret) {
		put_device(&linedisp->dev);
		return ret;
	}

	return devm_add_action_or_reset(dev, ht1621_linedisp_unregister, &linedisp->dev);
}
