# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# What the commands of ht1621ctl share: their options, their output and their files.

. "$top/tests/check/sample.sh"

host_tools

test_the_version_is_that_of_the_package() {
	is "PACKAGE_VERSION=\"$("$ctl" --version | sed 's/^ht1621ctl //')\"" \
		"$(grep ^PACKAGE_VERSION= "$top/dkms.conf")"
}

test_an_option_may_stand_before_its_command_and_be_cut_short() {
	is "$("$ctl" --prop - check ram keep)" '&ht1621 { holtek,keep-display; };'
	is "$("$ctl" --ram preview pdc-6x1 -1)" "$("$ctl" preview pdc-6x1 -1 --ram)"
	has "$("$ctl" preview --s - pdc-6x1)" '<svg'
	exits 2 "$ctl" --ram check ram
	has "$printed" 'check does not take --ram'
	exits 2 "$ctl" check ram --properties
	has "$printed" 'needs a value'
}

test_the_overlay_command_takes_its_options_in_the_same_ways() {
	new_work
	is "$("$overlay" --version)" "$("$ctl" --version | sed 's/ctl/-overlay/')"
	exits 0 "$overlay" --board=raspberrypi ram --out "$work"
	is "$(ls "$work")" ht1621.dtbo
	exits 2 "$overlay" -d 0 ram
	has "$printed" 'bad option -d; see ht1621-overlay --help'
}

commands() {
	basename -s .c "$top"/tools/ht1621ctl/commands/*.c | grep -vx overlay
}

# options_of COMMAND: those in its source. One of a single letter is only an abbreviation.
options_of() {
	sed -n 's/^\t{ "\([a-z-]\{2,\}\)", \..*/--\1/p; s/.*uses_display = true.*/--device/p' \
		"$top/tools/ht1621ctl/commands/$1.c" | sort | xargs
}

test_a_commands_help_has_all_of_its_options_and_no_others() {
	for command in $(commands); do
		help=$("$ctl" "$command" --help)
		has "$help" "Usage: ht1621ctl $command"
		is "$(echo "$help" | sed -nE 's/^  (-d, )?(--[a-z-]+).*/\2/p' | sort | xargs)" \
			"$(options_of "$command")"
		named=$(echo "$help" | grep -oE -- '--[a-z-]+' | grep -vxe --help | sort -u | xargs)
		is "$named" "$(options_of "$command")"
		is "$(echo "$help" | grep '.\{81\}')" ''
		is "$("$ctl" "$command" -h)" "$help"
		is "$("$ctl" --help "$command")" "$help"
	done
}

# explained_by TEXT: the commands whose help has it.
explained_by() {
	for command in $(commands); do
		"$ctl" "$command" --help | grep -qF "$1" && echo "$command"
	done | xargs
}

test_a_paragraph_of_help_is_only_where_it_applies() {
	is "$(explained_by 'GLASS is')" 'check preview'
	is "$(explained_by follow=COMMAND)" show
	is "$(explained_by bias=N)" check
}

test_the_plain_help_only_lists_the_commands() {
	exits 0 "$ctl" --help
	is "$(echo "$printed" | awk '/^  [a-z]/ { print $1 }' | sort)" "$(commands | sort)"
	is "$(echo "$printed" | grep -oE -- '--[a-z-]+' | xargs)" '--version --help'
	has "$printed" 'ht1621ctl COMMAND --help'
}

test_a_mistake_points_to_the_help_that_explains_it() {
	for words in show 'show frob' 'show --line' 'show --line 0 --icon bell load' map 'view 1' \
		'test --delay x' 'sensors -d 0' 'check ram frobnicate' 'preview --align up ram'; do
		# shellcheck disable=SC2086
		exits 2 "$ctl" $words
		has "$printed" "ht1621ctl ${words%% *} --help"
	done
	exits 2 "$ctl" frob
	has "$printed" 'see ht1621ctl --help'
}

test_a_reading_with_no_value_is_no_option() {
	for text in --V --kW --Hz --%; do
		exits 0 "$ctl" preview --ram xy-lpwm "$text"
		is "$printed" "$("$ctl" preview --ram xy-lpwm -- "$text")"
	done
	exits 2 "$ctl" preview xy-lpwm --rom
	exits 2 "$ctl" preview xy-lpwm --rom=A
}

test_a_description_is_never_written_over() {
	edited ''
	cp g.dtsi before
	exits 2 "$ctl" preview --svg g.dtsi g.dtsi
	has "$printed" 'is the description'
	exits 2 "$ctl" check --properties ./g.dtsi g.dtsi
	cmp before g.dtsi
}

test_output_that_is_lost_is_a_failure() {
	for words in --help 'check ram' 'preview ram'; do
		# shellcheck disable=SC2016
		exits 1 sh -c '"$0" $1 >/dev/full' "$ctl" "$words"
		has "$printed" 'cannot write the output'
	done
}

test_an_installed_copy_finds_the_catalogue() {
	new_work
	mkdir -p "$work/bin" "$work/share/ht1621"
	cp "$ctl" "$work/bin"
	exits 1 "$work/bin/ht1621ctl" check pdc-6x1
	has "$printed" 'share/ht1621/dts is missing'
	cp -r "$top/dts" "$work/share/ht1621"
	ln -s bin/ht1621ctl "$work/link"
	exits 0 "$work/link" preview pdc-6x1 1
	exits 1 env PATH=/nowhere "$work/link" check pdc-6x1
	has "$printed" 'cpp is missing'
}
