// SPDX-License-Identifier: GPL-2.0
/* The wording of map's questions. */

#include <stdlib.h>
#include <string.h>

#include "draw/draw.h"
#include "map.h"

static const char legend[] =
	"   --a--          -a1- -a2-      2a         segment a of digit 2, from the left\n"
	"  f     b        f h  i  j b     line 1 2a  the same in line 1; the top is 0\n"
	"   --g--  colon   -g1- -g2-      icon bell  an icon, by a name; a unit: V, %\n"
	"  e     c        e k  l  m c     bar vol 2  step 2 of a bar graph\n"
	"   --d--  dp      -d1- -d2-      Enter      nothing; or back, help, quit\n";

static const char help[] =
	"  1b 1c         several at once, as on a leading 1 or a corner of two strokes\n"
	"  line 1 1b 1c  both in line 1; after an icon or a bar, put a comma before line\n"
	"  minus         a minus sign that stands alone; it does not count as a digit\n"
	"  line 1 minus  the same, in line 1\n"
	"  V, %, °C      an icon that shows a common unit; for others, icon and a name\n"
	"  units         say again which icons are units\n"
	"  back          take back the last answer\n"
	"  goto 4c       answer again for what you called 4c; also goto line 1 4c,\n"
	"                or goto SEG COM\n"
	"  again         look once more at all that showed nothing\n"
	"  all           light everything\n"
	"  done          skip the rest\n"
	"  quit          stop for now; the answers are kept\n";

void print_help(void)
{
	printf("\n   7 segments     14 and 16\n%s\n%s", legend, help);
}

static void recall(const struct answers *answers, unsigned int crossing)
{
	char *shown = answer_rewrite(answers->text[crossing] ?: "", NOTATION_SHOWN);

	if (*shown)
		printf("You said: %s (Enter keeps it, skip clears it)\n", shown);
	free(shown);
}

void print_script_question(const struct question *question, const struct answers *answers,
			   const struct display *display, struct animation *animation)
{
	unsigned int crossing = *question->crossings;

	animation_alone(animation, display, crossing);
	printf("\n%s\nWhich segment is lit? (%u of %u)\n", legend, crossing + 1, answers->count);
	recall(answers, crossing);
}

static void print_digit_question(const struct segments *digit, const struct answers *answers,
				 const struct display *display, struct animation *animation)
{
	struct segments segments = answers_segments(answers);
	bool plain = true;

	animation_guess(animation, display, answers, digit);
	for (const struct segment *s = digit->all; s != segments_end(digit); s++)
		plain &= !segment_is_seg14(s);
	if (!plain || strpbrk(animation->caption, "_-LUHPFCZ")) {
		puts("The shapes to expect:");
		draw_frames(answers, display, digit, animation);
	}

	printf("A guess: does digit %u", digit->all->place + 1);
	if (segments_count_lines(&segments) > 1)
		printf(" of line %u", digit->all->line);
	printf(" show");
	for (const char *c = animation->caption; *c; c++)
		printf(" %c", *c);
	puts(" in turn, while all else stays lit?");
	segments_free(&segments);
}

void print_units(const struct answers *answers)
{
	struct units units = answers_units(answers);
	size_t column = 0;

	for (const struct unit *unit = units.all; unit != units.all + units.count; unit++) {
		if (*unit->spellings)
			printf("  %-12s line %u: %s\n", unit->icon, unit->line, unit->spellings);
	}

	for (const struct unit *unit = units.all; unit != units.all + units.count; unit++) {
		if (*unit->spellings)
			continue;
		if (!column || column + strlen(unit->icon) >= terminal_size().ws_col - 1U)
			column = printf("%s  no unit:", column ? "\n" : "");
		column += printf(" %s", unit->icon);
	}
	if (column)
		putchar('\n');
	units_free(&units);
}

static void print_units_question(const struct answers *answers, struct animation *animation)
{
	struct segments segments = answers_segments(answers);

	animation_all(animation);
	puts("\nWhich icons are units? Such an icon lights when a number ends in it, as in 5V.");
	print_units(answers);
	puts("Press Enter if that is right, or type all corrections on one line:\n"
	     "  speed=km/h,kph    the icon speed is the unit that programs print in these ways\n"
	     "  speed=            it is no unit");
	if (segments_count_lines(&segments) > 1)
		puts("  line 1 volt watt  these icons belong to line 1; the top line is 0");
	segments_free(&segments);
}

static unsigned int count_open(const struct answers *answers)
{
	unsigned int open = 0;

	for (unsigned int i = 0; i < answers->count; i++)
		open += !answers->text[i];

	return open;
}

void print_question(const struct question *question, const struct answers *answers,
		    const struct display *display, struct animation *animation)
{
	if (question->topic == TOPIC_UNITS) {
		print_units_question(answers, animation);
		return;
	}

	draw_progress(answers, display);
	if (question->topic == TOPIC_DIGIT) {
		print_digit_question(&question->guess.strokes, answers, display, animation);
		return;
	}

	animation_blink(animation, display, question->crossings, question->count,
			question->topic == TOPIC_SEGMENT);
	if (question->topic == TOPIC_SEGMENT) {
		printf("%sWhich segment blinks? (%u of %u to go)\n", legend, count_open(answers),
		       answers->count);
		recall(answers, *question->crossings);
	} else {
		printf("Does anything at all show on the glass? If not, %s %u are skipped.\n",
		       question->is_the_rest ? "the remaining" : "the next", question->count);
	}
}

enum ending print_last_question(const struct answers *answers, const struct display *display,
				struct animation *animation, bool with_proof)
{
	enum ending ending = ENDING_UNPROVEN;
	struct draft draft;
	struct segments segments;

	animation->count = 0;
	putchar('\n');
	if (!check_answers(answers, stdout))
		return ENDING_INVALID;

	segments = answers_segments(answers);
	if (!draft_make(&draft, &segments, answers, &display->parsed.pins)) {
		printf("The driver would refuse this: %s.\n", draft.parsed.cause);
		ending = ENDING_INVALID;
	} else if (with_proof && draft.parsed.glass.nr_lines) {
		animation_proof(animation, &draft.parsed);
		draw_glass(stdout, &draft.parsed, animation->frames[0], draw_style(stdout));
		printf("The proof: does the glass show %s, and then count on in every digit,\n"
		       "with each point in turn?\n", animation->caption);
		ending = ENDING_PROOF;
	}
	draft_free(&draft);
	segments_free(&segments);

	return ending;
}
