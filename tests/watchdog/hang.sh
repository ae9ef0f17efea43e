# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# A real-time task that keeps the only CPU, for a guest that the watchdog is to reboot.

# start_watchdog TIMEOUT: it stays open as descriptor 3.
start_watchdog() {
	load_modules
	plug ht1621
	echo 1 >"$sim/patient"
	exec 3>/dev/watchdog0
	io 3 "timeout:$1" >/dev/null
}

# burst PRIORITY MS PAUSE_MS [DAEMON_PRIORITY]: beside a daemon that feeds with that pause.
burst() {
	run-as "${4:-normal}" io 3 forever write:. "sleep:$3" >/dev/null &
	sleep 3.4
	run-as "$1" hang "$2" >/dev/null
	sleep 6
	kill $!
	echo "survived $2 ms at priority $1"
}

# feed_and_hang PRIORITY: as a real-time daemon that gets stuck in a loop.
feed_and_hang() {
	# An idle serial port is suspended, and it takes an ordinary work item to resume it.
	echo hanging
	sleep 0.1
	run-as "$1" sh -c 'printf . >&3; exec hang 40000'
}
