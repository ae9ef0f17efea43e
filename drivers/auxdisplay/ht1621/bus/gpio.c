// SPDX-License-Identifier: GPL-2.0
/* Frames to pins: the serial protocol, bit-banged on GPIOs that may sleep. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "../chip/config.h"
#include "../chip/image.h"
#include "../chip/stats.h"
#include "../chip/variant.h"
#include "bus.h"

#define HT1621_MODE_COMMAND	0b100
#define HT1621_MODE_WRITE	0b101
#define HT1621_MODE_READ	0b110
#define HT1621_COMMAND_BITS	9

/*
 * The strictest figures in Holtek's and the clones' datasheets. CS and DATA
 * hold times are shorter than any clock phase, so they need no wait of their own.
 */
#define HT1621_CS_HIGH_NS	4000
#define HT1621_CS_SETUP_NS	500
#define HT1621_DATA_SETUP_NS	120
#define HT1621_MAX_PHASE_NS	125000

/* A little over half a second: the phases at 150 kHz are 3.34 us, not 3.33 us. */
#define HT1621_PHASE_NS_AT_1HZ	501000000

#define HT1621_MAX_ATTEMPTS	4

struct ht1621_bus {
	struct device *dev;
	struct ht1621_stats *stats;
	struct gpio_descs *cs;
	struct gpio_desc *wr;
	struct gpio_desc *rd;
	struct gpio_desc *data;
	unsigned int addr_bits;
	unsigned int phase_ns;
	unsigned int tick_ns;	/* how far a reading of the time may lag */
	bool read_back;		/* some GPIOs are outputs only */
	bool claimed;		/* every pin is an output at its idle level */
	bool warned;

	/* The frame under way */
	int error;
	int level;		/* of DATA; negative while it is an input */
	ktime_t ready;		/* for the next edge */
	ktime_t phase_start;	/* zero when no maximum applies */
	unsigned int phases;
	unsigned int long_phases;
};

struct ht1621_frame {
	unsigned int cs;
	unsigned int mode;
	unsigned int addr;
	unsigned int count;
	const u8 *tx;
	u8 *rx;
};

/* Keeps the frame's first error. */
static int ht1621_bus_check(struct ht1621_bus *bus, int ret)
{
	if (ret < 0 && !bus->error)
		bus->error = ret;

	return ret;
}

/* Spinning to a deadline, unlike ndelay(), absorbs the time spent since the last edge. */
static ktime_t ht1621_bus_wait(struct ht1621_bus *bus)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), bus->ready))
		cpu_relax();

	return now;
}

/*
 * Hold the next edge back for @ns from when the last write to @pin took effect.
 * Behind PCIe (Raspberry Pi 5) that is known only once a read has returned.
 */
static ktime_t ht1621_bus_hold(struct ht1621_bus *bus, struct gpio_desc *pin, unsigned int ns)
{
	ktime_t now;

	if (bus->read_back)
		ht1621_bus_check(bus, gpiod_get_value_cansleep(pin));
	now = ktime_get();
	bus->ready = max(bus->ready, ktime_add_ns(now, ns + bus->tick_ns));

	return now;
}

static ktime_t ht1621_bus_set(struct ht1621_bus *bus, struct gpio_desc *pin, int value,
			      unsigned int hold_ns)
{
	ht1621_bus_check(bus, gpiod_set_value_cansleep(pin, value));

	return ht1621_bus_hold(bus, pin, hold_ns);
}

static void ht1621_bus_set_data(struct ht1621_bus *bus, int level)
{
	if (bus->level < 0) {
		ht1621_bus_check(bus, gpiod_direction_output(bus->data, level));
		ht1621_bus_hold(bus, bus->data, HT1621_DATA_SETUP_NS);
	} else if (bus->level != level) {
		ht1621_bus_set(bus, bus->data, level, HT1621_DATA_SETUP_NS);
	}
	bus->level = level;
}

static void ht1621_bus_wr_edge(struct ht1621_bus *bus, int asserted)
{
	ktime_t before, after;

	if (bus->error)
		return;

	before = ht1621_bus_wait(bus);
	after = ht1621_bus_set(bus, bus->wr, asserted, bus->phase_ns);

	if (bus->phase_start) {
		bus->phases++;
		if (ktime_sub(after, bus->phase_start) > HT1621_MAX_PHASE_NS)
			bus->long_phases++;
	}
	bus->phase_start = before;
}

static void ht1621_bus_write_bit(struct ht1621_bus *bus, bool bit)
{
	ht1621_bus_wr_edge(bus, 1);
	if (bus->error)
		return;

	ht1621_bus_set_data(bus, bit);
	ht1621_bus_wr_edge(bus, 0);
	bus->stats->clocks++;
}

static void ht1621_bus_write_msb_first(struct ht1621_bus *bus, unsigned int word,
				       unsigned int bits)
{
	while (bits--)
		ht1621_bus_write_bit(bus, word & BIT(bits));
}

static void ht1621_bus_write_nibble(struct ht1621_bus *bus, u8 nibble)
{
	for (unsigned int i = 0; i < HT1621_ADDR_WIDTH; i++)
		ht1621_bus_write_bit(bus, nibble & BIT(i));
}

static u8 ht1621_bus_read_nibble(struct ht1621_bus *bus)
{
	u8 nibble = 0;

	if (bus->level >= 0) {
		ht1621_bus_wait(bus);
		ht1621_bus_check(bus, gpiod_direction_input(bus->data));
		ht1621_bus_hold(bus, bus->data, HT1621_DATA_SETUP_NS);
		bus->level = -1;
		bus->phase_start = 0;
	}

	for (unsigned int i = 0; i < HT1621_ADDR_WIDTH && !bus->error; i++) {
		ht1621_bus_wait(bus);
		ht1621_bus_set(bus, bus->rd, 1, 2 * bus->phase_ns);
		ht1621_bus_wait(bus);
		ht1621_bus_set(bus, bus->rd, 0, 2 * bus->phase_ns);
		if (ht1621_bus_check(bus, gpiod_get_value_cansleep(bus->data)) > 0)
			nibble |= BIT(i);
	}

	return nibble;
}

/* CS goes first, so that no chip takes the other edges for bits. */
static void ht1621_bus_claim(struct ht1621_bus *bus)
{
	for (unsigned int i = 0; i < bus->cs->ndescs; i++) {
		ht1621_bus_check(bus, gpiod_direction_output(bus->cs->desc[i], 0));
		ht1621_bus_hold(bus, bus->cs->desc[i], HT1621_CS_HIGH_NS);
	}
	if (bus->error)
		return;

	ht1621_bus_wait(bus);
	ht1621_bus_check(bus, gpiod_direction_output(bus->rd, 0));
	ht1621_bus_check(bus, gpiod_direction_output(bus->wr, 0));
	ht1621_bus_hold(bus, bus->wr, 2 * bus->phase_ns);
	bus->level = -1;
	ht1621_bus_set_data(bus, 1);
}

void ht1621_bus_release(struct ht1621_bus *bus)
{
	/* Where a pin cannot be an input there is nothing better to do with it. */
	gpiod_direction_input(bus->data);
	gpiod_direction_input(bus->rd);
	gpiod_direction_input(bus->wr);
	for (unsigned int i = 0; i < bus->cs->ndescs; i++)
		gpiod_direction_input(bus->cs->desc[i]);

	bus->claimed = false;
}

static void ht1621_bus_clock_frame(struct ht1621_bus *bus, const struct ht1621_frame *frame,
				   bool keep_rx)
{
	ht1621_bus_write_msb_first(bus, frame->mode, HT1621_BUS_MODE_BITS);

	if (frame->mode == HT1621_MODE_COMMAND) {
		for (unsigned int i = 0; i < frame->count; i++)
			ht1621_bus_write_msb_first(bus, frame->tx[i] << 1, HT1621_COMMAND_BITS);
		return;
	}

	ht1621_bus_write_msb_first(bus, frame->addr, bus->addr_bits);
	for (unsigned int i = 0; i < frame->count && !bus->error; i++) {
		if (frame->rx) {
			u8 nibble = ht1621_bus_read_nibble(bus);

			if (keep_rx)
				frame->rx[i] = nibble;
		}
		if (frame->tx)
			ht1621_bus_write_nibble(bus, frame->tx[i]);
	}
}

static int ht1621_bus_attempt(struct ht1621_bus *bus, const struct ht1621_frame *frame,
			      bool keep_rx)
{
	struct gpio_desc *cs = bus->cs->desc[frame->cs];

	/* Without kernel preemption, this is where other tasks get their turn. */
	cond_resched();

	bus->error = 0;
	bus->phase_start = 0;
	bus->phases = 0;
	bus->long_phases = 0;

	if (!bus->claimed)
		ht1621_bus_claim(bus);

	if (!bus->error) {
		ht1621_bus_wait(bus);
		ht1621_bus_set(bus, cs, 1, HT1621_CS_SETUP_NS);
		ht1621_bus_clock_frame(bus, frame, keep_rx);
		ht1621_bus_wait(bus);
		ht1621_bus_set(bus, cs, 0, HT1621_CS_HIGH_NS);
		bus->stats->frames++;
	}

	if (!bus->error) {
		/* Give the chip time to let go of DATA, then rest it at the pull-up's level. */
		if (bus->level < 0)
			ht1621_bus_wait(bus);
		ht1621_bus_set_data(bus, 1);
	}

	bus->claimed = !bus->error;
	return bus->error;
}

/*
 * An interrupt or another task can stretch a WR phase past its maximum. Rather
 * than lock them out for a millisecond, notice and send the frame again.
 */
static int ht1621_bus_send(struct ht1621_bus *bus, const struct ht1621_frame *frame)
{
	for (unsigned int attempt = 0; attempt < HT1621_MAX_ATTEMPTS; attempt++) {
		/* A repeated read-modify-write would only read back its own data. */
		int ret = ht1621_bus_attempt(bus, frame, !attempt || !frame->tx);

		if (ret) {
			bus->stats->errors++;
			return ret;
		}

		if (!bus->long_phases)
			return 0;

		bus->stats->overruns++;

		/* The GPIOs themselves are this slow: no attempt will do better. */
		if (bus->long_phases > bus->phases / 2)
			break;
	}

	if (!bus->warned)
		dev_warn(bus->dev, "cannot keep WR pulses under 125 us, carrying on\n");
	bus->warned = true;

	return 0;
}

int ht1621_bus_command(struct ht1621_bus *bus, unsigned int cs, const u8 *codes,
		       unsigned int count)
{
	const struct ht1621_frame frame = {
		.cs = cs,
		.mode = HT1621_MODE_COMMAND,
		.count = count,
		.tx = codes,
	};

	return ht1621_bus_send(bus, &frame);
}

int ht1621_bus_transfer(struct ht1621_bus *bus, unsigned int cs, unsigned int addr,
			const u8 *tx, u8 *rx, unsigned int count)
{
	const struct ht1621_frame frame = {
		.cs = cs,
		.mode = tx ? HT1621_MODE_WRITE : HT1621_MODE_READ,
		.addr = addr,
		.count = count,
		.tx = tx,
		.rx = rx,
	};

	return ht1621_bus_send(bus, &frame);
}

unsigned int ht1621_bus_chips(const struct ht1621_bus *bus)
{
	return bus->cs->ndescs;
}

bool ht1621_bus_can_read(const struct ht1621_bus *bus)
{
	return bus->rd;
}

/*
 * The first Raspberry Pis count whole microseconds, a third of a phase. A clock
 * that moves between any two readings needs no allowance: the calls cover its lag.
 */
static unsigned int ht1621_bus_measure_tick(void)
{
	ktime_t tick = NSEC_PER_SEC;
	bool coarse = false;

	for (unsigned int i = 0; i < 16; i++) {
		ktime_t start = ktime_get();
		ktime_t now;

		while ((now = ktime_get()) == start)
			coarse = true;

		tick = min(tick, ktime_sub(now, start));
	}

	return coarse ? ktime_to_ns(tick) : 0;
}

struct ht1621_bus *devm_ht1621_bus_get(struct device *dev, const struct ht1621_config *config,
				       struct ht1621_stats *stats)
{
	struct ht1621_bus *bus;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	bus->dev = dev;
	bus->stats = stats;
	bus->addr_bits = config->variant->addr_bits;
	bus->phase_ns = DIV_ROUND_UP(HT1621_PHASE_NS_AT_1HZ, config->bus_hz);
	bus->tick_ns = ht1621_bus_measure_tick();

	/* The first frame sets the directions: the chip may have no power yet. */
	bus->cs = devm_gpiod_get_array(dev, "cs", GPIOD_ASIS);
	if (IS_ERR(bus->cs))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bus->cs), "cannot get cs-gpios\n"));

	bus->wr = devm_gpiod_get(dev, "wr", GPIOD_ASIS);
	if (IS_ERR(bus->wr))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bus->wr), "cannot get wr-gpios\n"));

	bus->rd = devm_gpiod_get_optional(dev, "rd", GPIOD_ASIS);
	if (IS_ERR(bus->rd))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bus->rd), "cannot get rd-gpios\n"));

	bus->data = devm_gpiod_get(dev, "data", GPIOD_ASIS);
	if (IS_ERR(bus->data))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bus->data), "cannot get data-gpios\n"));

	bus->read_back = gpiod_get_value_cansleep(bus->wr) >= 0 &&
			 gpiod_get_value_cansleep(bus->rd) >= 0 &&
			 gpiod_get_value_cansleep(bus->data) >= 0;
	for (unsigned int i = 0; i < bus->cs->ndescs; i++)
		bus->read_back &= gpiod_get_value_cansleep(bus->cs->desc[i]) >= 0;

	return bus;
}
