# SPDX-License-Identifier: GPL-2.0
# awk -v seed=N -v count=N -v folder=DIR: writes random descriptions, about half with a slip.
# It does not know which slips are fatal: check and probe each say that for themselves.
#   N.dtsi    the description
#   N.words   its parameters, as a person might type them
#   N.texts   a text for each line
#   N.board   its display on a chip model, to stand before it
#   N.after   what the parameters mean, to stand after it
# It prints "N CHIP BUS" for each.

# Each awk has its own rand(). This is Park and Miller's.
function below(limit) {
	seed = seed * 16807 % 2147483647
	return int(seed / 7) % limit
}

function chance(percent) {
	return below(100) < percent
}

function pick(list,    items) {
	return items[1 + below(split(list, items, "|"))]
}

# Whether this description's slip is of this kind, and is to be made now.
function slip(kind, percent) {
	if (kind != planned || !chance(percent))
		return 0
	planned = ""
	return 1
}

function pair() {
	if (slip("pin", 15))
		return chance(50) ? "<" segs " 0>" : "<0 " commons ">"
	if (chance(3))
		return "<" segs - 1 " " commons - 1 ">"
	return "<" below(segs) " " below(commons) ">"
}

function pairs(number,    list) {
	for (list = pair(); --number > 0;)
		list = list ", " pair()
	return list
}

function segments(number) {
	if (slip("segments", 40))
		return pick("|segments;|segments = <>;|segments = <1>;|segments = <1 1 1>;|" \
			    "segments = \"abc\";|segments = [00 01];|segments = <(-1) 0>;|" \
			    "segment = <1 1>;|segments = /bits/ 64 <1>;|segments = " pairs(65) ";")
	return "segments = " pairs(number) ";"
}

function digit(place,    names, number, list) {
	names = pick("a b c d e f g|a b c d e f g dp|a b c d e f g dp|a b c d e f g dp colon|" \
		     "b c|g|a b c d e f g1 g2 h i j k l m dp|a1 a2 b c d1 d2 e f g1 g2 h i j k l m")
	number = split(names, list, " ")
	gsub(/ /, "\", \"", names)
	names = names ~ /"g"(, "dp)?$|"g$/ && chance(70) ? "" : "segment-names = \"" names "\";"

	if (slip("names", 40))
		names = pick("|segment-names;|segment-names = \"a\";|segment-names = <1>;|" \
			     "segment-names = [61];|segment-name = \"a\";")
	if (slip("name", 60) && !sub(/"c"/, pick("\"B\"|\"\"|\"dot\"|\"c \"|\"a\""), names))
		planned = "name"

	return sprintf("digit@%x { %s %s %s %s };\n", place, reg(place), status(),
		       segments(number), names)
}

function reg(place) {
	if (slip("reg", 30))
		return pick("|reg;|reg = <9>;|reg = <0>;|reg = <" place " 0>;|reg = \"0\";")
	return "reg = <" place ">;"
}

function status() {
	if (slip("status", 30))
		return pick("status = \"disabled\";|status = \"ok\";|status = \"okey\";|status;|" \
			    "status = \"okay\", \"no\";|status = \"OKAY\";")
	return chance(5) ? "status = \"okay\";" : ""
}

function line(place,    text, number, i) {
	text = "line@" place " { " reg(place) " " status() "\n"
	if (slip("label", 70))
		text = text pick("label;|label = <1>;|label = [61];|label = \"\";") "\n"
	else if (chance(50))
		text = text "label = \"row " place "\";\n"
	if (slip("boot", 70))
		text = text pick("holtek,boot-text;|holtek,boot-text = [61];|" \
				 "holtek,boot-text = \"\\xff\\xfe\";|holtek,boot-text = \"a\\nb\";") "\n"
	else if (chance(20))
		text = text "holtek,boot-text = \"" pick("HI|8.8|----") "\";\n"

	number = slip("digits", 70) ? pick("0|64|65") + 0 : 1 + below(7)
	for (i = 0; i < number; i++)
		text = text digit(i)
	return text "};\n"
}

function icon(place,    text) {
	text = "led-" place " { " segments(1 + below(3)) " " status()
	text = text (twins ? twins : pick("|function = \"f" place "\";|label = \"l" place "\";"))
	if (slip("unit", 60))
		text = text pick("holtek,unit;|holtek,unit = \"\";|holtek,unit = <1>;|" \
				 "holtek,unit = \"m2\";|holtek,unit = \"V\"; holtek,line = <7>;|" \
				 "holtek,unit = \"V\"; holtek,line;|holtek,line = <7>;|" \
				 "holtek,unit = \"V\"; holtek,after-digit = <64>;|" \
				 "holtek,unit = \"\\xb0\";|holtek,unit = \"V\"; holtek,bar-graph;")
	else if (nr_lines && chance(50))
		text = text " holtek,unit = " pick("\"V\"|\"k\"|\"W\"|\"%\"|\"°C\", \"C\"") \
		       "; holtek,line = <" below(nr_lines) ">;" \
		       (chance(20) ? " holtek,after-digit = <0>;" : "")
	else if (chance(30))
		text = text " holtek,bar-graph;"
	if (chance(20))
		text = text " default-state = \"" pick("on|on|off") "\";"
	return text " };\n"
}

function pins(    cs, i) {
	for (i = 0; i < chips; i++)
		cs = cs (i ? ", " : "") "<&gpio " 3 + i " 1>"
	return "cs-gpios = " cs "; wr-gpios = <&gpio 0 1>; data-gpios = <&gpio 1 0>;"
}

function wiring_slip() {
	return pick("/delete-property/ cs-gpios;|/delete-property/ wr-gpios;|data-gpios;|" \
		    "rd-gpios = <&gpio 0 1>;|data-gpios = <&gpio 3 0>;|rd-gpios = <&gpio 2 1>;|" \
		    "wr-gpios = <&gpio 0>;|rd-gpios;|rd-gpios = <&gpio 2>;|" \
		    "/delete-property/ wr-gpios; wr-gpio = <&gpio 0 1>;|" \
		    "cs-gpios = <&gpio 3 1>, <&gpio 3 1>;|" \
		    "cs-gpios = <&gpio 3 1>, <&gpio 4 1>, <&gpio 5 1>, <&gpio 6 1>, <&gpio 2 1>;")
}

function setting_slip() {
	if (spi && chance(50))
		return pick("spi-cpha;|spi-cpol; spi-cpha;|/delete-property/ spi-max-frequency;")
	return pick("holtek,bias = <4>;|holtek,bias = <2>;|holtek,bias = \"3\";|holtek,bias;|" \
		    "holtek,commons = <1>;|holtek,commons = <8>;|holtek,commons = <4 4>;|" \
		    "holtek,max-bus-hz = <9999>;|holtek,max-bus-hz = <300000>;|" \
		    "holtek,clock-source = \"rc\";|holtek,clock-source = \"crystal\";|" \
		    "holtek,clock-source = <1>;|holtek,reset-output;|holtek,buzzer = <0>;|" \
		    "holtek,reset-output; interrupts-extended = <&gpio 2 2>;|" \
		    "holtek,keep-display;|rd-gpios = <&gpio 2 1>;")
}

function parameter(typed, meaning) {
	printf "%s ", typed >(file ".words")
	print "&ht1621 { " meaning " };" >(file ".after")
}

function choose_chip(    row, value) {
	split(pick("ht1621 32 4|ht1621 32 4|ht1621 32 4|ht1620 32 4|ht1622 32 8|ht16220 32 8|" \
		   "ht1623 48 8|ht1625 64 8|ht1626 48 16|ht1627 64 16|ht16270 64 16"), row, " ")
	chip = row[1]
	# Linux 6.12 takes no device on a controller with more than 16 chip selects.
	spi = planned != "wiring" && selects[chip] < 16 && chance(20)
	chips = spi || chance(70) ? 1 : 2 + below(3)
	segs = row[2] * chips
	commons = row[3]

	parameter("chip=" (chance(50) ? chip : toupper(chip) "B"),
		  "compatible = \"holtek," chip "\";")
	if (spi)
		parameter(pick("spi|spi=on"), "")
	if (commons == 4 && chance(40)) {
		commons = 2 + below(3)
		parameter("commons=" commons, "holtek,commons = <" commons ">;")
	}
	if (slip("parameter", 30)) {
		value = 1 + below(4)
		parameter("bias=1/" value, "holtek,bias = <" value ">;")
	} else if (slip("parameter", 50)) {
		value = pick("rc|crystal|external|pll")
		parameter("clock=" value, "holtek,clock-source = \"" value "\";")
	} else if (slip("parameter", 100)) {
		value = pick("9999|10000|300000|300001")
		parameter("speed=" value,
			  (spi ? "spi-max-frequency" : "holtek,max-bus-hz") " = <" value ">;")
	}
}

function description(    text, number, i, long) {
	long = sprintf("%060d", 0)
	twins = slip("twins", 100) ? pick("function = \"twin\";|function = \"km/h\";|" \
					  "label = \"" long "\";|color = <1>;") : ""
	nr_lines = chance(5) ? 0 : 1 + below(3)

	text = "&ht1621 {\n" (spi ? "" : pins()) "\n"
	text = text (slip("lines", 100) ? pick("line|lines@0|Lines") : "lines") " { " status() "\n"
	for (i = 0; i < nr_lines; i++)
		text = text line(i)
	text = text "};\nleds {\n"
	for (number = twins || planned == "unit" ? 3 : below(5); number > 0; number--)
		text = text icon(number)
	text = text "};\n};\n"

	if (slip("wiring", 100))
		text = text "&ht1621 { " wiring_slip() " };\n"
	if (slip("setting", 100))
		text = text "&ht1621 { " setting_slip() " };\n"
	return text
}

function reading() {
	return pick("8|-1|21.5|-21.4375|0.004|1000000|12:30|12 30|3.3V|1.5 kW|48.3°C|100%|" \
		    "HELLO|Err|+7|1,234.5|.50|1e-05| 9.9|a.b.c|----|" below(100000) / 100)
}

BEGIN {
	for (n = 1; n <= count; n++) {
		file = folder "/" n
		planned = chance(40) ? "" : pick("pin|segments|segments|names|name|reg|status|label|" \
			"boot|digits|unit|unit|twins|lines|wiring|wiring|setting|setting|parameter")
		choose_chip()
		print description() >(file ".dtsi")

		printf "" >(file ".texts")
		for (i = 1 + below(nr_lines ? nr_lines : 1); nr_lines && i > 0; i--)
			print reading() >(file ".texts")

		if (spi)
			printf "&gpio { spi-mode0 { ht1621: d%d@%x { compatible = \"holtek,ht1621\";\n" \
			       "reg = <%d>; spi-max-frequency = <150000>; }; }; };\n",
			       n, selects[chip] + 0, selects[chip] + 0 >(file ".board")
		else
			print "/ { ht1621: d" n " { compatible = \"holtek,ht1621\"; }; };" >(file ".board")

		selects[chip] += spi
		print n, chip, spi ? "spi" : "gpio"
		split("dtsi words texts board after", kinds, " ")
		for (i in kinds)
			close(file "." kinds[i])
	}
}
