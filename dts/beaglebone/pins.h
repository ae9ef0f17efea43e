/* SPDX-License-Identifier: GPL-2.0 */
/* Header pins that the BeagleBone Black's eMMC and HDMI leave free: pad, bank, line. */

#define PIN_P8_07	0x890, gpio2, 2
#define PIN_P8_08	0x894, gpio2, 3
#define PIN_P8_09	0x89c, gpio2, 5
#define PIN_P8_10	0x898, gpio2, 4
#define PIN_P8_11	0x834, gpio1, 13
#define PIN_P8_12	0x830, gpio1, 12
#define PIN_P8_13	0x824, gpio0, 23
#define PIN_P8_14	0x828, gpio0, 26
#define PIN_P8_15	0x83c, gpio1, 15
#define PIN_P8_16	0x838, gpio1, 14
#define PIN_P8_17	0x82c, gpio0, 27
#define PIN_P8_18	0x88c, gpio2, 1
#define PIN_P8_19	0x820, gpio0, 22
#define PIN_P8_26	0x87c, gpio1, 29
#define PIN_P9_12	0x878, gpio1, 28
#define PIN_P9_14	0x848, gpio1, 18
#define PIN_P9_15	0x840, gpio1, 16
#define PIN_P9_16	0x84c, gpio1, 19
#define PIN_P9_23	0x844, gpio1, 17
