# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034

# run_hang KERNEL TIMEOUT <SCRIPT: the script has the functions of hang.sh, and ends with
# feed_and_hang. Sets $hung_ms to how long after that feed the guest was last seen running.
run_hang() {
	prepare "$1"
	new_work
	bare_tree
	{ echo ". /tests/watchdog/hang.sh; start_watchdog $2" && cat; } >"$work/script"
	run_script "$work/tree.dtb" <"$work/script"
	hung_ms=$(echo "$console" | sed -n 's/^hung for \([0-9]*\) ms.*/\1/p' | tail -n 1)
	hung_ms=${hung_ms:-0}
}
