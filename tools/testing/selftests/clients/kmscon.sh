# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# kmscon, on a seat that logind makes for the panel.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh
# shellcheck source=tools/testing/selftests/lib/shell/logind.sh
. /logind.sh

# In place of a login, the terminal prints what the test writes to the pipe "screen".
start_kmscon() {
	rm -f size
	launch kmscon --seats="$1" --font-engine=8x16 --login -- \
		/bin/sh -c 'stty size >/tmp/size; exec cat <>/tmp/screen'
}

open_cards() {
	find "/proc/$client/fd" -type l -exec readlink {} \; | grep ^/dev/dri/ | sort -u | xargs
}

mkfifo screen
start_monitor
start_logind
eventually test -e /run/systemd/seats/seat0
use_display wide 240 64
udevadm settle

start_kmscon all
eventually test -s size
settle
is "by itself, it finds only the monitor" "$(open_cards)" /dev/dri/card0
kill "$client"
wait "$client"
chvt 1

succeeds "loginctl gives the panel a seat" \
	loginctl attach seat-lcd "/sys$(udevadm info --query path "$names/card")"
udevadm control --reload
udevadm trigger --settle -s drm -s graphics
succeeds "which comes to exist" eventually test -e /run/systemd/seats/seat-lcd

start_kmscon seat-lcd
eventually test -s size
settle
is "there, it takes only the panel" "$(open_cards)" "$(realpath "$names/card")"
is "rows and columns" "$(stty -F /dev/pts/0 size)" "4 30"

# Spaces in reverse video do not depend on the font.
printf '\033[?25l\033[2;3H\033[7m  \033[4;30H \033[m' >screen
dots 240 64 '!(int(y / 16) == 1 && int(x / 16) == 1 || y >= 48 && x >= 232)' | expect cells.pbm
shows "three cells in reverse video" cells.pbm

printf '\033[2J\033[HHello' >screen
settle
is "a word lies in its five cells" "$(from_pbm 240 <"$lcd/glass" | ink_box 0 | awk '{
	print int($1 / 8), int($2 / 16), int($3 / 8), int($4 / 16) }')" "0 0 4 0"

kill "$client"
wait "$client"
is "exit status" $? 0
console_returns kmscon

finish
