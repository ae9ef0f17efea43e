// SPDX-License-Identifier: GPL-2.0
/* Layouts are read back from the lit bits, with the usual shapes of the numerals. */

#include <kunit/test.h>

#include "dice.h"
#include "glass/font.c"
#include "glass/layout.c"

#define DIGITS		8
#define DIGIT_BITS	9	/* a to g, the point and the colon */

struct bench {
	struct ht1621_wire wires[DIGITS][DIGIT_BITS];
	struct ht1621_digit digits[DIGITS];
	struct ht1621_line line;
	struct ht1621_layout layout;
	struct ht1621_patch patch;
	char reading[4 * DIGITS];
};

/*
 * A character for each digit: "8" is plain, "." has a point, ":" a point and a
 * colon, "1" is b and c with a point, "-" is g, "2" has a, d, e, g on one bit and
 * no f, and "6" has all seven, with e and f on one bit.
 */
static void bench_build(struct bench *bench, const char *glass)
{
	memset(bench->digits, 0, sizeof(bench->digits));
	bench->line.digits = bench->digits;
	bench->line.nr_digits = strlen(glass);
	bench->layout.line = &bench->line;
	bench->layout.font = ht1621_default_font;

	for (unsigned int i = 0; glass[i]; i++) {
		struct ht1621_digit *digit = &bench->digits[i];
		unsigned int tied = glass[i] == '2' ? 0x59 : glass[i] == '6' ? 0x30 : 0;
		unsigned int has = strchr("86", glass[i]) ? 0x7f : glass[i] == '.' ? 0xff :
				   glass[i] == ':' ? 0x1ff : glass[i] == '1' ? 0x86 :
				   glass[i] == '-' ? 0x40 : 0x5f;

		digit->wires = bench->wires[i];
		for (unsigned int n = 0; n < DIGIT_BITS; n++) {
			u16 strokes = n < 6 ? BIT(n) : n == 6 ? HT1621_STROKE_G :
				      n == 7 ? HT1621_MARK_POINT : HT1621_MARK_COLON;
			unsigned int bit = BIT(n) & tied ? __ffs(tied) : n;

			if (!(has & BIT(n)))
				continue;
			digit->wires[digit->nr_wires++] =
				(struct ht1621_wire) { i * DIGIT_BITS + bit, strokes };
		}
		ht1621_digit_survey(digit);
	}
}

/* "," and "=" are a point and a colon that took a digit. */
static size_t bench_draw(struct bench *bench, const char *text, size_t pos)
{
	static const u8 shapes[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f,
				     0x00, 0x40, 0x10, 0x48, 0x76 };
	char *out = bench->reading;

	bench->layout.text = text;
	bench->layout.len = strlen(text);
	pos = ht1621_layout_draw(&bench->layout, pos, &bench->patch);

	for (unsigned int n = 0; n < bench->line.nr_digits; n++) {
		const struct ht1621_digit *d = &bench->digits[n];
		unsigned int lit = 0;
		const u8 *shape;

		for (unsigned int i = 0; i < d->nr_wires; i++) {
			if (test_bit(d->wires[i].bit, bench->patch.lit))
				lit |= d->wires[i].strokes;
		}

		shape = memchr(shapes, lit & 0x7f, sizeof(shapes));
		*out++ = shape ? "0123456789 -,=H"[shape - shapes] : '?';
		if (lit & HT1621_MARK_POINT)
			*out++ = '.';
		if (lit & HT1621_MARK_COLON)
			*out++ = ':';
	}
	*out = '\0';

	return pos;
}

static const struct layout_case {
	const char *name;
	const char *glass;
	const char *text;
	const char *reading;
	size_t next;
} layout_table[] = {
	{ "number to the right", "....", "-1.5", " -1.5" },
	{ "word to the left", "....", "H1", "H1  " },
	{ "leading space is no number", "....", " 1", " 1  " },
	{ "only signs", "....", "--", "--  " },
	{ "moves left to reach a point", "..88", "1.5", " 1.5 " },
	{ "trailing point", "...8", "12.", " 12. " },
	{ "colon", ".:..", "12:34", "12:34" },
	{ "both marks", ".:..", "12:.34", "12.:34" },
	{ "colon with no place", ".:..", "1234:", "1234", 1 },
	{ "half digit takes a 1", "1...", "1.999", "1.999" },
	{ "half digit refuses a 2", "1...", "2999", " 299", 1 },
	{ "sign digit", "-1..", "-99", "- 99" },
	{ "tied segments draw a 2", "2:..", "23:59", "23:59" },
	{ "tied segments refuse a 7", "2:..", "73:59", " 73=", 1 },
	{ "a whole digit with tied segments draws a 6", "688", "612", "612" },
	{ "a whole digit with tied segments refuses a 5", "688", "512", " 51", 1 },
	{ "a step takes the point along", "...", "1.2345", "1.23", 2 },
	{ "no digit can draw it", "-1", "5", "  " },
};

static void layout_name(const struct layout_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(layout, layout_table, layout_name);

static void layout_reads(struct kunit *test)
{
	const struct layout_case *c = test->param_value;
	struct bench *bench = test->priv;

	bench_build(bench, c->glass);
	KUNIT_EXPECT_EQ(test, bench_draw(bench, c->text, 0), c->next);
	KUNIT_EXPECT_STREQ(test, bench->reading, c->reading);
}

/* Drops the blanks, and spells a point the same wherever it is drawn. */
static char *layout_plain(char *reading)
{
	char *out = reading;

	for (const char *in = reading; *in; in++) {
		if (*in != ' ')
			*out++ = *in == ',' ? '.' : *in;
	}
	*out = '\0';

	return reading;
}

static void layout_never_reads_as_another_number(struct kunit *test)
{
	struct rnd_state dice = dice_new();
	struct bench *bench = test->priv;

	for (unsigned int round = 0; round < 3000 * ht1621_test_scale; round++) {
		char glass[DIGITS + 1] = "", number[16], looped[64];
		unsigned int digits = 2 + roll(&dice, DIGITS - 1);
		size_t pos = 0;

		for (unsigned int i = 0; i < digits; i++)
			glass[i] = "8.:1-26"[roll(&dice, i + 1 < digits ? 7 : 3)];
		snprintf(number, sizeof(number), "%s%u.%u", roll(&dice, 2) ? "-" : "",
			 roll(&dice, 2 << roll(&dice, 14)), roll(&dice, 100));
		if (roll(&dice, 2))
			*strchr(number, '.') = '\0';
		snprintf(looped, sizeof(looped), "%s%s%s", number, number, number);
		bench_build(bench, glass);
		bench->layout.align = roll(&dice, 3);

		do {
			size_t next = bench_draw(bench, number, pos);
			const char *seen = layout_plain(bench->reading);

			if (next == pos)
				KUNIT_ASSERT_STREQ_MSG(test, seen, number, "on %s", glass);
			KUNIT_ASSERT_TRUE_MSG(test, strstarts(looped + pos, seen) && *seen,
					      "%s on %s reads %s", number, glass, seen);
			pos = next;
		} while (pos);
	}
}

static int layout_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct bench), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE_PARAM(layout_reads, layout_gen_params),
	KUNIT_CASE(layout_never_reads_as_another_number),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "ht1621-layout",
	.init = layout_init,
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
