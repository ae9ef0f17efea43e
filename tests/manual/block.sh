# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Takes commands from the manual, so that a test types what a reader would.

# manual_block PAGE TEXT: the first indented block of that page that has TEXT. A guest has its
# packages already, and reboots only between suites, so those lines are left out.
manual_block() {
	awk -v RS= -v text="$2" '/^   / && index($0, text) { print; exit }' \
		"${top:-.}"/Documentation/*/"$1.rst" |
		sed 's/^   //; /^sudo apt install /d; /^sudo reboot$/d' | grep . ||
		fail "$1.rst has no block with '$2'" >&2
}
