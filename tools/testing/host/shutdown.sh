#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Ends a guest while a display is being written to. The simulator logs the state that it is left in.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/testing/host/lib/tap.sh
. "$here/lib/tap.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

TEXT_WRITER='
	(while :; do printf "\fstill\nwriting\033[L-"; usleep 500; done >/dev/lcd &)
	(while :; do printf cells | tee /dev/parlcd/*/cells; usleep 5000; done >/dev/null 2>&1 &)
	sleep 1'
# shellcheck disable=SC2016
GRAPHIC_WRITERS='
	(while :; do echo "$RANDOM"; usleep 5000; done >/dev/tty1 &)
	(while :; do head -c 8192 /dev/urandom 1<>/dev/fb0; usleep 20000; done 3</dev/dri/card0 &)
	sleep 0.5
	grep -qx "display_on 1" /sys/kernel/debug/parlcd-sim/gpio/lcd0/state'

# last_state OVERLAY END COMMAND [LAUNCHER_OPTION..]: on one line.
last_state() {
	overlay=$1 end=$2 command=$3
	shift 3
	"$here/../../sim/run" --overlay "$overlay" "$@" --end "$end" --out "$work" --timeout 120 \
		-- sh -c "$command" >&2 || return 0
	sed -n 's/ *|\r*$/|/; s/\r$//; s/.*lcd0 at shutdown: //p' "$work/kernel.log" | paste -sd ' '
}

# text END OVERLAY ROWS
text() {
	is "the $1 message reaches the glass" "$(last_state "$2" "$1" "$TEXT_WRITER")" \
		"$3 backlight 1 breaches 0 display_on 1 parked 1"
}

# dark END OVERLAY
dark() {
	has "$1 leaves $2 blank and dark on request" \
		"$(last_state "$2,dark_at_halt" "$1" "$TEXT_WRITER")" \
		'backlight 0 breaches 0 display_on 0 parked 1'
}

# graphic END OVERLAY
graphic() {
	is "$1 leaves $2 off and parked" "$(last_state "$2,pin_bl=18" "$1" "$GRAPHIC_WRITERS")" \
		'backlight 0 breaches 0 display_on 0 parked 1'
}

text reboot parlcd-pc2402lrs,pin_bl=18 '|Reloading| |System...|'
text halt parlcd-hd44780-i2c '|System Halted.| ||'
text poweroff parlcd-pc2402lrs,pin_bl=18 '|Power off.| ||'
dark poweroff parlcd-hd44780-i2c
graphic reboot parlcd-pg24064lru
graphic halt parlcd-pg24064wru
graphic poweroff parlcd-pg12864lrs
is "halt takes the lines down with a switched supply" \
	"$(last_state parlcd-pg24064lru halt "$GRAPHIC_WRITERS" --overlay supply:18)" \
	'backlight 1 breaches 0 display_on 0 parked 0 high_lines 0'
finish
