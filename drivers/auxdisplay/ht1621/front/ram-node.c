// SPDX-License-Identifier: GPL-2.0
/* /dev/ht1621-N-ram: the segment RAM, one byte per address. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/types.h>
#include <linux/uio.h>

#include "../chip/chip.h"
#include "../chip/config.h"
#include "../chip/image.h"
#include "../chip/variant.h"
#include "node.h"
#include "ram-node.h"

/* How much of a transfer lies within the RAM. */
static size_t ht1621_ram_count(struct ht1621_node *node, loff_t pos, struct iov_iter *iter)
{
	if (pos >= node->target.size)
		return 0;

	return min_t(size_t, iov_iter_count(iter), node->target.size - pos);
}

static ssize_t ht1621_ram_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct ht1621_node *node = iocb->ki_filp->private_data;
	size_t count = ht1621_ram_count(node, iocb->ki_pos, to);
	u8 nibbles[HT1621_MAX_ADDRS];
	int ret;

	if (!count)
		return ht1621_node_check(node);

	ret = ht1621_node_enter(node);
	if (ret)
		return ret;

	ret = ht1621_chip_read(node->target.chip, iocb->ki_pos, nibbles, count);
	ht1621_node_leave(node);
	if (ret)
		return ret;

	if (copy_to_iter(nibbles, count, to) != count)
		return -EFAULT;

	iocb->ki_pos += count;
	return count;
}

static ssize_t ht1621_ram_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct ht1621_node *node = iocb->ki_filp->private_data;
	size_t count = ht1621_ram_count(node, iocb->ki_pos, from);
	struct ht1621_patch patch = { };
	u8 nibbles[HT1621_MAX_ADDRS];
	int ret;

	ret = ht1621_node_check(node);
	if (ret)
		return ret;

	if (!count)
		return iov_iter_count(from) ? -ENOSPC : 0;

	if (!copy_from_iter_full(nibbles, count, from))
		return -EFAULT;

	for (unsigned int i = 0; i < count; i++) {
		unsigned int first = (iocb->ki_pos + i) * HT1621_ADDR_WIDTH;

		if (nibbles[i] > HT1621_ADDR_MASK)
			return -EINVAL;

		for (unsigned int bit = 0; bit < HT1621_ADDR_WIDTH; bit++)
			ht1621_patch_add(&patch, first + bit, nibbles[i] & BIT(bit));
	}

	ret = ht1621_node_enter(node);
	if (ret)
		return ret;

	ht1621_chip_draw(node->target.chip, &patch);
	ht1621_node_leave(node);

	iocb->ki_pos += count;
	return count;
}

static loff_t ht1621_ram_llseek(struct file *file, loff_t offset, int whence)
{
	struct ht1621_node *node = file->private_data;

	return ht1621_node_check(node) ?:
	       generic_file_llseek_size(file, offset, whence, OFFSET_MAX, node->target.size);
}

static int ht1621_ram_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return ht1621_node_sync(file->private_data);
}

static int ht1621_ram_open(struct inode *inode, struct file *file)
{
	file->private_data = ht1621_node_open(file);
	return 0;
}

static int ht1621_ram_release(struct inode *inode, struct file *file)
{
	ht1621_node_put(file->private_data);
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

int devm_ht1621_ram_node_register(struct device *dev, struct ht1621_chip *chip, const char *name)
{
	const struct ht1621_node_target target = {
		.chip = chip,
		.size = ht1621_chip_count(chip) *
			ht1621_variant_addrs(ht1621_chip_config(chip)->variant),
	};

	return devm_ht1621_node_register(dev, &ht1621_ram_fops, &target, "%s-ram", name);
}
