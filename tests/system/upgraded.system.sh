# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The first boot after the upgrade.

test_the_clock_is_still_there() {
	eventually glass_has_the_time
}

test_the_new_module_is_loaded() {
	objcopy -O binary -j .note.gnu.build-id "$(prebuilt-module)" /tmp/build-id
	cmp /tmp/build-id /sys/module/ht1621/notes/.note.gnu.build-id
}
