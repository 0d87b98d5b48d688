#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Files that are made here go through a simulated display, and tools here read what it shows.

# shellcheck source=tools/testing/host/lib/pictures.sh
. "$(dirname "$0")/lib/pictures.sh"

ADDRESS=http://192.168.1.23:8080/

mkdir files
qrencode -o files/plain.png $ADDRESS
qrencode --foreground=2060c0 --background=ffe080 -o - "$ADDRESS$ADDRESS$ADDRESS" |
	convert - files/coloured.gif
for i in 1 2 3; do
	pgmnoise -randomseed=$i 128 64 | pgmtopbm -threshold >files/$i.pbm
done
convert -loop 0 -delay 100 files/1.pbm -delay 200 files/2.pbm -delay 0 files/3.pbm files/endless.gif
gifsicle --loopcount=1 files/endless.gif >files/twice.gif
gifsicle --no-loopcount files/endless.gif | gif2webp -quiet -o files/once.webp -- -

cat >displays.cases <<-END
	@include $top/tools/testing/selftests/lib/shell/tool.cases
	upright parlcd-pg12864lrs
	90 parlcd-t6963,width=100,height=40,rotate=90
	180 parlcd-lc7981,width=100,height=40,rotate=180
	270 parlcd-ks0108,width=100,height=40,rotate=270
END

cat >files/guest.sh <<-'END'
	. /tool.sh
	cd /files

	frame() {
		for file in [123].pbm; do
			! cmp -s "$file" "$lcd/glass" || printf %s "${file%.pbm}"
		done
	}

	start upright
	for file in plain.png coloured.gif; do
		parlcd show $file
		settle
		cat "$lcd/glass" >/out/$file.pbm
	done
	parlcd screenshot /out/screenshot.png

	parlcd show --animate endless.gif &
	for seconds in 0.7 1 1 1 1 1 1 1; do
		sleep $seconds
		frame
	done >/out/frames
	kill $!
	for file in once.webp twice.gif; do
		time -f %e -o /out/$file.seconds parlcd show --animate $file
		settle
		frame >/out/$file.last
	done
	stop upright

	for degrees in 90 180 270; do
		start $degrees
		parlcd pattern >/dev/null
		parlcd screenshot - >/out/$degrees.png
		stop $degrees
	done
END
succeeds "the guest runs" "$top/tools/sim/run" --kernel 6.12 --cases displays.cases --add files \
	--out out -- sh /files/guest.sh

is "zbar reads a QR code from the display" "$(scan out/plain.png.pbm)" $ADDRESS
is "and a long one in colour" "$(scan out/coloured.gif.pbm)" $ADDRESS$ADDRESS$ADDRESS

# is_picture NAME FILE.png FILE.pbm
is_picture() {
	is "$1" "$(pngtopnm "$2" | md5sum)" "$(pamdepth -quiet 255 "$3" | md5sum)"
}

is_picture "a screenshot is a PNG of what the display shows" out/screenshot.png out/coloured.gif.pbm
for turn in 90:40x100 180:100x40 270:40x100; do
	parlcd pattern --output card.pbm --size "${turn#*:}"
	is_picture "and is upright with rotate=${turn%:*}" "out/${turn%:*}.png" card.pbm
done

is "an animation keeps its times, and starts again" "$(<out/frames)" 12212212
is "one that plays once ends on its last frame" \
	"$(cut -d . -f 1 out/once.webp.seconds) $(<out/once.webp.last)" "3 3"
is "and so does one that plays twice" \
	"$(cut -d . -f 1 out/twice.gif.seconds) $(<out/twice.gif.last)" "6 3"

finish
