/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_TERMINAL_SYSFS_H
#define HT1621_TERMINAL_SYSFS_H

struct attribute_group;

/* For a device whose driver data is a struct ht1621_terminal. */
extern const struct attribute_group ht1621_terminal_group;

#endif
