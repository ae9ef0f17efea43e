// SPDX-License-Identifier: GPL-2.0
/* Gives each line of the glass its terminal, its linedisp files and its text device. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "../glass/glass.h"
#include "lines.h"
#include "terminal.h"

struct ht1621_lines {
	unsigned int count;
	struct ht1621_terminal *terms[];
};

struct ht1621_lines *devm_ht1621_lines_register(struct device *dev, struct ht1621_chip *chip,
						struct ht1621_display *display,
						const struct ht1621_glass *glass, const char *name)
{
	struct ht1621_lines *lines;

	lines = devm_kzalloc(dev, struct_size(lines, terms, glass->nr_lines), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	lines->count = glass->nr_lines;
	for (unsigned int i = 0; i < lines->count; i++) {
		struct ht1621_terminal *term;
		int ret;

		term = devm_ht1621_terminal_create(dev, display, glass, i);
		if (IS_ERR(term))
			return ERR_CAST(term);

		ret = devm_ht1621_linedisp_register(dev, term);
		if (ret)
			return ERR_PTR(ret);

		ret = devm_ht1621_text_chardev_register(dev, chip, term, name, i);
		if (ret)
			return ERR_PTR(ret);

		lines->terms[i] = term;
	}

	return lines;
}

void ht1621_lines_halt(struct ht1621_lines *lines)
{
	for (unsigned int i = 0; i < lines->count; i++)
		ht1621_terminal_halt(lines->terms[i]);
}
