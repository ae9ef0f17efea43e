/* SPDX-License-Identifier: GPL-2.0 */
/* A node is its folder in sysfs. */
#ifndef DEVICETREE_H
#define DEVICETREE_H

#include <stddef.h>
#include <stdint.h>

struct glass;

/* Returns how many cells the property has, up to @max; 0 if it is absent. */
size_t dt_cells(const char *node, const char *name, uint32_t *cells, size_t max);
/* Returns an allocated path, or NULL. */
char *dt_find_phandle(uint32_t phandle);
void dt_read_glass(const char *node, struct glass *glass);

#endif
