// SPDX-License-Identifier: GPL-2.0
/*
 * A 1-Wire bus with one DS18B20, for the kernel's w1_therm. Its value is temp, in thousandths of
 * a degree. A measurement that fails has a wrong checksum.
 */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/string.h>
#include <linux/unaligned.h>
#include <linux/w1.h>

#include "part.h"

#define ROM_SIZE	8

struct ds18b20 {
	struct w1_bus_master master;
	struct part *part;
	u8 rom[ROM_SIZE];
	u8 scratchpad[9];
	unsigned int written, read;	/* bytes since the last reset */
};

static void convert(struct ds18b20 *chip)
{
	bool garbled = part_measure(chip->part);
	int temp = 0;

	part_number(chip->part, "temp", &temp);
	put_unaligned_le16(DIV_ROUND_CLOSEST(temp * 16, 1000), chip->scratchpad);
	chip->scratchpad[8] = w1_calc_crc8(chip->scratchpad, 8) ^ garbled;
}

static u8 reset_bus(void *data)
{
	struct ds18b20 *chip = data;

	chip->written = 0;
	chip->read = 0;
	return 0;
}

/* The driver sends Match ROM and the address, and then a command. */
static void write_byte(void *data, u8 byte)
{
	struct ds18b20 *chip = data;

	if (chip->written++ == 1 + ROM_SIZE && byte == W1_CONVERT_TEMP)
		convert(chip);
}

static u8 read_byte(void *data)
{
	struct ds18b20 *chip = data;

	return chip->read < sizeof(chip->scratchpad) ? chip->scratchpad[chip->read++] : 0xff;
}

/* The chip never holds the line low, which says that it has a supply of its own. */
static u8 touch_bit(void *data, u8 bit)
{
	return bit;
}

static void search(void *data, struct w1_master *master, u8 type, w1_slave_found_callback found)
{
	struct ds18b20 *chip = data;

	found(master, get_unaligned_le64(chip->rom));
}

static void remove_master(void *master)
{
	w1_remove_master_device(master);
}

int part_add_w1(struct part *part, struct device *dev)
{
	static const u8 at_power_on[] = { 0x50, 0x05, 0x4b, 0x46, 0x7f, 0xff, 0x0c, 0x10, 0x1c };
	struct ds18b20 *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	u64 serial;
	u8 family;
	int ret;

	if (!chip)
		return -ENOMEM;
	if (sscanf(dev_name(dev), "%hhx-%llx", &family, &serial) != 2)
		return -EINVAL;

	put_unaligned_le64(serial << 8 | family, chip->rom);
	chip->rom[ROM_SIZE - 1] = w1_calc_crc8(chip->rom, ROM_SIZE - 1);
	memcpy(chip->scratchpad, at_power_on, sizeof(at_power_on));
	chip->part = part;
	chip->master = (struct w1_bus_master) {
		.data = chip,
		.reset_bus = reset_bus,
		.write_byte = write_byte,
		.read_byte = read_byte,
		.touch_bit = touch_bit,
		.search = search,
	};

	ret = w1_add_master_device(&chip->master);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, remove_master, &chip->master);
}
