/* SPDX-License-Identifier: GPL-2.0 */
/* One line of text on the glass. All calls may sleep, but none waits for the bus. */
#ifndef HT1621_LINE_H
#define HT1621_LINE_H

#include <linux/types.h>

#include "../glass/layout.h"

struct device;
struct ht1621_chip;
struct ht1621_field;
struct ht1621_line;
struct ht1621_stream;
struct ht1621_text;

struct ht1621_line *devm_ht1621_line_create(struct device *dev, struct ht1621_chip *chip,
					    const struct ht1621_field *field);
const struct ht1621_field *ht1621_line_field(const struct ht1621_line *line);
bool ht1621_line_has_digit(const struct ht1621_line *line, bool starburst);

/* @writer only tells writers apart. _amend() does nothing if another has written since. */
void ht1621_line_write(struct ht1621_line *line, const void *writer,
		       const struct ht1621_text *text);
void ht1621_line_amend(struct ht1621_line *line, const void *writer,
		       const struct ht1621_text *text);
int ht1621_line_commit(struct ht1621_line *line, struct ht1621_stream *stream, int fed,
		       bool last);
size_t ht1621_line_read(struct ht1621_line *line, char *buf, size_t size);

enum ht1621_align ht1621_line_get_align(struct ht1621_line *line);
void ht1621_line_set_align(struct ht1621_line *line, enum ht1621_align align);
unsigned int ht1621_line_get_step(struct ht1621_line *line);
void ht1621_line_set_step(struct ht1621_line *line, unsigned int ms);

/* The 14-segment map if @starburst, else the 7-segment one. */
size_t ht1621_line_get_map(struct ht1621_line *line, bool starburst, void *map);
int ht1621_line_set_map(struct ht1621_line *line, bool starburst, const void *map, size_t size);

#endif
