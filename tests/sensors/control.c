// SPDX-License-Identifier: GPL-2.0
/*
 * Sensors that a test makes up, registered with the kernel's own cores. It writes to
 * sensors/control in debugfs:
 *
 *   add ADDRESS CLASS NAME FILE=VALUE...	an ADDRESS that starts with "none" gives no parent
 *   set ADDRESS FILE=VALUE...
 *   remove ADDRESS
 *
 * A word may hold octal escapes. sensors/ADDRESS has reads, fail_every and delay_ms.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "part.h"

static const struct {
	const char *name;
	int (*add)(struct part *part, struct device *dev);
} classes[] = {
	{ "hwmon", part_add_hwmon },
	{ "iio", part_add_iio },
	{ "supply", part_add_supply },
	{ "thermal", part_add_thermal },
	{ "w1", part_add_w1 },
};

static DEFINE_MUTEX(parts_lock);	/* the list; held while a removal waits for readers */
static DEFINE_MUTEX(values_lock);	/* each part's values and its count of reads */
static LIST_HEAD(parts);
static struct dentry *root;

int part_measure(struct part *part)
{
	if (part->delay_ms)
		msleep(part->delay_ms);

	guard(mutex)(&values_lock);
	part->reads++;
	return part->fail_every && part->reads % part->fail_every == 0 ? -EIO : 0;
}

static unsigned int find_value(const struct part *part, const char *file)
{
	unsigned int i = 0;

	while (i < part->nr_values && strcmp(part->values[i].file, file))
		i++;

	return i;
}

int part_text(struct part *part, const char *file, char *text)
{
	unsigned int i = find_value(part, file);

	if (i == part->nr_values)
		return -ENOENT;

	guard(mutex)(&values_lock);
	strscpy(text, part->values[i].text, WORD_SIZE);
	return 0;
}

int part_number(struct part *part, const char *file, int *number)
{
	char text[WORD_SIZE];
	int ret;

	ret = part_text(part, file, text);
	if (ret)
		return ret;

	return kstrtoint(text, 10, number);
}

static int set_values(struct part *part, char **words, bool may_add)
{
	guard(mutex)(&values_lock);

	for (; *words; words++) {
		char *text = *words, *file = strsep(&text, "=");
		unsigned int i = find_value(part, file);

		if (!text || i == MAX_VALUES || (i == part->nr_values && !may_add))
			return -EINVAL;
		if (i == part->nr_values)
			strscpy(part->values[part->nr_values++].file, file);
		strscpy(part->values[i].text, text);
	}

	return 0;
}

static void remove_part(struct part *part)
{
	debugfs_remove(part->folder);
	platform_device_unregister(part->pdev);
	list_del(&part->node);
	kfree(part);
}

static int register_part(struct part *part, const char *class, char **values)
{
	int ret;

	ret = set_values(part, values, true);
	if (ret)
		return ret;

	for (size_t i = 0; i < ARRAY_SIZE(classes); i++) {
		if (!strcmp(classes[i].name, class))
			return classes[i].add(part, &part->pdev->dev);
	}

	return -EINVAL;
}

static int add_part(const char *address, const char *class, const char *name, char **values)
{
	struct platform_device *pdev;
	struct part *part;
	int ret;

	pdev = platform_device_register_simple(address, PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	part = kzalloc(sizeof(*part), GFP_KERNEL);
	if (!part) {
		platform_device_unregister(pdev);
		return -ENOMEM;
	}

	part->pdev = pdev;
	part->parent = strstarts(address, "none") ? NULL : &pdev->dev;
	strscpy(part->name, name);
	list_add(&part->node, &parts);

	part->folder = debugfs_create_dir(address, root);
	debugfs_create_u32("reads", 0644, part->folder, &part->reads);
	debugfs_create_u32("fail_every", 0644, part->folder, &part->fail_every);
	debugfs_create_u32("delay_ms", 0644, part->folder, &part->delay_ms);

	ret = register_part(part, class, values);
	if (ret)
		remove_part(part);

	return ret;
}

static struct part *find_part(const char *address)
{
	struct part *part;

	list_for_each_entry(part, &parts, node) {
		if (!strcmp(dev_name(&part->pdev->dev), address))
			return part;
	}

	return NULL;
}

static int obey(char **words, int count)
{
	struct part *part;

	for (int i = 0; i < count; i++)
		string_unescape_inplace(words[i], UNESCAPE_OCTAL);

	guard(mutex)(&parts_lock);
	part = count >= 2 ? find_part(words[1]) : NULL;
	if (!part && count >= 4 && !strcmp(words[0], "add"))
		return add_part(words[1], words[2], words[3], words + 4);
	if (part && !strcmp(words[0], "set"))
		return set_values(part, words + 2, false);
	if (!part || strcmp(words[0], "remove"))
		return -EINVAL;

	remove_part(part);
	return 0;
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	char *line __free(kfree) = memdup_user_nul(buf, size);
	char **words;
	int count, ret;

	if (IS_ERR(line))
		return PTR_ERR(line);

	words = argv_split(GFP_KERNEL, line, &count);
	if (!words)
		return -ENOMEM;

	ret = obey(words, count);
	argv_free(words);

	return ret ?: size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.write = control_write,
};

/* The module has no exit, because a guest never needs to unload it. */
static int __init sensors_init(void)
{
	root = debugfs_create_dir("sensors", NULL);
	debugfs_create_file("control", 0200, root, NULL, &control_fops);

	return 0;
}
module_init(sensors_init);

MODULE_DESCRIPTION("Sensors for the tests of ht1621ctl");
MODULE_LICENSE("GPL");
