// SPDX-License-Identifier: GPL-2.0
/* What is printed on a chip, and the compatible that it stands for. */

#include <ctype.h>
#include <string.h>

#include "chip/variant.h"
#include "parameters.h"
#include "util/util.h"

/* Other makers' copies. The binding has compatibles only for Titan's. */
static const struct clone {
	const char *name;
	const char *compatible;
} clones[] = {
	{ "cs1621", "\"holtek,ht1621\"" },
	{ "et1621", "\"holtek,ht1621\"" },
	{ "tm1621", "\"titanmec,tm1621\", \"holtek,ht1621\"" },
	{ "tm1622", "\"titanmec,tm1622\", \"holtek,ht1622\"" },
	{ "vk0192", "\"holtek,ht1622\"" },
	{ "vk1056b", "\"holtek,ht1621\"" },
	{ "vk1621", "\"holtek,ht1621\"" },
	{ "vk1625", "\"holtek,ht1625\"" },
};

char *chip_names(const char *before_clones)
{
	char *list;
	size_t size;
	FILE *out = xopen_memstream(&list, &size);

	for (size_t i = 0; i < ARRAY_SIZE(ht1621_variants); i++)
		fprintf(out, "%s%s", i ? "|" : "", ht1621_variants[i].name);
	for (size_t i = 0; i < ARRAY_SIZE(clones); i++)
		fprintf(out, "%s%s", i ? "|" : before_clones, clones[i].name);
	xclose_memstream(out);

	return list;
}

/* A vendor may stand before the part, and its package after it: HT1621B, VK1621S-1. */
static bool names_chip(const char *typed, const char *part)
{
	const char *comma = strchr(typed, ',');

	if (comma)
		typed = comma + 1;
	if (strncasecmp(typed, part, strlen(part)))
		return false;

	typed += strlen(part);
	while (isalpha((unsigned char)*typed))
		typed++;

	return !*typed || *typed == '-';
}

const char *chip_find(const char *typed)
{
	for (size_t i = 0; i < ARRAY_SIZE(ht1621_variants); i++) {
		if (names_chip(typed, ht1621_variants[i].name))
			return ht1621_variants[i].name;
	}
	for (size_t i = 0; i < ARRAY_SIZE(clones); i++) {
		if (names_chip(typed, clones[i].name))
			return clones[i].name;
	}

	return NULL;
}

char *chip_compatible(const char *chip)
{
	for (size_t i = 0; i < ARRAY_SIZE(clones); i++) {
		if (!strcmp(chip, clones[i].name))
			return xstrdup(clones[i].compatible);
	}

	return xasprintf("\"holtek,%s\"", chip);
}
