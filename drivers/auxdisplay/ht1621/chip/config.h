/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_CONFIG_H
#define HT1621_CONFIG_H

#include <linux/types.h>

#include "variant.h"

struct device;

#define HT1621_MAX_CHIPS	4

/**
 * struct ht1621_config - what the firmware says about the chips and their board
 * @variant: the kind of all the chips
 * @chips: how many share the bus
 * @irq: the IRQ pin is wired to an interrupt
 * @clock: what is fitted at OSCI
 * @bias: the denominator of the bias
 * @commons: how many COM pins the glass uses
 * @bus_hz: the fastest WR clock
 * @buzzer: a piezo is fitted
 * @reset_output: the IRQ pin is wired to the board's reset
 * @keep_display: shutdown leaves the glass lit
 */
struct ht1621_config {
	const struct ht1621_variant *variant;
	unsigned int chips;
	bool irq;

	enum ht1621_clock clock;
	u32 bias;
	u32 commons;
	u32 bus_hz;
	bool buzzer;
	bool reset_output;
	bool keep_display;
};

extern const char * const ht1621_clock_names[HT1621_NR_CLOCKS];

/* The caller fills in the first three members. @speed names the bus's property for @bus_hz. */
int ht1621_config_read(struct device *dev, const char *speed, struct ht1621_config *config);

#endif
