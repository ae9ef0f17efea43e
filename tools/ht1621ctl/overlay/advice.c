// SPDX-License-Identifier: GPL-2.0
/* Says how to load an overlay that was installed without --at-boot. */

#include <err.h>
#include <string.h>

#include "overlay/overlay.h"

static void print_entries(const struct entry *entries)
{
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		printf("  %s\n", printable(entry->line->text));
		if (entry->end)
			puts("  " DTOVERLAY);
	}
}

static bool names_pins(const struct entry *entries)
{
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
			if (entry->on_line.words[signal])
				return true;
		}
		if (entry->on_line.spi)
			return true;
	}

	return false;
}

static void print_line_to_add(const struct boot *boot, const char *overlay)
{
	const char *line = entry_text(boot, overlay);
	const char *place = boot->board == BOARD_RASPBERRYPI ? "under [all]" :
							       "below enable_uboot_overlays=1";

	if (!line) {
		line = xasprintf("uboot_overlay_addrN=/lib/firmware/%s.dtbo", overlay);
		place = "in place of one you can spare, with its number as N";
	}

	printf("Add this to %s, %s, then reboot:\n  %s\n", boot->config.path, place, line);
	if (boot->board == BOARD_RASPBERRYPI)
		puts("  " DTOVERLAY);
	if (boot->generated)
		puts("Add it to " DEBIAN_CUSTOM_FILE " too, or the next update removes it.");
}

bool warn_of_boot_file(const struct boot *boot)
{
	const char *doubt = boot->board == BOARD_BEAGLEBONE ? uenv_txt_doubt(&boot->config) : NULL;

	if (doubt)
		warnx("warning: a line in %s may have no effect, as %s", boot->config.path, doubt);

	return doubt;
}

void advise(const struct boot *boot, const struct setup *setup, const char *overlay, bool all)
{
	const struct entry *entries = entries_read(boot);

	warn_of_boot_file(boot);
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (all || !strcmp(entry->overlay, overlay)) {
			printf("It takes effect after a reboot, as %s has:\n",
			       boot_line_path(entry->line));
			print_entries(entries);
			return;
		}
	}

	if (all) {
		puts("Next, set up the display:");
		setup_print(stdout, "  ", setup);
		puts("That is for the PDC-6X1; ht1621-overlay --help lists the other glasses.");
		return;
	}

	print_line_to_add(boot, overlay);
	if (entries) {
		puts("Unless it is for another display, with its own name=, remove:");
		print_entries(entries);
		if (names_pins(entries))
			puts("Copy its pins, or spi, to the new line.");
		puts("With --at-boot, ht1621-overlay edits the file for you.");
		return;
	}

	if (can_load_now(boot, NULL))
		printf("Or try it now, without a reboot:\n  sudo dtoverlay %s\n", overlay);
	puts("Or have the line added for you:");
	setup_print(stdout, "  ", setup);
}
