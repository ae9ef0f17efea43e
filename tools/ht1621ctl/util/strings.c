// SPDX-License-Identifier: GPL-2.0
/* Text that a user wrote: taken apart, made safe to print, and matched despite its slips. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

#define MAX_WORD	48

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

void replace_string(char **text, const char *with)
{
	free(*text);
	*text = with ? xstrdup(with) : NULL;
}

char *trim_end(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';

	return text;
}

char *trim(char *text)
{
	while (isspace((unsigned char)*text))
		text++;

	return trim_end(text);
}

int take_number(const char **text, unsigned int max)
{
	unsigned long number;
	char *end;

	*text += strspn(*text, " \t");
	if (!isdigit((unsigned char)**text))
		return -1;

	number = strtoul(*text, &end, 10);
	*text = end;

	return number <= max ? (int)number : -1;
}

int parse_number(const char *text, unsigned int max)
{
	return text[strspn(text, NUMERALS)] ? -1 : take_number(&text, max);
}

size_t byte_order_mark_length(const char *text)
{
	static const char mark[] = "\xef\xbb\xbf";

	return starts_with(text, mark) ? strlen(mark) : 0;
}

int utf8_take(const char **text)
{
	static const int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *at = (const unsigned char *)(*text)++;
	int more = (*at >= 0xc0) + (*at >= 0xe0) + (*at >= 0xf0);
	int code = *at & (0x3f >> more);

	if (isascii(*at))
		return *at;
	if (!more || *at >= 0xf8)
		return -1;

	for (int i = 1; i <= more; i++) {
		if ((at[i] & 0xc0) != 0x80)
			return -1;
		code = code << 6 | (at[i] & 0x3f);
	}
	if (code < least[more] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		return -1;

	*text += more;
	return code;
}

size_t utf8_length(const char *text)
{
	size_t length = 0;

	for (; *text; length++)
		utf8_take(&text);

	return length;
}

char *printable(const char *text)
{
	char *copy = xmalloc(strlen(text) + 1), *end = copy;

	while (*text) {
		const char *start = text;
		int code = utf8_take(&text);

		if (code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0xfffe || code == 0xffff)
			*end++ = '?';
		else
			end = mempcpy(end, start, text - start);
	}
	*end = '\0';

	return copy;
}

/* The edits from one word to the other, whatever the case. Swapping two letters is one. */
static size_t distance(const char *a, const char *b)
{
	size_t edits[MAX_WORD + 1][MAX_WORD + 1], rows = strlen(a), columns = strlen(b);

	if (rows > MAX_WORD || columns > MAX_WORD)
		return MAX_WORD;

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			size_t best = i + j;

			if (i && j) {
				best = min(edits[i - 1][j], edits[i][j - 1]) + 1;
				best = min(best, edits[i - 1][j - 1] +
						 !!strncasecmp(&a[i - 1], &b[j - 1], 1));
			}
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				best = min(best, edits[i - 2][j - 2] + 1);
			edits[i][j] = best;
		}
	}

	return edits[rows][columns];
}

void suggestion_offer(struct suggestion *suggestion, const char *word)
{
	const char *comma = strchr(word, ',');
	size_t edits = distance(suggestion->typed, word);

	/* The vendor's prefix is easily forgotten, and must not make all its names alike. */
	if (comma)
		edits = min(edits, distance(suggestion->typed, comma + 1));
	if (edits > (strlen(comma ? comma + 1 : word) + 1) / 4)
		return;

	if (!suggestion->best || edits < suggestion->distance) {
		suggestion->best = word;
		suggestion->distance = edits;
	}
}
