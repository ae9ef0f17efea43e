# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# ht1621ctl, and the examples in the manual.

# answers REPLY...: runs map, and leaves what it printed in /tmp/out.
answers() {
	printf '%s\n' "$@" | ht1621ctl map /tmp/glass.dtsi >/tmp/out 2>&1
}

test_usage() {
	exits 0 ht1621ctl --help
	for bad in '' frob 'view extra' map '-d x view' 'status --live' 'test --delay -1' --frob \
		'map pdc-6x1' 'map glass.dts' 'map a+b.dtsi' 'map /tmp/.dtsi'; do
		# shellcheck disable=SC2086
		exits 2 ht1621ctl $bad
	done
}

test_status() {
	plug full
	exits 0 ht1621ctl -d 0 status
	for part in 'ht1621-0: holtek,ht1621' 'CS               line 3 of model' \
		'bias             1/3' '/dev/ht1621-0: 6 digits' ht1621-0::battery /dev/watchdog0; do
		has "$printed" "$part"
	done
	exits 3 ht1621ctl -d 1 status
}

test_status_without_the_module() {
	rmmod ht1621
	echo early >"$text"
	ht1621ctl status >/tmp/out 2>&1 || is $? 3
	insmod /modules/ht1621.ko
	has "$(cat /tmp/out)" 'module is not loaded'
	has "$(cat /tmp/out)" 'plain file'
	plug pdc
	exits 3 ht1621ctl -d 0 status
	rm "$text"
	has "$printed" '/dev/ht1621-0 is a plain file'
}

test_status_with_a_pin_taken_or_a_bad_description() {
	store "$driver/bind" bad-seg
	plug pdc
	is "$(store "$driver/bind" bare)" EBUSY
	exits 3 ht1621ctl status
	has "$printed" 'A pin of the device "bare" is taken'
	has "$printed" 'there is no SEG 32'
}

test_permissions_for_the_gpio_group() {
	plug full
	exits 4 as_user ht1621ctl view
	has "$printed" 'no permission'
	/udev/ht1621-permissions "$dev"
	as_user "echo 1 >$leds::battery/brightness && echo 2000 >$dev/tone && echo 5 >$line/message"
	shows '     5'
	is "$(as_user "io $dev/watchdog_action write:panic; io /dev/watchdog0" | xargs)" 'EBADF EACCES'
	is "$(as_user "io $dev/driver_override write:x")" EBADF
}

test_view() {
	plug full
	echo -21.5 >"$text"
	echo 2 >"$leds::battery/brightness"
	is "$(ht1621ctl view)" '+-------------------------+
|              _       _  |
|          _   _|   | |_  |
|             |_    |. _| |
+-------------------------+
  battery [##-]'
}

test_view_of_sixteen_segments_and_of_bare_ram() {
	plug dm8 model-1622
	echo 'X.T' >"$text"
	is "$(ht1621ctl view | cut -c 1-13 | sed -n '2,6p')" '|        --- 
|  \ /    |  
|            
|  / \    |  
|      .     '
	detach
	plug two-commons
	io "$ram" 'pwrite:1:\x02'
	has "$(ht1621ctl view)" 'COM 1 .#......'
}

test_view_live() {
	plug pdc
	ht1621ctl view --live >/tmp/out &
	sleep 1
	echo 8 >"$text"
	sleep 1
	kill $!
	wait $!
	is "$(grep -c battery /tmp/out)" 2
}

test_walk() {
	plug pdc
	echo 1234567 >"$text"
	ht1621ctl test --delay 100 >/tmp/out &
	sleep 0.7
	ram_is FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF
	wait $!
	is "$(grep -c ^SEG /tmp/out)" 48
	has "$(cat /tmp/out)" 'SEG 4 COM 0: line 1, digit 3, dp'
	shows 123456
	holds "$text" 1234567
}

test_map_corrects_and_resumes() {
	plug bare
	rm -f /tmp/glass.*
	exits 5 answers 1a 1x frob 3b back 1b '' 'bar level 2' all '' 'goto 99 0'
	is "$(grep -c 'Not taken' /tmp/out)" 3
	ram_is 0
	exits 5 answers '2/1. icon bell' 'done' ''
	has "$(cat /tmp/out)" 'SEG 1 COM 0> '
	has "$(cat /tmp/out)" 'needs each step once'
	absent /tmp/glass.dtsi
	exits 0 answers 'goto 0 2' 'BAR level 1' ''
	for part in '<0 0>, <0 1>;' '"a", "b";' line@1 '"bell"' '<0 2>, <0 3>;' holtek,bar-graph; do
		has "$(cat /tmp/glass.dtsi)" "$part"
	done
	rm /tmp/glass.dtsi.answers
	exits 1 answers 1a
	has "$(cat /tmp/out)" exists
}

saved() {
	grep '^[0-9]' /tmp/glass.dtsi.answers | paste -s -d ,
}

test_map_going_back_loses_nothing() {
	plug bare
	rm -f /tmp/glass.*
	exits 5 answers 1a 1b 1c back back back '' back 'goto 5 0' 1d back 1e 'goto 0 1' skip
	is "$(saved)" '0 0 1a,0 1,0 2 1c,5 0 1e'
	echo '0 0 1f' >>/tmp/glass.dtsi.answers
	exits 1 answers
	has "$(cat /tmp/out)" 'line 7: this SEG and COM are answered twice'
}

test_map_keeps_an_edited_description() {
	plug bare
	rm -f /tmp/glass.*
	answers 1a 'done' ''
	echo '/* mine */' >>/tmp/glass.dtsi
	answers ''
	answers ''
	has "$(cat /tmp/glass.dtsi.~1~)" mine
	cmp /tmp/glass.dtsi /tmp/glass.dtsi.~2~
}

test_map_notices_changed_settings() {
	plug bare
	rm -f /tmp/glass.*
	exits 5 answers 1a '' '' '' 1b
	echo 1/2 >"$dev/bias"
	echo 3 >"$dev/commons"
	exits 1 answers
	has "$(cat /tmp/out)" 'line 1: the display'
	sed -i 1d /tmp/glass.dtsi.answers
	exits 5 answers quit
	is "$(saved)" '0 0 1a,0 1,0 2,1 0 1b'
	answers 'done' ''
	has "$(xargs </tmp/glass.dtsi)" 'holtek,bias = <2>; holtek,commons = <3>;'
}

test_map_records_what_is_fitted() {
	rm -f /tmp/glass.*
	plug with-crystal model-crystal
	answers 1a 'done' ''
	has "$(xargs </tmp/glass.dtsi)" 'holtek,clock-source = crystal; holtek,buzzer;'
	detach
	plug slow
	answers ''
	has "$(cat /tmp/glass.dtsi)" 'holtek,max-bus-hz = <10000>;'
}

test_map_survives_a_signal() {
	plug pdc
	echo 42 >"$text"
	rm -f /tmp/glass.* /tmp/pipe
	mkfifo /tmp/pipe
	ht1621ctl map /tmp/glass.dtsi </tmp/pipe >/dev/null &
	exec 3>/tmp/pipe
	echo 6dp >&3
	sleep 0.5
	ram_is 2
	kill $!
	wait $! || is $? 5
	has "$(cat /tmp/glass.dtsi.answers)" '0 0 6dp'
	shows '    42'
}

test_example_clock() {
	plug pdc
	date -s '2030-01-01 12:34:00'
	timeout 2 /examples/clock || true
	shows ' 12=34'
}

test_example_temperature() {
	plug pdc
	for reading in '48650:  48.7*C' '-460:  -0.5*C' '-20:   0.0*C'; do
		echo "${reading%%:*}" >/tmp/temp
		timeout 1 /examples/temperature "$text" /tmp/temp || true
		shows "$(printf %7s "$(echo "${reading#*:}" | tr -d ' ')")"
	done
}

test_example_alarm() {
	plug pdc
	/examples/alarm 2 &
	sleep 0.5
	shows '  0=02'
	wait $!
	is "$(grep -c 'command 40 09' "$sim/log")" 5
	chip_is tone=0
}
