# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# ht1621ctl check.

. "$top/tests/check/sample.sh"

host_tools

# slips STATUS <ROWS: each row is a sed script, then after | the parts of what check says.
slips() {
	while IFS='|' read -r script first second; do
		edited "$script"
		exits "$1" "$ctl" check g.dtsi
		has "$printed" "$first"
		has "$printed" "$second"
	done
}

test_sound_descriptions_draw_no_warning() {
	edited ''
	is "$("$ctl" check g.dtsi 2>&1)" \
		'g.dtsi: the driver accepts it: 1 line, 2 digits, 1 icon; 0 warnings'
	for file in ram "$top"/dts/panels/*.dtsi "$top"/tests/glasses/*.dtsi; do
		exits 0 "$ctl" check "$file"
		has "$printed" '; 0 warnings'
	done
}

test_a_second_display_on_spi_may_keep_the_default_speed() {
	# shellcheck disable=SC2016
	edited '$a &spi0 { two@1 { compatible = "holtek,ht1621"; reg = <1>; }; };'
	exits 0 "$ctl" check g.dtsi
	has "$printed" '; 0 warnings'
}

test_a_disabled_display_is_not_judged() {
	# shellcheck disable=SC2016
	edited '$a &{/} { two { compatible = "holtek,ht1621"; status = "disabled"; }; };'
	exits 0 "$ctl" check g.dtsi
	has "$printed" '; 0 warnings'
}

# display_on NAME CS WR DATA
display_on() {
	echo "&{/} { $1 { compatible = \"holtek,ht1621\"; cs-gpios = <&gpio $2 1>;"
	echo "wr-gpios = <&gpio $3 1>; data-gpios = <&gpio $4 0>; }; };"
}

test_displays_cannot_share_a_pin() {
	edited ''
	display_on two 5 27 13 >>g.dtsi
	exits 0 "$ctl" check g.dtsi wr=4
	has "$printed" '; 0 warnings'
	exits 0 "$ctl" check g.dtsi
	has "$printed" "/two: GPIO 27 is a Raspberry Pi's WR by default"
	exits 1 "$ctl" check g.dtsi wr=4 cs=13
	has "$printed" '/two: line 13 of &gpio is already CS of /ht1621'
	for signal in irq backlight; do
		exits 1 "$ctl" check g.dtsi wr=4 $signal=5
		has "$printed" '/two: line 5 of &gpio is already '
	done

	display_on three 6 27 12 >>g.dtsi
	exits 1 "$ctl" check g.dtsi wr=4
	has "$printed" '/three: line 27 of &gpio is already WR of '
	is "$(echo "$printed" | cut -d ' ' -f 1,2)" 'g.dtsi:30: error:'
}

test_what_probe_refuses_has_its_line_node_and_cause() {
	slips 1 <<'END'
s/<3 2>/<40 2>/|g.dtsi:15: error: /ht1621/lines/line@0/digit@1: |SEG 40
s/<8 0>/<8 4>/|g.dtsi:22: error: /ht1621/leds/led-0: |COM 4
s/"b"/"B"/|g.dtsi:11: error: /ht1621/lines/line@0/digit@0: |"B"
s/reg = <1>/reg = <2>/|g.dtsi:5: error: /ht1621/lines/line@0: |reg = <1>
s/, "colon"//|g.dtsi:11: error: /ht1621/lines/line@0/digit@0: |3 segments
s/<4 0>/<4>/|g.dtsi:10: error: /ht1621/lines/line@0/digit@0: |pairs
1a compatible = "holtek,ht1624";|g.dtsi:2: error: /ht1621: |holtek,ht1623
1a /delete-property/ wr-gpios;|g.dtsi:1: error: /ht1621: |wr-gpios is missing
1a cs-gpios = <\&gpio 17>;|g.dtsi:2: error: /ht1621: |<&gpio 17 1>
1a cs-gpios = <\&gpio 5 GPIO_ACTIVE_LOW>, <\&gpio 5 1>;|g.dtsi:2: error: |on line 5 of &gpio
1a cs-gpios = <\&gpio 1 1 \&gpio 2 1 \&gpio 3 1 \&gpio 4 1 \&gpio 5 1>;|g.dtsi:2: error: |4 chips
19a a { label = "km/h"; segments = <9 0>; }; b { label = "km/h"; segments = <9 1>; };|g.dtsi:20: error: /ht1621/leds/b: |from a
$a \&{/} { two { compatible = "holtek,ht1622"; holtek,bias = <2>; }; };|g.dtsi:27: error: |/two:
$a \&{/} { leds { compatible = "holtek,ht1621"; }; };|g.dtsi:27: error: |/leds: a Raspberry Pi's or a BeagleBone's devicetree already has this node
END
}

# errors_are SED_SCRIPT PLACES [PARAMETER...]: the file's lines, or the parameters, in order.
errors_are() {
	edited "$1"
	wanted=$2
	shift 2
	exits 1 "$ctl" check g.dtsi "$@"
	is "$(echo "$printed" | sed -n 's/^g.dtsi://; s/: error: .*//p' | xargs)" "$wanted"
}

test_every_independent_fault_is_told() {
	errors_are 's/"b"/"B"/; s/<3 2>/<40 2>/; s/<8 0>/<8 4>/' '11 15 22'
	errors_are 's/"b"/"B"/; s/<4 0>/<40 0>/' '10 11'
	errors_are 's/ = "main"//; s/reg = <1>/reg = <2>/' '7 5'
	errors_are 's/<8 0>/<8 4>/; 21a holtek,unit = "5";' '23 22'
	errors_are 's/<3 2>/<40 2>/' 'bias=5 speed=1 clock=x 15' bias=5 speed=1 clock=x
}

test_a_fault_that_follows_from_another_is_not_told() {
	errors_are '' commons=1 commons=1
	errors_are 's/<4 0>/<4>/' 10
	errors_are 's/<3 2>/<40 2>/; 1a compatible = "holtek,ht1624";' 2
	errors_are "4a $(seq -f 'line@%g { };' -s ' ' 1 16)
		21a holtek,unit = \"V\";" 2
}

test_a_flood_of_faults_is_cut_short() {
	errors_are "19a $(seq -f 'icon-%g { };' -s ' ' 60)" "$(yes 20 | head -n 50 | xargs)"
	has "$printed" 'further errors are not shown'
}

test_what_is_too_large_is_refused_by_its_limit() {
	new_work
	"$top/tests/check/oversized" "$work" >"$work/list"
	is "$(wc -l <"$work/list")" 16
	cd "$work" || exit
	while read -r file limit; do
		exits 1 "$ctl" check "$file"
		is "$printed" "ht1621ctl: $file is too large: the limit is $limit"
	done <list

	exits 1 "$ctl" preview icons.dtsi
	has "$printed" 'the limit is 2048 nodes'
	exits 1 "$top/tools/ht1621-overlay" --board raspberrypi --output out pairs.dtsi
	has "$printed" 'the limit is 1024 values'
	absent out
}

test_the_most_that_the_driver_takes_is_within_the_limits() {
	new_work
	awk 'BEGIN {
		print "&ht1621 { lines {"
		for (line = 0; line < 16; line++) {
			printf "line@%x { reg = <%d>;\n", line, line
			for (digit = 0; digit < 64; digit++)
				printf "digit@%x { reg = <%d>; segments = <0 0>; %s };\n", digit,
					digit, "segment-names = \"a\";"
			print "};"
		}
		print "}; leds {"
		for (icon = 0; icon < 512; icon++)
			printf "l%d: led-%d { segments = <1 0>; holtek,unit = \"V\"; };\n", icon, icon
		print "}; };"
	}' >"$work/g.dtsi"
	exits 0 "$ctl" check "$work/g.dtsi"
	has "$printed" '16 lines, 1024 digits, 512 icons'
}

test_likely_slips_are_warnings() {
	slips 0 <<'END'
s/segment-names/segment-name/|g.dtsi:11: warning: |did you mean segment-names?
s/lines {/line {/|g.dtsi:2: warning: /ht1621/line: |did you mean lines?
s/bar-graph/bargraph/|g.dtsi:23: warning: |did you mean holtek,bar-graph?
s/holtek,bar/bar/|g.dtsi:23: warning: |did you mean holtek,bar-graph?
s/function/fucntion/|g.dtsi:21: warning: |did you mean function?
1a holtek,buzer;|g.dtsi:2: warning: |did you mean holtek,buzzer?
$a \&ht1261 { holtek,buzzer; };|warning: |&ht1261: did you mean &ht1621?
1a status = "disabled";|g.dtsi:2: warning: |the display is disabled
1a backlight;|g.dtsi:2: warning: |backlight has no effect here
s/bar-graph/& = <0>/|g.dtsi:23: warning: |on whatever its value
21a status = "okey";|g.dtsi:22: warning: |the node is disabled
s/digit@1/digit@2/|g.dtsi:14: warning: |not from @2
s/<3 2>/<1 3>/|g.dtsi:15: warning: /ht1621/lines/line@0/digit@1: <1 3> is both segment g|b of /ht1621/lines/line@0/digit@0 (g.dtsi:10)
s/<8 0>/<2 1>/|g.dtsi:22: warning: /ht1621/leds/led-0: <2 1>|segment b of /ht1621/lines/line@0/digit@1
s/<3 2>/<3 1>/|g.dtsi:15: warning: |<3 1> is listed twice
s/, <3 2>//|g.dtsi:15: warning: |is a pair missing?
1a cs-gpios = <\&gpio 17 GPIO_ACTIVE_HIGH>;|g.dtsi:2: warning: |CS needs GPIO_ACTIVE_LOW
1a cs-gpios = <\&gpio 17 1>, <\&gpio 22 1>;|g.dtsi:2: warning: |GPIO 22 is a Raspberry Pi's DATA
1a cs-gpios = <\&gpio 99 1>;|g.dtsi:2: warning: |no Raspberry Pi has a GPIO 99
1a interrupts-extended = <\&gpio 24>;|g.dtsi:2: warning: |<&gpio 24 2>
19a a { function = "battery"; segments = <9 0>; };|g.dtsi:22: warning: |battery_1
21a holtek,unit = "\xa1\xe3C";|g.dtsi:22: warning: |not UTF-8
s/battery/&&&&&&&&/|g.dtsi:21: warning: |too long
END
}

test_a_syntax_error_has_its_line_and_cause() {
	slips 1 <<'END'
s/"main";/"main"/|g.dtsi:7: error: |semicolon is missing
s/bar-graph;/bar-graph/|g.dtsi:23: error: |semicolon is missing
12s/;//|g.dtsi:12: error: |semicolon is missing
$s/;//|g.dtsi:26: error: |semicolon is missing
s/label =/label\xc2\xa0=/|g.dtsi:7: error: |no-break space
s/\t*function/\xc2\xa0function/|g.dtsi:21: error: |no-break space
s/<4 0>/<4\xc2\xa00>/|g.dtsi:10: error: |no-break space
s/"main"/“main”/|g.dtsi:7: error: |curly quotes
s/"main"/"main”/|g.dtsi:7: error: |closing "
1a holtek,bias = <3> holtek,buzzer;|g.dtsi:2: error: |semicolon is missing after >
s/"main"/'main'/|g.dtsi:7|syntax error
s/<4 0>/<4, 0>/|g.dtsi:10: error: |syntax error at ,
s/<4 0>/<4 0/|g.dtsi:10: error: |syntax error at ;
s/<4 0>/<4\nCOM0>/|g.dtsi:11: error: |syntax error at COM0
s/<8 0>/<08 0>/|g.dtsi:22|08
s/"b",/"b"/|g.dtsi:11: error: |syntax error at "c"
s/digit@1 {/digit@1/|g.dtsi:14: error: |syntax error at reg
$d|g.dtsi:25: error: |a }; may be missing
$a };|g.dtsi:27: error: |syntax error at }
1a holtek,bias = <1/3>;|g.dtsi:2: error: |syntax error at 1/3
s/led-0/low battery/|g.dtsi:20: error: |syntax error at battery
18a holtek,buzzer;|g.dtsi:19|must precede subnodes
1i /dts-v1/;|g.dtsi:1: error: |syntax error at /dts-v1/
s/digit@1/digit@0/|g.dtsi:13|Duplicate node name
1i #include "memory.dtsi"|g.dtsi:1:|memory.dtsi
1i /include/ "nowhere.dtsi"|open|nowhere.dtsi
s/"main";/"main"/;1i /include/ "/dev/null"|g.dtsi:8: error: |semicolon is missing
1a /delete-property/ holtek,bias|g.dtsi:2: error: |semicolon is missing
$s/$/\x1a/|g.dtsi:26: error: |control character
s/&ht1621/\&ht1612/|g.dtsi has no &ht1621|
END
}

# verdicts <ROWS: each row is an exit status, the words for check, and two parts of what it says.
verdicts() {
	while IFS='|' read -r wanted words first second; do
		# shellcheck disable=SC2086
		exits "$wanted" "$ctl" check $words
		has "$printed" "$first"
		has "$printed" "$second"
	done
}

test_parameters_are_judged_for_the_chip() {
	verdicts <<'END'
1|pdc-6x1 commons=2|pdc-6x1.dtsi:|COM 3
1|ram chip=ht1622 bias=2|bias=2: error: |bias
1|ram chip=ht1622 clock=crystal|clock=crystal: error: |external
1|ram chip=ht1620 clock=rc|clock=rc: error: |crystal
1|ram chip=ht1623 commons=3|commons=3: error: |fixed
1|ram speed=1|speed=1: error: |10000
1|ram spi speed=1|speed=1: error: |10000
0|ram spi rd=23|rd=23: warning: |no effect
0|ram spi irq=7|irq=7: warning: |SPI0
0|ram irq=11 spi|irq=11: warning: |SPI0
0|ram spi irq=12|0 warnings|
0|ram irq=11|0 warnings|
1|ram cs=P8_08 wr=p8.8|wr=p8.8: error: |line 3 of &gpio2
1|ram cs=GPIO4 irq=4|irq=4: error: |CS and IRQ
1|ram text=HI|error: |text= needs
2|ram chip=tm1623|ht1623|tm1622
2|ram comons=2|did you mean commons?|
2|ram buzzer=maybe|on or off|
2|ram bias=half|1/3|
2|ram cs=P8_03|P8_13|
2|ram name=a/b|a letter|
2|pdc-7x1|neither a file|pdc-6x1
END
}

test_pins_are_judged_for_the_board() {
	verdicts <<'END'
1|ram cs=99|cs=99: error: |no Raspberry Pi has a GPIO 99
1|ram spi irq=58|irq=58: error: |GPIO 58
1|ram backlight=58|backlight=58: error: |GPIO 58
0|ram rd=57|rd=57: warning: |not on a Raspberry Pi's header
0|ram wr=28|wr=28: warning: |not on a Raspberry Pi's header
0|ram cs=0 wr=27|0 warnings|
1|ram irq=P8_11 cs=5|error: |two boards: CS is on a Raspberry Pi, and IRQ on a BeagleBone
1|ram cs=P8_11 backlight=5|error: |two boards
0|ram cs=5 cs=P8_12 irq=P8_11|0 warnings|
0|ram backlight=18 spi|0 warnings|
1|ram irq=24 backlight=24|backlight=24: error: |IRQ and backlight
0|ram backlight=17|backlight=17: warning: |CS by default
0|ram irq=P8_07|irq=P8_07: warning: |P8_07 is a BeagleBone's CS by default
0|ram cs=P8_08|cs=P8_08: warning: |P8_08 is a BeagleBone's WR by default
0|ram rd=P8_09|rd=P8_09: warning: |P8_09 is a BeagleBone's DATA by default
0|ram cs=P8_08 wr=P8_07|0 warnings|
0|ram spi backlight=9|backlight=9: warning: |SPI0
END
	edited '1a cs-gpios = <\&gpio 5 1>;'
	exits 1 "$ctl" check g.dtsi rd=P8_10
	has "$printed" 'rd=P8_10: error: /ht1621: the pins are of two boards'
}

test_a_speed_that_harms_is_a_warning() {
	verdicts <<'END'
0|ram chip=ht1620 speed=300000|speed=300000: warning: |5 V, which destroys an HT1620
0|ram chip=ht1620 spi speed=150001|speed=150001: warning: |5 V
0|ram chip=ht1620 speed=150000|0 warnings|
0|ram speed=300000|0 warnings|
0|ram spi speed=10000|speed=10000: warning: |pauses
0|ram spi speed=50000|0 warnings|
0|ram speed=10000|0 warnings|
END
}

test_a_name_may_not_be_a_node_of_the_board() {
	verdicts <<'END'
1|ram name=soc|name=soc: error: |already has a /soc
1|pdc-6x1,name=leds|name=leds: error: |already has a /leds
1|ram name=Leds|name=Leds: error: |already has a /Leds
1|ram name=ocp|name=ocp: error: |
1|ram name=axi|name=axi: error: |
1|ram spi name=spidev|name=spidev: error: |
0|ram spi name=timer|0 warnings|
0|ram name=soc name=clock|0 warnings|
0|ram name=led|0 warnings|
END
	new_work
	tree=$work/proc/device-tree
	mkdir -p "$tree/fan" "$tree/relay@4" "$tree/hall"
	printf 'titanmec,tm1621\0holtek,ht1621\0' >"$tree/hall/compatible"
	for name in fan relay FAN; do
		exits 1 env DESTDIR="$work" "$ctl" check ram name=$name
		has "$printed" "this board's devicetree already has a /$name"
	done
	exits 0 env DESTDIR="$work" "$ctl" check ram name=hall
}

test_a_path_that_no_board_has_is_a_warning() {
	for path in /sco /SOC /ocp0/serial@0 /ht1621; do
		edited "\$a &{$path} { status = \"okay\"; };"
		exits 0 "$ctl" check g.dtsi
		has "$printed" "no known board has &{$path}"
	done
	for path in / /leds /soc@107c000000/gpio /ocp/serial@0; do
		edited "\$a &{$path} { fan { }; };"
		exits 0 "$ctl" check g.dtsi
		has "$printed" '; 0 warnings'
	done
}

test_the_root_nodes_of_real_trees_are_refused() {
	new_work
	board_tree "$work/pi.dtb" "$pi4_source"
	board_tree "$work/bone.dtb" "$bone_source"
	names=$(for tree in "$work"/*.dtb; do fdtget -l "$tree" /; done | sed '/^_/d; s/@.*//')
	has "$names" ocp
	for name in $names; do
		exits 1 "$ctl" check ram "name=$name"
	done
}

test_a_line_of_config_txt_is_taken_whole() {
	verdicts <<'END'
0|pdc-6x1,irq=24,buzzer|pdc-6x1: the driver accepts it|0 warnings
0|dtoverlay=ht1621-pdc-6x1,irq=24,buzzer,bias=1/3,spi=on|6 digits|0 warnings
0|dtoverlay=ht1621:keep,|0 digits|0 warnings
1|dtoverlay=ht1621-pdc-6x1,irq=4,cs=4|irq=4: error: |CS and IRQ
1|pdc-6x1 irq=4,cs=4|irq=4: error: |CS and IRQ
0|pdc-6x1 text=a,cs=99|0 warnings|
2|pdc-6x1,buzer|did you mean buzzer?|
2|pdc-6x1 irq=24,buzer|did you mean buzzer?|
0|pdc-6x1 chip=holtek,ht1621,irq=24, buzzer|0 warnings|
0|dtoverlay=ht1621-pdc-6x1, irq=24, buzzer|irq=24,: warning: |no spaces
0|dtoverlay=pdc-6x1|pdc-6x1: warning: its overlay is called ht1621-pdc-6x1|1 warning
0|dtoverlay=ht1621-ram|its overlay is called ht1621|1 warning
0|dtoverlay=ht1621,cs=010,wr=08,data=05,rd=0|cs=010: warning: the firmware|2 warnings
0|dtoverlay=ht1621,chip=ht1622,Keep,speed=50kHz,cs=GPIO4,commons=1/8,clock=RC|chip=ht1622: warning: the firmware|6 warnings
END
	exits 0 "$ctl" check "$(printf 'dtoverlay=ht1621,cs=4 \r')"
	has "$printed" '0 warnings'
	exits 0 "$ctl" check "dtoverlay=ht1621-pdc-6x1,text=$(printf %069d 0)"
	has "$printed" 'only 98 characters'
	exits 0 "$ctl" check "dtoverlay=ht1621-pdc-6x1,text=$(printf %068d 0)"
	has "$printed" '0 warnings'
}

test_a_copy_is_taken_for_the_chip_that_it_copies() {
	for pair in vk1621:21 CS1621:21 et1621:21 VK1056B:21 VK1621S-1:21 vk0192:22 vk1625:25; do
		is "$("$ctl" check --properties - ram "chip=${pair%:*}")" \
			"&ht1621 { compatible = \"holtek,ht16${pair#*:}\"; };"
	done
}

test_a_parameter_is_blamed_only_for_its_own_property() {
	edited '1a /delete-property/ wr-gpios;'
	exits 1 "$ctl" check g.dtsi cs=P8_07
	has "$printed" 'g.dtsi:1: error: /ht1621: wr-gpios is missing'
	exits 1 "$ctl" check ram bias=2 text=HI
	has "$printed" 'ht1621ctl: error: /ht1621: text= needs'
}

test_a_refusal_is_on_the_line_of_its_property() {
	slips 1 <<'END'
1a holtek,keep-display;\nholtek,reset-output;\ninterrupts = <1>;|g.dtsi:3: error|IRQ is either
1a holtek,buzzer;\ncs-gpios = <\&a 1 1>, <\&a 2 1>, <\&a 3 1>, <\&a 4 1>, <\&a 5 1>;|g.dtsi:3: error|more than 4
s/"colon"/"dot"/|g.dtsi:11: error|the names are a b c
END
}

test_the_spellings_that_people_type() {
	edited 's/line@0/top/'
	mv g.dtsi G.DTSI
	"$ctl" check PDC-6X1 chip=HT16220 chip=HT1621B
	"$ctl" check ht1621-pdc-6x1 chip=holtek,ht1621 commons=1/4
	"$ctl" check --properties out G.DTSI chip=TM1621C bias=1/3 speed=100kHz Clock=RC buzzer=on \
		keep=off 'text=5° "a"'
	is "$(sed 's/^&ht1621 { \(.*\) };$/\1/' out)" 'compatible = "titanmec,tm1621", "holtek,ht1621";
holtek,bias = <3>;
holtek,max-bus-hz = <100000>;
holtek,clock-source = "rc";
holtek,buzzer;
/delete-property/ holtek,keep-display;
lines { top { holtek,boot-text = "5\302\260 \042a\042"; }; };'
	is "$("$ctl" check --properties - ram speed=50000 spi)" '#define HT1621_SPI
&ht1621 { spi-max-frequency = <50000>; };'
}

test_a_description_as_editors_save_it() {
	edited '1s/^/\xef\xbb\xbf/; s/$/\r/; s/<3 2>/<40 2>/'
	mkdir 'my glasses, 1:2'
	mv g.dtsi my*
	exits 1 "$ctl" check my*/g.dtsi
	has "$printed" 'my glasses, 1:2/g.dtsi:15: error: '
	iconv -t UTF-16 -f UTF-8 my*/g.dtsi >wide.dtsi
	exits 1 "$ctl" check wide.dtsi
	has "$printed" 'save it as UTF-8'
}
