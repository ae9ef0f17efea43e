# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The overlays on the boards' real devicetrees.

# The pins that the real GPIO driver set are traced, and played into the model.
test_raspberry_pi_3_shows_text() {
	prepare stock
	new_work
	"$overlay" --board raspberrypi --output "$work" pdc-6x1
	printf '/dts-v1/; /plugin/;\n#include "wiring.dtsi"\n&{/} { model-main { MODEL; }; };\n' |
		cpp -P -undef -x assembler-with-cpp -I "$top/tests/guest" | dtc -q -O dtb -o "$work/model"
	fdtoverlay -i "$kernel/bcm2837-rpi-3-b.dtb" -o "$work/tree.dtb" \
		"$work/ht1621-pdc-6x1.dtbo" "$work/model"
	# Bluetooth would take the console.
	fdtput -r "$work/tree.dtb" /soc/serial@7e201000/bluetooth

	qemu='qemu-system-aarch64 -M raspi3b'
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
base=$(sed -n 's/.*GPIOs \([0-9]*\)-.*3f200000.gpio.*/\1/p' /sys/kernel/debug/gpio)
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

# applies_all BOARD DTS
applies_all() {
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

test_beaglebone_black() {
	applies_all beaglebone "$bone_source"
	is "$(get ht1621 cs-gpios)" "$(get gpio2 phandle) 2 1"
	is "$(get ht1621_pins pinctrl-single,pins)" '144 48 7 148 48 7 156 48 7'

	"$overlay" --board beaglebone --output "$work" ram rd=P8_10 irq=P9_23
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work/ht1621-custom.dtbo"
	is "$(get ht1621 rd-gpios)" "$(get gpio2 phandle) 4 1"
	is "$(get ht1621 interrupts-extended)" "$(get gpio1 phandle) 17 2"
	has "$(get ht1621_pins pinctrl-single,pins)" '152 48 7 68 48 7'
}

# The board's tree names each line after its header pin, and maps it to its pad.
test_beaglebone_pin_table() {
	new_work
	board_tree "$work/tree.dtb" "$bone_source"
	grep ^P "$top/dts/beaglebone/pins.txt" >"$work/pins"
	between 5 "$(wc -l <"$work/pins")" 46

	while read -r pin pad bank number; do
		names=$(dtc -q -O dts "$work/tree.dtb" | grep gpio-line-names | sed 's/\\0/", "/g')
		has "$(echo "$names" | sed -n "$((${bank#gpio} + 1))p" | cut -d , -f $((number + 1)))" \
			"$(echo "$pin" | sed 's/_0/_/')"
		is "$(get "$bank" gpio-ranges | xargs -n 4 | awk -v n="$number" \
			'n >= $2 && n < $2 + $4 { print 2048 + 4 * ($3 + n - $2) }')" $((pad))
	done <"$work/pins"
}
