// SPDX-License-Identifier: GPL-2.0
/* Drives an icon, a bar graph or the backlight by the number of one item. */

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>

#include "private.h"

/* How far, in steps, a number must pass the middle between two before the icon changes. */
#define HYSTERESIS	0.1
#define NO_STEP		(-1)

struct icon {
	const char *name;
	struct attachment attachment;
	int step;

	/* These are valid while the display is there, which is while @led is set. */
	char *led;
	char *ram_path;
	int max_brightness;
	int steps;		/* that are lit */
};

static int read_led(const struct icon *icon, const char *file)
{
	char text[16];

	return read_text(icon->led, file, text, sizeof(text)) ? atoi(text) : -1;
}

static bool may_write(const char *led)
{
	char *path = xasprintf("%s/brightness", led);
	bool may = !access(path, W_OK);

	free(path);
	return may;
}

static enum exit_code load_icon(void *data, const char *entry, FILE *out)
{
	struct icon *icon = data;
	char *led = find_icon(entry, icon->name, out);

	if (!led)
		return EXIT_NO_DEVICE;

	if (!may_write(led)) {
		fprintf(out, "You cannot write to %s/brightness: %m.\n", led);
		free(led);
		return EXIT_NO_PERMISSION;
	}

	/* A trigger would fight over the LED. */
	write_value(led, "trigger", "none");

	icon->led = led;
	icon->ram_path = display_ram_path(entry);
	icon->max_brightness = read_led(icon, "max_brightness");
	/* Older kernels give an LED on a GPIO 255 steps, which all look the same. */
	icon->steps = is_backlight(led) ? 1 : max(icon->max_brightness, 1);
	return EXIT_OK;
}

static int choose_step(const struct icon *icon, const struct item_spec *spec, double number)
{
	bool has_range = spec->given & WORD_BIT(WORD_RANGE);
	double low = has_range ? spec->low : 0;
	double high = has_range ? spec->high : icon->steps > 1 ? 100 : 1;
	double part = (number - low) / (high - low);
	double steps = icon->steps * (part < 0 ? 0 : part > 1 ? 1 : part);

	if (isnan(number))
		return NO_STEP;
	if (icon->step != NO_STEP && fabs(steps - icon->step) <= 0.5 + HYSTERESIS)
		return icon->step;

	return steps + 0.5;
}

/* With no value an icon tells nothing, and the backlight lets the glass be read. */
static void write_step(const struct icon *icon)
{
	int step = icon->step == NO_STEP ? is_backlight(icon->led) : icon->step;
	int brightness = step * icon->max_brightness / icon->steps;
	char text[16];

	sprintf(text, "%d", brightness);
	if (read_led(icon, "brightness") != brightness)
		write_value(icon->led, "brightness", text);
}

static void let_go(struct icon *icon)
{
	icon->step = NO_STEP;
	if (icon->led)
		write_step(icon);

	replace_string(&icon->led, NULL);
	replace_string(&icon->ram_path, NULL);
}

static void visit_icon(struct icon *icon, const struct item *item, int64_t now)
{
	struct number number = make_number(item->spec, item->quantity, item_value(item, now));
	int lock;

	if (!icon->led && !attach(&icon->attachment, now, load_icon, icon))
		return;

	lock = open(icon->ram_path, O_RDONLY | O_CLOEXEC);
	if (lock < 0 || !may_write(icon->led)) {
		let_go(icon);
	} else if (!item_is_awaited(item, now) && !flock(lock, LOCK_SH | LOCK_NB)) {
		icon->step = choose_step(icon, item->spec, number.value);
		write_step(icon);
	}
	close_file(&lock);
}

/* It looks each second, as nothing announces that the driver has made the LED anew. */
void show_on_icon(const struct show_config *config, bool patient)
{
	struct icon icon = {
		.name = config->icon,
		.attachment = attachment_new(config, patient),
		.step = NO_STEP,
	};
	struct item item;

	item_init(&item, config->items, config->turn_ms);
	wait_prepare(&item, 1);
	item.next_turn = now_ms();

	while (!interrupted) {
		int64_t now = now_ms();

		if (now >= item.next_turn) {
			item_begin_turn(&item, now);
			item.next_turn = now + config->turn_ms;
		}
		item_update(&item, now);
		visit_icon(&icon, &item, now);
		wait_for_items(&item, 1, -1, now, next_second());
	}

	let_go(&icon);
	attachment_free(&icon.attachment);
	item_free(&item);
}
