# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# runs: quick
# ht1621ctl show without a display: its usage, and what --at-boot stores under DESTDIR.

new_image() {
	host_tools
	new_work
	PATH=$top/tools/ht1621ctl:$PATH
	export DESTDIR="$work/image"
	stored=$DESTDIR/etc/ht1621/show/ht1621.0.conf
	wants=$DESTDIR/etc/systemd/system/multi-user.target.wants
}

test_at_boot_stores_and_enables_and_not_at_boot_undoes_it() {
	new_image
	umask 077
	exits 0 ht1621ctl show --at-boot load
	exits 0 ht1621ctl show --at-boot time temp ip
	has "$printed" 'Enabled ht1621-show@ht1621.0.service'
	is "$(grep -v '^#' "$stored" | xargs)" \
		'version=1 display=ht1621 line=0 each=4 item=time item=temp item=ip'
	is "$(find "$DESTDIR" ! -perm -004)" ''
	is "$(readlink "$wants/ht1621-show@ht1621.0.service")" \
		/usr/lib/systemd/system/ht1621-show@.service

	exits 0 ht1621ctl show --at-boot --line 1 date
	exits 0 ht1621ctl show --not-at-boot
	is "$(find "$DESTDIR" ! -type d -printf '%f\n' | sort | xargs)" \
		'ht1621-show@ht1621.1.service ht1621.1.conf'
	exits 0 ht1621ctl show --not-at-boot
	has "$printed" 'Nothing is shown at boot on line 0'
}

test_at_boot_warns_of_the_clock_service_of_release_1_1_0() {
	new_image
	exits 0 ht1621ctl show --at-boot time
	is "$(echo "$printed" | grep warning)" ''
	touch "$wants/ht1621-clock.service"
	exits 0 ht1621ctl show --at-boot time
	has "$printed" 'systemctl disable --now ht1621-clock'
}

test_not_at_boot_finds_the_service_of_a_display_that_has_gone() {
	new_image
	mkdir -p "$wants"
	ln -s /nowhere "$wants/ht1621-show@hall.0.service"
	ln -s /nowhere "$wants/ht1621-show@porch.0.service"
	exits 0 ht1621ctl show --not-at-boot
	has "$printed" 'systemctl disable --now ht1621-show@porch.0.service'
	rm "$wants/ht1621-show@porch.0.service"
	exits 0 ht1621ctl show --not-at-boot
	is "$(ls "$wants")" ''
}

test_names_work_before_the_display_has_been_loaded() {
	new_image
	mkdir -p "$DESTDIR/boot/overlays"
	touch "$DESTDIR/boot/config.txt"
	"$overlay" --at-boot xy-lpwm name=hall
	exits 3 ht1621ctl show --at-boot -d hal time
	has "$printed" 'loads one named hall'
	exits 3 ht1621ctl show --at-boot -d hall --line middle time
	exits 3 ht1621ctl show --at-boot -d 1 time
	absent "$DESTDIR/etc"

	exits 0 ht1621ctl show --at-boot -d hall --line bottom time
	is "$(ls "$wants")" ht1621-show@hall.1.service
	exits 0 ht1621ctl show --not-at-boot -d porch --line 1
	is "$(ls "$wants")" ht1621-show@hall.1.service
	exits 0 ht1621ctl show --not-at-boot -d hall --line bottom
	is "$(ls "$wants")" ''

	exits 0 ht1621ctl show --at-boot time
	is "$(ls "$wants")" ht1621-show@hall.0.service
}

test_items_are_stored_as_typed() {
	new_image
	released=$top/tests/releases/1.2.0/raspberrypi/etc/ht1621/show/ht1621.1.conf
	sed -n 's/^item=//p' "$released" |
		xargs -d '\n' ht1621ctl show --at-boot --line 1 --each 1.5
	diff "$released" "${stored%0.conf}1.conf"

	cd /proc || exit
	ht1621ctl show --at-boot file=uptime
	is "$(tail -n 1 "$stored")" item=file=/proc/uptime
}

test_status_prints_the_commands_that_set_it_all_up_again() {
	new_image
	PATH=$top/tools:$PATH
	cp -r "$top/tests/releases/1.2.0/raspberrypi" "$DESTDIR"
	"$overlay" --at-boot pdc-6x1 cs=5
	ht1621ctl show --at-boot -d hall 'run=echo "$HOME"'
	for line in 0 1; do
		ln -s /nowhere "$wants/ht1621-show@ht1621.$line.service"
	done

	exits 3 ht1621ctl status
	has "$printed" 'ht1621-overlay --at-boot pdc-6x1 cs=5'
	has "$printed" '  dtoverlay=ht1621-xy-lpwm-hall'
	mv "$DESTDIR/etc" "$work"
	printf '%s\n' "$printed" | grep -a 'show --at-boot' | env -u DESTDIR sh -e
	diff -r "$work/etc/ht1621" "$DESTDIR/etc/ht1621"

	is "$(ht1621ctl -d hall status 2>&1 | grep -c 'show --at-boot\|cs=5')" 1
	echo oops >>"$stored"
	exits 3 ht1621ctl status
	has "$printed" 'ht1621.0.conf:9: this is not KEY=VALUE'
	has "$printed" 'show --at-boot --line 1 --each 1.5'
}

test_icons_and_words_are_stored_and_printed_by_status() {
	new_image
	mkdir -p "$DESTDIR/boot/overlays"
	touch "$DESTDIR/boot/config.txt"
	"$overlay" --at-boot pdc-6x1 backlight=18
	exits 3 ht1621ctl show --at-boot --icon bell load
	has "$printed" 'It has: battery, backlight'

	cat >"$work/typed" <<'END'
time sensor=sht3x/temp label=In sensor=humidity label=H
--line 1 'follow=mosquitto_sub -h nas -t garden/temp' 'unit=°C' decimals=1 expire=900
--icon backlight file=/run/night range=1:0
--icon battery sensor=charge
END
	xargs -L 1 ht1621ctl show --at-boot <"$work/typed"
	is "$(grep -v '^#' "${stored%0.conf}icon-backlight.conf" | xargs)" \
		'version=1 display=ht1621 icon=backlight each=4 item=file=/run/night range=1:0'
	ht1621ctl status 2>&1 | sed -n 's/.*show --at-boot //p' | diff "$work/typed" -

	exits 0 ht1621ctl show --not-at-boot --icon battery
	has "$printed" 'Disabled ht1621-show@ht1621.icon-battery.service'
	is "$(find "$wants" "${stored%/*}" ! -type d | wc -l)" 6
}

test_an_icon_of_any_name_gets_a_service_of_its_own() {
	new_image
	for name in °C °F ../x.y; do
		ht1621ctl show --at-boot --icon $name text=on
	done
	is "$(find "$wants" -type l | grep -c '/ht1621-show@ht1621.icon-[A-Za-z0-9_]*.service')" 3
}

test_of_two_runs_at_once_one_wins() {
	need strace
	new_image
	ht1621ctl show --at-boot time
	# The first has written its items, and is held up before it renames the file.
	strace -o /dev/null -e inject=/rename:delay_enter=1000000 ht1621ctl show --at-boot load date &
	until [ -s "$stored.ht1621-new" ]; do
		sleep 0.02
	done
	ht1621ctl show --at-boot ip
	wait $!
	is "$(sed -n 's/^item=//p' "$stored" | xargs)" ip
	is "$(ls "${stored%/*}")" ht1621.0.conf
}

test_a_mistake_is_named_and_changes_nothing() {
	new_image
	while IFS='|' read -r words why; do
		eval "exits 2 ht1621ctl show --at-boot $words"
		has "$printed" "$why"
		absent "$DESTDIR"
	done <<'END'
|needs an item
time tiem|did you mean time?
time HELLO|no item 'HELLO'
file|file=PATH
run=|run=COMMAND
date=%F|date takes no value
"$(printf 'text=a\nitem=run=b')"|line break
"text=$(printf %4096s)"|at most 4095 bytes
every=5 load|every= belongs after an item
load every|every=SECONDS
load evry=5|did you mean every=?
load every=5s|every= takes seconds from 0.1
load every=5 every=6|given twice
load every=60 expire=5|must be longer than every=
load every=60 expire=60|must be longer than every=
follow=cat every=5|which takes only expire= scale=
ip decimals=1|decimals= makes no sense for ip
load label=|such as In
sensor=sht3x/tmp|did you mean temp?
sensor=voltage unit=mV|needs scale=
tempf unit=°C|it is in °F
load range=0:4|range= makes no sense for load on a line
--icon battery load range=4|two different numbers
--icon battery load range=4:4|two different numbers
--icon battery load label=A|takes only every= expire= scale= offset= range=
--icon battery load load|an icon takes one item
--icon battery time|needs a number
--icon battery --line 0 load|give one of them
--icon '' load|takes a name
load scale=0|other than 0
load scale=1,000|such as 0.001, not '1,000'
load offset=nan|offset= takes a number
load decimals=-1|from 0 to 9
load decimals=1.5|from 0 to 9
load "$(printf 'unit=a\nitem=run=b')"|one line
--each 0 time|--each takes seconds from 0.1
--each 4s time|--each takes
--line 16 time|--line takes a number from 0 to 15
--not-at-boot|takes only
--from x time|no other option
END
}

test_a_mistake_in_the_file_is_named_by_its_line() {
	new_image
	while IFS='|' read -r contents why; do
		printf %b "$contents" >"$work/file"
		exits 2 timeout 10 ht1621ctl show --from "$work/file"
		has "$printed" "$why"
	done <<'END'
item=time|file:1: version=1 must come first
version=2\nitem=time|file:1: this ht1621ctl reads version 1
version=1\nitme=time|file:2: 'itme' is not
version=1\ntime|file:2: this is not KEY=VALUE
version=1\nline=1\nline=2|file:3: line is given twice
version=1\ndisplay=../x|file:2: display takes a name
version=1\n|has no item
version=1\nlabel=In|file:2: label= belongs after an item
version=1\nitem=load\n decimals = 1 \r\nscale=x|file:4: scale= takes
version=1\nitem=load\nrange=0:4|file: range= makes no sense
version=1\nline=0\nicon=battery\nitem=load|both line and icon
v\0000e\0000|UTF-16
\0357\0273\0277# c\r\n\r\n version = 1 \r\n\titem = time \r\neach=x|file:5: each takes
END
}

test_blanks_after_a_sensors_name_are_no_part_of_it() {
	new_image
	exits 0 ht1621ctl show --at-boot 'sensor=sht3x/temp ' 'sensor=charge  '
	is "$(grep -h ^item "$DESTDIR"/etc/ht1621/show/*.conf | tr '\n' ,)" \
		item=sensor=sht3x/temp,item=sensor=charge,
}

test_what_the_service_cannot_reach_gets_a_warning() {
	new_image
	while IFS='|' read -r item why; do
		exits 0 ht1621ctl show --at-boot "$item"
		has "$printed" "warning: $item: the service cannot use"
		has "$printed" "$why"
	done <<'END'
file=/home/pi/value|hidden
temp=/tmp/value|hidden
file=~/value|no home folder
file=/etc/shadow|may read it
run=./script|starts in /
run=python3 "/home/pi/x.py"|hidden
run=/etc/passwd|may run it
run=su -c true|cannot become root
END
	exits 0 ht1621ctl show --at-boot file=/proc/uptime file=/run/later file=/tmpfile \
		'run=cd /proc && awk "/x/" uptime 2>/dev/null' 'run=A=1 date' text=/home/pi
	is "$(echo "$printed" | grep -c warning)" 0
}

test_systemd_finds_the_unit_sound_and_hardened() {
	need systemd
	new_image
	unit=$work/ht1621-show@ht1621.0.service
	sed "s|/usr/local/bin|$top/tools/ht1621ctl|" "$top/tools/systemd/ht1621-show@.service" \
		>"$unit"
	exits 0 systemd-analyze verify --man=no "$unit"
	is "$(echo "$printed" | grep -c ht1621)" 0
	exits 0 systemd-analyze security --offline=true --threshold=20 "$unit"
}
