# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# runs: quick
# ht1621ctl against the real driver, over seeded random descriptions.
# AGREEMENT_SEED and AGREEMENT_COUNT in the environment try others.

# predict N: writes what the tool says to descriptor 3, as
# "N refused", "N accepted" or "N accepted RAM".
predict() {
	case_file=$work/files/$1
	# shellcheck disable=SC2046
	"$ctl" check --properties "$case_file.chip" "$case_file.dtsi" \
		$(cat "$case_file.words") 2>"$case_file.said" && verdict=0 || verdict=$?
	if [ "$verdict" != 0 ]; then
		grep -q ': error: /' "$case_file.said" || fail "$1: $(cat "$case_file.said")"
		echo "$1 refused" >&3
		return
	fi

	# preview gets a description that holds the parameters, but for spi, which is no property.
	bus=$(grep -ow spi "$case_file.words") || true
	cat "$case_file.dtsi" "$case_file.chip" >"$case_file.whole"
	if image=$(xargs -r -d '\n' "$ctl" preview --ram \
		"$case_file.whole${bus:+,$bus}" <"$case_file.texts" 2>"$case_file.said"); then
		echo "$1 accepted${image:+ $image}" >&3
	else
		grep -q 'one text too many' "$case_file.said" || fail "$1: $(cat "$case_file.said")"
		: >"$case_file.texts"
		echo "$1 accepted" >&3
	fi
}

# Every display, on a model of four of its chip.
random_board() {
	echo '#include "wiring.dtsi"'
	cut -d ' ' -f 2 "$work/files/list" | sort -u | while read -r chip; do
		echo "/ { on_$chip: model-$chip { MODEL; part = \"$chip\"; chips = <4>; crystal;"
		echo 'spi-mode0 { #address-cells = <1>; #size-cells = <0>; }; }; };'
	done
	while read -r number chip _; do
		case_file=$work/files/$number
		sed "s/&gpio/\\&on_$chip/g; s/&ht1621/\\&d$number/; s/ht1621:/d$number:/" \
			"$case_file.board" "$case_file.dtsi" "$case_file.after"
	done <"$work/files/list"
}

test_check_and_preview_agree_with_the_driver() {
	host_tools
	prepare stock
	new_work
	guest_files=$work/files
	mkdir "$guest_files"
	count=${AGREEMENT_COUNT:-120}
	awk -v seed="${AGREEMENT_SEED:-1621}" -v count="$count" -v folder="$guest_files" \
		-f "$top/tests/text/random-descriptions.awk" >"$guest_files/list"

	for number in $(seq "$count"); do
		predict "$number"
	done 3>"$work/predicted"
	between $((count / 6)) "$(grep -c refused "$work/predicted")" $((count / 2))
	between $((count / 3)) "$(grep -c 'accepted 0*[1-9A-F]' "$work/predicted")" "$count"

	random_board >"$work/board.dtsi"
	make_tree "$work/tree.dtb" 1 "$work/board.dtsi"
	guest_loglevel=1
	passes "$work/tree.dtb" <<'END'
load_modules
# Timing is for other suites to judge.
echo 1 >/sys/module/ht1621_sim/parameters/patient
while read -r number chip bus; do
	spi_mode= driver=/sys/bus/platform/drivers/ht1621
	[ "$bus" = gpio ] || use_bus spi0 kept
	use_model "model-$chip"
	locate "d$number"
	if ! echo "${dev##*/}" 2>/dev/null >$driver/bind; then
		echo "found $number refused"
		continue
	fi

	node=$text image=
	while IFS= read -r words; do
		printf '%s\n' "$words" >"$node"
		node=$text.$((${#image} + 1)) image=x$image
	done <"/$number.texts"
	if [ -n "$image" ]; then
		size=$(io $ram fsync seek:0:2)
		image=$(head -c "${size#* }" "$sim/ram")
	fi
	echo "found $number accepted" $image
	detach
done </list
for sim in $models/model*; do act forgive; done
END
	echo "$console" | sed -n 's/^found //p' >"$work/found"
	diff "$work/predicted" "$work/found" >"$work/differences" && return

	number=$(awk '/^[<>]/ { print $2; exit }' "$work/differences")
	cat "$guest_files/$number".dtsi "$guest_files/$number".words "$guest_files/$number".texts \
		"$guest_files/$number.said" >"$logs/agreement.log"
	fail "the tool (<) and the driver (>) differ; $logs/agreement.log has the first case:
$(head -n 24 "$work/differences" | cut -c 1-100)"
}
