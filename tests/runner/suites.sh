# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# Runs suites and keeps the score. $only may name cases, each as SUITE.CASE.

. "$top/tests/runner/select.sh"
. "$top/tests/sim/tree.sh"

results=$scratch/results
logs=${HT1621_BUILD:-$top/build}/logs
mkdir -p "$logs"
touch "$results"

# record WHERE: passes on the verdicts that arrive, and counts them.
# A kernel message can land on the end of one.
record() {
	while IFS= read -r verdict; do
		case $verdict in
		'ok '* | 'not ok '* | 'skipped '*) echo "${verdict%%\[*} ($1)" | tee -a "$results" ;;
		'# '*) echo "$verdict" ;;
		esac
	done
}

# chosen_cases FILE: those that $only names, or else all.
chosen_cases() {
	stem=$(basename "${1%.*.sh}")
	case " $only " in
	*" $stem "*) cases_in "$1" ;;
	*" $stem."*) echo "$only" | xargs -n 1 | sed -n "s/^$stem\.//p" ;;
	*) cases_in "$1" ;;
	esac | xargs
}

# check_verdicts LOG FILE...: prints a failure unless LOG has a verdict for each chosen case.
check_verdicts() {
	verdicts=$(grep -acE '^(ok|not ok|skipped) ' "$1") || true
	shift
	for file; do
		verdicts=$((verdicts - $(chosen_cases "$file" | wc -w)))
	done
	[ "$verdicts" -ge 0 ] ||
		echo "not ok $(basename -a "$@" | xargs): ${verdicts#-} cases did not run"
}

# prepare KERNEL [MAKE_ARGUMENT...]: builds its guest, once in a run.
prepare() {
	select_guest "$1"
	in_turn "$scratch/$1.lock" prepare_once "$@"
	initramfs=$scratch/$1.initramfs
}

prepare_once() {
	[ ! -e "$scratch/$1-1.dtb" ] || return 0
	build_guest "$@"
	cached linux-debug fetch_source bookworm linux-source-6.12
	cached "clients-$debian_arch" fetch_clients
	{ cat "$initramfs" && pack "$cache/clients-$debian_arch/root"; } >"$scratch/$1.initramfs"
	# A suite may bring displays of its own, in a .dtsi beside it.
	set -- "$top/tests/runner/guest/board.dtsi"
	for file in "$top"/tests/*/*.guest.sh "$top"/tests/*/*.stress.sh; do
		[ ! -e "${file%.*.sh}.dtsi" ] || set -- "$@" "${file%.*.sh}.dtsi"
	done
	if [ "$kernel_name" = debug ]; then
		# The stress tests run on two CPUs.
		make_system_tree "$scratch/debug-2.dtb" 2 "$@"
		set -- "$@" "$top/tests/runner/guest/fast-cpu.dtsi"
	fi
	make_system_tree "$scratch/$kernel_name-1.dtb" 1 "$@"
}

# run_job MODE NAME [FILE...] <SCRIPT: a guest fails if it stops early, if its kernel
# complains, or if a case of these suites gives no verdict.
run_job() {
	where=$kernel_name${guest_bus:+ $guest_bus}
	log=$logs/$(echo "$where $2" | tr ' ' -).log
	script=$(mktemp "$scratch/script.XXXXXX")
	cpus=$([ "$1" = smp ] && echo 2 || echo 1)
	{ cat && echo "${guest_epilogue:-}" && echo 'echo job finished'; } >"$script"

	boot "$1" "$scratch/$kernel_name-$cpus.dtb" "$script" </dev/null 2>&1 |
		sed -u 's/\r$//' | tee "$log" | record "$where"

	if kernel_reports "$log" >"$script.reports"; then
		echo "not ok $2: the kernel complained, see $log"
		sed 's/^/# /' "$script.reports"
	elif ! grep -q '^job finished' "$log"; then
		echo "not ok $2: the guest stopped early, see $log"
	else
		shift 2
		check_verdicts "$log" "$@"
	fi | record "$where"
}

# run_in_guest MODE SCALE FILE...: SCALE multiplies the rounds of a stress case.
run_in_guest() {
	mode=$1
	scale=$2
	shift 2
	[ $# != 0 ] || return 0

	{
		echo "scale=$scale; . /tests/runner/guest/lib.sh; load_modules"
		[ -z "${guest_bus:-}" ] || echo "use_bus $guest_bus"
		# The checkers' own work in interrupts stretches pulses, over and over.
		[ "$kernel_name" != debug ] || echo 'echo 1 >/sys/module/ht1621_sim/parameters/patient'
		for file; do
			echo "run_suite ${file#"$top"} $(chosen_cases "$file")"
		done
	} | run_job "$mode" "$(basename "${1%.*.sh}")" "$@"
}

# run_kunit SCALE: in virtual time, or a busy host would take a case past KUnit's five minutes.
run_kunit() {
	run_job timed kunit <<END
insmod /modules/ht1621-kunit.ko scale=$1
dmesg | grep -q 'Booting Linux' || echo 'not ok kunit: the log has lost verdicts'
dmesg | sed -nE 's/^[^]]*] //; s/^    ok [0-9]+ (.*) # SKIP.*/skipped kunit.\\1/p
	s/^    ((not )?ok) [0-9]+ /\\1 kunit./p
	/^ +not ok|EXPECTATION|ASSERTION|Expected| == /s/^/# /p' | grep . ||
	echo 'not ok kunit: no case ran'
END
}

after_case() {
	true
}

# A case's own status must not end the run, nor may its set -e be muted by a test here.
run_on_host() {
	log=$(mktemp "$scratch/log.XXXXXX")
	set +e
	# shellcheck disable=SC2046
	run_suite "$1" $(chosen_cases "$1") </dev/null | tee "$log" | record host
	set -e
	check_verdicts "$log" "$1" | record host
}

summarise() {
	grep -qv '^skipped' "$results" || echo "not ok: no case ran" >>"$results"
	passed=$(grep -c '^ok' "$results" || true)
	failed=$(grep -c '^not ok' "$results" || true)
	skipped=$(grep -c '^skipped' "$results") || skipped=
	grep '^not ok' "$results" || true
	echo "$passed passed, $failed failed${skipped:+, $skipped skipped}"
	[ "$failed" = 0 ]
}
