# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# modetest and drm_info, as Debian ships them.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

# The SMPTE bars that are above mid brightness: grey, yellow and cyan; cyan and grey; white.
BRIGHT_BARS='y < int(h * 6 / 9) ? int(x * 7 / w) < 3 : \
	y < int(h * 7 / 9) ? int(x * 7 / w) == 4 || int(x * 7 / w) == 6 : \
	int(x * 4 / int(w * 5 / 7)) == 1'

# modetest waits for Enter.
quit() {
	echo >keys
	wait "$client"
	is "$1: exit status" $? 0
	console_returns "$1"
}

check_info() {
	local info

	info=$(drm_info /dev/dri/card0)
	has "$1: drm_info has the driver" "$info" "Driver: parlcd"
	has "$1: the mode" "$info" "${width}x$height@25.00 preferred"
	has "$1: the size" "$info" "Physical size: $2 mm"
	# Debian 12's knows R1 only by its code.
	is "$1: the formats" "$(echo "$info" | grep -oE '\w+ \(0x\w{8}\)' |
		sed 's/.*0x20203152.*/R1/; s/ .*//' | sort -u | xargs)" \
		"ABGR8888 ARGB8888 R1 RGB565 XBGR8888 XRGB8888"
	shows "$1: drm_info leaves the glass alone" console.pbm
}

check_bars() {
	launch modetest -M parlcd -s "Unknown-1:${width}x$height$2"
	shows "$1: modetest's bars" bars.pbm
	quit "$1"
}

use_display wide 240 64
check_info wide 127x34
dots 240 64 "!($BRIGHT_BARS)" | expect bars.pbm
check_bars XRGB8888
check_bars RGB565 @RG16

# It flips between the bars and a dark grey, and prints the rate after every 60 flips.
launch modetest -M parlcd -s "Unknown-1:240x64" -v
succeeds "modetest gets its page-flip events" eventually grep -q ^freq: /out/clients.log
# A slower look can fall into step with the flips, and always see the same picture.
dots 240 64 1 | expect grey.pbm
for picture in bars grey; do
	poll_ms=20 succeeds "flips show the $picture" eventually glass_matches $picture.pbm
done
between "flips a second" "$(sed -n 's/^freq: \([0-9]*\).*/\1/p' /out/clients.log | head -n 1)" 1 25
quit flips

use_display turned 64 128 90
check_info turned 33x67
dots 64 128 "!($BRIGHT_BARS)" | expect bars.pbm
check_bars turned

launch modetest -M parlcd -s "Unknown-1:64x128"
shows "modetest again" bars.pbm
kill -KILL "$client"
console_returns killed

finish
