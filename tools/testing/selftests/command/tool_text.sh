# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd text, judged by the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

refuses "with no display" 3 "no display" parlcd text hello

start part
parlcd text '21°C µ ä ñ → ←' 'and a second row'
text_is "the ROM's glyphs, and wrapping" 24 '21\337C \344 \341 \356 \176 \177 and a' 'second row'

parlcd text '\ Ä'
text_is "custom glyphs" 24 '\0 \1' ''
has "are in the module" "$(value "$lcd/state" cgram)" 00100804020100000a000e111f111100

printf 'a\033[2J\033[Ld\033[L-b' | parlcd text
text_is "an escape is no command" 24 'ad-b' ''

printf '\033[LR\033[LC\033[LB\033[Ld\033[Lx1' >/dev/lcd
parlcd text tidy
text_is "another program's state is undone" 24 tidy ''
is "its cursor too" "$(value "$lcd/state" cursor) $(value "$lcd/state" blink)" "0 0"

echo 0 >"$lcd/counters"
parlcd text tidy
settle
is "the same text again does not flicker" "$(value "$lcd/counters" glass_changes)" 0

mkfifo pipe
parlcd text <pipe &
exec 3>pipe
printf 'one\r\ntwo\r\nthree\r\n' >&3
text_is "a pipe shows as it comes" 24 two three
succeeds "and holds nothing" parlcd text x
exec 3>&-
wait

refuses "without permission" 6 "try sudo" as_nobody parlcd text x
refuses "a picture" 3 "no graphic display" parlcd show /dev/null
parlcd pattern >/dev/null
text_is "the test card" 24 '1abcdefghijklmnopqrstuv\377' '2abcdefghijklmnopqrstuv\377'
stop part

start large
seq 5 | parlcd text
text_is "40x4" 40 2 3 4 5

finish
