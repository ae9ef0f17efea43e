# SPDX-License-Identifier: GPL-2.0
# The out-of-tree build.

obj-m := drivers/auxdisplay/ht1621/
