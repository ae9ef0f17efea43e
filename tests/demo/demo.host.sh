# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# make demo, make replay, and make shell in a real terminal.

test_an_unknown_or_wrong_glass_is_refused_before_booting() {
	new_work
	echo '&ht1621 { leds { led-0 { segments = <40 0>; }; }; };' >"$work/wrong.dtsi"
	for target in demo shell; do
		exits 2 user_make $target GLASS=pdc-6x2
		has "$printed" khm1207a
		exits 2 user_make $target GLASS=pdc-6x1,buzzer
		has "$printed" 'no parameters'
		exits 2 user_make $target GLASS="$work/wrong.dtsi"
		has "$printed" 'SEG 40'
		is "$(echo "$printed" | grep -c -e building -e booting)" 0
	done
}

test_demo() {
	exits 0 user_make demo
	has "$printed" '|             |_    |. _| |'
	has "$printed" 'battery [##-]'
	has "$printed" 'ht1621ctl show time'
	has "$printed" 'found 0 breaches'
}

test_demo_of_a_file_with_other_chips_and_a_boards_pins() {
	new_work
	mkdir "$work/my glass"
	cat >"$work/my glass/ram.dtsi" <<'END'
&ht1621 {
	compatible = "holtek,ht1626";
	holtek,clock-source = "external";
	cs-gpios = <&gpio 17 GPIO_ACTIVE_LOW>, <&gpio 18 GPIO_ACTIVE_LOW>;
	vdd-supply = <&vdd_3v3_reg>;
	leds { led-0 { function = "last"; segments = <95 15>; }; };
};
END
	exits 0 user_make demo GLASS="$work/my glass/ram.dtsi"
	has "$(echo "$printed" | grep -x '  last')" last
	has "$printed" 'found 0 breaches'
}

test_replay_names_a_lone_breach() {
	new_work
	printf '%s\n' time_ns,CS,WR,DATA 0,1,1,1 2000000,0,1,1 2004000,0,0,1 2008000,0,1,1 \
		2012000,1,1,1 >"$work/capture.csv"
	exits 0 user_make replay CSV="$work/capture.csv"
	has "$printed" '1 breaches'
	has "$printed" 'frame: partial, after 1 bits'
}

terminal() {
	tmux -u -S "$work/tmux" -f /dev/null "$@"
}

# appears PATTERN: waits for the screen to match. The guest runs in real time.
appears() {
	for _ in $(seq "${patience:-300}"); do
		terminal capture-pane -p | grep -qE -e "$1" && return
		sleep 0.1
	done
	fail "no '$1' in: $(terminal capture-pane -p)"
}

# run_until COMMAND PATTERN: it must appear while the command runs, or when it is done.
run_until() {
	terminal send-keys "$1" Enter
	appears "$2"
	terminal send-keys C-c
	terminal send-keys "echo > /dev/ht1621-0; echo \$((7 * 6))$((runs += 1))" Enter
	appears "^42$runs"
}

# types COMMAND PATTERN: on a cleared screen.
types() {
	terminal send-keys "clear; echo \$((7 * 6))$((runs += 1))" Enter
	appears "^42$runs"
	terminal send-keys "$1" Enter
	appears "$2"
}

# start_shell GLASS: its files go to "$work/it's mine".
start_shell() {
	need tmux
	runs=0
	trap 'terminal kill-server' EXIT
	terminal new-session -d -x 80 -y 24 \
		"make -s -C '$top' shell GLASS='$1' SHARE=\"$work/it's mine\"; echo ended \$?; cat"
	patience=6000 appears 'ht1621#|ended'
}

test_shell_keeps_the_glass_in_view_while_each_example_runs() {
	new_work
	start_shell XY-LPWM
	for example in 'ht1621ctl show' alarm show show.py; do
		appears "[ /]$example( |$)"
	done

	terminal send-keys 'seq 100; date -s 11:11:00' Enter
	run_until 'ht1621ctl show time=%H%M' '^\|   \|   \|   \|   \| \|$'
	run_until 'ht1621ctl show temp' '^  celsius'
	run_until 'alarm 0' 'tone 4000 Hz'
	run_until show '\|\. _\| \|$'
	run_until 'python3 show.py' '^  celsius'
	terminal send-keys exit Enter
	appears 'ended 0'
	is "$(ls "$work/it's mine")" ''
}

test_shell_runs_the_manuals_commands_and_hands_files_back() {
	new_work
	mkdir "$work/it's mine"
	echo '0 0 1a' >"$work/it's mine/new.dtsi.answers"
	start_shell pdc-6x1

	# No way to clear the screen may put the prompt into the picture, or wipe that for good.
	terminal send-keys C-l
	for wipe in "printf '\\033[H\\033[2J'" reset; do
		types "$wipe; sleep 2; echo wiped" '^wiped'
		is "$(terminal capture-pane -p | grep -e battery -e wiped | xargs)" \
			'battery [---] wiped'
	done

	types 'ht1621ctl check pdc-6x1 irq=24 buzzer' 'the driver accepts it'
	types 'ht1621ctl preview upside-down.dtsi 123456' '^\|   \|  _\|  _\|'
	types "echo '22 / 7' | bc -l" '^3.142857'
	watchdog=$(grep -o 'sudo busybox watchdog .*' "$top/Documentation/reference/watchdog.rst")
	types "$watchdog; sleep 1; cat /sys/class/watchdog/watchdog0/state" '^active'
	types 'sudo ht1621-overlay ram' 'has no overlays'
	types 'sudo apt install lcdproc' 'has no network'
	types 'sudo systemctl restart ht1621-show@ht1621.0' 'has no systemd'

	types "printf '1b\\ndone\\n\\n' | ht1621ctl map new.dtsi" '^Wrote new.dtsi'
	types 'ht1621ctl check new.dtsi' 'the driver accepts it: 1 line'
	terminal send-keys 'sudo reboot' Enter
	appears 'ended 0'
	has "$(cat "$work/it's mine/new.dtsi")" '"a", "b"'
	exits 0 "$ctl" check "$work/it's mine/new.dtsi"
}
