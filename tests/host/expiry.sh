# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# What ends a guest: an unfed watchdog, and a shutdown.

unfed() {
	prepare stock
	new_work
	bare_tree
	visit "$work/tree.dtb" <<END
load_modules
plug ht1621
$1
watchdog -F -T 3 -t 1 /dev/watchdog0 &
sleep 10
echo fed until now
kill -9 \$!
sleep 6
echo still alive
END
	has "$console" 'fed until now'
	is "$(echo "$console" | grep -c 'still alive')" 0
}

# With -no-reboot, QEMU ends when the guest resets.
test_an_unfed_watchdog_reboots_the_guest() {
	unfed ''
	has "$console" 'watchdog expired: reboot'
	is "$(echo "$console" | kernel_reports -)" ''
}

test_or_panics() {
	# shellcheck disable=SC2016
	unfed 'echo panic >$dev/watchdog_action'
	has "$console" 'Kernel panic - not syncing: ht1621 watchdog expired'
}

test_shutdown_blanks_and_silences() {
	prepare stock
	new_work
	bare_tree
	visit "$work/tree.dtb" <<'END'
load_modules
plug ht1621
io $ram fill:32:15
echo 4000 >$dev/tone
exec 3>/dev/watchdog0
echo 7 >/proc/sys/kernel/printk
reboot -f
END
	has "$console" "model-main: left with RAM $(printf %032d 0), system=0 lcd=0 tone=0 irq=0"
}

# The last words blink, and the shutdown comes in their dark half.
test_keep_display_leaves_the_glass_readable() {
	prepare stock
	new_work
	echo '&ht1621 { holtek,keep-display; };' >"$work/keep.dtsi"
	bare_tree "$top/dts/panels/pdc-6x1.dtsi" "$work/keep.dtsi"
	visit "$work/tree.dtb" <<'END'
load_modules
plug ht1621
echo 4000 >$dev/tone
exec 3>/dev/watchdog0
printf '\033[5mOFF\n' >$text
sleep 0.7
echo 7 >/proc/sys/kernel/printk
reboot -f
END
	has "$console" "left with RAM 0000008E8EEB$(printf %020d 0), system=1 lcd=1 tone=0 irq=0"
}
