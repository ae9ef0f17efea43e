# SPDX-License-Identifier: GPL-2.0

io: io.c
	$(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra \
		$(CFLAGS) $(LDFLAGS) -o $@ $<
