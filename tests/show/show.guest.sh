# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# runs: quick once
# ht1621ctl show: turns, failures, messages and the lock, on a PDC-6X1.

. /tests/show/lib.sh

# The processes that are still there, zombies included, with that name.
count_processes() {
	cat /proc/[0-9]*/comm 2>/dev/null | grep -cx "$1" || true
}

test_items_take_turns_and_a_stop_blanks_the_line() {
	plug pdc
	start_show time date text=HELP
	after 0 ' 09-34'
	after 3.6 ' 09-34'
	after 0.4 '  12.24'
	after 4 'HELP  '
	after 4 ' 09-34'
	stop_show
	shows '      '

	start_show --each 0.5 text=1 text=2
	after 0.5 '     2'
	after 0.5 '     1'
	is "$(cat /tmp/said)" ''
}

test_a_failing_item_shows_dashes_says_why_once_and_recovers() {
	plug pdc
	rm -f /tmp/value
	start_show file=/tmp/value
	after 0 ------
	after 5 ------
	said_once 'file=/tmp/value: cannot open /tmp/value: No such file'
	printf '7\r\n' >/tmp/value
	after 1 '     7'
	printf 8 >/tmp/value
	after 1 '     8'
	rm /tmp/value
	after 1 ------
	is "$(wc -l </tmp/said)" 2
}

test_a_command_runs_once_a_turn() {
	plug pdc
	: >/tmp/runs
	start_show 'run=echo >>/tmp/runs; wc -l </tmp/runs; seq 20000; sleep 99 &'
	after 0.1 '     1'
	after 3.5 '     1'
	after 0.5 '     2'
	after 8 '     4'
	is "$(count_processes sleep)" 0
}

test_a_hung_command_is_ended_and_holds_up_nothing() {
	plug pdc
	rm -f /tmp/hang
	start_show --each 2 'run=[ ! -e /tmp/hang ] || tail -f /dev/null | cat; echo 7' text=1
	after 0 '     7'
	touch /tmp/hang
	after 2 '     1'
	after 2.5 ------
	is "$(count_processes tail)" 1
	after 1.5 '     1'
	is "$(count_processes tail)" 0
	sleep 2
	said_once 'had not finished after 2 s'
	stop_show
	settle
	is "$(count_processes tail)" 0
}

# setsid stands in for Debian's timeout, which takes a process group of its own.
test_no_process_outlives_its_command() {
	plug pdc
	start_show --each 2 'run=setsid sleep 9999 | head -n 1' \
		'run=(setsid sh -c "sleep 9999; :" &); echo 7'
	after 118.5 '     7'
	is "$(count_processes sleep)" 0
	sleep 2
	is "$(count_processes sleep)" 1
	kill -9 "$pid"
	settle
	is "$(count_processes sleep)" 0
}

test_a_file_that_hangs_never_leaves_an_old_value() {
	plug pdc
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	start_show --each 10 file=/tmp/pipe
	echo 5 >/tmp/pipe
	after 1.8 '     5'
	after 0.3 ------
	echo 6 >/tmp/pipe
	after 0.1 '     6'
}

# Ten numerals and a gap take eleven steps. Only its numerals tell the second text from the first.
# The kernel's timers round a step of 300 ms up to as much as 330, so the look allows for that.
test_an_item_that_scrolls_is_seen_whole_from_its_start() {
	plug pdc
	echo 300 >"$line/scroll_step_ms"
	start_show --each 1 text=0123456789 text=987654321098 text=A
	after 0 012345
	after 1.3 456789
	sleep 1.7
	holds "$text" 0123456789
	after 0.3 987654
	after 3.9 'A     '
	stop_show

	echo 0 >"$line/scroll_step_ms"
	start_show --each 1 text=0123456789 text=A
	after 1 'A     '
}

# The kernel's timers make each step of 260 ms last 288, which adds up over a long text.
test_the_end_of_a_long_item_is_seen_though_steps_run_late() {
	plug pdc
	echo 260 >"$line/scroll_step_ms"
	long=$(printf %120s 123456 | tr ' ' A)
	start_show --each 1 "text=$long" text=A
	sleep 28
	until read_glass && [ "$glass" = 123456 ]; do
		holds "$text" "$long"
		sleep 0.1
	done
}

test_a_message_stays_for_a_turn() {
	plug pdc
	start_show time=%H%M%S
	sleep 0.3
	echo HELP >"$text"
	after 3.9 'HELP  '
	after 0.2 093404

	echo HELP >"$line/message"
	sleep 3
	echo HELP >"$line/message"
	after 3.9 'HELP  '
	after 0.2 093411

	echo 01234567890123 >"$text"
	sleep 7.3
	holds "$text" 01234567890123
	after 0.4 093419
}

test_all_items_take_turns_between_frequent_messages() {
	plug pdc
	for period in 7 5 8.3; do
		start_show text=1 text=2 text=3
		while sleep $period; do
			echo door >"$text"
		done &
		sleep $period
		is "$(sample 40 | grep -v door | sort -u | xargs)" '1 2 3'
		kill $!
		stop_show
	done
}

test_it_writes_nothing_while_the_display_is_locked() {
	plug pdc
	start_show --each 2 time=%H%M%S
	ht1621ctl test --delay 500 >/dev/null &
	sleep 3.5
	holds "$text" ''

	# The text that test puts back is not taken for a message.
	kill $!
	sleep 1.1
	holds "$text" "$(date +%H%M%S)"
}

test_it_waits_for_a_display_that_comes_late_or_goes_away() {
	start_show time
	sleep 3
	is "$(grep -c waiting /tmp/said)" 1
	absent "$text"
	plug pdc
	after 1.1 ' 09-34'

	detach
	attach pdc
	after 2.1 ' 09-34'

	# It comes back as ht1621-1, and the other display is left alone.
	detach
	attach second
	sleep 2
	attach pdc
	after 1.1 ' 09-34'
	holds "$text" ''
	holds /sys/module/ht1621/refcnt 0
}

test_a_display_and_a_line_are_chosen_by_name() {
	plug pdc
	plug xy-lpwm
	start_show -d xy-lpwm --line bottom text=12
	holds /dev/ht1621-1.1 12
	holds /dev/ht1621-1 ''
	stop_show

	exits 3 ht1621ctl show -d xy-lpwm --line middle time
	has "$printed" "It has: 0 'top', 1 'bottom'"

	export DESTDIR=/tmp/by-name
	exits 0 ht1621ctl show --at-boot -d xy-lpwm --line bottom time
	grep -x line=1 $DESTDIR/etc/ht1621/show/xy-lpwm.1.conf
	exits 0 ht1621ctl show --not-at-boot -d xy-lpwm --line bottom
	is "$(find $DESTDIR ! -type d)" ''
	unset DESTDIR
	exits 3 ht1621ctl show --at-boot -d xy-lpwn time
	absent /etc/ht1621
}

test_it_gives_udev_a_minute_before_it_blames_permissions() {
	plug pdc
	exits 4 as_user ht1621ctl show time
	has "$printed" 'no permission'

	printf 'version=1\ndisplay=pdc\nitem=text=5\n' >/tmp/items
	chmod 644 /tmp/items
	as_user ht1621ctl show --from /tmp/items 2>/tmp/said &
	sleep 58
	said_once waiting
	sleep 4
	is "$(grep -c 'no permission' /tmp/said)" 1
	chmod 666 "$text" "$ram"
	after 1.1 '     5'
}
