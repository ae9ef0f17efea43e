// SPDX-License-Identifier: GPL-2.0
/* /dev/ht1621-N: a terminal of one line. */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/types.h>
#include <linux/uio.h>

#include "../text/stream.h"
#include "chardev.h"
#include "terminal.h"

/* A write is copied to the stack in pieces of this size. */
#define HT1621_CHUNK_BYTES	256

/* Each open file builds its own line, so two writers never mix their digits. */
struct ht1621_text_file {
	struct ht1621_chardev *node;

	/* Guards the rest against threads that share the file. */
	struct mutex lock;
	struct ht1621_stream stream;
	size_t snapshot_len;
	char snapshot[HT1621_MAX_TEXT + 1];
};

static ssize_t ht1621_text_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct ht1621_text_file *tf = iocb->ki_filp->private_data;
	size_t count;
	int ret;

	guard(mutex)(&tf->lock);

	ret = ht1621_chardev_enter(tf->node);
	if (ret)
		return ret;

	/* A reader that takes a byte at a time still gets one whole line. */
	if (!iocb->ki_pos || !tf->snapshot_len)
		tf->snapshot_len = ht1621_terminal_read(tf->node->target.term, tf->snapshot,
							sizeof(tf->snapshot));
	ht1621_chardev_leave(tf->node);

	if (iocb->ki_pos >= tf->snapshot_len)
		return 0;

	count = min_t(size_t, iov_iter_count(to), tf->snapshot_len - iocb->ki_pos);
	if (copy_to_iter(tf->snapshot + iocb->ki_pos, count, to) != count)
		return -EFAULT;

	iocb->ki_pos += count;
	return count;
}

static int ht1621_text_feed(struct ht1621_stream *stream, struct iov_iter *from)
{
	u8 chunk[HT1621_CHUNK_BYTES];
	int ret = 0;

	ht1621_stream_begin(stream);
	while (!ret && iov_iter_count(from)) {
		size_t count = min(iov_iter_count(from), sizeof(chunk));

		if (fatal_signal_pending(current))
			return -EINTR;
		if (!copy_from_iter_full(chunk, count, from))
			return -EFAULT;

		ret = ht1621_stream_feed(stream, chunk, count);
		cond_resched();
	}

	return ret;
}

static ssize_t ht1621_text_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct ht1621_text_file *tf = iocb->ki_filp->private_data;
	size_t count = iov_iter_count(from);
	int fed, ret;

	guard(mutex)(&tf->lock);

	fed = ht1621_text_feed(&tf->stream, from);

	ret = ht1621_chardev_enter(tf->node);
	if (ret)
		return ret;

	ret = ht1621_terminal_commit(tf->node->target.term, &tf->stream, fed);
	ht1621_chardev_leave(tf->node);
	if (ret)
		return ret;

	return count;
}

static loff_t ht1621_text_llseek(struct file *file, loff_t offset, int whence)
{
	struct ht1621_text_file *tf = file->private_data;
	int ret;

	ret = ht1621_chardev_check(tf->node);
	if (ret)
		return ret;

	return default_llseek(file, offset, whence);
}

static int ht1621_text_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct ht1621_text_file *tf = file->private_data;

	return ht1621_chardev_sync(tf->node);
}

static int ht1621_text_open(struct inode *inode, struct file *file)
{
	struct ht1621_text_file *tf;

	tf = kvzalloc(sizeof(*tf), GFP_KERNEL_ACCOUNT);
	if (!tf)
		return -ENOMEM;

	mutex_init(&tf->lock);
	ht1621_stream_init(&tf->stream);
	tf->node = ht1621_chardev_open(file);
	file->private_data = tf;

	return 0;
}

static int ht1621_text_release(struct inode *inode, struct file *file)
{
	struct ht1621_text_file *tf = file->private_data;
	struct ht1621_input input;

	/* An unfinished UTF-8 sequence was held back. It cannot end now, so show it as Latin-1. */
	ht1621_stream_begin(&tf->stream);
	if (ht1621_stream_commit(&tf->stream, true, &input) && !ht1621_chardev_enter(tf->node)) {
		ht1621_terminal_amend(tf->node->target.term, &tf->stream, &input);
		ht1621_chardev_leave(tf->node);
	}

	ht1621_chardev_put(tf->node);
	kvfree(tf);

	return 0;
}

static const struct file_operations ht1621_text_fops = {
	.owner = THIS_MODULE,
	.open = ht1621_text_open,
	.release = ht1621_text_release,
	.read_iter = ht1621_text_read,
	.write_iter = ht1621_text_write,
	.llseek = ht1621_text_llseek,
	.fsync = ht1621_text_fsync,
};

int devm_ht1621_text_chardev_register(struct device *dev, struct ht1621_chip *chip,
				      struct ht1621_terminal *term, const char *name,
				      unsigned int index)
{
	const struct ht1621_chardev_target target = { .chip = chip, .term = term };

	if (!index)
		return devm_ht1621_chardev_register(dev, &ht1621_text_fops, &target, "%s", name);

	return devm_ht1621_chardev_register(dev, &ht1621_text_fops, &target, "%s.%u", name, index);
}
