# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Sensors for a guest that was booted after bring_sensors. Each is known by its address.

parts=/sys/kernel/debug/sensors

load_sensors() {
	insmod /modules/sensors/industrialio.ko
	# Or each bus would be searched every ten seconds, which a bench would count.
	insmod /modules/sensors/wire.ko search_count=1
	insmod /modules/sensors/w1_therm.ko
	insmod /modules/ht1621-sensors.ko
}

# add_part ADDRESS CLASS NAME FILE=VALUE...: control.c explains these.
add_part() {
	printf '%s\n' "add $*" >$parts/control
}

# set_part ADDRESS FILE=VALUE...: in the kernel's units.
set_part() {
	printf '%s\n' "set $*" >$parts/control
}

remove_part() {
	echo "remove $1" >$parts/control
}

remove_parts() {
	for part in "$parts"/*/reads; do
		part=${part%/reads}
		[ ! -e "$part" ] || remove_part "${part##*/}"
	done
}

# fail_part ADDRESS N: one read in N fails. So 1 is all, and 0 is none.
fail_part() {
	echo "$2" >"$parts/$1/fail_every"
}

# slow_part ADDRESS MILLISECONDS
slow_part() {
	echo "$2" >"$parts/$1/delay_ms"
}

# reads_of ADDRESS: since the last call.
reads_of() {
	cat "$parts/$1/reads"
	echo 0 >"$parts/$1/reads"
}

# Each of these takes another address, if need be.

add_sht3x() {
	add_part "${1:-1-0044}" hwmon sht3x temp1_input=21500 humidity1_input=48560
}

add_ina219() {
	add_part "${1:-1-0040}" hwmon ina219 in0_input=25 in1_input=5104 curr1_input=250 \
		power1_input=1276000
}

add_bme280() {
	add_part "${1:-1-0076}" iio bme280 temp_input=22340 humidity_input=51200 \
		pressure_input=100.123456789
}

# As the real one does, it fails one read in four.
add_dht22() {
	add_part "${1:-dht11@4}" iio "${1:-dht11@4}" temp_input=19300 humidity_input=62400
	fail_part "${1:-dht11@4}" 4
}

add_battery() {
	add_part "${1:-1-0036}" supply battery present=1 capacity=87 voltage_now=12796000 \
		current_now=-412000 temp=300
}

# This is the kernel's w1_therm, so a read takes 750 ms. Its bus is searched in the background.
add_ds18b20() {
	set -- "${1:-28-0316a2794bff}"
	add_part "$1" w1 ds18b20 temp=20687
	sleep 0.1
	[ -e "/sys/bus/w1/devices/$1/hwmon" ]
}
