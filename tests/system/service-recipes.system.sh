# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The manual's recipes that need the service. They follow late-sensors, which has loaded the
# sensors' modules. No boot comes after them, as the firmware's stand-in has no sensor's overlay.

. /tests/sensors/lib.sh
. /tests/sensors/real-drivers.sh

weather=/run/weather
network_rule=/etc/udev/rules.d/90-ht1621-network.rules

# adds_overlay PAGE NAME: its line must leave that of the display as it was.
adds_overlay() {
	before=$(ht1621-overlay --list)
	types "$(manual_block "$1" "dtoverlay=$2")"
	has "$(tail -n 1 "$config")" "dtoverlay=$2"
	is "$(ht1621-overlay --list)" "$before"
}

# Open-Meteo on the loopback, with a certificate that the guest trusts. It answers only one query.
serve_weather() {
	mkdir -p $weather/v1 /etc/ssl/certs
	cd $weather || exit
	cat >'v1/forecast?latitude=52.52&longitude=13.41&current=temperature_2m' <<END
{"latitude":52.52,"longitude":13.42,"timezone":"GMT","current_units":{"temperature_2m":"°C"},
"current":{"time":"2030-05-29T09:45","interval":900,"temperature_2m":16.4}}
END
	openssl req -x509 -newkey ed25519 -noenc -subj /CN=api.open-meteo.com -keyout key \
		-out /etc/ssl/certs/ca-certificates.crt
	openssl s_server -WWW -accept 127.0.0.1:443 -key key \
		-cert /etc/ssl/certs/ca-certificates.crt </dev/null >log 2>&1 &
	server=$!
	trap 'kill $server' EXIT
}

# blinks_for_traffic: each ping leaves by eth0, though QEMU passes it on to nobody.
blinks_for_traffic() {
	eventually bars_are 0
	ping -q -i 0.2 10.0.2.2 &
	sender=$!
	eventually bars_are 3
	eventually bars_are 0
	eventually bars_are 3
	kill $sender
	sleep 2
	eventually bars_are 0
}

test_a_ups_hat() {
	types "$(manual_block icons not-at-boot)"
	bars_are 0
	adds_overlay icons i2c-sensor,max17040
	set_part 1-0036 capacity=50
	starts "$(manual_block icons 'battery sensor=charge')"
	eventually bars_are 2
}

# The driver is Debian's own. With no overlay, its full scale is 2.048 V.
test_a_cell_on_an_ads1115() {
	adds_overlay icons ads1115
	load_real_drivers
	answer 48 00 0000
	bind_chip ads1115 48
	starts "$(manual_block icons ads1015/)"
	for row in 3400:0 3600:1 3900:2 4090:3; do
		answer 48 00 "$(printf %04x $((${row%:*} * 8)))"
		eventually bars_are ${row#*:}
	done
	types "$(manual_block icons not-at-boot)"
	echo 0x48 >/sys/bus/i2c/devices/i2c-2/delete_device
}

test_a_ds18b20() {
	adds_overlay thermometers w1-gpio
	add_part 28-0316a2794bff w1 ds18b20 temp=20687
	eventually test -e /sys/bus/w1/devices/28-0316a2794bff/hwmon
	starts "$(manual_block thermometers 28-)"
	has "$printed" sensor=28-0316a2794bff/temp
	eventually glass_is 20.7°C
	eventually glass_has_the_time
	starts "$(manual_block thermometers 28-) unit=°F"
	eventually glass_is 69.2°F
	remove_part 28-0316a2794bff
}

test_a_bme280_or_an_sht3x_with_labels() {
	adds_overlay thermometers i2c-sensor,bme280
	add_bme280 1-0076
	starts "$(manual_block thermometers label=In)"
	eventually glass_is 1n_22.3
	eventually glass_is H___51
	starts "$(manual_block thermometers label=In | sed s/bme280/sht3x/g)"
	eventually glass_is "$inside"
}

test_two_values_on_one_line() {
	command=$(manual_block thermometers xargs)
	set_part 1-0044 temp1_input=21700
	starts "$command"
	eventually glass_is 22°_49
	starts "$(printf '%s\n' "$command" | sed 's,/sht3x/,/bme280.[th]/,')"
	eventually glass_is 22°_51
}

test_two_values_are_dashes_and_not_zeroes_without_their_sensor() {
	fail_part 1-0076 1
	systemctl restart "$unit"
	eventually service_said 'run=ht1621ctl'
	glass_has_dashes
	remove_part 1-0076
	systemctl restart "$unit"
	eventually service_said 'run=ht1621ctl'
	glass_has_dashes
}

test_the_weather_is_asked_for_once() {
	echo '127.0.0.1 api.open-meteo.com' >>/etc/hosts
	starts "$(manual_block weather open-meteo)"
	eventually service_said 'Failed to connect'
	eventually glass_has_dashes
	serve_weather
	for _ in 1 2 3; do
		eventually glass_is 16.4°C
		eventually glass_has_the_time
	done
	is "$(grep -c ^FILE: $weather/log)" 1
}

# Binding the display again stands in for a boot, at which the trigger is not loaded yet.
test_network_activity() {
	manual_block icons ledtrig-netdev >$network_rule
	types_each "$(manual_block icons 'udevadm trigger')"
	blinks_for_traffic

	echo ht1621 >/sys/bus/platform/drivers/ht1621/unbind
	rmmod ledtrig-netdev
	echo ht1621 >/sys/bus/platform/drivers/ht1621/bind
	blinks_for_traffic
}

# The shell would take 08 for an octal number in some kinds of arithmetic.
test_the_backlight_is_off_at_night() {
	starts "$(manual_block backlight hour=)"
	for row in 06:58=lo 07:00=hi 22:00=lo 08:00=hi 00:00=lo 21:58=hi 23:00=lo; do
		date -s "${row%=*}"
		systemctl restart "$backlight_unit"
		sleep 2
		eventually backlight_is "${row#*=}"
		is "$(said_by "$backlight_unit")" ''
	done
	types "$(manual_block backlight not-at-boot)"
	backlight_is hi
	types "$(manual_block backlight /brightness)"
	eventually backlight_is lo
}
