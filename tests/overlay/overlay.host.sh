# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# ht1621-overlay.

# on_board FILE...: a root with these, in $work, for installing into.
on_board() {
	host_tools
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
	has "$printed" "Wrote $work/boot/firmware/overlays/ht1621-pdc-6x1.dtbo"
	has "$printed" 'CS on GPIO 17, WR on GPIO 27, DATA on GPIO 22'
	is "$(property "$work/boot/firmware/overlays/ht1621-pdc-6x1.dtbo" cs-gpios)" '-1 17 1'

	on_board boot/overlays/README
	exits 0 "$overlay" ram
	has "$printed" /boot/config.txt
	exits 1 property "$work/boot/overlays/ht1621.dtbo" rd-gpios

	on_board boot/uEnv.txt
	exits 0 "$overlay" --all
	is "$(echo "$printed" | grep -c uboot_overlay)" 0
	has "$printed" 'ht1621-overlay --at-boot pdc-6x1'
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

test_an_own_overlay_survives_a_catalogue_that_gains_its_name() {
	on_board boot/overlays/README
	cp "$top/dts/panels/khm1207a.dtsi" "$work/mine.dtsi"
	"$overlay" "$work/mine.dtsi"
	folder=$work/boot/overlays
	cp "$folder/ht1621-mine.dtbo" "$folder/ht1621-xy-lpwm.dtbo"
	# Release 1.0.0 did not mark its catalogue's overlays.
	cp "$folder/ht1621-mine.dtbo" "$folder/ht1621-pdc-6x1.dtbo"

	exits 0 "$overlay" --all
	has "$printed" 'ht1621-xy-lpwm.dtbo stays'
	exits 1 cmp "$folder/ht1621-mine.dtbo" "$folder/ht1621-pdc-6x1.dtbo"
	is "$("$overlay" --all 2>&1 | grep -c stays)" 1
	"$overlay" --remove-all
	cmp "$folder/ht1621-mine.dtbo" "$folder/ht1621-xy-lpwm.dtbo"

	"$overlay" xy-lpwm
	"$overlay" --remove-all
	is "$(cd "$folder" && echo *.dtbo)" ht1621-mine.dtbo
}

# The first release with this glass did not mark its overlay either.
test_an_unmarked_copy_of_a_catalogue_overlay_is_not_the_users() {
	on_board boot/overlays/README
	"$overlay" "$top/dts/panels/xy-lpwm.dtsi"
	mv "$work/boot/overlays/ht1621-xy-lpwm-custom.dtbo" "$work/boot/overlays/ht1621-xy-lpwm.dtbo"
	is "$("$overlay" --all 2>&1 | grep -c stays)" 0
	"$overlay" --remove-all
	is "$(ls "$work/boot/overlays")" README
}

test_a_description_as_windows_saves_it() {
	on_board boot/overlays/README
	{ printf '\357\273\277' && sed 's/$/\r/' "$top/dts/panels/khm1207a.dtsi"; } >"$work/mine.dtsi"
	"$overlay" "$work/mine.dtsi"
	"$overlay" "$top/dts/panels/khm1207a.dtsi"
	cmp "$work/boot/overlays/ht1621-mine.dtbo" "$work/boot/overlays/ht1621-khm1207a-custom.dtbo"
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
	echo '&ht1621 { cs-gpios = <&expander 17 1>; };' >"$work/two.dtsi"
	exits 1 "$overlay" "$work/two.dtsi"
	has "$printed" 'has no &expander'
	absent "$work/lib"
	sed -i 's/expander/gpio2/' "$work/two.dtsi"
	exits 0 "$overlay" "$work/two.dtsi"
}

test_a_board_that_only_resembles_a_beaglebone_gets_nothing() {
	on_board boot/uEnv.txt proc/device-tree/__symbols__/gpio2
	exits 0 "$overlay" --all
	has "$printed" 'No overlay is installed'
	absent "$work/lib"

	on_board boot/uEnv.txt proc/device-tree/compatible
	has "$("$overlay" --all)" 'No overlay is installed'
	exits 1 "$overlay" pdc-6x1
	absent "$work/lib"
}

test_a_pocketbeagle_is_told_that_it_has_no_such_pins() {
	symbols=proc/device-tree/__symbols__
	on_board boot/uEnv.txt $symbols/gpio1 $symbols/gpio2 $symbols/ocp $symbols/am33xx_pinmux
	printf 'ti,am335x-pocketbeagle\0ti,am335x-bone\0' >"$work/proc/device-tree/compatible"
	exits 1 "$overlay" --at-boot pdc-6x1
	has "$printed" 'a PocketBeagle has no P8 or P9 header'
	has "$("$overlay" --all | tail -n 1)" 'No overlay is installed: a PocketBeagle'
	absent "$work/lib"

	echo '&ht1621 { cs-gpios = <&gpio1 12 1>; wr-gpios = <&gpio1 13 1>;
		data-gpios = <&gpio1 14 0>; };' >"$work/pocket.dtsi"
	exits 0 "$overlay" "$work/pocket.dtsi"
}

test_the_last_line_says_when_no_overlay_is_installed() {
	on_board etc/hostname
	exits 0 "$overlay" --all
	has "$(echo "$printed" | tail -n 1)" 'no overlay is installed. If it is one, run'

	on_board boot/uEnv.txt lib/firmware
	exits 1 "$overlay" --all
	has "$(echo "$printed" | tail -n 1)" 'No overlay is installed: mend that, then run'
}

test_a_description_past_the_limits_is_refused() {
	on_board boot/overlays/README
	truncate -s 200M "$work/huge.dtsi"
	exits 1 "$overlay" "$work/huge.dtsi"
	has "$printed" limit
	is "$(ls "$work/boot/overlays")" README
}

test_the_backlight_is_an_led_named_after_the_display() {
	on_board boot/overlays/README
	"$overlay" pdc-6x1 name=hall backlight=GPIO12
	led=/fragment@106/__overlay__/ht1621-backlight@c/led
	is "$(fdtget "$work"/boot/overlays/*.dtbo $led label $led gpios $led default-state | xargs)" \
		'hall::backlight -1 12 0 on'

	on_board boot/uEnv.txt
	exits 1 "$overlay" pdc-6x1 backlight=P8_07
	exits 0 "$overlay" pdc-6x1 backlight=p9.14
	has "$printed" 'BACKLIGHT on P9_14'
}

test_a_name_of_the_boards_own_is_refused() {
	on_board boot/overlays/README proc/device-tree/__symbols__/gpio proc/device-tree/leds/compatible
	exits 1 "$overlay" pdc-6x1 name=leds
	has "$printed" 'already has a /leds'
	exits 0 "$overlay" pdc-6x1 name=lcd-1
	has "$printed" dtoverlay=ht1621-pdc-6x1-lcd-1
}

test_the_advice_fits_the_boot_configuration() {
	on_board boot/uEnv.txt
	printf '%s\n' uboot_overlay_addr4=BB-UART1-00A0.dtbo '#uboot_overlay_addr5=x' \
		>"$work/boot/uEnv.txt"
	has "$("$overlay" pdc-6x1)" uboot_overlay_addr5=/lib/firmware/ht1621-pdc-6x1.dtbo
	printf 'uboot_overlay_addr%s\n' 5=a.dtbo 6=b.dtbo 7=ht1621.dtbo >>"$work/boot/uEnv.txt"
	has "$("$overlay" ram | xargs)" 'uEnv.txt has: uboot_overlay_addr7=ht1621.dtbo'
	has "$("$overlay" pdc-6x1)" uboot_overlay_addrN=

	on_board boot/overlays/README
	printf 'dtoverlay=ht1621,rd=23\r\n' >"$work/boot/config.txt"
	has "$("$overlay" pdc-6x1 | xargs)" 'remove: dtoverlay=ht1621,rd=23 Copy its pins'
	has "$("$overlay" ram | xargs)" 'config.txt has: dtoverlay=ht1621,rd=23'
	is "$("$overlay" --all | grep -c dtoverlay=)" 1
}

test_dtoverlay_is_not_advised_on_top_of_a_display() {
	on_board boot/overlays/README bin/dtoverlay proc/device-tree/soc/spi/hall/compatible
	chmod +x "$work/bin/dtoverlay"
	PATH=$work/bin:$PATH
	has "$("$overlay" pdc-6x1)" 'sudo dtoverlay ht1621-pdc-6x1'
	printf 'holtek,ht1621\0' >"$work/proc/device-tree/soc/spi/hall/compatible"
	is "$("$overlay" pdc-6x1 | grep -c 'sudo dtoverlay')" 0
}

test_spellings_and_newer_chips() {
	on_board boot/uEnv.txt
	"$overlay" PDC-6X1 CS=p8.11 bias=1/2 chip=HT1621B buzzer=on keep 'text=-- "A"'
	file=$work/lib/firmware/ht1621-pdc-6x1-custom.dtbo
	is "$(property "$file" cs-gpios) $(property "$file" holtek,bias)" '-1 13 1 2'
	property "$file" holtek,keep-display
	is "$(fdtget "$file" /fragment@0/__overlay__/ht1621/lines/line@0 holtek,boot-text)" '-- "A"'

	cp "$top/dts/panels/khm1207a.dtsi" "$work/G.DTSI"
	has "$("$overlay" "$work/G.DTSI")" /ht1621-G.dtbo
	for chip in ht16220 ht1625 ht1626 ht1627 ht16270 tm1622; do
		"$overlay" ram chip=$chip
		has "$(property "$work/lib/firmware/ht1621-custom.dtbo" compatible) " ",$chip "
	done
}

test_text_reaches_line_0_whatever_its_name() {
	on_board boot/overlays/README
	cat >"$work/rows.dtsi" <<'END'
#define ROW(n) row@n { reg = <n>; digit@0 { reg = <0>; segments = <n 0>; }; }
&ht1621 { lines { ROW(1); ROW(0); }; };
END
	"$overlay" "$work/rows.dtsi"
	file=$work/boot/overlays/ht1621-rows.dtbo
	is "$(fdtget -t bu "$file" /__overrides__ text | cut -d ' ' -f 4)" \
		"$(fdtget "$file" /fragment@100/__overlay__/ht1621/lines/row@0 phandle)"
}

test_pins_that_cannot_be_set_get_a_warning() {
	on_board boot/uEnv.txt
	echo '&ht1621 { cs-gpios = <&gpio2 2 1>, <&gpio1 1 1>; };' >"$work/emmc.dtsi"
	exits 0 "$overlay" "$work/emmc.dtsi" cs=P8_11
	has "$printed" 'CS on &gpio1 1 is no free header pin'
	has "$printed" 'cs= has no effect'
	is "$(fdtget "$work/lib/firmware/ht1621-emmc.dtbo" \
		/fragment@1/__overlay__/ht1621-pins/ht1621-pins pinctrl-single,pins)" \
		'144 48 7 148 48 7 156 48 7'
}

test_a_file_named_like_a_catalogue_glass_is_checked_itself() {
	on_board boot/overlays/README
	cd "$work" || exit
	for file in RAM ht1621-pdc-6x1; do
		echo '&ht1621 { holtek,bias = <7>; };' >$file
		exits 1 "$overlay" $file
		has "$printed" "$file:1"
	done
}

test_spi_is_not_mixed_with_gpios() {
	on_board boot/overlays/README
	echo '&ht1621 { cs-gpios = <&gpio 17 1>, <&gpio 18 1>; };' >"$work/chips.dtsi"
	printed=$("$overlay" "$work/chips.dtsi" spi 2>"$work/warnings")
	has "$(cat "$work/warnings")" 'no effect'
	is "$(echo "$printed" | grep -o 'CS on GPIO [0-9]*')" 'CS on GPIO 8'

	on_board boot/uEnv.txt
	exits 2 "$overlay" pdc-6x1 spi
	is "$(echo "$printed" | grep -vc 'spi is for a Raspberry Pi')" 0
	exits 0 "$overlay" pdc-6x1 spi spi=off
}

test_a_glass_by_the_name_of_its_overlay() {
	on_board boot/overlays/README
	"$overlay" HT1621-pdc-6x1
	is "$(cd "$work/boot/overlays" && echo *.dtbo)" ht1621-pdc-6x1.dtbo
}

test_text_is_only_text() {
	on_board boot/uEnv.txt
	exits 0 "$overlay" pdc-6x1 'text=#define HT1621_SPI'
}

test_bad_input_installs_nothing() {
	on_board boot/uEnv.txt
	for bad in '' nothing 'ram cs=P8_03' 'ram frob=1' 'ram spi' 'ram speed=1x' --frob \
		'--board pc ram' '--board raspberrypi ram cs=8' '--all ram' --output 'ram --all'; do
		# shellcheck disable=SC2086
		exits 2 "$overlay" $bad
	done
	exits 2 "$overlay" --output '' ram
	exits 2 "$overlay" ram cs=P8-11
	has "$printed" 'cs= takes one of P8_07'
	for refused in 'ram cs=P8_08' 'ram bias=4' 'pdc-6x1 commons=2' 'ram chip=ht1622 bias=2'; do
		# shellcheck disable=SC2086
		exits 1 "$overlay" $refused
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
