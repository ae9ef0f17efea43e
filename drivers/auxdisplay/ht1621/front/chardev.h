/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_CHARDEV_H
#define HT1621_CHARDEV_H

#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/rwsem.h>
#include <linux/types.h>

struct device;
struct ht1621_chip;
struct ht1621_display;
struct ht1621_terminal;

/* What a node gives access to: a line's terminal, or else @size addresses of RAM. */
struct ht1621_chardev_target {
	struct ht1621_chip *chip;
	struct ht1621_terminal *term;
	struct ht1621_display *display;
	unsigned int size;
};

/* A character device, which open files keep alive after the driver is unbound. */
struct ht1621_chardev {
	struct miscdevice misc;
	struct kref ref;
	char name[32];
	struct ht1621_chardev_target target;

	/* Guards @gone, and is held for reading while the target's pointers are in use. */
	struct rw_semaphore bound;
	bool gone;
};

__printf(4, 5)
int devm_ht1621_chardev_register(struct device *dev, const struct file_operations *fops,
				 const struct ht1621_chardev_target *target, const char *fmt, ...);

struct ht1621_chardev *ht1621_chardev_open(struct file *file);
void ht1621_chardev_put(struct ht1621_chardev *node);

/*
 * The driver stays bound between these two, and the first fails if it is not bound.
 * Do not touch user memory in between: a stalled page fault would block unbinding.
 */
int ht1621_chardev_enter(struct ht1621_chardev *node);
void ht1621_chardev_leave(struct ht1621_chardev *node);

int ht1621_chardev_check(struct ht1621_chardev *node);
int ht1621_chardev_sync(struct ht1621_chardev *node);

int devm_ht1621_ram_chardev_register(struct device *dev, struct ht1621_chip *chip,
				     struct ht1621_display *display, const char *name);

#endif
