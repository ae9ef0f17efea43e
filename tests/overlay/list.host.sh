# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016
# runs: quick
# ht1621-overlay --list, and the warnings that save a person from needing it.

. "$top/tests/overlay/boot-files.sh"

PATH=$top/tools:$PATH

# The listed commands, without what precedes each.
listed() {
	"$overlay" --list 2>/dev/null | sed 's/^DESTDIR=[^ ]* ht1621-overlay --at-boot //'
}

files() {
	(cd "$DESTDIR" && find . -type f ! -name '*.before-ht1621' -exec cksum {} + | sort)
}

# sets_up_again: the listed commands, pasted in another folder, write the same files anew.
sets_up_again() {
	commands=$("$overlay" --list) written=$(files)
	find "$DESTDIR" -name '*.dtbo' -delete
	cp "$work/before" "$config"
	(cd / && env -u DESTDIR sh -ec "$commands")
	is "$(files)" "$written"
}

test_the_listed_commands_set_the_displays_up_again() {
	odd='text=it'\''s "$HOME" (a), \ 5°'
	with_config '[pi4]\r\n'
	mkdir "$work/my glass, 2"
	cd "$work/my glass, 2" || exit
	cp "$top/dts/panels/khm1207a.dtsi" mine.dtsi
	"$overlay" --at-boot PDC-6X1 Buzzer=yes speed=50kHz cs=GPIO5 bias=1/2
	"$overlay" --at-boot mine.dtsi name=hall spi "$odd" chip=TM1621C
	is "$(listed | head -n 1)" 'pdc-6x1 cs=5 bias=2 speed=50000 buzzer'
	has "$(listed)" "'$PWD/mine.dtsi' name=hall spi chip=tm1621 'text="
	sets_up_again

	with_uenv 'uname_r=6.1\n'
	"$overlay" --at-boot pdc-6x1 cs=p8.13 keep=off "$odd"
	"$overlay" --at-boot ram name=hall cs=P8_14 wr=P8_15 data=P8_16 backlight=P9_14
	sets_up_again
}

test_the_command_outlasts_an_upgrade_of_the_catalogue() {
	with_config ''
	"$overlay" --at-boot pdc-6x1 cs=5
	fdtput "$folder/ht1621-pdc-6x1.dtbo" / newer 1
	echo dtparam=spi=on >>"$config"
	is "$(listed)" 'pdc-6x1 cs=5'
}

test_a_line_that_was_changed_by_hand_is_printed_as_it_is() {
	while IFS='|' read -r edit lines; do
		with_config ''
		"$overlay" --at-boot pdc-6x1 cs=5 keep
		sed -i "$edit" "$config"
		is "$(listed | xargs)" "$lines"
	done <<END
s/,keep//|$pdc,cs=5
/^#/s/cs=5/cs=6/|$pdc,cs=5,keep
/^#/d|$pdc,cs=5,keep
/,keep/a dtparam=irq=24|$pdc,cs=5,keep dtparam=irq=24
/,keep/a dtparam=spi=on|$pdc,cs=5,keep dtparam=spi=on
END

	with_uenv 'uname_r=6.1\n'
	"$overlay" --at-boot pdc-6x1 buzzer
	"$overlay" pdc-6x1 keep
	is "$(listed)" uboot_overlay_addr4=/lib/firmware/ht1621-pdc-6x1-custom.dtbo
}

test_a_missing_overlay_is_known_by_its_command() {
	with_config ''
	"$overlay" --at-boot pdc-6x1
	"$overlay" --at-boot ram name=hall spi chip=tm1621
	rm "$folder/ht1621-hall.dtbo"
	"$overlay" --at-boot pdc-6x1 keep
	is "$(listed | tail -n 1)" 'ram name=hall spi chip=tm1621'

	exits 3 "$ctl" status
	echo "$printed" | sed -n 's/^  Run: //p' | env -u DESTDIR sh -e
	[ -s "$folder/ht1621-hall.dtbo" ]
}

test_listing_changes_nothing() {
	with_config 'a=1\n'
	exits 0 "$overlay" --list
	has "$printed" 'loads no display'
	is "$(listed)" ''
	exits 2 "$overlay" --list ram
	exits 2 "$overlay" --list --output "$work"
	is_untouched
}

# drops WORDS ARGUMENT...: --at-boot with these arguments warns of exactly those words.
drops() {
	words=$1
	shift
	exits 0 "$overlay" --at-boot "$@"
	is "$(echo "$printed" | sed -n 's/.*warning: \(.*\) is dropped.*/\1/p' | xargs)" "$words"
}

# keeps_all CS
keeps_all() {
	drops '' pdc-6x1 buzzer keep
	drops 'buzzer keep' pdc-6x1 "cs=$1"
	echo "$printed" | grep 'ht1621-overlay --at-boot' | env -u DESTDIR sh -e
	is "$(listed)" "pdc-6x1 cs=$1 buzzer keep"
	drops '' pdc-6x1 "cs=$1" buzzer keep=off chip=tm1621
	drops "cs=$1 chip=tm1621 buzzer keep=off" khm1207a
}

test_a_dropped_parameter_is_named_and_the_advice_keeps_it() {
	with_uenv 'uname_r=6.1\n'
	keeps_all P8_13
	with_config ''
	keeps_all 5
	drops '' ram spi irq=24
	drops 'irq=24 spi' ram

	for row in 'spi|cs=8 wr=11 data=10' 'cs=5|wr=5'; do
		"$overlay" --at-boot ram "${row%|*}"
		# shellcheck disable=SC2086
		drops "${row%|*}" ram ${row#*|}
		is "$(echo "$printed" | grep -c 'To keep')" 0
	done
}

test_what_release_1_2_0_built_in_is_missed_too() {
	for board in raspberrypi beaglebone; do
		new_work
		export DESTDIR="$work/root"
		cp -r "$top/tests/releases/1.2.0/$board" "$DESTDIR"
		if [ $board = raspberrypi ]; then
			drops 'backlight=12 buzzer keep' pdc-6x1 irq=24
			drops 'spi text' xy-lpwm name=hall
		else
			drops 'wr=P8_19 backlight=P9_16' xy-lpwm name=hall cs=P8_13 data=P9_14
		fi
	done

	"$overlay" --at-boot pdc-6x1 buzzer keep speed=50000
	sed -i 's/ --at-boot .*:/:/' "$DESTDIR/boot/uEnv.txt"
	drops 'speed buzzer' pdc-6x1 keep
}
