# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd pattern, show and screenshot, judged by the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

# Four by two dots, as a PNG and as a PGM.
base64 -d >art.png <<-END
	iVBORw0KGgoAAAANSUhEUgAAAAQAAAACAQAAAABX00DOAAAADElEQVQImWMQYCgAAACkAIEQjTNoAAAA
	AElFTkSuQmCC
END
printf 'P5 4 2 255\n\0\0\0\377\0\377\377\377' >art.pgm

refuses "with no display" 3 "parlcd status" parlcd pattern

for pair in lru:240x64 wru:240x64 lrs:128x64; do
	name=${pair%:*}
	start "$name"
	parlcd pattern --output "$name.pbm" --size "${pair#*:}"
	parlcd pattern >/dev/null 2>&1
	glass_is "$name: the card stays, with no cursor over it" "$name.pbm"
	stop "$name"
done

start lrs
parlcd show art.pgm --output want.pbm --size 128x64
parlcd show art.png 2>/dev/null
glass_is "a PNG" want.pbm
cjpeg -progressive art.pgm >art.jpg
parlcd show art.jpg --invert --output want.pbm --size 128x64
echo 4 >/sys/class/graphics/fb0/blank
parlcd show - --invert <art.jpg
glass_is "a JPEG from a pipe, on a blanked display" want.pbm
head -c 200 art.jpg >short.jpg
refuses "a broken picture" 5 broken parlcd show short.jpg
refuses "without permission" 6 "try sudo" as_nobody parlcd pattern
exec 3<>/dev/dri/card0
refuses "under a DRM client" 4 "another program" parlcd pattern
exec 3>&-
glass_is "and each leaves the glass alone" want.pbm

parlcd show art.pgm --output plain.pbm --size 128x64
parlcd show art.pgm --invert --output negative.pbm --size 128x64
parlcd console on --font 8x8 >/dev/null
printf '\033[?25l' >/dev/tty1
as_viewer parlcd show art.pgm 2>/dev/null
glass_is "a user's picture beside a console is no negative" plain.pbm
echo 0 >/sys/class/vtconsole/vtcon1/bind
as_viewer parlcd show art.pgm --invert
glass_is "nor after the console has left by another way" negative.pbm
parlcd console on --font 8x8 >/dev/null
parlcd console off
echo 1 >"$display/invert"
as_viewer parlcd show art.pgm
glass_is "an invert of the user's own counts" negative.pbm
echo 0 >"$display/invert"

echo 1 >"$display/dither"
yes 'Greys, for the driver to dither' | head -c 32768 >/dev/fb0
as_viewer parlcd screenshot viewer.pbm
glass_is "a user's screenshot of what another program wrote" viewer.pbm
refuses "needs the video group" 6 "try sudo" as_nobody parlcd screenshot nobody.pbm
sleep 1000 | drm-box /dev/dri/card0 &
sleep $((3 * SLOWDOWN))
parlcd screenshot client.pbm
glass_is "root's screenshot of a DRM client" client.pbm
refuses "which is not for a user" 6 "try sudo" as_viewer parlcd screenshot viewer.pbm
kill $!
glass_is "whose file stays as it was" viewer.pbm
succeeds "until the client has gone" as_viewer parlcd screenshot viewer.pbm
echo 4 >/sys/class/graphics/fb0/blank
has "a screenshot says if the display is off" "$(parlcd screenshot off.png 2>&1)" "it is off"
is "and leaves it so" "$(cat "$display/state")" off
parlcd show art.jpg --invert

first=$lcd
start turned
refuses "two displays" 2 "turned:parlcd-pg12864lru@14" parlcd pattern
refuses "a third" 3 "no display fb7" parlcd pattern --display fb7
# Turned clockwise, the upper of two dots is the right half of the glass.
printf 'P1 1 2 1 0' >tall.pbm
printf 'P1 2 1 0 1' | parlcd show - --output turned.pbm --size 128x64
for name in turned:parlcd-pg12864lru@14 PG12864LRU fb1 /dev/dri/card1; do
	parlcd pattern --display fb1 >/dev/null 2>&1
	parlcd show tall.pbm --display $name
	glass_is "--display $name, turned" turned.pbm
done
lcd=$first
glass_is "the other display is as it was" want.pbm
stop turned
stop lrs

# fault NAME CASE SIMULATOR_WORDS: the card looks like no other so far, and is not blank.
fault() {
	start "$2" "$3"
	if [ "$1" = haste ]; then
		settle
		settle
		echo 100 >"$display/busy_ns"
	fi
	parlcd pattern >/dev/null 2>&1
	settle
	cp "$lcd/glass" "/out/$1.pbm"
	is "the card shows $1" "$(value "$lcd/state" display_on) $(md5sum lru.pbm lrs.pbm /out/*.pbm |
		cut -d ' ' -f 1 | sort | uniq -d)" "1 "
	stop "$2"
}

fault swapped-halves lrs cs=17,16
fault crossed-lines lrs data=22,24,23,25,6,13,19,26
fault wrong-fs lru cell=6
fault haste hasty ''

finish
