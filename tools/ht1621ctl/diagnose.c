// SPDX-License-Identifier: GPL-2.0
/* Why a display is missing or unusable. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "diagnose.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

#define RELOAD	"sudo modprobe -r ht1621 && sudo modprobe ht1621"

static bool diagnose_plain_file(FILE *out, const char *path)
{
	struct stat st;

	if (stat(path, &st) || S_ISCHR(st.st_mode))
		return false;

	fprintf(out, "%s is a plain file, left by a write made before the driver was there.\n"
		"  Run: sudo rm %s; " RELOAD "\n", path, path);
	return true;
}

enum exit_code diagnose_node(FILE *out, const char *path)
{
	if (diagnose_plain_file(out, path))
		return EXIT_NO_DEVICE;

	if (!access(path, R_OK | W_OK))
		return EXIT_OK;

	if (errno == EACCES) {
		fprintf(out, "You have no permission to use %s.\n"
			"  Run: sudo usermod -aG gpio $USER, then log in again.\n", path);
		return EXIT_NO_PERMISSION;
	}

	fprintf(out, "%s is missing, though the driver has the device.\n  Run: " RELOAD "\n", path);
	return EXIT_NO_DEVICE;
}

/* The driver's last complaint about the device, allocated; NULL if there is none to read. */
static char *last_complaint(const char *device)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *prefix, *log, *complaint = NULL;
	bool explained = false;

	if (size <= 0)
		return NULL;

	log = grow(NULL, size + 1, 1);
	size = klogctl(SYSLOG_ACTION_READ_ALL, log, size);
	log[size > 0 ? size : 0] = '\0';
	prefix = format("ht1621 %s: ", device);

	for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n")) {
		char *message = strstr(line, prefix);
		bool summary;

		if (!message)
			continue;

		/* The driver core's own line follows the one that gives the cause. */
		summary = strstr(message, "probe with driver");
		if (!summary || !explained) {
			free(complaint);
			complaint = format("%s", message + strlen(prefix));
		}
		explained = !summary;
	}

	free(prefix);
	free(log);
	return complaint;
}

static void diagnose_probe(FILE *out, const char *device)
{
	char *complaint = last_complaint(device);

	if (!complaint)
		fprintf(out, "The driver has not taken the device \"%s\".\n"
			"  A pin may be in use, or the description wrong.\n"
			"  Run: sudo dmesg | grep ht1621\n", device);
	else if (strstr(complaint, "error -EBUSY") || strstr(complaint, "error -16") ||
		 strstr(complaint, "Error applying setting"))
		fprintf(out, "A pin of the device \"%s\" is taken (%s).\n"
			"  gpioinfo shows by whom. Free it, or give the overlay another pin.\n",
			device, complaint);
	else
		fprintf(out, "The driver refused the device \"%s\":\n  %s\n"
			"  Correct the overlay and reboot.\n", device, complaint);

	free(complaint);
}

static bool is_our_device(const char *device)
{
	static const char family[] = "holtek,ht162";
	char compatible[256];
	ssize_t length = read_file(device, "of_node/compatible", compatible, sizeof(compatible));

	return length > 0 && memmem(compatible, length, family, strlen(family));
}

/* Returns whether the devicetree has a display that the driver has not. */
bool diagnose_unbound(FILE *out)
{
	bool loaded = exists("/sys/bus/platform/drivers", "ht1621");
	bool found = false;
	glob_t devices;

	find_paths(&devices, "/sys/bus/platform/devices", "*");
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];

		if (!is_our_device(device) || exists(device, "driver"))
			continue;

		found = true;
		if (loaded)
			diagnose_probe(out, basename(device));
	}
	globfree(&devices);

	if (found && !loaded)
		fputs("The overlay is applied, but the module is not loaded.\n"
		      "  Run: sudo modprobe ht1621\n"
		      "  If that finds none, install this kernel's headers and run: sudo dkms autoinstall\n",
		      out);

	return found;
}

void diagnose_absence(FILE *out)
{
	glob_t nodes;

	if (!diagnose_unbound(out))
		fputs("No overlay is applied: the devicetree has no HT1621.\n"
		      "  Run: sudo ht1621-overlay GLASS, add the line that it prints, and reboot.\n",
		      out);

	find_paths(&nodes, "/dev", "ht1621-*");
	for (size_t i = 0; i < nodes.gl_pathc; i++)
		diagnose_plain_file(out, nodes.gl_pathv[i]);
	globfree(&nodes);
}
