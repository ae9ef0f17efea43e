// SPDX-License-Identifier: GPL-2.0
/* Hands a line to the kernel's linedisp core. Builds only inside a kernel tree. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../../line-display.h"

#include "../glass/glass.h"
#include "../glass/stream.h"
#include "terminal-sysfs.h"
#include "terminal.h"
#include "linedisp.h"

/* The characters that the core last put on show. */
struct ht1621_window {
	u8 bytes[HT1621_MAX_DIGITS];
	size_t len;
	const char *message;	/* only to compare with */
	bool written;		/* by a user since the last draw, not only scrolled */
};

struct ht1621_linedisp {
	struct linedisp core;
	struct ht1621_terminal *term;
	struct work_struct draw;

	/* Guards @window, which the core's timer updates. */
	spinlock_t lock;
	struct ht1621_window window;
};

static void ht1621_linedisp_draw(struct work_struct *work)
{
	struct ht1621_linedisp *linedisp = container_of(work, struct ht1621_linedisp, draw);
	struct linedisp_map *map = linedisp->core.map;
	struct ht1621_window window;
	struct ht1621_text text = { .bytes = window.bytes };

	spin_lock_bh(&linedisp->lock);
	window = linedisp->window;
	linedisp->window.written = false;
	spin_unlock_bh(&linedisp->lock);

	text.len = window.len;
	ht1621_terminal_set_map(linedisp->term, map->type == LINEDISP_MAP_SEG14, &map->map,
				map->size);

	/* The core scrolls on, unaware that the text node has replaced its message. */
	if (window.written)
		ht1621_terminal_write(linedisp->term, linedisp, &text);
	else
		ht1621_terminal_amend(linedisp->term, linedisp, &text);
}

static void ht1621_linedisp_update(struct linedisp *core)
{
	struct ht1621_linedisp *linedisp = container_of(core, struct ht1621_linedisp, core);
	struct ht1621_window *window = &linedisp->window;

	spin_lock_bh(&linedisp->lock);
	/* The core pads or repeats a short message; alignment is the line's business. */
	window->len = min(core->message_len, core->num_chars);
	memcpy(window->bytes, core->buf, window->len);
	/* The core allocates a new message before it frees the old one. */
	window->written |= !core->message || core->message != window->message;
	window->message = core->message;
	spin_unlock_bh(&linedisp->lock);

	queue_work(system_highpri_wq, &linedisp->draw);
}

static int ht1621_linedisp_map_type(struct linedisp *core)
{
	struct ht1621_linedisp *linedisp = container_of(core, struct ht1621_linedisp, core);

	return ht1621_terminal_has_digit(linedisp->term, true) ? LINEDISP_MAP_SEG14 :
								 LINEDISP_MAP_SEG7;
}

static const struct linedisp_ops ht1621_linedisp_ops = {
	.get_map_type = ht1621_linedisp_map_type,
	.update = ht1621_linedisp_update,
};

static void ht1621_linedisp_unregister(void *data)
{
	struct ht1621_linedisp *linedisp = data;
	/* The work reads the map, which goes with the last reference. */
	struct device *dev = get_device(&linedisp->core.dev);

	device_remove_group(dev, &ht1621_terminal_group);
	linedisp_unregister(&linedisp->core);
	cancel_work_sync(&linedisp->draw);
	put_device(dev);
}

int devm_ht1621_linedisp_register(struct device *dev, struct ht1621_terminal *term)
{
	struct ht1621_linedisp *linedisp;
	int ret;

	linedisp = devm_kzalloc(dev, sizeof(*linedisp), GFP_KERNEL);
	if (!linedisp)
		return -ENOMEM;

	linedisp->term = term;
	spin_lock_init(&linedisp->lock);
	INIT_WORK(&linedisp->draw, ht1621_linedisp_draw);

	/* Registering shows the boot message, and may still fail and free the map. */
	disable_work(&linedisp->draw);
	ret = linedisp_register(&linedisp->core, dev, ht1621_terminal_line(term)->nr_digits,
				&ht1621_linedisp_ops);
	if (ret)
		return ret;

	enable_and_queue_work(system_highpri_wq, &linedisp->draw);
	flush_work(&linedisp->draw);

	ret = devm_add_action_or_reset(dev, ht1621_linedisp_unregister, linedisp);
	if (ret)
		return ret;

	dev_set_drvdata(&linedisp->core.dev, term);
	return device_add_group(&linedisp->core.dev, &ht1621_terminal_group);
}

/* MODULE_IMPORT_NS(), in a spelling that kernels on both sides of 6.13 take. */
MODULE_INFO(import_ns, "LINEDISP");
