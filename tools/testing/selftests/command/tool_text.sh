# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd text, judged by the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

# shows NAME WIDTH ROW..: rows are printf formats.
shows() {
	local name=$1 width=$2 row

	shift 2
	settle
	is "$name" "$(xxd -p "$lcd/text") $(cat "$lcd/breaches")" "$(for row; do
		# shellcheck disable=SC2059
		printf "$row%${width}s" '' | head -c "$width"
	done | xxd -p) "
}

refuses "with no display" 3 "no text display" parlcd text hello

start part
parlcd text '21°C µ ä ñ → ←' 'and a second row'
shows "the ROM's glyphs, and wrapping" 24 '21\337C \344 \341 \356 \176 \177 and a' 'second row'

parlcd text '\ Ä'
shows "custom glyphs" 24 '\0 \1' ''
has "are in the module" "$(value "$lcd/state" cgram)" 00100804020100000a000e111f111100

printf 'a\033[2J\033[Ld\033[L-b' | parlcd text
shows "an escape is text" 24 'a?[2J?[Ld?[L-b' ''

printf '\033[LR\033[LC\033[LB\033[Ld\033[Lx1' >/dev/lcd
parlcd text tidy
shows "another program's state is undone" 24 tidy ''
is "its cursor too" "$(value "$lcd/state" cursor) $(value "$lcd/state" blink)" "0 0"

echo 0 >"$lcd/counters"
parlcd text tidy
settle
is "the same text again does not flicker" "$(value "$lcd/counters" glass_changes)" 0

mkfifo pipe
parlcd text <pipe &
exec 3>pipe
printf 'one\r\ntwo\r\nthree\r\n' >&3
shows "a pipe shows as it comes" 24 two three
refuses "and holds the display" 4 "another program" parlcd text x
exec 3>&-
wait

refuses "without permission" 6 "try sudo" as_nobody parlcd text x
refuses "a picture" 3 "no graphic display" parlcd show /dev/null
parlcd pattern >/dev/null
shows "the test card" 24 '1abcdefghijklmnopqrstuv\377' '2abcdefghijklmnopqrstuv\377'
stop part

start large
seq 5 | parlcd text
shows "40x4" 40 2 3 4 5

finish
