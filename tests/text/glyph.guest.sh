# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick once
# ht1621ctl glyph.

test_it_changes_one_character_on_every_line() {
	plug xy-lpwm
	echo 17 >"$text"
	echo 71 >"$text.1"
	ht1621ctl glyph 7 a e f g
	looks '__1F|__F1'
	is "$(ht1621ctl glyph 7 | cut -d : -f 2 | uniq)" ' a e f g'
	ht1621ctl glyph 7 default
	looks '__17|__71'
}

test_fourteen_segments() {
	plug sc-hc20-14seg
	before=$(ht1621ctl glyph K)
	ht1621ctl glyph K b c f g1 g2
	echo K >"$text"
	settle
	ram_is 2407
	ht1621ctl glyph K g2 h m
	has "$(ht1621ctl glyph K)" 'map_seg14: g2 h m'
	ht1621ctl glyph K default
	is "$(ht1621ctl glyph K)" "$before"
}

test_a_refusal_changes_nothing() {
	plug pdc-6x1
	echo 7 >"$text"
	for bad in '' 77 ° '7 abc' '7 a dp' '7 default a'; do
		# shellcheck disable=SC2086
		exits 2 ht1621ctl glyph $bad
	done
	for bad in g1 g2 h; do
		exits 1 ht1621ctl glyph 7 a $bad
		has "$printed" 'only the segments a to g'
	done
	looks _____7
}
