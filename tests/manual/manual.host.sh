# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The manual.

# Only HTML colours the listings, and so finds one that Pygments cannot read.
test_sphinx_builds_it_without_warnings() {
	need python3-sphinx
	new_work
	sphinx-build -q -W -b html "$top/Documentation" "$work"
	has "$(cat "$work/reference/settings.html")" timer_ticks
}

test_no_page_needs_sphinx_to_show_a_file() {
	is "$(grep -rl -e literalinclude:: -e '^\.\. include::' "$top/Documentation")" ''
}

# listing NAME: the block after the comment ".. This is examples/NAME" on any page.
listing() {
	awk -v comment=".. This is examples/$1" '
		$0 == comment { inside = 1; getline; next }
		/^[^ ]/ { inside = 0 }
		inside && NF { print substr($0, 4) }' "$top"/Documentation/*/*.rst
}

test_each_example_is_named_and_its_listing_is_the_file() {
	for file in "$top"/Documentation/examples/*; do
		[ -f "$file" ] || continue
		name=${file##*/}
		grep -qF -e "examples/$name" -e "./$name" "$top"/Documentation/*/*.rst ||
			fail "no page names $name"
		[ -z "$(listing "$name")" ] ||
			is "$(listing "$name")" "$(grep -v -e SPDX -e '^$' "$file" | expand -t 4)"
	done
	has "$(listing show.c)" dprintf
}

test_the_readme_links_to_each_page_and_to_no_other() {
	cd "$top" || exit
	is "$(grep -o 'Documentation/[a-z/-]*\.rst' README.md | sort -u)" \
		"$(printf '%s\n' Documentation/*/*.rst | sort)"
}

test_there_is_one_path_to_the_settings() {
	is "$(grep -rho '/sys/class/misc/[^/]*/[a-z]*' "$top/README.md" "$top/Documentation" | sort -u)" \
		/sys/class/misc/ht1621-0-ram/device
}

test_c_and_python_examples() {
	new_work
	prepare stock
	bring python3.11-minimal libexpat1 libpython3.11-minimal zlib1g
	"${cross}gcc" -Wall -Wextra -Werror -o "$guest_files/show" \
		"$top/Documentation/examples/show.c"
	bare_tree "$top/dts/panels/pdc-6x1.dtsi"
	passes "$work/tree.dtb" <<'END'
exits 1 /show
exits 1 /usr/bin/python3.11 /examples/show.py
absent "$text"
load_modules
plug ht1621
/show
shows '   21.5'
/usr/bin/python3.11 /examples/show.py
shows ' 21.5*C'
END
}

test_one_version() {
	has "$(head -n 1 "$top/debian/changelog")" \
		"($(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf"))"
}
