# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: once
# ht1621ctl show --icon: icons and bar graphs.

. /tests/show/lib.sh

# steps_are ICON VALUE=STEP...: sends each value to the stream.
steps_are() {
	icon=$1
	shift
	for row; do
		echo "${row%=*}" >&5
		settle
		is "${row%=*}=$(cat "$leds::$icon/brightness")" "$row"
	done
}

test_a_bar_graph_takes_the_nearest_step_and_does_not_flicker() {
	plug pdc
	new_stream
	echo 12 >"$text"
	start_show --icon battery "$stream"
	steps_are battery 5=0 30=1 49=1 51=1 53=1 54=2 51=2 47=2 46=1 100=3 0=0 250=3 -9=0 \
		null=0 51=2 unknown=0 49=1 off=0 ON=3
	looks '____12 battery'
	stop_show
	looks ____12
}

test_a_range_may_run_either_way() {
	plug pdc
	new_stream
	start_show --icon battery "$stream" scale=0.001 range=3.3:4.2
	steps_are battery 3300=0 3600=1 3900=2 4200=3
	stop_show
	start_show --icon battery "$stream" range=-30:-90
	steps_are battery -30=0 -70=2 -95=3 on=0 off=3 none=0
}

test_a_plain_icon_is_lit_by_one_or_true() {
	plug lcm59011
	new_stream
	echo timer >"$leds::ups/trigger"
	start_show --icon ups "$stream"
	steps_are ups 1=1 0.45=1 0=0 0.55=0 True=1 ' FALSE =0' 7=1
	has "$(cat "$leds::ups/trigger")" '[none]'
}

test_its_item_is_read_as_on_a_line_of_its_own() {
	plug pdc
	: >/tmp/starts
	echo 100 >/tmp/value
	start_show --icon battery --each 5 'run=date +%s >>/tmp/starts; sleep 0.3; cat /tmp/value'
	sleep 0.5
	for _ in $(seq 80); do
		holds "$leds::battery/brightness" 3
		sleep 0.2
	done
	is "$(wc -l </tmp/starts)" 4
	rm /tmp/value
	sleep 5
	holds "$leds::battery/brightness" 0
	said_once 'No such file'
}

test_it_waits_for_its_display_and_for_the_lock() {
	new_stream
	start_show -d pdc --icon battery "$stream"
	echo 100 >&5
	plug pdc
	sleep 1.3
	looks '______ battery'

	detach
	attach lcm59011
	attach second
	sleep 2
	holds "$leds::battery/brightness" 0
	locate lcm59011
	detach
	attach pdc
	sleep 2.3
	looks '______ battery'

	ht1621ctl test --delay 500 >/dev/null &
	sleep 1
	steps_are battery 0=3
	kill $!
	sleep 1.2
	holds "$leds::battery/brightness" 0
}

test_an_unknown_icon_is_refused_with_the_choices() {
	plug pdc
	exits 3 ht1621ctl show --icon batery text=1
	has "$printed" "no icon 'batery'. It has: battery"
	exits 3 ht1621ctl show --at-boot --icon backlight text=1
	has "$printed" backlight=
	absent /etc/ht1621

	chmod 666 "$ram"
	exits 4 as_user ht1621ctl show --icon battery text=1
	has "$printed" 'cannot write to /sys/'
}
