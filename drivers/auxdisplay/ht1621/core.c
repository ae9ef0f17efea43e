// SPDX-License-Identifier: GPL-2.0
/* Holtek HT1621 segment LCD controller: puts the parts together. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/init.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"
#include "chip/chip.h"
#include "chip/config.h"
#include "chip/variant.h"
#include "front/beeper.h"
#include "front/chardev.h"
#include "front/display.h"
#include "front/icons.h"
#include "front/lines.h"
#include "front/sysfs.h"
#include "front/timer.h"
#include "front/watchdog.h"
#include "glass/description.h"
#include "glass/glass.h"

struct ht1621 {
	int id;
	char name[sizeof("ht1621-2147483647")];
	struct ht1621_config config;
	struct ht1621_glass glass;
	struct ht1621_chip *chip;
	struct ht1621_display *display;
	struct ht1621_lines *lines;
};

static DEFINE_IDA(ht1621_ida);

static void ht1621_free_id(void *data)
{
	struct ht1621 *priv = data;

	ida_free(&ht1621_ida, priv->id);
}

static int ht1621_probe_name(struct device *dev, struct ht1621 *priv)
{
	priv->id = ida_alloc(&ht1621_ida, GFP_KERNEL);
	if (priv->id < 0)
		return priv->id;

	snprintf(priv->name, sizeof(priv->name), "ht1621-%d", priv->id);

	return devm_add_action_or_reset(dev, ht1621_free_id, priv);
}

static int ht1621_probe_chip(struct device *dev, struct ht1621 *priv,
			     const struct ht1621_bus_type *bus)
{
	struct ht1621_pins pins;
	int ret;

	priv->chip = devm_ht1621_chip_create(dev, bus, &priv->config, priv->name);
	if (IS_ERR(priv->chip))
		return PTR_ERR(priv->chip);

	dev_set_drvdata(dev, priv->chip);

	pins.segs = priv->config.chips * priv->config.variant->segs;
	pins.coms = priv->config.variant->coms;
	pins.commons = priv->config.commons;
	ret = devm_ht1621_description_read(dev, &pins, &priv->glass);
	if (ret)
		return ret;

	if (priv->config.variant->inferred)
		dev_info(dev, "support for the %s is inferred from its relatives, not from a datasheet\n",
			 priv->config.variant->name);

	ret = ht1621_chip_start(priv->chip);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the chip\n");

	return 0;
}

static int ht1621_probe_display(struct device *dev, struct ht1621 *priv)
{
	int ret;

	priv->display = devm_ht1621_display_create(dev, priv->chip, &priv->glass);
	if (IS_ERR(priv->display))
		return PTR_ERR(priv->display);

	ret = devm_ht1621_ram_chardev_register(dev, priv->chip, priv->display, priv->name);
	if (ret)
		return ret;

	priv->lines = devm_ht1621_lines_register(dev, priv->chip, priv->display, &priv->glass,
						 priv->name);
	if (IS_ERR(priv->lines))
		return PTR_ERR(priv->lines);

	return devm_ht1621_icons_register(dev, priv->display, &priv->glass, priv->name);
}

static int ht1621_probe_extras(struct device *dev, struct ht1621 *priv, unsigned int irq)
{
	int ret;

	if (priv->config.buzzer) {
		ret = devm_ht1621_beeper_register(dev, priv->chip, priv->name);
		if (ret)
			return ret;
	}

	if (irq) {
		ret = devm_ht1621_timer_count_ticks(dev, priv->chip, irq, priv->name);
		if (ret)
			return ret;
	}

	if (irq || priv->config.reset_output)
		return devm_ht1621_watchdog_register(dev, priv->chip, irq, priv->name);

	return 0;
}

/* Each part is set up after those it calls, so devres takes it down before them. */
static int ht1621_probe(struct device *dev, const struct ht1621_bus_type *bus, unsigned int irq)
{
	struct ht1621 *priv;
	int ret;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->config.variant = device_get_match_data(dev);
	if (!priv->config.variant)
		return -ENODEV;

	priv->config.chips = bus->count_chips(dev);
	priv->config.irq = irq;

	ret = ht1621_config_read(dev, bus->speed_property, &priv->config);
	if (ret)
		return ret;

	ret = ht1621_probe_name(dev, priv);
	if (ret)
		return ret;

	ret = ht1621_probe_chip(dev, priv, bus);
	if (ret)
		return ret;

	ret = ht1621_probe_display(dev, priv);
	if (ret)
		return ret;

	return ht1621_probe_extras(dev, priv, irq);
}

static void ht1621_shutdown(struct device *dev)
{
	struct ht1621_chip *chip = dev_get_drvdata(dev);
	const struct ht1621_config *config = ht1621_chip_config(chip);
	const struct ht1621 *priv = container_of(config, const struct ht1621, config);

	ht1621_lines_halt(priv->lines);
	ht1621_chip_stop(chip, config->keep_display);
}

static int ht1621_pm_prepare(struct device *dev)
{
	ht1621_chip_stop(dev_get_drvdata(dev), false);
	return 0;
}

static void ht1621_pm_complete(struct device *dev)
{
	int ret = ht1621_chip_start(dev_get_drvdata(dev));

	if (ret)
		dev_err(dev, "cannot start the chip: %pe\n", ERR_PTR(ret));
}

/*
 * While devices suspend and resume, the watchdog's daemon is frozen and the bus may be down.
 * So stop the chips before the first device suspends, and start them after the last resumes.
 */
static const struct dev_pm_ops ht1621_pm_ops = {
	.prepare = ht1621_pm_prepare,
	.complete = ht1621_pm_complete,
};

static const struct attribute_group *ht1621_groups[] = {
	&ht1621_settings_group,
	NULL
};

#define HT1621_DRIVER {					\
	.name = "ht1621",				\
	.of_match_table = ht1621_of_match,		\
	.dev_groups = ht1621_groups,			\
	.pm = pm_sleep_ptr(&ht1621_pm_ops),		\
}

static int ht1621_platform_probe(struct platform_device *pdev)
{
	int irq = platform_get_irq_optional(pdev, 0);

	if (irq < 0 && irq != -ENXIO)
		return dev_err_probe(&pdev->dev, irq, "cannot get the interrupt\n");

	return ht1621_probe(&pdev->dev, &ht1621_gpio_bus, max(irq, 0));
}

static void ht1621_platform_shutdown(struct platform_device *pdev)
{
	ht1621_shutdown(&pdev->dev);
}

static struct platform_driver ht1621_platform_driver = {
	.probe = ht1621_platform_probe,
	.shutdown = ht1621_platform_shutdown,
	.driver = HT1621_DRIVER,
};

static int ht1621_spi_probe(struct spi_device *spi)
{
	return ht1621_probe(&spi->dev, &ht1621_spi_bus, max(spi->irq, 0));
}

static void ht1621_spi_shutdown(struct spi_device *spi)
{
	ht1621_shutdown(&spi->dev);
}

/* udev loads an SPI driver by the first compatible alone, so the clones are listed too. */
static const struct spi_device_id ht1621_spi_ids[] = {
	{ "ht1620" },
	{ "ht1621" },
	{ "ht1622" },
	{ "ht16220" },
	{ "ht1623" },
	{ "ht1625" },
	{ "ht1626" },
	{ "ht1627" },
	{ "ht16270" },
	{ "tm1621" },
	{ "tm1622" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ht1621_spi_ids);

static struct spi_driver ht1621_spi_driver = {
	.probe = ht1621_spi_probe,
	.shutdown = ht1621_spi_shutdown,
	.id_table = ht1621_spi_ids,
	.driver = HT1621_DRIVER,
};

static int __init ht1621_init(void)
{
	int ret = platform_driver_register(&ht1621_platform_driver);

	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(&ht1621_spi_driver);
	if (ret)
		platform_driver_unregister(&ht1621_platform_driver);

	return ret;
}
module_init(ht1621_init);

static void __exit ht1621_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&ht1621_spi_driver);
	platform_driver_unregister(&ht1621_platform_driver);
}
module_exit(ht1621_exit);

MODULE_DESCRIPTION("Holtek HT1621 segment LCD controller");
MODULE_LICENSE("GPL");
