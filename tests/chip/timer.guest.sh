# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# The time base.

test_all_eight_rates() {
	plug full
	for hz in 1 2 4 8 16 32 64 128; do
		before=$(cat "$dev/timer_ticks") edges=$(value irq_edges)
		echo $hz >"$dev/timer"
		chip_is irq=timer rate=$hz
		# Eight periods at 32.000 kHz, where the nominal rates assume 32.768.
		usleep $((8192000 / hz))
		echo 0 >"$dev/timer"
		ticks=$(($(cat "$dev/timer_ticks") - before)) edges=$(($(value irq_edges) - edges))
		between 8 $ticks $((8 + hz / 16))
		# A fast timer may tick once more while the command that stops it is on its way.
		between $((edges - (hz >= 16))) $ticks $edges
	done
}

test_poll_wakes_on_each_tick() {
	plug full
	is "$(io "$dev/timer_ticks" poll:500)" 0
	echo 4 >"$dev/timer"
	is "$(io "$dev/timer_ticks" poll:500 poll:500 poll:500)" '1 1 1'
	holds "$dev/timer_ticks" 3
}

test_repair_does_not_disturb_the_count() {
	plug full
	echo 100 >"$dev/refresh_ms"
	echo 1 >"$dev/timer"
	sleep 4.1
	holds "$dev/timer_ticks" 4
}

test_timer_and_watchdog_exclude_each_other() {
	plug full
	echo 1 >"$dev/timer"
	is "$(io /dev/watchdog0)" EBUSY
	echo 0 >"$dev/timer"
	exec 3>/dev/watchdog0
	is "$(store "$dev/timer" 1) $(store "$dev/timer" 0)" 'EBUSY 1'
	chip_is irq=watchdog
	printf V >&3
	exec 3>&-
	echo 2 >"$dev/timer"
	chip_is irq=timer rate=2
}

test_no_time_base_on_a_reset_line() {
	plug reset
	is "$(store "$dev/timer" 1)" EBUSY
	chip_is irq=off
}
