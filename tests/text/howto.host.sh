# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The tables and commands of two pages of the manual, taken from those pages.

page=$top/Documentation/reference/text.rst
appearance=$top/Documentation/recipes/appearance.rst

test_its_previews_run() {
	host_tools
	new_work
	sed -n 's/^   \(ht1621ctl preview \)/\1/p' "$page" "$appearance" >"$work/commands"
	between 7 "$(wc -l <"$work/commands")" 20
	cd "$top/Documentation/examples" || exit
	exits 0 env PATH="$top/tools/ht1621ctl:$PATH" sh -e "$work/commands"
	case $printed in
	*warning*) fail "$printed" ;;
	esac
}

test_its_tables_and_recipes_hold_on_the_glass() {
	new_work
	prepare stock
	guest_files=$work/files
	mkdir "$guest_files"
	# shellcheck disable=SC2016
	sed -nE 's/^(([a-z0-9-]+) +)?``([^`]+)`` +``([^`]+)`` .*/\2|\3|\4/p' "$page" \
		>"$guest_files/rows"
	between 20 "$(wc -l <"$guest_files/rows")" 40
	grep '^   ht1621ctl glyph' "$appearance" >"$guest_files/glyphs"
	grep '^   echo .*/brightness' "$appearance" >"$guest_files/caption"

	{
		echo '#include "wiring.dtsi"'
		for name in pdc-6x1 xy-lpwm lcm0844 tm1621d-3digit lcm59011; do
			wire_glass "$top/dts/panels/$name.dtsi"
		done
		wire_glass "$top/Documentation/examples/colon-as-point.dtsi"
		wire_glass "$top/Documentation/examples/lit-caption.dtsi"
	} >"$work/glasses.dtsi"
	make_tree "$work/tree.dtb" 1 "$work/glasses.dtsi"

	passes "$work/tree.dtb" <<'END'
load_modules
while IFS='|' read -r glass written shown; do
	plug "${glass:-pdc-6x1}"
	echo "$written" >$text
	settle
	is "$(read-digits "$sim" "$dev/of_node" | sed 's/[| ].*//')" "$shown"
	detach
done </rows

# The last digit's d is bit 0 of address 1, and its f is bit 3.
plug pdc-6x1
echo 7 >$text
settle
ram_is E0
sh -e /glyphs
settle
ram_is E8
echo 9 >$text
settle
ram_is EC
detach

plug lcm59011
echo 21.55 >$text
looks __22
sh -e /caption
looks '__22 ups'
detach

plug colon-as-point
echo 21.55 >$text
looks '21:55 colon'
echo 12:30 >$text
looks '12:30 colon'
detach

plug lit-caption
looks '____ ups'
END
}
