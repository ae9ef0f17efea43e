// SPDX-License-Identifier: GPL-2.0
/* The language in which a user names segments, at the prompt and in the saved answers. */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define BETWEEN		SPACE ","
#define LOWER_CASE	"abcdefghijklmnopqrstuvwxyz"
#define IN_A_NAME	LOWER_CASE NUMERALS "-_/"

#define TEXT_OF(number)	#number
#define LIMIT(macro)	TEXT_OF(macro)

#define BAD_LINE	"up to " LIMIT(HT1621_MAX_LINES) " lines count from 0, as in line 0 3dp"

char *answer_lower(const char *text)
{
	char *copy = xstrdup(text);

	for (char *c = copy; *c; c++)
		*c = tolower((unsigned char)*c);

	return copy;
}

/* Appends the next word to @name. */
static bool take_word(const char **text, const char *allowed, char *name)
{
	size_t length;

	*text += strspn(*text, SPACE);
	length = strspn(*text, allowed);
	if (!length || strlen(name) + length >= NAME_SIZE)
		return false;

	strncat(name, *text, length);
	*text += length;

	return true;
}

static bool take_keyword(const char **text, const char *keyword)
{
	const char *rest = *text;
	char word[NAME_SIZE] = "";

	if (!take_word(&rest, LOWER_CASE, word) || strcmp(word, keyword))
		return false;

	*text = rest;
	return true;
}

static bool at_end_of_word(const char *text)
{
	return !*text || strchr(BETWEEN, *text);
}

int take_line_number(const char **text)
{
	const char *rest = *text;
	int line;

	/* The space is needed, because line1 may be an icon's name. */
	if (strncasecmp(rest, "line", strlen("line")) || !strspn(rest + strlen("line"), SPACE))
		return -1;

	rest += strlen("line");
	line = take_number(&rest, INT_MAX);
	if (line < 0 || !at_end_of_word(rest))
		return -1;

	*text = rest + strspn(rest, BETWEEN);
	return line;
}

static const char *parse_in_line(const char **text, struct segment *segment)
{
	const char *rest = *text;
	int line = take_number(&rest, HT1621_MAX_LINES);
	int digit;

	if (*rest == '/') {
		if (line < 1)
			return BAD_LINE;
		segment->line = line - 1;
		*text = rest + 1;
	}

	if (take_keyword(text, "minus")) {
		segment->kind = KIND_MINUS;
		*segment->name = 'g';
		return NULL;
	}

	if (!isdigit((unsigned char)(*text)[strspn(*text, SPACE)]))
		return "expected a digit and a segment (2a), minus, icon NAME or bar NAME STEP";

	digit = take_number(text, HT1621_MAX_DIGITS);
	if (digit < 1)
		return "digits count from 1 to " LIMIT(HT1621_MAX_DIGITS) ", from the left";

	if (**text == '.' || **text == ':')
		strcat(segment->name, *(*text)++ == '.' ? "dp" : "colon");
	else if (!take_word(text, LOWER_CASE NUMERALS, segment->name) ||
		 segment_name_index(segment->name) < 0)
		return "after the digit's number comes a name from the picture, as in 2a";

	segment->kind = KIND_DIGIT;
	segment->place = digit - 1;

	return NULL;
}

/*
 * A name of several words runs up to a comma, or to something that is a segment of its own.
 * "line 1" does not end it, because stored answers may have those words in a name.
 */
static bool at_end_of_name(const char *text)
{
	struct segment scratch = { 0 };
	size_t numerals;

	text += strspn(text, SPACE);
	if (!*text || *text == ',')
		return true;
	if (take_keyword(&text, "icon") || take_keyword(&text, "bar"))
		return *text;

	/* "1x" is a slip for a segment, not a word. */
	numerals = strspn(text, NUMERALS);
	return (numerals && !at_end_of_word(text + numerals)) || !parse_in_line(&text, &scratch);
}

static bool at_step(const char *text)
{
	return take_number(&text, INT_MAX) >= 0 && at_end_of_word(text) && at_end_of_name(text);
}

static const char *parse_icon(const char **text, struct segment *segment)
{
	int step;

	for (;;) {
		if (!take_word(text, IN_A_NAME, segment->name) || !at_end_of_word(*text))
			return "a name is up to 47 letters, numerals and hyphens, such as celsius";
		if ((segment->kind == KIND_BAR && at_step(*text)) || at_end_of_name(*text))
			break;
		if (strlen(segment->name) + 1 < NAME_SIZE)
			strcat(segment->name, "-");
	}

	/* The name becomes a folder in sysfs. */
	while (strchr(segment->name, '/'))
		*strchr(segment->name, '/') = '-';

	if (segment->kind == KIND_ICON)
		return NULL;

	step = take_number(text, HT1621_MAX_SEGMENTS);
	if (step < 1)
		return "after a bar's name comes its step, from 1 to " LIMIT(HT1621_MAX_SEGMENTS);

	segment->place = step - 1;
	return NULL;
}

/* "line N" holds for the rest of the answer, but "N/" for only one segment. */
const char *parse_answer(const char *text, unsigned int crossing, struct segments *segments)
{
	unsigned int line = 0;

	while (*(text += strspn(text, BETWEEN))) {
		struct segment segment = { .crossing = crossing };
		int new_line = take_line_number(&text);
		const char *error;

		if (new_line >= HT1621_MAX_LINES || take_keyword(&text, "line"))
			return BAD_LINE;
		if (new_line >= 0)
			line = new_line;

		if (take_keyword(&text, "icon"))
			segment.kind = KIND_ICON;
		else if (take_keyword(&text, "bar"))
			segment.kind = KIND_BAR;
		else
			segment.line = line;

		if (new_line >= 0 && segment_is_icon(&segment))
			return "name an icon or a bar without a line; a unit gets its line later";

		error = segment_is_icon(&segment) ? parse_icon(&text, &segment) :
						    parse_in_line(&text, &segment);
		if (error)
			return error;
		if (!at_end_of_word(text))
			return "put a space between the uses of one segment, and nothing else";

		segments_add(segments, &segment);
	}

	return NULL;
}

struct phrase segment_phrase(const struct segment *segment)
{
	struct phrase phrase = { "" };
	char *end = phrase.text;

	if (segment->line)
		end += sprintf(end, "line %u ", segment->line);

	if (segment->kind == KIND_MINUS)
		strcat(end, "minus");
	else if (segment->kind == KIND_DIGIT)
		sprintf(end, "%u%s", segment->place + 1, segment->name);
	else if (segment->kind == KIND_ICON)
		sprintf(end, "icon %s", segment->name);
	else
		sprintf(end, "bar %s %u", segment->name, segment->place + 1);

	return phrase;
}

char *answer_rewrite(const char *text, enum notation notation)
{
	struct segments segments = { 0 };
	const char *between = "";
	unsigned int line = 0;
	char *answer;
	size_t size;
	FILE *out = xopen_memstream(&answer, &size);

	parse_answer(text, 0, &segments);
	for (struct segment *s = segments.all; s != segments_end(&segments); s++) {
		fputs(between, out);
		between = segment_is_icon(s) ? ", " : " ";

		if (notation == NOTATION_STORED && s->line) {
			fprintf(out, "%u/", s->line + 1);
		} else if (!segment_is_icon(s) && s->line != line) {
			line = s->line;
			fprintf(out, "line %u ", line);
		}
		/* The line is written already, so the phrase must leave it out. */
		s->line = 0;
		fputs(segment_phrase(s).text, out);
	}
	xclose_memstream(out);
	segments_free(&segments);

	return answer;
}

size_t next_spelling(const char **text)
{
	*text += strspn(*text, BETWEEN);

	return strcspn(*text, BETWEEN);
}

const char *check_unit(const char *text)
{
	unsigned int count = 0;
	bool valid = true;

	/* In another code page the unit would be taken, and then never match. */
	for (const char *at = text; *at;) {
		if (utf8_take(&at) < 0)
			return "a unit must be in UTF-8";
	}

	for (size_t length; valid && (length = next_spelling(&text)); text += length) {
		char *word = xstrndup(text, length);

		valid = ++count <= HT1621_MAX_SPELLINGS && ht1621_description_is_unit(word);
		for (size_t i = 0; i < length; i++)
			valid &= !iscntrl((unsigned char)word[i]);
		free(word);
	}

	return valid ? NULL : "a unit has up to " LIMIT(HT1621_MAX_SPELLINGS) " spellings of up to "
			      LIMIT(HT1621_MAX_UNIT) " characters, with no numeral, as in km/h kph";
}
