# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# kmscube and pygame on Mesa's software OpenGL, and Qt's linuxfb.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# This does not wait for a client that has died.
press_enter() {
	echo 1<>keys
}

# ends NAME: at a line of input.
ends() {
	press_enter
	wait "$client"
	is "$1: exit status" $? 0
	# Qt switches the cursor on as it ends.
	printf '\033[?25l' >/dev/tty1
	console_returns "$1"
}

# The cube's look is up to Mesa, so the glass is held against the buffer of a paused kmscube.
check_kmscube() {
	local moment

	launch kmscube --device="$names/card"
	for moment in 1 2; do
		succeeds "kmscube: ten more frames" await_frames 10
		kill -STOP "$client"
		settle
		python3 /scanout.py "$names/card" >$moment.dots
		expect $moment.pbm <$moment.dots
		shows "kmscube: moment $moment" $moment.pbm
		between "kmscube: dark dots" "$(tr -cd 1 <$moment.dots | wc -c)" 1000 14000
		cp $moment.pbm /out/cube-$moment.pbm
		kill -CONT "$client"
	done
	is "kmscube: the cube turns" "$(cmp -s 1.pbm 2.pbm || echo yes)" yes
	ends kmscube
}

check_pygame() {
	launch env SDL_VIDEODRIVER=kmsdrm \
		SDL_KMSDRM_DEVICE_INDEX="$(realpath "$names/card" | tr -cd 0-9)" python3 /pygame_slides.py
	shows "pygame: a picture" card.pbm
	press_enter
	with_window <card.dots | expect window.pbm
	shows "pygame: a change to it" window.pbm
	ends pygame
}

# check_qt NAME VERSION 'MM DPI' LEAST_DOTS MOST_DOTS [VARIABLE=VALUE]: how high capitals are.
check_qt() {
	# Qt splits its options at colons, and only a test case's name has one.
	ln -sfn "$names" panel
	launch env QT_QPA_PLATFORM=linuxfb:fb=/tmp/panel/fb QT_QPA_FB_HIDECURSOR=1 ${6+"$6"} \
		python3 /qt_slides.py "$2"
	shows "$1: a picture" card.pbm
	is "$1: the width and the fonts' scale" "$(cat screen)" "$3"
	press_enter
	eventually glass_differs card.pbm
	settle
	between "$1: the height of capitals" \
		"$(from_pbm "$width" <"$lcd/glass" | ink_box 1 | awk '{ print $4 - $2 + 1 }')" "$4" "$5"
	cp "$lcd/glass" "/out/qt-$tap_count.pbm"
	ends "$1"
}

start_monitor
use_display wide 240 64
make_card
check_kmscube
check_pygame
check_qt "Qt 5" 5 '127 48' 5 7
check_qt "Qt 5 at 96 dpi" 5 '127 96' 11 13 QT_FONT_DPI=96
check_qt "Qt 6" 6 '127 96' 11 13
use_display sizeless 240 64
check_qt "Qt 5, on a panel of unknown size" 5 '61 101' 11 13

finish
