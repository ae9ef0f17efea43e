// SPDX-License-Identifier: GPL-2.0
/* What the driver asks of its device: managed memory, and somewhere to complain. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <linux/device.h>

#include "tree.h"
#include "util/util.h"

#define ABOUT_NODE	"%pfw: "

struct resource {
	void (*release)(void *data);
	void *data;
	struct resource *earlier;
};

struct fwnode_handle *dev_fwnode(struct device *dev)
{
	return dev->node;
}

int devm_add_action(struct device *dev, void (*action)(void *data), void *data)
{
	struct resource *resource = xcalloc(1, sizeof(*resource));

	*resource = (struct resource) { action, data, dev->resources };
	dev->resources = resource;

	return 0;
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	void *array = xcalloc(count, size);

	devm_add_action(dev, free, array);
	return array;
}

char *devm_kstrdup(struct device *dev, const char *text, int flags)
{
	char *copy = xstrdup(text);

	devm_add_action(dev, free, copy);
	return copy;
}

void devres_release_all(struct device *dev)
{
	while (dev->resources) {
		struct resource *resource = dev->resources;

		dev->resources = resource->earlier;
		resource->release(resource->data);
		free(resource);
	}

	free(dev->refusals);
	dev->refusals = NULL;
	dev->nr_refusals = 0;
}

/* The driver refuses a property before it looks at the next one of that node. */
int dev_err_probe(struct device *dev, int error, const char *fmt, ...)
{
	struct refusal refusal = { .node = dev->node };
	va_list args;
	size_t size;
	FILE *out;

	va_start(args, fmt);
	if (starts_with(fmt, ABOUT_NODE)) {
		refusal.node = va_arg(args, struct fwnode_handle *);
		fmt += strlen(ABOUT_NODE);
	}

	out = xopen_memstream(&refusal.cause, &size);
	vfprintf(out, fmt, args);
	xclose_memstream(out);
	va_end(args);

	if (size && refusal.cause[size - 1] == '\n')
		refusal.cause[size - 1] = '\0';
	refusal.property = refusal.node->last_property;

	devm_add_action(dev, free, refusal.cause);
	dev->refusals = xreallocarray(dev->refusals, dev->nr_refusals + 1, sizeof(refusal));
	dev->refusals[dev->nr_refusals++] = refusal;

	return error;
}
