/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_CONFIG_H
#define HT1621_CONFIG_H

#include <linux/types.h>

#include "variant.h"

struct device;

/* What the firmware says about the chip and its board. Constant after probe. */
struct ht1621_config {
	const struct ht1621_variant *variant;
	enum ht1621_clock clock;
	u32 bias;
	u32 commons;
	u32 bus_hz;
	bool buzzer;
	bool reset_output;
};

extern const char * const ht1621_clock_names[HT1621_NR_CLOCKS];

int ht1621_config_read(struct device *dev, struct ht1621_config *config);

#endif
