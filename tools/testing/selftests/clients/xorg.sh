/' card.dots |# SPDX-License-Identifier: GPL-2.0
/' card.dots |# shellcheck shell=dash
/' card.dots |# Xorg, through its modesetting and fbdev drivers.
/' card.dots |
/' card.dots |# shellcheck source=tools/testing/selftests/lib/client.sh
/' card.dots |. /client.sh
/' card.dots |
/' card.dots |export DISPLAY=:1
/' card.dots |
/' card.dots |# An XBM file has the leftmost dot in a byte's lowest bit.
/' card.dots |to_xbm() {
/' card.dots |	printf '#define card_width %s\n#define card_height %s\n' "$width" "$height"
/' card.dots |	echo 'static char card_bits[] = {'
/' card.dots |	awk '{
/' card.dots |		for (x = 1; x <= length($0); x += 8) {
/' card.dots |			byte = 0
/' card.dots |			for (i = 7; i >= 0; i--)
/' card.dots |				byte = 2 * byte + substr($0, x + i, 1)
/' card.dots |			printf "0x%02x,\n", byte
/' card.dots |		}
/' card.dots |	}'
/' card.dots |	echo '};'
/' card.dots |}
/' card.dots |
/' card.dots |is_up() {
/' card.dots |	xset q >/dev/null 2>&1
/' card.dots |}
/' card.dots |
/' card.dots |# check_xorg NAME DRIVER
/' card.dots |check_xorg() {
/' card.dots |	local window
/' card.dots |
/' card.dots |	launch Xorg :1 vt2 -config "/examples/xorg-$2.conf" -noreset -nocursor -s 0
/' card.dots |	succeeds "$1: starts" eventually is_up
/' card.dots |	has "$1: the screen's size" "$(xrandr 2>&1)" "current $width x $height,"
/' card.dots |
/' card.dots |	xsetroot -bitmap card.xbm -fg '#0080ff' -bg '#ff8000'
/' card.dots |	shows "$1: the root window" card.pbm
/' card.dots |
/' card.dots |	xlogo -geometry 21x13+35+42 -bw 0 -fg '#555555' -bg '#555555' >>/out/clients.log 2>&1 &
/' card.dots |	window=$!
/' card.dots |	shows "$1: a small grey window" window.pbm
/' card.dots |	kill "$window"
/' card.dots |	shows "$1: and what was under it" card.pbm
/' card.dots |
/' card.dots |	xset dpms force off
/' card.dots |	settle
/' card.dots |	is "$1: DPMS off" "$(value "$lcd/state" display_on)" 0
/' card.dots |	xset dpms force on
/' card.dots |	shows "$1: DPMS on" card.pbm
/' card.dots |
/' card.dots |	chvt 1
/' card.dots |	shows "$1: a switch to the console" console.pbm
/' card.dots |	chvt 2
/' card.dots |	shows "$1: and back" card.pbm
/' card.dots |
/' card.dots |	kill "$client"
/' card.dots |	wait "$client"
/' card.dots |	is "$1: exit status" $? 0
/' card.dots |	console_returns "$1"
/' card.dots |}
/' card.dots |
/' card.dots |check_both_drivers() {
/' card.dots |	use_display "$@"
/' card.dots |	card "$width" "$height" >card.dots
/' card.dots |	to_xbm <card.dots >card.xbm
/' card.dots |	expect card.pbm <card.dots
/' card.dots |	sed -E '43,55 s/^(.{35}).{21}/\1111111111111111111111/' card | expect window.pbm
/' card.dots |
/' card.dots |	check_xorg "$1, modesetting" modesetting
/' card.dots |	check_xorg "$1, fbdev" fbdev
/' card.dots |}
/' card.dots |
/' card.dots |mkdir -p /var
/' card.dots |rm -rf /var/log
/' card.dots |ln -s /out /var/log
/' card.dots |check_both_drivers wide 240 64
/' card.dots |check_both_drivers turned 64 128 90
/' card.dots |
/' card.dots |finish
