// SPDX-License-Identifier: GPL-2.0
/* The IRQ pin, which the time base and the watchdog share. */

#include <linux/device.h>
#include <linux/interrupt.h>
#include <linux/sysfs.h>

#include "irq.h"

int devm_ht1621_irq_listen(struct device *dev, unsigned int irq, irq_handler_t thread,
			   const char *name, void *data, struct ht1621_irq_file *file)
{
	int ret;

	sysfs_attr_init(&file->attr.attr);
	file->attrs[0] = &file->attr.attr;
	file->group.attrs = file->attrs;

	ret = devm_device_add_group(dev, &file->group);
	if (ret)
		return ret;

	/* Trigger on the edge, as the pin stays low for half a period, or until a feed. */
	ret = devm_request_threaded_irq(dev, irq, NULL, thread,
					IRQF_TRIGGER_FALLING | IRQF_ONESHOT | IRQF_SHARED, name,
					data);
	if (ret)
		return dev_err_probe(dev, ret, "cannot request the interrupt\n");

	return 0;
}
