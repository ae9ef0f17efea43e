// SPDX-License-Identifier: GPL-2.0
/* The test of the buzzer, which only a person can hear. */

#include "selftest.h"

static bool play(struct test *test, unsigned int step)
{
	static const unsigned int pitches[] = { 2000, 4000, 0, 0 };

	return change_setting(test, "tone", pitches[step % ARRAY_SIZE(pitches)]);
}

static const struct question two_pitches = {
	.name = "two pitches",
	.text = "Do you hear a low tone, a high tone, then a pause?",
	.advice = "Switch off, and check that the piezo is wired between the chip's two BZ pins.\n"
		  "It must be a bare piezo: a buzzer with an oscillator of its own has one pitch.",
	.animate = play,
};

void test_buzzer(struct test *test)
{
	if (!test->display->parsed.config.buzzer)
		skip(test, "needs a piezo and the overlay's buzzer parameter");
	else if (need_person(test))
		ask(test, &two_pitches);
}
