# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# fbset and fbi, as Debian ships them.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# busybox has an applet of this name.
FBSET=/usr/bin/fbset

geometry() {
	$FBSET -fb /dev/fb0 | sed -n 's/^ *geometry //p'
}

# check_fbi NAME: of picture.ppm and picture.pbm.
check_fbi() {
	launch_on_tty1 fbi -d /dev/fb0 --noverbose -a -1 -t 10 picture.ppm
	shows "$1" picture.pbm
	wait "$client"
	is "$1: exit status" $? 0
	console_returns "$1"
}

check_card() {
	card "$width" "$height" >card.dots
	to_ppm <card.dots >picture.ppm
	expect picture.pbm <card.dots
	check_fbi "$1"
}

use_display wide 240 64
is "fbset has the geometry" "$(geometry)" "240 64 240 64 32"
has "and the pitch" "$($FBSET -fb /dev/fb0 -i)" "LineLength  : 960"
refuses "no larger mode" 1 "Invalid argument" $FBSET -fb /dev/fb0 -g 320 240 320 240 32
refuses "no second page" 1 "Invalid argument" $FBSET -fb /dev/fb0 -vyres 128
$FBSET -fb /dev/fb0 -depth 16
is "no other depth" "$(geometry)" "240 64 240 64 32"
shows "fbset leaves the glass alone" console.pbm

check_card "fbi, in colour"
ramp 240 64 >picture.ppm
dots 240 64 "$RAMP" | expect picture.pbm
check_fbi "fbi, every grey"

use_display turned 64 128 270
is "turned: fbset has the geometry" "$(geometry)" "64 128 64 128 32"
check_card "turned: fbi"

finish
