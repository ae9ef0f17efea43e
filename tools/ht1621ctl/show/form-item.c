// SPDX-License-Identifier: GPL-2.0
/* The text for an item's value, by its kind and its words. */

#include "private.h"

char *form_item(const struct line *line, const struct item *item, const char *value,
		const char *label)
{
	const struct item_spec *spec = item->spec;

	if (needs_number(spec)) {
		struct number number = make_number(spec, item->quantity, value);

		return form_number(line, &number, label);
	}

	if (!label)
		return spec->kind->form(line, value);

	return if_it_fits_after(line, label, value ? spec->kind->form(line, value) : xstrdup("--"));
}
