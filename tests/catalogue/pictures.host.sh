# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# Where things are in the pictures of a glass, on a terminal and in SVG.

. "$top/tests/check/sample.sh"

host_tools

# in_unicode GLASS [TEXT...]: what preview draws on a UTF-8 terminal of 80 by 24.
in_unicode() {
	need bsdutils
	script -qec "stty cols 80 rows 24; TERM=xterm LC_ALL=C.UTF-8 '$ctl' preview $*" /dev/null |
		tr -d '\r'
}

# line_names GLASS: the names in the frames, with a / after each row.
line_names() {
	in_unicode "$1" | sed -n '/╭/{s/╭\|─\|╮//g; s|$|/|; p}' | xargs
}

# picture GLASS [TEXT...]: draws it for in_picture, without the namespace that XPath would need.
picture() {
	need libxml2-utils
	"$ctl" preview --svg - "$@" | sed 's/ xmlns="[^"]*"//' >"$work/picture.svg"
}

in_picture() {
	xmllint --xpath "$1" "$work/picture.svg"
}

# Each line's place, as "X,Y" in the order of their reg.
line_places() {
	in_picture '//g[g[contains(@transform, "skewX")]]/@transform' |
		sed 's/.*translate(\([0-9]*\) \([0-9]*\)).*/\1,\2/' | xargs
}

# icons_along AXIS NAME...: those icons, sorted from the left (1) or from the top (2).
icons_along() {
	axis=$1 && shift
	for name; do
		place=$(in_picture "string(//g[title='$name']/g/@transform)" | tr -c '0-9' ' ')
		echo "$place $name"
	done | sort -n -k "$axis,$axis" | awk 'NF > 2 { print $NF }' | xargs
}

# with_icon PROPERTIES: g.dtsi, the KHM1207A with an icon named extra, on SEG 20 and up.
with_icon() {
	cat >"$work/g.dtsi" <<END
#include "khm1207a.dtsi"
&ht1621 { leds { led-9 { function = "extra"; segments = <20 0>, <21 0>, <22 0>; $1 }; }; };
END
}

test_a_picture_lights_what_the_text_does_and_keeps_names_as_text() {
	edited 's|"battery"|"<b>\&\\"\\xff\\x1b°"|'
	picture g.dtsi 1:7
	is "$(in_picture 'count(//path[@class="lit"])')" 5
	is "$(in_picture 'count(//path[@class="unlit"])')" 4
	is "$(in_picture 'count(//circle[@class="lit"])')" 2
	is "$(in_picture 'count(//rect[@class="unlit"])')" 3
	is "$(in_picture "count(//text[.='<b>&\"??°'])")" 1
	is "$(in_picture 'count(//b)')" 0
	exits 1 "$ctl" preview --svg nowhere/g.svg g.dtsi
}

test_lines_without_areas_lie_above_each_other() {
	new_work
	is "$(line_names xy-lpwm)" 'top / bottom /'
	sed '/label = /d' "$top/dts/panels/xy-lpwm.dtsi" >"$work/g.dtsi"
	is "$(line_names "$work/g.dtsi")" 'line 0 / line 1 /'
	picture "$work/g.dtsi"
	is "$(line_places)" '0,0 0,136'
}

# The expected rows are those of the sources' photographs.
test_lines_with_areas_lie_as_on_the_glass() {
	new_work
	is "$(line_names lcm0844)" 'left centre right /'
	is "$(line_names clipper-duet)" 'speed / depth /'
	is "$(line_names jjrc-transmitter)" 'volts / y / x /'
	is "$(line_names vk0192-5digit)" 'top corner / main / text /'
	picture "$top/tests/glasses/pzem-021.dtsi"
	is "$(line_places)" '0,0 350,0 0,150 350,150'
}

# The source's photograph shows these icons lit, and the others not at all.
test_the_icons_of_the_lcm59011_lie_as_on_its_photograph() {
	new_work
	picture lcm59011
	is "$(icons_along 1 battery bluetooth gear lightning plug wifi)" \
		'plug lightning battery bluetooth wifi gear'
	is "$(icons_along 2 gear lightning plug sun)" 'gear plug lightning sun'
	is "$(in_picture '//g[@id="names"]/text/text()' | xargs)" 'eco gsm mcb outline ups warning'
	# The battery has a lid and two terminals.
	is "$(in_picture 'count(//g[title="battery"]//path[@class="lit"])')" 3
}

test_a_colon_that_is_an_icon_too_is_drawn_once() {
	new_work
	for glass in khm1207a degree-4digit lcm59011; do
		picture $glass 12:34
		is "$(in_picture 'count(//circle[@class="lit"])')" 2
		is "$(in_picture 'count(//text[.="colon"])')" 0
		is "$(in_unicode $glass 12:34 | grep -c ' █ ')" 2
		is "$(in_unicode $glass 12:34 | grep -c colon)" 0
	done
	# Scripts read the names under the ASCII drawing.
	has "$("$ctl" preview khm1207a 12:34)" colon
}

test_a_colon_that_is_a_point_too_is_drawn_as_what_it_is_listed_as_first() {
	new_work
	example=$top/Documentation/examples/colon-as-point.dtsi
	is "$("$ctl" preview "$example" 21.55)" "$("$ctl" preview lcm59011 21:55)"
	sed 's/"colon", "dp"/"dp", "colon"/' "$example" >"$work/g.dtsi"
	is "$("$ctl" preview "$work/g.dtsi" 21:55 | tr -cd .:)" .
}

test_icons_are_drawn_as_they_are_printed() {
	new_work
	picture lcm0844 230V
	is "$(in_picture 'string(//g[title="label-input"]//text)')" INPUT
	is "$(in_picture 'string(//text[@class="lit"])')" V
	is "$(in_picture 'count(//g[@id="names"]/text)')" 2
	with_icon 'holtek,area = <5 6 40 20>, <50 6 200 10>; holtek,legend = "[ON]", "@flow-right";'
	picture "$work/g.dtsi"
	is "$(in_picture 'string(//g[title="extra"]//text)')" ON
	is "$(in_picture '//g[title="extra"]//path/@d' | xargs)" \
		'd=M0 0H40V20H0Z d=M0 5H200 d=M200 5m2 0 -11 -5v10z'
}

# Version 1.0.0 described the LCM0844 with dozens of icons that had only a name.
test_a_long_list_of_names_is_cut_short_after_the_lit_ones() {
	new_work
	cp "$top/tests/releases/1.0.0/lcm0844.dtsi" "$work/g.dtsi"
	echo '&ht1621 { leds { led-z { function = "zz"; segments = <9 2>;
		default-state = "on"; }; }; };' >>"$work/g.dtsi"
	picture "$work/g.dtsi" 1
	is "$(in_picture 'string(//g[@id="names"]/text[1][@class="lit"])')" zz
	named=$(in_picture 'count(//g[@id="names"]/text) - 1')
	between 4 "$named" 16
	is "$(in_picture 'string(//g[@id="names"]/text[last()])')" \
		"and $(($(grep -c 'function =' "$work/g.dtsi") - 2 - named)) more"
}

# Another icon lights the second of the three steps.
test_the_areas_of_a_bar_graph_take_its_steps_in_turn() {
	new_work
	with_icon 'holtek,bar-graph; holtek,area = <0 0 9 9>, <0 10 9 9>, <0 20 9 9>;
		holtek,legend = "@box", "@steps-up", "MAX"; };
		led-8 { function = "second"; segments = <21 0>; default-state = "on";'
	picture "$work/g.dtsi" 1
	is "$(in_picture '//g[title="extra"]//@class' | xargs)" \
		'class=outline unlit class=lit class=unlit class=unlit'
}

test_check_warns_of_a_hint_that_pictures_ignore() {
	new_work
	while IFS='|' read -r hint warning; do
		with_icon "$hint"
		exits 0 "$ctl" check "$work/g.dtsi"
		has "$printed" "g.dtsi:2: warning: /ht1621/leds/led-9: holtek,$warning"
		picture "$work/g.dtsi"
		is "$(in_picture 'string(//g[@id="names"]/text)')" extra
	done <<'END'
holtek,area = <1 2 3>;|area must be one to eight of <x y width height>
holtek,area = <1 2 3 0>;|area has a width or height of 0
holtek,area = <1 2 3 4096>;|area has a number over 4095
holtek,legend = "ON";|legend must have one string for each area
holtek,area = <1 2 3 4>; holtek,legend = "@bel";|legend names a symbol
END
	sed 's/label = "main";/holtek,area = <0 0 9 9>, <0 0 9 9>, <0 0 9 9>, <0 0 9 9>;/' \
		"$top/dts/panels/tm1621d-3digit.dtsi" >"$work/g.dtsi"
	exits 0 "$ctl" check "$work/g.dtsi"
	has "$printed" 'more areas than the line has digits'
}

test_the_binding_the_manual_and_the_tool_have_the_same_symbols() {
	known=$(grep -o '{ "@[a-z-]*"' "$top/tools/ht1621ctl/parsed/hints.c" | tr -d '{ "' | sort)
	has "$known" @bell
	for file in devicetree/bindings/auxdisplay/holtek,ht1621.yaml contributing/adding-a-glass.rst; do
		listed=$(grep -o '["`]@[a-z][a-z-]*' "$top/Documentation/$file" | cut -c 2-)
		is "$(echo "$listed" | sort -u)" "$known"
	done
}

test_the_manual_has_a_current_picture_of_each_glass() {
	new_work
	"$top/scripts/pictures" "$work"
	for file in "$work"/*.svg; do
		name=${file##*/}
		cmp "$file" "$top/Documentation/pictures/$name" || fail 'run make pictures'
	done
}

test_the_catalogue_shows_every_glass() {
	for file in "$top"/dts/panels/*.dtsi; do
		name=$(basename "$file" .dtsi)
		has "$(cat "$top/Documentation/reference/catalogue.rst")" "image:: ../pictures/$name.svg"
	done
}
