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

printf '\f21\337C \001\nthrough /dev/lcd' >/dev/lcd
is "a screenshot is text, whoever wrote it" "$(as_viewer parlcd screenshot - | sed 's/ *$//')" \
	"21°C Ä
through /dev/lcd"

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
is "and holds nothing while it waits" "$(find /proc/$!/fd -type l -exec readlink {} \; | grep lcd)" ""
exec 3>&-
wait

exec 3>/dev/lcd
succeeds "/dev/lcd may be in use" parlcd text --row 1 ÄÖÜÅÑå
exec 3>&-
text_is "--row keeps the other row" 24 '\1\0\2\3\4\5' three
parlcd text --row 2 éÄàá
text_is "and its glyphs, which it shares" 24 '\1\0\2\3\4\5' '\6\1\7a'
parlcd clear --row 1
text_is "clear --row" 24 '' '\6\1\7a'

# Neither may take a slot while the other is between reading the cells and writing them.
cells=$(echo /dev/parlcd/*/cells)
parlcd clear
exec 3<"$cells"
flock 3
parlcd text --row 1 ÖÜ 3<&- &
parlcd text --row 2 £± 3<&- &
text_is "writers wait for the lock" 24 '' ''
exec 3<&-
wait
settle
is "and then take different slots" "$(tr -d ' ' <"$lcd/text" | xxd -p | fold -w 2 | sort | xargs)" \
	"00 01 02 03"

# The driver of an earlier release has no cells.
mount -t tmpfs none "$display/misc"
parlcd text 'old €'
text_is "with only /dev/lcd" 24 'old \0' ''
refuses "one row cannot be changed" 3 reboot parlcd text --row 1 a
umount "$display/misc"

refuses "without permission" 6 "try sudo" as_nobody parlcd text x
refuses "a picture" 3 "no graphic display" parlcd show /dev/null
parlcd pattern >/dev/null
text_is "the test card" 24 '1abcdefghijklmnopqrstuv\377' '2abcdefghijklmnopqrstuv\377'
stop part

start large
seq 5 | parlcd text
text_is "40x4" 40 2 3 4 5

start european
parlcd text --display "${display##*/}" '\~°Äß→Ω█' Жук,ё
text_is "the A02 ROM" 16 '\\~\260\304\337\032\232\0 \202\210K,\313' ''
start russian
parlcd text --display "${display##*/}" 'Привет, Щит|°█'
text_is "the Cyrillic ROM" 16 '\250p\270\263e\277, \342\270\277\0\1\377' ''
refuses "several displays" 2 "--display" parlcd text a

finish
