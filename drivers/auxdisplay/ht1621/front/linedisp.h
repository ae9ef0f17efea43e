/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HT1621_LINEDISP_H
#define HT1621_LINEDISP_H

struct device;
struct ht1621_terminal;

/* From linedisp-own.c or linedisp-core.c, as Kconfig chooses. */
int devm_ht1621_linedisp_register(struct device *dev, struct ht1621_terminal *term);

#endif
