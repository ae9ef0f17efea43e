// SPDX-License-Identifier: GPL-2.0
/* The driver's table of variants, without the aliases that would load this module for a display. */

#include <linux/module.h>

#undef MODULE_DEVICE_TABLE
#define MODULE_DEVICE_TABLE(...)

#include "chip/variant.c"
