# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# runs: once
# ht1621ctl show: the words after an item.

. /tests/show/lib.sh

# Logs its start, and prints /tmp/value.
service='run=date +%s >>/tmp/starts; cat /tmp/value'

test_every_spares_a_service_and_keeps_the_value() {
	plug pdc
	: >/tmp/starts
	echo 7 >/tmp/value
	start_show "$service; sleep \$(((\$(wc -l </tmp/starts) - 1) * 5))" every=50 text=1
	is "$(sample 120 | sort -u | xargs)" '1 7'
	is "$(gaps /tmp/starts)" '50 50'
}

test_every_retries_while_there_is_no_value() {
	plug pdc
	: >/tmp/starts
	rm -f /tmp/value
	start_show "$service" every=600
	after 130 ------
	echo 7 >/tmp/value
	after 60 '     7'
	rm /tmp/value
	after 590 '     7'
	after 7 ------
	is "$(gaps /tmp/starts)" '1 2 4 8 16 32 60 60 600 1 2'
	is "$(wc -l </tmp/said)" 2
}

test_expire_keeps_a_value_through_failures_and_no_longer() {
	plug pdc
	: >/tmp/starts
	echo 7 >/tmp/value
	start_show "$service" every=100 expire=250
	rm /tmp/value
	after 249 '     7'
	is "$(cat /tmp/said)" ''
	after 1.5 ------
	said_once 'No such file'
	is "$(gaps /tmp/starts)" '100 100 50'
	stop_show

	echo 7 >/tmp/value
	start_show "$service" expire=10
	rm /tmp/value
	after 9 '     7'
	after 1.5 ------
}

test_expire_ends_a_quiet_stream_and_outlasts_an_ended_one() {
	plug pdc
	new_stream
	start_show "$stream" expire=900
	echo 7 >&5
	after 899 '     7'
	after 2 ------
	said_once 'no new value for 900 s'
	echo 8 >&5
	shows '     8'
	stop_show

	rm -f /tmp/ran
	start_show 'follow=[ -e /tmp/ran ] || printf 9; touch /tmp/ran' expire=20
	after 19 '     9'
	after 1.5 ------
	said_once 'it has ended'
}

test_a_file_is_as_old_as_its_last_change() {
	plug pdc
	echo 21500 >/tmp/value
	touch -d '2030-12-24 09:33:00' /tmp/value
	start_show file=/tmp/value expire=70
	after 9 ' 21500'
	after 1.5 ------
	touch /tmp/value
	after 1 ' 21500'
	said_once 'for 70 s'
	stop_show

	touch -d '2030-12-24 09:33:00' /tmp/value
	start_show temp=/tmp/value expire=30
	shows ' --.-*C'
	stop_show

	# It is read again before every= is over, and found to have changed.
	start_show file=/tmp/value every=70 expire=70
	touch /tmp/value
	after 20 ' 21500'
}

test_the_kernels_files_never_grow_old() {
	plug pdc
	start_show file=$leds::battery/max_brightness expire=5 file=/proc/sys/kernel/panic expire=5
	after 60.5 '    -1'
	after 4 '     3'
	is "$(cat /tmp/said)" ''
}
