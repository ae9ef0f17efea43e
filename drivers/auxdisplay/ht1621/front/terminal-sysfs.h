/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_LINE_SYSFS_H
#define HT1621_LINE_SYSFS_H

struct attribute_group;

/* For a device whose driver data is a struct ht1621_line. */
extern const struct attribute_group ht1621_line_group;

#endif
