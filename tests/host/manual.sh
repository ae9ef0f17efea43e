# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The manual.

test_sphinx_builds_it_without_warnings() {
	need python3-sphinx
	new_work
	sphinx-build -q -W -b text "$top/Documentation" "$work"
	has "$(cat "$work/settings.txt")" timer_ticks
}

# The examples write to a file here; the system tests show what that text does.
test_c_and_python_examples() {
	need gcc libc6-dev python3
	new_work
	touch "$work/node"
	gcc -Wall -Wextra -Werror -o "$work/show" "$top/Documentation/examples/show.c"
	"$work/show" "$work/node"
	holds "$work/node" 21.5
	: >"$work/node"
	python3 "$top/Documentation/examples/show.py" "$work/node"
	holds "$work/node" 21.5°C
}

test_one_version() {
	has "$(head -n 1 "$top/debian/changelog")" \
		"($(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf"))"
}
