// SPDX-License-Identifier: GPL-2.0
/* Turns settings into command codes, in an order that every variant and clone accepts. */

#include <linux/bits.h>
#include <linux/log2.h>
#include <linux/types.h>

#include "command.h"
#include "settings.h"
#include "variant.h"

#define HT1621_SYS_DIS		0x00
#define HT1621_SYS_EN		0x01
#define HT1621_LCD_OFF		0x02
#define HT1621_LCD_ON		0x03
#define HT1621_TIMER_DIS	0x04
#define HT1621_WDT_DIS		0x05
#define HT1621_TIMER_EN		0x06
#define HT1621_WDT_EN		0x07
#define HT1621_TONE_OFF		0x08
#define HT1621_TONE_ON		0x09
/* The HT1621 ignores some bits of these two codes, but the HT1622 needs exactly these. */
#define HT1621_CLR_TIMER	0x0d
#define HT1621_CLR_WDT		0x0f
#define HT1621_BIAS_COM(bias, commons) \
	(0x20 | ((commons) - HT1621_MIN_COMMONS) << 2 | ((bias) == HT1621_BIAS_THIRD))
#define HT1621_TONE_4K		0x40
#define HT1621_TONE_2K		0x60
#define HT1621_IRQ_DIS		0x80
#define HT1621_IRQ_EN		0x88
#define HT1621_RATE(hz)		(0xa0 | ilog2(hz))
#define HT1621_NORMAL		0xe3

#define HT1621_UNKNOWN		0xff

static bool ht1621_command_in_force(const struct ht1621_commands *out,
				    enum ht1621_group group, u8 code)
{
	return out->state.code[group] == code;
}

/* Adds @code unless it is in force, or must wait for another frame. Returns whether it did. */
static bool ht1621_command_put(struct ht1621_commands *out, enum ht1621_group group, u8 code)
{
	if (ht1621_command_in_force(out, group, code))
		return false;

	if (!(out->groups & BIT(group)) || out->count == out->room) {
		out->incomplete = true;
		return false;
	}

	out->state.code[group] = code;
	out->code[out->count++] = code;
	return true;
}

/*
 * Stops the time base and the watchdog. Some datasheets say that WDT DIS stops both, so it
 * is sent last, and the group records it to mean that both are off.
 */
static void ht1621_command_counter_off(struct ht1621_commands *out)
{
	ht1621_command_put(out, HT1621_GROUP_IRQ, HT1621_IRQ_DIS);
	if (!ht1621_command_in_force(out, HT1621_GROUP_COUNTER, HT1621_WDT_DIS))
		ht1621_command_put(out, HT1621_GROUP_COUNTER, HT1621_TIMER_DIS);
	ht1621_command_put(out, HT1621_GROUP_COUNTER, HT1621_WDT_DIS);
}

static void ht1621_command_counter_on(struct ht1621_commands *out, bool watchdog)
{
	u8 code = watchdog ? HT1621_WDT_EN : HT1621_TIMER_EN;

	/*
	 * If the counter is in its other use, stop it first. During a repair its state is
	 * unknown, and it must keep running.
	 */
	if (!ht1621_command_in_force(out, HT1621_GROUP_COUNTER, code) &&
	    !ht1621_command_in_force(out, HT1621_GROUP_COUNTER, HT1621_UNKNOWN))
		ht1621_command_counter_off(out);

	if (!watchdog || out->variant->split_clear)
		ht1621_command_put(out, HT1621_GROUP_CLEAR_TIMER, HT1621_CLR_TIMER);
	if (watchdog)
		ht1621_command_put(out, HT1621_GROUP_CLEAR_WDT, HT1621_CLR_WDT);

	ht1621_command_put(out, HT1621_GROUP_COUNTER, code);
	ht1621_command_put(out, HT1621_GROUP_IRQ, HT1621_IRQ_EN);
}

/* A pitch alone starts the tone on some clones, so none is sent while silent. */
static void ht1621_command_tone(struct ht1621_commands *out, unsigned int hz)
{
	u8 pitch = hz == HT1621_TONE_HIGH ? HT1621_TONE_4K : HT1621_TONE_2K;

	if (!hz) {
		if (ht1621_command_put(out, HT1621_GROUP_TONE, HT1621_TONE_OFF))
			out->state.code[HT1621_GROUP_PITCH] = HT1621_UNKNOWN;
	} else if (out->variant->has_tone_on) {
		ht1621_command_put(out, HT1621_GROUP_PITCH, pitch);
		ht1621_command_put(out, HT1621_GROUP_TONE, HT1621_TONE_ON);
	} else {
		ht1621_command_put(out, HT1621_GROUP_TONE, pitch);
	}
}

/* Returns whether the commands may start the oscillator. */
static bool ht1621_command_clock(struct ht1621_commands *out, const unsigned int *value)
{
	bool crystal = value[HT1621_CLOCK] == HT1621_CLOCK_CRYSTAL;

	/* Until a crystal oscillates, a lit LCD would have DC across it, which harms it. */
	if (!value[HT1621_DISPLAY] || (crystal && !out->state.crystal))
		ht1621_command_put(out, HT1621_GROUP_LCD, HT1621_LCD_OFF);
	if (!out->incomplete)
		out->state.crystal = crystal;

	return ht1621_variant_selects_clock(out->variant) &&
	       ht1621_command_put(out, HT1621_GROUP_CLOCK,
				  out->variant->clock_code[value[HT1621_CLOCK]]);
}

/* Lists the next commands on the way to @want, and advances @out->state as if they were sent. */
void ht1621_command_plan(struct ht1621_commands *out, const struct ht1621_settings *want)
{
	const unsigned int *value = want->value;
	unsigned int rate = value[HT1621_WATCHDOG] ?: value[HT1621_TIMER];
	/* Run the oscillator to set up the RAM, as no datasheet says that it works without. */
	bool awake = ht1621_settings_awake(want) || out->ram_unknown;
	bool starts;

	ht1621_command_put(out, HT1621_GROUP_MODE, HT1621_NORMAL);
	starts = ht1621_command_clock(out, value);

	if (out->variant->has_bias)
		ht1621_command_put(out, HT1621_GROUP_BIAS,
				   HT1621_BIAS_COM(value[HT1621_BIAS], value[HT1621_COMMONS]));

	/*
	 * A supply dip resets the rate to one at which the watchdog expires in 31 ms. So
	 * forget the rate while the counter is off, and every start sends it again.
	 */
	if (rate)
		ht1621_command_put(out, HT1621_GROUP_RATE, HT1621_RATE(rate));
	else
		out->state.code[HT1621_GROUP_RATE] = HT1621_UNKNOWN;

	if (awake) {
		starts |= ht1621_command_put(out, HT1621_GROUP_SYSTEM, HT1621_SYS_EN);
		out->starts_crystal = starts && out->state.crystal;
	}

	if (rate)
		ht1621_command_counter_on(out, value[HT1621_WATCHDOG]);
	else
		ht1621_command_counter_off(out);

	ht1621_command_tone(out, value[HT1621_TONE]);

	/* The last step waits for all else, so that the LCD never comes on over garbage. */
	if (out->incomplete || out->ram_pending)
		return;

	if (!awake)
		ht1621_command_put(out, HT1621_GROUP_SYSTEM, HT1621_SYS_DIS);
	else if (value[HT1621_DISPLAY] && !out->crystal_starting && !out->starts_crystal)
		ht1621_command_put(out, HT1621_GROUP_LCD, HT1621_LCD_ON);
}

/* The chip's own power-on reset can fail, so assume nothing, and begin with SYS DIS. */
void ht1621_command_plan_reset(struct ht1621_commands *out)
{
	ht1621_command_forget(&out->state, HT1621_GROUPS_ALL);
	ht1621_command_put(out, HT1621_GROUP_SYSTEM, HT1621_SYS_DIS);
}

/* The commands of @groups will be sent again. */
void ht1621_command_forget(struct ht1621_command_state *state, unsigned long groups)
{
	for (unsigned int group = 0; group < HT1621_NR_GROUPS; group++) {
		if (groups & BIT(group))
			state->code[group] = HT1621_UNKNOWN;
	}
}

bool ht1621_command_asleep(const struct ht1621_command_state *state)
{
	return state->code[HT1621_GROUP_SYSTEM] == HT1621_SYS_DIS;
}

bool ht1621_command_lcd_is_on(const struct ht1621_command_state *state)
{
	return state->code[HT1621_GROUP_LCD] == HT1621_LCD_ON;
}
