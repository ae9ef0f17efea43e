# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Debian's own drivers on I2C bus 2. It comes after load_sensors.

# answer ADDRESS COMMAND BYTES
answer() {
	echo "$*" >/sys/kernel/debug/i2c-answer
}

# fill_registers ADDRESS FIRST BYTE...: for a driver that reads them one by one.
fill_registers() {
	address=$1 register=$((0x$2))
	shift 2
	for byte; do
		answer "$address" "$(printf %x $register)" "$byte"
		register=$((register + 1))
	done
}

# bind_chip NAME ADDRESS
bind_chip() {
	echo "$1 0x$2" >/sys/bus/i2c/devices/i2c-2/new_device
	[ -e "/sys/bus/i2c/devices/2-00$2/driver" ]
}

load_real_drivers() {
	insmod /modules/ht1621-i2c.ko
	for module in kfifo_buf industrialio-triggered-buffer sht3x sht4x lm75 bmp280 bmp280-i2c \
		bh1750 ti-ads1015 mlx90614 sbs-battery; do
		insmod "/modules/sensors/$module.ko"
	done
}

add_real_drivers() {
	load_real_drivers

	# 0.4 and 0.5 of full scale.
	answer 44 24 6666938000a2
	bind_chip sht3x 44
	# 0.746 of full scale, with its checksum.
	answer 46 fd beef92beef92
	bind_chip sht4x 46
	# -50 halves of a degree.
	answer 4f 00 e700
	bind_chip lm75 4f
	# Bosch's worked example, which comes to 25.08 °C and 100653 Pa.
	answer 77 d0 58
	fill_registers 77 88 70 6b 43 67 18 fc 7d 8e 43 d6 d0 0b 27 0b 8c 00 f9 ff 8c 3c f8 c6 70 17
	answer 77 fa 7eed00
	answer 77 f7 655ac0
	bind_chip bmp280 77
	# 33680 counts, at 1.2 for each lux.
	answer 23 20 8390
	bind_chip bh1750 23
	# Half of 2.048 V.
	answer 48 00 4000
	bind_chip ads1115 48
	# 15095 and 15058 fiftieths of a kelvin.
	answer 5a 06 f73a
	answer 5a 07 d23a
	bind_chip mlx90614 5a
	# 303.1 K, 12796 mV, -412 mA and 87 %.
	answer 0b 08 d70b
	answer 0b 09 fc31
	answer 0b 0a 64fe
	answer 0b 0d 5700
	bind_chip sbs-battery 0b
}
