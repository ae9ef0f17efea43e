# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The parsers as user programs under libFuzzer, ASan and UBSan.

# fuzz NAME SOURCE...
fuzz() {
	need clang libclang-rt-dev linux-libc-dev
	new_work
	target=$1
	shift

	# One header stands in for all the kernel's but the fonts.
	mkdir "$work/linux" "$work/corpus"
	for header in bitops bits ctype device kernel property slab string; do
		echo '#include "kernel.h"' | sed "s|kernel.h|$top/tests/fuzz/kernel/shim.h|" \
			>"$work/linux/$header.h"
	done

	(cd "$top" && clang -g -O1 -Wall -Werror -Wno-pointer-sign -D_GNU_SOURCE -I "$work" \
		-I "$(dirname "$1")" -I drivers/auxdisplay/ht1621 -include tests/fuzz/kernel/shim.h \
		-Dfuzz_one=LLVMFuzzerTestOneInput \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-o "$work/fuzzer" "tests/fuzz/$target.c" "$@")
	exits 0 "$work/fuzzer" -seed=1621 -max_total_time="${FUZZ_SECONDS:-10}" -max_len=600 \
		-dict="$top/tests/fuzz/words" -artifact_prefix="$logs/fuzz-$target-" "$work/corpus"
	echo "$printed" | tail -n 3 >"$logs/fuzz-$target.log"
}

in_glass=drivers/auxdisplay/ht1621/glass
in_tool=tools/ht1621ctl

test_text() {
	fuzz text $in_glass/stream.c $in_glass/charset.c $in_glass/font.c $in_glass/layout.c
}

test_description() {
	fuzz description $in_glass/description.c $in_glass/font.c
}

test_answers() {
	fuzz answers $in_tool/answers.c $in_tool/describe.c $in_tool/glass.c $in_tool/util.c
}
