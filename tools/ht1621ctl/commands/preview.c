// SPDX-License-Identifier: GPL-2.0
/* ht1621ctl preview */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "description/description.h"
#include "draw/draw.h"
#include "parsed/parsed.h"

static const char *svg_path;
static const char *align_name = "auto";
static const char *overflow_name = "round";
static bool as_ram;
static bool all_steps;
static const char **icon_words;
static size_t nr_icon_words;

/* What the glass shows. Without any line's layout, that is only @icons. */
struct preview {
	uint8_t icons[MAX_ADDRESSES];
	struct ht1621_layout *layouts[HT1621_MAX_LINES];
	unsigned int positions[HT1621_MAX_LINES];
	unsigned int steps;
};

static void take_icon(const char *word)
{
	icon_words = xreallocarray(icon_words, nr_icon_words + 1, sizeof(*icon_words));
	icon_words[nr_icon_words++] = word;
}

/* Each of the two settings has three values. */
static int find_setting(const char *option, const char *word, const char * const names[3])
{
	for (int i = 0; i < 3; i++) {
		if (!strcmp(word, names[i]))
			return i;
	}

	usage_error("--%s takes %s, %s or %s, not '%s'", option, names[0], names[1], names[2],
		    printable(word));
}

static unsigned int find_icon(const struct parsed_display *parsed, const char *name)
{
	struct suggestion suggestion = { .typed = name };

	for (unsigned int i = 0; i < parsed->glass.nr_icons; i++) {
		if (!strcmp(name, parsed->icons[i].name))
			return i;
		suggestion_offer(&suggestion, parsed->icons[i].name);
	}

	if (suggestion.best)
		errx(EXIT_USAGE, "the glass has no icon '%s'; did you mean '%s'?", printable(name),
		     suggestion.best);
	errx(EXIT_USAGE, "the glass has no icon '%s'; preview with no text names them all",
	     printable(name));
}

/* Takes NAME or NAME=LEVEL. */
static void set_icon(const struct parsed_display *parsed, const char *word, unsigned int *levels)
{
	char *name = xstrndup(word, strcspn(word, "="));
	const char *level = word + strlen(name);
	unsigned int index = find_icon(parsed, name);
	const struct ht1621_icon *icon = parsed->icons[index].icon;
	unsigned int most = icon->bar_graph ? icon->nr_segments : 1;

	levels[index] = most;
	if (*level++) {
		int number = parse_number(level, most);

		if (number < 0)
			errx(EXIT_USAGE, "the icon %s takes a level from 0 to %u, not '%s'", name,
			     most, printable(level));
		levels[index] = number;
	}
	free(name);
}

/* An icon that no option names is as it is after boot. */
static void light_icons(const struct parsed_display *parsed, uint8_t *ram)
{
	unsigned int levels[HT1621_MAX_ICONS];

	for (unsigned int i = 0; i < parsed->glass.nr_icons; i++) {
		const struct ht1621_icon *icon = parsed->icons[i].icon;
		const char *state = "";

		fwnode_property_read_string(icon->node, "default-state", &state);
		levels[i] = strcmp(state, "on") ? 0 : icon->nr_segments;
	}

	for (size_t i = 0; i < nr_icon_words; i++)
		set_icon(parsed, icon_words[i], levels);

	for (unsigned int i = 0; i < parsed->glass.nr_icons; i++)
		icon_light(parsed->icons[i].icon, levels[i], ram);
}

/* A line that gets no text keeps the one that it has from boot, unless that is refused. */
static void lay_out_texts(struct preview *preview, const struct parsed_display *parsed,
			  char **texts,
			  enum ht1621_align align, enum ht1621_overflow overflow)
{
	unsigned int lines = parsed->glass.nr_lines;

	for (unsigned int line = 0; line < lines; line++) {
		const char *given = *texts ? *texts++ : NULL;
		const char *text = given ?: parsed->glass.lines[line].boot_text;
		struct ht1621_layout *layout = lay_out_text(parsed, line, text, align, overflow);

		if (!layout && given && errno == EMSGSIZE)
			errx(EXIT_FAILED, "line %u's text is refused: it is over %d bytes", line,
			     HT1621_MAX_TEXT);
		if (!layout && given)
			errx(EXIT_FAILED, "line %u's text is refused: it is UTF-16, not UTF-8",
			     line);

		preview->layouts[line] = layout;
		if (layout && all_steps)
			preview->steps = max(preview->steps, layout_count_steps(layout));
		else if (given && layout->scrolls)
			warnx("line %u scrolls: this is its start, and --steps shows the rest",
			      line);
	}

	if (*texts)
		errx(EXIT_USAGE, "the glass has %u line%s, so '%s' is one text too many", lines,
		     lines == 1 ? "" : "s", *texts);
}

static void next_step(struct preview *preview, uint8_t *ram)
{
	memcpy(ram, preview->icons, sizeof(preview->icons));

	for (unsigned int line = 0; line < HT1621_MAX_LINES; line++) {
		unsigned int *pos = &preview->positions[line];

		if (preview->layouts[line])
			*pos = layout_light(preview->layouts[line], *pos, ram);
	}
}

static void write_svg(const char *glass, const struct parsed_display *parsed, const uint8_t *ram)
{
	const char *name = path_basename(glass);
	char *title = xstrndup(name, strcspn(name, "."));
	FILE *out = create_file(svg_path);

	svg_write(out, parsed, ram, title);
	finish_file(out, svg_path);
	free(title);
}

static void print_ram(const struct parsed_display *parsed, const uint8_t *ram)
{
	for (unsigned int address = 0; address < parsed_addresses(parsed); address++)
		printf("%X", ram[address]);
	putchar('\n');
}

static void print_steps(struct preview *preview, const struct parsed_display *parsed,
			const char *glass)
{
	uint8_t ram[MAX_ADDRESSES];

	for (unsigned int step = 0; step < preview->steps; step++) {
		next_step(preview, ram);
		if (svg_path)
			write_svg(glass, parsed, ram);
		if (as_ram)
			print_ram(parsed, ram);
		if (svg_path || as_ram)
			continue;

		if (preview->steps > 1)
			printf("%sStep %u of %u\n", step ? "\n" : "", step + 1, preview->steps);
		draw_glass(stdout, parsed, ram, draw_style(stdout));
	}
}

static enum exit_code run_preview(const struct arguments *arguments)
{
	int align = find_setting("align", align_name, ht1621_align_names);
	int overflow = find_setting("overflow", overflow_name, ht1621_overflow_names);
	char **texts = arguments->operands + 1;
	struct preview preview = { .steps = 1 };
	struct description description;
	const struct parsed_display *parsed = &description.parsed;
	const char *glass;

	if (svg_path && all_steps)
		usage_error("--svg writes one picture, so it does not go with --steps");

	if (!description_check_words(&description, (char *[]) { *arguments->operands, NULL }))
		exit(EXIT_FAILED);

	glass = description.words[0];
	refuse_to_overwrite(svg_path, glass);
	if (svg_path && !parsed->glass.nr_lines && !parsed->glass.nr_icons)
		errx(EXIT_FAILED, "%s has no digit or icon to draw", glass);

	if (*texts || nr_icon_words || all_steps) {
		light_icons(parsed, preview.icons);
		lay_out_texts(&preview, parsed, texts, align, overflow);
	} else {
		parsed_light_all(parsed, preview.icons);
	}
	print_steps(&preview, parsed, glass);

	for (unsigned int line = 0; line < HT1621_MAX_LINES; line++)
		free(preview.layouts[line]);
	description_free(&description);

	return EXIT_OK;
}

static const struct command_option options[] = {
	{ "svg", .text = &svg_path, .value = "FILE",
	  .help = "write a picture instead; - prints it" },
	{ "s", .text = &svg_path },	/* --steps must not take this abbreviation from scripts */
	{ "ram", .flag = &as_ram, .help = "print the chip's RAM instead" },
	{ "steps", .flag = &all_steps, .help = "draw each step of a scroll" },
	{ "align", .text = &align_name, .value = "SIDE", .help = "auto, left or right" },
	{ "overflow", .text = &overflow_name, .value = "WAY",
	  .help = "round, limit or scroll, for a text that is too long" },
	{ "icon", .take = take_icon, .value = "NAME[=LEVEL]",
	  .help = "light an icon or a bar graph; give it once for each" },
	{ 0 }
};

static const struct command command = {
	.name = "preview",
	.summary = "Draw the glass with a text on each line, or with all lit",
	.usage = "[OPTION...] GLASS [TEXT...]",
	.options = options,
	.needs = NEEDS_GLASS,
	.takes_more = true,
	.takes_text = true,
	.run = run_preview,
};

DEFINE_COMMAND(command);
