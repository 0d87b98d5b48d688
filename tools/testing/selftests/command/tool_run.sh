# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
# parlcd run on both kinds of display, and text and clear on a graphic one, judged by the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

# draws NAME TEXT: the glass has the picture that parlcd text makes of it.
draws() {
	parlcd text --output wanted.pbm --size 128x64 "$2"
	glass_is "$1" wanted.pbm
}

# Starts a program that prints what is written to file 3.
run_pipe() {
	parlcd run "$@" -- cat pipe &
	exec 3>pipe
}

mkfifo pipe
start dots
as_viewer parlcd text 21.5°C Küche
draws "text needs only the video group" '21.5°C Küche'
parlcd text --row 2 second
draws "--row keeps the other rows" "$(printf '21.5°C Küche\nsecond')"
parlcd clear --row 1
draws "so does clear --row" "$(printf '\nsecond')"
parlcd text --row 1 <pipe &
exec 3>pipe
printf 'piped' >&3
draws "a pipe has its row" "$(printf 'piped\nsecond')"
parlcd clear
draws clear ''
printf . >&3
draws "the pipe then draws all of its row again" piped.
exec 3>&-
wait

parlcd pattern >/dev/null
run_pipe
draws "run starts blank" ''
printf 'one\n\033[32mtwo' >&3
draws "and shows output as it comes" "$(printf 'one\ntwo')"
printf '\033[?25h' >&3
settle
succeeds "a cursor shows" test "$(md5sum <"$lcd/glass")" != "$(md5sum <wanted.pbm)"
kill $!
wait $!
is "a signal ends it" $? 143
exec 3>&-
draws "the last screen stays, without the cursor" "$(printf 'one\ntwo')"

as_viewer "parlcd run -- sh -c 'stty size; exit 7'"
is "run needs only the video group" $? 7
draws "and its terminal fits" '8 25'
refuses "without permission" 6 "try sudo" as_nobody parlcd run touch /tmp/ran

graphic=$lcd
start part
refuses "run does not guess between displays" 2 "--display" parlcd run true
parlcd text plain
text_is "text takes the text display" 24 plain ''
parlcd text --font-height 8 font
lcd=$graphic draws "unless it is given a font" font

run_pipe --display pc2402lrs
printf '\033[?25h21°C Ä\n\033[7m \033[m>' >&3
text_is "run on a text display" 24 '21\337C \0' '\377>'
is "with a cursor" "$(value "$lcd/state" cursor) $(xxd -p /dev/parlcd/*/cursor)" "1 020101"
printf '\033[7mL' >&3
exec 3>&-
wait $!
settle
is "that goes at the end" "$(value "$lcd/state" cursor)" 0
has "a letter in reverse video is a glyph" "$(value "$lcd/state" cgram)" 1f0f0f0f0f0f011f

finish
