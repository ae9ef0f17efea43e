# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The Raspberry Pi overlay comes and goes at run time, under KASAN and on two CPUs.

test_many_times_with_files_open() {
	host_tools
	prepare debug
	new_work
	guest_files=$work/files
	cat >"$work/full.dtsi" <<'END'
#include "pdc-6x1.dtsi"
&ht1621 { interrupts-extended = <&model 0 IRQ_TYPE_EDGE_FALLING>; };
END
	"$overlay" --board raspberrypi --output "$guest_files" "$work/full.dtsi" buzzer text=HI
	# dtoverlay, too, keeps the labels from the kernel.
	fdtput -r "$guest_files/ht1621-full.dtbo" /__symbols__
	make_tree "$work/tree.dtb" 2 "$top/tests/overlay/pi-pins.dtsi"

	guest_options=fw_devlink=permissive guest_pace=smp guest_seconds=1800
	{ echo "cycles=$((10 * scale))" && cat; } <<'END' | passes "$work/tree.dtb"
insmod /modules/ht1621-sim.ko patient=1
insmod /modules/ht1621-loader.ko
insmod /modules/ht1621.ko
use_model
dev=$devices/ht1621

for cycle in $(seq $cycles); do
	dd if=/ht1621-full.dtbo of=/sys/kernel/debug/overlay/apply bs=64k status=none
	echo notify >$dev/watchdog_action
	exec 3<>$text 4<>$ram 5>/dev/watchdog0 6</dev/input/event0 7<$dev/linedisp.0/message
	exec 8>$leds::battery/brightness
	echo 200 >$dev/linedisp.0/scroll_step_ms
	echo 1 2 3 4 5 6 >&3
	echo timer >$leds::battery/trigger
	chip_is lcd=1 irq=watchdog
	io 4 flood:100000:200000:32 >/dev/null &

	echo >/sys/kernel/debug/overlay/remove
	absent $dev $text $ram /dev/watchdog0
	chip_is system=0 lcd=0 irq=off
	if echo 1 >&3 || echo 1 >&8 || read -r _ <&7; then
		fail "a file still works in cycle $cycle"
	fi 2>/dev/null
	exec 3>&- 4>&- 5>&- 6<&- 7<&- 8>&-
	wait
	echo "cycle $cycle"
done

dd if=/ht1621-full.dtbo of=/sys/kernel/debug/overlay/apply bs=64k status=none
echo 21.5 >$text
io $text fsync
shows '   21.5'
echo >/sys/kernel/debug/overlay/remove

# The devicetree core complains of a node that somebody still holds.
is "$(dmesg | grep 'OF: ' | grep -i -e error -e leak | head -n 5)" ''
. /tests/stress/leaks.stress.sh
test_nothing_has_leaked
END
}

test_the_lines_outlive_the_overlay_that_brought_them() {
	prepare debug
	new_work
	guest_files=$work/files
	mkdir "$guest_files"
	dtc -q -O dtb -o "$guest_files/lines.dtbo" <<'END'
/dts-v1/;
/plugin/;
&{/ht1621} {
	lines {
		line@0 {
			reg = <0>;
			label = "speed";
			holtek,boot-text = "1";
			digit@0 { reg = <0>; segments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>; };
		};
	};
};
END
	bare_tree
	passes "$work/tree.dtb" <<'END'
load_modules
echo 1 >/sys/module/ht1621_sim/parameters/patient
insmod /modules/ht1621-loader.ko
dd if=/lines.dtbo of=/sys/kernel/debug/overlay/apply bs=64k status=none
plug ht1621
echo >/sys/kernel/debug/overlay/remove
absent $dev/of_node/lines
holds $line/label speed
holds $line/message 1
is "$(io $text 'write:7\n' fsync)" '2 0'
ram_is 7
END
}
