// SPDX-License-Identifier: GPL-2.0
/* Waits for a display that may come late, or go and come back, and says why it waits. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "private.h"

/* At boot a node is root's until udev has seen it, which takes a busy board a while. */
#define UDEV_WAIT_MS	60000

struct attachment attachment_new(const struct show_config *config, bool patient)
{
	return (struct attachment) {
		.choice = config->display,
		.patient = patient,
		.denied_since = NEVER,
	};
}

static bool awaits_udev(struct attachment *state, enum exit_code trouble, int64_t now)
{
	if (trouble != EXIT_NO_PERMISSION) {
		state->denied_since = NEVER;
		return false;
	}

	state->denied_since = min(state->denied_since, now);
	return state->patient && now - state->denied_since < UDEV_WAIT_MS;
}

/* Its RAM is what test, map and selftest lock, so every use of a display needs that node. */
static enum exit_code check_ram_node(const char *entry, FILE *out)
{
	char *path = display_ram_path(entry);
	enum exit_code trouble = diagnose_node(out, path);

	free(path);
	return trouble;
}

/* A display may come back under another number, so from then on it is known by its name. */
bool attach(struct attachment *state, int64_t now, load_fn *load, void *data)
{
	const char *choice = state->name ?: state->choice;
	char *entry = display_find(choice);
	enum exit_code trouble = EXIT_NO_DEVICE;
	char *why;
	size_t size;
	FILE *out = xopen_memstream(&why, &size);

	if (entry)
		trouble = check_ram_node(entry, out) ?: load(data, entry, out);
	else
		display_say_absent(out, choice);
	xclose_memstream(out);

	if (awaits_udev(state, trouble, now))
		*why = '\0';

	if (trouble && strcmp(why, state->complaint ?: ""))
		fputs(why, stderr);
	if (trouble && entry && !state->patient)
		exit(trouble);
	if (trouble && !state->complaint)
		warnx("waiting for the display; ht1621ctl status may say more");

	if (!trouble && !state->name)
		state->name = display_node_name(entry);

	replace_string(&state->complaint, trouble ? why : NULL);
	state->patient = true;
	free(entry);
	free(why);
	return !trouble;
}

void attachment_free(struct attachment *state)
{
	free(state->complaint);
	free(state->name);
}
