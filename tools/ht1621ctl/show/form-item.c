// SPDX-License-Identifier: GPL-2.0
/* The text for an item's value, by its kind and its words. */

#include "private.h"

char *form_item(const struct line *line, const struct item *item, const char *value)
{
	struct number number;

	if (!needs_number(item->spec))
		return item->spec->kind->form(line, value);

	number = make_number(item->spec, value);
	return form_number(line, &number);
}
