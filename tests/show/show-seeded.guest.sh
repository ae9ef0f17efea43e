# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2016,SC3028
# runs: once
# Seeded mixes of slow, failing and quick items, with messages at chance moments.
# Item N shows N. The text AN stands before it, and so tells whose the next dashes are.

. /tests/show/lib.sh

# make_item N TENTHS: sets $item, its $word, and whether it $works. A slow one takes TENTHS.
make_item() {
	slow="sleep $(($2 / 10)).$(($2 % 10))" works=1 word=
	rm -rf "/tmp/item$1"
	case $((RANDOM % 13)) in
	0) item="run=echo $1" ;;
	1) item="run=$slow; echo $1" ;;
	2) item="run=[ -e /tmp/item$1 ] || $slow; touch /tmp/item$1; echo $1" ;;
	3) item=file=/tmp/item$1 && echo "$1" >"/tmp/item$1" ;;
	4) item=text=$1 ;;
	5) item="run=$slow; exit 1" works=0 ;;
	6) item="run=echo $1; sleep 999" works=0 ;;
	7) item=file=/tmp/item$1 works=0 && mkfifo "/tmp/item$1" ;;
	8) item=file=/tmp/item$1 works=0 ;;
	9) item="follow=$slow; echo $1; sleep 9999" ;;
	10) item="follow=$slow" works=0 ;;
	11) item="run=$slow; echo $1" word=every=7 ;;
	12) item="run=rmdir /tmp/item$1 || { mkdir /tmp/item$1; echo $1; }" word=expire=999 ;;
	esac
}

# send_messages SECONDS: from half a turn to three turns pass between one's end and the next.
send_messages() {
	while sleep $((($1 * 3 + RANDOM % ($1 * 5)) / 2 + 1)).$((RANDOM % 10)); do
		echo door >"$text"
	done
}

# judge WORKS...: reads samples. In the first round nobody knows yet how slow a command is.
judge() {
	awk -v works="$*" '
		function wrong(why) { print "sample " NR ", " $0 ": " why; failed = 1; exit }
		BEGIN { places = 2 * split(works, has, " "); at = 1 }
		/door/ { next }
		{
			place = /^A/ ? 2 * substr($0, 2) - 1 : /^-/ ? at + at % 2 : 2 * $0
			if (place != at && place != at % places + 1)
				wrong("a turn was skipped")
			rounds += place < at
			at = place
		}
		/^-/ && rounds && has[at / 2] { wrong("dashes, though it has a value") }
		/^[0-9]/ && !has[at / 2] { wrong("a value, though it has none") }
		END { if (!failed) print (rounds >= 2 ? "good" : "only " rounds " rounds") }'
}

test_every_item_gets_its_turn_and_dashes_only_without_a_value() {
	plug pdc
	for round in $(seq $((6 * scale))); do
		RANDOM=$round
		each=$((2 + RANDOM % 5)) all=
		set --
		for n in 1 2 3 4; do
			make_item $n $((RANDOM % (each * 10 - 3)))
			set -- "$@" text=A$n "$item" ${word:+"$word"}
			all="$all $works"
		done

		echo "seed $round: --each $each $*"
		start_show --each $each "$@"
		(RANDOM=$round && send_messages $each) &
		# shellcheck disable=SC2086
		is "$(sample $((each * 48)) | judge $all)" good
		kill $!
		stop_show
	done
}
