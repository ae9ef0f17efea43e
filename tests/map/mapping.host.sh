# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# From an unknown glass to text on it, the way a user goes.

. "$top/tests/map/run-terminal-cases.sh"
. "$top/tests/map/scramble.sh"

test_a_scrambled_glass_is_mapped_and_shows_text() {
	prepare stock
	new_work
	guest_files=$work/files
	mkdir "$guest_files"
	scramble 1621 >"$guest_files/wiring"
	cat >"$guest_files/eyes" <<'END'
# What a person sees lit.
look() {
	awk -v ram="$(value ram)" '{
		nibble = index("0123456789ABCDEF", substr(ram, int($1 / 4) + 1, 1)) - 1
		if (and(rshift(nibble, $1 % 4), 1))
			print substr($0, length($1) + 2)
	}' /wiring | sort | xargs
}
END

	"$overlay" --board raspberrypi --output "$work" ram
	pi_tree "$work/ht1621.dtbo"
	passes "$work/tree.dtb" <<'END'
. /eyes
load_modules
plug ht1621
{
	for _ in $(seq 128); do
		sleep 0.2
		look
	done
	echo
} | ht1621ctl map /tmp/found.dtsi >/dev/null
sed 's/^/dtsi:/' /tmp/found.dtsi
END
	echo "$console" | sed -n 's/^dtsi://p' >"$work/found.dtsi"

	mkdir -p "$work/boot/firmware/overlays"
	has "$(DESTDIR=$work "$overlay" "$work/found.dtsi")" dtoverlay=ht1621-found
	pi_tree "$work/boot/firmware/overlays/ht1621-found.dtbo"
	passes "$work/tree.dtb" <<'END'
. /eyes
load_modules
plug ht1621
echo -17.4 >$text
echo 1 >$leds::level/brightness
settle
is "$(look)" '1g 2b 2c 3a 3b 3c 3dp 4b 4c 4f 4g bar level 1'
END
}

test_a_person_maps_the_pdc() {
	guided_cases the_pdc_takes_22_answers_at_most slips_are_queried_at_once \
		the_xy_lpwm_takes_45_answers_at_most \
		a_wrong_correction_of_units_is_explained_and_changes_nothing \
		a_units_line_counts_from_0_but_from_1_before_a_slash \
		a_line_that_runs_into_a_name_is_queried
}

test_status_without_an_overlay() {
	prepare stock
	new_work
	make_tree "$work/tree.dtb" 1
	echo 'ht1621ctl status || echo "status $?"' >"$work/script"
	run_script "$work/tree.dtb" <"$work/script"
	has "$console" 'No overlay is applied'
	has "$console" 'sudo ht1621-overlay --at-boot pdc-6x1'
	has "$console" 'status 3'
}
