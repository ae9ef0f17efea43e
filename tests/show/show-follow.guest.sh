# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# runs: once
# ht1621ctl show follow=: a command that keeps running.

. /tests/show/lib.sh

test_a_line_is_on_the_glass_at_once_and_stays() {
	plug pdc
	new_stream
	start_show "$stream"
	after 1 ------
	echo 21.5 >&5
	shows '   21.5'
	after 3600 '   21.5'

	printf '1\n2\r\n3' >&5
	shows '     2'
	echo 4 >&5
	shows '    34'
	is "$(cat /tmp/said)" ''
}

test_an_empty_line_is_passed_over() {
	plug pdc
	new_stream
	start_show "$stream" decimals=1
	printf '21.5\n\n\r\n' >&5
	shows '   21.5'
	echo >&5
	after 1 '   21.5'
}

test_it_runs_whoever_has_the_turn() {
	plug pdc
	new_stream
	start_show text=1 "$stream"
	echo 7 >&5
	after 3 '     1'
	after 1 '     7'
	echo HELP >"$text"
	echo 8 >&5
	after 3.9 'HELP  '
	after 0.2 '     8'
}

test_an_ended_command_gives_dashes_and_is_started_again_ever_later() {
	plug pdc
	: >/tmp/starts
	start_show 'follow=date +%s >>/tmp/starts; echo trying >&2; echo refused >&2; exit 1'
	after 245 ------
	is "$(gaps /tmp/starts)" '1 2 4 8 16 32 60 60 60'
	said_once ': refused'
}

test_a_new_reason_for_ending_is_told_too() {
	plug pdc
	echo refused >/tmp/reason
	start_show 'follow=cat /tmp/reason >&2; sleep 3'
	sleep 20
	echo not authorised >/tmp/reason
	sleep 200
	is "$(sed 's/.*: //' /tmp/said | xargs)" 'refused not authorised'
}

test_the_pause_is_short_again_after_a_long_run() {
	plug pdc
	: >/tmp/starts
	start_show 'follow=date +%s >>/tmp/starts; '\
'[ $(wc -l </tmp/starts) = 4 ] && echo 5 && sleep 100'
	after 106 '     5'
	after 1 ------
	sleep 4
	is "$(gaps /tmp/starts)" '1 2 4 101 2'
}

test_half_a_line_from_a_command_that_died_is_no_value() {
	plug pdc
	start_show 'follow=printf "1013\n10"; kill -9 $$' expire=900
	after 0.5 '  1013'
}

test_a_bad_line_gives_dashes_until_the_next() {
	plug pdc
	new_stream
	start_show "$stream"
	for row in '%9000s:too long' '1\0:not text' '\377\376:UTF-16'; do
		echo 1 >&5
		shows '     1'
		# shellcheck disable=SC2059
		printf "${row%:*}\n" >&5
		shows ------
		has "$(tail -n 1 /tmp/said)" "${row#*:}"
	done
}

test_a_command_that_complains_and_goes_on_is_heard_once() {
	plug pdc
	new_stream
	start_show "$stream >&2"
	echo 'Cannot index number' >&5
	after 2 ------
	echo 'Cannot index string' >&5
	settle
	said_once 'Cannot index number'
}

test_a_line_is_only_text() {
	plug pdc
	new_stream
	start_show "$stream"
	echo '%n%s $(touch /tmp/ran); `touch /tmp/ran`' >&5
	settle
	holds "$text" '%n%s $(touch /tmp/ran); `touch /tmp/ran`'
	absent /tmp/ran
}

test_the_last_line_of_a_flood_lands() {
	plug pdc
	start_show 'follow=head -c 3000000 /dev/zero; echo; seq 200000; seq 9999 >&2; sleep 99'
	after 2 200000
}

test_python_is_told_not_to_buffer() {
	plug pdc
	start_show 'follow=echo $PYTHONUNBUFFERED; sleep 99'
	shows '     1'
}

# shellcheck disable=SC2046,SC3045
test_too_many_streams_for_the_limit_on_files_are_refused() {
	plug pdc
	ulimit -n 64
	exits 1 timeout 5 ht1621ctl show $(yes follow=cat | head -n 40)
	has "$printed" 'ulimit -n is 64'
}
