// SPDX-License-Identifier: GPL-2.0
/* Frames bit-banged on GPIOs, which may sleep. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "bus.h"

/* The hold times of CS and DATA are shorter than any clock phase, so they need no wait. */
#define HT1621_DATA_SETUP_NS	120
#define HT1621_MAX_PHASE_NS	125000

#define HT1621_DATA_INPUT	-1
#define HT1621_MAX_ATTEMPTS	4
#define HT1621_TICK_SAMPLES	16

struct ht1621_gpio {
	struct ht1621_bus *bus;
	struct device *dev;
	struct gpio_descs *cs;
	struct gpio_desc *wr;
	struct gpio_desc *rd;
	struct gpio_desc *data;
	unsigned int tick_ns;	/* how far ktime_get() may lag behind the true time */
	bool read_back;		/* the pins can be read; some GPIOs are outputs only */
	bool claimed;		/* every pin is an output at its idle level */
	bool warned;

	/* The frame under way */
	int error;
	int level;		/* of DATA: 0, 1 or HT1621_DATA_INPUT */
	ktime_t ready;		/* the earliest time for the next edge */
	ktime_t phase_start;	/* of the current WR phase, or 0 if it is not being timed */
	unsigned int phases;
	unsigned int long_phases;
};

/* Keeps the frame's first error. */
static int ht1621_gpio_check(struct ht1621_gpio *gpio, int ret)
{
	if (ret < 0 && !gpio->error)
		gpio->error = ret;

	return ret;
}

/* Spinning to a deadline, unlike ndelay(), absorbs the time spent since the last edge. */
static ktime_t ht1621_gpio_wait(struct ht1621_gpio *gpio)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), gpio->ready))
		cpu_relax();

	return now;
}

/*
 * Holds the next edge back until @ns after the last write to @pin took effect. On a
 * Raspberry Pi 5, writes are queued on PCIe, and only a read of the pin waits for them.
 */
static ktime_t ht1621_gpio_hold(struct ht1621_gpio *gpio, struct gpio_desc *pin, unsigned int ns)
{
	ktime_t now;

	if (gpio->read_back)
		ht1621_gpio_check(gpio, gpiod_get_value_cansleep(pin));
	now = ktime_get();
	gpio->ready = max(gpio->ready, ktime_add_ns(now, ns + gpio->tick_ns));

	return now;
}

static ktime_t ht1621_gpio_set(struct ht1621_gpio *gpio, struct gpio_desc *pin, int value,
			       unsigned int hold_ns)
{
	ht1621_gpio_check(gpio, gpiod_set_value_cansleep(pin, value));

	return ht1621_gpio_hold(gpio, pin, hold_ns);
}

static void ht1621_gpio_set_data(struct ht1621_gpio *gpio, int level)
{
	if (gpio->level == HT1621_DATA_INPUT) {
		ht1621_gpio_check(gpio, gpiod_direction_output(gpio->data, level));
		ht1621_gpio_hold(gpio, gpio->data, HT1621_DATA_SETUP_NS);
	} else if (gpio->level != level) {
		ht1621_gpio_set(gpio, gpio->data, level, HT1621_DATA_SETUP_NS);
	}
	gpio->level = level;
}

static void ht1621_gpio_wr_edge(struct ht1621_gpio *gpio, int asserted)
{
	ktime_t before, after;

	if (gpio->error)
		return;

	before = ht1621_gpio_wait(gpio);
	after = ht1621_gpio_set(gpio, gpio->wr, asserted, gpio->bus->phase_ns);

	/* Time a phase from before its first edge to after its second, so as to miss no delay. */
	if (gpio->phase_start) {
		gpio->phases++;
		if (ktime_sub(after, gpio->phase_start) > HT1621_MAX_PHASE_NS)
			gpio->long_phases++;
	}
	gpio->phase_start = before;
}

static void ht1621_gpio_write_bit(struct ht1621_gpio *gpio, bool bit)
{
	ht1621_gpio_wr_edge(gpio, 1);
	if (gpio->error)
		return;

	ht1621_gpio_set_data(gpio, bit);
	ht1621_gpio_wr_edge(gpio, 0);
	gpio->bus->stats.clocks++;
}

static void ht1621_gpio_write_msb_first(struct ht1621_gpio *gpio, unsigned int word,
					unsigned int bits)
{
	while (bits--)
		ht1621_gpio_write_bit(gpio, word & BIT(bits));
}

static void ht1621_gpio_write_nibble(struct ht1621_gpio *gpio, u8 nibble)
{
	for (unsigned int i = 0; i < HT1621_ADDR_WIDTH; i++)
		ht1621_gpio_write_bit(gpio, nibble & BIT(i));
}

static u8 ht1621_gpio_read_nibble(struct ht1621_gpio *gpio)
{
	unsigned int phase_ns = HT1621_RD_CLOCK_RATIO * gpio->bus->phase_ns;
	u8 nibble = 0;

	if (gpio->level != HT1621_DATA_INPUT) {
		ht1621_gpio_wait(gpio);
		ht1621_gpio_check(gpio, gpiod_direction_input(gpio->data));
		ht1621_gpio_hold(gpio, gpio->data, HT1621_DATA_SETUP_NS);
		gpio->level = HT1621_DATA_INPUT;
		gpio->phase_start = 0;
	}

	for (unsigned int i = 0; i < HT1621_ADDR_WIDTH && !gpio->error; i++) {
		ht1621_gpio_wait(gpio);
		ht1621_gpio_set(gpio, gpio->rd, 1, phase_ns);
		ht1621_gpio_wait(gpio);
		ht1621_gpio_set(gpio, gpio->rd, 0, phase_ns);
		if (ht1621_gpio_check(gpio, gpiod_get_value_cansleep(gpio->data)) > 0)
			nibble |= BIT(i);
	}

	return nibble;
}

/* CS goes first, so that no chip takes the other edges for bits. */
static void ht1621_gpio_claim(struct ht1621_gpio *gpio)
{
	for (unsigned int i = 0; i < gpio->cs->ndescs; i++) {
		ht1621_gpio_check(gpio, gpiod_direction_output(gpio->cs->desc[i], 0));
		ht1621_gpio_hold(gpio, gpio->cs->desc[i], HT1621_CS_HIGH_NS);
	}
	if (gpio->error)
		return;

	ht1621_gpio_wait(gpio);
	ht1621_gpio_check(gpio, gpiod_direction_output(gpio->rd, 0));
	ht1621_gpio_check(gpio, gpiod_direction_output(gpio->wr, 0));
	ht1621_gpio_hold(gpio, gpio->wr, HT1621_RD_CLOCK_RATIO * gpio->bus->phase_ns);
	gpio->level = HT1621_DATA_INPUT;
	ht1621_gpio_set_data(gpio, 1);
}

static void ht1621_gpio_release(struct ht1621_bus *bus)
{
	struct ht1621_gpio *gpio = bus->priv;

	/* Errors are ignored: a pin that cannot be an input just stays as it is. */
	gpiod_direction_input(gpio->data);
	gpiod_direction_input(gpio->rd);
	gpiod_direction_input(gpio->wr);
	for (unsigned int i = 0; i < gpio->cs->ndescs; i++)
		gpiod_direction_input(gpio->cs->desc[i]);

	gpio->claimed = false;
}

static void ht1621_gpio_clock_frame(struct ht1621_gpio *gpio, const struct ht1621_frame *frame)
{
	ht1621_gpio_write_msb_first(gpio, frame->mode, HT1621_MODE_BITS);

	if (frame->mode == HT1621_MODE_COMMAND) {
		for (unsigned int i = 0; i < frame->count; i++)
			ht1621_gpio_write_msb_first(gpio, HT1621_COMMAND_WORD(frame->tx[i]),
						    HT1621_COMMAND_BITS);
		return;
	}

	ht1621_gpio_write_msb_first(gpio, frame->addr, gpio->bus->addr_bits);
	for (unsigned int i = 0; i < frame->count && !gpio->error; i++) {
		if (frame->rx)
			frame->rx[i] = ht1621_gpio_read_nibble(gpio);
		if (frame->tx)
			ht1621_gpio_write_nibble(gpio, frame->tx[frame->addr + i]);
	}
}

static int ht1621_gpio_attempt(struct ht1621_gpio *gpio, const struct ht1621_frame *frame)
{
	struct gpio_desc *cs = gpio->cs->desc[frame->cs];

	gpio->error = 0;
	gpio->phase_start = 0;
	gpio->phases = 0;
	gpio->long_phases = 0;

	if (!gpio->claimed)
		ht1621_gpio_claim(gpio);

	if (!gpio->error) {
		ht1621_gpio_wait(gpio);
		ht1621_gpio_set(gpio, cs, 1, HT1621_CS_SETUP_NS);
		ht1621_gpio_clock_frame(gpio, frame);
		ht1621_gpio_wait(gpio);
		ht1621_gpio_set(gpio, cs, 0, HT1621_CS_HIGH_NS);
		gpio->bus->stats.frames++;
	}

	if (!gpio->error) {
		/* Give the chip time to let go of DATA, then rest it at the pull-up's level. */
		if (gpio->level == HT1621_DATA_INPUT)
			ht1621_gpio_wait(gpio);
		ht1621_gpio_set_data(gpio, 1);
	}

	gpio->claimed = !gpio->error;
	return gpio->error;
}

/*
 * An interrupt or another task can stretch a WR phase past its maximum. Rather
 * than lock them out for a millisecond, notice and have the frame sent again.
 */
static int ht1621_gpio_send(struct ht1621_bus *bus, const struct ht1621_frame *frame)
{
	struct ht1621_gpio *gpio = bus->priv;
	int ret = ht1621_gpio_attempt(gpio, frame);

	if (ret || !gpio->long_phases)
		return ret;

	bus->stats.overruns++;

	/* If most phases were long, the GPIOs themselves are slow and no attempt will do better. */
	if (frame->attempt + 1 < HT1621_MAX_ATTEMPTS && gpio->long_phases <= gpio->phases / 2)
		return HT1621_FRAME_RETRY;

	if (!gpio->warned)
		dev_warn(gpio->dev, "cannot keep WR pulses under 125 us, carrying on\n");
	gpio->warned = true;

	return 0;
}

/*
 * Returns the resolution of ktime_get(), which is added to every delay. The first
 * Raspberry Pis count whole microseconds, so a pulse could come out a third too short.
 * A clock that advances between any two readings is fine enough, and gives 0.
 */
static unsigned int ht1621_gpio_measure_tick(void)
{
	ktime_t tick = NSEC_PER_SEC;
	bool coarse = false;

	for (unsigned int i = 0; i < HT1621_TICK_SAMPLES; i++) {
		ktime_t start = ktime_get();
		ktime_t now;

		while ((now = ktime_get()) == start)
			coarse = true;

		tick = min(tick, ktime_sub(now, start));
	}

	return coarse ? ktime_to_ns(tick) : 0;
}

static void ht1621_gpio_inspect(struct ht1621_gpio *gpio, struct gpio_desc *pin)
{
	gpio->read_back &= gpiod_get_value_cansleep(pin) >= 0;
	gpio->bus->expander |= gpiod_cansleep(pin);
}

static int devm_ht1621_gpio_get(struct device *dev, struct ht1621_bus *bus)
{
	struct ht1621_gpio *gpio;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus = bus;
	gpio->dev = dev;
	gpio->tick_ns = ht1621_gpio_measure_tick();

	/* The first frame sets the directions: the chip may have no power yet. */
	gpio->cs = devm_gpiod_get_array(dev, "cs", GPIOD_ASIS);
	if (IS_ERR(gpio->cs))
		return dev_err_probe(dev, PTR_ERR(gpio->cs), "cannot get cs-gpios\n");

	gpio->wr = devm_gpiod_get(dev, "wr", GPIOD_ASIS);
	if (IS_ERR(gpio->wr))
		return dev_err_probe(dev, PTR_ERR(gpio->wr), "cannot get wr-gpios\n");

	gpio->rd = devm_gpiod_get_optional(dev, "rd", GPIOD_ASIS);
	if (IS_ERR(gpio->rd))
		return dev_err_probe(dev, PTR_ERR(gpio->rd), "cannot get rd-gpios\n");

	gpio->data = devm_gpiod_get(dev, "data", GPIOD_ASIS);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data), "cannot get data-gpios\n");

	gpio->read_back = true;
	ht1621_gpio_inspect(gpio, gpio->wr);
	ht1621_gpio_inspect(gpio, gpio->rd);
	ht1621_gpio_inspect(gpio, gpio->data);
	for (unsigned int i = 0; i < gpio->cs->ndescs; i++)
		ht1621_gpio_inspect(gpio, gpio->cs->desc[i]);

	bus->priv = gpio;
	bus->can_read = gpio->rd;
	return 0;
}

/* Missing cs-gpios are reported when they are claimed. */
static unsigned int ht1621_gpio_count_chips(struct device *dev)
{
	return max(gpiod_count(dev, "cs"), 0);
}

const struct ht1621_bus_type ht1621_gpio_bus = {
	.speed_property = "holtek,max-bus-hz",
	.word_bits = 1,
	.max_commands = (HT1621_MAX_FRAME_CLOCKS - HT1621_MODE_BITS) / HT1621_COMMAND_BITS,
	.count_chips = ht1621_gpio_count_chips,
	.devm_get = devm_ht1621_gpio_get,
	.send = ht1621_gpio_send,
	.release = ht1621_gpio_release,
};
