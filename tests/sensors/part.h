/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SENSORS_PART_H
#define SENSORS_PART_H

#include <linux/list.h>
#include <linux/types.h>

#define MAX_VALUES	12
#define WORD_SIZE	48

struct dentry;
struct device;
struct platform_device;

struct part {
	struct list_head node;
	struct platform_device *pdev;	/* holds what is registered, as devm resources */
	struct device *parent;		/* that device, or NULL */
	struct dentry *folder;
	char name[WORD_SIZE];
	unsigned int nr_values;
	struct {
		char file[WORD_SIZE];
		char text[WORD_SIZE];
	} values[MAX_VALUES];
	u32 reads, fail_every, delay_ms;
};

/* Counts a read of a measurement, and makes it wait or fail as the test has asked. */
int part_measure(struct part *part);
/* These return -ENOENT if the part has no such value. @text has WORD_SIZE bytes. */
int part_text(struct part *part, const char *file, char *text);
int part_number(struct part *part, const char *file, int *number);

int part_add_hwmon(struct part *part, struct device *dev);
int part_add_iio(struct part *part, struct device *dev);
int part_add_supply(struct part *part, struct device *dev);
int part_add_thermal(struct part *part, struct device *dev);
int part_add_w1(struct part *part, struct device *dev);

#endif
