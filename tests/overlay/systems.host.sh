# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# ht1621-overlay --at-boot on systems that boot in ways of their own, under DESTDIR.

. "$top/tests/overlay/boot-files.sh"

test_ubuntu_keeps_the_overlay_over_a_kernel_update() {
	with_boot_file boot/firmware/config.txt \
		'[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'
	cd "$DESTDIR" || exit
	mkdir -p etc/flash-kernel boot/firmware/current/overlays boot/firmware/new/overlays
	touch boot/firmware/current/overlays/README
	exits 0 "$overlay" --at-boot ram
	has "$printed" "Wrote $DESTDIR/boot/firmware/current/overlays/ht1621.dtbo"
	is "$(find . -name ht1621.dtbo -printf '%h\n' | sort | xargs)" \
		'./boot/firmware/current/overlays ./boot/firmware/new/overlays ./etc/flash-kernel/dtbs/overlays'

	mv boot/firmware/current boot/firmware/old
	mv boot/firmware/new boot/firmware/current
	"$overlay" --remove-all
	is_untouched
}

# Without a README below the prefix, the firmware loads from the shared folder.
test_a_prefix_counts_only_as_for_the_firmware() {
	with_config 'os_prefix=test/\n'
	mkdir -p "${config%/*}/test/overlays"
	"$overlay" ram
	rm "$folder/ht1621.dtbo"
	touch "${config%/*}/test/overlays/README"
	"$overlay" ram
	absent "$folder/ht1621.dtbo"
}

# Each row is config.txt, and then every file that the overlay must be written to.
test_the_overlay_goes_where_the_firmware_looks() {
	while IFS='|' read -r lines files; do
		with_config "$lines\n"
		cd "${config%/*}" || exit
		mkdir -p upstream/overlays
		touch upstream/overlays/README
		"$overlay" --at-boot ram
		is "$lines: $(find . -name '*.dtbo' -printf '%P\n' | sort | xargs)" "$lines: $files"
		exits 0 "$overlay" --at-boot ram
		has "$printed" 'already has'
		"$overlay" --remove-all
		is_untouched
	done <<'END'
overlay_prefix=overlays/test-|overlays/test-ht1621.dtbo
[pi4]\noverlay_prefix=overlays/test-|overlays/ht1621.dtbo overlays/test-ht1621.dtbo
[pi4]\noverlay_prefix=four/|four/ht1621.dtbo overlays/ht1621.dtbo
upstream_kernel=1|upstream/overlays/ht1621.dtbo
[pi4]\nupstream_kernel=1|overlays/ht1621.dtbo upstream/overlays/ht1621.dtbo
upstream_kernel=0|overlays/ht1621.dtbo
upstream_kernel=1\nos_prefix=none/|overlays/ht1621.dtbo
END
}

# Debian 12 has no folder of overlays.
with_debian() {
	with_boot_file boot/firmware/config.txt ''
	custom=$DESTDIR/etc/default/raspi-firmware-custom
	mkdir -p "${custom%/*}"
	update_kernel
	cp "$config" "$work/before"
}

# What Debian's raspi-firmware does to config.txt.
update_kernel() {
	printf '%s\n' '# Do not modify this file!' '#' '# See /etc/default/raspi-firmware-custom.' \
		'' upstream_kernel=1 >"$config"
	[ ! -e "$custom" ] || cat "$custom" >>"$config"
}

test_on_debian_the_line_outlasts_a_kernel_update() {
	with_debian
	gives "$pdc,cs=5" pdc-6x1 cs=5
	update_kernel
	is "$(grep ^dtoverlay "$config" | xargs)" "$pdc,cs=5 dtoverlay="
	gives "$pdc,cs=6" pdc-6x1 cs=6
	update_kernel
	is "$(grep ^dtoverlay "$config" | xargs)" "$pdc,cs=6 dtoverlay="
	"$overlay" --remove-all
	absent "$custom"
	is_untouched

	echo '[pi4]' >"$custom"
	"$overlay" --at-boot pdc-6x1
	config_is "[pi4]\n$mark\n[all]\n$mark\n$pdc\n$end" "$custom"
	"$overlay" --not-at-boot
	config_is '[pi4]\n' "$custom"

	echo "$pdc,buzzer" >"$custom"
	exits 0 "$overlay" --at-boot pdc-6x1
	has "$printed" 'buzzer is dropped'
	rm -r "${custom%/*}"
	exits 0 "$overlay" --at-boot pdc-6x1
	has "$printed" 'a kernel update removes the line'
}

test_on_debian_an_upgrade_warns_of_a_line_that_is_in_config_txt_alone() {
	with_debian
	echo "$pdc,cs=5" >>"$config"
	exits 0 "$overlay" --all
	has "$printed" "raspi-firmware-custom has it too:
$pdc,cs=5"
	echo "$pdc,cs=5" >"$custom"
	update_kernel
	exits 0 "$overlay" --all
	is "$(echo "$printed" | grep warning)" ''
}

test_what_cannot_work_on_debian_is_refused() {
	with_debian
	exits 1 "$overlay" --at-boot pdc-6x1 spi
	has "$printed" 'give cs=8 wr=11 data=10'
	printf 'a\0' >"$custom"
	exits 1 "$overlay" --at-boot pdc-6x1
	has "$printed" 'raspi-firmware-custom: it is UTF-16'
	is_untouched
}

# runs_tree DTB: lays out the parts of it that the command reads, as the kernel would.
runs_tree() {
	rm -rf "$DESTDIR/proc"
	for node in __symbols__ aliases; do
		mkdir -p "$DESTDIR/proc/device-tree/$node"
		fdtget -p "$1" "/$node" | (cd "$DESTDIR/proc/device-tree/$node" && xargs touch)
	done
}

test_debians_own_trees_decide_what_is_refused() {
	use_kernel stock
	with_config ''
	runs_tree "$kernel/bcm2712-rpi-5-b.dtb"
	exits 1 "$overlay" --at-boot pdc-6x1
	has "$printed" 'has no &gpio'
	runs_tree "$kernel/bcm2711-rpi-4-b.dtb"
	exits 1 "$overlay" --at-boot pdc-6x1 spi
	has "$printed" 'has no spi0'
	is_untouched
	gives "$pdc,cs=8,wr=11,data=10" pdc-6x1 cs=8 wr=11 data=10
	touch "$DESTDIR/proc/device-tree/aliases/spi0"
	gives "$pdc,spi" pdc-6x1 spi
}

test_a_beaglebone_gets_a_free_slot() {
	stock='#enable_uboot_overlays=1\nuboot_overlay_addr4=BB-UART1.dtbo\n#uboot_overlay_addr5=x\n'
	with_uenv "$stock"
	gives uboot_overlay_addr5=/lib/firmware/ht1621-pdc-6x1.dtbo pdc-6x1
	is "$(grep -c ^enable_uboot_overlays=1 "$config")" 1
	gives uboot_overlay_addr6=/lib/firmware/ht1621-hall.dtbo \
		ram name=hall cs=P8_13 wr=P8_19 data=P9_14
	"$overlay" --at-boot khm1207a
	is "$(grep -c ht1621- "$config") $(grep addr5=/ "$config")" \
		'5 uboot_overlay_addr5=/lib/firmware/ht1621-khm1207a.dtbo'

	"$overlay" --not-at-boot name=hall
	"$overlay" --not-at-boot
	# The cape's line may rely on the switch by now.
	config_is "$stock$mark\nenable_uboot_overlays=1\n"

	with_uenv "$(printf 'uboot_overlay_addr%s=cape.dtbo\n' 4 5 6 7)"
	exits 1 "$overlay" --at-boot ram
	has "$printed" 'no free slot'
	is_untouched

	with_uenv 'uname_r=6.1\r\n'
	exits 0 "$overlay" --at-boot ram
	has "$printed" 'Windows line ends'
	"$overlay" --not-at-boot
	cmp "$work/before" "$config"
}

test_an_empty_slot_is_free() {
	with_uenv 'uname_r=6.1\nuboot_overlay_addr4=\n'
	gives uboot_overlay_addr4=/lib/firmware/ht1621.dtbo ram
	"$overlay" --not-at-boot
	cmp "$work/before" "$config"

	"$overlay" --at-boot ram
	echo uboot_overlay_addr4= >>"$config"
	has "$("$overlay" --list 2>&1)" 'a later line takes the slot'
	"$overlay" --at-boot ram
	is "$(tail -n 1 "$config")" uboot_overlay_addr4=/lib/firmware/ht1621.dtbo
}

test_the_lines_that_the_switch_brings_to_life_are_named() {
	woken='disable_uboot_overlay_emmc=1 dtb_overlay=a.dtbo uboot_overlay_pru=b.dtbo'
	with_uenv "$(echo "uname_r=6.1 $woken #uboot_overlay_addr0=c dtb=d uboot_overlay_addr7=" |
		tr ' ' '\n')"
	exits 0 "$overlay" --at-boot ram
	is "$(echo "$printed" | sed -n 's/.*warning: .* to life: //p' | xargs)" "$woken"
	exits 0 "$overlay" --at-boot pdc-6x1
	is "$(echo "$printed" | grep -c warning)" 0
	has "$printed" 'It takes effect after a reboot'
}

test_a_uenv_that_loads_no_overlay_gets_a_warning_and_no_promise() {
	for row in 'uname_r=4.14\nuenvcmd=run mine|its uenvcmd boots' 'overlays=i2c1|no uname_r'; do
		with_uenv "${row%|*}\n"
		exits 0 "$overlay" --at-boot ram
		has "$(echo "$printed" | tail -n 1)" "${row#*|}"
	done
}
