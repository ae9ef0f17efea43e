# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# ht1621ctl preview and its options. The RAM of the PDC-6X1 begins with its last digit.

host_tools

preview_ram() {
	"$ctl" preview --ram "$@"
}

# same_as TEXT ARGUMENT...: the arguments light what that text does, as it stands on the PDC-6X1.
same_as() {
	plain=$1
	shift
	is "$(preview_ram "$@")" "$(preview_ram pdc-6x1 "$plain")"
}

test_preview_in_a_pipe() {
	is "$(LC_ALL=C.UTF-8 "$ctl" preview pdc-6x1 -21.5)" '+-------------------------+
|              _       _  |
|          _   _|   | |_  |
|             |_    |. _| |
+-------------------------+
  battery [---]'
	is "$("$ctl" preview --ram pdc-6x1 123.456)" AFAD7CE5C76000000000000000000000
	is "$("$ctl" preview pdc-6x1 --ram)" FFFFFFFFFFFF00000000000000000000
	has "$("$ctl" preview xy-lpwm 21.5°C 50%)" '  celsius  percent'
	exits 0 "$ctl" preview pdc-6x1 1234567
	has "$printed" 'line 0 scrolls'
	exits 2 "$ctl" preview pdc-6x1 1 2
	exits 1 "$ctl" preview pdc-6x1 "$(printf '\377\376')"
	has "$printed" "line 0's text is refused: it is UTF-16"
	is "$("$ctl" preview pdc-6x1 "$(printf '5\260C')")" "$("$ctl" preview pdc-6x1 5°C)"
}

# A corner that two strokes share, or a point that is half a colon, lights neither whole.
test_preview_of_shared_segments() {
	is "$("$ctl" preview "$top/tests/glasses/eland.dtsi" 1470 | sed -n 2,4p)" '|          _   _  |
|   | |_|   | | | |
|   |   |   | |_| |'
	is "$("$ctl" preview degree-4digit 11.11 | sed -n 3,4p)" '|   |   |   |   | |
|   |   |.  |   | |'
}

# on_terminal COLUMNS LOCALE ARGUMENT...: what preview draws there, less what is faint.
on_terminal() {
	need bsdutils
	columns=$1 locale=$2
	shift 2
	script -qec "stty cols $columns; TERM=xterm LC_ALL=$locale '$ctl' preview $*" /dev/null |
		sed 's/\r$//; s/\x1b\[2m··\x1b\[22m/  /g; s/\x1b\[2m\(·\|\.\)\x1b\[22m/ /g'
}

test_preview_on_a_terminal() {
	is "$(on_terminal 80 en_GB.UTF-8 khm1207a 12:47 | sed -n 2,6p)" \
		'│      ██   ██████   ██  ██   ██████   │
│      ██       ██ █ ██  ██       ██   │
│      ██   ██████   ██████       ██   │
│      ██   ██     █     ██       ██   │
│      ██   ██████       ██       ██   │'
	is "$(on_terminal 30 C.utf8 khm1207a 4.207 | sed -n 2,6p)" '│  ╻   ╻ ╺━━━┓ ┏━━━┓ ╺━━━┓ │
│  ┃   ┃     ┃ ┃   ┃     ┃ │
│  ┗━━━┫ ┏━━━┛ ┃   ┃     ┃ │
│      ┃ ┃     ┃   ┃     ┃ │
│      ╹▪┗━━━╸ ┗━━━┛     ╹ │'
	is "$(on_terminal 40 C.UTF-8 dm8ba10-ht1622 | grep -c ╭)" 2
	is "$(on_terminal 80 C pdc-6x1 1)" "$("$ctl" preview pdc-6x1 1)"
}

test_each_step_of_a_scroll() {
	steps=$(for window in 123456 234567 '34567 ' '4567 1' '567 12' '67 123' '7 1234' ' 12345'; do
		preview_ram pdc-6x1 "$window"
	done)
	is "$(preview_ram --steps pdc-6x1 1234567)" "$steps"
	same_as 42 --steps pdc-6x1 42
	has "$("$ctl" preview --steps pdc-6x1 1234567)" 'Step 8 of 8'
}

test_a_shorter_scroll_goes_round_again() {
	steps=$(preview_ram --steps xy-lpwm HELLO 'PLEASE CALL')
	is "$(echo "$steps" | wc -l)" 11
	is "$(echo "$steps" | sed -n 7p)" "$(preview_ram xy-lpwm ELLO ' CAL')"
}

test_overflow_and_align() {
	same_as HI --overflow limit pdc-6x1 1000000
	same_as 123045 --overflow limit pdc-6x1 12:30:45
	is "$(preview_ram --overflow scroll --steps pdc-6x1 21.43750 | wc -l)" 9
	same_as '42    ' --align left pdc-6x1 42
	same_as '    HI' pdc-6x1 HI --align right
}

test_icons() {
	is "$(preview_ram --icon battery pdc-6x1)" 00000010101000000000000000000000
	is "$(preview_ram --icon battery=2 pdc-6x1 0)" EB000010100000000000000000000000
	is "$(preview_ram --icon volt --icon percent xy-lpwm 1 2)" "$(preview_ram xy-lpwm 1V 2%)"
	is "$(preview_ram --icon ups=0 "$top/Documentation/examples/lit-caption.dtsi" 1)" \
		"$(preview_ram lcm59011 1)"
}

# lit_units GLASS TEXT: the names of the unit icons that light, with TEXT on every line.
lit_units() {
	lines=$(grep -c 'line@' "$top/dts/panels/$1.dtsi")
	yes "$2" | head -n "$lines" | xargs -d '\n' "$ctl" preview "$1" >"$work/drawn"
	grep -oE 'ampere|volt|watt|mega|kilo|milli|hour|minute' "$work/drawn" | sort -u | xargs
}

test_a_time_lights_no_electrical_unit() {
	new_work
	for glass in lcm0844 lcm88128 vk0192-5digit xy-lpwm lcm59011; do
		for time in '9:05 AM' '9:05 am' '9 05 AM' 9:05a '9:05 A' '9:05 pm' '9:05 W'; do
			is "$glass $time: $(lit_units $glass "$time")" "$glass $time: "
		done
	done
	is "$(lit_units lcm0844 '905 AM')" 'ampere mega'
	is "$(lit_units xy-lpwm '1:30 h')" hour
}

# refuses STATUS MESSAGE ARGUMENT...
refuses() {
	code=$1 message=$2
	shift 2
	exits "$code" preview_ram "$@"
	has "$printed" "$message"
}

test_refusals() {
	refuses 2 "auto, left or right, not 'centre'" --align centre pdc-6x1 1
	refuses 2 'round, limit or scroll' --overflow '' pdc-6x1 1
	refuses 2 "did you mean 'battery'" --icon batery pdc-6x1
	refuses 2 "no icon 'x'" --icon x tm1621d-3digit
	for level in 4 '' -1 1x 4294967297; do
		refuses 2 'a level from 0 to 3' --icon "battery=$level" pdc-6x1
	done
	refuses 2 'does not go with --steps' --svg - --steps pdc-6x1 1
	refuses 1 'refused: it is over 4095 bytes' pdc-6x1 "$(printf %0100000d 0)"
	refuses 1 'refused: it is UTF-16' pdc-6x1 "$(printf '\377\376')"
}

test_it_spares_a_description_that_has_parameters() {
	new_work
	cp "$top/dts/panels/pdc-6x1.dtsi" "$work/g.dtsi"
	refuses 2 'is the description' --svg "$work/g.dtsi" "$work/g.dtsi,bias=1/2"
	cmp "$top/dts/panels/pdc-6x1.dtsi" "$work/g.dtsi"
}
