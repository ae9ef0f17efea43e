/* SPDX-License-Identifier: GPL-2.0 */
/* A board that wires model chips to GPIO lines, an SPI controller, an interrupt and a supply. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "lcd.h"

#define BOARD_MAX_CHIPS	4
/* The lines are WR, DATA, RD, one CS per chip, and then those that lead nowhere. */
#define BOARD_MAX_LINES	32

struct irq_domain;
struct spi_controller;
struct spi_message;
struct spi_transfer;

/* Tests set these through debugfs. */
struct board_faults {
	u32 absent;		/* no chip is connected */
	u32 fail_after;		/* GPIO calls fail, from the nth on; so does SPI */
	u32 lose_clock;		/* the chips miss the nth WR pulse from now */
	u32 stretch;		/* every nth WR phase is too long */
	u32 wr_phases;		/* counted for that */
	u32 slow_us;		/* every GPIO call sleeps, as on an expander */
	u32 write_only;		/* a mask of the lines that cannot be read */
	u32 resume_ms;		/* resuming takes this long */
	u32 posted;		/* a write lands only with the next GPIO call */
	u32 hang;		/* so many SPI transfers never start */
	u32 cut;		/* a mask of the lines that do not reach the chips */
	u32 irq_cut;
	u32 swapped;		/* the wires of WR and DATA are swapped */
};

/* The SPI controller, and the transfer that it is clocking out. */
struct board_spi {
	struct spi_controller *host;
	struct hrtimer timer;
	struct spi_message *message;
	const struct spi_transfer *transfer;
	u64 began;
	u32 half_ns;
};

struct board {
	struct device *dev;
	struct gpio_chip gpio;
	struct irq_domain *domain;
	struct hrtimer timer;
	struct board_spi spi;
	struct board_faults faults;
	unsigned int nr_chips;
	unsigned int nr_gpios;
	u8 line_of[BOARD_MAX_LINES];	/* by GPIO number */
	bool switched;		/* the supply is under the host's control */

	/* Guards all that follows. */
	raw_spinlock_t lock;
	struct lcd_world world;
	struct lcd chips[BOARD_MAX_CHIPS];
	bool is_output[BOARD_MAX_LINES];
	bool latch[BOARD_MAX_LINES];
	int in_flight;		/* the line of a posted write, or -1 */
	u64 written_ns;		/* when the latest write counts as done */
	bool powered;
	bool replay_idle;
	bool irq_low;
	bool irq_stuck;
	bool irq_pending;
	u32 irq_edges;
	u32 atomic_edges;	/* GPIO calls with interrupts or preemption off */
	u64 first_edge_ns;
	u64 irq_fell_ns;
};

/* board.c */
int board_add(struct board *board);
void board_init_timer(struct hrtimer *timer, enum hrtimer_restart (*expired)(struct hrtimer *));

/* Call these with the lock held. */
void board_settle(struct board *board);
void board_power(struct board *board, bool on);
void board_drive(struct board *board, u64 now, unsigned int line, bool level);
bool board_fails(struct board *board, unsigned int calls);

/* spi.c */
int board_add_spi(struct board *board, const char *node);
void board_remove_spi(struct board *board);

/* replay.c */
int board_replay(struct board *board, const char *row);

/* control.c */
int board_add_controls(struct board *board);

#endif
