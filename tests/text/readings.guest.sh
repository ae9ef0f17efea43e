# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick slow
# What programs print, on real glasses, as a person reads it. read-digits.c has the notation.

# reads INPUT SEEN...: each INPUT is a printf %b argument, written to $text as one line.
reads() {
	while [ $# != 0 ]; do
		printf '%b\n' "$1" >"$text"
		looks "$2"
		shift 2
	done
}

# overflows INPUT WORD: wherever it stands. The I of "HI" looks like a 1.
overflows() {
	printf '%s\n' "$1" >"$text"
	settle
	is "$(read-digits "$sim" "$dev/of_node" | tr -d '_|')" "$2"
}

# watch_steps INPUT COUNT: sets $steps to what that many scroll steps show.
watch_steps() {
	printf '%s\n' "$1" >"$text"
	sleep 0.25
	steps=
	for _ in $(seq "$2"); do
		steps="$steps $(read-digits "$sim" "$dev/of_node")"
		sleep 0.49
	done
}

icon() {
	echo "$2" >"$leds::$1/brightness"
}

test_a_long_reading_is_rounded_to_a_real_point() {
	plug pdc-6x1
	reads 21.4375 _21.438 0.30000000000000004 __0.300 1.2345 __1.235 -0.0004 __0.000
}

test_signs_spaces_and_separators() {
	plug pdc-6x1
	reads +48.3°C _48.3°C 1e+06 __1E06 ' 9.9' ____9.9 .50 ____.50 1,234.5 _1234.5 \
		'21.5 °C' _21.5°C '-21.5°C ' -21.5°C
}

test_a_number_too_large_scrolls_with_a_gap() {
	plug pdc-6x1
	watch_steps 1000000 8
	has "$steps" ' 100000 000000 00000_ '
	has "$steps" _10
	case $steps in
	*01*) fail "the end meets the start: $steps" ;;
	esac
}

test_what_terminals_understand() {
	plug pdc-6x1
	reads '21.5\n   ' ___21.5 '\033[32m21.5\033[0m' ___21.5 '\f21\f22' ____22 '13\b2' ____12
}

test_a_clock_blinks_its_colon_and_moves_nothing() {
	plug khm1207a
	reads 12:30 '12:30 colon' '12 30' 1230 12:30 '12:30 colon'
}

test_text_leaves_a_colon_that_is_switched_on() {
	plug khm1207a
	icon colon 1
	reads 1230 '12:30 colon'
	holds "$leds::colon/brightness" 1
}

test_an_icon_leaves_a_point_that_it_shares() {
	plug degree-4digit
	reads 21.5 21.5_
	icon colon 1
	looks '21:5_ colon'
	icon colon 0
	looks 21.5_
	reads 21.5°C '21.5_ degree'
}

# The ring is printed before the last digit.
test_no_numeral_follows_a_degree_ring() {
	plug degree-4digit
	reads 25°C '_25_ degree' -10.5°C '-11_ degree' 101.2°C '101_ degree' 5°F '__5_ degree' \
		-5.5° '-5.5_ degree' --°C '_--_ degree' 1234 1234
	watch_steps 1234°C 5
	has "$steps" ' 123_ degree 234_ degree 34__ degree 4_1_ degree _12_ degree'
	echo limit >"$line/overflow"
	reads 1234°C 'H1__ degree'
}

test_xy_lpwm() {
	plug xy-lpwm
	reads 21.5°C '_21.5|____ celsius' 1964.3 '1964|____'
}

test_units_are_spelt_with_the_icons_of_their_own_line() {
	plug xy-lpwm
	reads '12.345 V' '12.35|____ volt' 1.5A '_1.5A|____'
	text=$text.1
	reads 1.5Ah '_1.5A|__1.5 hour ampere' 2.5AA '_1.5A|2.5AA'
	detach

	text=${text%.1}
	plug lcm0844
	reads 1.25MW '1.25|__|___ unit-left-mega-prefix unit-left-watt' 5 '__5|__|___'
	detach
	plug clipper-duet
	reads '12.34 km/h' '_12.3|___ km per-hour'
}

test_a_time_that_does_not_fit_gives_up_its_colons() {
	plug pdc-6x1
	reads 12:30:45 123045
	detach
	plug tm1621d-3digit
	reads 9:05 905
}

test_a_reading_with_no_value_lights_its_unit() {
	plug xy-lpwm
	reads nan°C '_nAn|____ celsius' --.-°C '_--.-|____ celsius'
	detach
	plug jjrc-transmitter
	reads --% '_--|___|__ y-percent'
}

test_a_reading_moves_up_to_a_range_that_fits() {
	plug pzem-021
	echo 456mA >"$text.1"
	echo 12000W >"$text.2"
	echo 12345Wh >"$text.3"
	looks '____|_0.46|_12.0|__12 ampere power-kilo watt energy-kilo watt-hour'
	echo 1200W >"$text.2"
	looks '____|_0.46|1200|__12 ampere watt energy-kilo watt-hour'
}

test_rounding_carries_into_a_new_digit() {
	plug pdc-6x1
	reads 999.9995 1000.00 -9999.95 -10000 .99999 __1.000 9.9999e9 _10.0E9 -0.0005 _-0.001
	detach
	plug jjrc-transmitter
	reads 99.5% '100|___|__ y-percent' -0.4 '__0|___|__'
	echo limit >"$line/overflow"
	overflows 199.5 H1
	overflows -50 Lo
}

test_half_digits() {
	plug jjrc-transmitter
	reads 100% '100|___|__ y-percent'
	echo limit >"$line/overflow"
	overflows 200 H1
}

test_a_line_with_one_point() {
	plug clipper-duet
	text=$text.1
	reads 0.25 '____|_0.3'
}

test_icons_that_share_a_segment() {
	plug lcm88128
	icon left-percent 1
	icon left-celsius 1
	icon left-celsius 0
	looks '___|__|___ left-percent'
}

test_tied_segments() {
	plug f91w
	reads 12:30 '12:30__|__'
	text=$text.1
	reads 09 '12:30__|_9'
}

test_shared_corners() {
	plug eland
	reads 1234 1234 5678 5678 90 __90
}
