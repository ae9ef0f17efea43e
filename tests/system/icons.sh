# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Icons and bar graphs.

test_bar_graph() {
	plug pdc
	holds "$leds::battery/max_brightness" 3
	for step in 1:0000001 2:000000101 3:00000010101 0:0; do
		echo "${step%:*}" >"$leds::battery/brightness"
		settle
		ram_is "${step#*:}"
	done
}

test_an_icon_and_a_digit_share_an_address() {
	plug pdc
	echo 888888 >"$text"
	settle
	act zero
	echo 1 >"$leds::battery/brightness"
	settle
	frames_are 'write 6 F'
	echo >"$text"
	settle
	ram_is 0000001
}

test_triggers() {
	plug pdc
	echo timer >"$leds::battery/trigger"
	sleep 5.2
	between 9 "$(value frames)" 12
	echo 1 >"$leds::battery/delay_on"
	echo 1 >"$leds::battery/delay_off"
	act zero
	sleep 1
	between 1 "$(value frames)" 68
	echo none >"$leds::battery/trigger"
	settle
	ram_is 0
}

test_common_properties() {
	plug meter
	has "$(cat "$leds::beat/trigger")" '[timer]'
	echo none >"$leds::beat/trigger"
	holds "$leds::led-0/brightness" 1
	absent "$leds::unused"
	settle
	ram_is 0000000000000000000012
}
