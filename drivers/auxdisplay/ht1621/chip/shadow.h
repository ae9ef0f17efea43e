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

/* The steps of setting a chip up after power-on, in order. */
enum ht1621_stage {
	HT1621_STAGE_FIRST_FRAME,	/* SYS DIS, in a frame that SPI mode 3 may spoil */
	HT1621_STAGE_RESET,		/* SYS DIS again */
	HT1621_STAGE_CONFIGURE,		/* every setting, with nothing running yet */
	HT1621_STAGE_DETECT_WRITE,	/* with an RD pin: write a pattern */
	HT1621_STAGE_DETECT_READ,	/* and read it back, to see that a chip is there */
	HT1621_STAGE_RUNNING,
};

/* A frame, with the buffers that it points to. */
struct ht1621_transfer {
	struct ht1621_frame frame;
	struct ht1621_commands commands;
	u8 rx[HT1621_MAX_FRAME_CLOCKS / HT1621_ADDR_WIDTH];
	bool detect;		/* it writes or reads the pattern of the DETECT stages */
	bool repair;		/* it rewrites RAM as part of a repair */
};

/*
 * The driver's copy of one chip: what it should hold, and what it was last sent. Frames
 * are planned from the difference. To "forget" a part of what was sent marks it as unknown,
 * so that it is sent again.
 */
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
	ktime_t crystal_stable;		/* when a starting crystal is ready for LCD ON, or 0 */
	ktime_t repair_began;
	unsigned int repair_addr;	/* the next address that the repair rewrites */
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
