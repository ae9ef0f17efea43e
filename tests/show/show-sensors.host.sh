# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# ht1621ctl show with sensors of the kernel's own cores.

. "$top/tests/sensors/host.sh"

# with_sensors GLASS [DTSI] <SCRIPT
with_sensors() {
	new_work
	prepare stock
	bring_sensors
	bare_tree "$top/dts/panels/$1.dtsi" ${2:+"$2"}
	{
		cat <<'END'
. /tests/show/lib.sh
. /tests/sensors/lib.sh
load_sensors
load_modules
plug ht1621
# gives TEXT WORD...: what the driver is given.
gives() {
	wanted=$1
	shift
	start_show "$@"
	sleep 1.2
	holds "$text" "$wanted"
	stop_show
}
END
		cat
	} >"$work/case"
	passes "$work/tree.dtb" <"$work/case"
}

test_each_quantity_reads_as_it_should_and_mistakes_are_refused() {
	with_sensors pdc-6x1 <<'END'
add_sht3x; add_ina219; add_bme280; add_battery; add_ds18b20
gives 21.5°C sensor=sht3x/temp
gives 49 sensor=sht3x/humidity
gives 1001.2 sensor=pressure
gives 1001 sensor=pressure decimals=0
gives 991hPa sensor=pressure decimals=0 offset=-10
gives 12.80V sensor=battery/voltage
gives 0.250 sensor=ina219/current
gives 1.3 sensor=ina219/power
gives 87 sensor=charge
gives 20.7°C 'sensor=28-*'
gives 70.7°F sensor=sht3x/temp unit=°F
gives 70.2F sensor=sht3x/temp unit=F offset=-0.5
gives 21.5 sensor=sht3x/temp unit=
gives 15.31V sensor=ina219/voltage1 scale=3
gives 250mA sensor=ina219/current scale=1000 unit=mA
gives 'In 21.5' sensor=sht3x/temp label=In

gives 30.0°C temp=/sys/class/power_supply/battery/temp
gives 86.0°F tempf=/sys/class/power_supply/battery/temp
gives 20.7°C temp=/sys/bus/w1/devices/28-0316a2794bff/w1_slave
gives 20.7°C 'temp=/sys/bus/w1/devices/28-*/temperature' expire=5
add_ds18b20 28-00000a2794b0
gives --.-°C 'temp=/sys/bus/w1/devices/28-*/temperature'
said_once 'several files match: /sys/bus/w1/devices/28-00000a2794b0/temperature, /sys'

while IFS='|' read -r words why; do
	exits 2 ht1621ctl show --at-boot $words
	has "$printed" "$why"
	absent /etc/ht1621
done <<'ROWS'
sensor=humidity|choose from sensor=sht3x/humidity, sensor=bme280/humidity
sensor=sht3/temp|did you mean sensor=sht3x/temp?
sensor=hwmon0/temp|may be another device after a reboot
sensor=ina219/current unit=mA|it is in A, so unit=mA needs scale=
sensor=28-0316a2794bff unit=K|it is in °C
sensor=charge unit=F|it is in %
ROWS
END
}

test_a_sensor_may_fail_come_late_and_go() {
	with_sensors pdc-6x1 <<'END'
add_dht22
fail_part dht11@4 0
start_show sensor=temp
fail_part dht11@4 4
is "$(sample 30 | sort -u) $(cat /tmp/said)" '19.3°C '
fail_part dht11@4 1
after 8.5 ' 19.3*C'
after 3 ' --.-*C'
said_once 'cannot read'
stop_show

# The value of the last round is too old by the next, and every other read fails.
for words in '--each 20' '--each 20 every=7' '--each 5 every=60'; do
	fail_part dht11@4 0
	start_show sensor=temp $words text=1
	fail_part dht11@4 2
	is "$(sample 130 | sort -u | xargs) $(cat /tmp/said)" '1 19.3°C '
	stop_show
done

fail_part dht11@4 0
start_show sensor=temp
slow_part dht11@4 15000
after 9 ' 19.3*C'
after 3 ' --.-*C'
stop_show
sleep 15
remove_parts

printf 'version=1\nitem=sensor=sht3x/temp\n' >/tmp/items
start_show --from /tmp/items
shows ' --.-*C'
said_once 'no sensor matches'
add_sht3x
after 1.1 ' 21.5*C'
remove_part 1-0044
after 1.1 ' --.-*C'
add_ina219; add_sht3x
after 1.1 ' 21.5*C'
add_sht3x 1-0045
after 1.1 ' --.-*C'
has "$(cat /tmp/said)" 'choose from sensor=1-0044/temp, sensor=1-0045/temp'
stop_show

start_show sensor=1-0045/temp every=60
sleep 190
is "$(reads_of 1-0045)" 4
stop_show

# Which unit is right shows only when the sensor has come.
printf 'version=1\nitem=sensor=28-*\nunit=V\n' >/tmp/items
add_ds18b20
gives --V --from /tmp/items
said_once 'needs scale='
END
}

test_icons_and_fourteen_segments_keep_a_unit() {
	with_sensors xy-lpwm <<'END'
add_sht3x
start_show --line 1 sensor=humidity
holds "$text.1" 49%
END
	with_sensors sc-hc20-14seg <<'END'
add_sht3x
gives 49% sensor=humidity
END
}

test_a_battery_drives_its_gauge_and_darkness_the_backlight() {
	with_sensors pdc-6x1 "$top/tests/show/backlight.dtsi" <<'END'
add_battery
start_show --icon battery sensor=charge
looks '______ battery'
set_part 1-0036 capacity=5
sleep 1
looks ______
stop_show

light=/sys/class/leds/ht1621::backlight/brightness
add_part 1-0023 iio bh1750 light_input=300
start_show --icon backlight sensor=light range=100:20
holds $light 0
set_part 1-0023 light_input=10
sleep 1
holds $light 1
set_part 1-0023 light_input=300
sleep 1
holds $light 0
remove_part 1-0023
sleep 1
holds $light 1
stop_show

start_show --icon backlight text=off
holds $light 0
stop_show
holds $light 1
END
}
