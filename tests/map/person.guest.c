// SPDX-License-Identifier: GPL-2.0
/*
 * person MODEL GLASS FILE [N=REPLY...]: runs "ht1621ctl map FILE" on a terminal,
 * and answers it from what can be seen. N=REPLY makes the Nth answer a slip.
 *
 * GLASS has a line "BIT NAME" for each bit of the model's RAM that shows, with
 * the name that a person would give it, and "unit ICON LINE SPELLING" lines.
 * The pins in a prompt are never read. The transcript goes to standard output.
 */

#include <err.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <pty.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_SEGMENTS	1024
#define MAX_UNITS	8
#define MAX_SIGHTS	12
#define GLANCE_MS	100
/* A glass that has not changed for this long is not going to. */
#define PATIENCE_MS	2000

#define S(name)		(1 << BIT_SEG14_##name)

struct segment {
	unsigned int bit;
	char name[64];
	unsigned int line;
	unsigned int digit;	/* from 1; a lone minus sign is 0 */
	unsigned int strokes;
};

struct sight {
	bool lit[MAX_SEGMENTS];
};

static SEG7_DEFAULT_MAP(seven);
static SEG14_DEFAULT_MAP(fourteen);

static struct segment segments[MAX_SEGMENTS];
static unsigned int nr_segments;
static struct sight sights[MAX_SIGHTS];
static char units[MAX_UNITS][128];
static const char *model;

static unsigned int strokes_of(const char *name)
{
	static const char * const names[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	};

	if (!strcmp(name, "g") || !strcmp(name, "minus"))
		return S(G1) | S(G2);

	for (unsigned int i = 0; i < 14; i++) {
		if (!strcmp(name, names[i]) || (!names[i][1] && *name == *names[i] &&
						(name[1] == '1' || name[1] == '2')))
			return 1 << i;
	}

	return 0;
}

static void learn_glass(const char *path)
{
	FILE *file = fopen(path, "r");
	unsigned int nr_units = 0;
	char row[128];

	while (file && fgets(row, sizeof(row), file)) {
		struct segment *s = &segments[nr_segments];

		row[strcspn(row, "\n")] = '\0';
		if (sscanf(row, "%u %63[^\n]", &s->bit, s->name) != 2) {
			memcpy(units[nr_units++ % MAX_UNITS], row, sizeof(row));
			continue;
		}

		nr_segments++;
		if (!strncmp(s->name, "icon", 4) || !strncmp(s->name, "bar", 3))
			continue;

		for (char *word = strtok(strchr(row, ' '), " "); word; word = strtok(NULL, " ")) {
			if (!strcmp(word, "line")) {
				s->line = atoi(strtok(NULL, " "));
				continue;
			}
			s->digit = strtoul(word, &word, 10);
			s->strokes |= strokes_of(word);
		}
	}
	if (!nr_segments)
		errx(2, "%s has no segments", path);
}

static struct sight glance(void)
{
	struct sight sight = { 0 };
	char path[128], ram[1026];
	FILE *file;

	snprintf(path, sizeof(path), "%s/ram", model);
	file = fopen(path, "r");
	if (!file || !fgets(ram, sizeof(ram), file))
		err(2, "%s", path);
	fclose(file);

	for (unsigned int i = 0; i < nr_segments; i++) {
		const char nibble[] = { ram[segments[i].bit / 4], '\0' };

		sight.lit[i] = strtoul(nibble, NULL, 16) >> segments[i].bit % 4 & 1;
	}

	return sight;
}

/* Fills sights[] with what the glass shows in turn, and returns how many there were. */
static unsigned int watch(unsigned int wanted)
{
	struct sight before = glance();
	unsigned int count = 0;

	for (unsigned int ms = 0; count < wanted && ms < PATIENCE_MS; ms += GLANCE_MS) {
		struct sight now;

		usleep(GLANCE_MS * 1000);
		now = glance();
		/* The eye misses what lasts less than a glance. */
		if (!memcmp(&now, &before, sizeof(now)) &&
		    (!count || memcmp(&now, &sights[count - 1], sizeof(now)))) {
			sights[count++] = now;
			ms = 0;
		}
		before = now;
	}

	return count;
}

static bool is_stroke(const struct segment *s, unsigned int line, unsigned int digit)
{
	return s->strokes && s->line == line && s->digit == digit;
}

static bool reads_as(const struct sight *sight, unsigned int line, unsigned int digit, char c)
{
	unsigned int all = 0, shape = map_to_seg7(&seven, c);
	bool seg14;

	for (unsigned int i = 0; i < nr_segments; i++)
		all |= is_stroke(&segments[i], line, digit) ? segments[i].strokes : 0;

	seg14 = all >= S(H);
	shape = seg14 ? (unsigned int)map_to_seg14(&fourteen, c) :
			    shape | (shape & S(G1) ? S(G2) : 0);

	for (unsigned int i = 0; i < nr_segments; i++) {
		if (is_stroke(&segments[i], line, digit) &&
		    sight->lit[i] != !!(segments[i].strokes & shape))
			return false;
	}

	return all && !(shape & ~all);
}

static const char *what_blinks(void)
{
	const char *name = "";

	if (watch(2) < 2)
		return "";

	for (unsigned int i = 0; i < nr_segments; i++) {
		if (sights[0].lit[i] != sights[1].lit[i])
			name = segments[i].name;
		else if (!sights[0].lit[i])
			errx(2, "with %s unlit, the digit is not clear", segments[i].name);
	}

	return name;
}

static bool anything_shows(void)
{
	for (unsigned int count = watch(2); count--;) {
		if (memchr(sights[count].lit, true, nr_segments))
			return true;
	}

	return false;
}

static bool guess_is_right(const char *question)
{
	const char *of_line = strstr(question, " of line ");
	unsigned int line = of_line ? atoi(of_line + strlen(" of line ")) : 0;
	unsigned int digit = atoi(question + strlen("does digit "));
	const char *shapes = strstr(question, " show ") + strlen(" show ");
	unsigned int count = (strstr(shapes, " in turn") - shapes + 1) / 2;

	if (watch(count) < count)
		return false;

	for (unsigned int i = 0; i < count; i++) {
		if (!reads_as(&sights[i], line, digit, shapes[2 * i]))
			return false;
		for (unsigned int s = 0; s < nr_segments; s++) {
			if (!sights[i].lit[s] && !is_stroke(&segments[s], line, digit))
				return false;
		}
	}

	return true;
}

static bool is_legible(const struct sight *sight, const struct segment *s)
{
	for (const char *c = "0123456789-"; *c; c++) {
		if (reads_as(sight, s->line, s->digit, *c))
			return true;
	}

	return !s->strokes;
}

static bool proof_is_right(const char *text)
{
	unsigned int digit = *text != '-';

	for (unsigned int count = watch(10); count--;) {
		for (unsigned int s = 0; s < nr_segments; s++) {
			if (!is_legible(&sights[count], &segments[s]))
				return false;
		}
	}

	for (; *text != ','; text++) {
		if (!reads_as(&sights[0], 0, digit++, *text))
			return false;
	}

	return true;
}

/* Corrects the list in @question where it lacks a unit, or has it on the wrong line. */
static const char *correct_units(const char *question)
{
	static char reply[MAX_UNITS * 128];
	char icon[48], spelling[16], row[80], *end = reply;
	unsigned int line;

	*end = '\0';
	for (unsigned int i = 0; i < MAX_UNITS; i++) {
		if (sscanf(units[i], "unit %47s %u %15s", icon, &line, spelling) != 3)
			break;

		snprintf(row, sizeof(row), "  %-12s line 0: %s", icon, spelling);
		if (!strstr(question, row))
			end += sprintf(end, "line %u %s=%s ", line, icon, spelling);
		else if (line)
			end += sprintf(end, "line %u %s ", line, icon);
	}

	return reply;
}

static const char *answer(const char *question, bool slipped)
{
	const char *at;

	if (strstr(question, "Is this really"))
		return slipped ? "n" : "y";
	if (strstr(question, "Which icons are units"))
		return correct_units(question);
	if (strstr(question, "Does anything"))
		return anything_shows() ? "y" : "n";

	at = strstr(question, "does digit ");
	if (at)
		return guess_is_right(at) ? "y" : "n";
	at = strstr(question, "does the glass show ");
	if (at)
		return proof_is_right(at + strlen("does the glass show ")) ? "y" : "quit";

	return strstr(question, "\nSEG ") ? what_blinks() : "quit";
}

/* Returns NULL once the program has ended. */
static const char *hear(int terminal)
{
	static char text[65536];
	size_t length = 0;
	ssize_t count;

	do {
		count = read(terminal, text + length, sizeof(text) - 1 - length);
		length += count > 0 ? count : 0;
		text[length] = '\0';
	} while (count > 0 && (length < 2 || strcmp(text + length - 2, "> ")));

	fputs(text, stdout);
	return count > 0 ? text : NULL;
}

int main(int argc, char **argv)
{
	unsigned int answers = 0;
	bool slipped = false;
	const char *question;
	int terminal, status;

	if (argc < 4)
		errx(2, "usage: person MODEL GLASS FILE [N=REPLY...]");
	model = argv[1];
	learn_glass(argv[2]);

	status = forkpty(&terminal, NULL, NULL, NULL);
	if (!status)
		execlp("ht1621ctl", "ht1621ctl", "map", argv[3], NULL);
	if (status <= 0)
		err(2, "cannot run ht1621ctl");

	while ((question = hear(terminal))) {
		const char *slip = NULL;

		answers++;
		for (int i = 4; i < argc; i++) {
			if (strtoul(argv[i], NULL, 10) == answers)
				slip = strchr(argv[i], '=') + 1;
		}
		dprintf(terminal, "%s\n", slip ?: answer(question, slipped));
		slipped = slip;
	}

	wait(&status);
	printf("%u answers\n", answers);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
