/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_COMMAND_H
#define HT1621_COMMAND_H

#include <linux/bits.h>
#include <linux/types.h>

struct ht1621_settings;
struct ht1621_variant;

#define HT1621_MAX_COMMANDS	16

/*
 * The commands of a group replace each other, as LCD ON and LCD OFF do. So a chip's state
 * is the last command that it got from each group.
 */
enum ht1621_group {
	HT1621_GROUP_MODE,
	HT1621_GROUP_CLOCK,
	HT1621_GROUP_BIAS,
	HT1621_GROUP_LCD,
	HT1621_GROUP_TONE,
	HT1621_GROUP_PITCH,
	HT1621_GROUP_SYSTEM,
	HT1621_GROUP_RATE,
	HT1621_GROUP_COUNTER,
	HT1621_GROUP_IRQ,
	HT1621_GROUP_CLEAR_TIMER,
	HT1621_GROUP_CLEAR_WDT,
	HT1621_NR_GROUPS
};

#define HT1621_GROUPS_ALL	GENMASK(HT1621_NR_GROUPS - 1, 0)
#define HT1621_GROUPS_TONE	(BIT(HT1621_GROUP_SYSTEM) | BIT(HT1621_GROUP_PITCH) | \
				 BIT(HT1621_GROUP_TONE))
#define HT1621_GROUPS_WATCHDOG	(BIT(HT1621_GROUP_SYSTEM) | BIT(HT1621_GROUP_RATE) | \
				 BIT(HT1621_GROUP_COUNTER) | BIT(HT1621_GROUP_IRQ) | \
				 HT1621_GROUPS_CLEAR)
/* Sending these again restarts the counter and so feeds the watchdog. A repair must not. */
#define HT1621_GROUPS_CLEAR	(BIT(HT1621_GROUP_CLEAR_TIMER) | BIT(HT1621_GROUP_CLEAR_WDT))
#define HT1621_GROUPS_SETTINGS	(HT1621_GROUPS_ALL & ~HT1621_GROUPS_CLEAR)

/* The commands that are in force in a chip. */
struct ht1621_command_state {
	u8 code[HT1621_NR_GROUPS];
	bool crystal;		/* the clock is a crystal; this outlasts forgetting the command */
};

/* The commands of one frame. The caller fills in the first part, and zeroes the second. */
struct ht1621_commands {
	const struct ht1621_variant *variant;
	struct ht1621_command_state state;
	unsigned long groups;	/* a mask of the groups that the frame may use */
	unsigned int room;	/* the most commands that it may have */
	bool ram_pending;	/* some of the RAM has yet to be written */
	bool ram_unknown;	/* some of it holds unknown values */
	bool crystal_starting;	/* the crystal is not yet stable */

	u8 code[HT1621_MAX_COMMANDS];
	unsigned int count;
	bool incomplete;	/* a command that is needed was left out */
	bool starts_crystal;	/* these commands start the crystal */
};

void ht1621_command_plan_reset(struct ht1621_commands *out);
void ht1621_command_plan(struct ht1621_commands *out, const struct ht1621_settings *want);

void ht1621_command_forget(struct ht1621_command_state *state, unsigned long groups);
bool ht1621_command_asleep(const struct ht1621_command_state *state);
bool ht1621_command_lcd_is_on(const struct ht1621_command_state *state);

#endif
