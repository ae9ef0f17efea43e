# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The driver inside a copy of the newest kernel tree.

# configure CONFIG_ARGUMENT...
configure() {
	(cd "$kernel/build" && scripts/config "$@")
	quietly kbuild -s -C "$kernel/build" olddefconfig
}

# Fails on any output, so on any warning.
build() {
	is "$(kbuild -s -C "$kernel/build" "$@" 2>&1)" ''
}

# linedisp_tests_pass: on whichever of the module and the built-in driver there is.
linedisp_tests_pass() {
	cp "$kernel/build/arch/arm64/boot/Image" "$kernel"
	passes "$scratch/newest-1.dtb" <<'END'
[ ! -e $driver ] || echo 0 >/sys/bus/platform/drivers_autoprobe
load_modules
for model in model-main model-sc-hc20-14seg; do
	[ -e $models/$model ] || echo $model >$model_driver/bind
done
set +e
run_suite /tests/text/linedisp.guest.sh
plug pdc
settle
echo "banner: $(cat $line/message)"
END
	is "$(echo "$console" | grep -A 8 '^not ok' || true)" ''
	is "$(echo "$console" | grep -c '^ok linedisp')" \
		"$(cases_in "$top/tests/text/linedisp.guest.sh" | wc -l)"
}

new_kernel_tree() {
	prepare newest
	new_work
	trap 'rm -rf "$work"' EXIT
	cp -a "$kernel/build" "$work"
	kernel=$work
	user_make intree KSRC="$kernel/build"
}

# Only the files that make intree needs are copied, and Debian's headers stand in for the rest.
test_it_compiles_in_linux_6_12() {
	prepare stock
	new_work
	(cd "$cache/linux-debug/build" && cp -r --parents -t "$work" drivers/auxdisplay \
		include/linux/hrtimer.h Documentation/admin-guide/auxdisplay \
		Documentation/devicetree/bindings/vendor-prefixes.yaml)
	user_make intree KSRC="$work"
	build M="$work/drivers/auxdisplay/ht1621" CONFIG_HT1621=m CONFIG_HT1621_WATCHDOG=y \
		KCPPFLAGS=-DCONFIG_HT1621_WATCHDOG front/expiry.o
}

test_as_a_module_built_in_and_without_spi() {
	new_kernel_tree
	user_make intree KSRC="$kernel/build"
	is "$(cat "$kernel"/build/drivers/auxdisplay/Makefile \
		"$kernel"/build/drivers/auxdisplay/Kconfig | grep -c ht1621)" 2
	absent "$kernel/build/drivers/auxdisplay/ht1621/compat"
	grep -q titanmec "$kernel/build/Documentation/devicetree/bindings/vendor-prefixes.yaml"
	grep -q ht1621/index "$kernel/build/Documentation/admin-guide/auxdisplay/index.rst"

	configure -m HT1621 -d HT1621_LINEDISP
	build Image modules
	guest_files=$work/files
	mkdir -p "$guest_files/modules"
	cp "$kernel/build/drivers/auxdisplay/ht1621/ht1621.ko" "$guest_files/modules"
	linedisp_tests_pass

	configure -e HT1621 -e HT1621_LINEDISP
	build Image
	linedisp_tests_pass
	has "$console" 'banner: Linux'

	# The chip model needs SPI, so this kernel is only linked.
	configure -d SPI
	grep -qx CONFIG_HT1621=y "$kernel/build/.config"
	build vmlinux
	is "$("${cross}nm" "$kernel/build/vmlinux" | grep -c ' spi_sync$' || true)" 0
}

# parts_in MODULE: the optional parts that it has.
parts_in() {
	"${cross}nm" "$1" | sed -n 's/.* T devm_ht1621_\(lines\|icons\|beeper\|watchdog\)_register$/\1/p' |
		sed 's/lines/TEXT/; s/icons/LEDS/; s/beeper/BEEPER/; s/watchdog/WATCHDOG/' | sort | xargs
}

# builds_with PART...
builds_with() {
	# shellcheck disable=SC2046,SC2086
	configure -m HT1621 $(printf -- '-d HT1621_%s ' $all_parts) $(printf -- '-e HT1621_%s ' "$@")
	build drivers/auxdisplay/ht1621/ht1621.ko
	is "$(parts_in "$kernel/build/drivers/auxdisplay/ht1621/ht1621.ko")" "$*"
}

# out_of_tree MAKE_ARGUMENT...: as a user builds it, into $work/source/ht1621.ko.
out_of_tree() {
	mkdir -p "$work/source"
	rsync -a --exclude='*.o' --exclude='.*' "$top/Makefile" "$top/Kbuild" "$top/dkms.conf" \
		"$top/drivers" "$top/scripts" "$work/source"
	make -s -j"$jobs" -C "$work/source" KDIR="$kernel/build" ARCH="$karch" CROSS_COMPILE="$cross" \
		W=1 KCFLAGS=-Werror "$@"
}

# shellcheck disable=SC2046,SC2086
test_each_part_alone_and_left_out_and_the_least_build() {
	all_parts='BEEPER LEDS TEXT WATCHDOG'
	new_kernel_tree
	configure -m HT1621
	build drivers/auxdisplay/ht1621/ht1621.ko
	is "$(parts_in "$kernel/build/drivers/auxdisplay/ht1621/ht1621.ko")" "$all_parts"
	for part in $all_parts; do
		builds_with $part
		builds_with $(printf '%s\n' $all_parts | grep -vx $part)
	done

	configure -e EXPERT -d HT1621 -d VT -d INPUT -d NEW_LEDS -d WATCHDOG
	is "$(grep -cE '^CONFIG_(INPUT|LEDS_CLASS|WATCHDOG_CORE)=' "$kernel/build/.config")" 0
	build Image modules
	cp "$kernel/build/arch/arm64/boot/Image" "$kernel"

	exits 2 out_of_tree CONFIG_HT1621_TEXT=no
	has "$printed" 'CONFIG_HT1621_TEXT takes y or n'
	out_of_tree
	is "$(parts_in "$work/source/ht1621.ko")" TEXT
	out_of_tree CONFIG_HT1621_TEXT=n
	is "$(parts_in "$work/source/ht1621.ko")" ''

	guest_files=$work/files
	mkdir -p "$guest_files/modules"
	cp "$work/source/ht1621.ko" "$guest_files/modules"
	passes "$scratch/newest-1.dtb" <<'END'
load_modules
absent /sys/class/input /sys/class/leds /sys/class/watchdog
for model in "$devices"/model-*; do
	[ -e "$models/${model##*/}/ram" ] || echo "${model##*/}" >$model_driver/bind
done
# Every description binds, with its lines, icons, buzzer and interrupt.
for model in "$tree"/model-*/catalogue; do
	model=${model%/catalogue}
	plug "${model##*/model-}"
	absent $text $dev/linedisp.0 $dev/watchdog_action
	is "$(io $ram 'write:\x05' pread:0:1)" '1 5/1'
	echo 2000 >$dev/tone
	chip_is tone=2000
	detach
done
END
}
