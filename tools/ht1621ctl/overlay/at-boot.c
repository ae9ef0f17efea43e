// SPDX-License-Identifier: GPL-2.0
/* --at-boot, --not-at-boot and --list. Whatever can refuse does so before a file is written. */

#include <err.h>
#include <string.h>

#include "overlay/overlay.h"

static void refuse_uneditable(const struct boot *boot)
{
	const char *problem = boot->config.problem;
	struct boot custom;

	if (!problem && boot_find_custom(boot, &custom))
		problem = custom.config.problem;
	if (problem)
		errx(EXIT_FAILED, "cannot edit %s", problem);
}

/* Returns one of the removed entries: the first for every model, if there is one. */
static const struct entry *remove_display(const struct boot *boot, const struct entry *entries,
					  const char *display)
{
	const struct entry *found = NULL;

	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (strcmp(entry->display, display))
			continue;

		entry_remove(boot, entry);
		if (!found || found->line->conditional)
			found = entry;
	}

	return found;
}

/* check only warns of these, as it does not know the board or its final line. */
static void refuse_bad_pins(const struct wires *wires)
{
	for (const struct wire *wire = wires->list; wire < wires->list + wires->count; wire++) {
		const struct wire *first = wires_on_pin(wires, wire);

		if (first != wire)
			errx(EXIT_FAILED, "%s and %s are both on %s: move one of them",
			     signal_names[first->signal].label, signal_names[wire->signal].label,
			     wire_pin_name(wire));
		if (!strcmp(wire->controller, PI_CONTROLLER) && wire->line > LAST_FREE_PI_GPIO)
			errx(EXIT_FAILED,
			     "a Raspberry Pi needs %s itself, and might not boot: move %s",
			     wire_pin_name(wire), signal_names[wire->signal].label);
	}
}

/* "ram name=hall" and hall.dtsi both give ht1621-hall. A Raspberry Pi's folder ignores case. */
static void refuse_taken_name(const struct overlay *overlay, const struct entry *entries)
{
	for (const struct entry *other = entries; other; other = other->next) {
		if (!other->line->removed && other->fdt &&
		    !strcasecmp(other->overlay, overlay->name) &&
		    strcmp(overlay_display(other->fdt), overlay_display(overlay->fdt)))
			errx(EXIT_FAILED,
			     "the display %s already has an overlay called %s: change name=, or the file's name",
			     printable(other->display), overlay->name);
	}
}

/* The holder may be gone after the reboot, or be for another Pi model, so this is no error. */
static bool has_taken_pins(const struct boot *boot, const struct request *request,
			   const struct overlay *overlay, const struct entry *entries)
{
	struct pin_request pins = {
		.board = boot->board,
		.display = request->display,
		.wires = overlay->wires,
		.setup = request_setup(request),
		.entries = entries,
	};

	for (enum signal signal = 0; signal < NR_SIGNALS; signal++)
		pins.is_fixed[signal] = description_sets_pin(&request->checked, signal);

	return warn_of_taken_pins(&pins);
}

static void warn_of_leaving_spi(const struct entry *entries)
{
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (entry->leaves_spi)
			warnx("warning: dtparam=spi had moved the display %s to SPI.\n"
			      "It no longer does. If it is wired to SPI, give it spi.",
			      printable(entry->display));
	}
}

static bool add_and_save(struct boot *boot, const char *note, const char *line,
			 const struct entry *old)
{
	entry_add(boot, note, line, old);
	entries_tidy(boot, entries_read(boot));

	return boot_config_save(&boot->config);
}

static void warn_of_update(const char *line)
{
	warnx("warning: a kernel update removes the line, unless %s has it too:\n%s",
	      DEBIAN_CUSTOM_FILE, line);
}

/* Release 1.2.0 wrote to config.txt alone. */
void warn_of_lines_that_will_go(const struct boot *boot)
{
	const struct entry *lasting;
	struct boot custom;

	if (!boot_find_custom(boot, &custom))
		return;

	lasting = entries_read(&custom);
	for (const struct entry *entry = entries_read(boot); entry; entry = entry->next) {
		if (!entry_find(lasting, entry->display))
			warn_of_update(entry->text);
	}
}

/* Returns the entry that it replaced, which is @old unless only the custom file had one. */
static const struct entry *write_line(struct boot *boot, const char *display, const char *note,
				      const char *line, const struct entry *old)
{
	const struct entry *old_custom = NULL;
	struct boot custom;

	if (!add_and_save(boot, note, line, old))
		printf("%s already has:\n  %s\n", boot_line_path(old->line), line);

	/* It is read only now, as it may include a file that has just been changed. */
	if (boot_find_custom(boot, &custom)) {
		old_custom = remove_display(&custom, entries_read_to_edit(&custom), display);
		add_and_save(&custom, note, line, old_custom);
	} else if (boot->generated) {
		warn_of_update(line);
	}

	return old ?: old_custom;
}

void at_boot(struct boot *boot, const struct request *request)
{
	const struct setup setup = request_setup(request);
	const struct entry *entries, *old;
	struct overlay overlay;
	const char *line;

	refuse_uneditable(boot);
	entries = entries_read_to_edit(boot);
	old = remove_display(boot, entries, request->display);

	if (boot->board == BOARD_RASPBERRYPI) {
		line = firmware_line(boot, request, &overlay);
	} else {
		overlay = overlay_build(boot, request);
		line = entry_text(boot, overlay.name);
	}
	if (!line)
		errx(EXIT_FAILED, "%s has no free slot: take out one of uboot_overlay_addr4 to 7",
		     boot->config.path);

	refuse_bad_pins(&overlay.wires);
	refuse_taken_name(&overlay, entries);
	overlay_check_fit(boot, request, &overlay);

	overlay_install(boot, &overlay);
	old = write_line(boot, request->display,
			 setup_note(&setup, line, overlay.own ? overlay.fdt : NULL), line, old);
	warn_of_leaving_spi(entries);
	if (old)
		warn_of_dropped(old, request, &overlay);

	if (!has_taken_pins(boot, request, &overlay, entries) &&
	    load_now(boot, request->display, &overlay, line))
		puts("It is loaded now, and at every boot.");
	else if (!warn_of_boot_file(boot))
		puts("It takes effect after a reboot.");
}

static bool remove_and_save(struct boot *boot, const char *display)
{
	const struct entry *entries = NULL;

	if (entry_find(entries_read(boot), display))
		entries = entries_read_to_edit(boot);
	remove_display(boot, entries, display);

	/* The display's line may have been taken out by hand, and have left its end behind. */
	entries_tidy(boot, entries_read(boot));
	boot_config_save(&boot->config);
	warn_of_leaving_spi(entries);

	return entries;
}

void not_at_boot(struct boot *boot, const char *display)
{
	struct boot custom;
	bool removed;

	refuse_uneditable(boot);
	removed = remove_and_save(boot, display);
	if (boot_find_custom(boot, &custom))
		removed |= remove_and_save(&custom, display);
	if (removed) {
		puts("It takes effect after a reboot.");
		return;
	}

	printf("%s has no line for the display %s.\n", boot->config.path, display);
	for (const struct entry *entry = entries_read(boot); entry; entry = entry->next)
		printf("It has one for name=%s.\n", printable(entry->display));
}

static void remove_marked_lines(struct boot *boot)
{
	if (boot->config.problem) {
		if (exists(boot->root, boot->config.path))
			warnx("warning: take out any ht1621 line yourself, as it cannot edit %s",
			      boot->config.problem);
		return;
	}

	for (const struct entry *entry = entries_read(boot); entry; entry = entry->next) {
		if (entry->line->note) {
			entry_remove(boot, entry);
			continue;
		}

		printf("%s keeps a line that was written by hand. Take it out too:\n  %s\n",
		       boot_line_path(entry->line), printable(entry->line->text));
		if (entry->end && !entry->end->note)
			puts("  " DTOVERLAY);
	}

	entries_tidy(boot, NULL);
	boot_config_save(&boot->config);
	boot_config_drop_backups(&boot->config);
}

void none_at_boot(struct boot *boot)
{
	struct boot custom;

	remove_marked_lines(boot);
	if (boot_find_custom(boot, &custom))
		remove_marked_lines(&custom);
}

void list_at_boot(const struct boot *boot)
{
	const struct entry *entries = entries_read(boot);

	if (boot->config.problem)
		errx(EXIT_FAILED, "cannot read %s", boot->config.problem);
	if (!entries)
		warnx("%s loads no display", boot->config.path);

	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (entry->is_undone)
			warnx("warning: a later line takes the slot of the display %s",
			      printable(entry->display));
		if (!entry->noted)
			warnx("no command is known for the display %s. %s has:",
			      printable(entry->display), boot_line_path(entry->line));
		entry_print(stdout, "", entry);
	}
}
