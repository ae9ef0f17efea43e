# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# From the next boot on, something else holds GPIO 17.

test_it_takes_the_place_of_the_display() {
	types 'sudo ht1621-overlay --not-at-boot'
	diff /tests/system/config.txt "$config"
	dtc -q -@ -o /boot/firmware/overlays/doorbell.dtbo /tests/system/doorbell.dtso
	echo dtoverlay=doorbell >>"$config"
}
