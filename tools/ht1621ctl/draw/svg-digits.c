// SPDX-License-Identifier: GPL-2.0
/* The shapes of the digits in an SVG picture. */

#include "draw.h"
#include "parsed/parsed.h"

#define SLANT_DEGREES	6
#define SLANT		12	/* by which the top of a digit leans to the right */
#define MARK_WIDTH	24

struct shape {
	const char *name;
	const char *path;
};

struct face {
	int width;
	int half_width;		/* of a digit that is only a 1 */
	int dot_size;
	const struct shape *shapes;
};

static const struct face seven = { 60, 12, 12, (const struct shape[]) {
	{ "a", "M5 3L8 0H52L55 3 46 12H14Z" },
	{ "b", "M57 5L60 8V50L55 55 48 48V14Z" },
	{ "c", "M55 57L60 62V104L57 107 48 98V64Z" },
	{ "d", "M55 109L52 112H8L5 109 14 100H46Z" },
	{ "e", "M3 107L0 104V62L5 57 12 64V98Z" },
	{ "f", "M3 5L12 14V48L5 55 0 50V8Z" },
	{ "g", "M7.5 56L13.5 50H46.5L52.5 56 46.5 62H13.5Z" },
	{ 0 }
} };

static const struct face seg14 = { 70, 8, 10, (const struct shape[]) {
	{ "a", "M4 2L6 0H64L66 2 60 8H10Z" },
	{ "a1", "M4 2L6 0H34V8H10Z" },
	{ "a2", "M36 0H64L66 2 60 8H36Z" },
	{ "b", "M68 4L70 6V51L66 55 62 51V10Z" },
	{ "c", "M66 57L70 61V106L68 108 62 102V61Z" },
	{ "d", "M4 110L10 104H60L66 110 64 112H6Z" },
	{ "d1", "M4 110L10 104H34V112H6Z" },
	{ "d2", "M36 104H60L66 110 64 112H36Z" },
	{ "e", "M2 108L0 106V61L4 57 8 61V102Z" },
	{ "f", "M2 4L8 10V51L4 55 0 51V6Z" },
	{ "g", "M6 56L10 52H60L64 56 60 60H10Z" },
	{ "g1", "M6 56L10 52H30L34 56 30 60H10Z" },
	{ "g2", "M36 56L40 52H60L64 56 60 60H40Z" },
	{ "h", "M10 10H14L29 38V50H26L10 21Z" },
	{ "i", "M31 10H39V50L35 54 31 50Z" },
	{ "j", "M60 10H56L41 38V50H44L60 21Z" },
	{ "k", "M10 102H14L29 74V62H26L10 91Z" },
	{ "l", "M31 102H39V62L35 58 31 62Z" },
	{ "m", "M60 102H56L41 74V62H44L60 91Z" },
	{ 0 }
} };

/* A digit that can show only a 1 is as narrow on the picture as it is on a glass. */
static int digit_width(const struct face *face, const struct seen_digit *seen)
{
	return segments_have(seen->present, "a a1 a2 d d1 d2 e f g g1 g2 h i j k l m") ?
		       face->width : face->half_width;
}

static void write_dot(FILE *out, const struct face *face, int y, bool lit)
{
	fprintf(out, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" class=\"%s\"/>",
		face->width + MARK_WIDTH / 2, y, face->dot_size / 2, svg_ink(lit));
}

static void write_digit(FILE *out, const struct face *face, const struct seen_digit *seen,
			int right)
{
	fprintf(out, "\n<g transform=\"translate(%d) skewX(-%d)\">", right - face->width + SLANT,
		SLANT_DEGREES);

	for (const struct shape *shape = face->shapes; shape->name; shape++) {
		if (segments_have(seen->present, shape->name))
			fprintf(out, "<path d=\"%s\" class=\"%s\"/>", shape->path,
				svg_ink(segments_have(seen->lit, shape->name)));
	}

	if (segments_have(seen->present, "dp"))
		write_dot(out, face, SVG_DIGIT_HEIGHT - face->dot_size / 2,
			  segments_have(seen->lit, "dp"));
	if (segments_have(seen->present, "colon")) {
		write_dot(out, face, SVG_DIGIT_HEIGHT * 3 / 10, segments_have(seen->lit, "colon"));
		if (!seen->point_in_colon)
			write_dot(out, face, SVG_DIGIT_HEIGHT * 7 / 10,
				  segments_have(seen->lit, "colon"));
	}
	fputs("</g>", out);
}

int svg_write_digits(FILE *out, const struct parsed_display *parsed, const uint8_t *ram,
		     unsigned int line,
		     unsigned int first, unsigned int end)
{
	const struct ht1621_digit *digits = parsed->glass.lines[line].digits;
	int x = 0;

	for (unsigned int i = first; i < end; i++) {
		const struct face *face = digits[i].seg14 ? &seg14 : &seven;
		struct seen_digit seen = read_digit(parsed, ram, line, i);

		x += digit_width(face, &seen);
		if (out)
			write_digit(out, face, &seen, x);
		if (i + 1 < end || segments_have(seen.present, "dp colon"))
			x += MARK_WIDTH;
	}

	return x + SLANT;
}
