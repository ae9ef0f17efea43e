// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl glyph: changes one character in the fonts of a display's lines. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "device/device.h"
#include "text/font.h"

/* The font of one line, for one kind of digit. */
struct font_file {
	char *path;
	bool seg14;
	struct ht1621_font font;
};

/* The kernel takes a font only whole, and in one write. */
static void transfer_font(struct font_file *file, bool writing)
{
	int fd = open(file->path, writing ? O_WRONLY : O_RDONLY);
	size_t size;
	void *table = ht1621_font_map(&file->font, file->seg14, &size);

	if (fd < 0 || (writing ? write(fd, table, size) : read(fd, table, size)) != (ssize_t)size)
		err(errno == EACCES ? EXIT_NO_PERMISSION : EXIT_FAILED, "cannot %s %s",
		    writing ? "write" : "read", file->path);
	close(fd);
}

static u16 get_strokes(struct ht1621_font *font, bool seg14, char c)
{
	int segments = map_to_seg7(&font->seg7, c);

	if (seg14)
		return map_to_seg14(&font->seg14, c);

	return (segments & ~BIT(BIT_SEG7_G)) | (segments & BIT(BIT_SEG7_G) ? HT1621_STROKE_G : 0);
}

/* Returns false if the file's kind of digit cannot draw @strokes. */
static bool set_strokes(struct font_file *file, unsigned char c, u16 strokes)
{
	file->font.seg14.table[c] = __cpu_to_be16(strokes);
	file->font.seg7.table[c] = strokes & GENMASK(BIT_SEG7_G, BIT_SEG7_A);

	return get_strokes(&file->font, file->seg14, c) == strokes;
}

static u16 parse_strokes(char **names)
{
	u16 strokes = 0;

	for (; *names; names++) {
		const struct ht1621_segment_name *known = ht1621_segment_find(*names);

		if (!known || !(known->strokes & HT1621_STROKES_ALL))
			errx(EXIT_USAGE, "'%s' is no segment; name each, as in a b g",
			     printable(*names));
		strokes |= known->strokes;
	}

	return strokes;
}

static void print_strokes(const struct font_file *file, u16 strokes)
{
	printf("%s:", strstr(file->path, "linedisp."));

	for (unsigned int i = 0; segment_name(i); i++) {
		u16 named = ht1621_segment_names[i].strokes & HT1621_STROKES_ALL;

		if (named && (strokes & named) == named) {
			printf(" %s", segment_name(i));
			strokes &= ~named;
		}
	}
	putchar('\n');
}

static enum exit_code run_glyph(const struct arguments *arguments)
{
	const char *character = *arguments->operands;
	char **names = arguments->operands + 1;
	bool reset = *names && !strcmp(*names, "default") && !names[1], done = false;
	struct ht1621_font default_font = ht1621_default_font;
	u16 strokes = reset ? 0 : parse_strokes(names);
	struct display display;
	char c = *character;
	glob_t paths;

	if (c < ' ' || c > '~' || character[1])
		usage_error("glyph takes one ASCII character, not '%s'", printable(character));

	display_open(&display, arguments->device);
	find_paths(&paths, display.sysfs, "linedisp.*/map_seg*");
	if (!paths.gl_pathc)
		errx(EXIT_FAILED, "ht1621-%u has no line of text", display.number);

	for (size_t i = 0; i < paths.gl_pathc; i++) {
		struct font_file file = { .path = paths.gl_pathv[i] };

		file.seg14 = !strcmp(path_basename(file.path), "map_seg14");
		transfer_font(&file, false);
		if (reset)
			strokes = get_strokes(&default_font, file.seg14, c);

		if (!*names)
			print_strokes(&file, get_strokes(&file.font, file.seg14, c));
		else if (set_strokes(&file, c, strokes))
			transfer_font(&file, true);
		else
			continue;
		done = true;
	}

	if (!done)
		errx(EXIT_FAILED, "the digits of ht1621-%u have only the segments a to g",
		     display.number);

	globfree(&paths);
	display_free(&display);

	return EXIT_OK;
}

static void print_help(FILE *out)
{
	fputs("A SEGMENT is a to g, or any that a digit of 14 segments has. The shape holds on\n"
	      "every line until the driver is next loaded. default brings back the kernel's.\n",
	      out);
}

static const struct command command = {
	.name = "glyph",
	.summary = "Print or change the shape of a character, as in glyph 7 a b c f",
	.usage = "CHARACTER [SEGMENT... | default]",
	.more_help = print_help,
	.needs = "a character, such as 7",
	.takes_more = true,
	.uses_display = true,
	.run = run_glyph,
};

DEFINE_COMMAND(command);
