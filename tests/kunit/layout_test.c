// SPDX-License-Identifier: GPL-2.0
/* Expected pictures follow the rules in the manual's "Text" page. */

#include <kunit/test.h>

#include "fake_line.h"

#define PDC	"88...8"
#define LIMIT	.overflow = HT1621_OVERFLOW_LIMIT
#define SCROLL	.overflow = HT1621_OVERFLOW_SCROLL

/* A "/" in @seen is a scroll step. */
static const struct layout_case {
	const char *name;
	const char *glass;
	const char *text;
	const char *seen;
	const char *blink_off;	/* in the unlit half of a blink */
	enum ht1621_overflow overflow;
	bool scroll_off;
} layout_table[] = {
	{ "number to the right", "....", "-1.5", " -1.5" },
	{ "word to the left", "....", "HE", "HE  " },
	{ "padded reading to the right", "....", " 1", "   1" },
	{ "trailing space kept", "....", "1 ", "  1 " },
	{ "only signs", "....", "--", "--  " },
	{ "only spaces stand still", "88", "     ", "  " },
	{ "moves left to reach a point", "..88", "1.5", " 1.5 " },
	{ "trailing point", "...8", "12.", " 12. " },
	{ "trailing point dropped", "888", "12.", " 12" },
	{ "a half rounds up", PDC, "1.2345", "  1.235" },
	{ "and down when negative", PDC, "-1.2345", " -1.235" },
	{ "just under a half", PDC, "1.23449999999999999999", "  1.234" },
	{ "a carry makes it longer", PDC, "999.9996", "1000.00" },
	{ "a carry that does not fit", "88", "99.5", "H1", LIMIT },
	{ "zero has no sign", "...", "-0.004", "0.00" },
	{ "zero as written keeps it", PDC, "-0.0", "   -0.0" },
	{ "no numeral before the point", PDC, ".50", "    .50" },
	{ "nor after a sign", PDC, "-.50", "  -0.50" },
	{ "and no room for a 0", "..", "-.5", "-.5" },
	{ "carry into an unlit digit", PDC, ".99996", "  1.000" },
	{ "rounded to nothing", "88", ".4", " 0" },
	{ "zeros go before decimals do", PDC, "000021.5", "00021.5" },
	{ "zeros take what is left", PDC, "0021.4375", "021.438" },
	{ "a zero that a digit cannot draw", "28", "09", " 9" },
	{ "plus signs", PDC, "+1e+06", "  1E06" },
	{ "plus in other text", PDC, "1+1", "   1_1" },
	{ "dollar", PDC, "$1.50", " _1.50 " },
	{ "exponent stays", PDC, "1.234567e-5", "  1E-5" },
	{ "English thousands", PDC, "1,234.5", " 1234.5" },
	{ "German thousands", PDC, "1.234,5", " 1234.5" },
	{ "two separators", "........", "1,234,567", " 1234567" },
	{ "a lone comma", PDC, "1,234", "  1.234" },
	{ "a comma after a reading", "........", "21.437,", "   21.437." },
	{ "a version", "........", "1.234.5", "   1.234.5" },
	{ "an address", "............", "192.168.100.200", "192.168.100.200" },
	{ "with zeros", "............", "192.168.000.010", "192.168.000.010" },
	{ "spaces go first", PDC, " 21.55 P  ", " 21.55P" },
	{ "a unit like a numeral", PDC, "250g", " 250 9" },
	{ "even when rounded", "....", "1.55s", "1.6 5" },
	{ "even when scrolling", "888", "12s", "12 /2 5/ 5 /5 1/ 12/12 " },
	{ "unit icons", "....", "21.5 kWh ", " 21.5|k|W|h" },
	{ "the fewest icons", "....", "5kHz", "   5|kHz" },
	{ "not all of the unit", "....", "5hP", " 5?P" },
	{ "no icon twice", "....", "5mm", " 5MM" },
	{ "a unit beyond ASCII", "....", "5\xe2\x84\xa6", "   5|\xce\xa9" },
	{ "and another such", "....", "5\xe2\x82\xac", "  5_" },
	{ "no reading, no icon", "....", "P 5m", "P 5M" },
	{ "too high", "888", "1000h", "H1 |h", LIMIT },
	{ "too low", "888", "-100", "Lo ", LIMIT },
	{ "dashes", "-8", "-100", "--", LIMIT },
	{ "nowhere to scroll", "-1", "5", "- " },
	{ "scrolling off", "888", "1000", "H1 ", .scroll_off = true },
	{ "other text shows its start", "888", "HELP", "HEL", .scroll_off = true },
	{ "gap", "888", "1000", "100/000/00 /0 1/ 10/100" },
	{ "a space is the gap", "888", "P 12 ", "P 1/ 12/12 /2 P/ P /P 1" },
	{ "no gap without numerals", "888", "HELP", "HEL/ELP/LPH/PHE/HEL" },
	{ "scrolls without separators", "...", "+1,000.5", "100/000./00.5/0.5 /5 1/ 10/100" },
	{ "never rounded", PDC, "1.2345", "1,2345", SCROLL },
	{ "a step takes the point along", "...", "1.234", "1.23/234/34 ", SCROLL },
	{ "rounded if it cannot scroll", "...", "1.234", "1.23", SCROLL, .scroll_off = true },
	{ "colon", ".:..", "12:34", "12:34" },
	{ "both marks", ".:..", "12:.34", "12.:34" },
	{ "a real colon wins", "8:8888", "12:30", "12:30  " },
	{ "a time with an unlit colon", "8:8888", "12 30", "1230  " },
	{ "and seconds", "8:8:88", " 9 05 45", " 90545" },
	{ "and no colon on the glass", PDC, "12 30", " 12 30" },
	{ "two numbers are no time", "8:888", "21 75", "21 75" },
	{ "half digit takes a 1", "1...", "1.999", "1.999" },
	{ "half digit refuses a 2", "1...", "2.999", " 3.00" },
	{ "sign digit", "-1..", "-99", "- 99" },
	{ "no unlit digit in a number", "8-8", "12", "H 1", LIMIT },
	{ "nor while it scrolls", "8-88", "123", "  12/  23/  3 " },
	{ "tied segments draw a 2", "2:..", "23:59", "23:59" },
	{ "tied segments refuse a 7", "2:..", "73:59", " 73=/ 3:59" },
	{ "tied e and f draw a 6", "688", "612", "612" },
	{ "tied e and f refuse a 5", "688", "512", " 51/ 12" },
	{ "dashes for a number", "....", "--.-kW", " --.-|k|W" },
	{ "dashes with no point", "888", "--.-W", " --|W" },
	{ "more dashes than digits", "888", "----W", "---|W" },
	{ "one dash is no sign", "...", "-.-W", " -.-|W" },
	{ "nan", "8888", "nan W", " nAn|W" },
	{ "as glibc prints it", "8888", "-nanW", "-nAn|W" },
	{ "inf in any case", "8888", "+InFW", " 1nF|W" },
	{ "OL", "8888", "OL\xce\xa9", "  0L|\xce\xa9" },
	{ "0.L", "....", "0.Lk\xce\xa9", "  0.L|k|\xce\xa9" },
	{ "no pounds", "....", "0.lb", "   0.|lb" },
	{ "no value and no icon is text", "88888", "nanC", "nAnC " },
	{ "and then loses its spaces", "...8", "--.- C", "--.-C" },
	{ "a word is no value", "8888", "info ", "inFo/nFo " },
	{ "nor is a sentence", "8888", "- o o", "- o / o o" },
	{ "no value is not too high", "88", "nanW", "nA|W/An|W/n |W/ n|W", LIMIT },
	{ "no value, never rounded", "8888", "--.-W", "--,-|W", SCROLL },
	{ "a time that fits keeps its marks", "......", "12:30", " 12=30" },
	{ "colons as points", "......", "12:30:45", "12.30.45" },
	{ "each or none", PDC, "12:30:45", "123045" },
	{ "nor one that takes a digit", "8.88888", "12:30:45", " 123045" },
	{ "one numeral for the hours", "888", "9:05", "905" },
	{ "the points blink", "8.88", "12\e[5m:\e[m30", "12.30", "1230" },
	{ "60 minutes are no time", "888", "9:60", "9=6/=60" },
	{ "nor are 100 hours", "88888", "100:00", "100=0/00=00" },
	{ "spaces stay in a time", PDC, "10 20 30", "10 20 /0 20 3" },
	{ "and before it", "888", " 9:05", " 9=/9=0" },
	{ "a time's unit like a numeral", "888888", "1:02:03s", "1=02=0/=02=03" },
	{ "PM", "8:88", "12:30 PM", "12:30|PM" },
	{ "PM and an unlit colon", "8:88", "12 30 PM", "1230|PM" },
	{ "two numbers light no icon", "8:888", "10 20m", "1020M" },
	{ "a time may be left to scroll", "888", "9:05PM", "9=0/=05/05P", SCROLL },
	{ "a range", "88.8", "12000W", " 12.0|k|W" },
	{ "only after rounding", "88.8", "1200.4W", "1200|W" },
	{ "the nearest that fits", "...", "999500W", "1.00|W|M" },
	{ "rounded once", "8.8", "1449.6W", " 1.4|k|W" },
	{ "a range past separators", "....", "1,234,567.8W", "1235|k|W" },
	{ "from a prefix with no icon", "8.88", "-456nW", "-0.46|W|u" },
	{ "up to no prefix", "888", "4560mW", "  5|W" },
	{ "to an icon with a prefix", "888", "5000Hz", "  5|kHz" },
	{ "ohms", "888", "4700\xe2\x84\xa6", "  5|k|\xce\xa9" },
	{ "farads", "...", "4700uF", "4.70|m|F" },
	{ "Fahrenheit", "888", "4700F", "470|F/700|F" },
	{ "metres have no range", "888", "4700m", "470|m/700|m" },
	{ "nor has an exponent", "8888", "400e10W", "400E|W/00E1|W" },
	{ "no larger prefix", "888", "4700MW", "470|W|M/700|W|M" },
	{ "a range comes before HI", "888", "1000W", "  1|k|W", LIMIT },
	{ "a range may be left to scroll", "888", "1000W", "100|W/000|W", SCROLL },
	{ "a range blinks", "...", "\e[5m1000W", "1.00|k|W", "   " },
	{ "a blinking colon", "8:88", "12\e[5m:\e[m30", "12:30", "1230" },
	{ "a blinking numeral keeps its point", "...", "\e[5m1\e[m.55", "1.55", " .55" },
	{ "blinking is rounded too", "...", "\e[5m9.999", "10.0", "   " },
	{ "blinking that is rounded away", "...", "1.23\e[5m4", "1.23" },
	{ "a blinking unit", "...", "5\e[5mW", "  5|W", "  5" },
};

static void layout_name(const struct layout_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(layout, layout_table, layout_name);

static void layout_shows(struct kunit *test)
{
	const struct layout_case *c = test->param_value;
	struct fake_line *fake = test->priv;
	unsigned int pos = 0;
	char steps[64] = "";

	fake_build(fake, c->glass);
	fake->layout.overflow = c->overflow;
	fake->layout.scroll_off = c->scroll_off;
	fake_write(fake, c->text);

	for (const char *step = c->seen; step; step = strchr(step + 1, '/')) {
		pos = fake_read(fake, pos, false);
		strlcat(steps, *steps ? "/" : "", sizeof(steps));
		strlcat(steps, fake->seen, sizeof(steps));
	}
	KUNIT_EXPECT_STREQ(test, steps, c->seen);
	KUNIT_EXPECT_TRUE(test, !pos || c->scroll_off || strchr(c->seen, '/'));

	KUNIT_EXPECT_EQ(test, fake->layout.blinks, !!c->blink_off);
	if (c->blink_off) {
		fake_read(fake, 0, true);
		KUNIT_EXPECT_STREQ(test, fake->seen, c->blink_off);
	}
}

static void layout_a_loaded_font_keeps_its_plus(struct kunit *test)
{
	struct fake_line *fake = test->priv;

	fake_build(fake, "888");
	fake->layout.caps.font.seg7.table['+'] = 0x73;
	ht1621_caps_update(&fake->layout.caps);
	fake_write(fake, "+5");
	fake_read(fake, 0, false);
	KUNIT_EXPECT_STREQ(test, fake->seen, " P5");
}

static void layout_a_range_ends_before_its_own_icons(struct kunit *test)
{
	struct fake_line *fake = test->priv;

	fake_build(fake, "....");
	/* The first icon is the k. */
	fake->icons[0].digits_after = 1;
	fake_write(fake, "1234W");
	fake_read(fake, 0, false);
	KUNIT_EXPECT_STREQ(test, fake->seen, "1234|W");
	fake_write(fake, "12360W");
	fake_read(fake, 0, false);
	KUNIT_EXPECT_STREQ(test, fake->seen, "12.4 |k|W");
}

static void layout_dashes_end_before_the_icon_too(struct kunit *test)
{
	struct fake_line *fake = test->priv;

	fake_build(fake, "188");
	/* The third icon is the h. */
	fake->icons[2].digits_after = 1;
	fake->layout.overflow = HT1621_OVERFLOW_LIMIT;
	fake_write(fake, "250h");
	fake_read(fake, 0, false);
	KUNIT_EXPECT_STREQ(test, fake->seen, " - |h");
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE_PARAM(layout_shows, layout_gen_params),
	KUNIT_CASE(layout_a_loaded_font_keeps_its_plus),
	KUNIT_CASE(layout_a_range_ends_before_its_own_icons),
	KUNIT_CASE(layout_dashes_end_before_the_icon_too),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "ht1621-layout",
	.init = fake_init,
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
