/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_IRQ_H
#define HT1621_IRQ_H

#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/sysfs.h>

/* A sysfs file to embed in a struct, which its handlers then find with container_of(). */
struct ht1621_irq_file {
	struct device_attribute attr;
	struct attribute *attrs[2];
	struct attribute_group group;
};

/* Calls @thread with @data when the pin falls, and adds @file, whose @attr must be set. */
int devm_ht1621_irq_listen(struct device *dev, unsigned int irq, irq_handler_t thread,
			   const char *name, void *data, struct ht1621_irq_file *file);

#endif
