// SPDX-License-Identifier: GPL-2.0
/*
 * Why a display is missing or unusable. The advice must be safe on any image, so it
 * touches only the display in question, and leaves the boot files to ht1621-overlay.
 */

#include <errno.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "device.h"
#include "util/util.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

/* udev cannot make a node, but the kernel does each time that the driver takes the device. */
static void advise_rebind(FILE *out, const char *path)
{
	char *link = xasprintf("/sys/class/misc/%s/device", path_basename(path));
	char *driver_link = xasprintf("%s/driver", link);
	char *device = realpath(link, NULL), *driver = realpath(driver_link, NULL);

	if (device && driver)
		fprintf(out, "  Stop what uses the display or its watchdog, and restart it:\n"
			"    echo %s | sudo tee %s/unbind\n    echo %s | sudo tee %s/bind\n",
			path_basename(device), driver, path_basename(device), driver);

	free(driver);
	free(device);
	free(driver_link);
	free(link);
}

static bool diagnose_plain_file(FILE *out, const char *path)
{
	struct stat st;

	if (lstat(path, &st) || !S_ISREG(st.st_mode))
		return false;

	fprintf(out, "%s is a plain file, left by a write made before the driver was there.\n"
		"  Run: sudo rm %s\n", path, path);
	advise_rebind(out, path);
	return true;
}

/* getgrgid() needs shared libraries, which a static build lacks. */
bool gpio_group_id(gid_t *gid)
{
	FILE *groups = fopen("/etc/group", "r");
	const struct group *group;

	if (!groups)
		return false;

	do
		group = fgetgrent(groups);
	while (group && strcmp(group->gr_name, "gpio"));
	fclose(groups);

	if (group)
		*gid = group->gr_gid;

	return group;
}

/* Joining any group but gpio could give away far more than a display. */
static void advise_access(FILE *out, const char *path)
{
	struct stat st;
	gid_t gpio;

	if (!stat(path, &st) && gpio_group_id(&gpio) && st.st_gid == gpio)
		fputs("  Run: sudo usermod -aG gpio $USER, then log in again.\n", out);
	else
		fputs("  Use sudo. The udev rule that gives it to the gpio group has not run:\n"
		      "  it comes with the tools, and applies from the next boot.\n", out);
}

enum exit_code diagnose_node(FILE *out, const char *path)
{
	if (diagnose_plain_file(out, path))
		return EXIT_NO_DEVICE;

	if (!access(path, R_OK | W_OK))
		return EXIT_OK;

	if (errno == EACCES) {
		fprintf(out, "You have no permission to use %s.\n", path);
		advise_access(out, path);
		return EXIT_NO_PERMISSION;
	}

	fprintf(out, "%s is missing, though the driver has the device.\n", path);
	advise_rebind(out, path);
	return EXIT_NO_DEVICE;
}

/* The driver's last complaint about the device, allocated; NULL if there is none to read. */
static char *last_complaint(const char *device)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *prefix, *old_summary, *log, *complaint = NULL;
	bool explained = false;

	if (size <= 0)
		return NULL;

	log = xmalloc(size + 1);
	size = klogctl(SYSLOG_ACTION_READ_ALL, log, size);
	log[size > 0 ? size : 0] = '\0';
	prefix = xasprintf("ht1621 %s: ", device);
	old_summary = xasprintf("probe of %s failed", device);

	/* The driver core's summary follows the cause. Its wording changed in Linux 6.9. */
	for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n")) {
		char *message = strstr(line, prefix);
		bool summary = !message || strstr(message, "probe with driver");

		message = message ? message + strlen(prefix) : strstr(line, old_summary);
		if (!message)
			continue;

		if (!summary || !explained) {
			free(complaint);
			complaint = printable(message);
		}
		explained = !summary;
	}

	free(old_summary);
	free(prefix);
	free(log);
	return complaint;
}

static bool tells_of_taken_pin(const char *complaint)
{
	return strstr(complaint, "error -EBUSY") || strstr(complaint, "error -16") ||
	       strstr(complaint, "Error applying setting");
}

static void diagnose_probe(FILE *out, const char *folder)
{
	const char *device = path_basename(folder);
	char *complaint = last_complaint(device);
	bool busy = complaint && tells_of_taken_pin(complaint);

	if (!complaint)
		fprintf(out, "The driver has not taken the device \"%s\".\n", device);
	else if (busy)
		fprintf(out, "A pin of the device \"%s\" is taken (%s).\n", device, complaint);
	else
		fprintf(out, "The driver refused the device \"%s\":\n  %s\n"
			"  ht1621ctl check finds the line in a description. Once that is mended, run\n"
			"  the command that ht1621-overlay --list prints.\n", device, complaint);

	/* The kernel's log and the pin controller's files are root's. */
	if ((busy || !complaint) && !diagnose_pins(folder))
		fputs(geteuid() ? "  To see why, run: sudo ht1621ctl status\n" :
				  "  Run: sudo dmesg | grep ht1621\n", out);

	free(complaint);
}

/* Returns whether there is a device that the driver has not taken. */
bool diagnose_unbound(FILE *out)
{
	bool loaded = exists("/sys/bus/platform/drivers", "ht1621");
	bool found = false;
	glob_t devices;

	find_paths(&devices, "/sys/bus", "*/devices/*/of_node");
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		char *device = devices.gl_pathv[i];
		bool ours = is_display_node(device);

		*strrchr(device, '/') = '\0';
		if (!ours || exists(device, "driver"))
			continue;

		found = true;
		if (loaded)
			diagnose_probe(out, device);
	}
	globfree(&devices);

	if (found && !loaded)
		fputs("The overlay is applied, but the module is not loaded.\n"
		      "  Run: sudo modprobe ht1621\n"
		      "  If that finds none, dkms status shows which kernels have it. The manual's\n"
		      "  page \"Troubleshooting\" says how to build it for this one.\n", out);

	return found;
}

static bool is_below(const char *node, const char *parent)
{
	const char *found = strstr(node, parent);

	return found && found < path_basename(node);
}

/* The SPI core makes no device for a node whose controller is off, or whose CS is taken. */
static bool diagnose_deviceless(FILE *out)
{
	char *node = find_display_node(LIVE_TREE, is_below, "spi");

	if (!node)
		return false;

	fprintf(out, "The overlay is applied, but SPI has no device for \"%s\".\n"
		"  Its controller may be off or lack its driver, or its chip select be taken.\n"
		"  Run: sudo dmesg | grep -i spi\n", path_basename(node));
	free(node);

	return true;
}

static void advise_overlay(FILE *out)
{
	const struct entry *entries = entries_of_system();

	fputs("No overlay is applied: the devicetree has no HT1621.\n", out);
	if (!entries) {
		fputs("  For the PDC-6X1 on the usual pins, run:\n", out);
		setup_print(out, "    ", &(struct setup) { .glass = COMMON_GLASS });
		fputs("  ht1621-overlay --help lists other glasses, and the pins.\n", out);
		return;
	}

	for (const struct entry *entry = entries; entry; entry = entry->next) {
		fprintf(out, "  %s names %s", boot_line_path(entry->line),
			printable(entry->overlay));
		if (entry->is_undone)
			fputs(", but a later line takes its slot.\n", out);
		else if (!entry->fdt)
			fputs(", which is missing.\n", out);
		else
			fputs(". If that line is new, reboot.\n", out);

		if ((entry->is_undone || !entry->fdt) && entry->setup.glass)
			setup_print(out, "  Run: ", &entry->setup);
	}
}

static void diagnose_absence(FILE *out)
{
	glob_t nodes;

	if (!diagnose_unbound(out) && !diagnose_deviceless(out))
		advise_overlay(out);

	find_paths(&nodes, "/dev", "ht1621-*");
	for (size_t i = 0; i < nodes.gl_pathc; i++)
		diagnose_plain_file(out, nodes.gl_pathv[i]);
	globfree(&nodes);
}

void diagnose_choice(const char *choice)
{
	glob_t found;

	display_entries(&found);
	if (found.gl_pathc)
		display_say_absent(stderr, choice);
	else
		diagnose_absence(stderr);

	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *node = display_node_name(found.gl_pathv[i]);

		if (node)
			fprintf(stderr, "  ht1621-%u is named %.*s.\n",
				display_number(found.gl_pathv[i]), (int)strcspn(node, "@"), node);
		free(node);
	}
	globfree(&found);
}
