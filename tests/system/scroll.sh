# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Scrolling and messages, where the driver's own linedisp files go beyond the kernel's.

test_message_and_text_node_are_one_line() {
	plug pdc
	holds "$line/message" ''
	echo 21.5 >"$text"
	holds "$line/message" 21.5
	printf '7\r\n' >"$line/message"
	holds "$text" 7
	is "$(io "$line/message" 'write:1\x002' fill:4096:49 write:)" 'EILSEQ EMSGSIZE 0'
	shows '     7'
}

test_a_changing_reading_scrolls_on() {
	plug pdc
	for last in 4 5 6 7; do
		echo 123456$last >"$text"
		sleep 0.3
	done
	shows 345671
	sleep 1
	echo 7654321 >"$text"
	shows 765432
}

test_a_reading_that_changes_faster_than_the_steps_scrolls_too() {
	plug pdc
	for reading in 1234567 21987654 3301234 44012345 5555555 60123456 7012345 80°23456; do
		echo $reading >"$text"
		sleep 0.25
	done
	shows 234568
}

test_a_second_message_starts_from_its_beginning() {
	plug pdc
	echo 1234567 >"$text"
	sleep 0.7
	echo 7654321 >"$text"
	shows 765432
}

test_a_reading_that_fitted_meanwhile_starts_again() {
	plug pdc
	echo 1234567 >"$text"
	sleep 1.3
	echo 123.567 >"$text"
	echo 1234568 >"$text"
	sleep 0.3
	shows 123456
}

test_stopping_shows_the_start() {
	plug pdc
	echo 1234567 >"$text"
	sleep 1.2
	echo 0 >"$line/scroll_step_ms"
	shows 123456
	echo 200 >"$line/scroll_step_ms"
	sleep 0.2
	shows 234567
}

test_a_short_line_stops_the_scroll() {
	plug pdc
	echo 1234567 >"$text"
	echo 5 >"$text"
	settle
	is "$(io "$ram" 'pwrite:2:\x06')" 1
	sleep 2
	shows '    15'
}

test_settings_leave_raw_segments_alone() {
	plug pdc
	is "$(io "$ram" 'write:\x06')" 1
	echo left >"$line/align"
	echo 100 >"$line/scroll_step_ms"
	shows '     1'
}

test_fourteen_segment_font() {
	plug hc20
	echo 1 >"$text"
	dd if=/dev/zero of="$line/map_seg14" bs=256 count=1
	settle
	ram_is 0
}
