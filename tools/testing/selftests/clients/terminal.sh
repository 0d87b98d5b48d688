# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016,SC2317
# Programs for terminals, under parlcd run: watch, top, whiptail and tput.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# The rows of characters, counted from 1, that have at least $1 dark dots in their top line.
dark_rows() {
	settle
	cp "$lcd/glass" "/out/$tap_count.pbm"
	from_pbm 240 <"$lcd/glass" | awk -v least="$1" \
		'NR % 8 == 1 && gsub(/1/, "") >= least { print (NR + 7) / 8 }' | xargs
}

dark_rows_are() {
	[ "$(dark_rows "$1")" = "$2" ]
}

# from_terminal COMMAND: what is written to the pipe "keys" is typed.
from_terminal() {
	launch /usr/bin/script -qec "$1" /dev/null
}

start dots
echo 'Küche 21.5°C' >note
launch parlcd run -- /usr/bin/watch -t -n 1 cat note
parlcd text --output note.pbm --size 240x64 <note
shows "watch" note.pbm
echo 'Küche 22.0°C' >note
parlcd text --output note.pbm --size 240x64 <note
shows "watch follows" note.pbm
kill "$client"
wait "$client"
shows "and its last screen stays" note.pbm

parlcd run -- sh -c 'tput setaf 4; tput cup 2 3; printf blue; tput sgr0'
parlcd text --output blue.pbm --size 240x64 "$(printf '\n\n   blue')"
shows "tput" blue.pbm

from_terminal 'parlcd run -- /usr/bin/top'
succeeds "top has its heading in reverse video" eventually dark_rows_are 200 7
printf q >keys
wait "$client"
is "and ends on a key" $? 0

from_terminal "parlcd run -- sh -c 'whiptail --menu \"\" 8 48 2 a Reboot b Shutdown 2>choice'"
succeeds "whiptail marks the first item" eventually dark_rows_are 30 2
printf '\033[B' >keys
succeeds "an arrow moves the mark" eventually dark_rows_are 30 3
printf '\r' >keys
wait "$client"
is "and Enter chooses" "$? $(cat choice)" "0 b"
stop dots

start text
launch parlcd run -- /usr/bin/watch -t cat note
eventually grep -q 22 "$lcd/text"
text_is "watch on a text display" 40 'K\365che 22.0\337C' '' '' ''
kill "$client"

finish
