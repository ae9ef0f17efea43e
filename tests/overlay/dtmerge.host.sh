# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# The Raspberry Pi overlay's parameters, applied by Raspberry Pi's own dtmerge. Debian has no
# package of it, so these cases are skipped unless it is on the PATH.

spi0=/soc/spi@7e204000

# Mainline's tree lacks the alias and the spidev that Raspberry Pi's own have, so this adds them.
with_dtmerge() {
	command -v dtmerge >/dev/null || skip
	host_tools
	new_work
	board_tree "$work/base.dtb" "$pi4_source"
	fdtput -t s "$work/base.dtb" /aliases spi0 $spi0
	fdtput -p -t s "$work/base.dtb" $spi0/spidev@0 compatible spidev
	gpio=$(fdtget "$work/base.dtb" /__symbols__ gpio)
	pins=$(fdtget "$work/base.dtb" "$gpio" phandle)

	export DESTDIR="$work/root"
	firmware=$DESTDIR/boot/firmware
	mkdir -p "$firmware/overlays"
	touch "$firmware/config.txt"
}

# merge OVERLAY PARAMETER...
merge() {
	file=$firmware/overlays/$1.dtbo
	shift
	exits 0 dtmerge "$work/base.dtb" "$work/tree.dtb" "$file" "$@"
}

# Each row is what a person types, a node, a property, and its value or "none".
expected_properties() {
	cat <<END
|/ht1621|cs-gpios|$pins 17 1
|/ht1621|rd-gpios|none
|/ht1621|interrupts-extended|none
cs=GPIO5|/ht1621|cs-gpios|$pins 5 1
wr=6|/ht1621|wr-gpios|$pins 6 1
data=013|/ht1621|data-gpios|$pins 13 0
rd=16|/ht1621|rd-gpios|$pins 16 1
irq=25|/ht1621|interrupts-extended|$pins 25 2
irq=25|$gpio/ht1621-irq-pins@19|brcm,pins|25
backlight=12|/ht1621-backlight@c/led|gpios|$pins 12 0
name=hall|/hall|cs-gpios|$pins 17 1
name=hall backlight=12 cs=5|/hall|cs-gpios|$pins 5 1
name=hall backlight=12|/ht1621-backlight@c/led|label|hall::backlight
bias=1/2|/ht1621|holtek,bias|2
commons=1/4|/ht1621|holtek,commons|4
clock=Crystal|/ht1621|holtek,clock-source|crystal
speed=50kHz|/ht1621|holtek,max-bus-hz|50000
buzzer=yes|/ht1621|holtek,buzzer|
buzzer=no|/ht1621|holtek,buzzer|none
keep|/ht1621|holtek,keep-display|
text=HI|/ht1621/lines/line@0|holtek,boot-text|HI
text=a,b|/ht1621/lines/line@0|holtek,boot-text|a,b
chip=tm1621 rd=23|/ht1621|compatible|titanmec,tm1621 holtek,ht1621
chip=tm1621 rd=23|/ht1621|rd-gpios|$pins 23 1
spi=off|/ht1621|cs-gpios|$pins 17 1
spi|$spi0|status|okay
spi|$spi0/spidev@0|status|disabled
spi|$spi0/ht1621|cs-gpios|none
spi speed=50000|$spi0/ht1621|spi-max-frequency|50000
speed=50000 spi|$spi0/ht1621|holtek,max-bus-hz|none
spi name=hall irq=25|$spi0/hall|interrupts-extended|$pins 25 2
spi chip=tm1621 irq=25|$spi0/ht1621|interrupts-extended|$pins 25 2
END
}

test_every_parameter_reaches_the_tree() {
	with_dtmerge
	expected_properties >"$work/rows"
	while IFS='|' read -r typed node property value; do
		: >"$firmware/config.txt"
		# shellcheck disable=SC2086
		"$overlay" --at-boot pdc-6x1 $typed
		# shellcheck disable=SC2046
		merge $(sed -n 's/^dtoverlay=//p' "$firmware/config.txt" | tr , ' ')
		fdtget -p "$work/tree.dtb" "$node" >/dev/null
		is "$typed: $(fdtget -d none "$work/tree.dtb" "$node" "$property")" "$typed: $value"
	done <"$work/rows"

	for parameter in $(fdtget -p "$firmware/overlays/ht1621-pdc-6x1.dtbo" /__overrides__); do
		grep -q "^$parameter\\b" "$work/rows" || fail "no row tries $parameter"
	done
}

# dtmerge stops at a mistake, where the firmware skips it, so each word is tried first.
test_the_table_of_spellings_is_true() {
	with_dtmerge
	"$overlay" pdc-6x1
	while read -r words cs _; do
		set -- ht1621-pdc-6x1
		for word in $(echo "$words" | tr , ' '); do
			! (merge ht1621-pdc-6x1 "$word") || set -- "$@" "$word"
		done
		merge "$@"
		if fdtget -p "$work/tree.dtb" $spi0/ht1621 >/dev/null; then
			is "$words: 8" "$words: $cs"
		else
			is "$words: $(fdtget "$work/tree.dtb" /ht1621 cs-gpios)" "$words: $pins $cs 1"
		fi
	done <"$top/tests/overlay/spellings.txt"
}
