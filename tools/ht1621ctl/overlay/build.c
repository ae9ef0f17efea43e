// SPDX-License-Identifier: GPL-2.0
/* Compiles a board's template, a description and the parameters into an overlay. */

#include <libfdt.h>
#include <string.h>

#include "kernel-shim/tree.h"
#include "overlay/overlay.h"

const char *catalogue_glass(size_t index)
{
	return index ? catalogue_names()[index - 1] : "ram";
}

/* An upgrade writes the catalogue's overlays, so the user's own get other names. */
static char *choose_name(const char *glass, const char *display, bool own)
{
	char *name = overlay_name(glass);

	if (strcmp(display, DEFAULT_DISPLAY))
		name = xasprintf("%s-%s", name, display);
	if (name[strspn(name, NAME_CHARACTERS)])
		usage_error("name the file with letters, numerals and hyphens, and .dtsi");

	/* A Raspberry Pi's boot partition ignores case. */
	for (size_t i = 0; own && catalogue_glass(i); i++) {
		if (!strcasecmp(name, overlay_name(catalogue_glass(i))))
			return xasprintf("%s-custom", name);
	}

	return name;
}

static void define_pins(FILE *out, const struct request *request)
{
	for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
		const struct wire *wire = &request->all.pins[signal];
		const char *name = signal_names[signal].label;

		if (wire->controller)
			fprintf(out, "#define %s_BANK %s\n#define %s_LINE %u\n", name,
				wire->controller, name, wire->line);
	}
}

static void write_pad(FILE *out, const struct header_pin *pin)
{
	fprintf(out, " X(%s, %s_pinmux, %#x)", pin->name, pin->name, pin->pad);
}

/* Each display's backlight needs a node of its own, and no two share a pin. */
static void define_backlight(FILE *out, const struct wire *wire)
{
	const struct header_pin *pin = wire_header_pin(wire);

	fprintf(out, "#define BACKLIGHT_NODE ht1621-backlight@%x\n", pin ? pin->pad : wire->line);
	fputs("#define BACKLIGHT_PIN(X)", out);
	if (pin)
		write_pad(out, pin);
	fputc('\n', out);
}

static void define_pads(FILE *out, const struct wires *wires)
{
	fputs("#define HT1621_PINS(X)", out);
	for (const struct wire *wire = wires->list; wire < wires->list + wires->count; wire++) {
		const struct header_pin *pin = wire_header_pin(wire);

		if (pin && wires_on_pin(wires, wire) == wire && wire->signal != SIGNAL_BACKLIGHT)
			write_pad(out, pin);
	}
	fputc('\n', out);
}

/* The text= parameter needs a label on line 0, whatever the description calls it. */
static void add_text_parameter(FILE *out, const void *fdt)
{
	struct fwnode_handle *display = tree_open(fdt, labelled_node(fdt, "ht1621"));
	struct fwnode_handle *lines = fwnode_get_named_child_node(display, "lines");
	struct fwnode_handle *line = lines ? tree_child_at(lines, 0) : NULL;

	if (line)
		fprintf(out, "&ht1621 { %s { ht1621_line: %s { }; }; };\n"
			"/ { __overrides__ { text = <&ht1621_line>, \"holtek,boot-text\"; }; };\n",
			lines->name, line->name);
}

/* @draft is the result of a first pass, which shows the description's pins and lines. */
static void *compile(const struct boot *boot, const struct request *request,
		     const struct overlay *draft)
{
	char *text;
	size_t size;
	FILE *out = xopen_memstream(&text, &size);

	fprintf(out, "#define HT1621_NAME %s\n#define HT1621_GROUP %s-pins\n"
		"#define BACKLIGHT_LABEL \"%s::backlight\"\n",
		request->display, request->display, request->display);
	if (request->all.spi)
		fputs("#define HT1621_SPI\n", out);
	define_pins(out, request);
	define_pads(out, &draft->wires);
	if (request->all.pins[SIGNAL_BACKLIGHT].controller)
		define_backlight(out, &request->all.pins[SIGNAL_BACKLIGHT]);

	fprintf(out, "#include \"%s/template.dtso\"\n", data_path(board_names[boot->board]));
	if (request->path)
		fprintf(out, "#include \"%s\"\n", request->path);
	description_write_settings(&request->checked, out);
	if (draft->fdt && boot->board == BOARD_RASPBERRYPI)
		add_text_parameter(out, draft->fdt);
	xclose_memstream(out);

	return compile_overlay(text);
}

struct overlay overlay_build(const struct boot *boot, const struct request *request)
{
	struct overlay overlay = { .own = request->own_file };

	for (enum parameter which = 0; which < NR_PARAMETERS; which++)
		overlay.own |= !!request->given.words[which];

	overlay.name = choose_name(request->glass, request->display, overlay.own);
	overlay.fdt = compile(boot, request, &overlay);
	overlay.wires = wires_read(overlay.fdt);
	overlay.fdt = compile(boot, request, &overlay);

	return overlay;
}
