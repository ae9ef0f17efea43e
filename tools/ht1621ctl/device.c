// SPDX-License-Identifier: GPL-2.0
/* Finds a display, and reads and writes its RAM. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device.h"
#include "devicetree.h"
#include "diagnose.h"

#define CLASS	"/sys/class/misc"

void device_list(glob_t *found, int number)
{
	char *pattern;

	find_paths(found, CLASS, "ht1621-*-ram");
	if (!found->gl_pathc) {
		diagnose_absence(stderr);
		exit(EXIT_NO_DEVICE);
	}
	if (number < 0)
		return;

	globfree(found);
	pattern = format("ht1621-%d-ram", number);
	find_paths(found, CLASS, pattern);
	free(pattern);
	if (!found->gl_pathc)
		errx(EXIT_NO_DEVICE, "there is no ht1621-%d: see ht1621ctl status", number);
}

void device_load(struct device *device, const char *listed)
{
	char *link = format("%s/device", listed);
	char commons[8], bias[8];

	*device = (struct device) { .fd = -1, .sysfs = realpath(link, NULL) };
	if (!device->sysfs)
		err(EXIT_NO_DEVICE, "%s", link);
	free(link);

	device->number = strtoul(basename(listed) + strlen("ht1621-"), NULL, 10);
	device->node = format("%s/of_node", device->sysfs);
	device->ram_path = format("/dev/%s", basename(listed));
	read_text(device->node, "compatible", device->compatible, sizeof(device->compatible));

	/* Only the chips with eight commons cannot use fewer. */
	if (read_text(device->sysfs, "commons", commons, sizeof(commons))) {
		device->coms = 4;
		device->commons = strtoul(commons, NULL, 10);
	} else {
		device->coms = 8;
		device->commons = 8;
	}

	if (read_text(device->sysfs, "bias", bias, sizeof(bias)))
		device->bias = strcmp(bias, "1/2") ? 3 : 2;

	dt_read_glass(device->node, &device->glass);
}

void device_free(struct device *device)
{
	if (device->fd >= 0)
		close(device->fd);
	glass_free(&device->glass);
	free(device->sysfs);
	free(device->node);
	free(device->ram_path);
}

void device_open(struct device *device, int number)
{
	enum exit_code trouble;
	glob_t found;
	off_t size;

	device_list(&found, number);
	device_load(device, found.gl_pathv[0]);
	globfree(&found);

	trouble = diagnose_node(stderr, device->ram_path);
	if (trouble)
		exit(trouble);

	device->fd = open(device->ram_path, O_RDWR);
	size = device->fd < 0 ? -1 : lseek(device->fd, 0, SEEK_END);
	if (size < 0)
		err(EXIT_FAILED, "%s", device->ram_path);
	if (!size || size > MAX_ADDRESSES)
		errx(EXIT_FAILED, "%s has an unknown size", device->ram_path);

	device->addresses = size;
	device->segs = size * 4 / device->coms;
}

void device_read(const struct device *device, uint8_t *ram)
{
	if (pread(device->fd, ram, device->addresses, 0) < 0)
		err(EXIT_FAILED, "cannot read %s", device->ram_path);
}

void device_write(const struct device *device, const uint8_t *ram)
{
	if (pwrite(device->fd, ram, device->addresses, 0) < 0 || fsync(device->fd))
		err(EXIT_FAILED, "cannot write %s", device->ram_path);
}

char *device_text_path(const struct device *device, unsigned int line)
{
	char *path = line ? format("/dev/ht1621-%u.%u", device->number, line) :
			    format("/dev/ht1621-%u", device->number);

	if (exists(CLASS, basename(path)))
		return path;

	free(path);
	return NULL;
}

char *device_properties(const struct device *device)
{
	char compatible[2 * sizeof(device->compatible) + 2] = "";
	const char *fallback = compatible + strlen(device->compatible) + 1;
	char *text, clock[16];
	uint32_t hz;
	size_t size;
	FILE *out;

	out = open_memstream(&text, &size);
	if (!out)
		errx(EXIT_FAILED, "out of memory");

	read_file(device->node, "compatible", compatible, sizeof(compatible) - 1);
	fprintf(out, "\tcompatible = \"%s%s%s\";\n", compatible, *fallback ? "\", \"" : "",
		fallback);
	if (device->bias)
		fprintf(out, "\tholtek,bias = <%u>;\n\tholtek,commons = <%u>;\n", device->bias,
			device->commons);
	if (read_text(device->node, "holtek,clock-source", clock, sizeof(clock)))
		fprintf(out, "\tholtek,clock-source = \"%s\";\n", clock);
	if (dt_cells(device->node, "holtek,max-bus-hz", &hz, 1))
		fprintf(out, "\tholtek,max-bus-hz = <%u>;\n", hz);
	if (exists(device->node, "holtek,buzzer"))
		fputs("\tholtek,buzzer;\n", out);

	if (fclose(out))
		errx(EXIT_FAILED, "out of memory");

	return text;
}

bool device_is_dark(const struct device *device)
{
	char display[4];

	return read_text(device->sysfs, "display", display, sizeof(display)) && *display == '0';
}
