# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick once
# ht1621ctl map with its answers from a script, and its files. For a person at a
# terminal, see tests/map/terminal-cases.sh.

answers_file=/tmp/glass.dtsi.answers

# afresh DISPLAY [MODEL]
afresh() {
	plug "$@"
	rm -f /tmp/glass.*
}

# replies REPLY...: runs map, and leaves what it printed in /tmp/out.
replies() {
	printf '%s\n' "$@" | ht1621ctl map /tmp/glass.dtsi >/tmp/out 2>&1
}

map_said() {
	has "$(cat /tmp/out)" "$1"
}

# written PART...: the description has each, whatever its line breaks.
written() {
	for part; do
		has "$(tr -s ' \t\n' ' ' </tmp/glass.dtsi)" "$part"
	done
}

kept_answers() {
	grep '^[0-9u]' $answers_file | paste -s -d ,
}

test_corrects_and_resumes() {
	afresh bare
	exits 5 replies 1a 1x frob 3b back 1b '' 'bar level 2' all '' 'goto 99 0'
	is "$(grep -c 'Not taken' /tmp/out)" 3
	ram_is 0
	exits 5 replies 'line 1 1. icon bell' 'done' ''
	map_said 'SEG 1 COM 0> '
	map_said 'needs each step once'
	absent /tmp/glass.dtsi
	exits 0 replies 'goto 0 2' 'BAR level 1' ''
	written '<0 0>, <0 1>;' '"a", "b";' line@1 '"bell"' '<0 2>, <0 3>;' holtek,bar-graph
	rm $answers_file
	exits 1 replies 1a
	map_said exists
}

test_going_back_loses_nothing() {
	afresh bare
	exits 5 replies 1a 1b 1c back back back '' back 'goto 5 0' 1d back 1e 'goto 1b' skip
	is "$(kept_answers)" '0 0 1a,0 1,0 2 1c,5 0 1e'
	exits 5 replies 'done' back 1f again 1g
	is "$(kept_answers)" '0 0 1a,0 1 1g,0 2 1c,5 0 1e,31 3 1f'
	echo '0 0 1f' >>$answers_file
	exits 1 replies
	map_said 'line 9: this SEG and COM are answered twice'
}

# Each of these would bring a guess, a query or a unit's question at a terminal.
test_a_script_gets_one_question_for_each_crossing() {
	afresh bare
	exits 5 replies 1a 1b 1c 1d 1e 1f 1g '' 2a 2a 22a 2h 'icon volt'
	is "$(kept_answers | cut -d , -f 8-)" '1 3,2 0 2a,2 1 2a,2 2 22a,2 3 2h,3 0 icon volt'
	map_said 'SEG 2 COM 0 is 2a already'
	exits 0 replies 'goto 22a' skip 'done' ''
}

test_ways_to_ask_for_help_and_to_leave() {
	afresh bare
	for word in quit q exit Q; do
		exits 5 replies help '?' "$word" 1a
		is "$(grep -c 'take back the last' /tmp/out) $(kept_answers)" '2 '
		is "$(grep -c 'Not taken' /tmp/out)" 0
	done
}

test_a_lone_minus_is_no_digit() {
	afresh bare
	replies 1a minus 'line 1 1a' 'line 1 minus' 'done' ''
	written 'digit@0 { reg = <0>; segments = <0 1>; segment-names = "g"; }; digit@1' \
		'digit@0 { reg = <0>; segments = <0 3>; segment-names = "g"; }; digit@1'
}

test_a_line_counts_from_0_and_holds_for_the_rest_of_the_answer() {
	afresh bare
	exits 5 replies 'line 0 1a' 'Line 1 1b 1c' 'line 1 1d, icon bell 1e line 0 1f' \
		'line 15 1a' 'goto line 1 1e' '' 'done'
	is "$(kept_answers | cut -d , -f 1-5)" \
		'0 0 1a,0 1 2/1b 2/1c,0 2 2/1d icon bell, 2/1e 1f,0 3 16/1a'
	map_said 'You said: line 1 1d icon bell, 1e line 0 1f ('
	map_said 'digit 1 of line 1 lacks afg'
	map_said 'Digit 1 of line 2 has no segments, but SEG 0 COM 3 is line 15 1a'
}

test_a_wrong_line_is_explained() {
	afresh bare
	exits 5 replies 0/3dp 17/3dp 'line 16 3dp' 'line 3dp' 'line 1/3dp' line 'line 1' \
		'line 1 icon v'
	is "$(grep -c 'Not taken: .* count from 0, as in line 0 3dp' /tmp/out)" 6
	map_said 'Not taken: expected a digit'
	map_said 'without a line'
	is "$(kept_answers)" ''
}

# Scripts and stored answers rely on these two.
test_a_line_before_a_slash_counts_from_1_and_holds_for_one_segment() {
	afresh bare
	replies '2/1b 1c' 2/minus 'line 1 1/1a 1d' 'goto 2/minus' '' 'done' ''
	has "$(kept_answers)" '0 0 2/1b 1c,0 1 2/minus,0 2 1a 2/1d,'
	map_said 'You said: line 1 minus'
	written 'line@1 { reg = <1>; #address-cells = <1>; #size-cells = <0>; digit@0 { reg = <0>;'\
' segments = <0 1>;'
}

test_line_may_be_a_word_of_a_name() {
	afresh bare
	replies 'icon line 1' 'icon bottom line 2 1a' 'bar line 1' 'bar line 2' 'done' ''
	is "$(kept_answers | cut -d , -f 1-5)" \
		'0 0 icon line-1,0 1 icon bottom-line-2, 1a,0 2 bar line 1,0 3 bar line 2'
}

test_names_as_people_write_them() {
	afresh bare
	replies 'icon Low Battery' 'icon km/h' 'icon €' 'icon a&b' 'icon Mode 1, icon low bar' \
		'bar cell 2 1' 'icon bell 1 a' 'icon bell 1x' 'icon a icon b' 'done' ''
	is "$(grep -c 'Not taken: a name is .* letters' /tmp/out) $(grep -c 'Not taken' /tmp/out)" '2 3'
	is "$(sed -n 's/.*function = "\(.*\)";/\1/p' /tmp/glass.dtsi | xargs)" \
		'a b bell cell-2 km-h low-bar low-battery mode-1'
	written 'segments = <1 0>; segment-names = "a";'
}

test_a_units_symbol_names_its_icon() {
	afresh bare
	exits 5 replies W 'icon %' °C 'icon W' h 'icon °F, icon Ω 1a' A 'goto icon %' quit
	is "$(kept_answers)" "0 0 icon watt,0 1 icon percent,0 2 icon celsius,0 3 icon w,\
1 0 icon fahrenheit, icon ohm, 1a,1 1 icon ampere"
	is "$(grep -c 'Not taken' /tmp/out)" 1
	map_said 'You said: icon percent'
}

test_an_edited_file_of_answers() {
	afresh bare
	printf '\357\273\277bias\t1/3,\tcommons\t4\r\n0\t0\t1A # top\r\n0 1 skip\n0 2 # unused\n' \
		>$answers_file
	printf '%s\n' '0 3 2/1a' '1 0 icon ohm' 'unit Ohm line 2 kΩ, R "' >>$answers_file
	replies 'done' ''
	has "$(kept_answers)" '0 0 1a,0 1,0 2,0 3 2/1a,1 0 icon ohm,1 1,'
	written 'holtek,unit = "kΩ", "R", "\""; holtek,line = <1>;'

	sed -i 's/line 2/line 3/' $answers_file
	exits 5 replies ''
	map_said 'The driver would refuse this'
	map_said "edit $answers_file"
	for bytes in '\0241\0343' '\0301\0243'; do
		printf 'unit celsius line 1 %bC\n' "$bytes" >$answers_file
		exits 1 replies
		map_said 'line 1: a unit must be in UTF-8'
	done
	echo 'bias 1/3' >$answers_file
	exits 1 replies
	map_said 'line 1: expected the settings'
}

test_an_edited_description_is_kept() {
	afresh bare
	replies 1a 'done' ''
	echo '/* mine */' >>/tmp/glass.dtsi
	replies ''
	replies ''
	has "$(cat /tmp/glass.dtsi.~1~)" mine
	cmp /tmp/glass.dtsi /tmp/glass.dtsi.~2~
}

test_changed_settings_are_noticed() {
	afresh bare
	exits 5 replies 1a '' '' '' 1b
	echo 1/2 >"$dev/bias"
	echo 3 >"$dev/commons"
	exits 1 replies
	map_said 'line 1: the display'
	sed -i 1d $answers_file
	exits 5 replies quit
	is "$(kept_answers)" '0 0 1a,0 1,0 2,1 0 1b'
	replies 'done' ''
	written 'holtek,bias = <2>; holtek,commons = <3>;'
}

test_what_is_fitted_is_recorded() {
	afresh with-crystal model-crystal
	replies 1a 'done' ''
	written 'holtek,clock-source = "crystal"; holtek,buzzer;'
	detach
	plug slow
	replies ''
	written 'holtek,max-bus-hz = <10000>;'
	map_said 'parameters cannot name yours'
	map_said 'sudo ht1621-overlay --at-boot /tmp/glass.dtsi name=slow'
}

test_a_signal_loses_nothing() {
	afresh pdc
	echo 42 >"$text"
	mkfifo /tmp/glass.pipe
	ht1621ctl map /tmp/glass.dtsi </tmp/glass.pipe >/dev/null &
	exec 3>/tmp/glass.pipe
	echo 6dp >&3
	sleep 0.5
	ram_is 2
	kill $!
	wait $! || is $? 5
	is "$(kept_answers)" '0 0 6dp'
	shows '    42'
}
