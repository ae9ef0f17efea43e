# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# runs: quick once
# The chip model must catch what it claims to: it is the judge of all the rest.

# capture START_NS BITS [HALF_PERIOD_NS]: the rows of one frame.
capture() {
	echo "$2" | awk -v t="$1" -v half="${3:-4000}" '{
		print t ",0,1,1"
		for (i = 1; i <= length($0); i++) {
			bit = substr($0, i, 1)
			print (t += half) ",0,0," bit
			print (t += half) ",0,1," bit
		}
		print t + 4000 ",1,1," bit
	}'
}

# play BITS [HALF_PERIOD_NS]: one frame, replayed into a chip that has just had power.
# With $view, the chip takes whole bytes, and that is what becomes of the spare bits.
play() {
	use_model
	[ -z "$view" ] || act spare "$view"
	echo 0 >"$sim/patient"
	frame_ns=2000000
	{ printf '%s\n' time_ns,CS,WR,DATA 0,1,1,1 && capture $frame_ns "$@"; } >/tmp/capture
	cat /tmp/capture >"$sim/replay"
}

# play_next BITS [HALF_PERIOD_NS]: another frame into the same chip.
play_next() {
	frame_ns=$((frame_ns + 10000000))
	capture $frame_ns "$@" >/tmp/capture
	cat /tmp/capture >"$sim/replay"
}

breached() {
	has "$(value breaches)" "$1"
	act forgive
}

test_decoding() {
	play 10100001110001101
	frames_are 'write 3 1B'
	play 100000000000001010010
	frames_are 'command 00 29'
	chip_is bias=1/3 commons=4
}

test_the_ram_waits_for_the_oscillator() {
	play 100000000000
	play_next 1010000001000
	breached 'before SYS EN'
}

test_timing() {
	play 1010000001000 3330
	breached 'WR low is 3330 ns'
	play 1010000001000 125001
	breached 'over 125 us'
}

# SYS DIS and SYS EN come first. Address 0 is lost, then address 1 and address 0 are written.
test_a_lost_nibble_is_owed_until_its_address_is_written() {
	play 100000000000000000010
	play_next 1010000001000 125001
	play_next 1010000010100
	has "$(value breaches)" 'not sent again'
	play_next 1010000000100
	is "$(value breaches)" ''
	# To lose what the address holds already does no harm.
	play_next 1010000000100 125001
	is "$(value breaches)" ''
}

# SYS DIS, a TONE ON that is lost, LCD OFF and TONE OFF.
test_a_lost_command_is_owed_until_one_for_the_same_setting() {
	play 100000000000
	play_next 100000010010 125001
	play_next 100000000100
	has "$(value breaches)" 'not sent again'
	play_next 100000010000
	is "$(value breaches)" ''
}

# The capture misses each limit by a nanosecond.
test_setup_and_hold_times() {
	use_model
	printf '%s\n' time_ns,CS,WR,DATA 0,1,1,1 999999,0,1,1 1000498,0,0,1 1004000,0,0,0 \
		1004119,0,1,0 1004618,0,1,1 1004818,1,1,1 1008817,0,1,1 >/tmp/capture
	cat /tmp/capture >"$sim/replay"
	for rule in 'power-on is 999999' 'CS setup is 499' 'DATA setup is 119' 'DATA hold is 499' \
		'CS hold is 699' 'CS high is 3999'; do
		has "$(value breaches)" "$rule ns"
	done
	act forgive
}

test_framing() {
	play 101000000100
	breached partial
	play 10101111110001000
	breached 'past the last address'
	play 111000000
	breached 'no mode'
}

test_spare_bits_after_a_write() {
	view=dropped
	for bits in 1010000001000000 1010000001000111; do
		seed=0
		play $bits
		value ram >>/tmp/dropped
	done
	is "$(uniq /tmp/dropped | wc -l)" 1

	# Address 0 is followed by 1, and the last address by 0.
	view=kept
	for case in 1010000001000011:2:6 1010000001000100:2:1 1010111111000011:1:6 \
		1010111111000100:1:1; do
		play "${case%%:*}"
		case=${case#*:}
		is $((0x$(cut -c "${case%:*}" "$sim/ram") & 7)) "${case#*:}"
	done

	play 101000000100
	breached partial
	play 101011111100000000000000
	breached 'past the last address'
}

test_spare_bits_after_a_command() {
	view=dropped
	play 1000000000000000
	frames_are 'command 00'
	holds "$sim/breaches" ''
	play 1000000000000001
	breached '4 spare bits of 1'
	play 10000000000000000
	breached '5 spare bits'
}

test_the_longest_frame_is_recorded() {
	play 10100001110001101
	is "$(value longest_clocks) $(value longest_ns)" '17 140000'
}

test_command_order() {
	play 100000000010
	breached 'first command'
	for case in '00000011:LCD ON before' '00000111:without CLR WDT' '00000110:without CLR TIMER' \
		'10001000:IRQ EN without' '11100000:TEST' '00010100:not fitted' '11000000:has no C0'; do
		play "100000000000${case%%:*}0"
		breached "${case#*:}"
	done
}

test_power_on_state_is_random() {
	use_model
	first=$(value ram)
	use_model
	[ "$first" != "$(value ram)" ]
}

# A driver that waits for the GPIOs, such as a backlight's, may take one as soon as they appear.
test_a_supply_that_is_always_on_is_there_before_the_pins() {
	echo model-hogged >"$model_driver/unbind"
	echo model-hogged >"$model_driver/bind"
	has "$(grep rd-hog /sys/kernel/debug/gpio)" 'out hi'
	holds "$models/model-hogged/breaches" ''
}
