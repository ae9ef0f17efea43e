# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# What each release wrote and offered still works. Its folder in tests/releases never changes.

releases=$top/tests/releases

# promised KIND: puts the rest of each line of that kind in $work/promised.
promised() {
	sed -n "s/^$1 //p" "$releases"/*/interfaces.txt >"$work/promised"
	[ -s "$work/promised" ] || fail "no release has a $1"
}

test_descriptions_still_install() {
	host_tools
	new_work
	for file in "$releases"/*/*.dtsi; do
		exits 0 "$overlay" --board raspberrypi --output "$work" "$file"
		exits 0 "$overlay" --board beaglebone --output "$work" "$file"
	done
}

# names DESCRIPTION: its lines, their labels, its icons and the spellings of its units.
names() {
	compiled "$1" | grep -E 'line@|(label|function|holtek,unit) =' | grep -oE 'line@.*|"[^"]*"'
}

# An upgrade replaces the catalogue's overlays, and scripts use these names.
test_the_catalogue_keeps_its_names() {
	need device-tree-compiler
	new_work
	for file in "$releases"/*/*.dtsi; do
		[ "${file##*/}" != mapped.dtsi ] || continue
		names "$file" >"$work/released"
		names "$top/dts/panels/${file##*/}" >"$work/now"
		is "$(grep -vxFf "$work/now" "$work/released")" ''
	done
}

# still_works RELEASE: its displays light the same bits, and its answers give the same glass.
still_works() {
	new_work
	guest_files=$work/files
	mkdir "$guest_files"
	cp "$releases/survey" "$1/mapped.dtsi.answers" "$guest_files"
	promised ctl
	mv "$work/promised" "$guest_files/commands"
	{
		echo '#include "wiring.dtsi"'
		echo '/ { model: model-main { MODEL; };'
		echo 'unknown { HT1621(model); holtek,bias = <2>; holtek,buzzer; }; };'
		for file in "$1"/*.dtsi; do
			wire_glass "$file"
			basename "$file" .dtsi >>"$guest_files/displays"
		done
	} >"$work/displays.dtsi"
	make_tree "$work/tree.dtb" 1 "$work/displays.dtsi"

	passes "$work/tree.dtb" <<'END'
load_modules
sh /survey $(cat /displays) | sed 's/^/survey:/; s/ *$//'
attach pdc-6x1
while read -r arguments; do
	exits 0 ht1621ctl $arguments </dev/null
done </commands
ht1621ctl view --live >/tmp/live &
sleep 1
kill $!
wait
has "$(cat /tmp/live)" battery
mkdir -p /dev/pts
mount -t devpts pts /dev/pts
has "$(at-terminal true sh -c 'stty rows 40 cols 80; timeout 1 ht1621ctl view --top')" battery
detach
plug unknown
yes '' | ht1621ctl map /mapped.dtsi >/dev/null
sed 's/^/dtsi:/' /mapped.dtsi
END
	echo "$console" | sed -n 's/^survey://p' >"$work/survey.txt"
	exits 1 grep -vxFf "$work/survey.txt" "$1/survey.txt"

	echo "$console" | sed -n 's/^dtsi://p' >"$work/mapped.dtsi"
	released=$(compiled "$1/mapped.dtsi")
	is "$(compiled "$work/mapped.dtsi")" "$released"
}

# compiled DESCRIPTION: without its comments and layout.
compiled() {
	{ echo '/dts-v1/; / { ht1621: ht1621 { }; };' && cat "$1"; } | dtc -q -s -O dts
}

test_nodes_files_flags_and_answers() {
	prepare stock
	for release in "$releases"/*/; do
		still_works "$release"
	done
}

test_overlay_flags_and_parameters() {
	host_tools
	new_work
	promised overlay
	while read -r file arguments; do
		rm -f "$work/$file"
		# shellcheck disable=SC2086
		exits 0 "$overlay" --output "$work" $arguments
		[ -s "$work/$file" ] || fail "$arguments wrote no $file"
	done <"$work/promised"

	"$overlay" --board raspberrypi --output "$work" pdc-6x1
	promised parameter
	while read -r name property; do
		has "$(fdtget -t bx "$work/ht1621-pdc-6x1.dtbo" /__overrides__ "$name")" \
			"$(printf %s "$property" | od -An -tx1 | xargs)"
	done <"$work/promised"

	exits 0 "$overlay" -h
	"$overlay" --output "$work" --remove-all
	absent "$work/ht1621-pdc-6x1.dtbo"
}

# released_root FOLDER: $DESTDIR is a copy, and $config its boot file.
released_root() {
	export DESTDIR="$work/root"
	rm -rf "$DESTDIR"
	cp -r "$1" "$DESTDIR"
	config=$(find "$DESTDIR" -name config.txt -o -name uEnv.txt)
}

# The lines of the boot file that load a display.
display_lines() {
	grep '^[^#].*ht1621' "$config" | sort
}

test_boot_files_are_understood_and_restored() {
	host_tools
	new_work
	for root in "$releases"/*/raspberrypi "$releases"/*/beaglebone; do
		released_root "$root"
		released=$(display_lines)
		is "$(echo "$released" | wc -l)" 2

		is "$("$overlay" --list | sort)" "$released"

		# The same commands find their own lines, and so add none.
		sed -n "s/^boot ${root##*/} //p" "${root%/*}/interfaces.txt" |
			xargs -L 1 "$overlay" --at-boot
		is "$(display_lines)" "$released"

		released_root "$root"
		exits 0 "$overlay" --not-at-boot name=hall
		is "$(display_lines)" "$(echo "$released" | grep -v hall)"
		exits 0 "$overlay" --not-at-boot
		diff "$root${config#"$DESTDIR"}.before-ht1621" "$config"
	done
}

test_commands_that_need_no_display() {
	host_tools
	new_work
	promised host-ctl
	cd "$work" || exit
	while read -r arguments; do
		# shellcheck disable=SC2086
		exits 0 "$ctl" $arguments
	done <"$work/promised"
}

test_make_targets() {
	new_work
	promised target
	targets=$(user_make help | cut -d ' ' -f 1 | xargs)
	while read -r target; do
		has " $targets " " $target "
	done <"$work/promised"
}
