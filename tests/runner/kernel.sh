# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The kernels that guests boot. Each is a cache folder with the kernel in
# Image, a tree to build modules against in build/, and its own modules in modules/.

kernels="stock debug newest oldest armhf rt armv6"

# The modules that guests load, where Debian does not build them in.
stock_modules="evdev ledtrig-timer ledtrig-heartbeat ledtrig-oneshot ledtrig-pattern
	leds-gpio bcm2835_wdt spi-bitbang spi-gpio"
# Those of make test-system, for a whole Debian. With all of them, DKMS's depmod would take minutes.
system_modules="virtio_blk virtio_net net_failover failover ext4 jbd2 mbcache crc16 crc32c_generic
	vfat fat nls_cp437 nls_ascii autofs4 leds-gpio ledtrig-netdev"

# choose_kernel SERIES FLAVOUR: sets $headers and $image to the newest pair in the archive.
# Debian's meta-packages name the last signed kernel, whose headers leave with the next upload.
choose_kernel() {
	pattern="^linux-headers-$1\\.[0-9]+(-[0-9]+|\\+[a-z0-9]+)?-$2\$"
	for headers in $(suite_apt apt-cache pkgnames linux-headers- | grep -E "$pattern" | sort -rV); do
		for image in "linux-image-${headers#linux-headers-}-unsigned" \
			"linux-image-${headers#linux-headers-}"; do
			! available "$headers:$debian_arch" "$image:$debian_arch" || return 0
		done
	done
	die "the archive has no Linux $1 for $2 with both its headers and its image"
}

# fetch_stock SUITE SERIES FLAVOUR MODULES
fetch_stock() {
	open_suite "$1"
	choose_kernel "$2" "$3"
	common=$(dependency "$headers:$debian_arch" 'linux-headers-.*common')
	kbuild=$(dependency "$headers:$debian_arch" linux-kbuild-)
	unpack root "$image:$debian_arch" "$headers:$debian_arch" "$common" "$kbuild"

	sed -i "s|/usr/src/|$PWD/root/usr/src/|" "root/usr/src/$headers/Makefile"
	ln -s "root/usr/src/$headers" build
	mv root/boot/vmlinuz-* Image
	mkdir modules
	for module in $4; do
		find root -name "$module.ko*" -exec mv {} modules \;
	done
	find modules -name '*.xz' -exec unxz {} +
	find root -name 'bcm2*.dtb' -exec mv {} . \;
	rm -rf root/lib/modules root/usr/lib/modules root/usr/lib/linux-image-*
	[ "$karch" != arm ] || fetch_modpost
}

# stock_kernel SUITE SERIES FLAVOUR [MORE_MODULES]
stock_kernel() {
	cached "linux-$kernel_name" fetch_stock "$1" "$2" "$3" "$stock_modules${4:+ $4}"
}

# A 64-bit host's modpost has the wrong size for a 32-bit module's device table.
fetch_modpost() {
	unpack native "$kbuild:$debian_arch"
	printf '#!/bin/sh\nexec qemu-arm -L /usr/%s "%s" "$@"\n' "${cross%-}" \
		"$(find "$PWD/native" -name modpost.real-lsb-32)" >build/scripts/mod/modpost
}

# newest_source: prints the name of the newest package of kernel source in the archive.
newest_source() {
	for package in $(suite_apt apt-cache pkgnames linux-source- | sort -rV); do
		! available "$package" || { echo "$package" && return; }
	done
	die "the archive has no kernel source"
}

# fetch_source SUITE [PACKAGE]: by default the newest.
fetch_source() {
	open_suite "$1"
	package=${2:-$(newest_source)}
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

# build_kernel OPTIONS: carries on from where an interrupted build stopped.
build_kernel() {
	cd "$kernel/build" || exit
	# With EXPERT, allnoconfig would also turn off what every kernel needs, so that comes after.
	echo "$1" | grep -v CONFIG_EXPERT >../first.config
	quietly kbuild KCONFIG_ALLCONFIG=../first.config allnoconfig
	echo "$1" >>.config
	quietly kbuild olddefconfig
	if echo "$1" | grep ^CONFIG | grep -vxFf .config >&2; then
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
	cached "linux-$kernel_name-built" build_kernel "$(cat "$@")"
}

# use_kernel NAME: get it if need be, and select it.
use_kernel() {
	kernel_name=$1
	kernel=$cache/linux-$1
	case $1 in
	armv6) karch=arm debian_arch=armel cross=arm-linux-gnueabi- ;;
	armhf | oldest) karch=arm debian_arch=armhf cross=arm-linux-gnueabihf- ;;
	*) karch=arm64 debian_arch=arm64 cross=aarch64-linux-gnu- ;;
	esac
	need make gcc libc6-dev xz-utils cpio debian-archive-keyring device-tree-compiler \
		qemu-system-arm "gcc-${cross%-}" "libc6-dev-$debian_arch-cross"
	[ "$karch" != arm ] || need qemu-user

	config=$top/tests/runner/config
	case $1 in
	stock) stock_kernel bookworm 6.12 arm64 'i2c-bcm2835 spi-bcm2835' ;;
	system) cached linux-system fetch_stock bookworm 6.12 arm64 "$system_modules" ;;
	rt) stock_kernel bookworm 6.12 rt-arm64 ;;
	armhf) stock_kernel bookworm 6.1 armmp ;;
	armv6) stock_kernel bookworm 6.1 rpi ;;
	oldest) stock_kernel bullseye 5.10 armmp ;;
	debug) source_kernel bookworm linux-source-6.12 "$config/base" "$config/debug" ;;
	newest) source_kernel trixie-backports '' "$config/base" "$config/newest" ;;
	*) die "no kernel '$1': choose one of $kernels" ;;
	esac
}
