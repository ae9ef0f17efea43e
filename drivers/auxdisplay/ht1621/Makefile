# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_HT1621) += ht1621.o

# From the pins upward: a file calls only those on its own row or above.
ht1621-y := variant.o config.o stats.o
ht1621-y += bus.o supply.o span.o command.o mirror.o chip.o
ht1621-y += panel.o charset.o stream.o font.o layout.o line.o
ht1621-y += node.o ram-node.o text-node.o line-sysfs.o
ht1621-y += $(if $(CONFIG_HT1621_LINEDISP),linedisp-core.o,linedisp-own.o)
ht1621-y += sysfs.o icons.o beeper.o irq.o watchdog.o
ht1621-y += core.o
