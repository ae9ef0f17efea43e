/* SPDX-License-Identifier: GPL-2.0 */
/* Frames to the chips on one bus. All calls may sleep, and only one thread may make them. */
#ifndef HT1621_BUS_H
#define HT1621_BUS_H

#include <linux/types.h>

struct device;
struct ht1621_bus;

#define HT1621_MODE_BITS	3
#define HT1621_MODE_COMMAND	0b100
#define HT1621_MODE_WRITE	0b101
#define HT1621_MODE_READ	0b110
/* A command is its 8-bit code, and then one bit that the chip ignores. */
#define HT1621_COMMAND_BITS	9
#define HT1621_COMMAND_WORD(code)	((code) << 1)
/* A RAM address holds this many bits. */
#define HT1621_ADDR_WIDTH	4

/* The longest frame is a write of an HT1621's whole RAM, about 1 ms at 150 kHz. */
#define HT1621_MAX_FRAME_CLOCKS	137

/* An RD clock takes as long as this many of WR. */
#define HT1621_RD_CLOCK_RATIO	2

/* The strictest figures in Holtek's and the clones' datasheets. */
#define HT1621_CS_HIGH_NS	4000
#define HT1621_CS_SETUP_NS	500
#define HT1621_CS_HOLD_NS	700

/* Sending returns this if the chip may have missed the frame, and another try could do better. */
#define HT1621_FRAME_RETRY	1

/* A write with @rx is a read-modify-write. */
struct ht1621_frame {
	unsigned int cs;
	unsigned int mode;
	unsigned int addr;
	unsigned int count;	/* of commands or addresses */
	const u8 *tx;		/* the commands; or the whole RAM, indexed by address */
	u8 *rx;			/* receives what is read; rx[0] is from @addr */
	unsigned int attempt;	/* how often this frame has been sent before */
};

/* Written by the thread, and read without a lock. */
struct ht1621_stats {
	unsigned long frames;
	unsigned long clocks;
	unsigned long overruns;
	unsigned long repairs;
	unsigned long errors;
};

/**
 * struct ht1621_bus_type - a way to reach the chips
 * @speed_property: the firmware's name for the fastest WR clock
 * @word_bits: a frame is a whole number of such words
 * @max_commands: the most that a frame may have
 * @count_chips: how many chips the firmware wires to the bus
 * @devm_get: claims the bus, and leaves its pins as they are
 * @send: sends one frame
 * @release: stops driving the pins until the next frame; optional
 */
struct ht1621_bus_type {
	const char *speed_property;
	unsigned int word_bits;
	unsigned int max_commands;
	unsigned int (*count_chips)(struct device *dev);
	int (*devm_get)(struct device *dev, struct ht1621_bus *bus);
	int (*send)(struct ht1621_bus *bus, const struct ht1621_frame *frame);
	void (*release)(struct ht1621_bus *bus);
};

struct ht1621_bus {
	const struct ht1621_bus_type *type;
	unsigned int addrs;	/* of one chip */
	unsigned int addr_bits;
	unsigned int phase_ns;	/* how long WR stays low, and high */
	struct ht1621_stats stats;

	/* The type's @devm_get sets these. */
	void *priv;
	bool can_read;
	bool expander;		/* a pin is behind a GPIO controller that sleeps */
};

extern const struct ht1621_bus_type ht1621_gpio_bus;
extern const struct ht1621_bus_type ht1621_spi_bus;

/* The caller fills in the first three members of @bus. */
int devm_ht1621_bus_get(struct device *dev, struct ht1621_bus *bus, unsigned int hz);

unsigned int ht1621_bus_write_overhead(const struct ht1621_bus *bus);
void ht1621_bus_fit(const struct ht1621_bus *bus, struct ht1621_frame *frame);
unsigned int ht1621_bus_max_frame_ns(const struct ht1621_bus *bus);
int ht1621_bus_send(struct ht1621_bus *bus, const struct ht1621_frame *frame, unsigned int *ns);

#endif
