# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Xorg, through its modesetting and fbdev drivers.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

export DISPLAY=:1

# An XBM file has the leftmost dot in a byte's lowest bit.
to_xbm() {
	printf '#define card_width %s\n#define card_height %s\n' "$width" "$height"
	echo 'static char card_bits[] = {'
	awk '{
		for (x = 1; x <= length($0); x += 8) {
			byte = 0
			for (i = 7; i >= 0; i--)
				byte = 2 * byte + substr($0, x + i, 1)
			printf "0x%02x,\n", byte
		}
	}'
	echo '};'
}

# check_xorg NAME DRIVER
check_xorg() {
	local window

	sed "s|/dev/parlcd/pg24064lru|$names|" "/examples/xorg-$2.conf" >xorg.conf
	launch env FRAMEBUFFER="$(realpath "$names/fb")" \
		Xorg :1 vt2 -config /tmp/xorg.conf -noreset -nocursor -s 0
	succeeds "$1: starts" eventually xset q
	has "$1: the screen's size" "$(xrandr 2>&1)" "current $width x $height,"

	xsetroot -bitmap card.xbm -fg '#0080ff' -bg '#ff8000'
	shows "$1: the root window" card.pbm

	xlogo -geometry 21x13+35+42 -bw 0 -fg '#555555' -bg '#555555' >>/out/clients.log 2>&1 &
	window=$!
	shows "$1: a small grey window" window.pbm
	kill "$window"
	shows "$1: and what was under it" card.pbm

	xset dpms force off
	settle
	is "$1: DPMS off" "$(value "$lcd/state" display_on)" 0
	xset dpms force on
	shows "$1: DPMS on" card.pbm

	chvt 1
	shows "$1: a switch to the console" console.pbm
	chvt 2
	shows "$1: and back" card.pbm

	kill "$client"
	wait "$client"
	is "$1: exit status" $? 0
	console_returns "$1"
}

check_both_drivers() {
	use_display "$@"
	card "$width" "$height" >card.dots
	to_xbm <card.dots >card.xbm
	expect card.pbm <card.dots
	with_window <card.dots | expect window.pbm

	check_xorg "$1, modesetting" modesetting
	check_xorg "$1, fbdev" fbdev
}

mkdir -p /var
rm -rf /var/log
ln -s /out /var/log
start_monitor
check_both_drivers wide 240 64
check_both_drivers turned 64 128 90

finish
