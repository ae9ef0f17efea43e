/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_SHADOW_H
#define HT1621_SHADOW_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "command.h"
#include "settings.h"

struct device;
struct ht1621_variant;

/* What a chip goes through after power-on. */
enum ht1621_stage {
	HT1621_STAGE_FIRST_FRAME,
	HT1621_STAGE_RESET,
	HT1621_STAGE_CONFIGURE,
	HT1621_STAGE_DETECT_WRITE,
	HT1621_STAGE_DETECT_READ,
	HT1621_STAGE_RUNNING,
};

/* A frame, with the buffers that it points to. */
struct ht1621_transfer {
	struct ht1621_frame frame;
	struct ht1621_commands commands;
	u8 rx[HT1621_MAX_FRAME_CLOCKS / HT1621_ADDR_WIDTH];
	bool detect;		/* it tries whether the chip answers */
	bool repair;
};

/* What one chip was last sent, and should hold. */
struct ht1621_shadow {
	struct device *dev;
	struct ht1621_bus *bus;
	const struct ht1621_variant *variant;
	unsigned int cs;

	struct ht1621_settings want;
	u8 *want_ram;		/* a byte for each address */

	enum ht1621_stage stage;
	struct ht1621_command_state sent;
	u8 *sent_ram;
	ktime_t crystal_stable;
	ktime_t repair_began;
	unsigned int repair_addr;	/* the next to be written again */
};

int devm_ht1621_shadow_init(struct device *dev, struct ht1621_shadow *shadow,
			    struct ht1621_bus *bus, const struct ht1621_variant *variant,
			    unsigned int cs);
void ht1621_shadow_power_on(struct ht1621_shadow *shadow);
void ht1621_shadow_want(struct ht1621_shadow *shadow, const struct ht1621_settings *want);
void ht1621_shadow_want_ram(struct ht1621_shadow *shadow, const unsigned long *image);
void ht1621_shadow_begin_repair(struct ht1621_shadow *shadow);

/* Each fills in @next with one frame, or returns false if it has none left. */
bool ht1621_shadow_plan_commands(struct ht1621_shadow *shadow, unsigned long groups,
				 struct ht1621_transfer *next);
bool ht1621_shadow_plan_update(struct ht1621_shadow *shadow, struct ht1621_transfer *next);
bool ht1621_shadow_plan_ram(struct ht1621_shadow *shadow, unsigned int addr, unsigned int end,
			    const u8 *tx, bool read, struct ht1621_transfer *next);
bool ht1621_shadow_plan_repair(struct ht1621_shadow *shadow, struct ht1621_transfer *next);
void ht1621_shadow_record(struct ht1621_shadow *shadow, const struct ht1621_transfer *done,
			  int result);

/* These return KTIME_MAX for never. */
ktime_t ht1621_shadow_repair_due(const struct ht1621_shadow *shadow);
ktime_t ht1621_shadow_lcd_due(const struct ht1621_shadow *shadow);

#endif
