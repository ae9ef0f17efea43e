# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Installing into a scratch Debian root, whose DKMS builds for the stock arm64 kernel.

make_root() {
	say "making a Debian root, once"
	sources bookworm >sources.list
	quietly as_root mmdebstrap --mode=root --variant=apt --skip=output/dev \
		--include=dkms,git,make,gcc,libc6-dev,cpp,device-tree-compiler,libelf1,libssl3 \
		--include=gcc-aarch64-linux-gnu,binutils-multiarch bookworm root sources.list
}

# inside COMMAND: in namespaces of its own, so that its mounts end with it.
inside() {
	# shellcheck disable=SC2016
	as_root unshare --mount --pid --net --fork sh -c 'mount -t proc proc "$0/proc" &&
		for node in null zero urandom; do
			touch "$0/dev/$node" && mount --bind /dev/$node "$0/dev/$node"
		done && ln -sfn /proc/self/fd "$0/dev/fd" &&
		exec chroot "$0" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin sh -ec "$1"' \
		"$work/root" "$1"
}

files() {
	inside 'find /boot /etc/modprobe.d /usr /var/lib/dkms ! -type d ! -name "modules.*" |
		sort'
}

# A root that looks like a Raspberry Pi with its kernel headers.
new_root() {
	need mmdebstrap git
	prepare stock
	cached debian-root make_root
	new_work
	trap 'as_root rm -rf "$work"' EXIT

	headers=$(realpath "$kernel/build")
	release=${headers##*/linux-headers-}
	as_root cp -a "$cache/debian-root/root" "$work"
	as_root mkdir -p "$work/root$kernel"
	as_root cp -a "$kernel/root" "$work/root$kernel"
	inside "mkdir -p /boot/firmware/overlays /lib/modules/$release/kernel
		ln -s $headers /lib/modules/$release/build
		touch /lib/modules/$release/modules.order /lib/modules/$release/modules.builtin
		printf '#!/bin/sh\n' >/usr/local/bin/pahole; chmod +x /usr/local/bin/pahole"
	files >"$work/before"
}

# The guest finds the module by the overlay's modalias, as udev does.
shows_text() {
	guest_files=$work/files
	mkdir -p "$guest_files/lib/modules/$release"
	cp -r "$work/root/lib/modules/$release"/updates "$work/root/lib/modules/$release"/modules.* \
		"$guest_files/lib/modules/$release"
	pi_tree "$work/root/boot/firmware/overlays/ht1621-pdc-6x1.dtbo"
	passes "$work/tree.dtb" <<'END'
rm /modules/ht1621.ko
insmod /modules/ht1621-sim.ko
use_model
modprobe "$(cat $devices/ht1621/modalias)"
echo 21.5 >/dev/ht1621-0
shows '   21.5'
END
	exits 3 inside 'ht1621ctl status'
	has "$(inside 'ht1621-overlay khm1207a; getent group gpio')" dtoverlay=ht1621-khm1207a
}

leaves_nothing() {
	files | diff "$work/before" -
	absent "$work/root/var/lib/dkms/ht1621" "$work/root"/usr/src/ht1621* \
		"$work/root/usr/share/ht1621" "$work/root/usr/local/share/ht1621"
}

test_packages() {
	need build-essential debhelper dh-dkms lintian
	quietly user_make deb
	is "$(lintian --fail-on error,warning "$top"/build/deb/*.changes 2>&1 |
		grep -v 'root privileges' || true)" ''

	new_root
	as_root cp "$top"/build/deb/ht1621-*s_*.deb "$work/root/tmp"
	inside 'dpkg -i /tmp/*.deb'
	shows_text
	inside 'dpkg --purge ht1621-dkms ht1621-tools'
	leaves_nothing
}

test_make_install_from_a_clone() {
	new_root
	# The working tree, not HEAD, is under test.
	git init -q "$work/origin"
	git -C "$work/origin" --work-tree="$top" add -A
	git -C "$work/origin" -c user.name=test -c user.email=test@localhost commit -qm test
	as_root cp -r "$work/origin" "$work/root/tmp"

	inside 'git clone -q file:///tmp/origin /tmp/ht1621'
	exits 2 inside 'make -C /tmp/ht1621 install KERNELRELEASE=6.12.47+rpt-rpi-v8'
	has "$printed" 'apt install linux-headers-rpi-v8'
	leaves_nothing

	# A kernel that waits for the next boot, and one that cannot be built for.
	inside "cp -a /lib/modules/$release /lib/modules/6.99 && mkdir -p /lib/modules/4.0/build
		echo '\$(error too old)' >/lib/modules/4.0/build/Makefile"
	exits 0 inside "make -C /tmp/ht1621 install KERNELRELEASE=$release"
	has "$printed" dtoverlay=ht1621-pdc-6x1
	has "$printed" 'Linux 4.0 will have no ht1621 module'
	has "$(inside 'ls /lib/modules/6.99/updates/dkms')" ht1621.ko
	shows_text
	inside 'make -C /tmp/ht1621 uninstall && rm -r /lib/modules/4.0 /lib/modules/6.99/build'
	leaves_nothing
}

test_destdir() {
	need gcc libc6-dev cpp device-tree-compiler
	new_work
	user_make install DESTDIR="$work" BOARD=beaglebone
	for file in lib/firmware/ht1621.dtbo usr/local/bin/ht1621ctl usr/lib/udev/rules.d; do
		[ -e "$work/$file" ] || fail "$file is missing"
	done
	touch "$work/usr/local/share/ht1621/dts/panels/mine.dtsi"
	user_make uninstall DESTDIR="$work"
	is "$(find "$work" -type f)" "$work/usr/local/share/ht1621/dts/panels/mine.dtsi"
}

test_a_bad_board_installs_nothing() {
	new_work
	exits 2 user_make install DESTDIR="$work" BOARD=pi
	absent "$work/usr"
}

test_a_checkout_in_usr_src_is_left_alone() {
	new_work
	user_make install DESTDIR="$work"
	set -- "$work"/usr/src/ht1621-*
	mkdir "$1/scripts"
	for target in install uninstall; do
		exits 2 user_make $target DESTDIR="$work"
		has "$printed" 'move the checkout'
	done
	mv "$1" "$work/usr/src/ht1621-0.1"
	user_make install DESTDIR="$work"
	user_make uninstall DESTDIR="$work"
	is "$(ls "$work/usr/src")" ht1621-0.1
}

test_the_headers_package_is_named() {
	for kernel in 6.1.21-v8+:raspberrypi-kernel-headers 6.1.83-ti-r40:linux-headers-6.1.83-ti-r40; do
		exits 1 "$top/scripts/need-headers" "/lib/modules/${kernel%:*}/build"
		has "$printed" "apt install ${kernel#*:}"
	done
	new_work
	printf '#!/bin/sh\necho 32\n' >"$work/getconf"
	chmod +x "$work/getconf"
	exits 1 env PATH="$work:$PATH" "$top/scripts/need-headers" /lib/modules/6.12.47+rpt-rpi-v8/build
	has "$printed" arm_64bit=0
}
