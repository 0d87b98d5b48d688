# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The walk-through's first programs in Python.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# The bytes of rows FIRST to LAST of a 240x64 glass that have a dark dot, apart from the frame's.
ink() {
	tail -c 1920 "$lcd/glass" | od -An -v -tu1 -w30 |
		awk -v first="$1" -v last="$2" 'NR > first && NR <= last + 1 {
			for (i = 2; i < NF; i++) count += $i > 0 } END { print count + 0 }'
}

start_monitor
use_display wide 240 64
parlcd console off
succeeds first.py /usr/bin/python3 /examples/first.py "$names/fb"
settle
is "it draws a frame round an empty field" "$(ink 0 0) $(ink 1 7) $(ink 24 62) $(ink 63 63)" "28 0 0 28"
between "and a line of text" "$(ink 8 23)" 30 120

start text
/usr/bin/python3 -c 'print("\fHello, world", file=open("/dev/lcd", "w"))'
settle
has "the line for a text display" "$(cat "$lcd/text")" "Hello, world"

finish
