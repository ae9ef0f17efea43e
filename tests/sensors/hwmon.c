// SPDX-License-Identifier: GPL-2.0
/* A part under hwmon. Each of its values is a file of that name, such as temp1_input. */

#include <linux/device.h>
#include <linux/hwmon.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "part.h"

struct files {
	struct device_attribute files[MAX_VALUES];
	struct attribute *attrs[MAX_VALUES + 1];
	struct attribute_group group;
	const struct attribute_group *groups[2];
};

static ssize_t value_show(struct device *dev, struct device_attribute *file, char *buf)
{
	struct part *part = dev_get_drvdata(dev);
	char text[WORD_SIZE];
	int ret;

	ret = strstr(file->attr.name, "_input") ? part_measure(part) : 0;
	if (ret)
		return ret;

	part_text(part, file->attr.name, text);
	return sysfs_emit(buf, "%s\n", text);
}

static void unregister_hwmon(void *hwmon)
{
	hwmon_device_unregister(hwmon);
}

int part_add_hwmon(struct part *part, struct device *dev)
{
	struct files *files = devm_kzalloc(dev, sizeof(*files), GFP_KERNEL);
	struct device *hwmon;

	if (!files)
		return -ENOMEM;

	for (unsigned int i = 0; i < part->nr_values; i++) {
		struct device_attribute *file = &files->files[i];

		sysfs_attr_init(&file->attr);
		file->attr.name = part->values[i].file;
		file->attr.mode = 0444;
		file->show = value_show;
		files->attrs[i] = &file->attr;
	}
	files->group.attrs = files->attrs;
	files->groups[0] = &files->group;

	hwmon = hwmon_device_register_with_groups(part->parent, part->name, part, files->groups);
	if (IS_ERR(hwmon))
		return PTR_ERR(hwmon);

	return devm_add_action_or_reset(dev, unregister_hwmon, hwmon);
}
