# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The first boot with CS on the GPIO that ht1621-overlay advised.

setup='sudo ht1621-overlay --at-boot pdc-6x1 cs=5'

test_the_clock_shows() {
	eventually glass_has_the_time
}

test_the_journal_has_no_false_advice() {
	journal=$(journalctl -b -u "$unit")
	has "$journal" Started
	lacks "$(echo "$journal" | tr '[:upper:]' '[:lower:]')" 'you have no permission'
}

test_status_prints_the_commands_that_set_it_up() {
	types 'ht1621ctl status'
	has "$printed" "$setup"
	has "$printed" 'ht1621ctl show --at-boot time'
}

test_list_prints_a_command_that_takes_one_more_parameter() {
	absent "$node/holtek,buzzer"
	types 'ht1621-overlay --list'
	is "$printed" "$setup"
	types "$printed buzzer"
	lacks "$printed" warning
	has "$(grep ^dtoverlay=ht1621 "$config")" ,cs=5
}
