/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of bus have in common. Private to this folder. */
#ifndef HT1621_FRAME_H
#define HT1621_FRAME_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "bus.h"

#define HT1621_MODE_BITS	3
#define HT1621_MODE_COMMAND	0b100
#define HT1621_MODE_WRITE	0b101
#define HT1621_MODE_READ	0b110
#define HT1621_COMMAND_BITS	9

/* No frame takes longer than all of an HT1621's RAM, about 1 ms at 150 kHz. */
#define HT1621_MAX_FRAME_CLOCKS	137

/* The strictest figures in Holtek's and the clones' datasheets. */
#define HT1621_CS_HIGH_NS	4000
#define HT1621_CS_SETUP_NS	500
#define HT1621_CS_HOLD_NS	700

/* A bus returns this to have the frame sent again. */
#define HT1621_FRAME_AGAIN	1

struct ht1621_frame {
	unsigned int cs;
	unsigned int mode;
	unsigned int addr;
	unsigned int count;	/* of commands or addresses */
	const u8 *tx;		/* the commands, or the RAM from address 0 on */
	u8 *rx;			/* from @addr on */
	unsigned int attempt;	/* from 0 */
	bool urgent;
};

struct ht1621_bus_ops {
	unsigned int word_bits;		/* a frame is a whole number of words */
	unsigned int max_commands;	/* in a frame */
	bool spins;			/* the CPU is busy throughout a frame */
	int (*send)(struct ht1621_bus *bus, const struct ht1621_frame *frame);
	void (*release)(struct ht1621_bus *bus);	/* optional */
};

struct ht1621_bus {
	const struct ht1621_bus_ops *ops;
	struct ht1621_bus_params params;
	unsigned int phase_ns;		/* how long WR stays low, and high */
	bool can_read;
	ktime_t rested;			/* when the next frame may begin, unless it is urgent */

	/* Guards the pins and the statistics, for one frame. */
	struct mutex wire;
	/* Held while waiting for @wire, so that its last holder cannot take it back first. */
	struct mutex queue;
};

void ht1621_bus_init(struct ht1621_bus *bus, const struct ht1621_bus_ops *ops,
		     const struct ht1621_bus_params *params);

#endif
