// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl map */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "answers.h"
#include "describe.h"
#include "display.h"
#include "ht1621ctl.h"
#include "takeover.h"

static const char legend[] =
	"   7 segments      14 and 16        2a         segment a of the 2nd digit\n"
	"   --a--          -a1- -a2-         2/1dp      the point of line 2's 1st digit\n"
	"  f     b        f h  i  j b        1b 1c      several at once\n"
	"   --g--  colon   -g1- -g2-         icon bell  an icon, by a name you choose\n"
	"  e     c        e k  l  m c        bar vol 2  step 2 of a bar graph\n"
	"   --d--  dp      -d1- -d2-         Enter      skip: nothing is lit\n"
	"  back, goto SEG COM, all (light everything), done (skip the rest), quit\n";

struct map {
	struct display device;
	struct answers answers;
	const char *path;
	char *answers_path;
	unsigned int at;	/* the crossing in question; answers.count at the end */
	int back;		/* the crossing that "back" returns to, or -1 */
};

/* Replaces a file whole, so that an interruption cannot damage it. */
static bool replace_file(const char *path, void (*fill)(const struct map *map, FILE *file),
			 const struct map *map)
{
	char *draft = format("%s.new", path);
	FILE *file = fopen(draft, "w");
	bool written = file;

	if (file) {
		fill(map, file);
		written = !fflush(file) && !ferror(file) && !fsync(fileno(file));
		written = !fclose(file) && written && !rename(draft, path);
	}
	if (!written) {
		warn("cannot write %s", path);
		unlink(draft);
	}

	free(draft);
	return written;
}

static void fill_answers(const struct map *map, FILE *file)
{
	answers_save(&map->answers, file);
}

static void fill_description(const struct map *map, FILE *file)
{
	char *properties = display_properties(&map->device);
	struct glass glass = { 0 };

	answers_to_glass(&map->answers, &glass);
	describe_write(&glass, properties, file);
	glass_free(&glass);
	free(properties);
}

/* An earlier description may have been edited, so it is never overwritten. */
static bool keep_earlier(const char *path)
{
	char *backup = NULL;
	unsigned int number = 0;
	bool kept;

	if (access(path, F_OK))
		return true;

	do {
		free(backup);
		backup = format("%s.~%u~", path, ++number);
	} while (!access(backup, F_OK));

	kept = !rename(path, backup);
	if (kept)
		printf("The earlier description is now %s.\n", backup);
	else
		warn("cannot write %s", backup);
	free(backup);

	return kept;
}

static void skip_answered(struct map *map)
{
	map->at = 0;
	while (map->at < map->answers.count && map->answers.text[map->at])
		map->at++;
}

static void move_to(struct map *map, unsigned int index)
{
	map->at = index;
	map->back = (int)index - 1;
}

static void resume(struct map *map)
{
	FILE *file = fopen(map->answers_path, "r");
	const char *error;
	unsigned int line;

	if (!file && errno != ENOENT)
		err(EXIT_FAILED, "%s", map->answers_path);
	if (!file && !access(map->path, F_OK))
		errx(EXIT_FAILED, "%s exists: remove it, or choose another name", map->path);
	if (!file)
		return;

	error = answers_load(&map->answers, file, &line);
	if (error)
		errx(EXIT_FAILED, "%s, line %u: %s", map->answers_path, line, error);
	fclose(file);

	skip_answered(map);
	move_to(map, map->at);
	printf("Carrying on from %s. Remove it to start afresh.\n", map->answers_path);
}

static bool is_sound(const struct map *map, FILE *report)
{
	struct glass glass = { 0 };
	bool sound;

	answers_to_glass(&map->answers, &glass);
	sound = describe_check(&glass, report);
	glass_free(&glass);

	return sound;
}

/* Returns whether Enter would finish. */
static bool ask(const struct map *map, bool with_legend)
{
	const struct answers *answers = &map->answers;
	unsigned int seg = map->at / answers->commons, com = map->at % answers->commons;
	bool sound;

	if (map->at == answers->count) {
		putchar('\n');
		sound = is_sound(map, stdout);
		if (sound)
			printf("All answered. Press Enter to write %s, or go back.\n", map->path);
		else
			puts("Correct that with goto SEG COM or back, or quit.");
		printf("end> ");
		return sound;
	}

	light_one(&map->device, seg, com);
	if (with_legend)
		printf("\n%s\nWhich segment is lit? (%u of %u)\n", legend, map->at + 1,
		       answers->count);
	if (answers->text[map->at] && *answers->text[map->at])
		printf("You said: %s (Enter keeps it, skip clears it)\n", answers->text[map->at]);
	printf("SEG %u COM %u> ", seg, com);

	return false;
}

/* Returns NULL when the user has gone. */
static char *listen(char **buffer, size_t *size)
{
	fflush(stdout);

	return interrupted || getline(buffer, size, stdin) < 0 ? NULL : answer_tidy(*buffer);
}

/* These return what is wrong with the reply, or NULL. */
static const char *go_to(struct map *map, const char *place)
{
	int index = answers_locate(&map->answers, place, &place);

	if (index < 0 || *place)
		return "goto takes a SEG and a COM that this chip uses, as in goto 3 0";

	move_to(map, index);
	return NULL;
}

static const char *take_answer(struct map *map, const char *reply)
{
	const char *error = NULL;

	if (map->at == map->answers.count)
		return "no segment is in question";

	if (*reply || !map->answers.text[map->at])
		error = answers_set(&map->answers, map->at, strcmp(reply, "skip") ? reply : "");
	if (error)
		return error;

	map->back = map->at;
	skip_answered(map);
	return NULL;
}

static const char *obey(struct map *map, const char *reply)
{
	if (!strncmp(reply, "goto", 4))
		return go_to(map, reply + 4);

	if (!strcmp(reply, "back")) {
		if (map->back < 0)
			return "this is the first";
		move_to(map, map->back);
		return NULL;
	}

	if (!strcmp(reply, "done")) {
		for (skip_answered(map); map->at < map->answers.count;)
			take_answer(map, "");
		return NULL;
	}

	return take_answer(map, reply);
}

static enum exit_code interview(struct map *map)
{
	enum exit_code result = EXIT_UNFINISHED;
	const char *error = NULL;
	char *buffer = NULL;
	size_t size;

	while (result == EXIT_UNFINISHED) {
		bool complete = ask(map, !error);
		const char *reply = listen(&buffer, &size);

		if (!reply || !strcmp(reply, "quit"))
			break;

		error = NULL;
		if (complete && (!*reply || !strcmp(reply, "done"))) {
			bool written = keep_earlier(map->path) &&
				       replace_file(map->path, fill_description, map);

			result = written ? EXIT_OK : EXIT_FAILED;
		} else if (!strcmp(reply, "all")) {
			light_all(&map->device);
			printf("Everything is lit. Press Enter to go on. ");
			if (!listen(&buffer, &size))
				break;
		} else {
			error = obey(map, reply);
			if (error)
				printf("Not taken: %s.\n", error);
			else if (!replace_file(map->answers_path, fill_answers, map))
				result = EXIT_FAILED;
		}
	}

	free(buffer);
	return result;
}

/* The name becomes the overlay's, which should not be refused after the last answer. */
static void check_name(const char *path)
{
	const char *name = basename(path);
	const char *end = name;

	while (isalnum((unsigned char)*end) || *end == '-' || *end == '_')
		end++;

	if (end == name || *name == '-' || strcmp(end, ".dtsi"))
		errx(EXIT_USAGE, "name the file with letters, numerals and hyphens, and .dtsi");
}

enum exit_code run_map(const struct options *options)
{
	struct map map = { .path = options->file, .back = -1 };
	enum exit_code result = EXIT_FAILED;
	struct takeover takeover;

	check_name(map.path);
	display_open(&map.device, options->device);
	answers_init(&map.answers, map.device.segs, map.device.commons, map.device.bias);
	map.answers_path = format("%s.answers", map.path);
	resume(&map);

	/* Better to find the folder read-only now than after the first answer. */
	if (replace_file(map.answers_path, fill_answers, &map)) {
		takeover_begin(&takeover, &map.device);
		result = interview(&map);
		takeover_end(&takeover);
	}

	if (result == EXIT_OK)
		printf("\nWrote %s. To install it, run: sudo ht1621-overlay %s\n"
		       "It names no pins. Give again any cs=, wr=, data=, rd= or irq= that you\n"
		       "gave before, and for several chips add their cs-gpios to the file.\n",
		       map.path, map.path);
	if (result == EXIT_UNFINISHED)
		printf("\nYour answers are in %s. Run the same command to carry on.\n",
		       map.answers_path);

	free(map.answers_path);
	answers_free(&map.answers);
	display_free(&map.device);

	return result;
}
