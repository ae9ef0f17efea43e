# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# ht1621ctl map at a terminal, answered by person.guest.c. These cases run in the guest.
# /tmp/glass is what the person sees.

# shellcheck source=tests/map/scramble.sh
. /tests/map/scramble.sh

# The PDC-6X1, from the table of its public drivers.
see_pdc() {
	awk 'BEGIN {
		split("5dp,4dp,3dp,bar battery 1,bar battery 2,bar battery 3", first, ",")
		for (i = 0; i < 6; i++) {
			print 8 * i, first[i + 1]
			for (j = 1; j < 8; j++)
				print 8 * i + j, 6 - i substr("cbadegf", j, 1)
		}
	}' >/tmp/glass
}

# see_described COMS: the glass of the display that is plugged.
see_described() {
	ht1621ctl test --delay 0 | awk -v coms="$1" '/^SEG/ {
		bit = $2 * coms + $4
		gsub(",", "")
		if ($5 == "line" && $6 != lines[bit] + 0)
			names[bit] = names[bit] " line " (lines[bit] = $6)
		name = $5 == "line" ? $8 $9 : $6 == "step" ? "bar " $5 " " $7 : "icon " $5
		names[bit] = names[bit] " " name
	} END {
		for (bit in names)
			print bit names[bit]
	}' >/tmp/glass
}

# The segments of /tmp/glass as the file of answers has them: "line 1 1b 1c" is "2/1b 2/1c".
as_stored() {
	awk '/^[0-9]/ {
		row = $1
		prefix = ""
		for (i = 2; i <= NF; i++) {
			if ($i == "line")
				prefix = ($(++i) + 1) "/"
			else
				row = row " " ($i ~ /^([0-9]+[a-z]|minus$)/ ? prefix : "") $i
		}
		print row
	}' /tmp/glass
}

# is_mapped COMS MOST [SLIP...]: in at most MOST answers, and every segment right.
is_mapped() {
	coms=$1 most=$2
	shift 2
	rm -f /tmp/found.*
	person "$sim" /tmp/glass /tmp/found.dtsi "$@" >/tmp/out || fail "$(tail -n 25 /tmp/out)"
	echo "${dev##*/}: $(tail -n 1 /tmp/out) for $(grep -c '^[0-9]' /tmp/glass)" >>/tmp/counts
	between 1 "$(tail -n 1 /tmp/out | cut -d ' ' -f 1)" "$most"

	awk -v coms="$coms" '/^[0-9]/ && NF > 2 { $2 += $1 * coms; $1 = ""; print substr($0, 2) }' \
		/tmp/found.dtsi.answers | tr -d , | sort >/tmp/found
	as_stored | sort | diff - /tmp/found
}

times_asked() {
	is "$(grep -c "$1" /tmp/out)" "$2"
}

test_the_pdc_takes_22_answers_at_most() {
	plug pdc
	echo 42 >"$text"
	see_pdc
	is_mapped 4 22
	times_asked 'A guess' 5
	times_asked 'The proof: does the glass show 123456' 1
	has "$(cat /tmp/out)" 'battery [##]'
	shows '    42'
}

test_on_spi() {
	use_bus spi3 kept
	plug bare
	see_pdc
	is_mapped 4 22
}

# verdict_on_swap X Y: on a guess for a digit that lies where it is expected, but
# with its Xth and Yth segments swapped. Another of its segments has been named.
verdict_on_swap() {
	rm -f /tmp/found.*
	awk -v x="$1" -v y="$2" 'BEGIN {
		for (i = 1; i <= 7; i++) {
			print i - 1, 1 substr("abcdefg", i, 1) >"/tmp/glass"
			name = 2 substr("abcdefg", i == x ? y : i == y ? x : i, 1)
			print i + 7, name >"/tmp/glass"
			print int((i - 1) / 4), (i - 1) % 4, 1 substr("abcdefg", i, 1)
			if (i != x && i != y && !named++)
				print int((i + 7) / 4), (i + 7) % 4, name
		}
	}' >/tmp/found.dtsi.answers
	person "$sim" /tmp/glass /tmp/found.dtsi 2=quit | grep -A 1 'A guess' | sed -n '2s/\r//p'
}

test_no_swap_gets_past_a_guess() {
	plug bare
	is "$(verdict_on_swap 0 0)" 'y/n> y'
	for x in 1 2 3 4 5 6; do
		for y in $(seq $((x + 1)) 7); do
			is "$x $y $(verdict_on_swap $x "$y")" "$x $y y/n> n"
		done
	done
}

test_a_scrambled_glass() {
	plug bare
	scramble 2 >/tmp/glass
	is_mapped 4 135
}

test_a_few_digits_on_the_largest_display() {
	plug largest model-largest
	awk 'BEGIN {
		for (digit = 1; digit <= 3; digit++)
			for (i = 1; i <= 7; i++)
				print 2030 + 8 * digit + i, digit substr("abcdefg", i, 1)
		print "4095 icon last"
	}' >/tmp/glass
	is_mapped 16 80
	has "$(cat /tmp/found.dtsi)" '<255 15>'
}

test_slips_are_queried_at_once() {
	plug bare
	see_pdc
	is_mapped 4 28 3=6c 6=22a 9=6h
	times_asked 'SEG 0 COM 1 is 6c already' 1
	times_asked '22a needs a line with that many digits' 1
	times_asked 'Is this really' 3
	times_asked '6h needs a digit of 14' 1
}

test_going_back_over_a_guess_and_over_the_rest() {
	plug bare
	see_pdc
	is_mapped 4 30 12=back 17=done 18=back 19= 20=n 21=again
}

test_the_proof_shows_a_slip_that_nothing_else_can() {
	plug bare
	see_pdc
	rm -f /tmp/found.*
	exits 5 person "$sim" /tmp/glass /tmp/found.dtsi 6=6f 8=6e
	has "$printed" 'The proof'
	absent /tmp/found.dtsi
	exits 0 person "$sim" /tmp/glass /tmp/found.dtsi 1=n '2=goto 6f' 4=y '5=goto 1 3'
	has "$(cat /tmp/found.dtsi.answers)" '1 1 6e'
}

test_units_and_a_lone_minus() {
	plug bare
	see_pdc
	sed -i -E 's/bar battery 1/minus/; s/bar battery 2/icon celsius/; s/bar battery 3/icon bell/
		s, 6([a-g])$, line 1 1\1,' /tmp/glass
	echo 'unit celsius 1 °C' >>/tmp/glass
	is_mapped 4 30
	times_asked 'does the glass show -12345,' 1
	is "$(grep -E 'function|holtek,(unit|line)' /tmp/found.dtsi | xargs)" \
		'function = bell; function = celsius; holtek,unit = °C, C; holtek,line = <1>;'
}

found_units() {
	sed -n 's/^unit //p' /tmp/found.dtsi.answers | paste -s -d '|'
}

test_the_xy_lpwm_takes_45_answers_at_most() {
	plug xy-lpwm
	see_described 4
	printf 'unit %s\n' 'volt 0 V' 'celsius 0 °C' 'watt 1 W' 'percent 1 %' 'hour 1 h' \
		'ampere 1 A' >>/tmp/glass
	is_mapped 4 45
	times_asked 'Which icons are units' 1
	is "$(found_units)" "ampere line 2 A|celsius line 1 °C C|hour line 2 h|label-in|label-out|\
label-set|percent line 2 %|volt line 1 V|watt line 2 W"
}

# with_icons [ROW...]: all is answered, with two lines, three icons and these rows on units.
with_icons() {
	rm -f /tmp/found.*
	echo '0 1a' >/tmp/glass
	printf '%s\n' 1a 'line 1 1a' 'icon w' 'icon speed' 'icon hour' 'done' |
		exits 5 ht1621ctl map /tmp/found.dtsi
	printf '%s\n' "$@" >>/tmp/found.dtsi.answers
}

# typing REPLY...: the person gives just these, and quits.
typing() {
	number=0
	for reply in "$@" quit; do
		set -- "$@" "$((number += 1))=$reply"
	done
	shift $((number - 1))
	exits 5 person "$sim" /tmp/glass /tmp/found.dtsi "$@"
}

test_the_driver_takes_each_unit_that_is_known_by_its_symbol() {
	plug bare
	with_icons
	rm /tmp/found.*
	symbols='A Ah °C dB ° °F Hz hPa %RH kg kHz km km/h kW kWh mA mAh M MHz µ mph mV Ω Pa % ppm
		rpm V W Wh'
	# shellcheck disable=SC2086
	printf '%s\n' 1a $symbols 'icon g' 'icon h' 'icon k' 'icon m' 'done' |
		exits 5 ht1621ctl map /tmp/found.dtsi
	exits 0 person "$sim" /tmp/glass /tmp/found.dtsi 1= 2=y
	for symbol in $symbols g h k m; do
		has "$(cat /tmp/found.dtsi)" "holtek,unit = \"$symbol\""
	done
}

test_a_wrong_correction_of_units_is_explained_and_changes_nothing() {
	plug bare
	with_icons
	typing n 'hour= line 2 w' 'hour= frob=V' 'line 1 speed' 'speed=km/h, kph' speed=m2 y
	for message in 'what to correct' 'no such line' 'not in the list' 'no unit yet' \
		'is one word' 'no numeral'; do
		has "$printed" "$message"
	done
	is "$(found_units)" 'hour line 1 h|speed|w line 1 W'
	typing units 'line 1 W, speed=km/h,kph h='
	is "$(found_units)" 'hour|speed line 2 km/h,kph|w line 2 W'
}

test_a_units_line_counts_from_0_but_from_1_before_a_slash() {
	plug bare
	with_icons
	typing 0/w 3/w 'line 1' '2/W, 2/speed=km/h hour=hr'
	is "$(echo "$printed" | grep -c 'no such line.* as in line 0 volt')" 2
	has "$printed" 'moves icons: line 1 volt'
	has "$printed" 'w            line 1: W'
	is "$(found_units)" 'hour line 1 hr|speed line 2 km/h|w line 2 W'
	typing units 'Line 1 1/speed hour line 0 w'
	is "$(found_units)" 'hour line 2 hr|speed line 1 km/h|w line 1 W'
}

test_a_line_that_runs_into_a_name_is_queried() {
	plug bare
	with_icons
	typing 'goto 5 0' 'icon bell line 1 2a' n 'icon bell, line 1 2a' 'goto 5 1' 2/1a n
	is "$(echo "$printed" | grep -c 'part of the name')" 1
	has "$printed" 'Is this really icon bell-line-1, 2a?'
	has "$printed" 'Is this really line 1 1a?'
	has "$(cat /tmp/found.dtsi.answers)" '5 0 icon bell, 2/2a'
}

test_units_that_were_answered_one_by_one_are_kept() {
	plug bare
	with_icons 'unit hour' 'unit speed line 2 kn'
	typing ''
	is "$(found_units)" 'hour|speed line 2 kn|w line 1 W'
	with_icons 'unit speed line 2 kn'
	typing 'done'
	is "$(found_units)" 'speed line 2 kn|hour|w'
}

test_a_colon_is_drawn_with_both_dots() {
	plug bare
	echo '0 1a' >/tmp/glass
	for rows in '3|0 0 1dp|0 1 1colon' '2|0 0 1dp 1colon'; do
		echo "${rows#*|}" | tr '|' '\n' >/tmp/found.dtsi.answers
		rm -f /tmp/found.dtsi
		exits 5 env LANG=C.UTF-8 person "$sim" /tmp/glass /tmp/found.dtsi 1=quit
		is "$(echo "$printed" | grep -c █)" "${rows%%|*}"
	done
}

test_the_real_glasses() {
	for glass in $glasses; do
		plug "$glass"
		coms=$([ -e "$dev/commons" ] && echo 4 || echo 8)
		see_described "$coms"
		# Even with no pattern at all.
		is_mapped "$coms" $(($(wc -l </tmp/glass) * 3 / 2))
		detach
	done
}
