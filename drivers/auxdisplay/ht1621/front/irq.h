/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_IRQ_H
#define HT1621_IRQ_H

struct device;
struct ht1621_chip;

int devm_ht1621_irq_register(struct device *dev, struct ht1621_chip *chip, unsigned int irq,
			     const char *name);

#endif
