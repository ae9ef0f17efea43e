// SPDX-License-Identifier: GPL-2.0
/* The test of the time base, which measures the oscillator by the ticks on IRQ. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "selftest.h"

/* A rate of 1 divides this many kHz, after any prescaler, down to 1 Hz. */
#define CRYSTAL_KHZ	32.768
/* The RC oscillator's range, after any prescaler. No range is given for an external clock. */
#define SLOWEST_KHZ	24.0
#define FASTEST_KHZ	40.0
/* The share by which a measurement may be off, as this program can wake late. */
#define TOLERANCE	0.03

#define MEASURE_MS	1000
/* Enough for a crystal to start, and then for a period of the slowest rate. */
#define TICK_TIMEOUT_MS	3000

#define IRQ_AT_5_V	"A module at 5 V must leave IRQ unconnected, " \
			"unless you know that it has no pull-up there."

/* Each bit of the command that sets the rate is tried as 0 and as 1. */
static const unsigned int rates[] = { 64, 16, 2 };

struct tick {
	unsigned long long count;
	double time;
};

struct oscillator {
	const char *name;
	unsigned int prescaler;
	double slowest_khz, fastest_khz;	/* after the prescaler */
};

double now_seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec + now.tv_nsec / 1e9;
}

static unsigned long long read_count(int fd)
{
	char text[24] = "";

	return pread(fd, text, sizeof(text) - 1, 0) > 0 ? strtoull(text, NULL, 10) : 0;
}

static bool await_tick(int fd, struct tick *tick)
{
	struct pollfd ticks = { .fd = fd, .events = POLLPRI };

	/* After a read, poll() waits for a tick that is yet to come. */
	read_count(fd);
	if (interrupted || poll(&ticks, 1, TICK_TIMEOUT_MS) <= 0)
		return false;

	tick->time = now_seconds();
	tick->count = read_count(fd);

	return true;
}

/* Returns the ticks in a second, or 0 if none come. Timing from tick to tick makes it exact. */
static double measure_hz(const struct display *display)
{
	char *path = xasprintf("%s/timer_ticks", display->sysfs);
	int fd = open(path, O_RDONLY);
	struct tick first, last;
	double hz = 0;

	free(path);
	if (fd < 0)
		return 0;

	if (await_tick(fd, &first)) {
		pause_ms(MEASURE_MS);
		if (await_tick(fd, &last))
			hz = (last.count - first.count) / (last.time - first.time);
	}
	close(fd);

	return hz;
}

static bool agree(double one, double other)
{
	return one && one < other * (1 + 2 * TOLERANCE) && other < one * (1 + 2 * TOLERANCE);
}

/* One rate would not do: a chip that gets no commands may have come up ticking. */
bool timer_follows_commands(struct test *test)
{
	double speed[2] = { 0 };

	if (!test->display->parsed.config.irq)
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(speed) && !try_setting(test, "timer", rates[i]); i++)
		speed[i] = measure_hz(test->display) / rates[i];

	return agree(speed[0], speed[1]);
}

/* The chips with four commons run at eight times the others' frequency, unless on a crystal. */
static struct oscillator find_oscillator(const struct display *display)
{
	unsigned int prescaler = display->parsed.pins.coms == 4 ? 8 : 1;
	char clock[16];

	/* A chip that takes only a crystal has no such file. */
	if (!read_text(display->sysfs, "clock", clock, sizeof(clock)) ||
	    starts_with(clock, "crystal"))
		return (struct oscillator) { "crystal", 1, CRYSTAL_KHZ, CRYSTAL_KHZ };

	return (struct oscillator) { starts_with(clock, "rc") ? "RC oscillator" : "external clock",
				     prescaler, SLOWEST_KHZ, FASTEST_KHZ };
}

static bool in_range(const struct oscillator *oscillator, double khz)
{
	return khz >= oscillator->slowest_khz * (1 - TOLERANCE) &&
	       khz <= oscillator->fastest_khz * (1 + TOLERANCE);
}

/* Finds the frequency after the prescaler. A busy system can spoil one measurement. */
static bool measure_rate(struct test *test, const struct oscillator *oscillator, unsigned int rate,
			 double *khz)
{
	int error = try_setting(test, "timer", rate);

	if (error == EBUSY)
		return skip(test, "needs the watchdog to be stopped, as the two share a counter");
	if (error)
		return cannot(test, "set timer", error);

	for (unsigned int attempt = 0; attempt < 2; attempt++) {
		double hz = measure_hz(test->display);

		if (interrupted)
			return false;

		note(test, "set to %u Hz, it ticks at %.2f Hz", rate, hz);
		*khz = hz / rate * CRYSTAL_KHZ;
		if (!hz || in_range(oscillator, *khz))
			break;
	}

	return true;
}

static void blame_silence(struct test *test)
{
	fail(test, "No tick arrives.\n"
	     "Switch off, and check the IRQ wire.\n"
	     "It needs a pull-up to 3.3 V, which the overlays switch on.\n"
	     IRQ_AT_5_V "\n"
	     "Remove clock= unless that clock is fitted.");
	if (!test->findings->chip_answers)
		fail(test, "If the glass does not work either, the fault is elsewhere.\n"
		     CHECK_THE_BUS);
}

static void judge(struct test *test, const struct oscillator *oscillator, const double *khz)
{
	unsigned int prescaler = oscillator->prescaler;
	bool sound = true;

	for (size_t i = 0; i < ARRAY_SIZE(rates); i++)
		sound &= in_range(oscillator, khz[i]);

	if (!agree(khz[0], khz[1]) || (!sound && in_range(oscillator, khz[0]))) {
		fail(test, "The ticks do not follow the rate that was set.\n"
		     "IRQ may pick up noise, and need a pull-up to 3.3 V.\n"
		     "Or commands do not reach the chip.\n"
		     CHECK_THE_BUS);
		return;
	}

	test->findings->timer_passed = sound;
	note(test, "the %s runs at %.1f kHz", oscillator->name, khz[0] * prescaler);
	if (sound)
		return;

	if (oscillator->slowest_khz == oscillator->fastest_khz)
		fail(test, "It should be %g kHz.", CRYSTAL_KHZ);
	else
		fail(test, "It should be %g to %g kHz.", oscillator->slowest_khz * prescaler,
		     oscillator->fastest_khz * prescaler);
	fail(test,
	     "Check the module's supply voltage.\n" CARE_WITH_5_V "\n"
	     "Check that clock= and the chip's name match the module.\n"
	     "Do not rely on the watchdog, whose timing depends on this.");
}

void test_timer(struct test *test)
{
	const struct oscillator oscillator = find_oscillator(test->display);
	double khz[ARRAY_SIZE(rates)];

	if (!need_irq(test))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		if (!measure_rate(test, &oscillator, rates[i], &khz[i]))
			return;
		if (!khz[0]) {
			blame_silence(test);
			return;
		}
	}

	judge(test, &oscillator, khz);
}

bool need_irq(struct test *test)
{
	const struct ht1621_config *config = &test->display->parsed.config;

	if (config->reset_output)
		return skip(test, "needs IRQ on a GPIO. Here it is wired to reset the board.");
	if (!config->irq)
		return skip(test, "needs IRQ and the overlay's irq=. " IRQ_AT_5_V);

	return true;
}
