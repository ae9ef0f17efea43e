/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DEVICE_H
#define DEVICE_H

#include <glob.h>
#include <stdbool.h>
#include <stdint.h>

#include "glass.h"
#include "util.h"

struct device {
	unsigned int number;
	char *sysfs;
	char *node;		/* in the devicetree */
	char *ram_path;
	char compatible[64];
	unsigned int coms;	/* that the chip has */
	unsigned int commons;	/* in use */
	struct glass glass;

	/* Once it is open */
	int fd;
	unsigned int addresses;
	unsigned int segs;
};

/* A number below 0 means any. Exits, saying why, if there is no such device. */
void device_list(glob_t *found, int number);
void device_load(struct device *device, const char *listed);
void device_free(struct device *device);

/* The first that matches. These exit on an error. */
void device_open(struct device *device, int number);
void device_read(const struct device *device, uint8_t *ram);
void device_write(const struct device *device, const uint8_t *ram);

/* Returns an allocated path, or NULL if the glass has no such line. */
char *device_text_path(const struct device *device, unsigned int line);
bool device_is_dark(const struct device *device);

static inline unsigned int device_bit(const struct device *device, unsigned int seg,
				      unsigned int com)
{
	return seg * device->coms + com;
}

#endif
