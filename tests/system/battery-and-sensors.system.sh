# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Sensors on the line, and a battery on its icon. What is stored here is for the next boot too.

. /tests/sensors/lib.sh

test_an_ordinary_user_lists_the_sensors() {
	load_sensors
	add_sht3x 1-0044
	add_battery 1-0036
	exits 0 run_as visitor 'ht1621ctl sensors'
	listed=$(echo "$printed" | tr -s ' ')
	has "$listed" 'sensor=sht3x/temp 21.5 °C'
	has "$listed" 'sensor=sht3x/humidity 49 %'
	has "$listed" 'sensor=battery/charge 87 %'
}

test_one_service_shows_the_sensors_and_another_the_battery() {
	starts 'sudo ht1621ctl show --at-boot time sensor=sht3x/temp label=In sensor=humidity label=H'
	starts 'sudo ht1621ctl show --at-boot --icon battery sensor=charge'
	eventually bars_are 3
	eventually line_is "$inside"
	eventually line_is "$humidity"
	is "$(said_by "$unit")$(said_by "$battery_unit")" ''
}

test_the_bars_follow_the_charge() {
	for charge in 5:0 35:1 65:2; do
		set_part 1-0036 capacity=${charge%:*}
		eventually bars_are ${charge#*:}
	done
}

test_not_at_boot_stops_the_icon_and_leaves_the_line() {
	process=$(service_process)
	types 'sudo ht1621ctl show --not-at-boot --icon battery'
	bars_are 0
	exits 3 systemctl is-active "$battery_unit"
	is "$(find /etc/ht1621 /etc/systemd -name '*icon-battery*')" ''
	is "$(service_process)" "$process"
}

# chip= has the backlight built into the overlay, as the firmware's stand-in cannot set it.
test_all_of_it_is_stored_for_the_next_boot() {
	types 'sudo ht1621-overlay --at-boot pdc-6x1 cs=5 backlight=18 chip=ht1621'
	dtc -q -@ -o /boot/firmware/overlays/irq-wire.dtbo /tests/system/irq-wire.dtso
	echo dtoverlay=irq-wire >>"$config"

	starts "sudo ht1621ctl show --at-boot --each 3 sensor=sht3x/temp label=In sensor=humidity \
		label=H 'follow=mosquitto_sub -h nas -t garden/temp' unit=°C decimals=1 expire=900"
	starts 'sudo ht1621ctl show --at-boot --icon battery sensor=charge'
	starts 'sudo ht1621ctl show --at-boot --icon backlight text=off'
}
