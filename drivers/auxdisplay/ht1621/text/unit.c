// SPDX-License-Identifier: GPL-2.0
/* Spells the unit of a reading with the icons of its line. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../glass/glass.h"
#include "charset.h"
#include "unit.h"

/* Only these take a prefix here: "nm" may be nautical miles. */
static const char * const ht1621_si_units[] = {
	"V", "A", "W", "Wh", "Ah", "Hz", "Pa", "F", "Ω", "Ohm"
};

/* A unit without its spaces, and the line whose icons are to spell it. */
struct ht1621_word {
	const struct ht1621_glass *glass;
	unsigned int line;
	unsigned int len;
	u16 cells[HT1621_MAX_UNIT];
};

/* Returns where @spelling ends if @word has it at the cell @from, and else 0. */
static unsigned int ht1621_unit_match(const struct ht1621_word *word, unsigned int from,
				      const char *spelling)
{
	size_t bytes = strlen(spelling), pos = 0;

	while (pos < bytes) {
		u16 chars[2];
		unsigned int count = ht1621_char_next((const u8 *)spelling, bytes, &pos, chars);

		for (unsigned int i = 0; i < count && chars[i] != ' '; i++) {
			if (from == word->len || ht1621_cell_char(word->cells[from++]) != chars[i])
				return 0;
		}
	}

	return from;
}

/* Sets a bit for the end of each part of @word that begins at @from and that @icon spells. */
static u32 ht1621_unit_ends(const struct ht1621_word *word, unsigned int from,
			    const struct ht1621_icon *icon)
{
	u32 ends = 0;

	for (unsigned int i = 0; i < icon->nr_spellings && icon->line == word->line; i++)
		ends |= BIT(ht1621_unit_match(word, from, icon->spellings[i]));

	return ends;
}

/*
 * Divides @word into the fewest parts that icons spell, so that an icon for "kWh" wins
 * over those for "k", "W" and "h". The part that begins at a cell n ends at next[n].
 */
static bool ht1621_unit_divide(const struct ht1621_word *word, u8 *next)
{
	const unsigned int never = HT1621_MAX_UNIT + 1;
	u8 parts[HT1621_MAX_UNIT + 1];

	parts[word->len] = 0;
	for (unsigned int from = word->len; from--;) {
		u32 ends = 0;

		for (unsigned int i = 0; i < word->glass->nr_icons; i++)
			ends |= ht1621_unit_ends(word, from, &word->glass->icons[i]);

		parts[from] = never;
		for (unsigned int to = word->len; to > from; to--) {
			if (ends & BIT(to) && parts[to] + 1 < parts[from]) {
				parts[from] = parts[to] + 1;
				next[from] = to;
			}
		}
	}

	return parts[0] != never;
}

/* Lights every icon that spells a part. No icon can stand for two parts, as in "mm". */
static bool ht1621_unit_light(const struct ht1621_word *word, struct ht1621_unit *unit)
{
	u8 next[HT1621_MAX_UNIT];

	if (!ht1621_unit_divide(word, next))
		return false;

	for (unsigned int from = 0; from < word->len; from = next[from]) {
		for (unsigned int i = 0; i < word->glass->nr_icons; i++) {
			const struct ht1621_icon *icon = &word->glass->icons[i];

			if (!(ht1621_unit_ends(word, from, icon) & BIT(next[from])))
				continue;
			if (test_bit(i, unit->lit))
				return false;

			__set_bit(i, unit->lit);
			__assign_bit(i, unit->steady, !(word->cells[from] & HT1621_CELL_BLINKS));
			unit->digits_after = max(unit->digits_after, icon->digits_after);
		}
	}

	return true;
}

static bool ht1621_unit_is_si(const struct ht1621_word *word, unsigned int from)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(ht1621_si_units); i++) {
		if (ht1621_unit_match(word, from, ht1621_si_units[i]) == word->len)
			return true;
	}

	return false;
}

/* Replaces the prefix, or the lack of one, by the one that is @up steps larger. */
static bool ht1621_unit_move_up(struct ht1621_word *word, unsigned int up)
{
	u16 first = word->cells[0], c = ht1621_cell_char(first);
	const char *prefix = ht1621_char_is_ascii(c) ? strchr(HT1621_PREFIXES, c) : NULL;
	unsigned int old = !!prefix, new;

	if (!prefix)
		prefix = strchr(HT1621_PREFIXES, ' ');

	/* A lone F may be Fahrenheit. */
	if (c == 'F' || !ht1621_unit_is_si(word, old) || up >= strlen(prefix))
		return false;

	new = prefix[up] != ' ';
	memmove(word->cells + new, word->cells + old, (word->len - old) * sizeof(*word->cells));
	word->len += new - old;
	if (new)
		word->cells[0] = ht1621_cell_with(prefix[up], first);

	return true;
}

/* Returns whether icons spell all of the @count cells, with a prefix that is @up steps larger. */
bool ht1621_unit_spell(const struct ht1621_glass *glass, unsigned int line, const u16 *cells,
		       unsigned int count, unsigned int up, struct ht1621_unit *unit)
{
	struct ht1621_word word = { .glass = glass, .line = line };

	for (unsigned int i = 0; i < count; i++) {
		if (ht1621_cell_char(cells[i]) == ' ')
			continue;
		if (word.len == HT1621_MAX_UNIT)
			return false;

		word.cells[word.len++] = cells[i];
	}

	memset(unit, 0, sizeof(*unit));
	return word.len && (!up || ht1621_unit_move_up(&word, up)) &&
	       ht1621_unit_light(&word, unit);
}

/* Whether @symbol is one of the SI units, a prefix, or both. */
static bool ht1621_unit_is_si_symbol(const char *symbol)
{
	if (strchr(HT1621_PREFIXES, *symbol))
		symbol++;

	for (unsigned int i = 0; i < ARRAY_SIZE(ht1621_si_units); i++) {
		if (!strcmp(symbol, ht1621_si_units[i]))
			return true;
	}

	return !*symbol;
}

/* An icon's first spelling says what it stands for. */
bool ht1621_unit_has_si_icon(const struct ht1621_glass *glass, const struct ht1621_unit *unit)
{
	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		const struct ht1621_icon *icon = &glass->icons[i];

		if (test_bit(i, unit->lit) && ht1621_unit_is_si_symbol(icon->spellings[0]))
			return true;
	}

	return false;
}
