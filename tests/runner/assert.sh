# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Assertions and the case runner, for suites on the host and in the guest.
# A suite is a file of test_NAME functions, each run in a subshell under set -e.

fail() {
	echo "$*"
	exit 1
}

# For a case that cannot run here. It counts as skipped, and not as passed.
skip() {
	exit 77
}

# is ACTUAL EXPECTED
is() {
	[ "$1" = "$2" ] || fail "expected '$2', got '$1'"
}

# between LOW ACTUAL HIGH
between() {
	if ! [ "$1" -le "$2" ] || ! [ "$2" -le "$3" ]; then
		fail "expected $1 to $3, got '$2'"
	fi
}

# has TEXT PART
has() {
	case $1 in
	*"$2"*) ;;
	*) fail "expected '$2' in: $1" ;;
	esac
}

absent() {
	for path; do
		[ ! -e "$path" ] || fail "$path exists"
	done
}

# holds FILE EXPECTED: its first line.
holds() {
	[ -r "$1" ] || fail "cannot read $1"
	IFS= read -r held <"$1" || true
	[ "$held" = "$2" ] || fail "expected '$2' in $1, got '$held'"
}

# exits STATUS COMMAND...: leaves what it printed in $printed.
exits() {
	expected=$1
	shift
	printed=$("$@" 2>&1) && status=0 || status=$?
	[ "$status" = "$expected" ] || fail "$* exited with $status, not $expected: $printed"
}

# cases_in FILE: the NAME of each function test_NAME, however its first line is written.
cases_in() {
	sed -nE 's/^[[:space:]]*(function[[:space:]]+)?test_([^[:space:](=]*)[[:space:]]*[({].*/\2/p' "$1"
}

# run_suite FILE [CASE...]: after_case, which the caller defines, can fail a case too.
run_suite() (
	suite=${1##*/}
	suite=${suite%%.*}
	transcript=$(mktemp)
	suite_file=$1
	shift
	cases=${*:-$(cases_in "$suite_file")}
	# shellcheck disable=SC1090
	. "$suite_file"
	for name in $cases; do
		(
			set -e
			"test_$name"
		) >"$transcript" 2>&1
		verdict=$?
		(after_case) >>"$transcript" 2>&1 || verdict=1
		if [ $verdict = 0 ]; then
			echo "ok $suite.$name"
		elif [ $verdict = 77 ]; then
			echo "skipped $suite.$name"
		else
			echo "not ok $suite.$name"
			tail -n 30 "$transcript" | awk '{ print "# " $0 }'
		fi
	done
	rm "$transcript"
)
