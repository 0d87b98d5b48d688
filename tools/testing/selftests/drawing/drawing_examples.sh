# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Runs the manual's examples for graphic displays, and looks at the glass.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

GREY='int(x * 256 / w)'

# check NAME CONDITION_OF_A_DARK_DOT
check() {
	dots "$width" "$height" "$2" | expect wanted.pbm
	shows "$case_in_use: $1" wanted.pbm
}

check_drm() {
	local frames

	frames=$(counter frames)
	launch drm-box /dev/dri/card0
	check drm-box 'x >= w - 8 && y < 8 || x < 8 && y >= h - 8'
	is "$case_in_use: every flip was shown" "$(($(counter frames) - frames > width / 8))" 1
	refuses "$case_in_use: a second client" 1 "another program" drm-box /dev/dri/card0
	echo >keys
	wait "$client"
	is "$case_in_use: exit status" $? 0
	console_returns "$case_in_use"
}

check_fbdev() {
	parlcd console off
	fbdev-greys /dev/fb0
	check fbdev-greys "$GREY < 128"

	ln -sf /dev/fb0 link
	/examples/fbdev-bar.sh link 30
	check fbdev-bar.sh "y < 8 ? x < int(w * 0.3) : $GREY < 128"
}

use_display turned 64 128 90
check_drm
check_fbdev

use_display wide 240 64
check_drm
check_fbdev

fbdev-greys /dev/fb0
echo 64 >"$display/threshold"
check threshold "$GREY < 64"
echo 1 >"$display/invert"
check invert "$GREY >= 64"

finish
