# SPDX-License-Identifier: GPL-2.0
project: str = "ht1621"
highlight_language: str = "none"
html_show_copyright: bool = False
