#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the manual's examples for text displays, and looks at the glass.

LCD=/sys/kernel/debug/parlcd-sim/gpio/lcd0
number=0

# check NAME SEEN WANTED
check() {
	number=$((number + 1))
	if [ "$2" = "$3" ]; then
		echo "ok $number $1"
	else
		echo "# seen |$2|, wanted |$3|"
		echo "not ok $number $1"
	fi
}

# Glyphs 0 and 1 read as their digits, and the degree sign as an o.
glass() {
	sleep 1
	tr '\000\001\337' 01o <$LCD/text
}

rows() {
	printf '%-24s%-24s' "$1" "$2"
}

echo 'TAP version 13'
echo '1..6'
check 'the banner shows until the first open' "$(glass | cut -c 1-6)" Linux-

/examples/text-hello.sh
check hello "$(glass)" "$(rows Hello 'Inside: 21oC')"

/examples/text-bar.sh 17
check bar "$(glass)" "$(rows 0001 'Inside: 21oC')"
check 'the glyphs of the bar' "$(sed -n 's/^cgram //p' $LCD/state | tr -d ' ' | cut -c 1-32)" \
	1f1f1f1f1f1f1f1f1818181818181818

/examples/text-slide.sh
check slide "$(glass)" "$(rows "$(printf %24s parlcd)" '')"
check 'no breach' "$(cat $LCD/breaches)" ''
