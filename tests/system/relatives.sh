# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Other chips, several chips, and several devices.

test_tm1621_falls_back() {
	plug tm1621
	chip_is lcd=1 bias=1/3 commons=4
}

test_ht1620() {
	plug ht1620 model-1620
	absent "$dev/clock" "$dev/clock_available"
	chip_is lcd=0
	sleep 1.2
	chip_is lcd=1 clock=crystal bias=1/3
}

test_ht1622() {
	plug dm8 model-1622
	absent "$dev/bias" "$dev/commons"
	echo 4000 >"$dev/tone"
	frames_are 'command 40'
	is "$(io "$ram" seek:0:2 'pwrite:63:\x09' pread:62:9)" '64 1 09/2'
	chip_is lcd=1 tone=4000
}

test_ht1623() {
	plug ht1623 model-1623
	echo 1 >"$leds::last/brightness"
	settle
	frames_are 'write 95 8'
	is "$(io "$ram" seek:0:2 pread:94:9)" '96 08/2'
	sleep 1.2
	chip_is lcd=1 clock=crystal
}

test_a_line_across_two_of_four_chips() {
	plug chain model-four
	echo 1.7 >"$text"
	echo 1 >"$leds::last/brightness"
	settle
	ram_is "$(printf %030d6870%093d8 0 0)"
	is "$(io "$ram" seek:0:2 pread:30:4)" '128 6870/4'
}

test_the_first_chip_alone_sounds_and_stays_awake() {
	plug chain model-four
	is "$(grep -c lcd=1 "$sim/state")" 4
	echo 2000 >"$dev/tone"
	echo 1 >"$dev/timer"
	echo 0 >"$dev/display"
	chip_is system=1 tone=2000 irq=timer
	is "$(grep -c 'system=0.*tone=0 irq=off' "$sim/state")" 3
	act zero
	sleep 10
	holds "$sim/frames" 2
}

test_two_devices() {
	plug pdc
	plug second model-other
	echo 1 >/dev/ht1621-0
	echo 2 >/dev/ht1621-1
	shows '     2'
	sim=$models/model-main
	shows '     1'
	[ -e "$dev/linedisp.1" ] && [ -e /sys/class/leds/ht1621-1::battery ]
}
