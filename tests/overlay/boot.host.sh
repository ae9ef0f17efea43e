# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# runs: quick
# ht1621-overlay --at-boot and --not-at-boot, on boot files under DESTDIR.

. "$top/tests/overlay/boot-files.sh"

# built_in OVERLAY LABEL PROPERTY
built_in() {
	fdtget -t s "$folder/$1.dtbo" "$(fdtget "$folder/$1.dtbo" /__symbols__ "$2")" "$3"
}

# comes_and_goes BEFORE ADDED
comes_and_goes() {
	with_config "$1"
	exits 0 "$overlay" --at-boot pdc-6x1
	config_is "$1$2"
	cmp "$work/before" "$config.before-ht1621"
	exits 0 "$overlay" --not-at-boot
	has "$printed" "removed $pdc"
	cmp "$work/before" "$config"
}

test_every_other_byte_stays() {
	ours="$mark\n$pdc\n$end"
	windows="$mark\r\n$pdc\r\n$mark\r\ndtoverlay=\r\n"
	comes_and_goes '' "$ours"
	comes_and_goes 'a=1\n#dtoverlay=ht1621\n\n' "$ours"
	comes_and_goes 'a=1\r\nb=2' "\r\n$windows"
	comes_and_goes "# \0351 $(printf %0300d 0)\n[pi4]\n[all] \n" "$ours"
	comes_and_goes '\0357\0273\0277[pi4]\r\n' "$mark\r\n[all]\r\n$windows"
	comes_and_goes '[all]\n  [none]' "\n$mark\n[all]\n$ours"
}

test_a_second_run_changes_nothing_and_the_first_version_stays() {
	with_config '[cm5]\n'
	chmod 640 "$config"
	echo mine >"$config.new"
	"$overlay" --at-boot pdc-6x1
	exits 0 "$overlay" --at-boot pdc-6x1
	has "$printed" 'already has'
	gives dtoverlay=ht1621-khm1207a khm1207a
	config_is "[cm5]\n$mark\n[all]\n$mark\ndtoverlay=ht1621-khm1207a\n$end"
	cmp "$work/before" "$config.before-ht1621"
	is "$(stat -c %a "$config") $(cat "$config.new")" '640 mine'
}

test_a_line_for_the_same_display_is_replaced() {
	with_config "[pi4]\ndtoverlay=ht1621\n[all]\n dtoverlay = ht1621:cs=5\na=1\n$pdc,name=hall\n"
	"$overlay" ram
	"$overlay" pdc-6x1
	exits 0 "$overlay" --at-boot pdc-6x1
	config_is "[pi4]\n[all]\n$mark\n$pdc\n${end}a=1\n$pdc,name=hall\n$end"
	has "$printed" 'CS is on GPIO 17, but the display hall has that pin'
	has "$printed" 'cs=5 is dropped'

	"$overlay" --not-at-boot name=hall
	config_is "[pi4]\n[all]\n$mark\n$pdc\n${end}a=1\n"
	exits 0 "$overlay" --not-at-boot name=hall
	has "$printed" 'It has one for name=ht1621'
}

test_a_display_is_known_by_the_node_in_its_overlay() {
	with_config 'dtoverlay=renamed\ndtoverlay=ht1621-pdc-6x1-hall\ndtoverlay=other\n'
	"$overlay" pdc-6x1 name=hall
	cp "$folder/ht1621-pdc-6x1-hall.dtbo" "$folder/renamed.dtbo"
	echo damaged >"$folder/other.dtbo"
	"$overlay" --not-at-boot
	cmp "$work/before" "$config"
	"$overlay" --not-at-boot name=hall
	config_is 'dtoverlay=other\n'
}

test_an_overlay_without_a_display_keeps_its_line() {
	with_config 'dtoverlay=ht1621-lamp\ndtoverlay=ht1621-missing\n'
	echo '/dts-v1/; /plugin/; &{/} { lamp { }; };' | dtc -q -o "$folder/ht1621-lamp.dtbo"
	"$overlay" --not-at-boot
	config_is 'dtoverlay=ht1621-lamp\n'
}

test_the_overlay_of_another_display_is_not_written_over() {
	with_config ''
	"$overlay" --at-boot ram name=hall chip=ht1622
	cp "$folder/ht1621-hall.dtbo" "$config" "$work"
	cp "$top/dts/panels/khm1207a.dtsi" "$work/Hall.dtsi"
	exits 1 "$overlay" --at-boot "$work/Hall.dtsi" cs=5 wr=6 data=13
	has "$printed" 'the display hall already'
	cmp "$work/ht1621-hall.dtbo" "$folder/ht1621-hall.dtbo"
	cmp "$work/config.txt" "$config"
}

test_dtparam_lines_belong_to_the_overlay_above() {
	with_config "$pdc\ndtparam=name=hall,irq=24\ndtparam=audio=on\ndtparam=spi=on\n"
	"$overlay" pdc-6x1
	"$overlay" --not-at-boot
	cmp "$work/before" "$config"
	"$overlay" --at-boot pdc-6x1 name=hall
	config_is "$mark\n$pdc,name=hall\n${end}dtparam=audio=on\ndtparam=spi=on\n"
}

test_a_dtparam_that_is_appended_is_the_boards() {
	with_config ''
	"$overlay" --at-boot pdc-6x1
	echo dtparam=spi=on | tee "$work/before" >>"$config"
	is "$(grep -v '^#' "$config" | xargs)" "$pdc dtoverlay= dtparam=spi=on"
	exits 0 "$overlay" --at-boot ram name=hall wr=5 data=6
	has "$printed" 'the display ht1621'
	"$overlay" --not-at-boot
	"$overlay" --not-at-boot name=hall
	cmp "$work/before" "$config"
}

test_an_edit_ends_each_older_line_below_its_own_dtparams() {
	with_config "$pdc\ndtparam=audio=on\ndtparam=irq=24\n$pdc,name=hall,cs=5\ndtparam=spi=on\n"
	"$overlay" pdc-6x1
	is "$({ "$overlay" --not-at-boot name=typo && ! "$overlay" --at-boot ram cs=50; } 2>&1 |
		grep -c SPI)" 0
	cmp "$work/before" "$config"
	exits 0 "$overlay" --not-at-boot name=hall
	config_is "$pdc\ndtparam=audio=on\ndtparam=irq=24\n${end}dtparam=spi=on\n"
	has "$printed" 'had moved the display hall to SPI'
}

test_a_dtparam_that_another_pi_gives_to_another_overlay_stays() {
	above='dtoverlay=mcp2515\n[pi4]\n' below='[all]\ndtparam=speed=1000000\n'
	with_config "$above$pdc\ndtparam=irq=24\n$below"
	"$overlay" pdc-6x1
	"$overlay" --not-at-boot
	config_is "$above$below"
}

# The firmware takes an empty dtoverlay line before any other as an order to skip a HAT's overlay.
test_no_empty_dtoverlay_line_is_left_alone() {
	with_config "[pi4]\n$pdc,name=hall\n[all]\n$pdc\ndtoverlay=\n"
	"$overlay" pdc-6x1
	"$overlay" --not-at-boot
	config_is "[pi4]\n$pdc,name=hall\n${end}[all]\n"

	sed -i '/name=hall/d' "$config"
	"$overlay" --at-boot pdc-6x1
	config_is "[pi4]\n[all]\n$mark\n$pdc\n$end"
	has "$("$overlay" khm1207a | xargs)" "remove: $pdc dtoverlay= "

	sed -i '/pdc-6x1/d' "$config"
	"$overlay" --not-at-boot
	config_is '[pi4]\n[all]\n'
}

test_a_removal_gives_nothing_to_the_overlay_above_in_silence() {
	with_config "dtoverlay=mcp2515\n$pdc\ndtparam=speed=100000,i2c_arm=on\ndtoverlay=\n"
	"$overlay" pdc-6x1
	exits 0 "$overlay" --not-at-boot
	has "$printed" 'out of this line yourself: dtparam=speed=100000'
	config_is 'dtoverlay=mcp2515\ndtparam=speed=100000,i2c_arm=on\ndtoverlay=\n'
}

# Each row of spellings.txt has parameters, the GPIO that CS is then on, and one that it is not on.
test_a_line_is_read_as_the_firmware_reads_it() {
	while read -r words taken free; do
		with_config "$pdc,name=hall,$words\n"
		"$overlay" pdc-6x1
		exits 0 "$overlay" --at-boot ram "cs=$taken" wr=20 data=21
		has "$printed" "the display hall"
		exits 0 "$overlay" --at-boot ram "cs=$free" wr=20 data=21
		is "$words: $(echo "$printed" | grep -c 'display hall')" "$words: 0"
	done <"$top/tests/overlay/spellings.txt"
}

test_a_display_on_spi_has_all_of_its_pins() {
	with_config ''
	"$overlay" --at-boot ram spi
	exits 0 "$overlay" --at-boot ram name=hall cs=7 wr=9
	has "$printed" 'move CS to GPIO 5 (pin 29) and WR to GPIO 6 (pin 31)'
	exits 0 "$overlay" --at-boot ram spi
	has "$printed" 'SPI0 is on GPIO 9, but the display hall has that pin'
}

test_included_files_count() {
	with_config 'include user.txt\ninclude missing.txt\n'
	printf 'include config.txt\r\n[pi5]\r\ndtoverlay=ht1621\r\n' >"${config%/*}/user.txt"
	"$overlay" --at-boot pdc-6x1
	config_is "include user.txt\ninclude missing.txt\n$mark\n[all]\n$mark\n$pdc\n$end"
	config_is 'include config.txt\r\n[pi5]\r\n' "${config%/*}/user.txt"
	grep -q ht1621 "${config%/*}/user.txt.before-ht1621"

	with_config '[pi4]\ninclude user.txt\n'
	echo '[all]' >"${config%/*}/user.txt"
	"$overlay" --at-boot pdc-6x1
	config_is "[pi4]\ninclude user.txt\n$mark\n[all]\n$mark\n$pdc\n$end"
}

test_parameters_get_the_firmwares_spelling() {
	with_config ''
	gives "$pdc,cs=5,irq=24,backlight=18,bias=2,speed=100000,buzzer,text=HI" \
		PDC-6X1 text=HI Speed=100kHz buzzer=yes bias=1/2 CS=GPIO05 irq=24 spi=off backlight=18
	has "$printed" 'CS on GPIO 5, WR on GPIO 27, DATA on GPIO 22, IRQ on GPIO 24, BACKLIGHT on'
	gives "$pdc,spi,commons=4,speed=50000,clock=rc,keep=off" \
		"$pdc,speed=50k,spi" clock=RC commons=1/4 keep=no cs=5
	gives "$pdc,cs=45" pdc-6x1 cs=045
	is "$(ls "$folder")" ht1621-pdc-6x1.dtbo
}

test_what_the_firmware_cannot_take_is_built_in() {
	with_config ''
	for text in a,spi 'a
kernel=x' 'a b' '' "$(printf %070d 0)"; do
		gives "$pdc-custom,rd=23" pdc-6x1 "text=$text" rd=23
		is "$(built_in ht1621-pdc-6x1-custom ht1621_line holtek,boot-text)" "$text"
		is "$(wc -l <"$config")" 4
	done
	gives "$pdc,text=$(printf %068d 0)" pdc-6x1 "text=$(printf %068d 0)"
	is "$(grep ^dtoverlay "$config" | wc -L)" 98

	gives dtoverlay=ht1621-custom ram chip=ht1622
	is "$(built_in ht1621-custom ht1621 compatible)" holtek,ht1622
	gives "$pdc-hall,cs=5" pdc-6x1 name=hall cs=5 backlight=12
	is "$(built_in ht1621-pdc-6x1-hall ht1621_backlight_led label)" hall::backlight
}

test_a_refusal_changes_nothing() {
	with_config 'dtoverlay=ht1621\n'
	long=$work/$(printf %090d 0).dtsi
	cp "$top/dts/panels/khm1207a.dtsi" "$long"
	for words in 'ram bias=4' 'ram cs=5 wr=5' 'ram irq=17' 'ram spi backlight=8' "$long" \
		'ram name=soc' 'ram cs=99' 'ram cs=46' 'ram backlight=53'; do
		# shellcheck disable=SC2086
		exits 1 "$overlay" --at-boot $words
	done
	for words in --at-boot '--at-boot ram cs=P8_13' '--at-boot --all' '--not-at-boot ram' \
		"--at-boot --output $work ram" '--at-boot --not-at-boot' '--at-boot ram frob'; do
		# shellcheck disable=SC2086
		exits 2 "$overlay" $words
	done
	is_untouched
}

test_a_file_that_cannot_be_edited_safely_is_refused() {
	for flaw in '\0377\0376a\0000=\0000|UTF-16' 'a=1\rb=2\r|CR alone' 'a=1 \\\n|backslash'; do
		with_config "${flaw%|*}"
		exits 1 "$overlay" --at-boot ram
		has "$printed" "${flaw#*|}"
		is_untouched
	done

	with_config 'a=1\n'
	ln -sf "$work/before" "$config"
	exits 1 "$overlay" --at-boot ram
	has "$printed" 'leads out of DESTDIR'
	rm "$config"
	exits 1 "$overlay" --at-boot ram
	has "$printed" 'config.txt: No such file'
	is "$(find "$DESTDIR" -type f)" ''
}

# Each system call that changes a file is made to fail, and then to be the last.
test_a_full_disk_or_a_kill_leaves_a_whole_file() {
	need strace
	for fault in write:error=ENOSPC fsync:error=ENOSPC /rename:error=ENOSPC \
		write:signal=KILL /rename:signal=KILL; do
		with_config 'a=1\n'
		for file in "$config.before-ht1621" "$config"; do
			if strace -o /dev/null -P "$file.ht1621-new" -e inject="$fault" \
				"$overlay" --at-boot ram; then
				fail "$fault went unnoticed"
			fi
			cmp "$work/before" "$config"
		done
		gives dtoverlay=ht1621 ram
		is "$(cd "${config%/*}" && echo *)" 'config.txt config.txt.before-ht1621 overlays'
		cmp "$work/before" "$config.before-ht1621"
	done
}

test_runs_at_the_same_time_lose_no_line() {
	with_config ''
	for name in a b c; do
		"$overlay" --at-boot ram name=$name &
	done
	wait
	is "$(grep -c ^dtoverlay=ht1621 "$config")" 3
}

test_removing_all_takes_out_our_lines_only() {
	with_config "$pdc,name=mine\n[pi4]\n"
	"$overlay" --at-boot ram cs=5 wr=6 data=13
	"$overlay" --at-boot ram name=hall spi
	exits 0 "$overlay" --remove-all
	has "$printed" "$pdc,name=mine"
	is_untouched
}

test_nothing_is_started_under_destdir() {
	with_config ''
	printf '#!/bin/sh\ntouch "%s/started"\n' "$work" >"$work/dtoverlay"
	chmod +x "$work/dtoverlay"
	exits 0 env PATH="$work:$PATH" "$overlay" --at-boot ram
	has "$printed" 'after a reboot'
	absent "$work/started"
}
