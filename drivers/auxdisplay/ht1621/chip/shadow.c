// SPDX-License-Identifier: GPL-2.0
/* Plans the frames that bring one chip from what it was last sent to what is wanted. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "command.h"
#include "image.h"
#include "settings.h"
#include "shadow.h"
#include "span.h"

/* The datasheet gives no figure; watch crystals usually start within a second. */
#define HT1621_CRYSTAL_START_MS	1000

/* A repair begins an eighth of its period early, so that it also ends within the period. */
#define HT1621_REPAIR_LEAD_DIV	8

/* No address can hold this, so it differs from whatever is wanted. */
#define HT1621_RAM_UNKNOWN	0xff

/* A floating or stuck DATA line cannot return this pattern. */
static const u8 ht1621_detect_pattern[] = { 0x6, 0xa };

/* The next update sends everything. */
static void ht1621_shadow_forget(struct ht1621_shadow *shadow)
{
	ht1621_command_forget(&shadow->sent, HT1621_GROUPS_SETTINGS);
	memset(shadow->sent_ram, HT1621_RAM_UNKNOWN, shadow->bus->addrs);
}

void ht1621_shadow_power_on(struct ht1621_shadow *shadow)
{
	ht1621_shadow_forget(shadow);
	shadow->stage = HT1621_STAGE_FIRST_FRAME;
	shadow->repair_began = ktime_get();
}

/* A chip whose oscillator is off, and is to stay off, is not repaired. */
ktime_t ht1621_shadow_repair_due(const struct ht1621_shadow *shadow)
{
	unsigned int ms = shadow->want.value[HT1621_REFRESH_MS];

	if (!ms || (ht1621_command_asleep(&shadow->sent) && !ht1621_settings_awake(&shadow->want)))
		return KTIME_MAX;

	return ktime_add_ms(shadow->repair_began, ms - ms / HT1621_REPAIR_LEAD_DIV);
}

/* If LCD ON waits for a crystal to start, returns when it can be sent. */
ktime_t ht1621_shadow_lcd_due(const struct ht1621_shadow *shadow)
{
	bool waits = shadow->want.value[HT1621_DISPLAY] && !ht1621_command_lcd_is_on(&shadow->sent);

	return waits && shadow->crystal_stable ? shadow->crystal_stable : KTIME_MAX;
}

void ht1621_shadow_want(struct ht1621_shadow *shadow, const struct ht1621_settings *want)
{
	unsigned int timer = shadow->want.value[HT1621_TIMER];
	unsigned int *value = shadow->want.value;

	shadow->want = *want;

	/* Only the first chip's buzzer and IRQ pin are used. */
	if (shadow->cs) {
		value[HT1621_TONE] = 0;
		value[HT1621_TIMER] = 0;
		value[HT1621_WATCHDOG] = 0;
	}

	/* Clear the counter at a new rate, so that the first tick takes a whole period. */
	if (value[HT1621_TIMER] && value[HT1621_TIMER] != timer)
		ht1621_command_forget(&shadow->sent, HT1621_GROUPS_CLEAR);

	/* A chip gets no repairs while it is off. If it missed one, send all as it wakes. */
	if (ht1621_command_asleep(&shadow->sent) &&
	    ktime_after(ktime_get(), ht1621_shadow_repair_due(shadow)))
		ht1621_shadow_forget(shadow);
}

/* A NULL @image is blank. */
void ht1621_shadow_want_ram(struct ht1621_shadow *shadow, const unsigned long *image)
{
	unsigned int addrs = shadow->bus->addrs;
	unsigned int first = shadow->cs * addrs;

	for (unsigned int addr = 0; addr < addrs; addr++)
		shadow->want_ram[addr] = image ? ht1621_image_get(image, first + addr) : 0;
}

/*
 * A repair sends the settings, then the RAM, and then LCD ON, so that a chip which has lost
 * its state shows no garbage. For that order, ht1621_shadow_record() forgets the LCD's
 * command only after the last address.
 */
void ht1621_shadow_begin_repair(struct ht1621_shadow *shadow)
{
	if (ht1621_shadow_repair_due(shadow) == KTIME_MAX) {
		shadow->repair_addr = shadow->bus->addrs;
		return;
	}

	ht1621_command_forget(&shadow->sent, HT1621_GROUPS_SETTINGS & ~BIT(HT1621_GROUP_LCD));
	shadow->repair_began = ktime_get();
	shadow->repair_addr = 0;
}

/* Fills in @next with the commands of @groups that this stage needs, if there are any. */
static bool ht1621_shadow_frame_commands(struct ht1621_shadow *shadow, unsigned long groups,
					 struct ht1621_transfer *next)
{
	struct ht1621_commands *commands = &next->commands;

	*commands = (struct ht1621_commands) {
		.variant = shadow->variant,
		.state = shadow->sent,
		.groups = groups,
		.room = shadow->bus->type->max_commands,
	};
	next->frame = (struct ht1621_frame) {
		.cs = shadow->cs,
		.mode = HT1621_MODE_COMMAND,
		.tx = commands->code,
	};

	if (shadow->stage < HT1621_STAGE_CONFIGURE) {
		/* Both stages send this, as in SPI mode 3 the first frame can be lost. */
		ht1621_command_plan_reset(commands);
	} else if (shadow->stage == HT1621_STAGE_CONFIGURE) {
		struct ht1621_settings off = ht1621_settings_off(&shadow->want);

		ht1621_command_plan(commands, &off);
	} else {
		unsigned int addrs = shadow->bus->addrs;

		commands->ram_unknown = memchr(shadow->sent_ram, HT1621_RAM_UNKNOWN, addrs);
		commands->ram_pending = memcmp(shadow->sent_ram, shadow->want_ram, addrs);
		commands->crystal_starting = ktime_before(ktime_get(), shadow->crystal_stable);
		ht1621_command_plan(commands, &shadow->want);
	}

	next->frame.count = commands->count;
	return commands->count;
}

bool ht1621_shadow_plan_commands(struct ht1621_shadow *shadow, unsigned long groups,
				 struct ht1621_transfer *next)
{
	/* Whichever job asks, a chip that is not yet set up gets that done first. */
	if (shadow->stage <= HT1621_STAGE_CONFIGURE) {
		if (ht1621_shadow_frame_commands(shadow, HT1621_GROUPS_ALL, next))
			return true;

		shadow->stage = shadow->bus->can_read ? HT1621_STAGE_DETECT_WRITE :
							HT1621_STAGE_RUNNING;
	}

	return ht1621_shadow_frame_commands(shadow, groups, next);
}

/*
 * Plans a frame for as many of the addresses from @addr up to @end as fit. It writes them
 * if there is a @tx, and reads them if @read. With both, it reads and then writes each.
 */
bool ht1621_shadow_plan_ram(struct ht1621_shadow *shadow, unsigned int addr, unsigned int end,
			    const u8 *tx, bool read, struct ht1621_transfer *next)
{
	if (addr >= end)
		return false;

	next->frame = (struct ht1621_frame) {
		.cs = shadow->cs,
		.mode = tx ? HT1621_MODE_WRITE : HT1621_MODE_READ,
		.addr = addr,
		.count = end - addr,
		.tx = tx,
		.rx = read ? next->rx : NULL,
	};
	ht1621_bus_fit(shadow->bus, &next->frame);

	return true;
}

/* Commands go first. LCD ON is planned only once no RAM is left to write. */
bool ht1621_shadow_plan_update(struct ht1621_shadow *shadow, struct ht1621_transfer *next)
{
	struct ht1621_span span;

	if (ht1621_shadow_plan_commands(shadow, HT1621_GROUPS_ALL, next))
		return true;

	if (shadow->stage != HT1621_STAGE_RUNNING) {
		bool read = shadow->stage == HT1621_STAGE_DETECT_READ;

		next->detect = true;
		return ht1621_shadow_plan_ram(shadow, 0, sizeof(ht1621_detect_pattern),
					      read ? NULL : ht1621_detect_pattern, read, next);
	}

	span = ht1621_span_first(shadow->sent_ram, shadow->want_ram, shadow->bus->addrs,
				 ht1621_bus_write_overhead(shadow->bus));

	return ht1621_shadow_plan_ram(shadow, span.start, span.end, shadow->want_ram, false, next);
}

bool ht1621_shadow_plan_repair(struct ht1621_shadow *shadow, struct ht1621_transfer *next)
{
	if (ht1621_shadow_repair_due(shadow) == KTIME_MAX)
		return false;

	if (shadow->stage != HT1621_STAGE_RUNNING)
		return ht1621_shadow_plan_update(shadow, next);

	if (ht1621_shadow_plan_commands(shadow, HT1621_GROUPS_ALL, next))
		return true;

	next->repair = shadow->repair_addr < shadow->bus->addrs;

	return ht1621_shadow_plan_ram(shadow, shadow->repair_addr, shadow->bus->addrs,
				      shadow->want_ram, shadow->bus->can_read, next);
}

static void ht1621_shadow_record_commands(struct ht1621_shadow *shadow,
					  const struct ht1621_commands *commands)
{
	bool was_on = ht1621_command_lcd_is_on(&shadow->sent);

	shadow->sent = commands->state;
	if (shadow->stage < HT1621_STAGE_CONFIGURE)
		shadow->stage++;

	/*
	 * Begin the wait for a crystal when it is started, and end it at LCD ON. Each repair
	 * repeats the starting commands. That must not extend a wait that is under way, or
	 * frequent repairs would keep the LCD off for ever.
	 */
	if (ht1621_command_asleep(&shadow->sent) || !shadow->sent.crystal ||
	    (!was_on && ht1621_command_lcd_is_on(&shadow->sent)))
		shadow->crystal_stable = 0;
	else if (commands->starts_crystal && !shadow->crystal_stable)
		shadow->crystal_stable = ktime_add_ms(ktime_get(), HT1621_CRYSTAL_START_MS);
}

static void ht1621_shadow_record_detection(struct ht1621_shadow *shadow,
					   const struct ht1621_frame *frame)
{
	if (frame->rx && memcmp(frame->rx, ht1621_detect_pattern, sizeof(ht1621_detect_pattern)))
		dev_warn(shadow->dev, "no chip answers on CS %u: check its power and wiring\n",
			 shadow->cs);

	shadow->stage++;
}

static void ht1621_shadow_count_repairs(struct ht1621_shadow *shadow,
					const struct ht1621_frame *frame)
{
	for (unsigned int i = 0; i < frame->count; i++) {
		u8 sent = shadow->sent_ram[frame->addr + i];

		if (sent != HT1621_RAM_UNKNOWN && frame->rx[i] != sent)
			shadow->bus->stats.repairs++;
	}
}

/* Updates the shadow after a frame. @result is what ht1621_bus_send() returned. */
void ht1621_shadow_record(struct ht1621_shadow *shadow, const struct ht1621_transfer *done,
			  int result)
{
	const struct ht1621_frame *frame = &done->frame;

	/* A frame that broke off may have changed anything in the chip. */
	if (result < 0) {
		ht1621_shadow_forget(shadow);
		shadow->crystal_stable = 0;
		return;
	}

	/* Count corrupt addresses on the first attempt only, as that one overwrites them. */
	if (done->repair && frame->rx && !frame->attempt)
		ht1621_shadow_count_repairs(shadow, frame);

	/*
	 * It is unknown which of this frame's commands arrived. Forget them all, as another
	 * job may plan a frame from the shadow before this one is sent again.
	 */
	if (result == HT1621_FRAME_RETRY) {
		for (unsigned int group = 0; group < HT1621_NR_GROUPS; group++) {
			if (frame->mode == HT1621_MODE_COMMAND &&
			    shadow->sent.code[group] != done->commands.state.code[group])
				ht1621_command_forget(&shadow->sent, BIT(group));
		}
		return;
	}

	if (frame->mode == HT1621_MODE_COMMAND)
		ht1621_shadow_record_commands(shadow, &done->commands);
	else if (done->detect)
		ht1621_shadow_record_detection(shadow, frame);
	else if (frame->tx)
		memcpy(shadow->sent_ram + frame->addr, frame->tx + frame->addr, frame->count);

	if (done->repair) {
		shadow->repair_addr = frame->addr + frame->count;
		if (shadow->repair_addr == shadow->bus->addrs)
			ht1621_command_forget(&shadow->sent, BIT(HT1621_GROUP_LCD));
	}
}

int devm_ht1621_shadow_init(struct device *dev, struct ht1621_shadow *shadow,
			    struct ht1621_bus *bus, const struct ht1621_variant *variant,
			    unsigned int cs)
{
	shadow->dev = dev;
	shadow->bus = bus;
	shadow->variant = variant;
	shadow->cs = cs;
	shadow->want_ram = devm_kzalloc(dev, bus->addrs, GFP_KERNEL);
	shadow->sent_ram = devm_kzalloc(dev, bus->addrs, GFP_KERNEL);
	if (!shadow->want_ram || !shadow->sent_ram)
		return -ENOMEM;

	return 0;
}
