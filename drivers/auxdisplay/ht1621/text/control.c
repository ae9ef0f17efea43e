// SPDX-License-Identifier: GPL-2.0
/* Tells text from terminal controls: those of ECMA-48, and charlcd's own. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "control.h"

#define HT1621_ESC	0x1b
#define HT1621_DEL	0x7f

/* The numbers of ESC [ ... m, Select Graphic Rendition. */
#define HT1621_SGR_RESET	0
#define HT1621_SGR_BLINK	5
#define HT1621_SGR_BLINK_OFF	25
#define HT1621_SGR_FOREGROUND	38
#define HT1621_SGR_BACKGROUND	48
#define HT1621_SGR_UNDERLINE	58
/* After those three, a 2 means that R, G and B follow, and anything else that one index does. */
#define HT1621_SGR_RGB		2
#define HT1621_RGB_NUMBERS	3

/* The number of ESC [ ... J that erases the whole screen. */
#define HT1621_ERASE_ALL	2

/* No number that matters here is larger. */
#define HT1621_MAX_NUMBER	255

enum {
	HT1621_IN_TEXT,
	HT1621_IN_ESCAPE,
	HT1621_IN_LAST_BYTE,
	HT1621_IN_STRING,	/* such as a window's title */
	HT1621_IN_CSI_START,
	HT1621_IN_CSI,
	HT1621_IN_CHARLCD,
	HT1621_IN_CHARLCD_ARGUMENT,
};

/* Takes one number of what may turn out to be ESC [ ... m. The 5 in "38;5;208" is no blink. */
static void ht1621_control_rendition(struct ht1621_control *control)
{
	u8 number = control->number;

	if (control->colour_follows) {
		control->colour_follows = false;
		control->colour_numbers = number == HT1621_SGR_RGB ? HT1621_RGB_NUMBERS : 1;
	} else if (control->colour_numbers) {
		control->colour_numbers--;
	} else if (number == HT1621_SGR_FOREGROUND || number == HT1621_SGR_BACKGROUND ||
		   number == HT1621_SGR_UNDERLINE) {
		control->colour_follows = !control->subnumber;
	} else if (number == HT1621_SGR_RESET || number == HT1621_SGR_BLINK ||
		   number == HT1621_SGR_BLINK_OFF) {
		control->will_blink = number == HT1621_SGR_BLINK;
	}

	control->number = 0;
	control->subnumber = false;
}

static enum ht1621_effect ht1621_control_csi_end(struct ht1621_control *control, u8 byte)
{
	control->state = HT1621_IN_TEXT;
	if (control->private)
		return HT1621_EFFECT_NONE;

	if (byte == 'H')
		return HT1621_EFFECT_RETURN;
	if (byte == 'J' && control->number == HT1621_ERASE_ALL)
		return HT1621_EFFECT_CLEAR;
	if (byte == 'm') {
		ht1621_control_rendition(control);
		control->blinking = control->will_blink;
	}

	return HT1621_EFFECT_NONE;
}

static enum ht1621_effect ht1621_control_csi(struct ht1621_control *control, u8 byte)
{
	if (byte >= '@')
		return ht1621_control_csi_end(control, byte);

	control->state = HT1621_IN_CSI;
	if (byte == ';')
		ht1621_control_rendition(control);
	else if (byte == ':')
		control->subnumber = true;
	else if (!isdigit(byte))
		control->private = true;
	else if (!control->subnumber)
		control->number = min(control->number * 10 + byte - '0', HT1621_MAX_NUMBER);

	return HT1621_EFFECT_NONE;
}

/* After a stray ESC, a sign or numeral is still text. ESC 7 and ESC 8 are real controls. */
static enum ht1621_effect ht1621_control_escape(struct ht1621_control *control, u8 byte)
{
	control->state = HT1621_IN_TEXT;

	if (byte == '[')
		control->state = HT1621_IN_CSI_START;
	else if (strchr("]PX^_", byte))
		control->state = HT1621_IN_STRING;
	else if (strchr("()#%", byte))
		control->state = HT1621_IN_LAST_BYTE;
	else if (byte < '<' && byte != '7' && byte != '8')
		return HT1621_EFFECT_TEXT;

	return HT1621_EFFECT_NONE;
}

static enum ht1621_effect ht1621_control_printable(struct ht1621_control *control, u8 byte)
{
	switch (control->state) {
	case HT1621_IN_ESCAPE:
		return ht1621_control_escape(control, byte);
	case HT1621_IN_CSI_START:
		if (byte != 'L')
			return ht1621_control_csi(control, byte);
		control->state = HT1621_IN_CHARLCD;
		break;
	case HT1621_IN_CSI:
		return ht1621_control_csi(control, byte);
	case HT1621_IN_CHARLCD:
		control->state = strchr("Gxy", byte) ? HT1621_IN_CHARLCD_ARGUMENT : HT1621_IN_TEXT;
		return isdigit(byte) ? HT1621_EFFECT_TEXT : HT1621_EFFECT_NONE;
	case HT1621_IN_CHARLCD_ARGUMENT:
		if (byte == ';')
			control->state = HT1621_IN_TEXT;
		break;
	case HT1621_IN_LAST_BYTE:
		control->state = HT1621_IN_TEXT;
		break;
	}

	return HT1621_EFFECT_NONE;
}

/* Any control character ends a sequence, so that a broken one cannot swallow later lines. */
static enum ht1621_effect ht1621_control_character(struct ht1621_control *control, u8 byte)
{
	*control = (struct ht1621_control) {
		.blinking = control->blinking,
		.will_blink = control->blinking,
		.state = byte == HT1621_ESC ? HT1621_IN_ESCAPE : HT1621_IN_TEXT,
	};

	switch (byte) {
	case '\t':
		return HT1621_EFFECT_TEXT;
	case '\n':
		return HT1621_EFFECT_LINE_FEED;
	case '\r':
		return HT1621_EFFECT_RETURN;
	case '\f':
		return HT1621_EFFECT_CLEAR;
	case '\b':
		return HT1621_EFFECT_BACKSPACE;
	default:
		return HT1621_EFFECT_NONE;
	}
}

enum ht1621_effect ht1621_control_feed(struct ht1621_control *control, u8 byte)
{
	if (byte < ' ' || byte == HT1621_DEL)
		return ht1621_control_character(control, byte);

	if (byte > HT1621_DEL && control->state != HT1621_IN_STRING)
		control->state = HT1621_IN_TEXT;

	if (control->state == HT1621_IN_TEXT)
		return HT1621_EFFECT_TEXT;

	return ht1621_control_printable(control, byte);
}
