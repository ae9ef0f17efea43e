# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The catalogue. Expected images were computed from the source wiring tables.

# puts TEXT IMAGE
puts() {
	echo "$1" >"$text"
	settle
	ram_is "$2"
}

test_degree_4digit() {
	plug degree
	puts 12:34 6FD628E6
	echo 1 >"$leds::degree/brightness"
	puts 5.678 FCFBABB9
}

test_khm1207a() {
	plug khm
	puts 12:34 855B1F27
	puts 5.6.7.8 3EFE95FF
}

test_lcm0844() {
	plug lcm
	is "$(cat "$dev"/linedisp.*/label | xargs)" 'left centre right'
	echo 45 >"$text.1"
	echo 6.7.8 >"$text.2"
	puts 1.2.3 000EEBA70036B500FD0FF7
	for led in "$leds":*; do
		echo 9 >"$led/brightness"
	done
	echo 88 >"$text.1"
	echo 8.8.8 >"$text.2"
	puts 8.8.8 FFFFFFFFFBF7FFFFFFFFFFFFFFFFFFFF
}

test_sc_hc20() {
	plug hc20
	puts WXYZ1234 2407018745830015099002500A18680D
	echo 1 >"$leds::cell0-upper/brightness"
	echo 1 >"$leds::cell7-lower/brightness"
	puts KRMNQT50 E99525880160618D620D6215650B7418
}

test_dm8ba10() {
	plug dm8 model-1622
	puts WXYZ.KM12.50 5DDCD81A9C5900C464C4C4821998228021824546000204
}

test_a_partial_digit() {
	plug meter
	echo none >"$leds::beat/trigger"
	echo 0 >"$leds::led-0/brightness"
	puts 1.888 18F7F7F7
	puts 888 00F7F7F7
	puts 2888 00B5F7F7
}
