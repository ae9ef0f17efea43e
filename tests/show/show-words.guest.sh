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

test_a_value_grows_old_during_a_suspend() {
	plug pdc
	new_stream
	start_show "$stream" expire=60
	echo 7 >&5
	shows '     7'
	suspend_briefly 100
	after 5 ------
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
	start_show file=/tmp/value every=69 expire=70
	touch /tmp/value
	after 20 ' 21500'
}

test_the_kernels_files_never_grow_old() {
	plug pdc
	start_show "file=$leds::battery/max_brightness" expire=5 \
		file=/proc/sys/kernel/panic expire=5
	after 60.5 '    -1'
	after 4 '     3'
	is "$(cat /tmp/said)" ''
}

# each_is <ROWS: of the words, a stream's line, and what the driver is given for it.
each_is() {
	new_stream
	while IFS='|' read -r words sent expected; do
		# shellcheck disable=SC2086
		start_show "$stream" $words
		printf '%b\n' "$sent" >&5
		sleep 0.1
		holds "$text" "$expected"
		stop_show
	done
}

test_numbers_are_scaled_and_rounded_once() {
	plug pdc
	each_is <<'END'
scale=0.001|48560|48.560
scale=1e-3 decimals=0|48560|49
scale=100|0.55|55
scale=11|1.2|13.2
scale=150|0.01|1.5
scale=25.4|0.03|0.762
scale=-2 offset=0.5|3|-5.5
scale=0.001 offset=-0,5 decimals=1|49150|48.7
decimals=2|5|5.00
decimals=2|1.005|1.01
decimals=1|-0.04|0.0
decimals=1|-0.05|-0.1
decimals=3|1234.5678|1234.57
decimals=1|1234567.89|1234568
decimals=0|2.15e3|2150
decimals=1|\0357\0273\0277 +21,54 \r|21.5
decimals=3|0,125|0.125
END
}

test_a_unit_is_dropped_rather_than_scroll() {
	plug pdc
	each_is <<'END'
unit=°C decimals=1|21.4375|21.4°C
unit=°C decimals=2|121.4375|121.44°
unit=°C decimals=3|121.4375|121.438
unit=°C|21.4375|21.4375°C
unit=hPa|1013.25|1013.25
unit=g|250|250 g
unit=1/h|12|12 1/h
unit=%n%s|1|1%n%s
END
	detach
	plug lcm0844
	each_is <<'END'
unit=W decimals=0|12000|12000W
END
}

test_what_is_no_number_gives_dashes_at_once() {
	plug pdc
	new_stream
	start_show "$stream" unit=°C decimals=1 expire=900
	for sent in unavailable null ' ' nan inf 0x10 1,234 1.2.3 '5 mV' 12k '"21.5"' 1e999 - 1-2; do
		echo 21.5 >&5
		shows ' 21.5*C'
		echo "$sent" >&5
		shows ' --.-*C'
		has "$(tail -n 1 /tmp/said)" "'$sent' is not a number"
	done
}

test_a_label_stands_before_the_value_if_both_fit() {
	plug pdc
	each_is <<'END'
label=H|49|H   49
label=H|5|H    5
label=H unit=°C|21|H 21°C
label=H unit=°C|21.5|H 21.5°
label=In unit=°C decimals=1|12.3|In 12.3
label=H unit=g|25|H 25 g
END
	start_show file=/none label=H
	shows 'H   --'
	stop_show
	start_show text=-12.3 label=H unit=°C decimals=1
	shows 'H -12.3'
}

test_a_label_of_numerals_never_joins_the_number() {
	plug lcm59011
	each_is <<'END'
label=1|5|1  5
label=1|49|49
END
	start_show text=5 label=t1
	holds "$text" 't1 5'
}

test_a_label_without_room_has_the_first_second_of_a_turn() {
	plug pdc
	start_show time label=HELP text=1
	for _ in 1 2; do
		after 0.7 'HELP  '
		after 0.5 ' 09-34'
		after 2.5 ' 09-34'
		after 0.5 '     1'
		sleep 3.8
	done
	stop_show

	start_show --each 0.5 time label=HELP text=1
	after 0.7 'HELP  '
	after 0.4 ' 09-34'
	after 0.5 '     1'
}

test_a_lone_item_shows_its_label_once() {
	plug pdc
	start_show time=%H%M%S label=HELP
	after 0.5 'HELP  '
	sleep 0.6
	is "$(sample 10 | grep -c '^0934')" 50
}
