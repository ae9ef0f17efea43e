// SPDX-License-Identifier: GPL-2.0
/* /dev/ht1621-N-ram: the segment RAM, one byte per address. */

#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/types.h>
#include <linux/uio.h>

#include "../chip/chip.h"
#include "../chip/image.h"
#include "chardev.h"
#include "display.h"

/* How much of a transfer lies within the RAM. */
static size_t ht1621_ram_count(struct ht1621_chardev *node, loff_t pos, struct iov_iter *iter)
{
	if (pos >= node->target.size)
		return 0;

	return min_t(size_t, iov_iter_count(iter), node->target.size - pos);
}

static ssize_t ht1621_ram_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct ht1621_chardev *node = iocb->ki_filp->private_data;
	size_t count = ht1621_ram_count(node, iocb->ki_pos, to);
	u8 *nibbles;
	int ret;

	if (!count)
		return ht1621_chardev_check(node);

	nibbles = kmalloc(count, GFP_KERNEL);
	if (!nibbles)
		return -ENOMEM;

	ret = ht1621_chardev_enter(node);
	if (!ret) {
		ret = ht1621_chip_read(node->target.chip, iocb->ki_pos, nibbles, count);
		ht1621_chardev_leave(node);
	}
	if (!ret && copy_to_iter(nibbles, count, to) != count)
		ret = -EFAULT;

	kfree(nibbles);
	if (ret)
		return ret;

	iocb->ki_pos += count;
	return count;
}

static int ht1621_ram_draw(struct ht1621_chardev *node, unsigned int addr, const u8 *nibbles,
			   size_t count)
{
	int ret;

	for (unsigned int i = 0; i < count; i++) {
		if (nibbles[i] > HT1621_ADDR_MASK)
			return -EINVAL;
	}

	ret = ht1621_chardev_enter(node);
	if (ret)
		return ret;

	ht1621_display_ram(node->target.display, addr, nibbles, count);
	ht1621_chardev_leave(node);

	return 0;
}

static ssize_t ht1621_ram_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct ht1621_chardev *node = iocb->ki_filp->private_data;
	size_t count = ht1621_ram_count(node, iocb->ki_pos, from);
	u8 *nibbles;
	int ret;

	if (!count) {
		ret = ht1621_chardev_check(node);
		if (ret)
			return ret;

		return iov_iter_count(from) ? -ENOSPC : 0;
	}

	nibbles = kmalloc(count, GFP_KERNEL);
	if (!nibbles)
		return -ENOMEM;

	if (copy_from_iter_full(nibbles, count, from))
		ret = ht1621_ram_draw(node, iocb->ki_pos, nibbles, count);
	else
		ret = -EFAULT;

	kfree(nibbles);
	if (ret)
		return ret;

	iocb->ki_pos += count;
	return count;
}

static loff_t ht1621_ram_llseek(struct file *file, loff_t offset, int whence)
{
	struct ht1621_chardev *node = file->private_data;
	int ret;

	ret = ht1621_chardev_check(node);
	if (ret)
		return ret;

	return generic_file_llseek_size(file, offset, whence, OFFSET_MAX, node->target.size);
}

static int ht1621_ram_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return ht1621_chardev_sync(file->private_data);
}

static int ht1621_ram_open(struct inode *inode, struct file *file)
{
	file->private_data = ht1621_chardev_open(file);
	return 0;
}

static int ht1621_ram_release(struct inode *inode, struct file *file)
{
	ht1621_chardev_put(file->private_data);
	return 0;
}

static const struct file_operations ht1621_ram_fops = {
	.owner = THIS_MODULE,
	.open = ht1621_ram_open,
	.release = ht1621_ram_release,
	.read_iter = ht1621_ram_read,
	.write_iter = ht1621_ram_write,
	.llseek = ht1621_ram_llseek,
	.fsync = ht1621_ram_fsync,
};

int devm_ht1621_ram_chardev_register(struct device *dev, struct ht1621_chip *chip,
				     struct ht1621_display *display, const char *name)
{
	const struct ht1621_chardev_target target = {
		.chip = chip,
		.display = display,
		.size = ht1621_chip_addrs(chip),
	};

	return devm_ht1621_chardev_register(dev, &ht1621_ram_fops, &target, "%s-ram", name);
}
