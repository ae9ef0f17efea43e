/* SPDX-License-Identifier: GPL-2.0 */
/* The chips on one bus, as the rest of the driver sees them. */
#ifndef HT1621_CHIP_H
#define HT1621_CHIP_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "settings.h"

struct device;
struct ht1621_bus_type;
struct ht1621_chip;
struct ht1621_config;

struct ht1621_chip *devm_ht1621_chip_create(struct device *dev, const struct ht1621_bus_type *type,
					    const struct ht1621_config *config, const char *name);
int ht1621_chip_start(struct ht1621_chip *chip);
void ht1621_chip_stop(struct ht1621_chip *chip, bool keep_display);

/* These never wait, and may be called in atomic context. */
const struct ht1621_config *ht1621_chip_config(const struct ht1621_chip *chip);
unsigned int ht1621_chip_addrs(const struct ht1621_chip *chip);
unsigned int ht1621_chip_get(struct ht1621_chip *chip, enum ht1621_setting setting);
ktime_t ht1621_chip_last_feed(struct ht1621_chip *chip);
void ht1621_chip_draw(struct ht1621_chip *chip, const unsigned long *image);
void ht1621_chip_play(struct ht1621_chip *chip, unsigned int hz);

/* These wait for the thread. A fatal signal ends the wait, but does not undo the request. */
int ht1621_chip_set(struct ht1621_chip *chip, enum ht1621_setting setting, unsigned int value);
int ht1621_chip_sync(struct ht1621_chip *chip);
int ht1621_chip_read(struct ht1621_chip *chip, unsigned int addr, u8 *nibbles,
		     unsigned int count);

#endif
