# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# For the suites of ht1621ctl show, in the guest.

# start_show ARGUMENT...: sets $pid. The clock starts on a whole second, which times the turns.
start_show() {
	date -s "${clock:-2030-12-24 09:34:00}" >/dev/null
	ht1621ctl show "$@" 2>/tmp/said &
	pid=$!
	sleep 0.2
}

stop_show() {
	kill "$pid"
	wait "$pid"
}

# said_once PART: it is in the only line on standard error.
said_once() {
	is "$(wc -l </tmp/said)" 1
	has "$(cat /tmp/said)" "$1"
}

# after SECONDS EXPECTED: the PDC-6X1.
after() {
	sleep "$1"
	read_glass
	is "$glass" "$2"
}

# sample SECONDS: prints the line's text five times a second. To start sleep would be slow.
sample() {
	[ -p /tmp/silent ] || mkfifo /tmp/silent
	for _ in $(seq $(($1 * 5))); do
		read -r held <"$text"
		echo "$held"
		# shellcheck disable=SC3045
		read -r -t 0.2 _ <>/tmp/silent || true
	done
}

# new_stream: the item $stream follows what is written to descriptor 5.
new_stream() {
	rm -f /tmp/stream
	mkfifo /tmp/stream
	exec 5<>/tmp/stream
	# shellcheck disable=SC2034
	stream='follow=cat /tmp/stream'
}

# gaps FILE: the differences between its numbers.
gaps() {
	awk 'NR > 1 { print $1 - last } { last = $1 }' "$1" | xargs
}
