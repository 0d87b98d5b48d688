#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Ends a guest while /dev/lcd is being written to. The simulator logs what its glass shows last.
set -eu

run=$(cd "$(dirname "$0")/../../sim" && pwd)/run
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
number=0

WRITER='(while :; do printf "\fstill\nwriting\033[L-"; usleep 500; done >/dev/lcd &); sleep 1'

logged() {
	grep -aqE "lcd0 at shutdown: $1" "$work/kernel.log"
}

# check END FIRST_ROW SECOND_ROW
check() {
	number=$((number + 1))
	if "$run" --overlay parlcd-pc2402lrs,pin_bl=18 --end "$1" --out "$work" --timeout 120 \
		-- sh -c "$WRITER" >&2 &&
		logged "\|$2 *\|" && logged "\|$3 *\|" && logged 'backlight 1 breaches 0'; then
		echo "ok $number the $1 message reaches the glass"
	else
		grep -a 'at shutdown' "$work/kernel.log" | sed 's/^/# /'
		echo "not ok $number the $1 message reaches the glass"
	fi
}

echo 'TAP version 13'
echo '1..3'
check reboot Reloading 'System\.\.\.'
check halt 'System Halted\.' ''
check poweroff 'Power off\.' ''
