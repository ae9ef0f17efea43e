# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The first boot with sensors, MQTT, an icon and a backlight. The sensors come after the services.

. /tests/sensors/lib.sh

device=/sys/devices/platform/ht1621

test_the_brokers_value_shows() {
	eventually line_is 7.0°C
}

test_the_backlight_is_driven() {
	eventually backlight_is lo
}

test_sensors_that_come_late_are_shown() {
	eventually glass_has_dashes
	bars_are 0
	load_sensors
	add_sht3x 1-0044
	add_battery 1-0036
	eventually bars_are 3
	eventually line_is "$inside"
	eventually line_is "$humidity"
}

# The display and the broker may come after the service, too.
test_the_journal_tells_only_of_what_came_late() {
	for each in "$unit" "$battery_unit" "$backlight_unit"; do
		is "$(systemctl show --value -p NRestarts "$each")" 0
		said_by "$each"
	done >/run/said
	has "$(cat /run/said)" 'no sensor matches charge'
	is "$(grep -v -e 'no sensor matches' -e 'Connection refused' \
		-e 'waiting for the display' /run/said)" ''
}

test_not_at_boot_leaves_the_backlight_lit() {
	types 'sudo ht1621ctl show --not-at-boot --icon backlight'
	backlight_is hi
}

test_make_install_restarts_the_icons_service() {
	process=$(service_process "$battery_unit")
	types 'sudo make install'
	[ "$(service_process "$battery_unit")" != "$process" ]
	for charge in 35:1 87:3; do
		set_part 1-0036 capacity=${charge%:*}
		eventually bars_are ${charge#*:}
	done
}

# ProtectKernelTunables= is documented to make /sys read-only, though Debian 13's systemd does not.
test_the_icon_is_driven_where_sys_is_read_only() {
	printf '[Service]\nReadOnlyPaths=/sys/devices\n' | systemctl edit --stdin "$battery_unit"
	systemctl stop "$battery_unit"
	bars_are 0
	systemctl start "$battery_unit"
	has "$(cat "$(service_process "$battery_unit")/mounts")" ' /sys/devices sysfs ro,'
	eventually bars_are 3
}

# The service's own /tmp holds the list.
test_of_the_devices_the_service_can_write_only_what_udev_gives_to_gpio() {
	types "sudo ht1621ctl show --at-boot --each 60 \
		'run=find /sys/devices -writable ! -type l >/tmp/list; echo 1'"
	eventually line_is 1
	writable=$(sort "$(service_process)/root/tmp/list")
	is "$writable" "$(find /sys/devices -group gpio -perm -g+w | sort)"
	has "$writable" battery/brightness
	has "$writable" backlight/brightness

	holds $device/watchdog_action reboot
	starts "sudo ht1621ctl show --at-boot --each 60 \
		'run=(echo notify >$device/watchdog_action) 2>&1 | grep -c denied | sed s/^/2/'"
	eventually line_is 21
	holds $device/watchdog_action reboot
}
