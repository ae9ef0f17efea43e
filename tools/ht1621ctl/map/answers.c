// SPDX-License-Identifier: GPL-2.0
/* The answers given so far, and the file that keeps them between runs. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define NO_BREAK_SPACE	"\xc2\xa0"

void answers_init(struct answers *answers, unsigned int segs, unsigned int commons,
		  unsigned int bias)
{
	*answers = (struct answers) { .commons = commons, .bias = bias, .count = segs * commons };
	answers->text = xcalloc(answers->count, sizeof(char *));
}

void answers_free(struct answers *answers)
{
	for (unsigned int i = 0; i < answers->count; i++)
		free(answers->text[i]);
	free(answers->text);
	units_free(&answers->units);
}

char *answer_trim(char *text)
{
	char *end;

	text += byte_order_mark_length(text);
	while ((end = strstr(text, NO_BREAK_SPACE)))
		memset(end, ' ', strlen(NO_BREAK_SPACE));
	*strchrnul(text, '#') = '\0';

	return trim(text);
}

static bool is_ascii_name(const char *word, size_t length)
{
	while (length && (isalnum((unsigned char)word[length - 1]) || word[length - 1] == '/'))
		length--;

	return !length;
}

char *answer_from_typed(const char *typed)
{
	const char *name = unit_name(typed, strlen(typed));
	char *text, *lower;
	size_t size;
	FILE *out;

	/* A lone h is more likely a segment without its digit than the hour. */
	if (name && segment_name_index(typed) < 0)
		return xasprintf("icon %s", name);

	/* A symbol that is a valid name stays as it is, as in earlier releases. */
	out = xopen_memstream(&text, &size);
	for (size_t length; *typed; typed += length) {
		length = strcspn(typed, SPACE ",") ?: 1;
		name = unit_name(typed, length);
		if (name && !is_ascii_name(typed, length))
			fputs(name, out);
		else
			fwrite(typed, 1, length, out);
	}
	xclose_memstream(out);

	lower = answer_lower(text);
	free(text);
	return lower;
}

const char *answers_set(struct answers *answers, unsigned int crossing, const char *text)
{
	struct segments scratch = { 0 };
	const char *error;

	if (!strcmp(text, "skip"))
		text = "";

	error = parse_answer(text, crossing, &scratch);
	segments_free(&scratch);
	if (error)
		return error;

	free(answers->text[crossing]);
	answers->text[crossing] = answer_rewrite(text, NOTATION_STORED);

	return NULL;
}

void answers_reopen(struct answers *answers, unsigned int crossing)
{
	free(answers->text[crossing]);
	answers->text[crossing] = NULL;
}

struct units answers_units(const struct answers *answers)
{
	struct segments segments = answers_segments(answers);
	struct units units = units_propose(&answers->units, &segments);

	segments_free(&segments);
	return units;
}

const char *answers_set_units(struct answers *answers, const char *corrections)
{
	struct segments segments = answers_segments(answers);
	struct units units = units_propose(&answers->units, &segments);
	const char *error = units_correct(&units, segments_count_lines(&segments), corrections);

	for (size_t i = 0; !error && i < units.count; i++) {
		const struct unit *unit = &units.all[i];

		units_set(&answers->units, unit->icon, unit->line, unit->spellings);
	}
	units_free(&units);
	segments_free(&segments);

	return error;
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

struct pin_pair answers_pins(const struct answers *answers, unsigned int crossing)
{
	struct pin_pair pins;

	snprintf(pins.text, sizeof(pins.text), "SEG %u COM %u", crossing / answers->commons,
		 crossing % answers->commons);

	return pins;
}

/* A chip with 4 COMs may use fewer by now. What was unused on the others can be dropped. */
static bool is_obsolete(const struct answers *answers, const char *text)
{
	if (take_number(&text, answers->count / answers->commons - 1) < 0 ||
	    take_number(&text, 3) < (int)answers->commons)
		return false;

	return !*text || !strcmp(text + strspn(text, SPACE), "skip");
}

static const char *load_crossing(struct answers *answers, const char *text)
{
	int crossing;

	if (is_obsolete(answers, text))
		return NULL;

	crossing = answers_locate(answers, text, &text);
	if (crossing < 0)
		return "expected a SEG and a COM that this chip uses";
	if (answers->text[crossing])
		return "this SEG and COM are answered twice: put all their uses on one line";

	return answers_set(answers, crossing, text);
}

/* The description records the present settings, and a reboot may have undone the user's. */
static const char *load_settings(const struct answers *answers, const char *text)
{
	unsigned int bias, commons;
	int end = 0;

	if (sscanf(text, "bias 1 / %9u%*[, \t]commons %9u%n", &bias, &commons, &end) != 2 ||
	    text[end])
		return "expected the settings as in: bias 1/3, commons 4";
	if (bias != answers->bias || commons != answers->commons)
		return "the display's bias and commons differ: set them again, or delete this line";

	return NULL;
}

/* "ICON" for one that is no unit, or "ICON line N SPELLING...", where N counts from 1. */
static const char *load_unit(struct answers *answers, const char *text, const char *as_written)
{
	const char *start = text, *error;
	char icon[NAME_SIZE];
	int line = 1;
	size_t length;

	text += strspn(text, SPACE);
	length = strcspn(text, SPACE);
	snprintf(icon, sizeof(icon), "%.*s", (int)length, text);
	text += length + strspn(text + length, SPACE);

	if (!strncmp(text, "line", strlen("line"))) {
		text += strlen("line");
		line = take_number(&text, HT1621_MAX_LINES);
		text += strspn(text, SPACE);
	}
	if (!length || length >= NAME_SIZE || line < 1)
		return "expected a unit as in: unit volt line 1 V, where 1 is the top line";
	if (units_find(&answers->units, icon))
		return "this icon has two units: put all their spellings on one line";

	as_written += text - start;
	error = check_unit(as_written);
	if (!error)
		units_set(&answers->units, icon, line - 1, as_written);
	return error;
}

static const char *load_line(struct answers *answers, const char *as_written)
{
	char *text = answer_lower(as_written);
	const char *error = NULL;

	if (!strncmp(text, "bias", strlen("bias")))
		error = load_settings(answers, text);
	else if (!strncmp(text, "unit", strlen("unit")))
		error = load_unit(answers, text + strlen("unit"), as_written + strlen("unit"));
	else if (*text)
		error = load_crossing(answers, text);
	free(text);

	return error;
}

const char *answers_load(struct answers *answers, FILE *file, unsigned int *line)
{
	const char *error = NULL;
	char *buffer = NULL;
	ssize_t length;
	size_t size;

	*line = 0;
	while (!error && (length = getline(&buffer, &size, file)) > 0) {
		const char *end = buffer + strcspn(buffer, "\r");

		++*line;
		if (memchr(buffer, '\0', length) || end[strspn(end, SPACE "\r\n")])
			error = "save the file as UTF-8, with LF or CRLF line ends";
		else
			error = load_line(answers, answer_trim(buffer));
	}
	free(buffer);

	return error;
}

void answers_save(const struct answers *answers, FILE *file)
{
	if (answers->bias)
		fprintf(file, "bias 1/%u, commons %u", answers->bias, answers->commons);
	fputs("\n# SEG, COM and answer. Delete a line to be asked again.\n"
	      "# Lines count from 1 here: 2/3dp and a unit's line 2 are in map's line 1.\n",
	      file);

	for (unsigned int i = 0; i < answers->count; i++) {
		const char *text = answers->text[i];

		if (text)
			fprintf(file, "%u %u%s%s\n", i / answers->commons, i % answers->commons,
				*text ? " " : "", text);
	}

	for (size_t i = 0; i < answers->units.count; i++) {
		const struct unit *unit = &answers->units.all[i];

		fprintf(file, "unit %s", unit->icon);
		if (*unit->spellings)
			fprintf(file, " line %u %s", unit->line + 1, unit->spellings);
		fputc('\n', file);
	}
}

struct segments answers_segments(const struct answers *answers)
{
	struct segments segments = { 0 };

	for (unsigned int i = 0; i < answers->count; i++)
		parse_answer(answers->text[i] ?: "", i, &segments);
	segments_sort(&segments);

	return segments;
}
