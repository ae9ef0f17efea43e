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
	unsigned int bias;	/* 2 or 3, for 1/2 or 1/3; 0 if it is fixed */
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
/* The chip and its settings as devicetree source, allocated. The pins are left out. */
char *device_properties(const struct device *device);
bool device_is_dark(const struct device *device);

static inline unsigned int device_bit(const struct device *device, unsigned int seg,
				      unsigned int com)
{
	return seg * device->coms + com;
}

#endif
