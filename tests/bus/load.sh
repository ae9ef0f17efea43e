# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Programs that compete for the bus and the CPU, for the tests, the stress runs and the bench.

# crowded DISPLAY [MODEL]: long pulses are allowed, as tasks take the CPU in the middle of a
# frame, and as an SPI controller at the slowest speed pauses too long after each byte.
crowded() {
	use_model "${2:-}"
	echo 1 >"$sim/patient"
	attach "$1"
	act zero
	trap stop_load EXIT
}

# busy_programs [LAUNCHER...]: they write and sync, read, and change settings, until stop_load.
busy_programs() {
	"$@" io "$ram" forever fill:1024:5 fsync seek:0:0 fill:1024:10 fsync seek:0:0 >/dev/null &
	"$@" io "$ram" forever pread:0:1024 sleep:1 >/dev/null &
	"$@" io "$dev/tone" forever write:2000 write:0 >/dev/null &
	"$@" io "$dev/display" forever write:1 sleep:1 >/dev/null &
}

# Makes a group whose programs get 1 ms of CPU in every 100, where the kernel can do that.
make_throttled_group() {
	throttled=/sys/fs/cgroup/throttled
	grep -q cgroup2 /proc/filesystems || return
	[ ! -e $throttled ] || return 0

	mount -t cgroup2 none ${throttled%/*}
	echo +cpu >${throttled%/*}/cgroup.subtree_control
	mkdir $throttled
	echo 1000 100000 >$throttled/cpu.max
}

# Programs that get next to no CPU, because five others spin.
starved_programs() {
	busy_programs run-as idle
	busy_programs run-as nice
	if make_throttled_group; then
		# shellcheck disable=SC2016
		busy_programs sh -c 'echo 0 >"$0/cgroup.procs" && exec "$@"' $throttled
	fi
	sleep 0.3
	for _ in 1 2 3 4 5; do
		run-as normal &
	done
}

# Starts no program, as under this load one can take minutes.
stop_load() {
	jobs -p >/tmp/load
	while read -r pid; do
		kill -9 "$pid" 2>/dev/null || true
	done </tmp/load
	wait
}

# feed_delay_us PRIORITY ROUNDS [SPINNER]: by a real-time daemon, beside a real-time task that spins.
feed_delay_us() {
	# The timeout turns a daemon that would wait for ever into one that is late.
	# shellcheck disable=SC2016
	run-as "$1" sh -c '[ -z "$1" ] || timeout -s KILL 3 run-as "$1" &
		feeder /dev/watchdog0 "$2" "$3" 23000 || echo failed
		kill -9 $! 2>/dev/null || true' - "${3:-}" "$sim" "$2"
}

# The most that the bus was in use, the watchdog aside, in any four seconds.
busiest_ms() {
	echo $(($(value busiest_ns) / 1000000))
}

thread() {
	grep -l '^ht1621-0$' /proc/[0-9]*/comm | cut -d / -f 3
}

# The thread's nice value and its policy, where 0 is SCHED_OTHER.
thread_class() {
	cut -d ' ' -f 19,41 "/proc/$(thread)/stat"
}

# wakeups_during COMMAND...: how often the thread went to sleep, and so was woken.
wakeups_during() {
	thread_status=/proc/$(thread)/status
	before=$(awk '/^voluntary_ctxt/ { print $2 }' "$thread_status")
	"$@" >/tmp/during
	echo $(($(awk '/^voluntary_ctxt/ { print $2 }' "$thread_status") - before))
}

# led_wakeups BURST: in a second in which an LED changes 10,000 times, so many at a time.
# The writer is real-time, so in a burst of 2 the thread sees that nothing has changed.
led_wakeups() {
	wakeups_during run-as 10 io "$leds::battery/brightness" "toggle:10000:$1"
	holds /tmp/during 10000
}
