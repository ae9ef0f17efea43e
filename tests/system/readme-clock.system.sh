# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# What the README promises after the reboot.

test_the_boot_line_has_brought_up_the_display() {
	eventually test -c /dev/ht1621-0
}

test_the_service_runs() {
	is "$(systemctl show --value -p SubState -p NRestarts "$unit" | sort | xargs)" '0 running'
}

test_the_glass_shows_the_time() {
	eventually glass_has_the_time
	has "$(cat "$sim/state")" 'system=1 lcd=1'
}

test_the_glass_shows_the_address() {
	eventually glass_is 10.0.2.5
}

test_no_unit_has_failed() {
	is "$(systemctl --failed --no-legend)" ''
}
