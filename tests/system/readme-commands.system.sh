# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The README's commands, on a system that has never had the driver.

test_they_succeed() {
	types_each "$(readme_block 1)"
	has "$(echo "$printed" | tail -n 1)" 'now run: sudo reboot'
}

test_dkms_has_installed_the_module() {
	has "$(dkms status ht1621)" "$(uname -r), aarch64: installed"
}
