// SPDX-License-Identifier: GPL-2.0
/* The yardstick: a full frame paced by ndelay() after each edge, timed at probe. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/timekeeping.h>

#define FRAME_CLOCKS	137
#define TRIES		10

static u64 time_frame(struct gpio_descs *pins, unsigned int phase_ns)
{
	struct gpio_desc *cs = pins->desc[0], *wr = pins->desc[1], *data = pins->desc[2];
	u64 start = ktime_get_ns();

	gpiod_set_value_cansleep(cs, 0);
	ndelay(500);
	for (unsigned int i = 0; i < FRAME_CLOCKS; i++) {
		gpiod_set_value_cansleep(wr, 0);
		gpiod_set_value_cansleep(data, i & 1);
		ndelay(phase_ns);
		gpiod_set_value_cansleep(wr, 1);
		ndelay(phase_ns);
	}
	gpiod_set_value_cansleep(cs, 1);

	return ktime_get_ns() - start;
}

/* A timer tick can land in any one frame, and that is not the loop's fault. */
static u64 best_frame(struct gpio_descs *pins, unsigned int phase_ns)
{
	u64 best = U64_MAX;

	for (unsigned int i = 0; i < TRIES; i++)
		best = min(best, time_frame(pins, phase_ns));

	return best;
}

static int yardstick_probe(struct platform_device *pdev)
{
	struct gpio_descs *pins = devm_gpiod_get_array(&pdev->dev, NULL, GPIOD_OUT_HIGH);

	if (IS_ERR(pins))
		return PTR_ERR(pins);

	dev_info(&pdev->dev, "ndelay %llu %llu\n", best_frame(pins, 3340), best_frame(pins, 1670));
	return 0;
}

static const struct of_device_id yardstick_of_match[] = {
	{ .compatible = "test,ht1621-ndelay" },
	{ }
};

static struct platform_driver yardstick_driver = {
	.probe = yardstick_probe,
	.driver = {
		.name = "ht1621-ndelay",
		.of_match_table = yardstick_of_match,
	},
};
module_platform_driver(yardstick_driver);

MODULE_DESCRIPTION("Plain bit-banging, to compare the HT1621 driver with");
MODULE_LICENSE("GPL");
