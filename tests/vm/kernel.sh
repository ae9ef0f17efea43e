# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The kernels that guests boot. Each is a cache folder with the kernel in
# Image, a tree to build modules against in build/, and its own modules in modules/.

# The modules that guests load, where Debian does not build them in.
stock_modules="evdev ledtrig-timer ledtrig-heartbeat ledtrig-oneshot bcm2835_wdt"

# fetch_stock FLAVOUR DEBIAN_ARCH
fetch_stock() {
	open_suite bookworm
	image=$(dependency "linux-image-$1:$2" linux-image-)
	headers=linux-headers-${image#linux-image-}
	common=$(dependency "$headers:$2" 'linux-headers-.*common')
	kbuild=$(dependency "$headers:$2" linux-kbuild-)
	unpack root "$image:$2" "$headers:$2" "$common" "$kbuild"

	sed -i "s|/usr/src/|$PWD/root/usr/src/|" "root/usr/src/$headers/Makefile"
	ln -s "root/usr/src/$headers" build
	mv root/boot/vmlinuz-* Image
	mkdir modules
	for module in $stock_modules; do
		find root -name "$module.ko*" -exec mv {} modules \;
	done
	find modules -name '*.xz' -exec unxz {} +
	find root -name 'bcm2*.dtb' -exec mv {} . \;
	rm -rf root/lib/modules root/usr/lib/modules root/usr/lib/linux-image-*
}

# A 64-bit host's modpost has the wrong size for a 32-bit module's device table.
fetch_armhf() {
	fetch_stock armmp armhf
	unpack native "$kbuild:armhf"
	printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabihf "%s" "$@"\n' \
		"$(find "$PWD/native" -name modpost.real-lsb-32)" >build/scripts/mod/modpost
}

# fetch_source SUITE PACKAGE: PACKAGE may be the meta-package.
fetch_source() {
	open_suite "$1"
	package=$2
	[ "$package" != linux-source ] || package=$(dependency linux-source linux-source-)
	unpack root "$package"
	mv root/usr/src/linux-source-*.tar.xz source.tar.xz
	rm -r root
	say "unpacking $package"
	mkdir build
	xz -dc -T0 source.tar.xz | tar -x -C build --strip-components=1
	rm source.tar.xz
}

# kbuild ARGUMENT...: make, for the kernel last selected.
kbuild() {
	make -j"$jobs" ARCH="$karch" CROSS_COMPILE="$cross" CC="${cross}gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

# build_kernel CONFIG...: carries on from where an interrupted build stopped.
build_kernel() {
	cd "$kernel/build" || exit
	cat "$@" >../wanted.config
	quietly kbuild KCONFIG_ALLCONFIG=../wanted.config allnoconfig
	if grep ^CONFIG ../wanted.config | grep -vxFf .config >&2; then
		die "the kernel did not accept these options"
	fi
	say "building Linux $(make -s kernelversion): up to 10 minutes, once"
	rm -f arch/arm64/boot/Image
	kbuild Image modules 2>&1 | tee ../build.log |
		awk '/^  CC/ && ++n % 100 == 0 { print "   " n " files"; fflush() }' >&2
	[ -e arch/arm64/boot/Image ] || die "the build failed: see $kernel/build.log"
	mkdir -p ../modules
	cp arch/arm64/boot/Image ..
}

# source_kernel SUITE PACKAGE CONFIG...
source_kernel() {
	need bc bison flex libelf-dev libssl-dev
	cached "linux-$kernel_name" fetch_source "$1" "$2"
	shift 2
	cat "$@" | cmp -s - "$kernel/wanted.config" || rm -f "$kernel-built/.done"
	cached "linux-$kernel_name-built" build_kernel "$@"
}

# use_kernel NAME: get it if need be, and select it.
use_kernel() {
	kernel_name=$1
	kernel=$cache/linux-$1
	if [ "$1" = armhf ]; then
		karch=arm debian_arch=armhf cross=arm-linux-gnueabihf-
	else
		karch=arm64 debian_arch=arm64 cross=aarch64-linux-gnu-
	fi
	need make gcc libc6-dev xz-utils cpio debian-archive-keyring device-tree-compiler \
		qemu-system-arm "gcc-${cross%-}" "libc6-dev-$debian_arch-cross"

	config=$top/tests/vm/config
	case $1 in
	stock) cached linux-stock fetch_stock 6.12-arm64 arm64 ;;
	armhf)
		need qemu-user
		cached linux-armhf fetch_armhf
		;;
	debug) source_kernel bookworm linux-source-6.12 "$config/base" "$config/debug" ;;
	newest) source_kernel trixie-backports linux-source "$config/base" ;;
	*) die "no kernel '$1': choose stock, armhf, debug or newest" ;;
	esac
}
