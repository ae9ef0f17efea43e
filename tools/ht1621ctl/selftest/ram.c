// SPDX-License-Identifier: GPL-2.0
/*
 * The test of the RAM. A pass over the largest display on the slowest bus takes
 * over 20 seconds, so there are only three.
 *
 * In three passes a bit can take six sequences of values that hold both a 0 and a 1. The
 * four bits of an address can take 6^4 of them, which is enough to give each address its own.
 */

#include <assert.h>
#include <string.h>

#include "selftest.h"

#define PASSES		3
#define SEQUENCES	6
#define CODES		(SEQUENCES * SEQUENCES * SEQUENCES * SEQUENCES)
/* It shares no factor with CODES, so no code repeats, and neighbours get unlike ones. */
#define STRIDE		809
/* A bit that does not last has this long to change. */
#define HOLD_MS		300
#define MAX_LISTED	8

#define NO_RD_AT_5_V	"A module at 5 V must leave RD unconnected."
#define NEEDS_QUIET	"needs the display to itself: stop what writes text to it, " \
			"and set each icon's trigger to none"

static_assert(MAX_ADDRESSES <= CODES, "each address needs a code of its own");

struct passes {
	uint8_t written[PASSES][MAX_ADDRESSES];
	uint8_t read[PASSES][MAX_ADDRESSES];
};

static uint8_t pattern(unsigned int pass, unsigned int address)
{
	unsigned int code = address * STRIDE % CODES;
	uint8_t nibble = 0;

	for (unsigned int bit = 0; bit < HT1621_ADDR_WIDTH; bit++, code /= SEQUENCES)
		nibble |= ((1 + code % SEQUENCES) >> pass & 1) << bit;

	return nibble;
}

static bool run_pass(struct test *test, struct passes *passes, unsigned int pass)
{
	unsigned int addresses = test->display->addresses;

	note(test, "pattern %u of %u, on %u addresses", pass + 1, PASSES, addresses);
	for (unsigned int address = 0; address < addresses; address++)
		passes->written[pass][address] = pattern(pass, address);

	if (!write_ram(test, passes->written[pass], 0, addresses))
		return false;
	pause_ms(HOLD_MS);

	return !interrupted && read_ram(test, passes->read[pass]) && !interrupted;
}

/* The bits of an address that were wrong in any pass. */
static uint8_t wrong_bits(const struct passes *passes, unsigned int address)
{
	uint8_t wrong = 0;

	for (unsigned int pass = 0; pass < PASSES; pass++)
		wrong |= passes->written[pass][address] ^ passes->read[pass][address];

	return wrong;
}

static bool read_alike(const struct passes *passes, unsigned int one, unsigned int other)
{
	for (unsigned int pass = 0; pass < PASSES; pass++) {
		if (passes->read[pass][one] != passes->read[pass][other])
			return false;
	}

	return true;
}

/* A chip counts as answering if a quarter of its addresses are right, which chance never gives. */
static bool chip_answers(const struct display *display, const struct passes *passes,
			 unsigned int chip)
{
	unsigned int size = display->addresses / display->parsed.config.chips, right = 0;

	for (unsigned int address = chip * size; address < (chip + 1) * size; address++)
		right += !wrong_bits(passes, address);

	return right >= size / 4;
}

/* The first values tell a maintainer a wire that is cut from bits that come early or late. */
static void show_sample(const struct test *test, const struct passes *passes, unsigned int first)
{
	static const char hex[] = "0123456789ABCDEF";
	char written[17] = "", read[17] = "";

	for (unsigned int i = 0; i < sizeof(read) - 1; i++) {
		written[i] = hex[passes->written[0][first + i]];
		read[i] = hex[passes->read[0][first + i]];
	}
	note(test, "from address %u: wrote %s, read %s", first, written, read);
}

static bool blame_a_wire(struct test *test)
{
	if (timer_follows_commands(test))
		return fail(test, "The chip takes commands, but its RAM cannot be read.\n"
			    "Switch off, and check the RD wire.\n"
			    NO_RD_AT_5_V);

	fail(test, "No chip answers.\n" CHECK_THE_BUS);

	return fail(test, "If the glass works, only the RD wire is at fault.\n" NO_RD_AT_5_V);
}

static bool all_chips_answer(struct test *test, const struct passes *passes)
{
	const struct display *display = test->display;
	unsigned int chips = display->parsed.config.chips;

	for (unsigned int chip = 0; chip < chips; chip++)
		test->findings->chip_answers |= chip_answers(display, passes, chip);

	if (!test->findings->chip_answers) {
		show_sample(test, passes, 0);
		return blame_a_wire(test);
	}

	for (unsigned int chip = 0; chip < chips; chip++) {
		if (chip_answers(display, passes, chip))
			continue;

		show_sample(test, passes, chip * display->addresses / chips);
		fail(test, "Chip %u of %u does not answer, though another does.\n"
		     "Switch off, and check its CS wire first, then its other wires.",
		     chip + 1, chips);
	}

	return !test->failed;
}

/* Whether all that was wrong lies in segments which a line or an icon can draw on. */
static bool only_described_bits_are_wrong(const struct display *display,
					  const struct passes *passes)
{
	uint8_t described[MAX_ADDRESSES] = { 0 };

	parsed_light_all(&display->parsed, described);
	for (unsigned int address = 0; address < display->addresses; address++) {
		if (wrong_bits(passes, address) & ~described[address])
			return false;
	}

	return true;
}

static void describe_bit(const struct test *test, const struct passes *passes, unsigned int bit)
{
	unsigned int coms = test->display->parsed.pins.coms, ones = 0;

	for (unsigned int pass = 0; pass < PASSES; pass++)
		ones += ram_is_lit(passes->read[pass], bit);

	note(test, "SEG %u COM %u %s", bit / coms, bit % coms,
	     !ones ? "always reads 0" : ones == PASSES ? "always reads 1" : "reads a wrong value");
}

static void describe_address(const struct test *test, const struct passes *passes,
			     unsigned int address)
{
	unsigned int coms = test->display->parsed.pins.coms, last = HT1621_ADDR_WIDTH - 1;
	unsigned int first = address * HT1621_ADDR_WIDTH;

	for (unsigned int other = 0; other < test->display->addresses; other++) {
		unsigned int twin = other * HT1621_ADDR_WIDTH;

		if (other != address && read_alike(passes, address, other)) {
			note(test, "SEG %u COM %u-%u reads the same as SEG %u COM %u-%u",
			     first / coms, first % coms, first % coms + last,
			     twin / coms, twin % coms, twin % coms + last);
			return;
		}
	}

	for (unsigned int bit = 0; bit <= last; bit++) {
		if (wrong_bits(passes, address) >> bit & 1)
			describe_bit(test, passes, first + bit);
	}
}

static bool judge(struct test *test, const struct passes *passes)
{
	const struct display *display = test->display;
	unsigned int wrong = 0;

	if (!memcmp(passes->written, passes->read, sizeof(passes->read))) {
		test->findings->chip_answers = true;
		return true;
	}

	if (has_other_writer(display) && only_described_bits_are_wrong(display, passes))
		return skip(test, NEEDS_QUIET);

	if (!all_chips_answer(test, passes))
		return false;

	for (unsigned int address = 0; address < display->addresses; address++) {
		if (wrong_bits(passes, address) && wrong++ < MAX_LISTED)
			describe_address(test, passes, address);
	}

	return fail(test, "Wrong addresses: %u of %u.\n"
		    "Stop any program that uses the display, and run this again.\n"
		    "If the same segments fail, the chip is faulty, or is not an %s.\n"
		    "If others do, the wires pick up noise. Lower speed=.\n"
		    "Or switch off, shorten them, and put 100 nF between VCC and GND.",
		    wrong, display->addresses, display->parsed.config.variant->name);
}

static bool need_rd(struct test *test)
{
	const struct parsed_display *parsed = &test->display->parsed;

	if (parsed->spi)
		return skip(test, "needs RD, which SPI does not have");
	if (!fwnode_property_present(parsed->node, gpio_property(parsed->node, "rd")))
		return skip(test, "needs RD and the overlay's rd=. " NO_RD_AT_5_V);

	return true;
}

void test_ram(struct test *test)
{
	struct passes passes = { 0 };

	if (!need_rd(test) || !change_setting(test, "display", 1))
		return;

	for (unsigned int pass = 0; pass < PASSES; pass++) {
		if (!run_pass(test, &passes, pass))
			return;
	}

	judge(test, &passes);
}
