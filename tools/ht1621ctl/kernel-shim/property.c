// SPDX-License-Identifier: GPL-2.0
/* The kernel's property calls over libfdt, with the results that they give on a devicetree. */

#include <errno.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"
#include "util/util.h"

static char *tree_path(const void *fdt, int offset)
{
	char *path = NULL;
	size_t size = 32;
	int ret;

	do {
		size *= 2;
		path = xreallocarray(path, size, 1);
		ret = fdt_get_path(fdt, offset, path, size);
	} while (ret == -FDT_ERR_NOSPACE);

	if (ret)
		*path = '\0';

	return path;
}

static struct fwnode_handle *open_node(const void *fdt, int offset, const char *parent)
{
	struct fwnode_handle *node = xmalloc(sizeof(*node));
	struct fwnode_handle **link = &node->child;
	const char *name = fdt_get_name(fdt, offset, NULL) ?: "";
	int child;

	*node = (struct fwnode_handle) {
		.fdt = fdt,
		.offset = offset,
		.name = name,
		.path = parent ? xasprintf("%s/%s", parent[0] && parent[1] ? parent : "", name) :
				 tree_path(fdt, offset),
	};

	fdt_for_each_subnode(child, fdt, offset) {
		*link = open_node(fdt, child, node->path);
		link = &(*link)->sibling;
	}

	return node;
}

struct fwnode_handle *tree_open(const void *fdt, int offset)
{
	return open_node(fdt, offset, NULL);
}

void tree_close(struct fwnode_handle *node)
{
	while (node) {
		struct fwnode_handle *sibling = node->sibling;

		tree_close(node->child);
		free(node->properties.list);
		free(node->values.list);
		free(node->children.list);
		free(node->path);
		free(node);
		node = sibling;
	}
}

struct fwnode_handle *tree_child_at(struct fwnode_handle *parent, u32 reg)
{
	u32 value;

	for (struct fwnode_handle *child = parent->child; child; child = child->sibling) {
		if (fwnode_device_is_available(child) &&
		    !fwnode_property_read_u32(child, "reg", &value) && value == reg)
			return child;
	}

	return NULL;
}

bool names_have(const struct names *names, const char *name)
{
	for (size_t i = 0; i < names->count; i++) {
		if (!strcmp(names->list[i], name))
			return true;
	}

	return false;
}

static void names_add(struct names *names, const char *name)
{
	if (names_have(names, name))
		return;

	names->list = xreallocarray(names->list, names->count + 1, sizeof(name));
	names->list[names->count++] = name;
}

bool fwnode_property_present(struct fwnode_handle *node, const char *name)
{
	names_add(&node->properties, name);
	node->last_property = name;

	return fdt_getprop(node->fdt, node->offset, name, NULL);
}

const void *fwnode_property_value(struct fwnode_handle *node, const char *name, int *length)
{
	fwnode_property_present(node, name);
	names_add(&node->values, name);

	return fdt_getprop(node->fdt, node->offset, name, length);
}

/* A property may be longer than what is read. Without @to, this counts its cells. */
int fwnode_property_read_u32_array(struct fwnode_handle *node, const char *name, u32 *to,
				   size_t count)
{
	int length;
	const fdt32_t *cells = fwnode_property_value(node, name, &length);

	if (!cells)
		return -EINVAL;
	if (!to)
		return length % sizeof(*cells) ? -EINVAL : length / (int)sizeof(*cells);
	if (length / sizeof(*cells) < count)
		return -EOVERFLOW;

	for (size_t i = 0; i < count; i++)
		to[i] = fdt32_ld(&cells[i]);

	return 0;
}

/* Returns how many strings were read. Without @to, this counts them all. */
int fwnode_property_read_string_array(struct fwnode_handle *node, const char *name,
				      const char **to, size_t count)
{
	size_t found = 0;
	int length;
	const char *at = fwnode_property_value(node, name, &length);

	if (!at)
		return -EINVAL;

	for (const char *end = at + length; at < end && (!to || found < count); found++) {
		const char *nul = memchr(at, '\0', end - at);

		if (!nul)
			return -EILSEQ;
		if (to)
			to[found] = at;
		at = nul + 1;
	}

	return found ? (int)found : -ENODATA;
}

bool fwnode_device_is_available(struct fwnode_handle *node)
{
	const char *status = "";

	if (!fwnode_property_present(node, "status"))
		return true;

	fwnode_property_read_string(node, "status", &status);
	return !strcmp(status, "okay") || !strcmp(status, "ok");
}

struct fwnode_handle *fwnode_handle_get(struct fwnode_handle *node)
{
	if (node) {
		node->references++;
		node->reached = true;
	}

	return node;
}

void fwnode_handle_put(struct fwnode_handle *node)
{
	if (node)
		node->references--;
}

struct fwnode_handle *fwnode_get_next_available_child_node(struct fwnode_handle *parent,
							   struct fwnode_handle *child)
{
	parent->last_property = NULL;
	fwnode_handle_put(child);
	child = child ? child->sibling : parent->child;
	while (child && !fwnode_device_is_available(child))
		child = child->sibling;

	return fwnode_handle_get(child);
}

/* A unit address is no part of the name. */
struct fwnode_handle *fwnode_get_named_child_node(struct fwnode_handle *parent, const char *name)
{
	names_add(&parent->children, name);
	for (struct fwnode_handle *child = parent->child; child; child = child->sibling) {
		if (strcspn(child->name, "@") == strlen(name) &&
		    !strncmp(child->name, name, strlen(name)) && fwnode_device_is_available(child))
			return fwnode_handle_get(child);
	}

	return NULL;
}
