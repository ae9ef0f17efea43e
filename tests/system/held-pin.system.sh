# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Setting up a display while the doorbell holds GPIO 17.

test_the_doorbell_has_the_pin() {
	grep -w doorbell /sys/kernel/debug/gpio
	absent "$node"
}

test_at_boot_names_the_holder_and_its_advice_can_be_pasted() {
	types 'sudo ht1621-overlay --at-boot pdc-6x1'
	advice=$printed
	has "$(echo "$advice" | grep 'warning.*GPIO 17')" doorbell
	has "$advice" 'move CS to GPIO 5'

	types_each "$(echo "$advice" | grep '^  sudo ht1621-overlay --at-boot pdc-6x1 cs=5')"
	echo "$advice" | sed -n 's/.*move CS to GPIO \([0-9]*\).*/\1/p' >/boot/firmware/cs-wire
}
