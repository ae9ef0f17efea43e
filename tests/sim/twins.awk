# SPDX-License-Identifier: GPL-2.0
# Reads a decompiled devicetree. Prints the nodes spi-mode0 and spi-mode3 for each
# chip model, with a copy of every display that is wired to its first chip alone.

function twin(name, mode, select) {
	printf "%s@%x {\n", name, select
	printf "reg = <%d>; spi-max-frequency = %s\n", select, speed[name]
	if (mode == 3 && body[name] !~ /spi-cp/)
		print "spi-cpol; spi-cpha;"
	print body[name] "};"
}

function controller(model, mode,    i, select) {
	printf "&{/%s} { spi-mode%d { #address-cells = <1>; #size-cells = <0>;\n", model, mode
	for (i = 1; i <= count; i++) {
		if (nodes[i] in wired && wired[nodes[i]] == "<" phandle[model])
			twin(nodes[i], mode, select++)
	}
	print "}; };"
}

# Some versions of dtc bring labels back, and a copy must not repeat them.
{ while (sub(/\t[A-Za-z0-9_]+: /, "\t")); }

/^\t[^\t].* [{]$/ { nodes[++count] = node = $1; speed[node] = "<150000>;"; next }
/^\t};$/ { next }

$1 == "compatible" && /"test,ht1621-sim"/ { models[node] }
$1 == "cs-gpios" && NF == 5 { wired[node] = $3 }
$1 == "holtek,max-bus-hz" { speed[node] = $3; next }
/^\t\tphandle / { phandle[node] = substr($3, 2, length($3) - 3) }
/^\t\t/ && $1 != "phandle" && $1 !~ /-gpios$/ { body[node] = body[node] $0 "\n" }

END {
	for (model in models) {
		controller(model, 0)
		controller(model, 3)
	}
}
