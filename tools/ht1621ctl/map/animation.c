// SPDX-License-Identifier: GPL-2.0
/* What map shows on the real glass. */

#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "map.h"
#include "text/font.h"

/* A cold glass takes a good part of a blink to respond. */
#define BLINK_MS	400
#define GUESS_MS	700
#define PROOF_MS	1500

/* The first four tell the seven segments apart. The others are for digits with more. */
#define TELLING_CHARACTERS	"2457XKYT1_-LUHPFCZ"

unsigned int crossing_bit(const struct display *display, unsigned int crossing)
{
	return display_bit(display, crossing / display->commons, crossing % display->commons);
}

static uint8_t *add_frame(struct animation *animation, bool lit)
{
	return memset(animation->frames[animation->count++], lit ? 0x0f : 0, MAX_ADDRESSES);
}

static void ram_clear(uint8_t *ram, unsigned int bit)
{
	ram[bit / HT1621_ADDR_WIDTH] &= ~(1 << bit % HT1621_ADDR_WIDTH);
}

void animation_all(struct animation *animation)
{
	*animation = (struct animation) { 0 };
	add_frame(animation, true);
}

void animation_alone(struct animation *animation, const struct display *display,
		     unsigned int crossing)
{
	*animation = (struct animation) { 0 };
	ram_light(add_frame(animation, false), crossing_bit(display, crossing));
}

void animation_blink(struct animation *animation, const struct display *display,
		     const unsigned int *crossings, unsigned int count, bool others_lit)
{
	uint8_t *on, *off;

	*animation = (struct animation) { .frame_ms = BLINK_MS };
	on = add_frame(animation, others_lit);
	off = add_frame(animation, others_lit);
	for (unsigned int i = 0; i < count; i++) {
		ram_light(on, crossing_bit(display, crossings[i]));
		ram_clear(off, crossing_bit(display, crossings[i]));
	}
}

static bool can_draw(const struct ht1621_digit *digit, char c)
{
	struct ht1621_font font = ht1621_default_font;
	u16 shape;

	return ht1621_font_shape(&font, digit, ht1621_font_glyph(c), &shape);
}

static bool always_alike(const struct animation *animation, unsigned int frames, unsigned int a,
			 unsigned int b)
{
	for (unsigned int i = 0; i < frames; i++) {
		if (ram_is_lit(animation->frames[i], a) != ram_is_lit(animation->frames[i], b))
			return false;
	}

	return true;
}

/* Counts the ways to miswire @digit, by a swap or a loss, that the first @frames would hide. */
static unsigned int count_hidden(const struct animation *animation, unsigned int frames,
				 const struct display *display, const struct segments *digit)
{
	unsigned int hidden = 0;

	for (const struct segment *s = digit->all; s != segments_end(digit); s++) {
		unsigned int bit = crossing_bit(display, s->crossing), lit = 0;

		for (unsigned int i = 0; i < frames; i++)
			lit += ram_is_lit(animation->frames[i], bit);
		hidden += (lit == 0) + (lit == frames);

		for (const struct segment *other = digit->all; other != segments_end(digit);
		     other++)
			hidden += always_alike(animation, frames, bit,
					       crossing_bit(display, other->crossing));
	}

	return hidden;
}

/* An 8 would look right even with its segments mixed up, so the digit shows several shapes. */
void animation_guess(struct animation *animation, const struct display *display,
		     const struct answers *answers, const struct segments *digit)
{
	struct segments alone = { 0 };
	struct draft draft;
	bool valid;

	for (const struct segment *s = digit->all; s != segments_end(digit); s++) {
		struct segment copy = *s;

		copy.line = 0;
		copy.place = 0;
		segments_add(&alone, &copy);
	}
	valid = draft_make(&draft, &alone, answers, &display->parsed.pins);

	*animation = (struct animation) { .frame_ms = GUESS_MS };
	for (const char *c = TELLING_CHARACTERS; valid && *c && animation->count < MAX_FRAMES;
	     c++) {
		const char text[] = { *c, '\0' };
		unsigned int before = animation->count;
		uint8_t *frame = add_frame(animation, true);

		for (const struct segment *s = digit->all; s != segments_end(digit); s++)
			ram_clear(frame, crossing_bit(display, s->crossing));

		if (can_draw(draft.parsed.glass.lines->digits, *c) &&
		    !light_text(&draft.parsed, 0, text, frame) &&
		    count_hidden(animation, before + 1, display, digit) <
		    count_hidden(animation, before, display, digit))
			strcat(animation->caption, text);
		else
			animation->count = before;
	}

	draft_free(&draft);
	segments_free(&alone);
}

/* A partial digit shows the nearest thing that it can. */
static char numeral_for(const struct ht1621_digit *digit, unsigned int wanted)
{
	for (unsigned int i = 0; i < 10; i++) {
		if (can_draw(digit, '0' + (wanted + i) % 10))
			return '0' + (wanted + i) % 10;
	}

	return can_draw(digit, '-') ? '-' : ' ';
}

/* After the first frame, each has the next of the line's points and colons. */
static void proof_text(const struct ht1621_line *line, unsigned int frame, char *text)
{
	unsigned int numeral = frame + 1, marks = 0;

	for (unsigned int i = 0; i < line->nr_digits; i++) {
		const struct ht1621_digit *digit = &line->digits[i];

		*text = numeral_for(digit, numeral);
		numeral += *text++ != '-';
		if (digit->strokes & HT1621_MARK_POINT && ++marks == frame)
			*text++ = '.';
		if (digit->strokes & HT1621_MARK_COLON && ++marks == frame)
			*text++ = ':';
	}
	*text = '\0';
}

void animation_proof(struct animation *animation, const struct parsed_display *parsed)
{
	char text[sizeof(animation->caption)];

	*animation = (struct animation) { .frame_ms = PROOF_MS };
	proof_text(parsed->glass.lines, 0, animation->caption);

	for (unsigned int frame = 0; frame < 10; frame++) {
		uint8_t *ram = add_frame(animation, false);

		for (unsigned int line = 0; line < parsed->glass.nr_lines; line++) {
			proof_text(&parsed->glass.lines[line], frame, text);
			light_text(parsed, line, text, ram);
		}
	}
}

void animation_play(const struct animation *animation, const struct display *display)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	for (unsigned int i = 0; animation->count && !interrupted; i++) {
		display_write(display, animation->frames[i % animation->count]);
		fflush(stdout);
		if (animation->count == 1 || poll(&input, 1, animation->frame_ms))
			break;
	}
}
