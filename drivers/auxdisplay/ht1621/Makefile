# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_HT1621) += ht1621.o

ht1621-y := core.o
ht1621-y += front/chardev.o front/display.o front/irq.o front/ram-chardev.o front/sysfs.o
ht1621-y += front/timer.o
ht1621-y += glass/canvas.o glass/description.o glass/segment.o
ht1621-y += chip/chip.o chip/command.o chip/config.o chip/job.o chip/shadow.o
ht1621-y += chip/span.o chip/stats.o chip/supply.o chip/thread.o chip/variant.o
ht1621-y += bus/bus.o bus/gpio.o

ht1621-text := front/lines.o front/terminal.o front/terminal-sysfs.o front/text-chardev.o
ht1621-text += front/linedisp-$(if $(CONFIG_HT1621_LINEDISP),core,own).o
ht1621-text += text/charset.o text/control.o text/fit.o text/font.o text/format.o
ht1621-text += text/layout.o text/reading.o text/stream.o text/text.o text/unit.o

ht1621-$(CONFIG_HT1621_TEXT) += $(ht1621-text)
ht1621-$(CONFIG_HT1621_LEDS) += front/icons.o
ht1621-$(CONFIG_HT1621_BEEPER) += front/beeper.o
ht1621-$(CONFIG_HT1621_WATCHDOG) += front/expiry.o front/watchdog.o
ht1621-$(CONFIG_SPI_MASTER) += bus/spi.o
