# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Documentation/recipes/mqtt.rst, with Debian's Mosquitto on the loopback. Each case builds on the last.

secret=/etc/ht1621/mosquitto_sub
copy=/run/credentials/$unit/mosquitto_sub

# option FLAG: its value in the manual's file.
option() {
	manual_block mqtt '-P ' | sed -n "s/^$1 //p"
}

# publish TOPIC MESSAGE [OPTION...]
publish() {
	topic=$1 message=$2
	shift 2
	mosquitto_pub -h nas -u "$(option -u)" -P "$(option -P)" -q 1 -t "$topic" -m "$message" "$@"
}

# The package's own script would have added the user, and enabled the service.
set_up_broker() {
	echo '127.0.0.1 nas' >>/etc/hosts
	useradd --system mosquitto
	echo "$(option -u):$(option -P)" | install -m 600 /dev/stdin /etc/mosquitto/passwords
	mosquitto_passwd -U /etc/mosquitto/passwords
	chown -R mosquitto: /etc/mosquitto/passwords /var/lib/mosquitto
	cat >/etc/mosquitto/conf.d/nas.conf <<END
listener 1883 127.0.0.1
allow_anonymous false
password_file /etc/mosquitto/passwords
log_type subscribe
END
	systemctl add-wants --no-reload multi-user.target mosquitto
}

# edits LINES COMMANDS: types the commands, with an editor that writes the lines.
edits() {
	echo "$1" | install -m 600 -o pi /dev/stdin /run/typed
	# shellcheck disable=SC2016
	printf '#!/bin/sh\nfor file; do :; done\ncat /run/typed >"$file"\n' |
		install /dev/stdin /usr/bin/editor
	types_each "$2"
	rm /run/typed /usr/bin/editor
}

subscriptions() {
	grep -c "$1\$" /var/log/mosquitto/mosquitto.log || true
}

has_more_subscriptions() {
	[ "$(subscriptions "$1")" -gt "$2" ]
}

# subscribes TOPIC COMMAND...: runs it, and waits until the broker has a new subscriber.
subscribes() {
	wanted=$1 before=$(subscriptions "$1")
	shift
	"$@"
	eventually has_more_subscriptions "$wanted" "$before"
}

# needs_flag FLAG TOPIC VALUE: when its input ends, the filter gives up the line that it held.
needs_flag() {
	command=$(manual_block mqtt " $1 ")
	subscribes "$2" starts "$(printf '%s\n' "$command" | sed "s/ $1//")"
	sleep 3
	glass_has_dashes
	is "$(said_by "$unit")" ''
	kill "$(pgrep -x -u ht1621-show mosquitto_sub)"
	eventually glass_is "$3"
}

test_before_the_broker_is_up_there_are_dashes_and_a_reason() {
	set_up_broker
	starts "$(manual_block mqtt garden/temp)"
	eventually service_said 'Connection refused'
	eventually glass_has_dashes
}

test_without_a_password_the_broker_refuses() {
	systemctl start mosquitto
	publish garden/temp 21.46 -r
	systemctl restart "$unit"
	eventually service_said 'not authorised'
	eventually glass_has_dashes
	types "$(manual_block mqtt journalctl)"
	has "$printed" 'not authorised'
}

test_the_journal_tells_of_a_wrong_password() {
	edits "$(manual_block mqtt '-P ') staple" "$(manual_block mqtt sudoedit)"
	manual_block mqtt LoadCredential | systemctl edit --stdin "$unit"
	types "$(manual_block mqtt 'systemctl restart')"
	eventually service_said 'not authorised'
	cmp $secret "$copy"
	eventually glass_has_dashes
}

test_with_the_password_a_retained_message_shows() {
	edits "$(manual_block mqtt '-P ')" "$(manual_block mqtt sudoedit)"
	types "$(manual_block mqtt 'systemctl restart')"
	eventually glass_is 21.5°C
	publish garden/temp -3
	eventually glass_is -3.0°C
	is "$(said_by "$unit")" ''
}

test_only_root_and_the_service_can_read_the_password() {
	is "$(stat -c '%U %a' $secret)" 'root 600'
	has "$(id -Gn pi)" gpio
	for user in pi visitor; do
		for file in $secret "$copy" "$(service_process)/root$copy"; do
			has "$(cat "$file")" "$(option -P)"
			exits 1 run_as $user "cat $file"
			has "$printed" 'Permission denied'
		done
	done
}

# The pattern is in a file, or grep would find itself. A process may end while grep runs.
test_the_password_is_in_no_stored_item_process_or_log() {
	option -P >/run/pattern
	pgrep -x -u ht1621-show mosquitto_sub
	is "$(grep -rlsFf /run/pattern /etc/ht1621 /etc/systemd /tmp /var/tmp \
		/proc/[0-9]*/cmdline /proc/[0-9]*/environ)" $secret
	lacks "$(systemctl show "$unit")" "$(option -P)"
	journal=$(journalctl -b -o export | tr -d '\0')
	has "$journal" 'not authorised'
	is "$(echo "$journal" | grep -acFf /run/pattern)" 0
	rm /run/pattern
}

test_the_value_outlasts_a_restart_of_the_broker() {
	process=$(service_process)
	systemctl stop mosquitto
	sleep 3
	glass_is -3.0°C
	subscribes garden/temp systemctl start mosquitto
	publish garden/temp 7.04 -r
	eventually glass_is 7.0°C
	is "$(service_process)" "$process"
}

test_the_value_expires_while_the_broker_is_down_and_comes_back() {
	starts "$(manual_block mqtt garden/temp | sed 's/expire=900/expire=6/')"
	eventually glass_is 7.0°C
	systemctl stop mosquitto
	eventually glass_has_dashes
	service_said 'no new value for 6 s'
	systemctl start mosquitto
	eventually glass_is 7.0°C
}

test_jq_needs_its_flag() {
	publish shed/json '{"temperature": 18.2}' -r
	starts "$(manual_block mqtt '| jq')"
	eventually glass_is 18.2°C
	needs_flag --unbuffered shed/json 18.2°C
}

test_mawk_needs_its_flag() {
	is "$(realpath /usr/bin/awk)" /usr/bin/mawk
	publish shed/text 'temperature 16.4' -r
	starts "$(manual_block mqtt '| awk')"
	eventually glass_is 16.4°C
	needs_flag '-W interactive' shed/text 16.4°C
}

# Its mqtt_statestream retains each state, below the base topic and the entity's name.
test_home_assistant() {
	state=$(manual_block mqtt base_topic |
		awk '/base_topic/ { base = $2 } $1 == "-" { sub(/\./, "/", $2); print base "/" $2 }')/state
	publish "$state" 12.34 -r
	starts "$(manual_block mqtt /state)"
	eventually glass_is 12.3°C
	publish "$state" unavailable -r
	eventually glass_has_dashes
}

# One that is left would make systemd wait for 90 s, and then call the stop a failure.
test_stopping_leaves_no_process_even_one_that_ignores_sigterm() {
	starts "sudo ht1621ctl show --at-boot --each 60 'run=trap \"\" TERM; setsid sleep 301 & sleep 302' \
		'follow=trap \"\" TERM; setsid sleep 303 & mosquitto_sub -h nas -t garden/temp | cat'"
	for pattern in 'sleep 301' 'sleep 302' 'sleep 303' 'mosquitto_sub .*'; do
		eventually pgrep -xf -u ht1621-show "$pattern"
	done
	timeout 20 systemctl stop "$unit"
	is "$(systemctl show --value -p Result "$unit")" success
	exits 1 pgrep -a -u ht1621-show
}
