# SPDX-License-Identifier: GPL-2.0
# Prints the displays that layout is timed on. All are on four HT1627s, which have 4096 bits.

# Successive segments are far apart, and begin to be shared once the bits run out.
function segments(count,    list, bit) {
	for (list = ""; count--; list = list (count ? ", " : "")) {
		bit = used++ * 1237 % 4096
		list = list "<" int(bit / 16) " " bit % 16 ">"
	}
	return "segments = " list ";"
}

# The names in the list come round again until each segment has one.
function digit(place, count, list,    name, names, i) {
	names = split(list, name)
	printf "digit@%x { reg = <%d>; %s segment-names = ", place, place, segments(count)
	for (i = 0; i < count; i++)
		printf "\"%s\"%s", name[i % names + 1], i + 1 < count ? ", " : "; };\n"
}

function display(name) {
	used = 0
	print name " { FOUR_HT1627; lines { #address-cells = <1>; #size-cells = <0>;"
}

function line(number) {
	printf "line@%x { reg = <%d>; #address-cells = <1>; #size-cells = <0>;\n", number, number
}

function plain(name, digits,    i) {
	display(name)
	line(0)
	for (i = 0; i < digits; i++)
		digit(i, 8, SEVEN " dp")
	print "}; }; };"
}

# The kinds of line differ in how hard it is to find a place for a text.
function strokes(kind, place) {
	if (kind == 0)
		return place % 4 == 3 ? "b c dp" : SEVEN " dp colon"
	if (kind == 1)
		return SEVEN " dp colon"
	if (kind == 2)
		return SEVEN (place == 62 ? " dp colon" : "")
	return "a b c d e f g1 g2 h i j k l m" (place % 2 ? " dp" : "")
}

# "V" lights every icon. The other spellings are runs of x, which nearly match at every step.
function icon(number,    i) {
	printf "led-%d { %s holtek,unit = \"V\"", number, segments(64)
	for (i = 1; i < 8; i++)
		printf ", \"%s%c%c\"", substr("xxxxxxxxxxxxxx", 1, 2 * i), 65 + number % 26,
		       65 + int(number / 26)
	print "; };"
}

# Only the lines that are timed have 64 segments a digit: QEMU boots no tree over 1 MiB.
function largest(    number, i) {
	display("largest")
	for (number = 0; number < 16; number++) {
		line(number)
		for (i = 0; i < 64; i++)
			digit(i, number < 4 ? 64 : 9, strokes(number < 4 ? number : 1, i))
		print "};"
	}
	print "}; leds {"
	for (i = 0; i < 512; i++)
		icon(i)
	print "}; };"
}

BEGIN {
	SEVEN = "a b c d e f g"
	print "#include \"wiring.dtsi\""
	print "#define FOUR_HT1627 compatible = \"holtek,ht1627\"; BUS(four); \\"
	print "	cs-gpios = <&four 3 1>, <&four 4 1>, <&four 5 1>, <&four 6 1>"
	print "/ { four: model-four { MODEL; part = \"ht1627\"; chips = <4>; };"
	plain("six", 6)
	plain("sixty", 60)
	largest()
	print "};"
}
