/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIBE_H
#define DESCRIBE_H

#include <stdbool.h>
#include <stdio.h>

#include "uses.h"

/* Reports what is odd about a sorted glass. False if the driver would refuse it. */
bool describe_check(const struct glass *glass, FILE *out);
/* @properties are lines for the chip's own node. */
void describe_write(const struct glass *glass, const char *properties, FILE *out);

#endif
