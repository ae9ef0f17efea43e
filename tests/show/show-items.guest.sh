# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034,SC2016
# runs: once
# ht1621ctl show: each item, and each option.

. /tests/show/lib.sh

test_the_time_changes_on_the_second_and_follows_the_clock() {
	plug pdc
	clock='2030-12-24 23:59:58'
	start_show time
	after 1.7 ' 23-59'
	after 0.15 ' 00-00'
	date -s '2001-02-03 04:05:00'
	after 1.1 ' 04-05'
	stop_show

	start_show time=%H%M%S
	for expected in 235958 235959 000000; do
		after 0 $expected
		sleep 1
	done
}

test_twelve_hours() {
	plug pdc
	start_show time12
	for row in '00:07= 12-07' '12:07= 12-07' '13:07=  1-07'; do
		date -s "2030-12-24 ${row%=*}:00"
		after 1.1 "${row#*=}"
	done
}

test_temperatures_are_rounded_once() {
	plug pdc
	echo 0 >/tmp/temp
	start_show temp=/tmp/temp
	for row in '48650: 48.7*C' '48649: 48.6*C' '-460: -0.5*C' '-20:  0.0*C' '-12345:-12.3*C'; do
		echo "${row%:*}" >/tmp/temp
		after 1 "${row#*:}"
	done
	stop_show

	start_show tempf=/tmp/temp
	for row in '100000:212.0*F' '-40000:-40.0*F' '21472: 70.6*F' '-17790:  0.0*F'; do
		echo "${row%:*}" >/tmp/temp
		after 1 "${row#*:}"
	done
	echo 21.5 >/tmp/temp
	after 1 ' --.-*F'
	said_once 'does not hold thousandths'
}

test_a_temperature_outlasts_a_failed_read_but_not_its_file() {
	plug pdc
	sensor() {
		printf '4b 01 4b 46 7f ff 05 10 e1 %s\n' ": crc=e1 $1" "t=$2" >/tmp/w1_slave
	}
	sensor YES 20687
	start_show temp=/tmp/w1_slave
	sensor NO 99000
	after 10 ' 20.7*C'
	is "$(cat /tmp/said)" ''
	after 1.5 ' --.-*C'
	said_once checksum
	sensor YES 85000
	after 1 ' 85.0*C'
	rm /tmp/w1_slave
	after 1 ' --.-*C'
}

test_the_default_sensor_is_the_cpus() {
	plug pdc
	mount -t tmpfs zones /sys/class/thermal
	trap 'umount -l /sys/class/thermal' EXIT
	start_show temp
	said_once 'no CPU sensor'
	cd /sys/class/thermal || exit
	mkdir thermal_zone0 thermal_zone1
	echo gpu-thermal >thermal_zone0/type
	echo 30000 >thermal_zone0/temp
	after 1 ' 30.0*C'
	echo cpu-thermal >thermal_zone1/type
	echo 50000 >thermal_zone1/temp
	after 1 ' 50.0*C'
}

test_the_address_and_the_load() {
	plug pdc
	trap 'ip address flush lo; ip link set lo down' EXIT
	start_show ip
	after 0 ------
	ip link set lo up
	ip address add 10.1.1.5/24 dev lo
	ip address add 10.2.2.7/24 dev lo
	ip route add default via 10.1.1.1 metric 20
	sleep 1
	holds "$text" 10.1.1.5
	ip route add default via 10.2.2.1 metric 10
	sleep 1
	holds "$text" 10.2.2.7
	said_once 'ip: there is no default route'
	stop_show

	start_show ip=lo
	holds "$text" 127.0.0.1
	ip link set lo down
	after 1 ------
	stop_show
	start_show ip=wlan0
	said_once 'there is no interface wlan0'
	stop_show

	echo '1.25 2.50 3.75 1/50 99' >/tmp/loadavg
	mount --bind /tmp/loadavg /proc/loadavg
	start_show load
	umount /proc/loadavg
	after 0 '   1.25'
}

test_text_reaches_the_line_unchanged() {
	plug pdc
	odd=' a  "b" '\''c'\'' $HOME $(touch /tmp/ran) `x` %H \n \\ é°=; '
	printf '%s\nsecond line\n' "$odd" >'/tmp/a $file'
	for item in "text=$odd" 'file=/tmp/a $file' "run=cat '/tmp/a \$file'"; do
		start_show "$item"
		holds "$text" "$odd"
		stop_show
	done
	absent /tmp/ran
}

test_commands_that_fail() {
	plug pdc
	while IFS='|' read -r command why; do
		start_show "run=$command"
		after 0 ------
		said_once "$why"
		stop_show
	done <<'END'
echo 5; exit 3|exited with status 3
echo 5; echo broken >&2; false|: broken
true|printed nothing
echo unheard of >&2|: unheard of
printf '5\0'|not text
printf %5000s 1|too long
kill -9 $$|signal 9
END
}

test_bytes_that_the_driver_refuses_give_dashes() {
	plug pdc
	for bytes in '\377\3761' '1\r\377\376' '1\f\376\377' '\357\273\277\377\376'; do
		echo 11 >/tmp/value
		start_show file=/tmp/value
		after 0 '    11'
		printf '%b\n' "$bytes" >/tmp/value
		after 3 ------
		said_once UTF-16
		stop_show
	done
}

test_it_needs_no_standard_files() {
	plug pdc
	echo 8 >/tmp/value
	ht1621ctl show --each 1 'run=echo 7' file=/none file=/tmp/value <&- >&- 2>&- &
	after 0.2 '     7'
	after 2 '     8'
	after 1 '     7'
}

# shellcheck disable=SC2046,SC3045
test_many_items_need_few_files() {
	plug pdc
	ulimit -n 64
	start_show --each 1 $(seq 40 | sed 's/.*/run=echo${IFS}&/')
	after 39.4 '    40'
	stop_show
}

test_a_slow_command_starts_ahead_of_its_turn() {
	plug pdc
	: >/tmp/runs
	start_show 'run=echo >>/tmp/runs; sleep 3; wc -l </tmp/runs' text=0
	after 1 ------
	after 2 '     1'
	after 4.5 '     0'
	after 0.5 '     2'
	after 3.6 '     2'
}

test_a_command_that_was_slow_once_has_its_value() {
	plug pdc
	rm -f /tmp/ran
	start_show --each 10 'run=[ -e /tmp/ran ] || sleep 3; touch /tmp/ran; echo 7' text=1
	after 3 '     7'
	after 17 '     7'
	after 9 '     7'
	is "$(cat /tmp/said)" ''
}

# A node that is held open is never reported as deleted.
test_an_idle_show_notices_a_new_binding() {
	plug pdc
	start_show --each 600 'run=echo 7'
	exec 5<"$text"
	detach
	attach pdc
	after 1.1 '     7'
}

# The text scrolls for 5.5 s, which is long enough for a value to grow too old.
test_a_slow_command_waits_for_a_scroll_to_end() {
	plug pdc
	: >/tmp/runs
	start_show --each 1 text=0123456789 'run=echo >>/tmp/runs; sleep 1.2; wc -l </tmp/runs'
	after 18.8 '     3'
	stop_show

	echo 1 >/tmp/value
	start_show file=/tmp/value 'run=sleep 3; echo 7'
	sleep 9.5
	echo 0123456789 >/tmp/value
	after 7 '     7'
}

test_short_turns_never_leave_an_old_value() {
	plug pdc
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	for item in file=/tmp/pipe 'run=cat /tmp/pipe'; do
		start_show --each 0.3 "$item"
		echo 5 >/tmp/pipe
		after 0.1 '     5'
		after 2.4 ------
		stop_show
	done
}

test_a_new_reason_to_wait_is_told() {
	start_show --line 1 time
	plug pdc
	sleep 5
	is "$(grep -c 'no line 1' /tmp/said) $(grep -c waiting /tmp/said)" '1 1'
}

test_our_own_controls_are_no_message() {
	plug pdc
	start_show --each 1 "$(printf 'text=8\f7')" 'text=   ' text=2
	after 0 '     7'
	after 1 '      '
	after 1 '     2'
}

test_the_display_and_the_line_are_chosen() {
	plug pdc
	plug xy-lpwm
	start_show -d 1 --line 1 text=47
	looks '____|__47'
	holds "$text" ''
	stop_show

	exits 3 ht1621ctl show --line 1 time
	has "$printed" 'no line 1'
	exits 4 as_user ht1621ctl show time
	has "$printed" 'no permission'
}

test_at_boot_stores_the_display_by_name() {
	plug pdc
	plug xy-lpwm
	export DESTDIR=/tmp/image
	ht1621ctl show --at-boot -d 1 --line 1 text=47
	exits 3 ht1621ctl show --at-boot -d 2 time
	exits 3 ht1621ctl show --at-boot --line 1 time
	is "$(ls $DESTDIR/etc/ht1621/show)" xy-lpwm.1.conf

	detach
	start_show --from $DESTDIR/etc/ht1621/show/xy-lpwm.1.conf
	has "$(cat /tmp/said)" 'no display named xy-lpwm'
	attach xy-lpwm
	sleep 1
	looks '____|__47'
	stop_show

	start_show -d 1 --line 1 time
	has "$(cat /tmp/said)" 'sudo systemctl stop ht1621-show@xy-lpwm.1.service'
	ht1621ctl show --not-at-boot -d 1 --line 1
	is "$(find $DESTDIR ! -type d)" ''
}

# released_items LINE DISPLAY: /tmp/stored.conf is what 1.2.0 stored, for that display.
released_items() {
	plug "$2"
	sed "s/^display=.*/display=$2/" \
		"/tests/releases/1.2.0/raspberrypi/etc/ht1621/show/ht1621.$1.conf" >/tmp/stored.conf
}

test_the_clock_that_release_1_2_0_stored_runs() {
	released_items 0 khm1207a
	start_show --from /tmp/stored.conf
	looks '09:34 colon'
}

test_every_kind_of_item_that_release_1_2_0_stored_is_read() {
	released_items 1 xy-lpwm
	echo 0 >"$dev/linedisp.1/scroll_step_ms"
	start_show --from /tmp/stored.conf
	for expected in ' "a" '\''b'\'' $c %d \e #é ' '7' 12.24 '34 min'; do
		holds "$text.1" "$expected"
		sleep 1.5
	done
}

test_a_command_that_never_stops_printing_is_ended() {
	plug pdc
	start_show --each 2 'run=cat /dev/zero'
	after 2 ------
	said_once 'had not finished'
	stop_show
}

# The journal's socket can be full, and a terminal can be stopped with Ctrl-S.
test_the_clock_outlasts_a_stalled_log() {
	plug pdc
	new_stream
	mkfifo /tmp/log
	exec 6<>/tmp/log
	head -c 65536 /dev/zero >&6
	date -s '2030-12-24 09:34:00' >/dev/null
	ht1621ctl show --each 10 "$stream" decimals=1 time 2>/tmp/log &
	pid=$!
	echo 5 >&5
	after 12 ' 09-34'

	# The bad line and the next second are then seen together.
	kill -STOP $pid
	echo null >&5
	sleep 1.5
	kill -CONT $pid
	sleep 3
	head -c 65536 <&6 >/dev/null
	is "$(sample 2 | uniq)" 09-34
	stop_show
}
