// SPDX-License-Identifier: GPL-2.0
/* The text for an item's value, by its kind and its words. */

#include "private.h"

static char *(*const forms[])(const struct line *line, const char *value) = {
	[FORM_PLAIN] = form_plain,
	[FORM_TIME] = form_time,
	[FORM_OWN_TIME] = form_own_time,
	[FORM_DATE] = form_date,
};

char *form_item(const struct line *line, const struct item *item, const char *value,
		const char *label)
{
	const struct item_spec *spec = item->spec;

	if (needs_number(spec)) {
		struct number number = make_number(spec, item->quantity, value);

		return form_number(line, &number, label);
	}

	if (!label)
		return forms[value ? spec->kind->form : FORM_PLAIN](line, value);

	return if_it_fits_after(line, label,
				value ? forms[spec->kind->form](line, value) : xstrdup("--"));
}
