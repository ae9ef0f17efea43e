// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl selftest */

#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "device/device.h"
#include "selftest/selftest.h"

static const struct {
	const char *name;
	void (*run)(struct test *test);
} tests[] = {
	{ "ram", test_ram },
	{ "timer", test_timer },
	{ "watchdog", test_watchdog },
	{ "glass", test_glass },
	{ "buzzer", test_buzzer },
};

static enum exit_code run_tests(const struct display *display)
{
	unsigned int failed = 0, skipped = 0, count = ARRAY_SIZE(tests);
	struct findings findings = { 0 };

	ktap_line("1..%u", count);
	for (unsigned int i = 0; i < count; i++) {
		struct test test = {
			.name = tests[i].name,
			.display = display,
			.findings = &findings,
		};

		if (!interrupted)
			tests[i].run(&test);
		restore_settings(&test);
		if (interrupted)
			skip(&test, "interrupted");

		ktap_result(i + 1, &test);
		failed += test.failed;
		skipped += !test.failed && test.skipped;
		free(test.skipped);
	}

	report_counters(display);
	ktap_line("# %u passed, %u failed, %u skipped", count - failed - skipped, failed, skipped);

	return failed ? EXIT_FAILED : interrupted ? EXIT_UNFINISHED : EXIT_OK;
}

/* Holds the setting that is changed for the whole run. */
static struct test whole_run = { .name = "selftest" };

static void resume_self_repair(void)
{
	restore_settings(&whole_run);
}

/*
 * Self-repair would hide faults. On a slow bus it would also take half of the bus
 * from saving and restoring the display, either of which exits on a bus error.
 */
static void pause_self_repair(const struct display *display)
{
	int error;

	whole_run.display = display;
	atexit(resume_self_repair);
	catch_signals();

	error = try_setting(&whole_run, "refresh_ms", 0);
	if (error)
		note(&whole_run, "Cannot switch self-repair off: %s. It may hide a fault.",
		     strerror(error));
}

static enum exit_code run_selftest(const struct arguments *arguments)
{
	struct saved_display saved;
	struct display display;
	enum exit_code result;

	display_open(&display, arguments->device);
	display_lock(&display);

	ktap_line("KTAP version 1");
	report_system(&display);

	pause_self_repair(&display);
	display_save_on_or_off(&saved, &display);
	result = run_tests(&display);
	display_restore(&saved);
	resume_self_repair();
	display_free(&display);

	return whole_run.failed ? EXIT_FAILED : result;
}

static const struct command command = {
	.name = "selftest",
	.summary = "Test the chip and its wires, and print a report",
	.uses_display = true,
	.run = run_selftest,
};

DEFINE_COMMAND(command);
