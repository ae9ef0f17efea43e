# SPDX-License-Identifier: GPL-2.0

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
CFLAGS ?= -O2 -g
sources := $(wildcard *.c)

ht1621ctl: $(sources) $(wildcard *.h)
	$(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)
