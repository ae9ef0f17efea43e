// SPDX-License-Identifier: GPL-2.0
/* The language in which a user names segments, at the prompt and in the saved answers. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "answers.h"
#include "util.h"

#define SPACE		" \t"
#define LETTERS		"abcdefghijklmnopqrstuvwxyz"
#define NUMERALS	"0123456789"

/* Returns -1 unless a number up to @max comes next. */
static int take_number(const char **text, unsigned int max)
{
	unsigned long number;
	char *end;

	*text += strspn(*text, SPACE);
	if (!isdigit((unsigned char)**text))
		return -1;

	number = strtoul(*text, &end, 10);
	*text = end;

	return number <= max ? (int)number : -1;
}

static bool take_word(const char **text, const char *allowed, char *word)
{
	size_t length;

	*text += strspn(*text, SPACE);
	length = strspn(*text, allowed);
	if (!length || length >= NAME_SIZE)
		return false;

	memcpy(word, *text, length);
	word[length] = '\0';
	*text += length;

	return true;
}

static const char *parse_digit(const char **text, struct segment *segment)
{
	int line = 1, digit = take_number(text, MAX_DIGITS);

	if (**text == '/') {
		++*text;
		line = digit;
		digit = take_number(text, MAX_DIGITS);
	}
	if (line < 1 || line > MAX_LINES)
		return "lines count from 1 to 16";
	if (digit < 1)
		return "digits count from 1 to 64, from the left";

	if (**text == '.' || **text == ':')
		sprintf(segment->name, "%s", *(*text)++ == '.' ? "dp" : "colon");
	else if (!take_word(text, LETTERS NUMERALS, segment->name) ||
		 segment_name_index(segment->name) < 0)
		return "after the digit's number comes a name from the picture, as in 2a";

	segment->kind = KIND_DIGIT;
	segment->line = line - 1;
	segment->place = digit - 1;

	return NULL;
}

static const char *parse_icon(const char **text, struct segment *segment)
{
	char word[NAME_SIZE];
	int step;

	if (!take_word(text, LETTERS, word) || (strcmp(word, "icon") && strcmp(word, "bar")))
		return "expected a digit's number and a segment (2a), icon NAME, or bar NAME STEP";

	if (!take_word(text, LETTERS NUMERALS "-_", segment->name))
		return "a name is up to 47 letters, numerals and hyphens";

	segment->kind = strcmp(word, "bar") ? KIND_ICON : KIND_BAR;
	if (segment->kind == KIND_ICON)
		return NULL;

	step = take_number(text, MAX_PARTS);
	if (step < 1)
		return "after a bar's name comes its step, from 1 to 64";

	segment->place = step - 1;
	return NULL;
}

static const char *parse(const struct answers *answers, unsigned int index, const char *text,
			 struct glass *glass)
{
	while (*(text += strspn(text, SPACE ","))) {
		struct segment segment = {
			.seg = index / answers->commons,
			.com = index % answers->commons,
		};
		const char *error = isdigit((unsigned char)*text) ? parse_digit(&text, &segment) :
								    parse_icon(&text, &segment);

		if (error)
			return error;
		if (*text && !strchr(SPACE ",", *text))
			return "put a space between the uses of one segment, and nothing else";

		glass_add(glass, &segment);
	}

	return NULL;
}

void answers_init(struct answers *answers, unsigned int segs, unsigned int commons,
		  unsigned int bias)
{
	*answers->settings = '\0';
	if (bias)
		snprintf(answers->settings, sizeof(answers->settings), "bias 1/%u, commons %u",
			 bias, commons);
	answers->commons = commons;
	answers->count = segs * commons;
	answers->text = grow(NULL, answers->count, sizeof(char *));
	memset(answers->text, 0, answers->count * sizeof(char *));
}

void answers_free(struct answers *answers)
{
	for (unsigned int i = 0; i < answers->count; i++)
		free(answers->text[i]);
	free(answers->text);
}

char *answer_tidy(char *text)
{
	char *end;

	if (!strncmp(text, "\xef\xbb\xbf", 3))
		text += 3;
	text += strspn(text, SPACE);

	for (end = text; *end; end++)
		*end = tolower((unsigned char)*end);
	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';

	return text;
}

const char *answers_set(struct answers *answers, unsigned int index, const char *text)
{
	struct glass scratch = { 0 };
	const char *error = parse(answers, index, text, &scratch);

	glass_free(&scratch);
	if (error)
		return error;

	free(answers->text[index]);
	answers->text[index] = format("%s", text);

	return NULL;
}

int answers_locate(const struct answers *answers, const char *text, const char **rest)
{
	int seg = take_number(&text, answers->count / answers->commons - 1);
	int com = take_number(&text, answers->commons - 1);

	*rest = text + strspn(text, SPACE);
	if (seg < 0 || com < 0 || (*text && *rest == text))
		return -1;

	return seg * answers->commons + com;
}

/* A skipped crossing is no loss when its COM has gone out of use. */
static bool is_obsolete(const struct answers *answers, const char *text)
{
	return take_number(&text, answers->count / answers->commons - 1) >= 0 &&
	       take_number(&text, 3) >= (int)answers->commons && !*text;
}

static const char *load_line(struct answers *answers, const char *text)
{
	int index;

	if (!*text || *text == '#' || !strcmp(text, answers->settings) ||
	    is_obsolete(answers, text))
		return NULL;

	/* A reboot undoes what was set in sysfs, and the description would record that. */
	if (!strncmp(text, "bias", 4))
		return "the display's bias and commons differ: set them again, or delete this line";

	index = answers_locate(answers, text, &text);
	if (index < 0)
		return "expected a SEG and a COM that this chip uses";
	if (answers->text[index])
		return "this SEG and COM are answered twice: put all their uses on one line";

	return answers_set(answers, index, text);
}

const char *answers_load(struct answers *answers, FILE *file, unsigned int *line)
{
	const char *error = NULL;
	char *buffer = NULL;
	ssize_t length;
	size_t size;

	*line = 0;
	while (!error && (length = getline(&buffer, &size, file)) > 0) {
		bool binary = memchr(buffer, '\0', length);
		const char *text = answer_tidy(buffer);

		++*line;
		if (binary || strchr(text, '\r'))
			error = "save the file as UTF-8, with LF or CRLF line ends";
		else
			error = load_line(answers, text);
	}
	free(buffer);

	return error;
}

void answers_save(const struct answers *answers, FILE *file)
{
	fprintf(file, "%s\n# SEG, COM and answer. Delete a line to be asked again.\n",
		answers->settings);
	for (unsigned int i = 0; i < answers->count; i++) {
		const char *text = answers->text[i];

		if (text)
			fprintf(file, "%u %u%s%s\n", i / answers->commons, i % answers->commons,
				*text ? " " : "", text);
	}
}

void answers_to_glass(const struct answers *answers, struct glass *glass)
{
	for (unsigned int i = 0; i < answers->count; i++)
		parse(answers, i, answers->text[i] ?: "", glass);
	glass_sort(glass);
}
