# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The chip model must catch what it claims to: it is the judge of all the rest.

# play BITS [HALF_PERIOD_NS]: one frame, replayed into a chip that has just had power.
play() {
	use_model
	echo 0 >"$sim/patient"
	echo "$1" | awk -v half="${2:-4000}" '{
		t = 2000000
		print "time_ns,CS,WR,DATA\n0,1,1,1\n" t ",0,1,1"
		for (i = 1; i <= length($0); i++) {
			bit = substr($0, i, 1)
			print (t += half) ",0,0," bit
			print (t += half) ",0,1," bit
		}
		print t + 4000 ",1,1," bit
	}' >/tmp/capture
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

test_timing() {
	play 1010000001000 3330
	breached 'WR low is 3330 ns'
	play 1010000001000 125001
	breached 'over 125 us'
}

test_framing() {
	play 101000000100
	breached partial
	play 10101111110001000
	breached 'past the last address'
	play 111000000
	breached 'no mode'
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
