// SPDX-License-Identifier: GPL-2.0
/* Frames through an SPI controller: WR is SCLK, and DATA is MOSI. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "bus.h"

#define HT1621_SPI_MAX_BYTES	(HT1621_MAX_FRAME_CLOCKS / BITS_PER_BYTE)

struct ht1621_spi {
	struct ht1621_bus *bus;
	struct spi_device *device;
	u8 *buffer;		/* allocated by itself, for DMA */
	unsigned int bits;	/* in the buffer */
};

static void ht1621_spi_put(struct ht1621_spi *spi, unsigned int word, unsigned int bits)
{
	for (; bits--; spi->bits++) {
		u8 msb_first = BIT(BITS_PER_BYTE - 1 - spi->bits % BITS_PER_BYTE);

		if (word & BIT(bits))
			spi->buffer[spi->bits / BITS_PER_BYTE] |= msb_first;
	}
}

/*
 * Pad the last byte with the true first bits of the next address, so that it does not
 * matter whether the chip stores them. After the last address, the chip may wrap to 0.
 */
static void ht1621_spi_put_ram(struct ht1621_spi *spi, const struct ht1621_frame *frame)
{
	ht1621_spi_put(spi, frame->addr, spi->bus->addr_bits);

	for (unsigned int i = 0; i < frame->count * HT1621_ADDR_WIDTH || spi->bits % BITS_PER_BYTE;
	     i++) {
		unsigned int addr = frame->addr + i / HT1621_ADDR_WIDTH;
		u8 nibble = frame->tx[addr < spi->bus->addrs ? addr : 0];

		ht1621_spi_put(spi, nibble >> i % HT1621_ADDR_WIDTH, 1);
	}
}

/*
 * The times around CS are kept here and not left to the SPI core, which on some
 * kernels waits on the wrong side of the edge.
 */
static int ht1621_spi_send_buffer(struct ht1621_spi *spi)
{
	struct spi_transfer transfers[] = {
		{
			.delay = { HT1621_CS_SETUP_NS, SPI_DELAY_UNIT_NSECS },
		}, {
			.tx_buf = spi->buffer,
			.len = DIV_ROUND_UP(spi->bits, BITS_PER_BYTE),
			.delay = { HT1621_CS_HOLD_NS, SPI_DELAY_UNIT_NSECS },
		},
	};
	int ret = spi_sync_transfer(spi->device, transfers, ARRAY_SIZE(transfers));

	ndelay(HT1621_CS_HIGH_NS);
	spi->bus->stats.frames++;
	if (!ret)
		spi->bus->stats.clocks += transfers[1].len * BITS_PER_BYTE;

	return ret;
}

static int ht1621_spi_send(struct ht1621_bus *bus, const struct ht1621_frame *frame)
{
	struct ht1621_spi *spi = bus->priv;

	memset(spi->buffer, 0, HT1621_SPI_MAX_BYTES);
	spi->bits = 0;
	ht1621_spi_put(spi, frame->mode, HT1621_MODE_BITS);

	if (frame->mode == HT1621_MODE_COMMAND) {
		for (unsigned int i = 0; i < frame->count; i++)
			ht1621_spi_put(spi, HT1621_COMMAND_WORD(frame->tx[i]), HT1621_COMMAND_BITS);
	} else {
		ht1621_spi_put_ram(spi, frame);
	}

	return ht1621_spi_send_buffer(spi);
}

static int devm_ht1621_spi_get(struct device *dev, struct ht1621_bus *bus)
{
	struct spi_device *device = to_spi_device(dev);
	u32 mode = device->mode & (SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST);
	struct ht1621_spi *spi;
	int ret;

	/* The chip latches DATA on the rising edge. */
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "needs SPI mode 0 or 3, MSB first\n");

	/* The speed is the device's, as some controllers refuse a message that has two. */
	device->max_speed_hz = NSEC_PER_SEC / (2 * bus->phase_ns);
	device->bits_per_word = BITS_PER_BYTE;
	ret = spi_setup(device);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the SPI device\n");

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return -ENOMEM;

	spi->bus = bus;
	spi->device = device;
	spi->buffer = devm_kmalloc(dev, HT1621_SPI_MAX_BYTES, GFP_KERNEL);
	if (!spi->buffer)
		return -ENOMEM;

	bus->priv = spi;
	return 0;
}

static unsigned int ht1621_spi_count_chips(struct device *dev)
{
	return 1;
}

const struct ht1621_bus_type ht1621_spi_bus = {
	.speed_property = "spi-max-frequency",
	.word_bits = BITS_PER_BYTE,
	/* Chips are known to ignore up to four padding zeros. Six commands would need seven. */
	.max_commands = 5,
	.count_chips = ht1621_spi_count_chips,
	.devm_get = devm_ht1621_spi_get,
	.send = ht1621_spi_send,
};
