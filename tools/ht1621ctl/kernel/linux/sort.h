/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STANDIN_SORT_H
#define STANDIN_SORT_H

#include <stdlib.h>

/* Unlike qsort(), the kernel's takes a NULL array if it is empty. */
#define sort(array, count, size, compare, swap) \
	((count) ? qsort(array, count, size, compare) : (void)0)

#endif
