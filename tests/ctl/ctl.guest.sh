# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick once
# ht1621ctl status, view and test.

test_usage() {
	exits 0 ht1621ctl --help
	for bad in '' frob 'view extra' map '-d -1 view' '-d a/b view' 'status --live' 'test --delay -1' --frob \
		'map pdc-6x1' 'map glass.dts' 'map a+b.dtsi' 'map /tmp/.dtsi' check \
		'check --live ram' '-d 0 preview ram' 'view --top'; do
		# shellcheck disable=SC2086
		exits 2 ht1621ctl $bad
	done
}

test_status() {
	gpios_only
	plug full
	mkdir -p /dev/ht1621
	ln -s ../ht1621-0 /dev/ht1621/full
	ln -s "../$(ls "$dev/watchdog")" /dev/ht1621/full-watchdog
	exits 0 ht1621ctl -d 0 status
	rm -r /dev/ht1621
	for part in 'ht1621-0: holtek,ht1621' 'CS               line 3 of model' \
		'bias             1/3' '/dev/ht1621-0: 6 digits' ht1621-0::battery \
		'overflow       round' 'stable name    /dev/ht1621/full-watchdog'; do
		has "$printed" "$part"
	done
	is "$(echo "$printed" | grep -A 1 ^..text | tail -n 1 | xargs)" 'stable name /dev/ht1621/full'
	exits 3 ht1621ctl -d 1 status
}

test_a_display_is_chosen_by_its_number_or_its_name() {
	plug second model-other
	plug pdc
	echo 7 >/dev/ht1621-1
	for choice in 1 pdc ht1621-1; do
		is "$(ht1621ctl -d $choice status | grep ^ht1621- | cut -d : -f 1)" ht1621-1
		is "$(ht1621ctl view --device=$choice)" "$(ht1621ctl -d 1 view)"
	done
	[ "$(ht1621ctl -d second view)" != "$(ht1621ctl -d pdc view)" ]
	exits 3 ht1621ctl -d pcd view
	has "$printed" 'no display named pcd'
	has "$printed" 'ht1621-1 is named pdc'
}

test_status_tells_the_versions() {
	plug pdc
	exits 0 ht1621ctl -d 0 status
	version=$(ht1621ctl --version | cut -d ' ' -f 2)
	is "$(echo "$printed" | tail -n 4 | xargs)" \
		"versions: ht1621ctl $version driver $version kernel $(uname -rm)"
}

test_status_tells_an_interrupt_from_a_line() {
	gpios_only
	plug full
	exits 0 ht1621ctl -d 0 status
	has "$printed" 'WR               line 0 of model'
	has "$printed" 'IRQ              interrupt 0 of model'
}

test_status_tells_the_banks_of_a_beaglebone_apart() {
	gpios_only
	plug banked target-module:gpio@0
	exits 0 ht1621ctl -d 0 status
	has "$printed" 'CS               line 3 of target-module/gpio@0'
}

test_status_without_the_module() {
	rmmod ht1621
	echo early >"$text"
	ht1621ctl status >/tmp/out 2>&1 || is $? 3
	insmod /modules/ht1621.ko
	has "$(cat /tmp/out)" 'module is not loaded'
	has "$(cat /tmp/out)" 'plain file'
	has "$(cat /tmp/out)" 'driver           not loaded'
	plug pdc
	exits 3 ht1621ctl -d 0 status
	rm "$text"
	has "$printed" '/dev/ht1621-0 is a plain file'

	# The advice, followed to the letter.
	echo "$printed" | sed -n 's/sudo tee/tee/p' | sh
	echo 5 >"$text"
	shows '     5'
}

test_status_with_a_pin_taken_or_a_bad_description() {
	gpios_only
	store "$driver/bind" bad-seg
	plug pdc
	store "$driver/bind" bare
	exits 3 ht1621ctl status
	has "$printed" 'A pin of the device "bare" is taken'
	has "$printed" 'CS is on line 3 of /model-main, but the display pdc has that pin'
	has "$printed" 'there is no SEG 32'
}

test_permissions_for_the_gpio_group() {
	plug full
	exits 4 as_user ht1621ctl view
	has "$printed" 'no permission'
	has "$printed" 'udev rule'
	chgrp gpio "$ram"
	exits 4 as_user ht1621ctl view
	has "$printed" 'usermod -aG gpio'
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
	plug dm8ba10-ht1622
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

test_output_that_is_lost_is_a_failure() {
	plug pdc
	echo 7 >"$text"
	for words in '-d 0 status' 'view --live' 'test --delay 0'; do
		exits 1 timeout 20 sh -c "exec ht1621ctl $words >/dev/full"
		has "$printed" 'cannot write the output'
	done
	shows '     7'
}

test_walk() {
	plug pdc
	echo 1234567 >"$text"
	ht1621ctl test --delay 100 >/tmp/out &
	sleep 0.7
	ram_is FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF
	wait $!
	is "$(grep -c ^SEG /tmp/out)" 48
	has "$(cat /tmp/out)" 'SEG 4 COM 0: line 0, digit 3, dp'
	shows 123456
	holds "$text" 1234567
}

test_walk_gives_back_units_and_shared_segments() {
	plug degree-4digit
	echo 21.5°C >"$text"
	echo 1 >"$leds::colon/brightness"
	before=$(settle && value ram)
	ht1621ctl test --delay 0 >/dev/null
	is "$(value ram)" "$before"

	# The point is half of the colon, and the text must still want it.
	echo 0 >"$leds::colon/brightness"
	has "$(ht1621ctl view)" '|.'
	has "$(ht1621ctl view)" degree
	echo 21.5 >"$text"
	is "$(ht1621ctl view | grep -c degree)" 0
}

test_walk_keeps_a_text_that_came_meanwhile() {
	plug pdc
	echo 1 >"$text"
	ht1621ctl test --delay 20 >/dev/null &
	sleep 0.5
	echo 2 >"$text"
	wait $!
	shows '     2'
	holds "$text" 2
}

test_walk_keeps_an_icon_that_was_switched_meanwhile() {
	plug pdc
	for levels in 0:2:'##-' 3:1:'#--' 3:0:; do
		echo "${levels%%:*}" >"$leds::battery/brightness"
		ht1621ctl test --delay 20 >/dev/null &
		sleep 0.5
		echo "$levels" | cut -d : -f 2 >"$leds::battery/brightness"
		wait $!
		is "$(ht1621ctl view | sed -n 's/.*battery \[\(#.*\)\]/\1/p')" "${levels##*:}"
	done
}

test_walk_leaves_an_icon_its_trigger() {
	plug pdc
	echo timer >"$leds::battery/trigger"
	echo 400 >"$leds::battery/delay_on"
	echo 60000 >"$leds::battery/delay_off"
	until [ "$(cat "$leds::battery/brightness")" != 0 ]; do sleep 0.01; done
	ht1621ctl test --delay 20 >/dev/null
	has "$(cat "$leds::battery/trigger")" '[timer]'
}

test_walk_has_the_display_to_itself() {
	plug pdc
	echo 1 >"$text"
	ht1621ctl test --delay 60000 >/tmp/out &
	until grep -q All /tmp/out; do sleep 0.1; done
	exits 1 share-lock "$ram" 0
	exits 1 ht1621ctl test --delay 0
	has "$printed" 'ht1621-0 is in use'
	kill $!
	wait $! || is $? 5
	shows '     1'

	# A short hold, as for one write of show, only delays it.
	share-lock "$ram" 1 >/tmp/out &
	until grep -q held /tmp/out; do sleep 0.1; done
	exits 0 ht1621ctl test --delay 0
}

test_the_largest_display() {
	plug largest
	exits 0 ht1621ctl -d 0 status
	has "$printed" 'size             256 SEG by 16 COM'
	has "$printed" 'line 5 of model-largest, line 6 of model-largest'
	echo 1 >"$leds::last/brightness"
	is "$(ht1621ctl view | tail -n 2 | tr -s .)" 'COM 15 .#
  last'
	is "$(ht1621ctl test --delay 0 | tail -n 1)" 'SEG 255 COM 15: last'
	is "$(tr -s 0 <"$sim/ram")" 08
}

test_a_display_on_spi() {
	[ -n "${spi_mode:-}" ] || use_bus spi3 kept
	plug pdc
	exits 0 ht1621ctl -d 0 status
	has "$printed" "${dev##*/}, mode $spi_mode, at most 150000 Hz"
	has "$printed" 'WR               SCLK of spi'
	echo 7 >"$text"
	is "$(ht1621ctl test --delay 0 | grep -c ^SEG)" 48
	has "$(ht1621ctl view)" ' _  |'
	shows '     7'
	detach
	exits 3 ht1621ctl status
	has "$printed" "the device \"${dev##*/}\""
}
