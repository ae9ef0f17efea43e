# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# For the suites that edit boot files under DESTDIR.

host_tools
mark='# Added by ht1621-overlay:'
pdc=dtoverlay=ht1621-pdc-6x1
end="$mark\ndtoverlay=\n"

# with_boot_file PATH BYTES: a new root. $config is that file, and $work/before a copy.
with_boot_file() {
	new_work
	export DESTDIR="$work/root"
	config=$DESTDIR/$1
	mkdir -p "${config%/*}"
	printf %b "$2" | tee "$work/before" >"$config"
}

with_config() {
	with_boot_file boot/firmware/config.txt "$1"
	folder=$DESTDIR/boot/firmware/overlays
	mkdir "$folder"
}

with_uenv() {
	with_boot_file boot/uEnv.txt "$1"
	folder=$DESTDIR/lib/firmware
}

# config_is BYTES [FILE]: apart from the commands in our comments.
config_is() {
	printf %b "$1" >"$work/expected"
	sed 's/^\(# Added by ht1621-overlay\) --at-boot .*):/\1:/' "${2:-$config}" |
		diff "$work/expected" -
}

is_untouched() {
	cmp "$work/before" "$config"
	is "$(find "$DESTDIR" -name '*ht1621*')" ''
}

# gives LINE ARGUMENT...
gives() {
	wanted=$1
	shift
	exits 0 "$overlay" --at-boot "$@"
	is "$(grep '^[^#].*ht1621' "$config" | tail -n 1)" "$wanted"
}
