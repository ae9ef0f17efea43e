# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The devicetree of the system tests, with the displays that nobody has to write.

# wire_glass FILE [MODEL_PROPERTY]: a display with every pin, named after the
# description in FILE, on a model of its own with the chip and the clock that it names.
wire_glass() {
	glass_name=$(basename "$1" .dtsi)
	label=glass_$(printf %s "$glass_name" | tr -c 'a-zA-Z0-9' _)
	description=$(cpp -P -nostdinc -undef -x assembler-with-cpp -I "$top/dts/panels" "$1")
	part=$(echo "$description" | sed -n 's/.*compatible.*"holtek,\(ht[0-9]*\)".*/\1/p')
	case $description in
	*'"external"'*) fitted=external-clock ;;
	*) fitted=crystal ;;
	esac

	cat <<END
/ {
	${label}_model: model-$glass_name { MODEL; part = "${part:-ht1621}"; $fitted; ${2:-} };
	$label: $glass_name {
		HT1621(${label}_model); RD(${label}_model); IRQ(${label}_model); holtek,buzzer;
	};
};
END
	printf '%s\n' "$description" | sed "s/&ht1621\\b/\\&$label/"
}

wire_glasses() {
	echo '#include "wiring.dtsi"'
	for glass_file in "$top"/dts/panels/*.dtsi; do
		wire_glass "$glass_file" 'catalogue;'
	done
	for glass_file in "$top"/tests/glasses/*.dtsi; do
		wire_glass "$glass_file"
	done
}

# add_spi_twins TREE: each display of one model chip appears on that model's SPI controller too.
add_spi_twins() {
	dtc -q -O dts -o "$1.plain" "$1"
	awk -f "$top/tests/sim/twins.awk" "$1.plain" | cat "$1.plain" - | dtc -q -O dtb -o "$1"
}

# make_system_tree OUTPUT CPUS DTSI...
make_system_tree() {
	wire_glasses >"$1.glasses"
	make_tree "$@" "$1.glasses"
	add_spi_twins "$1"
}
