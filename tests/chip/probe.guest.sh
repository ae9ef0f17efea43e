# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# Descriptions and resources that are wrong or missing.

# refused DISPLAY MESSAGE
refused() {
	locate "$1"
	is "$(store "$driver/bind" "${dev##*/}" | cut -c 1)" E
	has "$(dmesg -c)" "$2"
	absent "$ram" "$dev/driver"
}

test_a_bad_description_names_the_node_and_the_cause() {
	use_model
	refused bad-seg '/lines/line@0/digit@0: there is no SEG 32'
	refused bad-com '/leds/led-0: COM 3 is beyond the 3 commons'
	refused bad-name '/lines/line@0/digit@0: unknown segment name "x"'
	refused bad-gap '/lines/line@0: gap in reg: no child node has reg = <1>'
	refused bad-unit '/leds/led-0: holtek,unit "m3" must be'
	refused bad-unit-line '/leds/led-0: holtek,line: there is no line 0'
	refused bad-after-digit '/leds/led-0: holtek,after-digit: line 0 has no digit 1'
	holds "$sim/frames" 0
}

test_bad_properties() {
	refused bad-bias 'holtek,bias must be a number from 2 to 3'
	refused bad-commons 'holtek,commons must be a number from 2 to 4'
	refused bad-speed 'must be a number from 10000 to 300000'
	refused bad-clock 'no holtek,clock-source "pll"'
	refused bad-crystal 'no holtek,clock-source "crystal", only rc, external'
	refused bad-fixed-commons 'commons are fixed at 8'
	refused bad-fixed-bias 'no holtek,bias'
	refused bad-irq 'either an interrupt or holtek,reset-output'
}

test_missing_pins() {
	refused bad-no-cs 'cannot get cs-gpios'
	refused bad-no-wr 'cannot get wr-gpios'
	refused bad-no-data 'cannot get data-gpios'
	refused bad-rd 'cannot get rd-gpios'
	refused bad-five 'more than 4 chips'
}

test_a_dead_bus_unwinds() {
	for calls in 1 5 100 400 700 1000; do
		use_model model-switched
		echo $calls >"$sim/fail_after"
		refused supplied 'cannot start the chip'
		chip_is power=0
	done
	# Pins that cannot be released feed the chip once its supply is cut.
	act forgive
}

test_the_gpio_controller_goes_and_returns() {
	plug second model-other
	exec 3>"$text"
	echo 12345678 >&3
	echo model-other >"$model_driver/unbind"
	is "$(io 3 write:1)" ENODEV
	is "$(store "$driver/bind" second | cut -c 1)" E
	echo model-other >"$model_driver/bind"
	settle
	[ ! -e "$dev/driver" ] || detach
	plug second model-other
	echo 3 >"$text"
	shows '     3'
}
