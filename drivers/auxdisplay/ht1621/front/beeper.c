// SPDX-License-Identifier: GPL-2.0
/* The buzzer, as an input device that takes EV_SND. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/input.h>
#include <linux/slab.h>
#include <linux/types.h>

#include "../chip/chip.h"
#include "../chip/settings.h"
#include "beeper.h"

/* The input core's event_lock guards the state. */
struct ht1621_beeper {
	struct ht1621_chip *chip;
	unsigned int pitch;
	bool tone;
	bool bell;
};

static int ht1621_beeper_event(struct input_dev *input, unsigned int type, unsigned int code,
			       int value)
{
	struct ht1621_beeper *beeper = input_get_drvdata(input);
	bool was_sounding = beeper->tone || beeper->bell;
	unsigned int hz = 0;

	if (type != EV_SND)
		return -EINVAL;

	if (code == SND_BELL) {
		beeper->bell = value;
	} else {
		beeper->tone = value > 0;
		/* On resume the input core replays a tone as 1, whatever its pitch was. */
		if (value > 1)
			beeper->pitch = value < (HT1621_TONE_LOW + HT1621_TONE_HIGH) / 2 ?
					HT1621_TONE_LOW : HT1621_TONE_HIGH;
	}

	if (beeper->tone)
		hz = beeper->pitch;
	else if (beeper->bell)
		hz = HT1621_TONE_LOW;

	/* Resume replays silence too, which must not stop a tone set through sysfs. */
	if (!hz && !was_sounding)
		return 0;

	ht1621_chip_play(beeper->chip, hz);
	return 0;
}

int devm_ht1621_beeper_register(struct device *dev, struct ht1621_chip *chip, const char *name)
{
	struct ht1621_beeper *beeper;
	struct input_dev *input;

	beeper = devm_kzalloc(dev, sizeof(*beeper), GFP_KERNEL);
	if (!beeper)
		return -ENOMEM;

	beeper->chip = chip;
	beeper->pitch = HT1621_TONE_LOW;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "ht1621 buzzer";
	input->phys = name;
	input->id.bustype = BUS_HOST;
	input->event = ht1621_beeper_event;
	input_set_capability(input, EV_SND, SND_BELL);
	input_set_capability(input, EV_SND, SND_TONE);
	input_set_drvdata(input, beeper);

	return input_register_device(input);
}
