# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# Pins that something else has, as the real GPIO and pin controller drivers report them.

# Gives the guest what ht1621-overlay needs, a stand-in for dtoverlay, and some helpers.
with_the_tools() {
	host_tools
	prepare stock
	new_work
	bring cpp cpp-12 device-tree-compiler libfdt1 libyaml-0-2 libgmp10 libisl23 libmpc3 \
		libmpfr6 libzstd1 zlib1g
	mkdir -p "$guest_files/bin" "$guest_files/share/ht1621" "$guest_files/boot/overlays"
	cp -r "$top/dts" "$guest_files/share/ht1621"
	ln -s ht1621ctl "$guest_files/bin/ht1621-overlay"
	cat >"$guest_files/helpers" <<'END'
export PATH=/bin:/usr/bin
sudo() { "$@"; }
printf '#!/bin/sh\ntouch /loaded\n' >/bin/dtoverlay
chmod +x /bin/dtoverlay

# holders_are EXPECTED ARGUMENT...: of each warning, the pin and who has it.
holders_are() {
	wanted=$1
	shift
	exits 0 ht1621-overlay --at-boot "$@"
	is "$*: $(holders)" "$*: $wanted"
}

holders() {
	echo "$printed" | sed -n 's/.* is on \(.*\), but \(.*\) has that pin.*/\1 \2/p' | xargs
}

paste_advice() {
	eval "exits 0 $(echo "$printed" | grep -A 1 -e 'and run:' -e 'and reboot:' | tail -n 1)"
}
END
}

# As Raspberry Pi's own tree with I2C and SPI on, a lamp on GPIO 17, and a button on GPIO 5.
busy_raspberry_pi() {
	with_the_tools
	touch "$guest_files/boot/config.txt"
	qemu='qemu-system-aarch64 -M raspi3b'
	cp "$kernel/bcm2837-rpi-3-b.dtb" "$work/base.dtb"
	fdtput -r "$work/base.dtb" /soc/serial@7e201000/bluetooth
	dtc -q -O dtb -o "$work/others.dtbo" <<'END'
/dts-v1/;
/plugin/;
&{/aliases} { spi0 = "/soc/spi@7e204000"; };
&spi {
	status = "okay";
	pinctrl-names = "default";
	pinctrl-0 = <&spi0_gpio7>;
	cs-gpios = <&gpio 8 1>;
};
&{/} {
	lamps {
		compatible = "gpio-leds";
		porch { label = "porch"; gpios = <&gpio 17 0>; };
		door { label = "door"; gpios = <&gpio 5 0>; };
	};
};
END
	fdtoverlay -i "$work/base.dtb" -o "$work/tree.dtb" "$work/others.dtbo" "$@"
}

test_a_raspberry_pi_names_the_holder_and_a_free_pin() {
	busy_raspberry_pi
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
. /helpers
holders_are 'GPIO 17 porch' pdc-6x1 keep
has "$printed" 'move CS to GPIO 6 (pin 31)'
has "$(cat /boot/config.txt)" dtoverlay=ht1621-pdc-6x1,keep
absent /loaded
paste_advice
is "$(holders)" ''
has "$(cat /boot/config.txt)" dtoverlay=ht1621-pdc-6x1,cs=6,keep
rm /loaded

holders_are 'GPIO 2 3f804000.i2c GPIO 14 3f215040.serial' ram cs=2 wr=14
has "$printed" 'move CS to GPIO 6 (pin 31) and WR to GPIO 16 (pin 36)'
holders_are 'GPIO 8 spi0 CS0 GPIO 10 3f204000.spi' ram cs=8 data=10
holders_are 'GPIO 17 porch' ram spi irq=17
paste_advice
is "$(ht1621-overlay --list)" 'sudo ht1621-overlay --at-boot ram irq=6 spi'

echo '&ht1621 { cs-gpios = <&gpio 17 1>; };' >/fixed.dtsi
holders_are 'GPIO 17 porch' /fixed.dtsi irq=6
is "$(echo "$printed" | grep -c 'free pin')" 0

mkdir -p /image/boot/overlays
touch /image/boot/config.txt
DESTDIR=/image holders_are '' pdc-6x1
END
}

test_a_running_display_holds_its_pins_only_against_another() {
	host_tools
	new_work
	echo '&ht1621 { cs-gpios = <&gpio 16 1>; };' >"$work/moved.dtsi"
	"$overlay" --board raspberrypi --output "$work" "$work/moved.dtsi" backlight=18
	busy_raspberry_pi "$work/ht1621-moved.dtbo"
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
insmod /modules/ht1621.ko
. /helpers
holders_are 'GPIO 16 the display ht1621 GPIO 18 ht1621::backlight' \
	ram name=hall cs=16 wr=18 data=6
ht1621-overlay --not-at-boot name=hall
holders_are '' pdc-6x1 cs=27 wr=16 backlight=18
END
}

test_status_names_the_holder_and_its_advice_keeps_the_parameters() {
	host_tools
	new_work
	echo '&ht1621 { data-gpios = <&gpio 2 0>; };' >"$work/i2c.dtsi"
	"$overlay" --board raspberrypi --output "$work" "$work/i2c.dtsi"
	busy_raspberry_pi "$work/ht1621-i2c.dtbo"
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
. /helpers
insmod /modules/ht1621.ko
exits 3 ht1621ctl status
is "$(holders)" 'GPIO 17 porch GPIO 2 3f804000.i2c'
has "$printed" 'again, with cs=6 data=16.'
exits 3 as_user ht1621ctl status
has "$printed" 'sudo ht1621ctl status'

ht1621-overlay --at-boot pdc-6x1 data=2 buzzer
exits 3 ht1621ctl status
paste_advice
is "$(ht1621-overlay --list)" 'sudo ht1621-overlay --at-boot pdc-6x1 cs=6 wr=27 data=16 buzzer'

# I2C does not keep the driver from its pin, so the display works, and I2C does not.
echo lamps >/sys/bus/platform/drivers/leds-gpio/unbind
echo ht1621 >$driver/bind
exits 0 ht1621ctl status
is "$(holders)" 'GPIO 2 3f804000.i2c'
END
}

# QEMU has no SPI controller behind the driver's registers, so the display may be left unbound.
test_status_knows_the_pins_of_a_display_on_spi() {
	new_work
	dtc -q -O dtb -o "$work/spi.dtbo" <<'END'
/dts-v1/;
/plugin/;
&spi { ht1621@0 { compatible = "holtek,ht1621"; reg = <0>; spi-max-frequency = <150000>; }; };
&{/lamps} { shed { label = "shed"; gpios = <&gpio 9 0>; }; };
END
	busy_raspberry_pi "$work/spi.dtbo"
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
insmod /modules/ht1621.ko
. /helpers
dmesg -c >/dev/null
printed=$(ht1621ctl status 2>&1) || true
is "$(holders)" 'GPIO 9 shed'
END
}

test_the_advice_of_map_keeps_the_wiring_in_use() {
	host_tools
	new_work
	echo '&ht1621 { cs-gpios = <&gpio 16 1>; };' >"$work/moved.dtsi"
	"$overlay" --board raspberrypi --output "$work" "$work/moved.dtsi" name=hall
	busy_raspberry_pi "$work/ht1621-moved-hall.dtbo"
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
insmod /modules/ht1621.ko
. /helpers
ht1621-overlay --at-boot ram name=hall cs=16 bias=3 backlight=18
echo 1/2 >$devices/hall/bias
mkdir '/my glass'
printf '1b\ndone\n\n' | ht1621ctl map '/my glass/new.dtsi' >/tmp/out
printed=$(cat /tmp/out)
paste_advice
is "$(echo "$printed" | grep -c 'dropped\|has that pin')" 0
is "$(ht1621-overlay --list)" "sudo ht1621-overlay --at-boot '/my glass/new.dtsi' \
cs=16 wr=27 data=22 backlight=18 name=hall bias=2"
END
}

test_a_beaglebones_helpers_are_no_holders() {
	with_the_tools
	echo uname_r=6.1 >"$guest_files/boot/uEnv.txt"
	make_tree "$work/tree.dtb" 1 "$top/tests/overlay/bone-holders.dtsi"
	guest_options=mem=384M
	passes "$work/tree.dtb" <<'END'
insmod /modules/ht1621-sim.ko
. /helpers
sleep 1
is "$(grep -c 'P8_07_pinmux\|ocp:pwm' /sys/kernel/debug/pinctrl/5f*/pinmux-pins)" 2
holders_are 'P8_08 ocp:pwm' ram
has "$printed" 'move WR to P8_10'
paste_advice
is "$(holders)" ''
END
}
