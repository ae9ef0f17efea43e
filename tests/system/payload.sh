# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The initramfs. Its /files is copied over the guest's root at each boot, and holds the tests and
# two checkouts, whose tools and module are already built.

# Release 1.2.0.
last_release=248680a

# The tools' Makefile builds again if the compiler's name changes, so this one is called gcc too.
disguise_compiler() {
	cached libfdt-arm64 fetch_libfdt
	mkdir "$scratch/bin"
	cat >"$scratch/bin/gcc" <<END
#!/bin/sh
exec ${cross}gcc -isystem '$cache/libfdt-arm64' -L'$cache/libfdt-arm64' "\$@"
END
	chmod +x "$scratch/bin/gcc"
}

# add_checkout SOURCE NAME: as /home/pi/NAME. The module is kept apart, for DKMS to ask for.
add_checkout() {
	built=$guest/built/$2
	mkdir -p "$built" "$files/home/pi/$2" "$files/opt/modules"
	rsync -rlcp --delete --exclude=/.git --exclude=/tests --exclude-from="$top/.gitignore" \
		--exclude='*.mod*' "$1/" "$built"
	quietly env PATH="$scratch/bin:$PATH" make -j"$jobs" -C "$built" tools
	quietly kbuild -C "$kernel/build" M="$built" KCFLAGS=-g0 modules

	cp "$built/drivers/auxdisplay/ht1621/ht1621.ko" \
		"$files$(cd "$built" && "$here/files/usr/local/bin/prebuilt-module")"
	rsync -a --exclude='/drivers/**.*o' --exclude='*.cmd' --exclude='*.mod*' "$built/" \
		"$files/home/pi/$2"
}

export_commit() {
	git --git-dir="$git_dir" archive -o commit.tar "$1" ||
		die "the upgrade's test needs a clone that has the commit $1"
	mkdir source
	tar -xf commit.tar -C source
}

add_tests() {
	copy_sources
	build_modules /tests/sim
	cp "$guest/src/tests/sim/ht1621-sim.ko" "$root"
	build_modules /tests/sensors
	add_sensor_modules "$files"
	cp "$guest/src/tests/sensors"/*.ko "$files/modules"
	rsync -r --exclude='*.[ch]' "$top/tests" "$files"
	"${cross}gcc" -O2 -o "$files/usr/local/bin/read-digits" \
		"$top/tests/runner/guest/read-digits.c"
}

make_payload() {
	need git rsync
	say "building the tools and the modules"
	root=$scratch/root
	files=$root/files
	cached busybox-arm64 fetch_busybox
	install -D -t "$root/bin" "$cache/busybox-arm64/bin/busybox"
	cp -r "$here/init" "$here/files" "$root"
	cp -r "$kernel/modules" "$root/modules"
	add_tests

	disguise_compiler
	add_checkout "$top" ht1621
	git_dir=$(git -C "$top" rev-parse --absolute-git-dir)
	cached last-release export_commit $last_release
	add_checkout "$cache/last-release/source" last-release
	pack "$root" >"$initramfs"
}
