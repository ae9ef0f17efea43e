# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The overlays on the boards' real devicetrees.

# shows_on_real_pins TREE: what the real GPIO driver set is traced, and played into the model.
shows_on_real_pins() {
	"$overlay" --board raspberrypi --output "$work" pdc-6x1
	printf '/dts-v1/; /plugin/;\n#include "wiring.dtsi"\n&{/} { model-main { MODEL; }; };\n' |
		cpp -P -undef -x assembler-with-cpp -I "$top/tests/runner/guest" | dtc -q -O dtb -o "$work/model"
	fdtoverlay -i "$1" -o "$work/tree.dtb" "$work/ht1621-pdc-6x1.dtbo" "$work/model"

	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
base=$(sed -n 's/.*GPIOs \([0-9]*\)-.*200000.gpio.*/\1/p' /sys/kernel/debug/gpio)
echo 1 >/sys/kernel/debug/tracing/events/gpio/gpio_value/enable
insmod /modules/ht1621.ko
is "$(io $text 'write:-21.5\n' fsync)" '6 0'

use_model
awk -v base="$base" 'BEGIN { print "time_ns"; t = 2000000; pin[27] = pin[22] = 1 }
	$(NF - 1) == "set" {
		pin[$(NF - 2) - base] = $NF
		print (t += 5000) "," pin[17] "," pin[27] "," pin[22]
	}' /sys/kernel/debug/tracing/trace >/tmp/capture
cat /tmp/capture >$sim/replay
shows '  -21.5'
chip_is lcd=1 bias=1/3 commons=4
END
}

on_raspberry_pi_3() {
	host_tools
	prepare stock
	new_work
	cp "$kernel/bcm2837-rpi-3-b.dtb" "$work/base.dtb"
	# Bluetooth would take the console.
	fdtput -r "$work/base.dtb" /soc/serial@7e201000/bluetooth
	qemu='qemu-system-aarch64 -M raspi3b'
}

test_raspberry_pi_3_shows_text() {
	on_raspberry_pi_3
	shows_on_real_pins "$work/base.dtb"
}

test_raspberry_pi_3_switches_the_backlight() {
	on_raspberry_pi_3
	"$overlay" --board raspberrypi --output "$work" pdc-6x1 name=hall backlight=18
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work/ht1621-pdc-6x1-hall.dtbo"
	passes "$work/tree.dtb" <<'END'
level() { sed -n 's/.*GPIO18 .* out \([a-z]*\).*/\1/p' /sys/kernel/debug/gpio; }
is "$(level)" hi
echo 0 >/sys/class/leds/hall::backlight/brightness
is "$(level)" lo
END
}

test_raspberry_pi_zero_shows_text() {
	host_tools
	prepare armv6
	new_work
	shows_on_real_pins "$kernel/bcm2835-rpi-zero.dtb"
}

# muxes_with CELLS: two displays, one with two chips, on a tree with that #pinctrl-cells.
muxes_with() {
	host_tools
	prepare oldest
	new_work
	cat >"$work/two-chips.dtsi" <<'END'
#include "pdc-6x1.dtsi"
&ht1621 { cs-gpios = <&gpio2 2 GPIO_ACTIVE_LOW>, <&gpio1 13 GPIO_ACTIVE_LOW>; };
END
	"$overlay" --board beaglebone --output "$work" "$work/two-chips.dtsi" rd=P8_10
	"$overlay" --board beaglebone --output "$work" pdc-6x1 name=hall cs=P8_13 wr=P8_14 data=P8_17
	echo "&am33xx_pinmux { #pinctrl-cells = <$1>; };" >"$work/cells.dtsi"
	make_tree "$work/base.dtb" 1 "$top/tests/overlay/bone-pins.dtsi" "$work/cells.dtsi"
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work"/*.dtbo

	guest_options='mem=384M fw_devlink=permissive'
	passes "$work/tree.dtb" <<'END'
load_modules
plug hall model-other
plug ht1621
echo 21.5 >/dev/ht1621-1
shows '   21.5'
echo 7 >$text
sim=$models/model-other
shows '     7'

# Every pad that is no longer zero, by the address that it has on an AM335x.
is "$(sed -nE 's/.* 5f000([0-9a-f]{3}) 0+([1-9a-f][0-9a-f]*) .*/\1=\2/p' \
	/sys/kernel/debug/pinctrl/5f000800*/pins | xargs)" \
	'824=37 828=37 82c=37 834=37 890=37 894=37 898=37 89c=37'
END
}

test_beaglebone_pads_with_one_cell() {
	muxes_with 1
}

test_beaglebone_pads_with_two_cells() {
	muxes_with 2
}

test_beaglebone_backlight_gets_its_pad() {
	host_tools
	prepare stock
	new_work
	"$overlay" --board beaglebone --output "$work" pdc-6x1 backlight=P9_14
	make_tree "$work/base.dtb" 1 "$top/tests/overlay/bone-pins.dtsi"
	fdtput "$work/base.dtb" /pinmux@5f000800 '#pinctrl-cells' 1
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work"/*.dtbo

	guest_options='mem=384M fw_devlink=permissive'
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
# The LED's probe is tried again, now that its GPIO exists.
sleep 1
holds /sys/class/leds/ht1621::backlight/brightness 1
has "$(grep 5f000848 /sys/kernel/debug/pinctrl/5f000800*/pins)" ' 00000007 '
END
}

# applies_all BOARD DTS
applies_all() {
	host_tools
	new_work
	board_tree "$work/base.dtb" "$2"
	"$overlay" --board "$1" --output "$work" --all
	for file in "$work"/*.dtbo; do
		fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$file"
		has "$(fdtget "$work/tree.dtb" /ht1621 compatible)" holtek,ht162
		exits 1 fdtget "$work/tree.dtb" /ht1621 rd-gpios
		exits 1 fdtget "$work/tree.dtb" /ht1621 interrupts-extended
	done
}

# get LABEL PROPERTY
get() {
	fdtget "$work/tree.dtb" "$(fdtget "$work/tree.dtb" /__symbols__ "$1")" "$2"
}

test_raspberry_pi_4() {
	applies_all raspberrypi "$pi4_source"
	is "$(get ht1621 cs-gpios)" "$(get gpio phandle) 17 1"
	is "$(get ht1621 wr-gpios)" "$(get gpio phandle) 27 1"
	is "$(get ht1621 data-gpios)" "$(get gpio phandle) 22 0"
}

# Mainline's trees lack what Raspberry Pi's own add, so this adds it.
test_raspberry_pi_4_over_spi() {
	host_tools
	new_work
	board_tree "$work/base.dtb" "$pi4_source"
	spi=/soc/spi@7e204000
	fdtput -t s "$work/base.dtb" /aliases spi0 $spi
	fdtput -p -t s "$work/base.dtb" $spi/spidev@0 compatible spidev

	"$overlay" --board raspberrypi --output "$work" pdc-6x1 spi speed=90000 name=hall
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work/ht1621-pdc-6x1-hall.dtbo"
	is "$(fdtget "$work/tree.dtb" $spi status $spi/spidev@0 status $spi/hall reg \
		$spi/hall spi-max-frequency | xargs)" 'okay disabled 0 90000'
	exits 1 get ht1621 cs-gpios
	exits 1 get ht1621 holtek,max-bus-hz
}

test_beaglebone_black() {
	applies_all beaglebone "$bone_source"
	is "$(get ht1621 cs-gpios)" "$(get gpio2 phandle) 2 1"
	is "$(get ht1621_pins pinctrl-single,pins)" '144 48 7 148 48 7 156 48 7'

	"$overlay" --board beaglebone --output "$work" ram rd=P8_10 irq=P9_23
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work/ht1621-custom.dtbo"
	is "$(get ht1621 rd-gpios)" "$(get gpio2 phandle) 4 1"
	is "$(get ht1621 interrupts-extended)" "$(get gpio1 phandle) 17 2"
	has "$(get ht1621_pins pinctrl-single,pins)" '152 48 7 68 48 7'
	is "$(fdtget "$work/tree.dtb" /ocp/P9_23_pinmux status /ocp/cape-universal/P9_23 status |
		xargs)" 'disabled disabled'
}

# The board's tree names each line after its header pin, and maps it to its pad.
test_beaglebone_pin_table() {
	new_work
	board_tree "$work/tree.dtb" "$bone_source"
	grep '{ "P[89]_' "$top/tools/ht1621ctl/board/pins.c" | tr -d '{}",' >"$work/pins"
	between 5 "$(wc -l <"$work/pins")" 46

	while read -r pin pad bank number; do
		names=$(dtc -q -O dts "$work/tree.dtb" | grep gpio-line-names | sed 's/\\0/", "/g')
		has "$(echo "$names" | sed -n "$((${bank#gpio} + 1))p" | cut -d , -f $((number + 1)))" \
			"$(echo "$pin" | sed 's/_0/_/')"
		is "$(get "$bank" gpio-ranges | xargs -n 4 | awk -v n="$number" \
			'n >= $2 && n < $2 + $4 { print 2048 + 4 * ($3 + n - $2) }')" $((pad))
	done <"$work/pins"
}
