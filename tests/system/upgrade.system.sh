# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# An upgrade from the last release, with the display and the clock that its tools set up.

# make uninstall has left the service's user, which that release did not have.
test_the_last_release_sets_up_a_clock() {
	userdel ht1621-show
	cd ../last-release || exit
	types_each "$(readme_block 1)"
	eventually glass_has_the_time
}

test_make_install_restarts_the_clock_with_the_new_tools() {
	types 'sudo make install'
	cmp "$(service_process)/exe" tools/ht1621ctl/ht1621ctl
	is "$(stat -c %U "$(service_process)")" ht1621-show
	eventually glass_has_the_time
}
