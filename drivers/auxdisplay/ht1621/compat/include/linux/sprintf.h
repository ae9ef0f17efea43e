/* SPDX-License-Identifier: GPL-2.0 */
/* Older kernels declare these things elsewhere. */

#include <linux/kernel.h>
