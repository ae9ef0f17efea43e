// SPDX-License-Identifier: GPL-2.0
/* The test of the glass, which only a person can see. */

#include <string.h>

#include "selftest.h"

#define FAST_REPAIR_MS	100

#define BLAME_PADDING \
	"The chip may not treat the bits that fill up SPI's last byte as the driver assumes.\n" \
	"Please report this."

/* A digit that lacks some strokes, such as a leading 1, stays unlit. */
static bool show_numeral(struct test *test, unsigned int step)
{
	const struct parsed_display *parsed = &test->display->parsed;
	uint8_t ram[MAX_ADDRESSES] = { 0 };

	for (unsigned int index = 0; index < parsed->glass.nr_lines; index++) {
		const struct ht1621_line *line = &parsed->glass.lines[index];
		char text[HT1621_MAX_DIGITS + 1] = "";

		for (unsigned int place = 0; place < line->nr_digits; place++)
			text[place] = line->digits[place].partial ? ' ' : '0' + step % 10;
		light_text(parsed, index, text, ram);
	}

	return write_ram(test, ram, 0, test->display->addresses);
}

static const struct question all_lit = {
	.name = "all lit",
	.text = "Is every segment of the glass lit?",
	.advice = "If the segments are faint, lower the resistor between VDD and VLCD.\n"
		  "If a quarter or half of them are missing, raise commons= or check chip=.\n"
		  "If only a few are missing, the glass may have poor contact.\n"
		  "If none is lit, nothing reaches the chip.\n" CHECK_THE_BUS,
};

static const struct question steady = {
	.name = "steady under fast self-repair",
	.text = "Watch for a few seconds. Is it free of flicker?",
	.advice = "The chip is disturbed when its settings are sent again.\n"
		  "Please report this.\n"
		  "Meanwhile, set refresh_ms higher, or to 0.",
};

static const struct question all_unlit = {
	.name = "all unlit",
	.text = "Is every segment unlit now?",
	.advice = "If the segments show faintly, raise the resistor between VDD and VLCD.\n"
		  "If the glass did not change, nothing reaches the chip.\n"
		  CHECK_THE_BUS,
};

static const struct question lit_despite_padding = {
	.name = "all lit, one address at a time",
	.text = "Is every segment lit again?",
	.advice = BLAME_PADDING,
};

static const struct question unlit_despite_padding = {
	.name = "all unlit, one address at a time",
	.text = "Is every segment unlit again?",
	.advice = BLAME_PADDING,
};

static const struct question counting = {
	.name = "counting",
	.text = "Do the digits count from 0 to 9, all together?",
	.advice = "The glass is wired unlike its description.\n"
		  "Choose another from the catalogue, or describe it with ht1621ctl map.",
	.animate = show_numeral,
};

static bool fill(struct test *test, uint8_t nibble)
{
	uint8_t ram[MAX_ADDRESSES];

	memset(ram, nibble, sizeof(ram));

	return write_ram(test, ram, 0, test->display->addresses);
}

/* The padding of a write falls on the next address. Going downward, nothing covers it up. */
static bool fill_downward(struct test *test, uint8_t nibble)
{
	uint8_t ram[MAX_ADDRESSES];

	memset(ram, nibble, sizeof(ram));
	for (unsigned int address = test->display->addresses; address-- && !interrupted;) {
		if (!write_ram(test, ram, address, 1))
			return false;
	}

	return true;
}

static bool ask_about_padding(struct test *test)
{
	return fill_downward(test, HT1621_ADDR_MASK) && ask(test, &lit_despite_padding) &&
	       fill_downward(test, 0) && ask(test, &unlit_despite_padding);
}

static bool ask_about_segments(struct test *test)
{
	return fill(test, HT1621_ADDR_MASK) && ask(test, &all_lit) &&
	       change_setting(test, "refresh_ms", FAST_REPAIR_MS) && ask(test, &steady) &&
	       change_setting(test, "refresh_ms", 0) &&
	       fill(test, 0) && ask(test, &all_unlit) &&
	       (!test->display->parsed.spi || ask_about_padding(test));
}

static void ask_about_counting(struct test *test)
{
	if (test->display->parsed.glass.nr_lines)
		ask(test, &counting);
	else
		note(test, "counting: left out, as no digits are described");
}

void test_glass(struct test *test)
{
	if (!need_person(test) || !change_setting(test, "display", 1))
		return;

	if (has_other_writer(test->display))
		note(test, "A program or an icon's trigger writes to the display too.\n"
		     "Ignore what it draws.");

	if (ask_about_segments(test))
		ask_about_counting(test);
	else if (test->failed && test->display->parsed.spi)
		note(test, "To rule out SPI, use the same pins as GPIOs.\n"
		     "On a Raspberry Pi, replace the parameter spi with cs=8 wr=11 data=10,\n"
		     "and take any dtparam=spi=on out of config.txt.");
}
