/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_EXPIRY_H
#define HT1621_EXPIRY_H

struct device;
struct ht1621_chip;
struct ht1621_expiry;
struct watchdog_device;

struct ht1621_expiry *devm_ht1621_expiry_create(struct device *dev, struct ht1621_chip *chip,
						const struct watchdog_device *wdd, unsigned int irq,
						const char *name);
void ht1621_expiry_note_feed(struct ht1621_expiry *expiry);

#endif
