# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# What the commands of run= can and cannot do in the service's sandbox.

# service_runs COMMAND: with a turn that is long enough for an emulated CPU.
service_runs() {
	types "sudo ht1621ctl show --at-boot --each 20 'run=$1'"
}

# follow_the_manual PAGE TEXT: those lines for "systemctl edit" hold until the case ends.
follow_the_manual() {
	manual_block "$@" | systemctl edit --stdin "$unit"
	trap 'systemctl revert "$unit"' EXIT
}

glass_is_near() {
	between $(($1 - 10)) "$(glass | tr -d _)" $(($1 + 10))
}

test_it_has_no_privileges() {
	status=$(cat "$(service_process)/status")
	is "$(echo "$status" | grep -cE '^(Uid|Gid|Groups):.*\<0\>')" 0
	is "$(echo "$status" | grep -cE '^Cap(Inh|Prm|Eff|Bnd|Amb):\s0+$')" 5
	is "$(echo "$status" | grep -cE '^(NoNewPrivs:\s1|Seccomp:\s2)$')" 2
}

test_it_cannot_write_even_where_every_user_can() {
	mkdir -m 777 /etc/open /usr/open /var/open
	service_runs 'touch /etc/open/x /usr/open/x /var/open/x 2>&1 | grep -c Read-only'
	eventually glass_is 3
}

test_it_cannot_read_a_home_folder() {
	run_as visitor 'cat /home/pi/ht1621/README.md' >/dev/null
	service_runs 'cat /home/pi/ht1621/README.md || echo 13'
	eventually glass_is 13
}

test_ping() {
	service_runs 'ping -c1 127.0.0.1 | grep -c "1 received"'
	eventually glass_is 1
}

test_ps_counts_every_process() {
	service_runs 'ps -e | wc -l'
	eventually glass_is_near "$(ps -e | wc -l)"
}

test_pgrep_counts_the_processes_of_another_user() {
	run_as visitor 'for i in 1 2 3 4 5 6 7; do sleep 90 & done'
	service_runs 'pgrep -c -u visitor sleep'
	eventually glass_is 7
}

test_systemctl_tells_what_is_active() {
	service_runs 'systemctl is-active dbus systemd-udevd rescue.target | grep -cx active'
	eventually glass_is 2
}

test_systemctl_changes_nothing() {
	service_runs 'systemctl stop systemd-logind 2>&1 | grep -c "Access denied"'
	eventually glass_is 1
}

# A GPIO chip stands in for the device, which vcgencmd opens for reading.
test_the_manuals_lines_for_vcgencmd() {
	# shellcheck disable=SC2046
	mknod -m 660 /dev/vcio c $(stat -c '%Hr %Lr' /dev/gpiochip0)
	chgrp video /dev/vcio
	service_runs 'true </dev/vcio && echo 11 || echo 10'
	eventually glass_is 10
	follow_the_manual show video
	systemctl restart "$unit"
	eventually glass_is 11
}

# systemd-timesyncd makes the folder as it starts, and the file when a server has answered.
test_the_manuals_lines_for_a_board_without_a_clock() {
	types 'sudo ht1621ctl show --at-boot time'
	follow_the_manual clocks time-sync
	mkdir /run/systemd/timesync
	systemctl restart --no-block "$unit"
	eventually pgrep -f systemd-time-wait-sync
	sleep 5
	has "$(systemctl list-jobs "$unit")" 'start waiting'
	glass_is ''
	touch /run/systemd/timesync/synchronized
	eventually glass_has_the_time
}
