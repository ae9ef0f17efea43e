# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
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

test_a_line_in_which_only_numbers_change_scrolls_on() {
	plug pdc
	for load in 9 10 -0.5 '  7' 100 8 55; do
		echo "P $load HELP 1" >"$text"
		sleep 0.31
	done
	shows ' HELP '
}

test_a_line_with_other_letters_starts_from_its_beginning() {
	plug pdc
	echo P1234567 >"$text"
	sleep 0.7
	echo H1234567 >"$text"
	shows H12345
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
	echo P234567 >"$text"
	sleep 1.2
	echo 0 >"$line/scroll_step_ms"
	shows P23456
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

test_a_blink_is_half_a_second_each_way() {
	plug pdc
	printf '1\033[5m2.5\n' >"$text"
	for _ in 1 2 3; do
		sleep 0.15
		shows '   12.5'
		sleep 0.45
		shows '   1  '
		sleep 0.3
	done
}

test_a_blinking_line_that_is_rewritten_keeps_its_beat() {
	plug pdc
	for _ in 1 2 3 4; do
		printf '\033[5m8\n' >"$text"
		sleep 0.16
	done
	shows '      '
	echo 8 >"$text"
	shows '     8'
	act zero
	sleep 3
	holds "$sim/frames" 0
}

test_a_line_scrolls_and_blinks_until_it_is_unbound() {
	plug pdc
	echo 1000 >"$line/scroll_step_ms"
	printf '12\033[5m3\033[25m4567\n' >"$text"
	sleep 1.7
	shows '2 4567'
	detach
	sleep 2
	ram_is 0
}

test_settings_leave_raw_segments_alone() {
	plug pdc
	is "$(io "$ram" 'write:\x06')" 1
	echo left >"$line/align"
	echo 100 >"$line/scroll_step_ms"
	shows '     1'
}

test_fourteen_segment_font() {
	plug sc-hc20-14seg
	echo left >"$line/align"
	echo 4 >"$text"
	settle
	ram_is 2407
	dd if=/dev/zero of="$line/map_seg14" bs=256 count=1
	settle
	ram_is 0
}
