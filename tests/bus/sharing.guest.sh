# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick slow not-debug
# How the thread shares the bus: its order, its budget and its priority.

# shellcheck source=tests/bus/load.sh
. /tests/bus/load.sh

test_starved_programs_do_not_delay_the_watchdog() {
	crowded full
	echo notify >"$dev/watchdog_action"
	starved_programs
	between 0 "$(feed_delay_us 60 4)" 1000
}

test_a_real_time_task_below_the_daemon_does_not_either() {
	crowded full
	echo notify >"$dev/watchdog_action"
	busy_programs
	between 0 "$(feed_delay_us 30 2 20)" 1000
	# Linux 5.10 gives a module no priority above 50.
	uname -r | grep -q '^5\.10\.' || between 0 "$(feed_delay_us 90 2 80)" 1000
}

test_the_watchdog_goes_between_two_frames_of_an_image() {
	crowded largest model-largest
	echo notify >"$dev/watchdog_action"
	# At first the frames follow each other closely, and later they wait for the budget.
	io "$ram" fill:1024:5 >/dev/null
	between 0 "$(feed_delay_us 60 4)" 1000
	# Behind an expander, the next frame is always ready.
	echo 200 >"$sim/slow_us"
	between 0 "$(feed_delay_us 60 1)" 5000
	echo 0 >"$sim/slow_us"
}

# A real-time task keeps the thread from the CPU until three jobs wait.
# Prints how their frames begin, less the watchdog's later feed and stop.
order_of_waiting_jobs() {
	echo 0 >"$dev/tone"
	io "$ram" fill:1:0 fsync sleep:300 >/dev/null
	act zero
	# shellcheck disable=SC2016
	run-as 30 sh -c 'run-as 20 &
		spinner=$!
		io "$0" sleep:6 fill:1:5 &
		io "$1" sleep:7 write:2000 &
		io 0 sleep:15
		io /dev/watchdog0 write:V
		kill -9 $spinner
		wait' "$ram" "$dev/tone" >/dev/null
	settle
	sent | cut -d ' ' -f 1,2 | grep -vx -e 'command 0F' -e 'command 80' | xargs
}

test_jobs_that_wait_together_go_in_order() {
	watchdog_tone_image='command A0 command 60 write 0'
	crowded full
	echo notify >"$dev/watchdog_action"
	echo 0 >"$dev/refresh_ms"
	# Once a second the kernel may let ordinary tasks run all the same, so one try can miss.
	[ "$(order_of_waiting_jobs)" = "$watchdog_tone_image" ] ||
		is "$(order_of_waiting_jobs)" "$watchdog_tone_image"
}

test_display_work_is_not_real_time() {
	plug full
	is "$(thread_class)" '-20 0'
	is "$(io /dev/watchdog0 write:V sleep:10)" '1 0'
	settle
	is "$(thread_class)" '-20 0'
	# Nor while a stop waits to be tried again.
	exec 3>/dev/watchdog0
	printf V >&3
	echo 1 >"$sim/fail_after"
	exec 3>&-
	settle
	is "$(thread_class)" '-20 0'
	echo 0 >"$sim/fail_after"
}

test_the_thread_sleeps_while_nothing_is_due() {
	plug full
	echo 21.5 >"$text"
	for setting in refresh_ms=0 refresh_ms=100; do
		echo "${setting#*=}" >"$dev/${setting%=*}"
		[ "$setting" = refresh_ms=0 ] || echo 0 >"$dev/display"
		settle
		before=$(grep ctxt "/proc/$(thread)/status")
		echo 21.5 >"$text"
		sleep 60
		is "$(grep ctxt "/proc/$(thread)/status")" "$before"
	done
}

test_a_busy_led_wakes_the_thread_a_few_times_for_each_image() {
	crowded pdc
	between 30 "$(led_wakeups 1)" 300
	between 30 "$(led_wakeups 2)" 300
	echo 1 >"$leds::battery/brightness"
	settle
	ram_is 0000001
}

# On 32-bit ARM this trigger follows the idle loop, so the thread's own wake-up changes the LED.
test_the_cpu_trigger_does_not_keep_the_thread_awake() {
	crowded pdc
	[ "$(uname -m)" != aarch64 ] || skip
	echo cpu0 >"$leds::battery/trigger"
	between 30 "$(wakeups_during sleep 1)" 300
}

# On SPI the bus costs no time to emulate. The bench does the same on GPIOs.
test_programs_get_a_tenth_of_the_bus_at_most() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	for wiring in full:model-main ht1627-slow:model-ht1627; do
		crowded "${wiring%:*}" "${wiring#*:}"
		echo 100 >"$dev/refresh_ms"
		busy_programs
		sleep 4.2
		stop_load
		between 250 "$(busiest_ms)" 400
		detach
	done
}

test_errors_on_the_bus_do_not_raise_its_use() {
	crowded full
	echo 100 >"$dev/refresh_ms"
	busy_programs
	for calls in $(seq 37 37 1480); do
		echo "$calls" >"$sim/fail_after"
		sleep 0.08
		echo 0 >"$sim/fail_after"
		sleep 0.03
	done
	stop_load
	between 20 "$(cat "$counters/errors")" 1000
	between 20 "$(busiest_ms)" 400
}

test_self_repair_yields_and_a_lone_write_goes_at_once() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	crowded ht1627-slow model-ht1627
	echo 100 >"$dev/refresh_ms"
	sleep 8
	between 200 "$(busiest_ms)" 400
	for nibble in 1 2 3 4 5; do
		# These are three frames. One of the repair may be under way, and takes 16 ms.
		io "$ram" "fill:1:$nibble" seek:8:0 fill:1:$nibble seek:16:0 fill:1:$nibble \
			sleep:30 >/dev/null
		ram_is "$(printf %d%08d%08d $nibble $nibble $nibble)"
		sleep 0.33
	done
}

test_a_short_bell_after_a_long_image_is_heard() {
	crowded slow-buzzer model-ht1627
	event=$(basename "$dev"/input/input*/event*)
	# The last close may end a sound.
	exec 4<"/dev/input/$event"
	io "$ram" fill:256:5 sleep:20 >/dev/null
	for _ in 1 2 3; do
		io "/dev/input/$event" bell:1 sleep:20 >/dev/null
		chip_is tone=2000
		io "/dev/input/$event" sleep:105 bell:0 sleep:20 >/dev/null
		chip_is tone=0
	done
}

test_no_kind_of_work_starves_another() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	crowded slow-buzzer model-ht1627
	echo 100 >"$dev/refresh_ms"
	io "$dev/tone" forever write:2000 write:0 >/dev/null &
	io "$ram" forever fill:32:5 fsync seek:0:0 fill:32:10 fsync seek:0:0 >/dev/null &
	sleep 3
	act flip 255 0
	is "$(timeout 10 io "$ram" 'pwrite:100:\x07' fsync)" '1 0'
	sleep 40
	is "$(value ram | cut -c 101,256)" 70
}

test_a_read_gets_its_turn_in_a_flood_of_images() {
	gpios_only
	crowded slow
	io "$ram" forever fill:30:5 seek:0:0 sleep:10 fill:30:10 seek:0:0 sleep:10 >/dev/null &
	sleep 1
	is "$(timeout 3 io "$ram" pread:30:2)" 00/2
}

test_calls_that_send_nothing_starve_no_other() {
	crowded full
	echo 100 >"$dev/refresh_ms"
	run-as 10 io "$dev/tone" forever write:0 >/dev/null &
	act flip 31 0
	echo 7 >"$text"
	sleep 0.2
	shows '     7'
	is "$(value ram | cut -c 32)" 0
}

# A real-time writer is never late with its next image, so there is always a frame to send.
is_repaired_in_a_flood_on_an_expander() {
	echo 200 >"$sim/slow_us"
	echo 100 >"$dev/refresh_ms"
	run-as 10 io "$ram" flood:1000:10000:12 >/dev/null &
	sleep 0.5
	# A single repair can get in by chance.
	for _ in 1 2 3 4; do
		act flip 31 0
		sleep 2
		is "$(value ram | cut -c 32)" 0
	done
	echo 0 >"$sim/slow_us"
}

test_on_an_expander_a_flood_does_not_shut_out_repair() {
	gpios_only
	crowded full
	is_repaired_in_a_flood_on_an_expander
}

test_on_an_expander_two_floods_do_not_either() {
	gpios_only
	crowded full
	run-as 10 io "$dev/tone" forever write:2000 sleep:1 write:4000 sleep:1 >/dev/null &
	is_repaired_in_a_flood_on_an_expander
}

test_power_does_not_wait_for_the_budget() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	use_model model-ht1627
	echo 1 >"$sim/patient"
	locate ht1627-slow
	start=$(io 0 now)
	attach ht1627-slow
	io "$ram" fill:256:5 sleep:100 >/dev/null
	detach
	between 300 $((($(io 0 now) - start) / 1000000)) 800
	ram_is 0
}

# The killed program leaves an update that is due, and waits for the budget.
test_nor_for_an_update_that_is_already_due() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	for pause in 0.50 0.55 0.60 0.65; do
		crowded slow
		# Each image is one frame, so no run is under way while the thread waits.
		io "$ram" forever fill:29:5 fsync seek:0:0 fill:29:10 fsync seek:0:0 >/dev/null &
		sleep 2 $pause
		stop_load
		start=$(io 0 now)
		act zero
		detach
		# One frame may be under way, and the other parts take a while to unregister.
		between 0 $((($(value first_edge_ns) - start) / 1000000)) 60
	done
}

# Each GPIO call takes 200 us, so the bus is busy for all of a flood.
test_an_expander_is_not_held_to_the_budget() {
	gpios_only
	crowded pdc
	echo 200 >"$sim/slow_us"
	io "$ram" flood:400:10000:32 >/dev/null
	between 3400 "$(busiest_ms)" 4300
	echo 0 >"$sim/slow_us"
}

test_a_fatal_signal_ends_a_wait() {
	crowded largest model-largest
	io "$ram" fill:1024:5 >/dev/null
	for wait in "$ram fsync" "$ram pread:0:1024" "$dev/display write:1"; do
		start=$(io 0 now)
		# shellcheck disable=SC2086
		io $wait &
		sleep 0.1
		kill -9 $!
		wait $! || true
		between 100 $((($(io 0 now) - start) / 1000000)) 200
	done
}

# suspends_during_a_sync ALARM_MS: the freezer gets 0.2 s, and the wait would take two.
suspends_during_a_sync() {
	[ -n "${spi_mode:-}" ] || use_bus spi0 kept
	crowded ht1627-slow model-ht1627
	echo 200 >/sys/power/pm_freeze_timeout
	io "$ram" fill:256:5 sleep:20 seek:0:0 fill:256:7 "alarms:$1" fsync >/tmp/synced &
	sleep 0.1
	echo +2 >/sys/class/rtc/rtc0/wakealarm
	suspended=$(store /sys/power/state freeze)
	echo 20000 >/sys/power/pm_freeze_timeout
	wait $!
	is "$suspended $(cat /tmp/synced)" '6 256 0 0 256 0 0'
	is "$(value ram | tr -d 7)" ''
}

test_suspend_does_not_wait_for_a_long_sync() {
	suspends_during_a_sync 0
}

test_nor_after_a_harmless_signal() {
	suspends_during_a_sync 10
}

test_the_thread_leaves_the_cpu_between_two_frames() {
	gpios_only
	crowded ht1627 model-ht1627
	io "$ram" flood:1:0:256 sleep:20 >/dev/null
	between 8 "$(value frames)" 9
	between 100000 "$(value shortest_gap_ns)" 400000
}
