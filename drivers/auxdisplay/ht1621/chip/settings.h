/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_SETTINGS_H
#define HT1621_SETTINGS_H

#include <linux/types.h>

enum ht1621_setting {
	HT1621_BIAS,		/* HT1621_BIAS_HALF or HT1621_BIAS_THIRD */
	HT1621_COMMONS,
	HT1621_CLOCK,		/* enum ht1621_clock */
	HT1621_DISPLAY,		/* 0 or 1 */
	HT1621_TONE,		/* Hz, or 0 */
	HT1621_TIMER,		/* time base in Hz, or 0 */
	HT1621_WATCHDOG,	/* time base in Hz, or 0: expiry takes four periods */
	HT1621_REFRESH_MS,	/* the longest time between self-repairs, or 0 */
	HT1621_NR_SETTINGS
};

#define HT1621_BIAS_HALF	2
#define HT1621_BIAS_THIRD	3
#define HT1621_MIN_COMMONS	2
#define HT1621_TONE_LOW		2000
#define HT1621_TONE_HIGH	4000

struct ht1621_settings {
	unsigned int value[HT1621_NR_SETTINGS];
};

/* Whether anything needs the oscillator. */
static inline bool ht1621_settings_awake(const struct ht1621_settings *settings)
{
	return settings->value[HT1621_DISPLAY] || settings->value[HT1621_TONE] ||
	       settings->value[HT1621_TIMER] || settings->value[HT1621_WATCHDOG];
}

/*
 * Whether @value is refused beside the other @settings. The time base and the watchdog
 * share one counter, so only one can run. The clock source cannot be changed while the
 * watchdog runs.
 */
static inline bool ht1621_settings_conflict(const struct ht1621_settings *settings,
					    enum ht1621_setting setting, unsigned int value)
{
	if (setting == HT1621_WATCHDOG)
		return value && settings->value[HT1621_TIMER];

	return settings->value[HT1621_WATCHDOG] &&
	       (setting == HT1621_CLOCK || (setting == HT1621_TIMER && value));
}

/* The same configuration, with nothing running. */
static inline struct ht1621_settings ht1621_settings_off(const struct ht1621_settings *settings)
{
	return (struct ht1621_settings) {
		.value[HT1621_BIAS] = settings->value[HT1621_BIAS],
		.value[HT1621_COMMONS] = settings->value[HT1621_COMMONS],
		.value[HT1621_CLOCK] = settings->value[HT1621_CLOCK],
	};
}

#endif
