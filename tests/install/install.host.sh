# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Installing into a scratch Debian root, whose DKMS builds for the stock arm64 kernel.

# The packages of the manual's apt line. mmdebstrap adds no Recommends to them.
apt_line=$(sed -n 's/^ *sudo apt install \(dkms .*\)/\1/p' "$top/Documentation/start/install.rst")
debian_root=debian-root-$(echo "$apt_line" | cksum | cut -d ' ' -f 1)

# The second list is for the clone, and for another architecture's kernel headers.
make_root() {
	say "making a Debian root, once"
	sources bookworm >sources.list
	quietly as_root mmdebstrap --mode=root --variant=apt --skip=output/dev \
		--include="$apt_line" \
		--include=git,libelf1,libssl3,gcc-aarch64-linux-gnu,binutils-multiarch \
		bookworm root sources.list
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
	inside 'find /boot /etc/modprobe.d /etc/systemd /usr /var/lib/dkms ! -type d \
		! -name "modules.*" | sort; cat /boot/firmware/config.txt'
}

# record_calls PROGRAM...: stand-ins, which note their arguments in /tmp/calls.
record_calls() {
	inside 'mkdir -p /run/systemd/system'
	for program; do
		inside "printf '#!/bin/sh\necho $program \$* >>/tmp/calls\n' >/usr/bin/$program
			chmod +x /usr/bin/$program"
	done
}

# The calls since the last time.
calls() {
	inside 'touch /tmp/calls; cat /tmp/calls; rm /tmp/calls'
}

# The last two commands of the README.
sets_up_a_clock() {
	exits 0 inside 'ht1621-overlay --at-boot pdc-6x1 buzzer'
	has "$printed" 'It is loaded now'
	has "$(calls)" 'dtoverlay -d /boot/firmware/overlays ht1621-pdc-6x1 buzzer'
	inside 'ht1621ctl show --at-boot time temp ip'
	inside "test -x $(inside "sed -n 's/^ExecStart=//p' /usr/lib/systemd/system/ht1621*" |
		cut -d ' ' -f 1)"
	inside 'test -e /etc/systemd/system/multi-user.target.wants/ht1621-show@ht1621.0.service'
}

# A root that looks like a Raspberry Pi with its kernel headers.
new_root() {
	need mmdebstrap git
	prepare stock
	cached "$debian_root" make_root
	new_work
	trap 'as_root rm -rf "$work"' EXIT

	headers=$(realpath "$kernel/build")
	release=${headers##*/linux-headers-}
	as_root cp -a "$cache/$debian_root/root" "$work"
	as_root mkdir -p "$work/root$kernel"
	as_root cp -a "$kernel/root" "$work/root$kernel"
	inside "mkdir -p /boot/firmware/overlays /lib/modules/$release/kernel
		ln -s $headers /lib/modules/$release/build
		touch /lib/modules/$release/modules.order /lib/modules/$release/modules.builtin
		printf '#!/bin/sh\n' >/usr/local/bin/pahole; chmod +x /usr/local/bin/pahole
		echo '[pi5]' >/boot/firmware/config.txt"
	record_calls dtoverlay systemctl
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
		"$work/root/usr/share/ht1621" "$work/root/usr/local/share/ht1621" \
		"$work/root/usr/local/share/doc/ht1621" "$work/root/var/lib/ht1621"
}

# add_kernel RELEASE [broken]: more headers, which are the same or cannot build anything.
add_kernel() {
	if [ $# = 1 ]; then
		inside "mkdir /lib/modules/$1 && cd /lib/modules/$release &&
			cp -a build kernel modules.order modules.builtin ../$1"
	else
		inside "mkdir -p /lib/modules/$1/build && cd /lib/modules/$1/build && mkdir include &&
			cp $headers/.config . && echo '\$(error broken)' >Makefile"
	fi
}

# kernel_upgrade_works RELEASE: runs DKMS's hook, as the kernel's package does.
kernel_upgrade_works() {
	exits 0 inside "/etc/kernel/postinst.d/dkms $1"
}

modules() {
	inside 'cksum /lib/modules/*/updates/dkms/*'
}

test_packages() {
	need build-essential debhelper dh-dkms libfdt-dev lintian
	host_tools
	quietly user_make deb
	is "$(lintian --fail-on error,warning "$top"/build/deb/*.changes 2>&1 |
		grep -v 'root privileges' || true)" ''

	new_root
	as_root cp "$top"/build/deb/ht1621-*s_*.deb "$work/root/tmp"
	inside 'dpkg -i /tmp/*.deb'
	has "$(inside 'ls /usr/share/doc/ht1621-tools/pictures')" wiring-raspberrypi.svg

	# An upgrade keeps the line, and restarts the service.
	sets_up_a_clock
	inside 'dpkg -i /tmp/ht1621-tools_*.deb && grep ht1621-pdc-6x1 /boot/firmware/config.txt'
	has "$(calls)" 'systemctl try-restart ht1621-show@*.service'

	# The packages' files are safe, also beside sources that make install has left.
	as_root cp -r "$top/scripts" "$top/dkms.conf" "$work/root/tmp"
	exits 1 inside 'mkdir /usr/src/ht1621-1.0.0 && /tmp/scripts/install uninstall'
	has "$printed" 'the Debian packages are installed'
	inside 'rmdir /usr/src/ht1621-1.0.0'

	# An upgrade that does not build.
	working=$(modules)
	# shellcheck disable=SC2016
	exits 0 inside 'cd /tmp && dpkg-deb -R ht1621-dkms_*.deb next &&
		echo "#error" >>$(find next -name compat.h) && dpkg-deb -b next && dpkg -i next.deb'
	has "$printed" 'ht1621 does not build'
	is "$(modules)" "$working"
	is "$(inside 'dpkg --audit; dkms status')" ''
	kernel_upgrade_works "$release"
	shows_text

	inside 'dpkg --remove ht1621-tools && ls /etc/ht1621/show/*.conf'
	has "$(calls)" 'systemctl stop ht1621-show@*.service'
	inside 'dpkg --purge ht1621-dkms ht1621-tools'
	absent "$work/root/etc/ht1621"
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
	make_install="make -j$jobs -C /tmp/ht1621 install KERNELRELEASE"
	exits 2 inside "$make_install=6.12.47+rpt-rpi-v8"
	has "$printed" 'apt install linux-headers-rpi-v8'
	exits 2 inside "$make_install=5.4.106-ti-r42"
	has "$printed" 'needs Linux 5.10 or later'
	add_kernel 6.98 broken
	exits 2 inside "$make_install=6.98"
	has "$printed" 'does not build for Linux 6.98'
	inside 'rm -r /lib/modules/6.98'
	leaves_nothing

	# Other kernels: one that waits for the next boot, one too old and one that fails.
	add_kernel 6.99
	add_kernel 6.98 broken
	add_kernel 4.19.94 broken
	exits 0 inside "$make_install=$release"
	has "$printed" 'ht1621-overlay --at-boot pdc-6x1'
	has "$printed" 'Linux 4.19.94 will have no ht1621 module'
	has "$printed" 'Linux 6.98 will have no ht1621 module'
	has "$(modules)" /6.99/
	has "$(calls)" 'systemctl try-restart ht1621-show@*.service'
	sets_up_a_clock
	add_kernel 5.9.1 broken
	for other in 4.19.94 5.9.1 6.98; do
		kernel_upgrade_works $other
	done
	inside "dkms uninstall ht1621/\$(ls /usr/src | sed -n s/^ht1621-//p) -k 6.99"
	kernel_upgrade_works 6.99
	has "$(modules)" /6.99/

	# An upgrade that does not build.
	working=$(modules)
	inside 'echo "#error" >>/tmp/ht1621/drivers/auxdisplay/ht1621/compat/compat.h'
	exits 2 inside "$make_install=$release"
	is "$(modules)" "$working"
	exits 1 inside 'grep -r "#error" /usr/src/ht1621-*'

	# One that does, after a kernel has lost its headers.
	inside 'git -C /tmp/ht1621 checkout -q . && rm /lib/modules/6.99/build'
	exits 0 inside "$make_install=$release"
	has "$printed" 'Linux 6.99 keeps its earlier'
	has "$(inside 'cat /lib/modules/6.99/modules.dep')" ht1621.ko
	shows_text

	inside 'make -C /tmp/ht1621 uninstall && cd /lib/modules && rm -r 4.19.94 5.9.1 6.98'
	has "$(calls)" 'systemctl stop ht1621-show@*.service'
	inside 'ls /etc/ht1621/show/*.conf'
	leaves_nothing
}

test_destdir() {
	host_tools
	new_work
	user_make install DESTDIR="$work" BOARD=beaglebone
	for file in lib/firmware/ht1621.dtbo usr/local/bin/ht1621ctl usr/lib/udev/rules.d \
		usr/local/bin/ht1621-overlay usr/lib/sysusers.d/ht1621.conf \
		usr/local/share/doc/ht1621/start/install.rst \
		usr/local/share/doc/ht1621/examples/alarm \
		usr/local/share/doc/ht1621/pictures/wiring-beaglebone.svg \
		usr/local/share/doc/ht1621/devicetree/bindings/auxdisplay/holtek,ht1621.yaml; do
		[ -e "$work/$file" ] || fail "$file is missing"
	done
	touch "$work/usr/local/share/ht1621/dts/panels/mine.dtsi"
	user_make uninstall DESTDIR="$work"
	is "$(find "$work" ! -type d)" "$work/usr/local/share/ht1621/dts/panels/mine.dtsi"
}

test_the_examples_and_pages_of_earlier_releases_are_taken_away() {
	host_tools
	new_work
	manual=$work/usr/local/share/doc/ht1621
	set -- "$manual/examples/clock" "$manual/examples/temperature" \
		"$manual/examples/ht1621-clock.service" "$manual/install.rst" "$manual/watchdog.rst"
	for target in install uninstall; do
		mkdir -p "$manual/examples"
		touch "$@"
		user_make $target DESTDIR="$work"
		absent "$@"
	done
}

test_the_service_follows_the_prefix() {
	host_tools
	new_work
	exits 0 user_make install DESTDIR="$work" PREFIX=/opt/lcd
	has "$(echo "$printed" | tail -n 1)" 'no overlay is installed'
	has "$(cat "$work"/usr/lib/systemd/system/*)" 'ExecStart=/opt/lcd/bin/ht1621ctl show'
}

# Sets $copy to a copy of the source, in which nothing is built.
copy_checkout() {
	new_work
	copy=$work/copy
	mkdir "$copy"
	(cd "$top" && cp -r Kbuild Makefile dkms.conf drivers dts scripts tools "$copy")
	make -s -C "$copy" clean
}

test_cross_compiled_tools_still_give_overlays() {
	host_tools
	copy_checkout
	printf '\177ELF\0for another machine' >"$copy/tools/ht1621ctl/ht1621ctl"
	chmod +x "$copy/tools/ht1621ctl/ht1621ctl"
	CC=false "$copy/scripts/overlay" --board beaglebone --output "$work" ram
	[ -s "$work/ht1621.dtbo" ] || fail 'there is no overlay'
}

# Yocto runs our Makefile, with the kernel's source and build folder apart. Buildroot runs
# the kernel's.
test_modules_install_as_yocto_and_buildroot_call_it() {
	prepare stock
	copy_checkout
	build=$(realpath "$kernel/build")
	set -- -s -j"$jobs" ARCH=arm64 CROSS_COMPILE="$cross" CONFIG_DEBUG_INFO_BTF_MODULES= \
		CONFIG_MODULE_SIG_ALL= CONFIG_HT1621_TEXT=n

	for target in '' modules_install; do
		make -C "$copy" "$@" KERNEL_SRC="$(echo "${build%/*}"/*-common)" O="$build" \
			CC="${cross}gcc" DEPMOD=echo MODLIB="$work/yocto" $target
	done
	make -C "$build" "$@" PWD="$copy" M="$copy" DEPMOD=true INSTALL_MOD_PATH="$work/buildroot" \
		modules_install
	for system in yocto buildroot; do
		is "$(find "$work/$system" -name 'ht1621.ko*' | wc -l)" 1
	done
	[ -e "$copy/Module.symvers" ] || fail 'Yocto looks for Module.symvers'
	is "$(grep -c scroll_step_ms "$copy/ht1621.ko")" 0
}

test_a_bad_board_or_action_installs_nothing() {
	host_tools
	new_work
	exits 2 user_make install DESTDIR="$work" BOARD=pi
	exits 1 env DESTDIR="$work" "$top/scripts/install" --help
	absent "$work/usr"
}

test_a_checkout_in_usr_src_is_left_alone() {
	host_tools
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
	for kernel in 6.1.21-v8+:raspberrypi-kernel-headers 6.1.0-rpi7-rpi-v8:linux-headers-rpi-v8 \
		6.1.83-ti-r40:linux-headers-6.1.83-ti-r40; do
		exits 1 "$top/scripts/need-headers" "/lib/modules/${kernel%:*}/build"
		has "$printed" "apt install ${kernel#*:}"
	done
}

# on_32_bits SOC IMAGE CONFIG_LINE: prints how often arm_64bit is advised.
on_32_bits() {
	new_work
	mkdir -p "$work/proc/device-tree" "$work/boot/firmware"
	printf 'raspberrypi,board\0brcm,%s\0' "$1" >"$work/proc/device-tree/compatible"
	echo kernel >"$work/boot/firmware/$2"
	echo "$3" >"$work/boot/firmware/config.txt"
	printf '#!/bin/sh\necho 32\n' >"$work/getconf"
	chmod +x "$work/getconf"
	exits 1 env PATH="$work:$PATH" DESTDIR="$work" "$top/scripts/need-headers" \
		/lib/modules/6.12.47+rpt-rpi-v8/build
	has "$printed" 'Use the 64-bit'
	echo "$printed" | grep -c arm_64bit=0 || true
}

test_a_32_bit_kernel_is_advised_only_where_it_would_boot() {
	is "$(on_32_bits bcm2711 kernel7l.img '')" 1
	is "$(on_32_bits bcm2837 kernel7.img arm_64bit=1)" 1
	is "$(on_32_bits bcm2711 kernel7.img '')" 0
	is "$(on_32_bits bcm2711 kernel7l.img kernel=kernel8.img)" 0
	is "$(on_32_bits bcm2712 kernel7l.img '')" 0
}

test_a_build_by_hand_names_the_oldest_kernel() {
	exits 2 make -f "$top/drivers/auxdisplay/ht1621/compat/Kbuild.include" VERSION=5 PATCHLEVEL=9
	has "$printed" 'needs Linux 5.10 or later, and this is 5.9'
}

# Text must look the same on kernels that have no font of their own.
test_the_stand_in_font_is_the_kernels() {
	need gcc libc6-dev linux-libc-dev
	new_work
	for folder in /usr "$top/drivers/auxdisplay/ht1621/compat"; do
		gcc -x c -include "$folder/include/linux/map_to_14segment.h" -o "$work/font" - <<'END'
#include <stdio.h>
static struct seg14_conversion_map map = { { MAP_ASCII14SEG_ALPHANUM } };
int main(void) { for (int c = -1; c <= 128; c++) printf("%d\n", map_to_seg14(&map, c)); }
END
		"$work/font" >"$work/${folder##*/}"
	done
	cmp "$work/usr" "$work/compat"
}
