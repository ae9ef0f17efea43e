# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The tools with musl in place of glibc, as Buildroot may build them.

# Debian has no libfdt or kernel headers for musl, so this borrows those of the host.
test_the_tools_build_and_run() {
	need musl-tools linux-libc-dev
	host_tools
	new_work
	cd "$work" || exit
	mkdir -p host bin share/ht1621
	ln -s /usr/include/linux /usr/include/asm-generic "/usr/include/$(gcc -print-multiarch)/asm" \
		/usr/include/*fdt*.h "$(gcc -print-file-name=libfdt.a)" host

	make -s -j"$jobs" -C "$top/tools/ht1621ctl" CC=musl-gcc CFLAGS=-Werror \
		CPPFLAGS="-idirafter $work/host" LDFLAGS="-L$work/host" \
		OBJECTS="$work/objects" PROGRAM="$work/bin/ht1621ctl"
	ln -s "$top/dts" share/ht1621
	ln -s ht1621ctl bin/ht1621-overlay

	is "$(bin/ht1621ctl preview pdc-6x1 --ram -21.5)" "$("$ctl" preview pdc-6x1 --ram -21.5)"
	mkdir -p boot/overlays
	touch boot/config.txt
	export DESTDIR="$work"
	bin/ht1621-overlay --board=raspberrypi --at-boot pdc-6x1 cs=5
	has "$(bin/ht1621-overlay --list)" 'pdc-6x1 cs=5'
	bin/ht1621-overlay --remove-all
	is "$(find boot -type f -size +0)" ''
}
