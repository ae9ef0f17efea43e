// SPDX-License-Identifier: GPL-2.0
/* The model's records of frames and of breaches. */

#include <linux/kernel.h>

#include "lcd.h"

void journal_clear(struct journal *journal)
{
	journal->length = 0;
	journal->entries = 0;
}

void journal_add(struct journal *journal, const char *format, ...)
{
	struct va_format entry = { .fmt = format };
	va_list args;

	va_start(args, format);
	entry.va = &args;
	journal->length += scnprintf(journal->text + journal->length,
				     sizeof(journal->text) - journal->length, "%pV\n", &entry);
	journal->entries++;
	va_end(args);
}

void lcd_breach(struct lcd *lcd, const char *format, ...)
{
	struct va_format entry = { .fmt = format };
	va_list args;

	if (lcd->serial.excused)
		return;

	va_start(args, format);
	entry.va = &args;
	journal_add(&lcd->world->breaches, "%pV", &entry);
	va_end(args);
}
