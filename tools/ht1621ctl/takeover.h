/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TAKEOVER_H
#define TAKEOVER_H

#include <stdint.h>

#include "device.h"

/* What a display showed before a command began to light segments on it. */
struct takeover {
	const struct device *device;
	uint8_t ram[MAX_ADDRESSES];
	char *text[MAX_LINES];
};

void takeover_begin(struct takeover *takeover, const struct device *device);
void takeover_end(struct takeover *takeover);

void light_all(const struct device *device);
void light_one(const struct device *device, unsigned int seg, unsigned int com);

#endif
