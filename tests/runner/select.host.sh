# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# runs: quick
# Where a suite runs, by its "# runs:" line.

# made_up_suite FILE WORDS: in a tree of its own, which becomes $top.
made_up_suite() {
	top=$work
	mkdir -p "$top/tests/${1%/*}"
	printf '# runs: %s\ntest_it() { true; }\n' "$2" >"$top/tests/$1"
}

test_each_word() {
	new_work
	while IFS='|' read -r said wanted; do
		made_up_suite a/one.guest.sh "$said"
		check_suites
		is "$said: $(for place in stock oldest rt debug armhf armv6 spi; do
			[ -z "$(suites_for guest $place)" ] || echo $place
		done | xargs)" "$said: $wanted"
	done <<'END'
|stock oldest rt debug armhf spi
quick once|stock oldest
slow|stock oldest rt spi
not-spi not-debug also-armv6|stock oldest rt armhf armv6
only-rt|rt
END
}

test_ci_leaves_out_the_repeat_on_32_bits() {
	new_work
	made_up_suite a/one.guest.sh once
	made_up_suite a/two.guest.sh quick
	is "$(mode=ci && suites_for guest oldest)" two
	is "$(mode=ci && suites_for guest stock | xargs)" 'one two'
}

test_make_test_takes_only_the_quick() {
	new_work
	made_up_suite a/one.host.sh 'quick once'
	made_up_suite a/two.host.sh quick-debug
	is "$(suites_for host any quick)" one
	is "$(suites_for host any | xargs)" 'one two'
}

test_a_misspelt_word_or_a_shared_name_is_refused() {
	new_work
	made_up_suite a/one.guest.sh 'quick not-debgu'
	exits 1 check_suites
	has "$printed" not-debgu
	made_up_suite a/one.guest.sh quick
	made_up_suite b/one.host.sh quick
	exits 1 check_suites
	has "$printed" 'more than one suite is named one'
}
