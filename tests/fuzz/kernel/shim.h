/* SPDX-License-Identifier: GPL-2.0 */
/* Just enough of the kernel for the driver's parsers to build as a user program. */
#ifndef FUZZ_SHIM_H
#define FUZZ_SHIM_H

#include <assert.h>
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BITS_PER_LONG		(8 * sizeof(long))
#define BIT(n)			(1UL << (n))
#define BIT_WORD(n)		((n) / BITS_PER_LONG)
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define DECLARE_BITMAP(name, n)	unsigned long name[BIT_WORD(n)]
#define __set_bit(n, map)	((map)[BIT_WORD(n)] |= BIT((n) % BITS_PER_LONG))
#define GFP_KERNEL		0

int isdigit(int c);

/* tests/fuzz/description.c has these. */
struct device;
struct fwnode_handle;

int dev_err_probe(struct device *dev, int error, const char *format, ...);
void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags);
int devm_add_action(struct device *dev, void (*action)(void *data), void *data);
struct fwnode_handle *device_get_named_child_node(struct device *dev, const char *name);
struct fwnode_handle *next_child(struct fwnode_handle *parent, struct fwnode_handle *child);
struct fwnode_handle *fwnode_handle_get(struct fwnode_handle *node);
void fwnode_handle_put(struct fwnode_handle *node);
bool fwnode_property_present(struct fwnode_handle *node, const char *name);
int fwnode_property_read_u32_array(struct fwnode_handle *node, const char *name, u32 *to,
				   size_t count);
int fwnode_property_read_string_array(struct fwnode_handle *node, const char *name,
				      const char **to, size_t count);

#define fwnode_property_count_u32(n, p)		 fwnode_property_read_u32_array(n, p, NULL, 0)
#define fwnode_property_read_u32(n, p, to)	 fwnode_property_read_u32_array(n, p, to, 1)
#define fwnode_property_string_array_count(n, p) fwnode_property_read_string_array(n, p, NULL, 0)
#define fwnode_property_read_string(n, p, to)	 (fwnode_property_read_string_array(n, p, to, 1) < 0)
#define fwnode_for_each_available_child_node(parent, child) \
	for (child = next_child(parent, NULL); child; child = next_child(parent, child))

#endif
