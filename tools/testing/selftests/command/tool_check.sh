# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd check, judged by the simulator's pins.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

# The outputs that are high.
high() {
	awk '$2 == "out" && $3 { printf " %d", $1 }' "$sim/lines"
}

# walk PANEL[,PARAM..]: prints, for each step, the GPIO that is named and those that differ from idle.
walk() {
	local line idle=''

	rm -f keys said
	mkfifo keys said
	parlcd check "$1" --chip "$chip" <keys >said &
	exec 3>keys
	while read -r line; do
		case $line in
		*' is now '* | *' stays '*)
			idle=${idle:-$(high)}
			printf '%s:%s ' "$(echo "$line" | sed 's/.*GPIO\([0-9]*\).*/\1/')" \
				"$(echo "$idle $(high)" | tr ' ' '\n' | sort | uniq -u | xargs)"
			echo >&3
			;;
		Done*) echo "idle$idle" ;;
		esac
	done <said
	exec 3>&-
}

use() {
	wire "$@"
	chip=$(basename "$DEVICES/$1:gpio"/gpiochip*)
}

data='22:22 23:23 24:24 25:25 6:6 13:13 19:19 26:26'

use t6963 'model=t6963c width=240 height=64 data=22,23,24,25,6,13,19,26 rs=20 wr=5 rd=2 cs=4 reset=27'
is "8080: one line at a time, and /RD and DIR never" "$(walk pg24064lru,pin_rd=2,pin_dir=3,pin_bl=12)" \
	"2: 3: 5:5 4:4 20:20 $data 27:27 12:12 idle 2 4 5 27"
is "the module was never read" "$(value "$lcd/counters" reads)" 0
stop t6963

use serial
parlcd check st7920,serial --chip "$chip" --step 5 >/dev/null
is "serial: R/W is data, so it rises and falls" "$(awk '$1 == 16 { print $3, $4 }' "$sim/lines")" "0 2"
stop serial

use ks0108
is "6800: one line at a time, and R/W never" "$(walk pg12864lrs,pin_rw=2,cs_low)" \
	"2: 21:21 16:16 17:17 20:20 $data 27:27 idle 16 17 27"
has "--step goes by itself" "$(parlcd check pg12864lrs,pin_rw=2 --chip "$chip" --step 5)" Done
is "the module was never read" "$(value "$lcd/counters" reads)" 0
is "R/W never moved" "$(awk '$1 == 2 { print $3, $4 }' "$sim/lines")" "0 0"

parlcd check pg12864lrs --chip "$chip" --step 60000 >/dev/null &
settle
is "in the middle of a step" "$(high)" " 21 27"
has "the lines are ours" "$(parlcd check ks0108 --chip "$chip" --list 2>&1)" "taken by parlcd check"
kill $!
wait $!
is "a signal leaves the line idle" "$? $(awk '$1 == 21 { print $3 }' "$sim/lines")" "1 0"

bind "$display"
settle
echo 0 >"$lcd/counters"
refuses "with the driver bound" 4 "lines are taken" parlcd check pg12864lrs --chip "$chip" --step 1
has "it says by whom" "$(parlcd check pg12864lrs --chip "$chip" 2>&1)" "${display##*/} is running"

sim=/sys/kernel/debug/parlcd-sim/gpio
before=$(cat $sim/lines)
has "the header is found by itself" "$(parlcd check hd44780 --list)" "$(basename $DEVICES/gpio/gpiochip*) "
is "--list touches nothing" "$(cat $sim/lines)" "$before"
refuses "without permission" 6 "try sudo" as_nobody parlcd check hd44780

finish
