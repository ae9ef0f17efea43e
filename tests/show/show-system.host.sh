# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034,SC2016
# ht1621ctl show among Debian's own systemd, udev, locales and time zones.

# Lays out an image as make install does, which has no group gpio. Its first process is systemd,
# with udev and sysusers alone of Debian's services, and the checks as a service of their own.
systemd_image() {
	bring libsystemd-shared systemd udev libacl1 libapparmor1 libaudit1 libblkid1 libcap-ng0 \
		libcap2 libcrypt1 libgcrypt20 libgpg-error0 libip4tc2 libkmod2 liblz4-1 liblzma5 \
		libmount1 libpam0g libpcre2-8-0 libseccomp2 libselinux1 libssl3 libzstd1
	rm -r "$guest_files"/lib/systemd/system/*.wants "$guest_files"/lib/systemd/*-generators \
		"$guest_files"/lib/udev/rules.d/* "$guest_files"/usr/lib/sysusers.d/*
	user_make install DESTDIR="$guest_files" BOARD=raspberrypi >/dev/null
	rm -r "$guest_files/usr/src" "$guest_files/usr/local/share"
	ln -sf /bin/ht1621ctl "$guest_files/usr/local/bin"

	mkdir -p "$guest_files/etc/systemd/system"
	cat >"$guest_files/etc/systemd/system/job.service" <<'END'
[Unit]
Wants=multi-user.target systemd-sysusers.service systemd-udevd.service systemd-journald.service
After=multi-user.target systemd-udevd.service
[Service]
StandardOutput=tty
ExecStart=/bin/sh /job
ExecStopPost=/bin/reboot -f
END
	{
		sed '/^sh \/job/,$d' "$top/tests/runner/guest/init"
		echo 'echo root:x:0: >/etc/group; chmod 755 /; date -s "2030-12-24 12:34:00"'
		echo 'exec /lib/systemd/systemd --unit=job.service'
	} >"$guest_files/init"
	chmod +x "$guest_files/init"
}

test_the_service_at_boot_with_a_late_display_and_after_a_kill() {
	host_tools
	new_work
	prepare stock
	systemd_image
	DESTDIR=$guest_files "$ctl" show --at-boot time >/dev/null
	bare_tree "$top/dts/panels/pdc-6x1.dtsi"
	passes "$work/tree.dtb" <<'END'
unit=ht1621-show@ht1621.0.service
main_pid() { systemctl show --value -p MainPID $unit; }
trap 'journalctl -b -n 40 --no-pager' EXIT

is "$(systemctl is-enabled $unit)" enabled
pid=$(main_pid)
is "$(stat -c %U "/proc/$pid")" ht1621-show
sleep 5
absent $text
load_modules
plug ht1621
sleep 3
looks _12-34

detach
rmmod ht1621
insmod /modules/ht1621.ko
attach ht1621
sleep 3
looks _12-34
is "$(main_pid)" "$pid"

kill -9 "$pid"
date -s '2030-12-24 13:00:00'
sleep 2
looks _13-00

# Each kind of item works within the hardening, and what it forbids is foreseen.
ip link set lo up
ip address add 10.1.1.5/24 dev lo
ip route add default via 10.1.1.1
echo 21500 >/run/sensor
echo secret >/tmp/hidden
odd=' "a" '\''b'\'' $HOME %i %% \n é '
echo 0 >"$line/scroll_step_ms"
exits 0 ht1621ctl show --at-boot --each 1 "text=$odd" ip temp=/run/sensor file=/tmp/hidden \
	'run=grep -c -e "^CapBnd:.0*$" -e "^NoNewPrivs:.1" -e "^Seccomp:.2" /proc/self/status' \
	'run=touch /etc/x || touch /run/x || echo 8' load
has "$printed" 'Enabled and started'
is "$(echo "$printed" | grep warning | cut -d ' ' -f 3)" file=/tmp/hidden:
sleep 0.5
for expected in "$odd" 10.1.1.5 21.5°C ------ 3 8; do
	holds $text "$expected"
	sleep 1
done
grep -x '[0-9]*\.[0-9][0-9]' $text
has "$(journalctl -u $unit)" 'cannot open /tmp/hidden'

exits 0 ht1621ctl show --not-at-boot
looks ______
DESTDIR=/tmp/image ht1621ctl show --at-boot time
is "$(systemctl is-active $unit) $(systemctl is-enabled $unit)" 'inactive disabled'
trap - EXIT
END
}

test_the_locale_orders_the_date_and_a_new_time_zone_is_followed() {
	need locales tzdata
	new_work
	prepare stock
	guest_files=$work/files
	mkdir -p "$guest_files/usr/lib/locale"
	# Their dates are 24/12/30, 12/24/2030 and 2030-12-24.
	for locale in en_GB en_US sv_SE; do
		localedef -i $locale -f ISO-8859-15 "$work/$locale"
		install -D -t "$guest_files/usr/lib/locale/$locale" "$work/$locale/LC_TIME"
	done
	cp -L /usr/share/zoneinfo/Asia/Kolkata /usr/share/zoneinfo/Europe/London "$guest_files"
	bare_tree "$top/dts/panels/pdc-6x1.dtsi"
	passes "$work/tree.dtb" <<'END'
. /tests/show/lib.sh
load_modules
plug ht1621
for row in en_GB:24.12 en_US:12.24 sv_SE:12.24; do
	LANG=${row%:*} start_show date
	looks "__${row#*:}"
	stop_show
done

clock='2030-03-31 00:59:55'
start_show time
ln -s /Kolkata /etc/localtime
after 1 ' 06-29'
ln -sf /London /etc/localtime
after 1 ' 00-59'
# Summer time begins.
after 3 ' 02-00'
END
}
