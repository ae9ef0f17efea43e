# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Finds the suites, tests/FEATURE/SUITE.KIND.sh, and reads from their "# runs:" lines where they run.

. "$top/tests/runner/assert.sh"

# suite_path SUITE KIND
suite_path() {
	echo "$top"/tests/*/"$1.$2.sh"
}

# is_test SUITE[.CASE]
is_test() {
	set -- "$1" "$top"/tests/*/"${1%%.*}".*.sh
	case $1 in
	kunit) true ;;
	*.*) [ -e "$2" ] && cases_in "$2" | grep -qxF "${1#*.}" ;;
	*) [ -e "$2" ] ;;
	esac
}

# runs_words FILE
runs_words() {
	sed -n 's/^# runs://p' "$1"
}

# runs_on PLACE WORDS: PLACE is a kernel, "spi", or "any" for the kinds that have no choice.
runs_on() {
	case "$1: $2 " in
	any:*) true ;;
	*" not-$1 "*) false ;;
	*" only-$1 "* | *" also-$1 "*) true ;;
	*" only-"* | armv6:*) false ;;
	oldest:*" once "*) [ "${mode:-}" != ci ] ;;
	stock:* | oldest:*) true ;;
	*" once "* | debug:*" slow "* | armhf:*" slow "*) false ;;
	esac
}

# suites_for KIND PLACE [WORD]: those that run in that place, and that have the word.
suites_for() {
	for file in "$top"/tests/*/*."$1".sh; do
		words=$(runs_words "$file")
		runs_on "$2" "$words" || continue
		case " $words " in
		*" ${3:+$3 }"*) basename "$file" ".$1.sh" ;;
		esac
	done | sort
}

# check_cases FILE: a case is lost if a later one has its name, or if nothing runs its file.
check_cases() {
	file=${1#"$top"/}
	twice=$(cases_in "$1" | sort | uniq -d)
	[ -z "$twice" ] || die "$file: more than one case is named test_$twice"

	case $file in
	*.guest.sh | *.host.sh | *.stress.sh | *.system.sh)
		[ -n "$(cases_in "$1")" ] || die "$file has no case"
		;;
	*)
		[ -z "$(cases_in "$1")" ] || grep -rqF "run_suite /$file" "$top/tests" ||
			die "$file has cases, but is not named SUITE.guest.sh, .host.sh or .stress.sh"
		;;
	esac
}

# A misspelt word, or a name that two suites share, would quietly leave tests out.
check_suites() {
	# shellcheck disable=SC2044
	for file in $(find "$top/tests" -name '*.sh'); do
		check_cases "$file"
	done
	deep=$(find "$top/tests" -name '*.*.sh' \( ! -path "$top/tests/*/*" -o -path "$top/tests/*/*/*" \))
	[ -z "$deep" ] || die "a suite belongs in tests/FEATURE: $deep"

	places=$(echo "$kernels spi" | tr ' ' '|')
	for file in "$top"/tests/*/*.*.sh; do
		unknown=$(runs_words "$file" | xargs -r -n 1 |
			grep -vxE "quick|quick-debug|once|slow|(not|also|only)-($places)") || continue
		die "${file#"$top"/}: unknown after 'runs:': $unknown"
	done
	twice=$(basename -a "$top"/tests/*/*.*.sh | cut -d . -f 1 | sort | uniq -d)
	[ -z "$twice" ] || die "more than one suite is named $twice"
}
