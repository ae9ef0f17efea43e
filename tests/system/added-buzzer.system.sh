# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The first boot after "buzzer" was added to the command that --list printed.

test_the_clock_still_shows() {
	eventually glass_has_the_time
}

test_the_display_has_its_buzzer() {
	has "$(cat /proc/bus/input/devices)" 'ht1621 buzzer'
}
