# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The whole rig, for a script that has set $top.

. "$top/tests/vm/host.sh"
. "$top/tests/vm/debian.sh"
. "$top/tests/vm/kernel.sh"
. "$top/tests/vm/guest.sh"
make_scratch
