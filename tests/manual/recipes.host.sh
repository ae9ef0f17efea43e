# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# The manual's recipes that need no service.

. "$top/tests/manual/block.sh"

examples=$top/Documentation/examples

# recipe_tree GLASS...: $work/tree.dtb, with a display for each description.
recipe_tree() {
	echo '#include "wiring.dtsi"' >"$work/glasses.dtsi"
	for file; do
		wire_glass "$file"
	done >>"$work/glasses.dtsi"
	make_tree "$work/tree.dtb" 1 "$work/glasses.dtsi"
}

test_one_liners_and_lcdproc() {
	new_work
	prepare stock
	bring lcdproc bc mawk coreutils libreadline8 libtinfo6
	recipe_tree "$top/dts/panels/pdc-6x1.dtsi"
	# shellcheck disable=SC2016
	sed -nE 's/^``(.*)`` +``([^`]*)``$/\2 \1/p' "$top/Documentation/recipes/programs.rst" \
		>"$guest_files/one-liners"
	between 4 "$(wc -l <"$guest_files/one-liners")" 10
	mv "$guest_files/bin/date" "$guest_files/usr/bin"
	rm -r "${guest_files:?}/bin"
	passes "$work/tree.dtb" <<'END'
load_modules
plug pdc-6x1
while read -r expected command; do
	eval "$(echo "$command" | sed -E 's,\b(bc|date)\b,/usr/bin/&,; s,\bawk,/usr/bin/mawk,')" >$text
	settle
	is "$(read-digits "$sim" "$dev/of_node" | tr -d _)" "$expected"
done </one-liners

ip link set lo up
echo 'nobody:x:65534:65534::/:' >>/etc/passwd
echo '127.0.0.1 localhost' >/etc/hosts

# A client's reading appears, and goes with the client. Then the server is stopped.
serves_a_client() {
	sleep 2
	looks ______
	{
		printf '%s\n' hello 'screen_add s' 'widget_add s w string' 'widget_set s w 1 1 -21.5'
		sleep 3
	} | nc 127.0.0.1 13666 >/dev/null &
	sleep 2.5
	looks _-21.5_
	sleep 3
	looks ______
	killall LCDd
	wait
}

# The timer of rawserial overflows at any later date.
date -s '1970-01-02 00:00:00'
printf '%s\n' '[server]' "DriverPath=$(echo /usr/lib/*/lcdproc/)" Driver=rawserial Heartbeat=off \
	ServerScreen=blank '[rawserial]' "Device=$text" Size=6x1 >/tmp/LCDd.conf
/usr/sbin/LCDd -f -c /tmp/LCDd.conf &
serves_a_client

date -s '2030-01-01 12:34:00'
ln -s /proc/self/fd/0 /dev/stdin
PATH=$PATH:/usr/bin
/examples/lcdproc-server &
serves_a_client
END
}

test_a_lone_minus_and_a_glass_upside_down() {
	new_work
	prepare stock
	recipe_tree "$examples/lone-minus.dtsi" "$examples/upside-down.dtsi"
	passes "$work/tree.dtb" <<'END'
load_modules
plug lone-minus
for row in -12.5:-12.5 12.5:_12.5 -2.5:-_2.5; do
	echo "${row%:*}" >$text
	looks "${row#*:}"
done
detach

# "shows" reads the PDC-6X1 the right way up.
plug upside-down
echo 256890 >$text
shows 068952
END
}

# The guest has no systemd, so it runs what --at-boot prints for another init.
test_a_steady_colon_and_a_countdown() {
	new_work
	prepare stock
	guest_files=$work/files
	mkdir "$guest_files"
	manual_block clocks %H:%M | sed 's/^sudo //' >"$guest_files/steady"
	manual_block clocks alarm | sed 's/^Documentation//' >"$guest_files/countdown"
	recipe_tree "$top/dts/panels/khm1207a.dtsi"
	passes "$work/tree.dtb" <<'END'
load_modules
plug khm1207a
date -s '2030-12-24 21:34:00'
sh /steady >/tmp/printed
$(tail -n 1 /tmp/printed) &
sleep 1
for _ in $(seq 40); do
	looks '21:34 colon'
	sleep 0.1
done

sh /countdown &
sleep 0.5
looks '_5:00 colon'
sleep 10
looks '_4:50 colon'
wait $!
looks '_0:00 colon'
sleep 5
looks '21:39 colon'
END
}

# BusyBox's init runs as the first process of a namespace, where nothing has loaded the driver.
test_without_udev_or_systemd() {
	new_work
	prepare stock
	guest_files=$work/files
	mkdir -p "$guest_files/etc"
	manual_block no-systemd ::respawn >"$guest_files/etc/inittab"
	manual_block no-systemd chgrp >"$guest_files/permissions"
	bare_tree "$top/dts/panels/pdc-6x1.dtsi"
	passes "$work/tree.dtb" <<'END'
mkdir -p /sbin /usr/local/bin "/lib/modules/$(uname -r)"
ln -s /bin/modprobe /sbin
ln -s "$(which ht1621ctl)" /usr/local/bin
cp /modules/ht1621.ko "/lib/modules/$(uname -r)"
depmod
insmod /modules/ht1621-sim.ko
use_model
date -s '2030-12-24 21:34:00'
unshare -fp init &
sleep 3
shows ' 21-34'
killall -9 ht1621ctl
echo >$text
sleep 3
shows ' 21-34'

exits 1 as_user "echo 7 >$text"
sh -e /permissions
as_user "echo 7 >$text"
shows '     7'
END
}

# The named display is ht1621-0 at first, and then ht1621-1.
test_a_named_display_keeps_its_folder() {
	new_work
	prepare stock
	guest_files=$work/files
	mkdir "$guest_files"
	manual_block several-displays leds/ | sed 1d >"$guest_files/commands"
	cp "$top/dts/panels/pdc-6x1.dtsi" "$work/outdoor.dtsi"
	recipe_tree "$top/dts/panels/pdc-6x1.dtsi" "$work/outdoor.dtsi"
	passes "$work/tree.dtb" <<'END'
load_modules
for number in 0 1; do
	[ $number = 0 ] || plug pdc-6x1
	plug outdoor
	sh -e /commands
	holds "/sys/class/leds/ht1621-$number::battery/brightness" 2
	holds "/sys/class/misc/ht1621-$number-ram/device/refresh_ms" 2000
	has "$(ht1621ctl -d outdoor status | head -n 1)" "$(sed -n 's/^cd //p' /commands)"
	detach
done
holds "$leds::battery/brightness" 0
END
}
