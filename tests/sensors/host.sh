# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# For suites on the host whose guest has sensors.

sensor_modules="industrialio kfifo_buf industrialio-triggered-buffer wire w1_therm
	sht3x sht4x lm75 bmp280 bmp280-i2c bh1750 ti-ads1015 mlx90614 sbs-battery"

# fetch_sensor_modules RELEASE MODULES
fetch_sensor_modules() {
	open_suite bookworm
	image=linux-image-$1-unsigned:$debian_arch
	available "$image" || image=linux-image-$1:$debian_arch
	available "$image" || die "Linux $1 has left the archive: delete $kernel to get a newer one"
	unpack root "$image"
	for module in $2; do
		find root -name "$module.ko*" -exec mv {} . \;
	done
	find . -maxdepth 1 -name '*.xz' -exec unxz {} +
	rm -r root
}

# add_sensor_modules FOLDER: Debian's modules for the kernel last selected, as /modules/sensors.
# They are not among the kernel's own, which every guest would load.
add_sensor_modules() {
	release=$(readlink "$kernel/build" | sed 's/.*linux-headers-//')
	cached "sensors-$kernel_name" fetch_sensor_modules "$release" "$sensor_modules"
	mkdir -p "$1/modules/sensors"
	cp "$cache/sensors-$kernel_name"/*.ko "$1/modules/sensors"
}

# Lets the next guest call load_sensors. It comes after prepare stock, and after any bring.
bring_sensors() {
	guest_files=$work/files
	add_sensor_modules "$guest_files"
}
