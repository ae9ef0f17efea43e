# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154

# guided_cases [CASE...]: runs those of terminal-cases.sh, or all, in one guest.
# The number of answers that each glass took is left in the log.
guided_cases() {
	prepare stock
	new_work
	make_system_tree "$work/tree.dtb" 1 "$top/tests/runner/guest/board.dtsi" \
		"$top/tests/map/largest.dtsi"
	run_script "$work/tree.dtb" <<END
glasses='$(basename -s .dtsi "$top"/dts/panels/*.dtsi "$top"/tests/glasses/*.dtsi)'
mkdir /dev/pts && mount -t devpts pts /dev/pts
load_modules
run_suite /tests/map/terminal-cases.sh $*
cat /tmp/counts
END
	echo "$console" | tee "$logs/$suite.log" | grep -e '^not ok' -e '^# ' || true
	wanted=$#
	[ $# != 0 ] || wanted=$(cases_in "$top/tests/map/terminal-cases.sh" | wc -l)
	is "$(echo "$console" | grep -c '^ok')" "$wanted"
	is "$(echo "$console" | kernel_reports -)" ''
}
