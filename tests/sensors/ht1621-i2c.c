// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus on which the kernel's own sensor drivers find chips that only give set answers.
 * A test writes "ADDRESS COMMAND BYTES", all in hex, to i2c-answer in debugfs. A read then gives
 * those bytes if the last write to that address began with that command, and otherwise zeroes.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/hex.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#define BUS_NUMBER	2
#define NR_ADDRESSES	128
#define MAX_ANSWER	32

static u8 commands[NR_ADDRESSES];
static u8 answers[NR_ADDRESSES][U8_MAX + 1][MAX_ANSWER];

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	for (struct i2c_msg *msg = messages; msg < messages + count; msg++) {
		if (msg->addr >= NR_ADDRESSES || msg->len > MAX_ANSWER)
			return -EOPNOTSUPP;

		if (msg->flags & I2C_M_RD)
			memcpy(msg->buf, answers[msg->addr][commands[msg->addr]], msg->len);
		else if (msg->len)
			commands[msg->addr] = msg->buf[0];
	}

	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.xfer = transfer,
	.functionality = functionality,
};

static struct i2c_adapter adapter = {
	.owner = THIS_MODULE,
	.name = "set answers",
	.algo = &algorithm,
	.nr = BUS_NUMBER,
};

static ssize_t answer_write(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	char *line __free(kfree) = memdup_user_nul(buf, size);
	char bytes[2 * MAX_ANSWER + 1];
	u8 address, command;

	if (IS_ERR(line))
		return PTR_ERR(line);
	if (sscanf(line, "%hhx %hhx %64s", &address, &command, bytes) != 3 ||
	    address >= NR_ADDRESSES || hex2bin(answers[address][command], bytes, strlen(bytes) / 2))
		return -EINVAL;

	return size;
}

static const struct file_operations answer_fops = {
	.owner = THIS_MODULE,
	.write = answer_write,
};

/* The module has no exit, because a guest never needs to unload it. */
static int __init answers_init(void)
{
	int ret;

	ret = i2c_add_numbered_adapter(&adapter);
	if (ret)
		return ret;

	debugfs_create_file("i2c-answer", 0200, NULL, NULL, &answer_fops);
	return 0;
}
module_init(answers_init);

MODULE_DESCRIPTION("An I2C bus with set answers, for the tests of ht1621ctl");
MODULE_LICENSE("GPL");
