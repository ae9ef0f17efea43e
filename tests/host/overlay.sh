# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# ht1621-overlay.

# on_board FILE...: a root with these, in $work, for installing into.
on_board() {
	need cpp device-tree-compiler
	new_work
	export DESTDIR="$work"
	for file; do
		mkdir -p "$work/$(dirname "$file")"
		touch "$work/$file"
	done
}

property() {
	fdtget "$1" "$(fdtget "$1" /__symbols__ ht1621)" "$2"
}

test_each_board_gets_its_folder_and_its_line() {
	on_board boot/firmware/overlays/README
	exits 0 "$overlay" pdc-6x1
	has "$printed" /boot/firmware/config.txt
	has "$printed" dtoverlay=ht1621-pdc-6x1
	is "$(property "$work/boot/firmware/overlays/ht1621-pdc-6x1.dtbo" cs-gpios)" '-1 17 1'

	on_board boot/overlays/README
	exits 0 "$overlay" ram
	has "$printed" /boot/config.txt
	exits 1 property "$work/boot/overlays/ht1621.dtbo" rd-gpios

	on_board boot/uEnv.txt
	exits 0 "$overlay" --all
	has "$printed" uboot_overlay_addr4=/lib/firmware/ht1621-pdc-6x1.dtbo
	is "$(find "$work/lib" -type f | wc -l)" "$(echo ram "$top"/dts/panels/*.dtsi | wc -w)"
}

test_own_overlays_survive_the_catalogue() {
	on_board boot/uEnv.txt
	"$overlay" pdc-6x1 cs=p8.11 rd=P8_7 buzzer speed=50000
	"$overlay" --all
	"$overlay" --remove-all
	is "$(ls "$work/lib/firmware")" ht1621-pdc-6x1-custom.dtbo
	is "$(property "$work"/lib/firmware/* cs-gpios)" '-1 13 1'
	is "$(property "$work"/lib/firmware/* holtek,max-bus-hz)" 50000
}

test_a_description_as_windows_saves_it() {
	on_board boot/overlays/README
	{ printf '\357\273\277' && sed 's/$/\r/' "$top/dts/panels/khm1207a.dtsi"; } >"$work/mine.dtsi"
	"$overlay" "$work/mine.dtsi"
	"$overlay" khm1207a
	cmp "$work/boot/overlays/ht1621-mine.dtbo" "$work/boot/overlays/ht1621-khm1207a.dtbo"
}

test_a_description_may_add_other_nodes() {
	on_board boot/overlays/README proc/device-tree/__symbols__/gpio
	cat >"$work/lit.dtsi" <<'END'
#include "pdc-6x1.dtsi"
&{/} { backlight { compatible = "gpio-leds"; led { gpios = <&gpio 18 0>; }; }; };
END
	"$overlay" "$work/lit.dtsi"
	is "$(fdtget "$work/boot/overlays/ht1621-lit.dtbo" /fragment@0/__overlay__/backlight/led \
		gpios)" '-1 18 0'
}

test_a_label_that_the_board_lacks_is_refused() {
	symbols=proc/device-tree/__symbols__
	on_board boot/uEnv.txt $symbols/gpio2 $symbols/ocp $symbols/am33xx_pinmux
	echo '&ht1621 { cs-gpios = <&gpio 17 1>; };' >"$work/two.dtsi"
	exits 1 "$overlay" "$work/two.dtsi"
	has "$printed" 'has no &gpio'
	absent "$work/lib"
	sed -i 's/&gpio/&2/' "$work/two.dtsi"
	exits 0 "$overlay" "$work/two.dtsi"
}

test_bad_input_installs_nothing() {
	on_board boot/uEnv.txt
	for bad in '' nothing 'ram cs=P8_03' 'ram cs=P8_08' 'ram bias=4' 'ram speed=1x' --frob \
		'--board pc ram' '--board raspberrypi ram cs=8' '--all ram' --output 'ram --all'; do
		# shellcheck disable=SC2086
		exits 2 "$overlay" $bad
	done
	echo '&ht1621 { oops };' >"$work/broken.dtsi"
	exits 1 "$overlay" "$work/broken.dtsi"
	has "$printed" broken.dtsi:1
	printf '&\0h\0' >"$work/wide.dtsi"
	exits 1 "$overlay" "$work/wide.dtsi"
	has "$printed" UTF-8
	for stray in '' '&ht1612 { };' '/ { ht1621 { }; }; /* &ht1621 */'; do
		echo "$stray" >"$work/stray.dtsi"
		exits 1 "$overlay" "$work/stray.dtsi"
		has "$printed" 'has no &ht1621'
	done
	absent "$work/lib"
}
