# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# make uninstall, while the clock runs and a second service lights the battery.

test_it_succeeds() {
	starts 'sudo ht1621ctl show --at-boot --icon battery text=100'
	eventually bars_are 3
	types 'sudo make uninstall'
}

test_config_txt_is_as_it_was_and_the_overlays_are_gone() {
	diff /tests/system/config.txt "$config"
	is "$(find /boot/firmware -iname '*ht1621*')" ''
}

test_the_module_is_out_of_dkms() {
	is "$(dkms status)" ''
	exits 1 modinfo ht1621
}

test_the_service_is_gone_and_has_blanked_the_glass() {
	is "$(systemctl show --value -p LoadState "$unit")" not-found
	is "$(systemctl show --value -p LoadState "$battery_unit")" not-found
	exits 1 pgrep ht1621ctl
	glass_is ''
	bars_are 0
	is "$(find /etc/systemd /usr/lib/systemd /usr/lib/udev /usr/local -name '*ht1621*')" ''
}
