// SPDX-License-Identifier: GPL-2.0
/* Draws on the glass's canvas, and hands the resulting image to the chip. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "../chip/chip.h"
#include "../chip/image.h"
#include "../glass/canvas.h"
#include "display.h"

struct ht1621_display {
	struct ht1621_chip *chip;

	/* Guards @canvas, and keeps the images in order on their way to the chip. */
	spinlock_t lock;
	struct ht1621_canvas canvas;
};

void ht1621_display_line(struct ht1621_display *display, unsigned int line,
			 const struct ht1621_line_state *state)
{
	unsigned long flags;

	spin_lock_irqsave(&display->lock, flags);
	ht1621_canvas_line(&display->canvas, line, state);
	ht1621_chip_draw(display->chip, display->canvas.image);
	spin_unlock_irqrestore(&display->lock, flags);
}

void ht1621_display_icon(struct ht1621_display *display, unsigned int icon, unsigned int brightness)
{
	unsigned long flags;

	spin_lock_irqsave(&display->lock, flags);
	ht1621_canvas_icon(&display->canvas, icon, brightness);
	ht1621_chip_draw(display->chip, display->canvas.image);
	spin_unlock_irqrestore(&display->lock, flags);
}

/* A segment stays as it is written here until its digit or icon is next drawn. */
void ht1621_display_ram(struct ht1621_display *display, unsigned int addr, const u8 *nibbles,
			unsigned int count)
{
	unsigned long flags;

	spin_lock_irqsave(&display->lock, flags);
	for (unsigned int i = 0; i < count; i++)
		ht1621_image_set(display->canvas.image, addr + i, nibbles[i]);
	ht1621_chip_draw(display->chip, display->canvas.image);
	spin_unlock_irqrestore(&display->lock, flags);
}

struct ht1621_display *devm_ht1621_display_create(struct device *dev, struct ht1621_chip *chip,
						  const struct ht1621_glass *glass)
{
	struct ht1621_display *display;
	int ret;

	display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	display->chip = chip;
	spin_lock_init(&display->lock);
	ret = devm_ht1621_canvas_init(dev, &display->canvas, glass);
	if (ret)
		return ERR_PTR(ret);

	return display;
}
