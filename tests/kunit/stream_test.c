// SPDX-License-Identifier: GPL-2.0
/* Which byte sequences are UTF-8 is from table 3-7 of the Unicode Standard. */

#include <kunit/test.h>

#include "glass/charset.c"
#include "dice.h"
#include "glass/stream.c"

static const struct charset_case {
	const char *name;
	const char *bytes;
	const char *chars;
} charset_table[] = {
	{ "degree", "\xc2\xb0\xb0", "\xb0\xb0" },
	{ "minus and dashes", "\xe2\x88\x92\xe2\x80\x90\xe2\x80\x93\xe2\x80\x95", "----" },
	{ "spaces", "\t\xc2\xa0\xa0\xe2\x80\xaf", "    " },
	{ "accents in UTF-8", "\xc3\x80\xc3\xa9\xc3\xb1\xc3\xbc\xc3\xbf", "Aenuy" },
	{ "accents in Latin-1", "\xc7\xd8\xe5\xef", "COai" },
	{ "not letters", "\xc3\x97\xc3\x9f\x01\x7f", "____" },
	{ "one mark per character", "\xe2\x82\xac\xf0\x9f\x98\x80", "__" },
	{ "an overlong 5 is no 5", "\xc0\xb5\xe0\x80\xb5", "A_a__" },
	{ "surrogate", "\xed\xa0\x80", "i _" },
	{ "beyond Unicode", "\xf4\x90\x80\x80", "o___" },
	{ "cut short", "\xe2\x88", "a_" },
};

static void charset_name(const struct charset_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(charset, charset_table, charset_name);

static void charset_decodes(struct kunit *test)
{
	const struct charset_case *c = test->param_value;
	size_t pos = 0, count = 0;
	char chars[16] = "";

	while (pos < strlen(c->bytes))
		chars[count++] = ht1621_char_next(c->bytes, strlen(c->bytes), &pos);

	KUNIT_EXPECT_STREQ(test, chars, c->chars);
}

/* Keeps @shown as a line does: by copying only what is said to be new. */
static int stream_write(struct ht1621_stream *stream, const char *bytes, size_t count, char *shown)
{
	struct ht1621_text text;
	int ret;

	ht1621_stream_begin(stream);
	ret = ht1621_stream_feed(stream, bytes, count);
	if (!ret && ht1621_stream_commit(stream, false, &text)) {
		memcpy(shown + text.kept, text.bytes + text.kept, text.len - text.kept);
		shown[text.len] = '\0';
	}

	return ret;
}

static void stream_splits_and_refusals_change_nothing(struct kunit *test)
{
	static const char * const pieces[] = {
		"1", "2.", "3\n", "4\r", "5\r\n", "\xc2\xb0", "\xe2\x88\x92", "\xe9", "\xf0\x9f",
		"\xef\xbb\xbfx", "\x80",
	};
	struct ht1621_stream *stream = kunit_kzalloc(test, sizeof(*stream), GFP_KERNEL);
	struct rnd_state dice = dice_new();

	KUNIT_ASSERT_NOT_NULL(test, stream);

	for (unsigned int round = 0; round < 1000 * ht1621_test_scale; round++) {
		char input[64] = "", whole[64] = "old", split[64] = "old";

		for (unsigned int n = roll(&dice, 12); n; n--)
			strlcat(input, pieces[roll(&dice, ARRAY_SIZE(pieces))], sizeof(input));

		ht1621_stream_init(stream);
		KUNIT_ASSERT_EQ(test, stream_write(stream, input, strlen(input), whole), 0);

		ht1621_stream_init(stream);
		for (size_t pos = 0, count; input[pos]; pos += count) {
			count = 1 + roll(&dice, strlen(input + pos));
			KUNIT_ASSERT_EQ(test, stream_write(stream, input + pos, count, split), 0);
			KUNIT_ASSERT_EQ(test, stream_write(stream, "99\n999", 7, split), -EILSEQ);
		}

		KUNIT_ASSERT_STREQ_MSG(test, split, whole, "input %*ph", (int)strlen(input), input);
	}
}

static struct kunit_case stream_cases[] = {
	KUNIT_CASE_PARAM(charset_decodes, charset_gen_params),
	KUNIT_CASE(stream_splits_and_refusals_change_nothing),
	{ }
};

static struct kunit_suite stream_suite = { .name = "ht1621-stream", .test_cases = stream_cases };
kunit_test_suite(stream_suite);
