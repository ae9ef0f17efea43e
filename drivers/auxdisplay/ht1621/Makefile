# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_HT1621) += ht1621.o

ht1621-y := core.o

ht1621-y += front/beeper.o front/icons.o front/irq.o front/terminal.o front/terminal-sysfs.o
ht1621-y += front/node.o front/ram-node.o front/sysfs.o front/text-node.o front/watchdog.o
ht1621-y += front/linedisp-$(if $(CONFIG_HT1621_LINEDISP),core,own).o

ht1621-y += glass/charset.o glass/font.o glass/layout.o glass/description.o glass/stream.o

ht1621-y += chip/chip.o chip/command.o chip/config.o chip/mirror.o chip/span.o chip/stats.o
ht1621-y += chip/supply.o chip/variant.o

ht1621-y += bus/bus.o
