/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOL_SHOW_PRIVATE_H
#define TOOL_SHOW_PRIVATE_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>
#include <time.h>

#include "device/device.h"
#include "sensor/sensor.h"
#include "show.h"

#define NEVER		INT64_MAX
#define SECOND_MS	1000
#define MAX_ITEMS	100
/* Room for the longest text, the byte that shows a text to be longer, and a NUL. */
#define VALUE_SIZE	(HT1621_MAX_TEXT + 2)

/* clock.c */

int64_t timespec_ms(const struct timespec *time);
/* This clock goes on during suspend, so that no value survives one. */
int64_t now_ms(void);
/* When the second of the time of day next changes. */
int64_t next_second(void);

/* find-line.c. These return the line's number; or -1, having said why to @out. */

/* @linedisp, unless it is NULL, gets the line's folder in sysfs, allocated. */
int find_line(const char *entry, const char *choice, char **linedisp, FILE *out);
int find_line_in_overlay(const void *fdt, const char *choice, FILE *out);

/* find-icon.c. These say to @out if there is no such icon. */

/* Its LED's folder, allocated; or NULL. */
char *find_icon(const char *entry, const char *choice, FILE *out);
bool is_backlight(const char *led);
bool overlay_has_icon(const struct entry *at_boot, const char *choice, FILE *out);

/* stored-names.c. @entry is NULL for a display that is not here. These exit on a mistake. */

/* Its entry, allocated; or NULL. */
char *chosen_display(const struct show_config *config);
char *name_to_store(const char *entry, const char *choice);
void check_display_name(const char *name);
/* Puts the line's number in place of its label. */
void number_line(struct show_config *config, const char *entry, const char *name);
void check_icon(const char *icon, const char *entry, const char *name);

/* stored-command.c */

/* Prints nothing if a @display is named, and the file is for another. */
void print_stored_command(const char *file, const char *display);

/* attach.c */

struct attachment {
	const char *choice;
	bool patient;		/* if not, it exits when the display is there but unusable */
	char *complaint;	/* why it waits, as last said; NULL if it does not */
	int64_t denied_since;	/* NEVER, unless it waits for permission */
	char *name;		/* of the display, once it has been found */
};

/* Takes what is needed of the display, or says to @out why it cannot. */
typedef enum exit_code load_fn(void *data, const char *entry, FILE *out);

struct attachment attachment_new(const struct show_config *config, bool patient);
/* Tries once. Returns whether the display is there, and @load has succeeded. */
bool attach(struct attachment *state, int64_t now, load_fn *load, void *data);
void attachment_free(struct attachment *state);
/* Allocated. */
char *ram_path_of(const char *entry);

/* line.c */

/* One line of a display that may come and go. */
struct line {
	const struct show_config *config;
	struct attachment attachment;

	/* These are valid while the display is there, which is while @path is set. */
	char *path;
	unsigned int number;
	char *linedisp;
	struct display display;
	ino_t inode;		/* of the text file: a display that is bound anew has another */
	int writes;		/* an inotify file that tells of them, or -1 */
	char *ours;		/* the text after our last write */
	char *seen;		/* the text when we last looked */
	bool locked;		/* when we last looked */

	/* These are open from line_open() to line_close(). */
	int node;
	int lock;
};

enum line_state {
	LINE_ABSENT,
	LINE_LOCKED,		/* test, map or selftest has the display */
	LINE_ARRIVED,		/* for the first time, or again */
	LINE_MESSAGE,		/* another program has just written @seen */
	LINE_UNCHANGED,
};

void line_init(struct line *line, const struct show_config *config, bool patient);
/* Call line_close() whatever this returns. @written is whether poll() found @writes readable. */
enum line_state line_open(struct line *line, int64_t now, bool written);
/* When to open it again, for a change that @writes cannot announce. */
int64_t line_next_look(const struct line *line);
void line_write(struct line *line, const char *text);
void line_close(struct line *line);
void line_free(struct line *line);

/* values.c */

/* What one read of an item gave. */
struct reading {
	char text[VALUE_SIZE];	/* the value, or why there is none */
	int64_t age;		/* of the value, if it is a file's */
	bool may_pass;		/* a sensor failed to answer, as some often do */
	const struct quantity *quantity;	/* of a sensor */
};

/* Returns whether there is a value. */
typedef bool read_fn(const char *argument, struct reading *reading);

/* Gives the reason, and returns false. */
__printf(2, 3) bool no_value(struct reading *reading, const char *fmt, ...);
int64_t file_age(const char *path);

bool read_time(const char *argument, struct reading *reading);
bool read_time12(const char *argument, struct reading *reading);
bool read_date(const char *argument, struct reading *reading);
bool read_address(const char *argument, struct reading *reading);
bool read_load(const char *argument, struct reading *reading);
bool read_first_line(const char *path, struct reading *reading);
bool read_argument(const char *argument, struct reading *reading);

/* read-sensor.c */

bool read_sensor(const char *name, struct reading *reading);
bool read_temperature(const char *pattern, struct reading *reading);
/* For sensor=. Sets the quantity if that can be told, and exits on a mistake. */
void check_sensor(struct item_spec *spec, bool must_be_here, const char *place);

/* fit.c */

struct text_fit line_fit(const struct line *line, const char *text);
/* How long the text needs to scroll round once and be seen whole, or 0 if it stands still. */
int64_t line_scroll_ms(const struct line *line, const char *text);
/* Whether the line shows the text as it is written, with each mark on a point or colon. */
bool fits(const struct line *line, const char *text);
/* Returns the allocated @text if it fits, and frees it if not. */
char *if_it_fits(const struct line *line, char *text);
/* The same, with @label before it unless that is NULL. */
char *if_it_fits_after(const struct line *line, const char *label, char *text);
unsigned int count_digits(const struct line *line);
bool has_14_segments(const struct line *line);

/* forms.c: each returns the allocated text for a value. One that can fail is NULL, for dashes. */

char *form_time(const struct line *line, const char *value);
char *form_own_time(const struct line *line, const char *value);
char *form_date(const struct line *line, const char *value);
char *form_plain(const struct line *line, const char *value);

/* command.c */

/* For a job's process. The value is what the command prints, so @reading gets only a reason. */
bool run_shell_command(const char *command, struct reading *reading);

/* pipe.c */

/* One of a command's outputs. However much comes, only one line of it is kept. */
struct job_pipe {
	int fd;
	bool keeps_latest;	/* and not the first */
	bool has_line;
	struct pipe_line {
		size_t length;
		char text[VALUE_SIZE];
	} line, partial;
};

/* Returns the end to write to, or -1. */
int pipe_open(struct job_pipe *pipe, bool keeps_latest);
/* Never waits. If the command has @ended, it takes all that is left, and closes the pipe. */
void pipe_read(struct job_pipe *pipe, bool ended);
/* For a pipe that has a line. Returns false if that is not text. */
bool pipe_take_line(struct job_pipe *pipe, struct reading *reading);

/* job.c */

enum { JOB_OUTPUT, JOB_ERRORS, JOB_PIPES };

enum item_source {
	SOURCE_AT_HAND,		/* reading it cannot block, so it needs no child */
	SOURCE_FILE,
	SOURCE_SENSOR,
	SOURCE_COMMAND,
	SOURCE_STREAM,		/* a command that keeps running */
};

static inline bool is_command(enum item_source source)
{
	return source == SOURCE_COMMAND || source == SOURCE_STREAM;
}

/* A child process that gets a value. One that runs no command stays for the next read. */
struct job {
	enum item_source source;
	pid_t pid;		/* or 0 */
	bool busy;
	bool abandoned;		/* it has been told to end, and has no result */
	struct job_pipe pipes[JOB_PIPES];

	/* This is in memory that is shared with the child. */
	struct job_answer {
		atomic_bool ready;
		bool good;
		struct reading reading;
	} *answer;
};

void job_init(struct job *job, enum item_source source);
/* On false, the job's reading says why. */
bool job_start(struct job *job, read_fn *read, const char *argument);
/* Never waits. Returns true once, when the job has finished by itself. */
bool job_collect(struct job *job);
/* After that, puts the value in the job's reading; or returns false and puts the reason there. */
bool job_result(struct job *job);
void job_abandon(struct job *job);
void job_free(struct job *job);

/* kinds.c */

enum word {
	WORD_EVERY,
	WORD_EXPIRE,
	WORD_SCALE,
	WORD_OFFSET,
	WORD_DECIMALS,
	WORD_UNIT,
	WORD_LABEL,
	WORD_RANGE,
	NR_WORDS,
};

#define WORD_BIT(word)	(1U << (word))
#define NUMBER_WORDS	(WORD_BIT(WORD_SCALE) | WORD_BIT(WORD_OFFSET) | WORD_BIT(WORD_DECIMALS) | \
			 WORD_BIT(WORD_UNIT))

/* What its value is, and so how that is written on a line. */
enum item_form { FORM_PLAIN, FORM_TIME, FORM_OWN_TIME, FORM_DATE, FORM_SENSOR };

struct item_kind {
	const char *name;	/* with a "=" if it takes an argument */
	const char *argument;	/* what that is called */
	enum item_source source;
	unsigned int words;	/* that may follow it */
	read_fn *read;
	enum item_form form;
};

/* An item as it was asked for. */
struct item_spec {
	char *word;
	const struct item_kind *kind;
	const char *argument;	/* or NULL */
	const struct quantity *quantity;	/* of a sensor, if its name tells that */
	bool fahrenheit;

	char *words[NR_WORDS];	/* that follow it, in their order */
	size_t nr_words;
	unsigned int given;	/* a bit for each */
	int64_t every;		/* these two are 0 unless given */
	int64_t expire;
	struct decimal scale;
	struct decimal offset;
	int decimals;
	const char *unit;	/* these two are NULL unless given */
	const char *label;
	double low, high;	/* of the range */
	bool for_icon;
};

static inline bool is_sensor(const struct item_spec *spec)
{
	return spec->kind->form == FORM_SENSOR;
}

/* Exits if @word is no item. The message begins with @place. */
void spec_parse(struct item_spec *spec, const char *word, const char *place);

/* words.c. Those with a @place exit on a mistake, with a message that begins so. */

/* Of NAME or NAME=VALUE. Returns an enum word, or -1. */
int find_word(const char *text);
void words_help(FILE *out);
void words_offer(struct suggestion *suggestion);
int64_t parse_seconds(const char *name, const char *text, int most, const char *place);
/* @text is one that find_word() knows. @spec is NULL if no item came before. */
void spec_add_word(struct item_spec *spec, const char *text, const char *place);
/* For when it has all its words. */
void spec_check(const struct item_spec *spec, const char *place);
void spec_free(struct item_spec *spec);

/* number.c */

/* A value as the words of its item make it. */
struct number {
	double value;		/* NAN if there is none */
	unsigned int decimals;
	bool fixed_decimals;	/* they are worth more than the unit */
	const char *unit;
	bool unit_was_typed;
};

bool needs_number(const struct item_spec *spec);
/* In these two, @quantity is NULL unless the item is a sensor that is known. */
/* On false, @reading says why the item's unit= would give a wrong number. */
bool unit_suits(const struct item_spec *spec, const struct quantity *quantity,
		struct reading *reading);
/* @value may be NULL. */
struct number make_number(const struct item_spec *spec, const struct quantity *quantity,
			  const char *value);

/* form-number.c */

/* The text for the line, allocated; or NULL if there is a @label, and no room for it. */
char *form_number(const struct line *line, struct number *number, const char *label);

/* item.c */

struct item {
	const struct item_spec *spec;
	int64_t turn_ms;

	/* Whoever draws the item sets these two. */
	int64_t turn;		/* when its turn began, or NEVER if it is another's */
	int64_t next_turn;	/* when its next begins, or NEVER if that is not yet known */

	char *value;		/* or NULL */
	const struct quantity *quantity;
	int64_t good_until;
	char *reason;		/* why the last read failed, or NULL */
	bool explained;		/* it has said why it has no value */

	struct job job;
	int64_t started;
	int64_t took;		/* the last time that it succeeded */
	int64_t not_before;	/* for the next read */
	int64_t pause;		/* before the last retry */
	int64_t read_for;	/* the turn that a command was last run for */
};

void item_init(struct item *item, const struct item_spec *spec, int64_t turn_ms);
/* For when its next turn has come. */
void item_begin_turn(struct item *item, int64_t now);
/* Whether it is read from the start, whoever has the turn. */
bool item_ignores_turns(const struct item *item);
/* Takes what its job has read, and starts the next read if that is due. Never waits. */
void item_update(struct item *item, int64_t now);
/* When it next has work or another value, unless a pipe or a signal announces that sooner. */
int64_t item_next_update(const struct item *item, int64_t now);
/* For an item that has the turn. NULL if it has none. */
const char *item_value(const struct item *item, int64_t now);
/* Whether a value is about to come, so that the glass is best left as it is. */
bool item_is_awaited(const struct item *item, int64_t now);
void item_free(struct item *item);

static inline bool is_stream(const struct item *item)
{
	return item->spec->kind->source == SOURCE_STREAM;
}

/* timing.c */

/* NEVER if none is needed yet. */
int64_t next_read(const struct item *item);
void note_start(struct item *item, int64_t now);
/* When the running read is given up, or a stream's complaint is taken; or NEVER. */
int64_t read_deadline(const struct item *item);
/* Of the value that has just been read. */
int64_t end_of_value(const struct item *item, const struct reading *reading, int64_t now);
void plan_next_read(struct item *item, bool good, int64_t now);

/* form-item.c */

/* As form_number(), for any item. @value is NULL for dashes. */
char *form_item(const struct line *line, const struct item *item, const char *value,
		const char *label);

/* wait.c */

/* From here on, signals get through only in wait_for_items(). */
void wait_prepare(const struct item *items, size_t count);
/*
 * Until @fd is readable, an item that was updated at @now has news, or @time has come.
 * Returns whether @fd is readable.
 */
bool wait_for_items(const struct item *items, size_t count, int fd, int64_t now, int64_t time);

/* reach.c */

/* If the service is to run @elsewhere, a file that this machine lacks is no cause to warn. */
void warn_if_out_of_reach(const struct item_spec *item, bool elsewhere);

#endif
