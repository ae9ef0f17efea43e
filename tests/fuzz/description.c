// SPDX-License-Identifier: GPL-2.0
/* The input is a tree of nodes. What is accepted must be in range, and no node may leak. */

#include "glass/glass.h"
#include "glass/description.h"

#define MAX_NODES	128

struct fwnode_handle {
	struct fwnode_handle *parent;
	u8 flags, reg, nr_cells, nr_names;
	const u8 *data;
	int references;
};

static struct fwnode_handle nodes[MAX_NODES];
static unsigned int nr_nodes, nr_blocks;
static void *blocks[2 * MAX_NODES];
static void (*undo)(void *data);

int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	return error;
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	blocks[nr_blocks] = calloc(count, size);
	return blocks[nr_blocks++];
}

int devm_add_action(struct device *dev, void (*action)(void *data), void *data)
{
	undo = action;
	return 0;
}

struct fwnode_handle *fwnode_handle_get(struct fwnode_handle *node)
{
	node->references++;
	return node;
}

void fwnode_handle_put(struct fwnode_handle *node)
{
	assert(!node || node->references-- > 0);
}

struct fwnode_handle *device_get_named_child_node(struct device *dev, const char *name)
{
	return fwnode_handle_get(&nodes[!strcmp(name, "leds")]);
}

struct fwnode_handle *next_child(struct fwnode_handle *parent, struct fwnode_handle *child)
{
	fwnode_handle_put(child);
	for (child = child ? child + 1 : nodes; child < nodes + nr_nodes; child++) {
		if (child->parent == parent)
			return fwnode_handle_get(child);
	}

	return NULL;
}

bool fwnode_property_present(struct fwnode_handle *node, const char *name)
{
	return node->flags & BIT(strlen(name) % 7);
}

int fwnode_property_read_u32_array(struct fwnode_handle *node, const char *name, u32 *to,
				   size_t count)
{
	if (!strcmp(name, "reg")) {
		*to = node->reg;
		return node->flags & 0x80 ? -EINVAL : 0;
	}

	for (size_t i = 0; i < count; i++)
		to[i] = (int8_t)node->data[i];

	return to ? 0 : node->nr_cells;
}

int fwnode_property_read_string_array(struct fwnode_handle *node, const char *name,
				      const char **to, size_t count)
{
	static const char * const names[] = { "a", "g", "dp", "colon", "m", "d2", "", "dpx" };

	if (count > node->nr_names)
		return -EINVAL;

	for (size_t i = 0; i < count; i++)
		to[i] = names[node->data[i % (node->nr_cells + 1)] % ARRAY_SIZE(names)];

	return node->nr_names;
}

static void check_wires(const struct ht1621_wire *wires, unsigned int count)
{
	assert(count && count <= HT1621_MAX_WIRES);
	for (unsigned int i = 0; i < count; i++)
		assert(wires[i].bit < 128 && wires[i].bit % 4 < 3);
}

int fuzz_one(const u8 *data, size_t size)
{
	const struct ht1621_pins pins = { .segs = 32, .commons = 3, .coms = 4 };
	struct ht1621_glass glass = { };

	for (nr_nodes = 2; size > 5 && size - 5 > data[3] && nr_nodes < MAX_NODES; nr_nodes++) {
		nodes[nr_nodes] = (struct fwnode_handle) {
			&nodes[data[0] % nr_nodes], data[1], data[2], data[3], data[4], data + 5
		};
		size -= 5 + data[3];
		data += 5 + data[3];
	}

	undo = NULL;
	if (!devm_ht1621_description_read(NULL, &pins, &glass)) {
		for (unsigned int line = 0; line < glass.nr_lines; line++) {
			const struct ht1621_line *f = &glass.lines[line];

			for (unsigned int i = 0; i < f->nr_digits; i++)
				check_wires(f->digits[i].wires, f->digits[i].nr_wires);
		}
		for (unsigned int i = 0; i < glass.nr_icons; i++)
			check_wires(glass.icons[i].wires, glass.icons[i].nr_wires);
	}

	if (undo)
		undo(&glass);
	while (nr_blocks)
		free(blocks[--nr_blocks]);
	for (unsigned int i = 0; i < nr_nodes; i++)
		assert(!nodes[i].references);

	return 0;
}
