// SPDX-License-Identifier: GPL-2.0
/* Hands a line to the kernel's linedisp core. Builds only inside a kernel tree. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../../line-display.h"

#include "../glass/glass.h"
#include "terminal.h"

struct ht1621_linedisp {
	struct linedisp core;
	struct ht1621_terminal *term;
	struct delayed_work follow;
	char printing[HT1621_MAX_TEXT];	/* private to the work */

	/* Guards the rest, which the core's timer updates too. */
	spinlock_t lock;
	const char *source;		/* the core's message; may be freed, so only compare */
	char message[HT1621_MAX_TEXT];
	size_t len;
	bool written;			/* the message is not printed yet */
	bool scrolled;			/* the core has taken a step since the work last ran */
};

static void ht1621_linedisp_follow(struct work_struct *work)
{
	struct ht1621_linedisp *linedisp = container_of(work, struct ht1621_linedisp, follow.work);
	unsigned long step = READ_ONCE(linedisp->core.scroll_rate);
	struct linedisp_map *map = linedisp->core.map;
	bool written, scrolled;
	size_t len;

	spin_lock_bh(&linedisp->lock);
	written = linedisp->written;
	scrolled = linedisp->scrolled;
	len = linedisp->len;
	if (written)
		memcpy(linedisp->printing, linedisp->message, len);
	linedisp->written = false;
	linedisp->scrolled = false;
	spin_unlock_bh(&linedisp->lock);

	ht1621_terminal_set_map(linedisp->term, map->type == LINEDISP_MAP_SEG14, &map->map,
				map->size);
	ht1621_terminal_set_step(linedisp->term, jiffies_to_msecs(step));
	if (written && len)
		ht1621_terminal_print(linedisp->term, linedisp->printing, len);
	else if (written)
		ht1621_terminal_print(linedisp->term, "\n", 1);

	/* The core does not tell when its scrolling is switched off, so look again. */
	if (scrolled && step)
		queue_delayed_work(system_highpri_wq, &linedisp->follow, step + step / 2);
}

/*
 * The core passes on only the bytes that fit, which could show 1000000 as 100000. So
 * the terminal gets the whole message instead, and does the scrolling itself.
 */
static void ht1621_linedisp_update(struct linedisp *core)
{
	struct ht1621_linedisp *linedisp = container_of(core, struct ht1621_linedisp, core);

	spin_lock_bh(&linedisp->lock);
	/* A new message has a new address, as the core allocates it before freeing the old. */
	if (!core->message || core->message != linedisp->source) {
		linedisp->source = core->message;
		linedisp->len = min_t(size_t, core->message_len, sizeof(linedisp->message));
		memcpy(linedisp->message, core->message ?: "", linedisp->len);
		linedisp->written = true;
	}
	linedisp->scrolled = core->message_len > core->num_chars;
	spin_unlock_bh(&linedisp->lock);

	mod_delayed_work(system_highpri_wq, &linedisp->follow, 0);
}

static int ht1621_linedisp_map_type(struct linedisp *core)
{
	struct ht1621_linedisp *linedisp = container_of(core, struct ht1621_linedisp, core);

	return linedisp->term->layout.caps.has_seg14 ? LINEDISP_MAP_SEG14 : LINEDISP_MAP_SEG7;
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
	cancel_delayed_work_sync(&linedisp->follow);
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
	INIT_DELAYED_WORK(&linedisp->follow, ht1621_linedisp_follow);

	/* linedisp_register() queues the work, and may then fail and free the map that it reads. */
	disable_delayed_work(&linedisp->follow);
	ret = linedisp_register(&linedisp->core, dev, ht1621_terminal_line(term)->nr_digits,
				&ht1621_linedisp_ops);
	if (ret)
		return ret;

	/* A boot text wins over the kernel's banner. */
	spin_lock_bh(&linedisp->lock);
	linedisp->written &= !*ht1621_terminal_line(term)->boot_text;
	spin_unlock_bh(&linedisp->lock);

	enable_delayed_work(&linedisp->follow);
	queue_delayed_work(system_highpri_wq, &linedisp->follow, 0);
	flush_delayed_work(&linedisp->follow);

	ret = devm_add_action_or_reset(dev, ht1621_linedisp_unregister, linedisp);
	if (ret)
		return ret;

	dev_set_drvdata(&linedisp->core.dev, term);
	return device_add_group(&linedisp->core.dev, &ht1621_terminal_group);
}

/* MODULE_IMPORT_NS(), in a spelling that kernels on both sides of 6.13 take. */
MODULE_INFO(import_ns, "LINEDISP");
