# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# For suites on the booted Debian. They run as root, and type a user's commands as that user.

. /tests/runner/assert.sh
. /tests/manual/block.sh

sim=/sys/kernel/debug/header
node=/proc/device-tree/ht1621
config=/boot/firmware/config.txt
unit=ht1621-show@ht1621.0.service
battery_unit=ht1621-show@ht1621.icon-battery.service
backlight_unit=ht1621-show@ht1621.icon-backlight.service
# How read-digits spells "In 21.5" and "H 49".
inside=1n_21.5
humidity=H___49
cd /home/pi/ht1621 || exit

# systemd has left control codes on the console's line, where they would hide the first verdict.
echo

# run_as USER COMMAND
run_as() {
	setpriv --reuid "$1" --regid users --init-groups --reset-env sh -ec "$2"
}

# types COMMAND: as pi. It must succeed. What it prints is in $printed, and in the console's log.
types() {
	echo "[$(cut -d ' ' -f 1 /proc/uptime)] \$ $1" >/dev/console
	exits 0 run_as pi "$1"
	echo "$printed" | sed 's/^/  /' >/dev/console
}

# types_each LINES
types_each() {
	[ -n "$1" ] || fail "there is no command to type"
	while IFS= read -r command; do
		types "$command" </dev/null
	done <<END
$1
END
}

# readme_block N: the commands in the Nth block of shell in the current folder's README.
# The root was made with the packages of the apt line, so that is left out.
readme_block() {
	awk -v wanted="$1" '/^```/ { inside = /sh$/ && ++blocks == wanted; next }
		inside && !/^sudo apt install /' README.md
}

# starts COMMAND: types a "show --at-boot", which must have nothing to warn of.
starts() {
	types "$1"
	has "$printed" 'Enabled and started'
	lacks "$printed" warning
}

# eventually COMMAND...: an emulated guest is slow, so it has 30 seconds to succeed.
eventually() {
	deadline=$(($(date +%s) + 30))
	until ("$@") >/dev/null 2>&1; do
		[ "$(date +%s)" -lt $deadline ] || { "$@" && return; } || fail "gave up on: $*"
		sleep 0.2
	done
}

# The chip's RAM as a person reads it, in the notation of read-digits.c.
glass() {
	read-digits $sim $node
}

# glass_is TEXT: unlit digits before it do not count.
glass_is() {
	is "$(glass | sed 's/^_*//')" "$1"
}

glass_has_the_time() {
	glass_is "$(date +%H-%M)"
}

glass_has_dashes() {
	glass | grep -x '[^0-9]*--[^0-9]*' || fail "expected dashes, got '$(glass)'"
}

# line_is TEXT: with the battery full or unlit. read-digits calls a part of it stray.
line_is() {
	is "$(glass | sed 's/^_*//; s/ battery$//')" "$1"
}

# bars_are N: the PDC-6X1 has its battery's bars on COM0 of SEG6, SEG8 and SEG10.
bars_are() {
	is "$(cut -c 7,9,11 $sim/ram | tr -cd 13579bdfBDF | wc -c)" "$1"
}

# backlight_is hi|lo: the level of its GPIO.
backlight_is() {
	has "$(grep backlight /sys/kernel/debug/gpio)" "out $1"
}

# service_process [UNIT]
service_process() {
	echo "/proc/$(systemctl show --value -p MainPID "${1:-$unit}")"
}

# said_by UNIT: what its programs have logged since it last started.
said_by() {
	journalctl -q -o cat "_SYSTEMD_INVOCATION_ID=$(systemctl show --value -p InvocationID "$1")"
}

service_said() {
	has "$(said_by "$unit")" "$1"
}

# lacks TEXT PART
lacks() {
	case $1 in
	*"$2"*) fail "did not expect '$2' in: $1" ;;
	esac
}

# Any breach of the datasheet fails the case. The journal is shown only if the case has failed.
after_case() {
	journalctl --no-pager -n 5 -u 'ht1621-show@*'
	breaches=$(head -n 5 $sim/breaches)
	echo forgive >$sim/action
	is "$breaches" ''
}
