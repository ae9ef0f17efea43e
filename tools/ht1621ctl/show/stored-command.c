// SPDX-License-Identifier: GPL-2.0
/* From a file of stored items back to the command that would store them. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "private.h"

static void print_word(const char *word)
{
	putchar(' ');
	write_shell_word(stdout, word);
}

/* Without -d, --at-boot would take the first display that is here. */
static void print_command(const struct show_config *config)
{
	char *first = display_find(NULL), *name = name_to_store(first, NULL);

	fputs("  ", stdout);
	write_as_root(stdout, "ht1621ctl show --at-boot");
	if (strcmp(config->display, name))
		printf(" -d %s", config->display);
	if (strcmp(config->line, "0")) {
		print_word("--line");
		print_word(config->line);
	}
	if (config->icon) {
		print_word("--icon");
		print_word(config->icon);
	}
	if (config->turn_ms != DEFAULT_TURN_MS)
		printf(" --each %.8g", config->turn_ms / 1000.0);
	for (size_t i = 0; i < config->count; i++) {
		const struct item_spec *item = &config->items[i];

		print_word(item->word);
		for (size_t n = 0; n < item->nr_words; n++)
			print_word(item->words[n]);
	}
	putchar('\n');

	free(name);
	free(first);
}

/* A mistake in a file ends whoever reads it, and status has more to say. So a child reads it. */
void print_stored_command(const char *file, const char *display)
{
	struct show_config config;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (child < 0)
		err(EXIT_FAILED, "cannot read %s", file);
	if (child) {
		waitpid(child, NULL, 0);
		return;
	}

	config = config_new();
	config_read(&config, file);
	if (!display || !strcmp(config.display, display))
		print_command(&config);
	exit(EXIT_OK);
}
