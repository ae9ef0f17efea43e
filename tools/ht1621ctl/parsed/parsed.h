/* SPDX-License-Identifier: GPL-2.0 */
/* A display as the driver parses it: from text to its RAM, and from its RAM to segments. */
#ifndef PARSED_H
#define PARSED_H

#include <stdbool.h>
#include <stdint.h>

#include <linux/device.h>
#include <linux/property.h>
#include <linux/types.h>

#include "chip/config.h"
#include "chip/image.h"
#include "glass/description.h"
#include "glass/glass.h"
#include "glass/segment.h"
#include "text/layout.h"

/* A display's RAM as its node has it: a byte for each address. */

/* Of the largest chips, which have 64 SEG by 16 COM. */
#define MAX_ADDRESSES	(HT1621_MAX_CHIPS * 64 * 16 / HT1621_ADDR_WIDTH)

static inline void ram_light(uint8_t *ram, unsigned int bit)
{
	ram[bit / HT1621_ADDR_WIDTH] |= 1 << bit % HT1621_ADDR_WIDTH;
}

static inline bool ram_is_lit(const uint8_t *ram, unsigned int bit)
{
	return ram[bit / HT1621_ADDR_WIDTH] >> bit % HT1621_ADDR_WIDTH & 1;
}

/* parse.c */

/* A digit's segments as its description lists them. The driver keeps only their strokes. */
struct named_digit {
	struct fwnode_handle *node;
	unsigned int count;
	struct named_segment {
		u16 bit;
		u8 name;	/* for segment_name() */
	} segments[HT1621_MAX_SEGMENTS];
};

struct named_icon {
	const struct ht1621_icon *icon;
	char *name;
	const char *unit;	/* its first spelling, or NULL */
};

/* What the driver makes of a node of a flattened tree, which must outlive this. */
struct parsed_display {
	struct device dev;
	struct fwnode_handle *node;
	bool spi;
	const char *cause;	/* of a refusal */

	struct ht1621_config config;
	struct ht1621_pins pins;
	struct ht1621_glass glass;
	struct named_digit *digits[HT1621_MAX_LINES];
	struct named_icon *icons;	/* in the order of their names */
};

/* These two return false if the driver refuses. Call parsed_free() either way. */
bool parse_display(struct parsed_display *parsed, const void *fdt, int node, bool spi);
/* Only the lines and icons, for a chip that is known already. */
bool parse_glass(struct parsed_display *parsed, const void *fdt, int node,
		 const struct ht1621_pins *pins);
void parsed_free(struct parsed_display *parsed);

static inline const char *speed_property(bool spi)
{
	return spi ? "spi-max-frequency" : "holtek,max-bus-hz";
}

/* The chip that the driver takes the node for, or NULL. */
const struct ht1621_variant *find_chip(const void *fdt, int node);
unsigned int parsed_addresses(const struct parsed_display *parsed);

/* A description's default names come first. NULL past the end, and -1 for an unknown name. */
const char *segment_name(unsigned int index);
int segment_name_index(const char *name);

/* text-fit.c */

/* How a text fares on a line. */
struct text_fit {
	bool refused;
	unsigned int steps;	/* of one round of its scroll, or 0 if it stands still */
	bool unit_icons;	/* icons spell its unit */

	/* These are about a text that stands still. */
	bool rounded;		/* a numeral is lost or changed, even a leading zero */
	bool marks_changed;	/* a point or colon is lost or added, or became the other */
	bool mark_takes_digit;
};

struct text_fit text_fit(const struct parsed_display *parsed, unsigned int line, const char *text,
			 enum ht1621_overflow overflow);
unsigned int layout_count_steps(struct ht1621_layout *layout);
/* On seven segments, as a g does. */
bool looks_like_numeral(char c);

/* text-to-ram.c. Text is in the default font. Each call with a @ram adds to what is lit there. */

/* Why the driver would refuse the text, such as "is UTF-16"; or NULL. */
const char *text_refusal(const char *text);
/* What the line then gives to a reader, which is less after a form feed, say. Allocated. */
char *text_as_held(const char *text);
/* As one write of the text and a line end. Returns an allocated plan, or NULL with errno. */
struct ht1621_layout *lay_out_text(const struct parsed_display *parsed, unsigned int line,
				   const char *text,
				   enum ht1621_align align, enum ht1621_overflow overflow);
/* Returns @pos for the next step of a scroll, which begins at 0. */
unsigned int layout_light(struct ht1621_layout *layout, unsigned int pos, uint8_t *ram);
/* Returns 1 if the text scrolls, of which this is the start, or -1 if the driver refuses it. */
int light_text(const struct parsed_display *parsed, unsigned int line, const char *text,
	       uint8_t *ram);
/* @brightness is at most the icon's number of segments. */
void icon_light(const struct ht1621_icon *icon, unsigned int brightness, uint8_t *ram);
void parsed_light_all(const struct parsed_display *parsed, uint8_t *ram);

/* ram-to-segments.c */

/* What a person sees of a digit: a bit for each segment_name(). */
struct seen_digit {
	uint32_t present;
	uint32_t lit;
	bool point_in_colon;	/* the point is the colon's lower dot */
};

struct seen_digit read_digit(const struct parsed_display *parsed, const uint8_t *ram,
			     unsigned int line,
			     unsigned int place);
/* Whether any of @names, which have a space between them, is in @segments. */
bool segments_have(uint32_t segments, const char *names);

bool line_has_seg14(const struct ht1621_line *line);
bool icon_is_lit(const struct ht1621_icon *icon, const uint8_t *ram);

/* gpio-list.c */

/* One <&controller line flags> of a property. */
struct gpio {
	char controller[64];	/* its label in an overlay, or its node's name */
	u32 phandle;
	u32 line;
	u32 flags;
};

/*
 * Reads up to @max pins, whose controllers give their size in @cells_name.
 * Returns how many there are, or -1 if the property is not such a list.
 */
int gpio_list_read(struct fwnode_handle *node, const char *property, const char *cells_name,
		   struct gpio *gpios, int max);

/* The property of a signal, such as "cs", in the spelling that the node uses. */
const char *gpio_property(struct fwnode_handle *node, const char *signal);

#endif
