# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# The watchdog on one CPU, beside a real-time task that does not let go of it.

. "$top/tests/watchdog/run-hang.sh"

# expires_in KERNEL TIMEOUT <SCRIPT
expires_in() {
	run_hang "$@"
	between $(($2 * 1000)) "$hung_ms" $(($2 * 1000 + 2400))
}

# By default, ordinary tasks get 50 ms of each second. In the second burst the driver's work
# items get that, but the daemon does not. The later bursts come without it, where the kernel
# allows. In the last, the daemon is in a slow feed, and so has the watchdog core's lock.
bursts_pass_and_a_hang_reboots() {
	expires_in "$1" 7 <<'END'
burst 99 6900 1000
burst 99 6900 3600 60
echo -1 >/proc/sys/kernel/sched_rt_runtime_us
echo 0 2>/dev/null >/sys/kernel/debug/sched/fair_server/cpu0/runtime
burst 50 6900 1000
echo 200 >$sim/slow_us
burst 10 5000 0
echo 0 >$sim/slow_us
feed_and_hang 99
END
	is "$(echo "$console" | grep -c ^survived)" 4
	is "$(echo "$console" | kernel_reports -)" ''
}

test_on_the_stock_kernel() {
	bursts_pass_and_a_hang_reboots stock
}

test_on_preempt_rt() {
	bursts_pass_and_a_hang_reboots rt
}

test_on_the_oldest_kernel() {
	bursts_pass_and_a_hang_reboots oldest
}

test_on_the_debug_kernel() {
	bursts_pass_and_a_hang_reboots debug
}

# The interrupt is held back here, as on a BeagleBone with PREEMPT_RT, where a thread takes it.
test_a_panic_needs_no_interrupt() {
	expires_in rt 3 <<'END'
echo panic >$dev/watchdog_action
echo 1 >$sim/irq_cut
feed_and_hang 50
END
	has "$(echo "$console" | kernel_reports - | head -n 1)" 'panic - not syncing: ht1621 watchdog'
}

test_a_stop_and_a_suspend_hold_the_backstop_off() {
	expires_in stock 3 <<'END'
printf V >&3
exec 3>&-
sleep 10
exec 3>/dev/watchdog0
suspend_briefly 20
sleep 2
feed_and_hang 99
END
}
