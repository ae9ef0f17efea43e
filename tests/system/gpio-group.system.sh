# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The udev rule gives the display to the group gpio, and to nobody else.

test_a_member_writes_as_the_readme_says() {
	types_each "$(readme_block 2)"
	eventually glass_is 21.5°C
}

test_a_member_changes_a_setting_and_an_icon() {
	types 'cd /sys/class/misc/ht1621-0-ram/device; echo 500 >refresh_ms'
	types 'cd /sys/class/leds/ht1621-0:*; echo 1 >brightness; echo 0 >brightness'
}

test_another_user_is_refused() {
	exits 2 run_as visitor "$(readme_block 2)"
	has "$printed" 'Permission denied'
}
