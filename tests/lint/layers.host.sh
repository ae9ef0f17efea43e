# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The lint that keeps the layers of the driver, and of ht1621ctl, apart.

# refuses_includes SOURCES FOLDER:HEADER...
refuses_includes() {
	new_work
	rsync -r --include='*/' --include='*.[ch]' --exclude='*' "$top/$1/" "$work"
	exits 0 "$top/tests/lint/layers" "$work"
	shift
	for wrong; do
		folder=${wrong%%:*}
		mkdir -p "$work/$folder"
		echo "#include ${wrong#*:}" >"$work/$folder/new.c"
		exits 1 "$top/tests/lint/layers" "$work"
		has "$printed" "$folder/new.c:1"
		rm "$work/$folder/new.c"
	done
}

test_an_include_against_the_layers_is_found() {
	need rsync
	refuses_includes drivers/auxdisplay/ht1621 'bus:"../chip/chip.h"' \
		'chip:"../glass/glass.h"' 'chip:"../front/irq.h"' \
		'glass:"../chip/image.h"' 'glass:"../text/font.h"' \
		'text:"../front/display.h"' 'front:"../bus/bus.h"' 'front:"../compat/compat.h"' \
		'chip:"../../line-display.h"'
}

test_an_include_against_the_layers_of_the_tool_is_found() {
	need rsync
	refuses_includes tools/ht1621ctl 'util:"parsed/parsed.h"' 'parsed:"draw/draw.h"' \
		'draw:"../device/device.h"' 'device:<description/description.h>' \
		'description:"map/answers.h"' 'map:"commands/command.h"' 'map:"show/show.h"' \
		'board:"boot/boot.h"' 'boot:"overlay/overlay.h"' \
		'kernel-shim:"glass/glass.h"' 'commands:"front/terminal.h"' 'unlisted:<stdio.h>'
}

test_no_files_of_the_tool_call_each_other_in_a_ring() {
	host_tools
	new_work
	make -s -j"$jobs" -C "$top/tools/ht1621ctl" CFLAGS=-O0 OBJECTS="$work" PROGRAM="$work/tool"
	exits 0 "$top/tests/lint/cycles" "$work"

	echo 'void a(void); void b(void) { a(); }' | gcc -c -x c -o "$work/b.o" -
	echo 'void b(void); void a(void) { b(); }' | gcc -c -x c -o "$work/a.o" -
	exits 1 "$top/tests/lint/cycles" "$work"
	has "$printed" a.o
}
