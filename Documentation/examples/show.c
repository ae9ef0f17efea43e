// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/ht1621-0";
	int fd = open(path, O_WRONLY);

	/* fsync() is needed only to learn of a bus error. */
	if (fd < 0 || dprintf(fd, "%.1f\n", 21.5) < 0 || fsync(fd))
		err(1, "%s", path);

	return 0;
}
