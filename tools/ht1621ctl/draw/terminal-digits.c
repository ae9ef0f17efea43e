// SPDX-License-Identifier: GPL-2.0
/* The shapes of the digits on a terminal. */

#include "parsed/parsed.h"
#include "terminal-digits.h"

#define FAINT(text)	"\033[2m" text "\033[22m"
#define ASCII(names, ink)	{ names, ink, NULL }
#define STROKE(names, ink)	{ names, ink, FAINT("·") }
#define BLOCK(names)		{ names, "██", FAINT("··") }
#define CORNER(names)		{ names, "██", NULL }
#define DOT(name, ink)		{ name, ink, FAINT(".") }

const struct face face_ascii7 = {
	.rows = 3, .columns = 3, .width = 4, .blank = " ", .margin = "",
	.cells = {
		{ [1] = ASCII("a", "_") },
		{ ASCII("f", "|"), ASCII("g", "_"), ASCII("b", "|") },
		{ ASCII("e", "|"), ASCII("d", "_"), ASCII("c", "|") },
	},
	.marks = { [1] = ASCII("colon", ":"), ASCII("dp", ".") },
};

const struct face face_ascii14 = {
	.rows = 5, .columns = 5, .width = 6, .blank = " ", .margin = "",
	.cells = {
		{ [1] = ASCII("a a1", "-"), ASCII("a a1 a2", "-"), ASCII("a a2", "-") },
		{ ASCII("f", "|"), ASCII("h", "\\"), ASCII("i", "|"), ASCII("j", "/"),
		  ASCII("b", "|") },
		{ [1] = ASCII("g g1", "-"), ASCII("g", "-"), ASCII("g g2", "-") },
		{ ASCII("e", "|"), ASCII("k", "/"), ASCII("l", "|"), ASCII("m", "\\"),
		  ASCII("c", "|") },
		{ [1] = ASCII("d d1", "-"), ASCII("d d1 d2", "-"), ASCII("d d2", "-") },
	},
	.marks = { [2] = ASCII("colon", ":"), [4] = ASCII("dp", ".") },
};

const struct face face_blocks = {
	.rows = 5, .columns = 3, .width = 9, .blank = "  ", .margin = " ",
	.cells = {
		{ CORNER("a f"), BLOCK("a"), CORNER("a b") },
		{ BLOCK("f"), [2] = BLOCK("b") },
		{ CORNER("f g e"), BLOCK("g"), CORNER("b g c") },
		{ BLOCK("e"), [2] = BLOCK("c") },
		{ CORNER("e d"), BLOCK("d"), CORNER("c d") },
	},
	.marks = { [1] = DOT("colon", "█"), [3] = DOT("colon", "█"), DOT("dp", "█") },
};

const struct face face_strokes = {
	.rows = 5, .columns = 5, .width = 6, .blank = " ", .margin = "", .joined = true,
	.cells = {
		{ [1] = STROKE("a a1", "━"), [3] = STROKE("a a2", "━") },
		{ STROKE("f", "┃"), STROKE("h", "╲"), STROKE("i", "┃"), STROKE("j", "╱"),
		  STROKE("b", "┃") },
		{ [1] = STROKE("g g1", "━"), [3] = STROKE("g g2", "━") },
		{ STROKE("e", "┃"), STROKE("k", "╱"), STROKE("l", "┃"), STROKE("m", "╲"),
		  STROKE("c", "┃") },
		{ [1] = STROKE("d d1", "━"), [3] = STROKE("d d2", "━") },
	},
	.marks = { [1] = DOT("colon", "▪"), [3] = DOT("colon", "▪"), DOT("dp", "▪") },
};

/* The index has a bit for each lit neighbour: above, to the right, below and to the left. */
static const char * const joints[] = {
	" ", "╹", "╺", "┗", "╻", "┃", "┏", "┣",
	"╸", "┛", "━", "┻", "┓", "┫", "┳", "╋",
};

static const char *cell_text(const struct cell *cell, const struct seen_digit *seen,
			     const char *blank)
{
	if (!cell->names || !segments_have(seen->present, cell->names))
		return blank;

	return segments_have(seen->lit, cell->names) ? cell->lit : cell->unlit ?: blank;
}

/* A place before the first has wrapped round, and so is beyond the last. */
static bool cell_is_lit(const struct face *face, const struct seen_digit *seen, unsigned int row,
			unsigned int column)
{
	return row < FACE_ROWS && column < FACE_COLUMNS &&
	       segments_have(seen->lit, face->cells[row][column].names);
}

void draw_digit_row(FILE *out, const struct face *face, const struct seen_digit *seen,
		    unsigned int row)
{
	/* Where the point is the colon's lower dot, the colon has no other. */
	bool no_mark = row == 3 && seen->point_in_colon;

	for (unsigned int column = 0; column < face->columns; column++) {
		const struct cell *cell = &face->cells[row][column];

		if (face->joined && !cell->names)
			fputs(joints[cell_is_lit(face, seen, row - 1, column) |
				     cell_is_lit(face, seen, row, column + 1) << 1 |
				     cell_is_lit(face, seen, row + 1, column) << 2 |
				     cell_is_lit(face, seen, row, column - 1) << 3], out);
		else
			fputs(cell_text(cell, seen, face->blank), out);
	}

	fprintf(out, "%s%s%s", face->margin,
		no_mark ? " " : cell_text(&face->marks[row], seen, " "), face->margin);
}
