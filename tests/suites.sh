# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Runs suites and keeps the score. $only may name one case, as SUITE.CASE.

results=$scratch/results
logs=${HT1621_BUILD:-$top/build}/logs
mkdir -p "$logs"
: >"$results"

# record WHERE: passes on the verdicts that arrive, and counts them.
# A kernel message can land on the end of one.
record() {
	while IFS= read -r verdict; do
		case $verdict in
		'ok '* | 'not ok '*) echo "${verdict%%\[*} ($1)" | tee -a "$results" ;;
		'# '*) echo "$verdict" ;;
		esac
	done
}

only_case() {
	case $only in
	*.*) echo "${only#*.}" ;;
	esac
}

# prepare KERNEL [MAKE_ARGUMENT...]: builds its guest, once in a run.
prepare() {
	select_guest "$1"
	[ ! -e "$scratch/$1-1.dtb" ] || return 0
	build_guest "$@"
	add_clients
	# A suite may bring displays of its own, in a .dtsi beside it.
	# shellcheck disable=SC2046
	set -- "$top/tests/guest/board.dtsi" \
		$(find "$top/tests/system" "$top/tests/stress" -name '*.dtsi' | sort)
	make_tree "$scratch/$kernel_name-2.dtb" 2 "$@"
	[ "$kernel_name" != debug ] || set -- "$@" "$top/tests/guest/fast-cpu.dtsi"
	make_tree "$scratch/$kernel_name-1.dtb" 1 "$@"
}

# run_job MODE NAME <SCRIPT: a guest that stops early, or whose kernel complains, fails.
run_job() {
	log=$logs/$kernel_name-$2.log
	script=$scratch/$kernel_name-$2.sh
	cpus=$([ "$1" = smp ] && echo 2 || echo 1)
	{ cat && echo "${guest_epilogue:-}" && echo 'echo job finished'; } >"$script"

	boot "$1" "$scratch/$kernel_name-$cpus.dtb" "$script" </dev/null 2>&1 |
		sed -u 's/\r$//' | tee "$log" | record "$kernel_name"

	if kernel_reports "$log" >"$script.reports" || ! grep -q '^job finished' "$log"; then
		echo "not ok $2: the guest stopped early or its kernel complained, see $log"
		sed 's/^/# /' "$script.reports"
	fi | record "$kernel_name"
}

# run_in_guest MODE SCALE FILE...: SCALE multiplies the rounds of a stress case.
run_in_guest() {
	mode=$1
	scale=$2
	shift 2
	[ $# != 0 ] || return 0

	{
		echo "scale=$scale; . /tests/guest/lib.sh; load_modules"
		# The checkers' own work in interrupts stretches pulses, over and over.
		[ "$kernel_name" != debug ] || echo 'echo 1 >/sys/module/ht1621_sim/parameters/patient'
		for file; do
			echo "run_suite ${file#"$top"} $(only_case)"
		done
	} | run_job "$mode" "$(basename "$1" .sh)"
}

# run_kunit SCALE
run_kunit() {
	run_job smp kunit <<END
insmod /modules/ht1621-kunit.ko scale=$1
dmesg | grep -q 'Booting Linux' || echo 'not ok kunit: the log has lost verdicts'
dmesg | sed -nE 's/^[^]]*] //; s/^    ((not )?ok) [0-9]+ /\\1 kunit./p
	/^ +not ok|EXPECTATION|ASSERTION|Expected| == /s/^/# /p' | grep . ||
	echo 'not ok kunit: no case ran'
END
}

after_case() {
	true
}

# A case's own status must not end the run, nor may its set -e be muted by a test here.
run_on_host() {
	set +e
	{
		run_suite "$1" "$(only_case)" </dev/null
		echo "$?" >"$scratch/status"
	} | record host
	[ "$(cat "$scratch/status")" = 0 ] || echo "not ok ${1##*/} did not run" | record host
	set -e
}

summarise() {
	passed=$(grep -c '^ok' "$results" || true)
	failed=$(grep -c '^not ok' "$results" || true)
	[ $((passed + failed)) != 0 ] || echo "not ok: no test is named '$only'" >>"$results"
	failed=$(grep -c '^not ok' "$results" || true)
	grep '^not ok' "$results" || true
	echo "$passed passed, $failed failed"
	[ "$failed" = 0 ]
}
