// SPDX-License-Identifier: GPL-2.0
/* Puts overlays in the board's folders, if they fit it, and takes the catalogue's away. */

#include <err.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "overlay/overlay.h"

static bool is_header_wired(const struct request *request, const struct overlay *overlay)
{
	for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
		if (request->all.words[signal] &&
		    wires_have(&overlay->wires, &request->all.pins[signal]))
			return true;
	}

	return false;
}

/* Returns why the running board cannot take the overlay. If U-Boot tried it, it might not boot. */
static char *find_misfit(const struct boot *boot, const struct request *request,
			 const struct overlay *overlay)
{
	const char *tree = board_tree(boot), *label;
	bool bone = boot->board == BOARD_BEAGLEBONE;
	char compatible[64];
	bool running;
	int property;

	if (!boot->installing)
		return NULL;

	/* A tree without labels may be that of a machine that builds a Raspberry Pi's image. */
	read_text(tree, "compatible", compatible, sizeof(compatible));
	running = exists(tree, bone ? "." : "__symbols__") ||
		  starts_with(compatible, PI_VENDOR);

	/* Debian's trees are the kernel's own, which have no such alias. */
	if (overlay->wires.spi && (running ? !exists(tree, "aliases/spi0") : boot->generated))
		return "this devicetree has no spi0: in place of spi, give cs=8 wr=11 data=10";
	if (!running)
		return NULL;

	if (bone && is_header_wired(request, overlay)) {
		if (starts_with(compatible, "ti,am335x-pocketbeagle"))
			return "a PocketBeagle has no P8 or P9 header, and so no such pins";
		if (starts_with(compatible, "ti,am335x-bone-blue"))
			return "a BeagleBone Blue has no P8 or P9 header, and so no such pins";
	}

	fdt_for_each_property_offset(property, overlay->fdt,
				     fdt_path_offset(overlay->fdt, "/__fixups__")) {
		if (fdt_getprop_by_offset(overlay->fdt, property, &label, NULL) &&
		    !exists(xasprintf("%s/__symbols__", tree), label))
			return xasprintf("this board's devicetree has no &%s", label);
	}

	return NULL;
}

void overlay_check_fit(const struct boot *boot, const struct request *request,
		       const struct overlay *overlay)
{
	const struct wires *wires = &overlay->wires;
	const char *misfit = find_misfit(boot, request, overlay);

	for (const struct wire *wire = wires->list; wire < wires->list + wires->count; wire++) {
		if (boot->board == BOARD_BEAGLEBONE && is_beaglebone_bank(wire->controller) &&
		    !wire_header_pin(wire))
			warnx("warning: %s on %s is no free header pin: its pad is not set",
			      signal_names[wire->signal].label, wire_pin_name(wire));
	}

	for (enum signal signal = 0; signal < NR_SIGNALS; signal++) {
		if (request->given.words[signal] && !wires_have(wires, &request->all.pins[signal]))
			warnx("warning: %s= has no effect, as %s sets that pin",
			      signal_names[signal].parameter,
			      wires->spi && signal <= SIGNAL_RD ? "spi" : "the description");
	}

	if (misfit)
		errx(EXIT_FAILED, "%s", misfit);
}

static const void *with_mark(const void *fdt)
{
	size_t size = fdt_totalsize(fdt) + sizeof(struct fdt_property) + sizeof(CATALOGUE_MARK);
	void *copy = xcalloc(size, 1);

	if (fdt_open_into(fdt, copy, size) || fdt_setprop_empty(copy, 0, CATALOGUE_MARK) ||
	    fdt_pack(copy))
		errx(EXIT_FAILED, "cannot build the overlay");

	return copy;
}

/* Returns the folder that it failed on, with errno, or NULL. */
static const char *write_overlay(const struct boot *boot, const struct overlay *overlay)
{
	const void *fdt = overlay->own ? overlay->fdt : with_mark(overlay->fdt);

	for (size_t i = 0; i < boot->nr_prefixes; i++) {
		const char *path = overlay_path(boot->prefixes[i], overlay->name);
		const char *folder = prefix_folder(boot->prefixes[i]);

		if (!mkdir_p(folder) || !replace_file(path, fdt, fdt_totalsize(fdt)))
			return folder;
	}

	return NULL;
}

void overlay_install(const struct boot *boot, const struct overlay *overlay)
{
	const char *failed = write_overlay(boot, overlay);

	if (failed)
		errx(EXIT_FAILED, "%s", write_failure(failed));

	printf("Wrote %s, with:\n", overlay_path(boot->prefixes[0], overlay->name));
	wires_print(&overlay->wires);
}

/*
 * Whether the user gave an overlay that name before the catalogue did. An unmarked file
 * that equals @ours, if given, is from a release without marks.
 */
static bool is_users(const char *path, const char *glass, const void *ours)
{
	/* Release 1.0.0 had these names, and its overlays have no mark. */
	static const char * const unmarked[] = {
		"ram", "degree-4digit", "dm8ba10-ht1622", "khm1207a", "lcm0844", "pdc-6x1",
		"sc-hc20-14seg",
	};
	size_t size;
	const char *contents = read_file(path, MAX_BOOT_FILE, &size);

	for (size_t i = 0; i < ARRAY_SIZE(unmarked); i++) {
		if (!strcmp(glass, unmarked[i]))
			return false;
	}

	if (!contents || memmem(contents, size, CATALOGUE_MARK, strlen(CATALOGUE_MARK)))
		return false;

	return !ours || size != fdt_totalsize(ours) || memcmp(contents, ours, size);
}

/* Every installation runs this, so a board that only resembles a supported one is no error. */
bool catalogue_install(const struct boot *boot)
{
	struct overlay overlay = { 0 };
	unsigned int count = 0;

	for (size_t i = 0; catalogue_glass(i); i++) {
		const struct request request = request_plain(boot, catalogue_glass(i));
		const char *path, *misfit, *failed;

		overlay = overlay_build(boot, &request);
		path = overlay_path(boot->prefixes[0], overlay.name);
		if (is_users(path, request.glass, overlay.fdt)) {
			fprintf(stderr,
				"ht1621-overlay: warning: %s stays: it may be your own. To replace it: ht1621-overlay %s\n",
				path, request.glass);
			continue;
		}

		misfit = boot->named ? NULL : find_misfit(boot, &request, &overlay);
		if (misfit) {
			printf("No overlay is installed: %s. Instead, " SEE_OTHER_BOARDS "\n",
			       misfit);
			return false;
		}

		failed = write_overlay(boot, &overlay);
		if (failed)
			errx(EXIT_FAILED,
			     "%s. %s installed: mend that, then run sudo ht1621-overlay --all",
			     write_failure(failed),
			     count ? "Not all overlays are" : "No overlay is");
		count++;
	}

	printf("Wrote %u overlays to %s, with:\n", count, prefix_folder(boot->prefixes[0]));
	wires_print(&overlay.wires);

	return true;
}

void catalogue_remove(const char *prefix)
{
	for (size_t i = 0; catalogue_glass(i); i++) {
		const char *path = overlay_path(prefix, overlay_name(catalogue_glass(i)));

		if (!access(path, F_OK) && !is_users(path, catalogue_glass(i), NULL) &&
		    unlink(path))
			errx(EXIT_FAILED, "%s", write_failure(prefix_folder(prefix)));
	}
}
