# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# The runner gives each case a verdict, or refuses its file.

# runner_gives STATUS LINE...: in a tree whose only suite has these lines.
runner_gives() {
	new_work
	mkdir -p "$work/tests/made-up"
	rsync -r -p --exclude='*.*.sh' "$top/tests/runner" "$top/tests/sim" "$work/tests"
	wanted=$1
	shift
	printf '%s\n' "$@" >"$work/tests/${made_up:-made-up/one.host.sh}"
	exits "$wanted" env HT1621_BUILD="$work/build" "$work/tests/runner/run" all one
	last=$(echo "$printed" | tail -n 1)
}

test_a_case_runs_however_its_first_line_is_written() {
	runner_gives 1 'test_at_5_V() {' false '}' 'test_commented() { # why' false '}' \
		'test_spaced ()' '{' true '}' '	test_in_a_subshell() ( true )'
	has "$printed" 'not ok one.at_5_V'
	has "$printed" 'not ok one.commented'
	is "$last" '2 passed, 2 failed'
}

test_skips_are_counted_and_do_not_pass() {
	runner_gives 0 'test_a() { skip; }' 'test_b() { true; }'
	is "$last" '1 passed, 0 failed, 1 skipped'
	runner_gives 1 'test_a() { skip; }'
	is "$last" '0 passed, 1 failed, 1 skipped'
}

test_output_without_a_newline_hides_no_verdict() {
	runner_gives 1 'test_a() { printf x; false; }' 'test_b() { true; }'
	is "$last" '1 passed, 1 failed'
}

test_a_suite_that_ends_early_fails() {
	runner_gives 1 'test_a() { true; }' 'exit 0'
	has "$printed" '1 cases did not run'
}

test_a_case_that_could_never_run_is_refused() {
	runner_gives 1 'test_a() { false; }' 'test_a() { true; }'
	has "$printed" 'more than one case is named test_a'
	runner_gives 1 'tset_a() { true; }'
	has "$printed" 'has no case'
	made_up=made-up/one.hots.sh
	runner_gives 1 'test_a() { true; }'
	has "$printed" 'has cases, but is not named'
}
