# SPDX-License-Identifier: GPL-2.0
# Reads a decompiled devicetree. For each display that is wired to one chip of a
# model, prints the model's nodes spi-mode0-NAME and spi-mode3-NAME: an SPI bus with
# a copy of the display in that mode. Some kernels take only a few devices on a bus.

function twin(name, mode) {
	printf "&{/%s} { spi-mode%d-%s {\n", model[wired[name]], mode, name
	printf "#address-cells = <1>; #size-cells = <0>; %s@0 {\n", name
	printf "reg = <0>; spi-max-frequency = %s\n", speed[name]
	if (mode == 3 && body[name] !~ /spi-cp/)
		print "spi-cpol; spi-cpha;"
	print body[name] "}; }; };"
}

# Some versions of dtc bring labels back, and a copy must not repeat them.
{ while (sub(/\t[A-Za-z0-9_]+: /, "\t")); }

/^\t[^\t].* [{]$/ { node = $1; speed[node] = "<150000>;"; next }

$1 == "compatible" && /"test,ht1621-sim"/ { is_model[node] }
/^\t\tcs-gpios / && NF == 5 { wired[node] = $3 }
/^\t\twr-gpios / { is_display[node] }
/^\t\tholtek,max-bus-hz / { speed[node] = $3; next }
/^\t\tphandle / && node in is_model { model[substr($3, 1, length($3) - 2)] = node }
/^\t\t/ && $1 != "phandle" && $1 !~ /-gpios$/ { body[node] = body[node] $0 "\n" }

END {
	for (node in is_display) {
		if (node in wired && wired[node] in model) {
			twin(node, 0)
			twin(node, 3)
		}
	}
}
