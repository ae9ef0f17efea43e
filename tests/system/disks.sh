# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The guest's two disks. $guest/disks/N holds them as boot N left them, and 0 as they are new.

# Raspberry Pi OS has all of these. The README's own packages are added to them.
debian_packages="systemd systemd-sysv udev dbus sudo passwd mount mawk xz-utils procps
	systemd-timesyncd iputils-ping linux-sysctl-defaults"
# What the manual's recipes have their reader install, and two servers to try them against.
recipe_packages="mosquitto-clients jq curl mosquitto openssl"

# make_root_disk CHECKSUM PACKAGE...: the checksum is there for the cache, which compares arguments.
make_root_disk() {
	shift
	say "making a Debian 13 root for arm64, once"
	sources trixie >sources.list
	quietly as_root mmdebstrap --mode=root --variant=extract --arch=arm64 --skip=check/qemu \
		--include='?essential' --include="$*" trixie root sources.list
	as_root "$here/configure-root" root "$kernel"
	truncate -s 2G root.img
	quietly as_root mke2fs -t ext4 -E lazy_itable_init=0 -d root root.img
	as_root rm -r root
}

# make_firmware_disk IMAGE
make_firmware_disk() {
	mformat -C -T 65536 -i "$1"
	mmd -i "$1" ::overlays
	mcopy -i "$1" "$here/config.txt" ::
	echo 17 | mcopy -i "$1" - ::cs-wire
}

make_first_disks() {
	need mmdebstrap e2fsprogs kmod mtools qemu-utils
	# shellcheck disable=SC2046,SC2086
	cached system-root make_root_disk \
		"$(find "$here/configure-root" "$kernel/modules" -type f -exec cat {} + | cksum)" \
		$debian_packages $recipe_packages \
		$(sed -n 's/^sudo apt install \(dkms .*\)/\1/p' "$top/README.md")

	disks=$guest/disks/0
	mkdir -p "$disks"
	# The disks of an earlier run hold only changes to the root, so a new root spoils them.
	[ -z "$(find "$cache/system-root/root.img" -newer "$disks")" ] || rm -r "$guest"/disks/*
	rm -rf "$disks"
	mkdir "$disks"
	qemu-img create -q -f qcow2 -F raw -b "$cache/system-root/root.img" "$disks/root.qcow2"
	make_firmware_disk "$disks/firmware.img"
}

# inherit_disks N: sets $disks. Those of later boots are removed, as they build on this one's.
inherit_disks() {
	before=$guest/disks/$(($1 - 1))
	[ -d "$before" ] || die "no earlier run has left the disks for boot $1"
	for disks in "$guest"/disks/*; do
		[ "${disks##*/}" -lt "$1" ] || rm -r "$disks"
	done

	disks=$guest/disks/$1
	mkdir "$disks"
	qemu-img create -q -f qcow2 -F qcow2 -b "$before/root.qcow2" "$disks/root.qcow2"
	cp "$before/firmware.img" "$disks"
}
