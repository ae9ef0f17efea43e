# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# The watchdog. Expiry is set to notify; expiry.host.sh has the other actions.

watched() {
	plug "${1:-full}" "${2:-}"
	echo notify >"$dev/watchdog_action"
}

stop() {
	printf V >&3
	exec 3>&-
	chip_is irq=off
}

expiries() {
	is "$(logged 'watchdog expired')" "$1"
}

# expires_on_time SECONDS: never before, and at most 2.5 s after.
expires_on_time() {
	[ -e /proc/self/fd/3 ] || exec 3>/dev/watchdog0
	act zero
	fed=$(io 3 "timeout:$1" now write:. | cut -d ' ' -f 2)
	sleep $(($1 + 3))
	between $(($1 * 1000)) $((($(value irq_fell_ns) - fed) / 1000000)) $(($1 * 1000 + 2500))
	expiries 1
	dmesg -c >/dev/null
	stop
}

test_expiry_at_both_ends_of_the_oscillator() {
	watched
	for hz in 192000 320000; do
		echo $hz >"$sim/rc_hz"
		for seconds in 1 2 3 4 5 30; do
			expires_on_time $seconds
		done
	done
}

test_a_timeout_of_zero_is_refused_in_silence() {
	watched
	dmesg -c >/dev/null
	is "$(io /dev/watchdog0 timeout:0 write:V)" 'EINVAL 1'
	is "$(dmesg)" ''
}

test_expiry_on_the_ht1622() {
	watched dm8ba10-ht1622
	echo 320000 >"$sim/rc_hz"
	expires_on_time 2
	expires_on_time 10
}

test_display_traffic_and_repair_neither_feed_nor_starve() {
	watched
	echo 100 >"$dev/refresh_ms"
	io "$text" count:100000:50000 &
	exec 3>/dev/watchdog0
	is "$(io 3 timeout:1 sleep:900 write:. sleep:900 write:. sleep:900 write:.)" '0 0 1 0 1 0 1'
	expiries 0
	stop
	expires_on_time 2
}

test_notify_sends_one_uevent() {
	watched
	exec 3>/dev/watchdog0
	is "$(io 3 timeout:1 uevents:5000:EVENT=watchdog)" '0 1'
	chip_is pin=0
	printf . >&3
	chip_is pin=1
	stop
}

test_an_early_interrupt_is_noise() {
	watched
	act noise
	exec 3>/dev/watchdog0
	io 3 timeout:4
	for _ in 1 2 3 4 5 6 7; do
		sleep 0.5
		act noise
	done
	settle
	expiries 0
	is "$(logged 'ignoring an early interrupt')" 1
	sleep 3
	expiries 1
	stop
}

# A chip that misses a feed pulls IRQ low early, and has no edge left for the real expiry.
test_a_lost_feed_does_not_disarm_it() {
	gpios_only
	watched
	exec 3>/dev/watchdog0
	io 3 timeout:3
	sleep 2
	echo 2 >"$sim/lose_clock"
	printf . >&3
	sleep 2.9
	chip_is pin=0
	expiries 0
	sleep 2.6
	expiries 1
	stop
}

test_many_lost_feeds_do_not_disarm_it() {
	gpios_only
	watched
	exec 3>/dev/watchdog0
	io 3 timeout:3
	for _ in 1 2 3 4 5 6; do
		sleep 1.4
		echo 2 >"$sim/lose_clock"
		printf . >&3
	done
	chip_is pin=0
	expiries 0
	sleep 5.5
	expiries 1
	stop
}

# The pin stays low, so the kernel's clock decides. One timer of 300 s could be 16 s late.
test_a_long_timeout_is_kept_after_an_early_interrupt() {
	watched
	exec 3>/dev/watchdog0
	io 3 timeout:300
	act stuck 1
	sleep 299.9
	expiries 0
	sleep 2.6
	expiries 1
	act stuck 0
	stop
}

test_a_feed_that_waited_for_the_bus_counts_from_its_arrival() {
	watched
	exec 3>/dev/watchdog0
	sleep 1.5
	echo 4200000 >"$sim/slow_us"
	echo 1 >"$text"
	settle
	echo 0 >"$sim/slow_us"
	sleep 10
	is "$(logged 'ignoring an early interrupt')" 1
	expiries 0
	stop
}

# The daemon holds the watchdog core's lock while its feed waits, so the core cannot feed.
test_a_feed_that_waits_for_a_busy_spi_bus_expires_nothing() {
	use_bus spi0 kept
	watched
	exec 3>/dev/watchdog0
	# The timeout must count from the later feed.
	sleep 28
	echo 6000000 >"$sim/slow_us"
	printf . >&3 &
	settle
	echo 0 >"$sim/slow_us"
	sleep 5.7
	chip_is pin=0
	wait $!
	chip_is pin=1
	expiries 0
	expires_on_time 10
}

test_a_stuck_line_does_nothing() {
	watched
	exec 3>/dev/watchdog0
	act stuck 1
	sleep 10
	expiries 0
	act stuck 0
	stop
	expires_on_time 1
}

test_only_the_magic_close_stops_it() {
	watched
	io /dev/watchdog0 timeout:1
	chip_is irq=watchdog
	sleep 3
	expiries 1
	exec 3>/dev/watchdog0
	stop
}

test_armed_again_after_a_supply_dip() {
	watched
	echo 500 >"$dev/refresh_ms"
	exec 3>/dev/watchdog0
	act dip
	chip_is irq=off
	sleep 0.5
	chip_is irq=watchdog rate=1 system=1
	expires_on_time 5
}

test_a_start_after_a_supply_dip_does_not_expire_at_once() {
	watched
	echo 0 >"$dev/display"
	is "$(io /dev/watchdog0 write:V)" 1
	act dip
	exec 3>/dev/watchdog0
	sleep 1
	chip_is irq=watchdog rate=1 pin=1
	stop
}

test_it_keeps_the_oscillator_and_its_clock() {
	watched with-external model-external
	exec 3>/dev/watchdog0
	is "$(store "$dev/clock" rc) $(store "$dev/clock" external)" 'EBUSY 8'
	echo 0 >"$dev/display"
	chip_is system=1 lcd=0
	stop
	chip_is system=0
}

test_suspend_pauses_it() {
	watched
	exec 3>/dev/watchdog0
	io 3 timeout:3
	suspend_briefly 20
	chip_is irq=watchdog pin=1
	expiries 0
	expires_on_time 3
}

# Nobody feeds it while a slow device resumes: user space is frozen, and the timeout has passed.
test_a_slow_resume_does_not_expire_it() {
	watched
	exec 3>/dev/watchdog0
	echo 8000 >"$models/model-other/resume_ms"
	suspend_briefly 40
	echo 0 >"$models/model-other/resume_ms"
	expiries 0
	expires_on_time 5
}

test_one_error_in_a_feed_is_not_reported_but_repaired() {
	use_bus spi0 kept
	watched
	echo 0 >"$dev/refresh_ms"
	exec 3>/dev/watchdog0
	act command 02
	echo 1 >"$sim/hang"
	is "$(io 3 write:. sleep:200)" '1 0'
	holds "$counters/errors" 1
	chip_is lcd=1 irq=watchdog
	stop
}

test_a_start_that_fails_stays_stopped() {
	watched
	echo 1 >"$sim/fail_after"
	is "$(io /dev/watchdog0)" EIO
	echo 0 >"$sim/fail_after"
	sleep 11
	chip_is irq=off
}

test_a_stop_that_fails_is_retried_in_time() {
	plug reset
	echo 0 >"$dev/refresh_ms"
	for outage in 0.25 2; do
		exec 3>/dev/watchdog0
		printf V >&3
		echo 1 >"$sim/fail_after"
		exec 3>&-
		sleep $outage
		echo 0 >"$sim/fail_after"
		sleep 0.15
		chip_is irq=off
	done
}

test_reset_output() {
	plug reset
	absent "$dev/watchdog_action"
	holds /sys/class/watchdog/watchdog0/timeout 7
	exec 3>/dev/watchdog0
	sleep 6.9
	chip_is pin=1
	sleep 2.6
	chip_is pin=0
	stop
}

test_module_parameters() {
	rmmod ht1621
	insmod /modules/ht1621.ko timeout=12 nowayout=1
	watched
	holds /sys/class/watchdog/watchdog0/timeout 12
	exec 3>/dev/watchdog0
	is "$(io /dev/watchdog0) $(io 3 write:V)" 'EBUSY 1'
	holds /sys/class/watchdog/watchdog0/nowayout 1
	detach
	chip_is irq=off
	exec 3>&-
	rmmod ht1621
	insmod /modules/ht1621.ko
}

test_busybox_watchdog() {
	watched
	watchdog -F -T 3 -t 1 /dev/watchdog0 &
	sleep 20
	chip_is irq=watchdog pin=1
	kill $!
	wait $! || true
	chip_is irq=off
	expiries 0
}

test_wdctl() {
	watched
	exits 0 /opt/wdctl -s 9 /dev/watchdog0
	has "$printed" 'Identity:      ht1621'
	has "$printed" 'Timeout:        9 seconds'
	has "$printed" MAGICCLOSE
	chip_is irq=off
}

# Some kernels accept a pretimeout for any watchdog.
test_a_pretimeout_does_not_move_the_expiry() {
	watched
	[ "$(io /dev/watchdog0 pretimeout:10 write:V)" = '0 1' ] || skip
	holds /sys/class/watchdog/watchdog0/pretimeout 10
	expires_on_time 30
}

test_kernel_selftest() {
	watched
	/opt/watchdog-test -f /dev/watchdog0 -t 2 -e -p 1 >/tmp/out &
	sleep 10
	chip_is irq=watchdog rate=2 pin=1
	kill $!
	wait $!
	has "$(cat /tmp/out)" 'Watchdog timeout set to 2 seconds'
	chip_is irq=off
	expiries 0
}
