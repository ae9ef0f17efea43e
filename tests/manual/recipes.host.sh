# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034
# Documentation/recipes/programs.rst, with Debian's own programs in the guest.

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
