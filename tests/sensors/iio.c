// SPDX-License-Identifier: GPL-2.0
/* A part under IIO. A value is named for a channel and what it holds, such as temp_raw. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/iio/iio.h>
#include <linux/sprintf.h>

#include "part.h"

#define FIRST_DECIMAL	100000000	/* in the units of IIO_VAL_INT_PLUS_NANO */

static const struct iio_chan_spec channels[] = {
	{ .datasheet_name = "temp", .type = IIO_TEMP },
	{ .datasheet_name = "temp_ambient", .type = IIO_TEMP, .modified = 1,
	  .channel2 = IIO_MOD_TEMP_AMBIENT },
	{ .datasheet_name = "humidity", .type = IIO_HUMIDITYRELATIVE },
	{ .datasheet_name = "pressure", .type = IIO_PRESSURE },
	{ .datasheet_name = "light", .type = IIO_LIGHT },
	{ .datasheet_name = "co2", .type = IIO_CONCENTRATION, .modified = 1,
	  .channel2 = IIO_MOD_CO2 },
	{ .datasheet_name = "voltage0", .type = IIO_VOLTAGE, .indexed = 1 },
	{ .datasheet_name = "voltage0-voltage1", .type = IIO_VOLTAGE, .indexed = 1,
	  .differential = 1, .channel2 = 1 },
	{ .datasheet_name = "current", .type = IIO_CURRENT },
	{ .datasheet_name = "power", .type = IIO_POWER },
};

static const char * const endings[] = {
	[IIO_CHAN_INFO_RAW] = "raw",
	[IIO_CHAN_INFO_PROCESSED] = "input",
	[IIO_CHAN_INFO_SCALE] = "scale",
	[IIO_CHAN_INFO_OFFSET] = "offset",
};

static int channel_text(struct part *part, const struct iio_chan_spec *channel, long info,
			char *text)
{
	char file[WORD_SIZE];

	snprintf(file, sizeof(file), "%s_%s", channel->datasheet_name, endings[info]);
	return part_text(part, file, text);
}

static int read_raw(struct iio_dev *iio, const struct iio_chan_spec *channel, int *whole,
		    int *fraction, long info)
{
	struct part *part = iio_device_get_drvdata(iio);
	char text[WORD_SIZE];
	int ret;

	ret = info == IIO_CHAN_INFO_RAW || info == IIO_CHAN_INFO_PROCESSED ? part_measure(part) : 0;
	if (ret)
		return ret;

	channel_text(part, channel, info, text);
	ret = iio_str_to_fixpoint(text, FIRST_DECIMAL, whole, fraction);
	if (ret)
		return ret;

	return *fraction ? IIO_VAL_INT_PLUS_NANO : IIO_VAL_INT;
}

static const struct iio_info info = { .read_raw = read_raw };

/* As in an MCP3008, channels with a number share their scale. */
static void offer_values(struct part *part, struct iio_chan_spec *channel)
{
	char text[WORD_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		if (!endings[i] || channel_text(part, channel, i, text))
			continue;

		if (channel->indexed && i == IIO_CHAN_INFO_SCALE)
			channel->info_mask_shared_by_type |= BIT(i);
		else
			channel->info_mask_separate |= BIT(i);
	}
}

int part_add_iio(struct part *part, struct device *dev)
{
	struct iio_dev *iio = devm_iio_device_alloc(dev, sizeof(channels));
	struct iio_chan_spec *own;

	if (!iio)
		return -ENOMEM;

	own = iio_priv(iio);
	for (size_t i = 0; i < ARRAY_SIZE(channels); i++) {
		own[i] = channels[i];
		offer_values(part, &own[i]);
	}

	iio->name = part->name;
	iio->info = &info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = own;
	iio->num_channels = ARRAY_SIZE(channels);
	iio_device_set_drvdata(iio, part);

	return devm_iio_device_register(dev, iio);
}
