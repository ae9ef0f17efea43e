# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick once
# The scripts in Documentation/examples.

test_alarm() {
	plug pdc
	/examples/alarm 61 &
	sleep 0.5
	shows '  1=01'
	sleep 2
	shows '  0=59'
	wait $!
	shows '  0=00'
	is "$(grep -c 'command 40 09' "$sim/log")" 5
	chip_is tone=0
}

test_without_a_display_the_alarm_leaves_no_file_in_dev() {
	exits 1 /examples/alarm 1
	has "$printed" 'cannot write to'
	absent "$text"
}
