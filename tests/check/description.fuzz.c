// SPDX-License-Identifier: GPL-2.0
/*
 * The input spells a devicetree, which goes through check and preview. What is
 * accepted must be in range, and the driver may keep no node.
 */

#include <assert.h>
#include <libfdt.h>
#include <stdlib.h>

#include "description/description.h"
#include "description/private.h"
#include "draw/draw.h"
#include "kernel-shim/tree.h"
#include "parsed/parsed.h"
#include "util/util.h"

struct input {
	const u8 *at;
	const u8 *end;
};

static const char * const of_cells[] = {
	"reg", "segments", "holtek,line", "holtek,bar-graph", "holtek,commons", "holtek,bias",
	"color", "function-enumerator", "cs-gpios", "segment", "holtek,after-digit",
};

static const char * const of_text[] = {
	"segment-names", "label", "function", "holtek,unit", "holtek,boot-text", "status",
	"default-state", "holtek,clock-source",
};

static u8 take(struct input *input)
{
	return input->at < input->end ? *input->at++ : 0;
}

static void add_cells(void *fdt, struct input *input, const char *name, unsigned int count)
{
	fdt32_t cells[UINT8_MAX];

	for (unsigned int i = 0; i < count; i++)
		cells[i] = cpu_to_fdt32((int8_t)take(input));
	fdt_property(fdt, name, cells, count * sizeof(*cells));
}

/* The fuzzer would be slow to spell a list of segment names for itself. */
static void add_names(void *fdt, struct input *input, unsigned int count)
{
	char text[UINT8_MAX * sizeof("colon")], *end = text;

	while (count--)
		end = stpcpy(end, segment_name(take(input) % 32) ?: "x") + 1;
	fdt_property(fdt, "segment-names", text, end - text);
}

static void add_property(void *fdt, struct input *input, u8 kind)
{
	size_t length = take(input);

	if (kind & 1) {
		add_cells(fdt, input, of_cells[kind / 2 % ARRAY_SIZE(of_cells)], length);
	} else if (kind & 2) {
		add_names(fdt, input, length);
	} else {
		length = min(length, (size_t)(input->end - input->at));
		fdt_property(fdt, of_text[kind / 4 % ARRAY_SIZE(of_text)], input->at, length);
		input->at += length;
	}
}

/* What the input says comes first, and hides the sound defaults that follow. */
static void add_properties(void *fdt, struct input *input, unsigned int index)
{
	const fdt32_t pair[] = { cpu_to_fdt32(index), 0 };

	for (u8 kind; (kind = take(input));)
		add_property(fdt, input, kind);

	fdt_property_u32(fdt, "reg", index);
	fdt_property(fdt, "segments", pair, sizeof(pair));
}

static void add_node(void *fdt, struct input *input, const char *name, unsigned int index,
		     unsigned int depth)
{
	unsigned int children = depth ? take(input) % 80 : 0;

	fdt_begin_node(fdt, name);
	add_properties(fdt, input, index);
	for (unsigned int i = 0; i < children && input->at < input->end; i++)
		add_node(fdt, input, "child@0", i, depth - 1);
	fdt_end_node(fdt);
}

static void build_tree(void *fdt, size_t size, struct input *input)
{
	char *compatible = xasprintf("holtek,%s",
				     ht1621_variants[take(input) % HT1621_NR_PARTS].name);

	fdt_create(fdt, size);
	fdt_finish_reservemap(fdt);
	fdt_begin_node(fdt, "");
	fdt_property_string(fdt, "compatible", compatible);
	add_properties(fdt, input, 0);
	add_node(fdt, input, "lines", 0, 2);
	add_node(fdt, input, "leds", 0, 1);
	fdt_end_node(fdt);
	assert(!fdt_finish(fdt));
	free(compatible);
}

static void preview(FILE *out, const struct parsed_display *parsed, const char *text)
{
	const struct ht1621_pins *pins = &parsed->pins;
	u8 ram[MAX_ADDRESSES] = { 0 }, all[MAX_ADDRESSES] = { 0 };

	parsed_light_all(parsed, all);
	for (unsigned int line = 0; line < parsed->glass.nr_lines; line++)
		light_text(parsed, line, text, ram);

	for (unsigned int bit = 0; bit < MAX_ADDRESSES * HT1621_ADDR_WIDTH; bit++) {
		if (ram_is_lit(all, bit))
			assert(bit / pins->coms < pins->segs && bit % pins->coms < pins->commons);
		else
			assert(!ram_is_lit(ram, bit));
	}

	draw_glass(out, parsed, ram, STYLE_ASCII);
	draw_glass(out, parsed, ram, STYLE_UNICODE);
	svg_write(out, parsed, ram, text);
}

static void check_references(const struct fwnode_handle *node)
{
	assert(!node->references);
	for (struct fwnode_handle *child = node->child; child; child = child->sibling)
		check_references(child);
}

int fuzz_one(const u8 *data, size_t size)
{
	static u64 fdt[1 << 15];
	const struct source source = { .fdt = fdt };
	struct report report = { .out = fopen("/dev/null", "w"), .source = &source };
	struct input input = { data, data + size };
	struct parsed_display parsed;
	char *rest, *marked;

	build_tree(fdt, sizeof(fdt), &input);
	rest = xasprintf("%.*s", (int)(input.end - input.at), size ? (const char *)input.at : "");

	check_display(&report, &parsed, fdt, 0, false);
	if (!parsed.cause)
		preview(report.out, &parsed, rest);

	devres_release_all(&parsed.dev);
	check_references(parsed.node);
	parsed_free(&parsed);

	/* The rest also serves as a source that dtc has refused. */
	marked = xasprintf("# 1 \"f\"\n%s", rest);
	syntax_explain(report.out, marked, "Error: f:2.3-4 syntax error\n");

	free(marked);
	free(rest);
	fclose(report.out);
	return 0;
}
