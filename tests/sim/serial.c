// SPDX-License-Identifier: GPL-2.0
/* The model's serial interface: edges to frames, held to the A.C. characteristics. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "lcd.h"

#define MAX_WR_PHASE_NS	125000
/* Public drivers show that this many zeroes after a command do no harm. */
#define MAX_SPARE_ZEROES	4

enum { ID_COMMAND = 4, ID_WRITE = 5, ID_READ = 6, ID_LENGTH = 3 };

static void min_time(struct lcd *lcd, const char *what, u64 since, unsigned int ns)
{
	if (lcd->now - since < ns)
		lcd_breach(lcd, "timing: %s is %llu ns, under %u", what, lcd->now - since, ns);
}

static __printf(2, 3) void note(struct lcd_serial *serial, const char *format, ...)
{
	size_t used = strlen(serial->summary);
	va_list args;

	va_start(args, format);
	vscnprintf(serial->summary + used, sizeof(serial->summary) - used, format, args);
	va_end(args);
}

static bool addressed(const struct lcd *lcd)
{
	const struct lcd_serial *serial = &lcd->serial;

	return (serial->id == ID_WRITE || serial->id == ID_READ) &&
	       serial->written >= ID_LENGTH + lcd->world->part->address_length;
}

static bool address_exists(struct lcd *lcd)
{
	if (lcd->serial.address < lcd->world->part->cells)
		return true;

	lcd_breach(lcd, "frame: access past the last address");
	return false;
}

/* An SPI controller in mode 0 leaves WR low between frames. */
static bool clocks_rest(const struct lcd *lcd)
{
	return lcd->serial.level[PIN_RD] &&
	       (lcd->serial.level[PIN_WR] || lcd->world->spare != SPARE_REFUSED);
}

static void begin_frame(struct lcd *lcd)
{
	struct lcd_serial *serial = &lcd->serial;

	min_time(lcd, "the wait after power-on", lcd->powered_at, NSEC_PER_MSEC);
	min_time(lcd, "CS high", serial->changed[PIN_CS], 4000);
	if (!clocks_rest(lcd))
		lcd_breach(lcd, "frame: CS falls while a clock is low");

	serial->written = 0;
	serial->id = 0;
	serial->address = 0;
	serial->word = 0;
	serial->word_bits = 0;
	serial->read_bits = 0;
	serial->rd_clocks = 0;
	serial->wr_timed = false;
	serial->longest_pause = 0;
	serial->for_watchdog = false;
	serial->dropped = false;
	serial->digest = 1;
	serial->summary[0] = '\0';
}

/* Any interrupt can cause a repeat, so repeats are kept out of what tests compare exactly. */
static void record_frame(struct lcd *lcd)
{
	struct lcd_serial *serial = &lcd->serial;
	struct lcd_world *world = lcd->world;
	/* While its GPIOs fail, the host cannot raise CS, but the bus is at rest. */
	u64 ended = serial->excused ? max(serial->changed[PIN_WR], serial->changed[PIN_RD]) :
				      lcd->now;

	world->longest_clocks = max(world->longest_clocks, serial->written + 2 * serial->rd_clocks);
	world->longest_ns = max(world->longest_ns, ended - serial->changed[PIN_CS]);
	usage_add_frame(&world->usage, serial->changed[PIN_CS], ended, serial->for_watchdog);

	if (serial->digest == serial->repeatable) {
		world->repeats++;
	} else {
		world->frame_count++;
		world->wr_clocks += serial->written;
		journal_add(&world->frames, "%s", serial->summary);
	}

	/*
	 * The host times a pulse from before its first edge to after its second. That can
	 * span three pauses, so a third of the maximum may already make it send again.
	 */
	serial->repeatable = serial->longest_pause > MAX_WR_PHASE_NS / 3 ? serial->digest : 0;
}

static void take_spare_bits(struct lcd *lcd)
{
	struct lcd_serial *serial = &lcd->serial;
	u8 *cell = &lcd->ram[serial->address % lcd->world->part->cells];

	if (serial->id == ID_COMMAND && (serial->word || serial->word_bits > MAX_SPARE_ZEROES))
		lcd_breach(lcd, "frame: %u spare bits of %X after a command", serial->word_bits,
			   serial->word);

	if (!addressed(lcd) || !serial->word_bits || serial->dropped)
		return;

	if (lcd->world->spare == SPARE_KEPT)
		*cell = *cell >> serial->word_bits << serial->word_bits | serial->word;
	else if (lcd->world->spare == SPARE_FILLED)
		*cell = serial->word;
}

/*
 * A pitch starts the tone on some clones, so TONE ON must follow in the same frame.
 * Only after a full SPI frame, whose commands end on a byte, may it come in the next.
 */
static void check_pitch(struct lcd *lcd)
{
	const struct lcd_serial *serial = &lcd->serial;

	if (lcd->world->spare != SPARE_REFUSED && serial->id == ID_COMMAND && !serial->word_bits)
		return;

	if (lcd->pitch_pending && !serial->dropped)
		lcd_breach(lcd, "order: a pitch without TONE ON");
	lcd->pitch_pending = false;
}

static void end_frame(struct lcd *lcd)
{
	struct lcd_serial *serial = &lcd->serial;
	bool bytes = lcd->world->spare != SPARE_REFUSED;
	unsigned int header = ID_LENGTH;

	serial->driving = false;
	if (!serial->written) {
		serial->excused = false;
		return;
	}

	min_time(lcd, "CS hold", max(serial->changed[PIN_WR], serial->changed[PIN_RD]), 700);

	if (serial->id == ID_WRITE)
		header += lcd->world->part->address_length;
	if (serial->written - serial->word_bits <= header || (serial->word_bits && !bytes) ||
	    serial->read_bits || (serial->id != ID_COMMAND && !addressed(lcd)) || !clocks_rest(lcd))
		lcd_breach(lcd, "frame: partial, after %u bits", serial->written);
	if (bytes)
		take_spare_bits(lcd);
	check_pitch(lcd);

	/* The frame that the test has damaged may have been the one to make up for a loss. */
	if (serial->excused)
		lcd->lost = (struct lcd_lost) { };
	record_frame(lcd);
	serial->excused = false;
}

static void take_header_bit(struct lcd *lcd, bool bit)
{
	struct lcd_serial *serial = &lcd->serial;

	if (serial->written > ID_LENGTH) {
		serial->address = serial->address << 1 | bit;
		if (addressed(lcd))
			note(serial, "%s %u ", serial->id == ID_READ ? "read" : "write",
			     serial->address);
		return;
	}

	serial->id = serial->id << 1 | bit;
	if (serial->written < ID_LENGTH)
		return;

	if (serial->id == ID_COMMAND)
		note(serial, "command");
	else if (serial->id != ID_WRITE && serial->id != ID_READ)
		lcd_breach(lcd, "frame: no mode has the ID %u", serial->id);
}

static void take_command_bit(struct lcd *lcd, bool bit)
{
	struct lcd_serial *serial = &lcd->serial;

	serial->word = serial->word << 1 | bit;
	if (++serial->word_bits < 9)
		return;

	note(serial, " %02X", serial->word >> 1);
	if (serial->dropped)
		lcd_lose_command(lcd, serial->word >> 1);
	else
		lcd_execute(lcd, serial->word >> 1);
	serial->word = 0;
	serial->word_bits = 0;
}

static void take_nibble(struct lcd *lcd)
{
	const struct lcd_serial *serial = &lcd->serial;

	if (serial->dropped) {
		lcd_lose_nibble(lcd, serial->address, serial->word);
		return;
	}

	/* No sheet says that the RAM works without the oscillator. */
	if (lcd->ram_unset[serial->address] && !lcd->system && !(lcd->unset & UNSET_SYSTEM))
		lcd_breach(lcd, "order: the RAM is first written before SYS EN");
	lcd_store(lcd, serial->address, serial->word);
}

static void take_data_bit(struct lcd *lcd, bool bit)
{
	struct lcd_serial *serial = &lcd->serial;

	if (serial->id == ID_READ || serial->read_bits % 4) {
		lcd_breach(lcd, "frame: WR clocks during a read");
		return;
	}

	serial->word |= bit << serial->word_bits;
	if (++serial->word_bits < 4)
		return;

	note(serial, "%s%X", serial->read_bits ? "*" : "", serial->word);
	if (address_exists(lcd))
		take_nibble(lcd);
	serial->address++;
	serial->word = 0;
	serial->word_bits = 0;
	serial->read_bits = 0;
}

static void latch(struct lcd *lcd)
{
	struct lcd_serial *serial = &lcd->serial;
	bool bit = serial->level[PIN_DATA];
	bool in_data = addressed(lcd);

	min_time(lcd, "DATA setup", serial->changed[PIN_DATA], 120);
	if (serial->data_floats)
		lcd_breach(lcd, "data: nobody drives DATA as WR rises");

	serial->written++;
	serial->digest = serial->digest * 1000003 + bit + 1;

	if (in_data)
		take_data_bit(lcd, bit);
	else if (serial->written > ID_LENGTH && serial->id == ID_COMMAND)
		take_command_bit(lcd, bit);
	else
		take_header_bit(lcd, bit);
}

/* The worst that a long pulse could do is assumed: the rest of the frame is lost. */
static void wr_edge(struct lcd *lcd, bool level)
{
	struct lcd_serial *serial = &lcd->serial;

	min_time(lcd, level ? "WR low" : "WR high", serial->changed[PIN_WR],
		 lcd->world->volts == 5 ? 1670 : 3340);
	min_time(lcd, "CS setup", serial->changed[PIN_CS], 500);
	if (!serial->level[PIN_RD])
		lcd_breach(lcd, "frame: WR and RD overlap");

	if (serial->wr_timed && lcd->now - serial->changed[PIN_WR] > MAX_WR_PHASE_NS)
		serial->dropped = !lcd->world->patient;
	serial->wr_timed = true;
	serial->driving = false;

	if (level)
		latch(lcd);
}

static void rd_edge(struct lcd *lcd, bool level)
{
	struct lcd_serial *serial = &lcd->serial;

	min_time(lcd, level ? "RD low" : "RD high", serial->changed[PIN_RD],
		 lcd->world->volts == 5 ? 3340 : 6670);
	serial->wr_timed = false;

	if (!addressed(lcd) || serial->word_bits || !serial->level[PIN_WR] ||
	    serial->read_bits == 4) {
		lcd_breach(lcd, "frame: RD clocks where nothing is to be read");
		return;
	}

	if (!level) {
		serial->rd_clocks++;
		if (!serial->data_floats)
			lcd_breach(lcd, "data: RD falls while the host drives DATA");
		serial->driving = true;
		serial->output = address_exists(lcd) &&
				 lcd_fetch(lcd, serial->address) >> serial->read_bits & 1;
		/* A lost read leaves no trace in the chip, so it gives the host wrong data. */
		serial->output ^= serial->dropped && serial->id == ID_READ;
	} else if (++serial->read_bits == 4 && serial->id == ID_READ) {
		note(serial, "*");
		serial->address++;
		serial->read_bits = 0;
	}
}

void lcd_edge(struct lcd *lcd, u64 now, enum lcd_pin pin, bool level)
{
	struct lcd_serial *serial = &lcd->serial;
	bool selected = !serial->level[PIN_CS];

	if (serial->level[pin] == level)
		return;

	lcd_advance(lcd, now);

	if (pin != PIN_DATA) {
		serial->longest_pause = max(serial->longest_pause, now - serial->last_edge);
		serial->last_edge = now;
	}

	if (pin == PIN_CS && level)
		end_frame(lcd);
	else if (pin == PIN_CS)
		begin_frame(lcd);
	else if (pin == PIN_WR && selected)
		wr_edge(lcd, level);
	else if (pin == PIN_RD && selected)
		rd_edge(lcd, level);
	else if (selected && serial->written && serial->level[PIN_WR])
		min_time(lcd, "DATA hold", serial->changed[PIN_WR], 500);

	serial->level[pin] = level;
	serial->changed[pin] = now;
}

void lcd_host_drives_data(struct lcd *lcd, bool drives)
{
	if (drives && lcd->serial.driving)
		lcd_breach(lcd, "data: the host drives DATA while the chip does");

	lcd->serial.data_floats = !drives;
}
