# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# ht1621ctl sensors, and the names and values of sensors, among the kernel's own cores.

. "$top/tests/sensors/host.sh"

# among_sensors [PACKAGE...] <SCRIPT
among_sensors() {
	new_work
	prepare stock
	[ $# = 0 ] || bring "$@"
	bring_sensors

	tool=$top/tools/ht1621ctl
	[ -e "$scratch/ask-sensor" ] ||
		"${cross}gcc" -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Werror -static -I"$tool" \
			-I"$tool/kernel-shim" -o "$scratch/ask-sensor" \
			"$top/tests/sensors/ask-sensor.c" "$tool"/sensor/*.c \
			"$tool"/util/decimal.c "$tool"/util/files.c "$tool"/util/strings.c \
			"$tool"/util/xalloc.c
	install -D -t "$guest_files/bin" "$scratch/ask-sensor"

	bare_tree
	{
		cat <<'END'
. /tests/sensors/lib.sh
load_sensors
gives() { is "$(ask-sensor read "$1")" "$2"; }
listed() { ht1621ctl sensors | tr -s ' '; }
END
		cat
	} >"$work/case"
	passes "$work/tree.dtb" <"$work/case"
}

test_values_agree_with_lm_sensors_and_libiio() {
	among_sensors lm-sensors libsensors5 libiio-utils libiio0 libavahi-client3 libavahi-common3 \
		libcap2 libdbus-1-3 libgcrypt20 libgpg-error0 libicu72 liblz4-1 liblzma5 \
		libserialport0 libstdc++6 libsystemd0 libudev1 libusb-1.0-0 libxml2 libzstd1 \
		zlib1g <<'END'
. /tests/sensors/real-drivers.sh
add_real_drivers
add_ina219
add_ds18b20
add_bme280
add_dht22
fail_part dht11@4 0
add_battery
add_part fan hwmon pwmfan fan1_input=3120 fan1_label=Case
add_part zone thermal cpu-thermal temp=48312
add_part 1-0062 iio scd41 co2_raw=612 co2_scale=0.0001
add_part 1-0041 iio ina226 current_raw=500 current_scale=2.5 power_raw=40 power_scale=62.5

is "$(listed)" 'sensor=sht3x/temp 25.0 °C
sensor=sht3x/humidity 50 %
sensor=sht4x/temp 85.5 °C
sensor=sht4x/humidity 87 %
sensor=lm75/temp -25.0 °C
sensor=ina219/voltage0 0.03 V
sensor=ina219/voltage1 5.10 V
sensor=ina219/current 0.250 A
sensor=ina219/power 1.3 W
sensor=28-0316a2794bff/temp 20.7 °C
sensor=pwmfan/fan 3120 rpm (Case)
sensor=bmp280/temp 25.1 °C
sensor=bmp280/pressure 1006.5 hPa
sensor=bh1750/light 28067 lx
sensor=ads1015/voltage0-voltage1 1.02 V
sensor=ads1015/voltage0-voltage3 1.02 V
sensor=ads1015/voltage0 1.02 V
sensor=ads1015/voltage1-voltage3 1.02 V
sensor=ads1015/voltage1 1.02 V
sensor=ads1015/voltage2-voltage3 1.02 V
sensor=ads1015/voltage2 1.02 V
sensor=ads1015/voltage3 1.02 V
sensor=mlx90614/temp_ambient 28.8 °C
sensor=mlx90614/temp_object 28.0 °C
sensor=bme280/temp 22.3 °C
sensor=bme280/humidity 51 %
sensor=bme280/pressure 1001.2 hPa
sensor=dht11@4/temp 19.3 °C
sensor=dht11@4/humidity 62 %
sensor=scd41/co2 612 ppm
sensor=ina226/current 1.250 A
sensor=ina226/power 2.5 W
sensor=battery/charge 87 %
sensor=battery/voltage 12.80 V
sensor=battery/current -0.412 A
sensor=battery/temp 30.0 °C
sensor=sbs-2-000b/charge 87 %
sensor=sbs-2-000b/voltage 12.80 V
sensor=sbs-2-000b/current -0.412 A
sensor=sbs-2-000b/temp 30.0 °C
sensor=cpu-thermal/temp 48.3 °C'

# agrees NAME EXPRESSION
agrees() {
	ours=$(ask-sensor read "$1")
	awk "BEGIN { d = $ours - ($2); exit d * d > 1e-6 }" || fail "$1 is $ours, and not $2"
	echo "sensor=$1" >>/tmp/compared
}
# hwmon_agrees DEVICE QUANTITY CHANNEL [CHIP]
hwmon_agrees() {
	agrees "$1/$2" "$(/usr/bin/sensors -u "${4:-$1}-*" | sed -n "s/^ *$3_input: //p")"
}
# iio_agrees DEVICE QUANTITY CHANNEL FACTOR
iio_agrees() {
	ask="/usr/bin/iio_attr -c $1 $3"
	agrees "$1/$2" "$4 * $($ask input 2>/dev/null ||
		echo "($($ask raw) + $($ask offset 2>/dev/null || echo 0)) * $($ask scale)")"
}

for chip in sht3x sht4x; do
	hwmon_agrees $chip temp temp1
	hwmon_agrees $chip humidity humidity1
done
hwmon_agrees lm75 temp temp1
hwmon_agrees ina219 voltage0 in0
hwmon_agrees ina219 voltage1 in1
hwmon_agrees ina219 current curr1
hwmon_agrees ina219 power power1
hwmon_agrees 28-0316a2794bff temp temp1 w1_slave_temp
hwmon_agrees pwmfan fan fan1
hwmon_agrees cpu-thermal temp temp1 cpu_thermal
for supply in battery sbs-2-000b; do
	for pair in voltage:in0 current:curr1 temp:temp1; do
		hwmon_agrees $supply "${pair%:*}" "${pair#*:}" "$(echo $supply | tr - _)"
	done
done

for chip in bmp280 bme280; do
	iio_agrees $chip temp temp 0.001
	iio_agrees $chip pressure pressure 10
done
iio_agrees bme280 humidity humidityrelative 0.001
iio_agrees dht11@4 temp temp 0.001
iio_agrees dht11@4 humidity humidityrelative 0.001
iio_agrees bh1750 light illuminance 1
for channel in 0 1 2 3 0-voltage1 0-voltage3 1-voltage3 2-voltage3; do
	iio_agrees ads1015 voltage$channel voltage$channel 0.001
done
iio_agrees mlx90614 temp_ambient temp_ambient 0.001
iio_agrees mlx90614 temp_object temp_object 0.001
iio_agrees scd41 co2 concentration_co2 10000
iio_agrees ina226 current current 0.001
iio_agrees ina226 power power 0.001

# Neither program reads a charge.
is "$(sort /tmp/compared)" "$(listed | cut -d ' ' -f 1 | grep -v charge | sort)"
END
}

test_each_listed_name_means_one_sensor() {
	among_sensors <<'END'
# Each value is the sensor's place in the list.
add_part 1-0044 hwmon sht3x temp1_input=1000 humidity1_input=2000
add_part 1-0045 hwmon sht3x temp1_input=3000 humidity1_input=4000
add_part none1 hwmon 'my\040odd/n*me' temp1_input=5000 temp10_input=7000 temp2_input=6000
add_part none2 hwmon twin temp1_input=8000
add_part none3 hwmon twin temp1_input=9000
add_part meter hwmon power_meter power1_input=10000000
add_part 28-0316a2794bff w1 ds18b20 temp=11000
sleep 0.1
add_part 28-000005e2fdc3 w1 ds18b20 temp=12000
sleep 0.1
add_part spi0.0 iio thermocouple temp_input=14000 temp_ambient_input=13000
add_part spi0.1 iio mcp3008 voltage0_raw=160 voltage0_scale=100 voltage0-voltage1_raw=15 \
	voltage0-voltage1_scale=1000
add_part 1-000b supply ups-battery power_now=17000000 temp=180 temp_ambient=190
add_part zone1 thermal acpitz temp=20000
add_part zone2 thermal acpitz temp=21000

names=$(listed | sed 's/^sensor=//; s/ .*//')
is "$(echo $names)" "$(echo 1-0044/temp 1-0044/humidity 1-0045/temp 1-0045/humidity \
	my_odd_n_me/temp1 my_odd_n_me/temp2 my_odd_n_me/temp10 twin.1/temp twin.2/temp \
	power_meter/power 28-0316a2794bff/temp 28-000005e2fdc3/temp thermocouple/temp_ambient \
	thermocouple/temp mcp3008/voltage0-voltage1 mcp3008/voltage0 \
	ups-battery/power ups-battery/temp ups-battery/temp_ambient acpitz.1/temp acpitz.2/temp)"
place=0
for name in $names; do
	gives "$name" $((place += 1))
done

gives 1_0044/temp1 1
gives '1-004[5-7]/humidity' 4
gives 'my odd*/temp10' 7
gives power_meter 10
gives '28-03*' 11
gives SPI0.0/temp 14
gives voltage0 16
gives ups_battery/temp 18

gives sht3x/temp \
	'none: 2 sensors match sht3x/temp; choose from sensor=1-0044/temp, sensor=1-0045/temp'
has "$(ask-sensor read temp)" ', sensor=twin.1/temp and 7 more, which ht1621ctl sensors lists'
has "$(ask-sensor read 'hwmon*/temp')" 'none: no sensor matches'
remove_part 1-0045
remove_part 28-000005e2fdc3
gives humidity 2
gives sht3x/temp 1
gives '28-*' 11
gives w1_slave_temp/temp 11
END
}

test_a_wrong_name_gets_the_choices() {
	among_sensors <<'END'
has "$(ask-sensor read humidity)" 'none at all'
exits 0 ht1621ctl sensors
has "$printed" dtoverlay=w1-gpio
exits 2 ht1621ctl sensors sht3x

for pair in late/temp=temp voltage1=voltage '28-*=any' power_meter=any x/temp_object=temp \
	adc/voltage0-voltage1=voltage co2=co2; do
	is "$(ask-sensor sound "${pair%=*}")" "${pair#*=}"
done
for name in '' sht3x/ a/b/temp "$(printf 'a\nb')" "$(printf '\377')"; do
	is "$(ask-sensor sound "$name")" \
		"none: a sensor's name is DEVICE/QUANTITY, or either half; see ht1621ctl sensors"
done
has "$(ask-sensor sound /sys/class/hwmon/hwmon0/temp1_input)" temp=FILE
has "$(ask-sensor sound sht3x/humdity)" '(did you mean humidity?); choose from temp, humidity,'

add_sht3x
add_bme280
add_part zone thermal cpu-thermal temp=48312
for name in hwmon0/temp iio:device0/temp thermal_zone0; do
	has "$(ask-sensor read $name)" "none: ${name%/*} may be another device after a reboot"
done
gives sht3x 'none: 2 sensors match sht3x; choose from sensor=sht3x/temp, sensor=sht3x/humidity'
gives sht3x/pressure \
	'none: no sensor matches sht3x/pressure; choose from sensor=sht3x/temp, sensor=sht3x/humidity'
gives bmp280/pressure 'none: no sensor matches bmp280/pressure'\
' (did you mean sensor=bme280/pressure?); choose from sensor=bme280/pressure'
has "$(ask-sensor read presure)" '(did you mean sensor=pressure?); choose from sensor=sht3x/temp,'
has "$(ask-sensor read %s%n)" 'none: no sensor matches %s%n;'
END
}

test_no_number_is_off_by_a_power_of_ten() {
	among_sensors <<'END'
# Each of these first as its driver is, or was, and then as if it were fixed.
add_part 1-0077 iio bme680 humidity_input=48.56 pressure_input=1001.2
add_part 1-0058 iio sgp30 co2_input=0.000612
add_part 1-005f iio hts221 temp_raw=400 temp_offset=1000 temp_scale=0.015625
for round in wrong fixed; do
	gives bme680/humidity 48.56
	gives bme680/pressure 1001.2
	gives sgp30 612
	gives hts221 21.875
	set_part 1-0077 humidity_input=48560 pressure_input=100.12
	set_part 1-0058 co2_input=0.0612
	set_part 1-005f temp_scale=15.625
done

add_part 1-0040 iio unknown humidity_input=48.56
gives unknown 'failed: unknown gives 0.04856 %, which cannot be right'
add_battery
set_part 1-0036 temp=30000
has "$(ask-sensor read battery/temp)" 'failed: battery gives 3000 °C'

add_part tscadc iio TI-am335x-adc voltage0_raw=2048
said=$(ask-sensor read voltage0)
has "$said" 'none: its driver gives no scale, so use file=/sys/'
said=${said#*file=}
holds "${said% scale=FACTOR}" 2048
END
}

test_a_sensor_may_fail_go_and_come_back() {
	among_sensors <<'END'
add_dht22
add_ds18b20
add_sht3x
add_battery
is "$(for _ in 1 2 3 4; do ask-sensor read 'dht*/temp'; done | xargs)" \
	'19.3 19.3 19.3 failed: cannot read in_temp_input of dht11@4: Input/output error'

fail_part 28-0316a2794bff 1
set_part 1-0044 temp1_input=
set_part 1-0036 present=0
is "$(listed | head -n 3)" \
	'sensor=28-0316a2794bff/temp -- cannot read temp1_input of w1_slave_temp: Input/output error
sensor=sht3x/temp -- temp1_input of sht3x holds no number
sensor=sht3x/humidity 49 %'
has "$(ask-sensor read sht3x/temp)" failed:
gives charge 'none: battery has no battery in it'

# Finding a sensor reads none.
for address in dht11@4 28-0316a2794bff 1-0044 1-0036; do reads_of $address; done >/dev/null
gives sht3x/humidity 48.56
is "$(for address in dht11@4 28-0316a2794bff 1-0044 1-0036; do reads_of $address; done | xargs)" \
	'0 0 1 0'

# The new sensor gets the old one's number under hwmon.
stamp=$(ask-sensor stamp)
is "$(ask-sensor stamp)" "$stamp"
before=$(ls /sys/class/hwmon)
is "$(ask-sensor read sht3x/humidity \
	'. /tests/sensors/lib.sh; remove_part 1-0044; add_sht3x 1-0045')" 'none: sht3x has gone'
is "$(ls /sys/class/hwmon)" "$before"
for change in true add_bme280 'add_part a supply bare capacity=1' 'remove_part 1-0076'; do
	$change
	[ "$(ask-sensor stamp)" != "$stamp" ] || fail "the stamp stayed after $change"
	stamp=$(ask-sensor stamp)
done

# Virtual time counts an instruction as a nanosecond.
set_part 1-0036 present=1
add_part spi0.0 iio adc voltage0_raw=1 voltage0_scale=1 voltage0_offset=1
for name in sht3x/temp battery/charge adc; do
	cost=$(ask-sensor cost $name)
	echo "$name costs $cost"
	between 1000 "$cost" 90000
done
END
}

test_a_temperature_in_a_file() {
	among_sensors <<'END'
# holding CONTENTS EXPECTED
holding() {
	printf -- "$1" >/tmp/t
	is "$(ask-sensor file /tmp/t)" "$2"
}
holding '21500\n' 21.5
holding ' +21500 \t\r\nmore' 21.5
holding -500 -0.5
holding '21500.000000\n' 21.5
holding 100000000 100000
for bad in 100000001 '21500 C' '\n21500' 0x10 nan 21,500; do
	holding "$bad" 'none: /tmp/t does not hold thousandths of a degree'
done
for degrees in 21.5 -3,5 21.; do
	holding $degrees \
		'none: /tmp/t does not hold thousandths of a degree; for degrees, use file=/tmp/t unit=°C'
done
holding '2\0001\000' 'none: /tmp/t is UTF-16, or is not text'
holding '' 'failed: /tmp/t is empty'
has "$(ask-sensor file /tmp/missing)" 'none: cannot open /tmp/missing'

mkfifo /tmp/fifo
{ echo 21500 && sleep 100; } >/tmp/fifo &
is "$(timeout 5 ask-sensor file /tmp/fifo)" 21.5

add_ds18b20
slave=/sys/bus/w1/devices/28-0316a2794bff/w1_slave
is "$(ask-sensor file $slave)" 20.687
is "$(ask-sensor file ${slave%/*}/temperature)" 20.687
holding "$(cat $slave)" 20.687
holding "$(sed s/YES/NO/ $slave)" 'failed: /tmp/t failed its checksum'
holding "$(sed -E 's/[0-9a-f]{2} /00 /g' $slave)" 'failed: /tmp/t failed its checksum'
holding "$(head -n 1 $slave)\n" 'failed: /tmp/t is empty'
for value in 85000:85 -10125:-10.125; do
	set_part 28-0316a2794bff temp=${value%:*}
	is "$(ask-sensor file $slave)" ${value#*:}
done
fail_part 28-0316a2794bff 1
has "$(ask-sensor file $slave)" failed:

add_battery
ln -s /sys/class/power_supply/battery/temp /tmp/link
for file in /sys/class/power_supply/battery/temp /tmp/link \
	/sys/class/power_supply/battery/hwmon*/temp1_input /sys/class/thermal/thermal_zone0/temp; do
	is "$(ask-sensor file $file)" 30
done

add_bme280
set_part 1-0076 temp_input=512.5
is "$(ask-sensor file /sys/bus/iio/devices/iio:device0/in_temp_input)" 0.5125
fail_part 1-0076 1
has "$(ask-sensor file /sys/bus/iio/devices/iio:device0/in_temp_input)" 'failed: cannot read'
END
}
