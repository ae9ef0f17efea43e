// SPDX-License-Identifier: GPL-2.0
/* Borrows a display, and gives it back as it was. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "takeover.h"

static void write_text(const struct device *device, unsigned int line, const char *text)
{
	char *path = device_text_path(device, line);
	int fd = path ? open(path, O_WRONLY) : -1;

	if (fd < 0 || dprintf(fd, "%s\n", text) < 0)
		warn("cannot write line %u", line);
	if (fd >= 0)
		close(fd);
	free(path);
}

void takeover_begin(struct takeover *takeover, const struct device *device)
{
	*takeover = (struct takeover) { .device = device };

	if (device_is_dark(device))
		errx(EXIT_FAILED, "the display is off; run: echo 1 > %s/display", device->sysfs);

	device_read(device, takeover->ram);
	catch_signals();

	/* A line that scrolls would keep drawing over the segments. */
	for (unsigned int line = 0; line < MAX_LINES; line++) {
		char *path = device_text_path(device, line);
		char text[4097];

		if (path && read_text("/dev", basename(path), text, sizeof(text)) && *text) {
			takeover->text[line] = format("%s", text);
			write_text(device, line, "");
		}
		free(path);
	}
}

void takeover_end(struct takeover *takeover)
{
	for (unsigned int line = 0; line < MAX_LINES; line++) {
		if (takeover->text[line])
			write_text(takeover->device, line, takeover->text[line]);
		free(takeover->text[line]);
	}

	device_write(takeover->device, takeover->ram);
}

void light_all(const struct device *device)
{
	uint8_t ram[MAX_ADDRESSES];

	memset(ram, 0x0f, sizeof(ram));
	device_write(device, ram);
}

void light_one(const struct device *device, unsigned int seg, unsigned int com)
{
	unsigned int bit = device_bit(device, seg, com);
	uint8_t ram[MAX_ADDRESSES] = { 0 };

	if (bit / 4 < device->addresses)
		ram[bit / 4] = 1 << bit % 4;
	device_write(device, ram);
}
