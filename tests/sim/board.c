// SPDX-License-Identifier: GPL-2.0
/* What the driver under test sees: a GPIO controller, an interrupt and a regulator. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/module.h>
#include <linux/preempt.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>
#include <linux/timekeeping.h>

#include "board.h"

static bool board_connected(const struct board *board)
{
	return board->powered && !board->faults.absent;
}

/* Brings the counters up to now, and plans the next change of the IRQ pin. */
void board_settle(struct board *board)
{
	struct lcd *first = &board->chips[0];
	u64 now = ktime_get_ns();
	u64 next;
	bool low;

	for (unsigned int i = 0; i < board->nr_chips; i++)
		lcd_advance(&board->chips[i], now);

	low = board->irq_stuck || (board_connected(board) && lcd_irq_low(first));
	low &= !board->faults.irq_cut;
	if (low && !board->irq_low) {
		board->irq_pending = true;
		board->irq_edges++;
		board->irq_fell_ns = now;
	}
	board->irq_low = low;

	next = board->irq_pending ? now : lcd_next_event(first);
	if (next)
		hrtimer_start(&board->timer, next, HRTIMER_MODE_ABS_HARD);
}

static enum hrtimer_restart board_tick(struct hrtimer *timer)
{
	struct board *board = container_of(timer, struct board, timer);
	unsigned int irq = irq_find_mapping(board->domain, 0);
	bool fire;

	raw_spin_lock(&board->lock);
	fire = board->irq_pending;
	board->irq_pending = false;
	board_settle(board);
	raw_spin_unlock(&board->lock);

	if (fire && irq)
		generic_handle_irq(irq);

	return HRTIMER_NORESTART;
}

/* The chip pulls its inputs up. */
static bool board_level(const struct board *board, unsigned int line)
{
	return !board->is_output[line] || board->latch[line];
}

/* Sets the chips' view of the pins, without any edge. */
static void board_present_pins(struct board *board)
{
	for (unsigned int i = 0; i < board->nr_chips; i++) {
		struct lcd_serial *serial = &board->chips[i].serial;

		*serial = (struct lcd_serial) { .data_floats = !board->is_output[PIN_DATA] };
		for (unsigned int pin = 0; pin < PIN_COUNT; pin++)
			serial->level[pin] = board_level(board, pin == PIN_CS ? pin + i : pin);
	}
}

static void board_check_unpowered(struct board *board)
{
	for (unsigned int line = 0; line < PIN_CS + board->nr_chips; line++) {
		if (board->is_output[line] && board->latch[line])
			lcd_breach(&board->chips[0], "power: line %u feeds the chip", line);
	}
}

void board_power(struct board *board, bool on)
{
	board->powered = on;
	board_present_pins(board);

	for (unsigned int i = 0; i < board->nr_chips; i++) {
		if (on)
			lcd_power_on(&board->chips[i], ktime_get_ns());
		else
			lcd_reset(&board->chips[i], ktime_get_ns());
	}

	if (!on)
		board_check_unpowered(board);
	board_settle(board);
}

static void board_excuse(struct board *board)
{
	for (unsigned int i = 0; i < board->nr_chips; i++)
		board->chips[i].serial.excused = !board->chips[i].serial.level[PIN_CS];
}

static void board_deliver(struct board *board, u64 now, unsigned int line)
{
	bool level = board_level(board, line), driven = board->is_output[line];

	if (!board->powered)
		board_check_unpowered(board);
	if (!board_connected(board) || board->faults.cut & BIT(line))
		return;

	if (board->faults.swapped && line <= PIN_DATA)
		line = line == PIN_WR ? PIN_DATA : PIN_WR;

	if (!board->first_edge_ns && line >= PIN_CS && !level)
		board->first_edge_ns = now;

	if (line == PIN_WR && !level && board->faults.lose_clock && !--board->faults.lose_clock) {
		board_excuse(board);
		return;
	}

	for (unsigned int i = 0; i < board->nr_chips; i++) {
		if (line == PIN_DATA)
			lcd_host_drives_data(&board->chips[i], driven);
		if (line < PIN_CS || line == PIN_CS + i)
			lcd_edge(&board->chips[i], now, min_t(unsigned int, line, PIN_CS), level);
	}

	/* Any command may have moved the IRQ pin. */
	if (line >= PIN_CS || (line == PIN_WR && level && !board->chips[0].serial.word_bits &&
			       lcd_irq_low(&board->chips[0]) != board->irq_low))
		board_settle(board);
}

void board_drive(struct board *board, u64 now, unsigned int line, bool level)
{
	if (board->is_output[line] && board->latch[line] == level)
		return;

	board->is_output[line] = true;
	board->latch[line] = level;
	board_deliver(board, now, line);
}

/* Counts @calls against fail_after. The frame that a failure cuts short is no breach. */
bool board_fails(struct board *board, unsigned int calls)
{
	u32 *left = &board->faults.fail_after;

	if (!*left)
		return false;

	if (*left > calls) {
		*left -= calls;
		return false;
	}

	*left = 1;
	board_excuse(board);
	return true;
}

/* The start of every GPIO call. */
static int board_enter(struct board *board)
{
	bool atomic = irqs_disabled() || preempt_count();
	unsigned long flags;
	int ret;

	if (board->faults.slow_us)
		fsleep(board->faults.slow_us);

	raw_spin_lock_irqsave(&board->lock, flags);
	board->atomic_edges += atomic;

	if (board->in_flight >= 0)
		board_deliver(board, ktime_get_ns(), board->in_flight);
	board->in_flight = -1;

	ret = board_fails(board, 1) ? -EIO : 0;
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return ret;
}

/*
 * The end of every GPIO call. The latest edge may have come at any moment of its write,
 * or of a read of that line after it. Timing the next pulse from here keeps the model's
 * own cost out of that pulse, where it would hide one that is too short.
 */
static void board_leave(struct board *board, unsigned int line)
{
	enum lcd_pin pin = min_t(unsigned int, line, PIN_CS);
	u64 edge = board->written_ns;
	u64 now = ktime_get_ns();

	for (unsigned int i = 0; i < board->nr_chips; i++) {
		u64 *changed = &board->chips[i].serial.changed[pin];

		if (*changed == edge) {
			*changed = now;
			board->written_ns = now;
		}
	}
}

static int board_configure(struct gpio_chip *gpio, unsigned int offset, bool output, bool value)
{
	struct board *board = gpiochip_get_data(gpio);
	unsigned int line = board->line_of[offset];
	u32 stretch = board->faults.stretch;
	unsigned long flags;

	if (line == PIN_WR && stretch && !(++board->faults.wr_phases % stretch))
		usleep_range(130, 140);

	if (board_enter(board))
		return -EIO;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->is_output[line] = output;
	board->latch[line] = value;
	board->written_ns = ktime_get_ns();
	if (board->faults.posted)
		board->in_flight = line;
	else
		board_deliver(board, board->written_ns, line);
	board_leave(board, line);
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return 0;
}

static int board_direction_input(struct gpio_chip *gpio, unsigned int offset)
{
	return board_configure(gpio, offset, false, false);
}

static int board_direction_output(struct gpio_chip *gpio, unsigned int offset, int value)
{
	return board_configure(gpio, offset, true, value);
}

static int board_get_direction(struct gpio_chip *gpio, unsigned int offset)
{
	struct board *board = gpiochip_get_data(gpio);
	unsigned int line = board->line_of[offset];

	return board->is_output[line] ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int board_set(struct gpio_chip *gpio, unsigned int offset, int value)
{
	bool output = board_get_direction(gpio, offset) == GPIO_LINE_DIRECTION_OUT;

	return board_configure(gpio, offset, output, value);
}

static void board_set_unchecked(struct gpio_chip *gpio, unsigned int offset, int value)
{
	board_set(gpio, offset, value);
}

static int board_get(struct gpio_chip *gpio, unsigned int offset)
{
	struct board *board = gpiochip_get_data(gpio);
	unsigned int line = board->line_of[offset];
	unsigned long flags;
	bool level;

	if ((board->faults.write_only & BIT(line)) || board_enter(board))
		return -EIO;

	raw_spin_lock_irqsave(&board->lock, flags);
	level = board_level(board, line);
	for (unsigned int i = 0; line == PIN_DATA && i < board->nr_chips; i++) {
		const struct lcd_serial *serial = &board->chips[i].serial;

		/* The bit is good only once RD has risen. */
		if (serial->driving && !board->faults.swapped && !(board->faults.cut & BIT(line)))
			level = serial->level[PIN_RD] ? serial->output : !serial->output;
	}
	board_leave(board, line);
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return level;
}

static int board_add_gpio(struct board *board)
{
	struct gpio_chip *gpio = &board->gpio;

	gpio->label = dev_name(board->dev);
	gpio->parent = board->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = board->nr_gpios;
	gpio->can_sleep = true;
	gpio->direction_input = board_direction_input;
	gpio->direction_output = board_direction_output;
	gpio->get_direction = board_get_direction;
	gpio->get = board_get;
	/* The callback returns an error since Linux 6.17. */
	gpio->set = __builtin_choose_expr(__same_type(gpio->set, &board_set), board_set,
					  board_set_unchecked);

	return devm_gpiochip_add_data(board->dev, gpio, board);
}

static int board_map_irq(struct irq_domain *domain, unsigned int irq, irq_hw_number_t line)
{
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_edge_irq);
	return 0;
}

static const struct irq_domain_ops board_irq_ops = {
	.map = board_map_irq,
	.xlate = irq_domain_xlate_twocell,
};

static void board_remove_irq(void *data)
{
	struct board *board = data;

	hrtimer_cancel(&board->timer);
	irq_dispose_mapping(irq_find_mapping(board->domain, 0));
	irq_domain_remove(board->domain);
}

void board_init_timer(struct hrtimer *timer, enum hrtimer_restart (*expired)(struct hrtimer *))
{
#ifndef HAVE_HRTIMER_SETUP
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	timer->function = expired;
#else
	hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
#endif
}

static int board_add_irq(struct board *board)
{
	board_init_timer(&board->timer, board_tick);

	board->domain = irq_domain_create_linear(dev_fwnode(board->dev), 1, &board_irq_ops, board);
	if (!board->domain)
		return -ENOMEM;

	return devm_add_action_or_reset(board->dev, board_remove_irq, board);
}

static int board_switch_supply(struct regulator_dev *supply, bool on)
{
	struct board *board = rdev_get_drvdata(supply);

	raw_spin_lock_irq(&board->lock);
	board_power(board, on);
	raw_spin_unlock_irq(&board->lock);

	return 0;
}

static int board_supply_enable(struct regulator_dev *supply)
{
	return board_switch_supply(supply, true);
}

static int board_supply_disable(struct regulator_dev *supply)
{
	return board_switch_supply(supply, false);
}

static int board_supply_is_enabled(struct regulator_dev *supply)
{
	struct board *board = rdev_get_drvdata(supply);

	return board->powered;
}

static const struct regulator_ops board_supply_ops = {
	.enable = board_supply_enable,
	.disable = board_supply_disable,
	.is_enabled = board_supply_is_enabled,
};

static const struct regulator_desc board_supply_desc = {
	.name = "vdd",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &board_supply_ops,
};

static int board_add_supply(struct board *board)
{
	static const struct regulator_init_data init_data = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	const struct regulator_config config = {
		.dev = board->dev,
		.of_node = dev_of_node(board->dev),
		.init_data = &init_data,
		.driver_data = board,
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(board->dev, &board_supply_desc, &config));
}

int board_add(struct board *board)
{
	int ret;

	raw_spin_lock_init(&board->lock);
	board->in_flight = -1;
	for (unsigned int i = 0; i < board->nr_chips; i++)
		board->chips[i].world = &board->world;

	ret = board_add_irq(board);
	if (ret)
		return ret;

	/* The power comes first, as another driver may take a GPIO as soon as it exists. */
	raw_spin_lock_irq(&board->lock);
	board_power(board, !board->switched);
	raw_spin_unlock_irq(&board->lock);

	ret = board_add_gpio(board);
	if (ret)
		return ret;

	return IS_ENABLED(CONFIG_REGULATOR) && board->switched ? board_add_supply(board) : 0;
}
