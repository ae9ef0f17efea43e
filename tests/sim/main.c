// SPDX-License-Identifier: GPL-2.0
/* Makes a board of model chips for each devicetree node that asks for one. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/prandom.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "board.h"

static void sim_free(void *board)
{
	kvfree(board);
}

/*
 * "ngpios" is the number of GPIOs, and "wires" lists the GPIO of WR, DATA, RD and each CS.
 * Without them, there is one GPIO for each of these pins, in that order.
 */
static bool sim_read_wires(struct board *board)
{
	unsigned int pins = PIN_CS + board->nr_chips, next_unwired = pins;
	u32 wires[PIN_CS + BOARD_MAX_CHIPS];

	board->nr_gpios = pins;
	for (unsigned int pin = 0; pin < pins; pin++)
		wires[pin] = pin;

	device_property_read_u32(board->dev, "ngpios", &board->nr_gpios);
	device_property_read_u32_array(board->dev, "wires", wires, pins);
	if (board->nr_gpios > BOARD_MAX_LINES)
		return false;

	for (unsigned int gpio = 0; gpio < board->nr_gpios; gpio++) {
		unsigned int pin = 0;

		while (pin < pins && wires[pin] != gpio)
			pin++;
		board->line_of[gpio] = pin < pins ? pin : next_unwired++;
	}

	return next_unwired == board->nr_gpios;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const char *part = "ht1621";
	struct board *board;
	int ret;

	board = kvzalloc(sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, sim_free, board);
	if (ret)
		return ret;

	platform_set_drvdata(pdev, board);
	/* So that a slow board holds up no other board's display. */
	device_enable_async_suspend(dev);
	board->dev = dev;
	board->nr_chips = 1;
	board->switched = device_property_present(dev, "switched-supply");
	device_property_read_u32(dev, "chips", &board->nr_chips);
	device_property_read_string(dev, "part", &part);

	board->world.part = lcd_find_part(part);
	board->world.rc_hz = 256000;
	board->world.volts = 3;
	if (device_property_present(dev, "crystal"))
		board->world.fitted = SOURCE_CRYSTAL;
	if (device_property_present(dev, "external-clock"))
		board->world.fitted = SOURCE_EXTERNAL;
	prandom_seed_state(&board->world.random, ktime_get_ns());

	if (!board->world.part || !board->nr_chips || board->nr_chips > BOARD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "unknown part, or a bad number of chips\n");
	if (!sim_read_wires(board))
		return dev_err_probe(dev, -EINVAL, "too many GPIOs, or a pin lacks its own\n");

	return board_add(board) ?: board_add_controls(board);
}

/*
 * Consumers shut down first, and nothing can read debugfs after that. As the Pi's
 * spi-bcm2835 does, this then unregisters the controller, which unbinds its devices.
 */
static void sim_shutdown(struct platform_device *pdev)
{
	struct board *board = platform_get_drvdata(pdev);
	const struct lcd *lcd = &board->chips[0];
	char ram[LCD_MAX_CELLS + 1] = "";

	board_remove_spi(board);

	for (unsigned int i = 0; i < board->world.part->cells; i++)
		ram[i] = "0123456789ABCDEF"[lcd->ram[i]];

	dev_info(&pdev->dev, "left with RAM %s, system=%d lcd=%d tone=%d irq=%d\n", ram,
		 lcd->system, lcd->lit, lcd->sounding, lcd->counter.irq_output);
}

static int sim_resume(struct device *dev)
{
	const struct board *board = dev_get_drvdata(dev);

	msleep(board->faults.resume_ms);
	return 0;
}

static const struct dev_pm_ops sim_pm_ops = {
	.resume = sim_resume,
};

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,ht1621-sim" },
	{ }
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "ht1621-sim",
		.of_match_table = sim_of_match,
		.pm = &sim_pm_ops,
	},
};
module_platform_driver(sim_driver);

MODULE_DESCRIPTION("Model of the HT1621 family, for tests");
MODULE_LICENSE("GPL");
