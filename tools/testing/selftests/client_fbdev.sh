/' card.dots |# SPDX-License-Identifier: GPL-2.0
/' card.dots |# shellcheck shell=dash
/' card.dots |# fbset and fbi, as Debian ships them.
/' card.dots |
/' card.dots |# shellcheck source=tools/testing/selftests/lib/client.sh
/' card.dots |. /client.sh
/' card.dots |
/' card.dots |# busybox has an applet of this name.
/' card.dots |FBSET=/usr/bin/fbset
/' card.dots |
/' card.dots |geometry() {
/' card.dots |	$FBSET -fb /dev/fb0 | sed -n 's/^ *geometry //p'
/' card.dots |}
/' card.dots |
/' card.dots |# check_fbi NAME: of picture.ppm and picture.pbm.
/' card.dots |check_fbi() {
/' card.dots |	launch fbi -d /dev/fb0 -T 1 --noverbose -a -1 -t 10 picture.ppm
/' card.dots |	shows "$1" picture.pbm
/' card.dots |	console_returns "$1"
/' card.dots |}
/' card.dots |
/' card.dots |check_card() {
/' card.dots |	card "$width" "$height" >card.dots
/' card.dots |	to_ppm <card.dots >picture.ppm
/' card.dots |	expect picture.pbm <card.dots
/' card.dots |	check_fbi "$1"
/' card.dots |}
/' card.dots |
/' card.dots |use_display wide 240 64
/' card.dots |is "fbset has the geometry" "$(geometry)" "240 64 240 64 32"
/' card.dots |has "and the pitch" "$($FBSET -fb /dev/fb0 -i)" "LineLength  : 960"
/' card.dots |refuses "no larger mode" 1 "Invalid argument" $FBSET -fb /dev/fb0 -g 320 240 320 240 32
/' card.dots |refuses "no second page" 1 "Invalid argument" $FBSET -fb /dev/fb0 -vyres 128
/' card.dots |$FBSET -fb /dev/fb0 -depth 16
/' card.dots |is "no other depth" "$(geometry)" "240 64 240 64 32"
/' card.dots |shows "fbset leaves the glass alone" console.pbm
/' card.dots |
/' card.dots |check_card "fbi, in colour"
/' card.dots |ramp 240 64 >picture.ppm
/' card.dots |dots 240 64 "$RAMP" | expect picture.pbm
/' card.dots |check_fbi "fbi, every grey"
/' card.dots |
/' card.dots |use_display turned 64 128 270
/' card.dots |is "turned: fbset has the geometry" "$(geometry)" "64 128 64 128 32"
/' card.dots |check_card "turned: fbi"
/' card.dots |
/' card.dots |finish
