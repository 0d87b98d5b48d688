# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Pillow, luma.core and the manual's Python examples.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
. /client.sh

PILLOW='import sys; from PIL import Image
picture = Image.open("picture.ppm").convert("RGB").resize((240, 64))
sys.stdout.buffer.write(picture.tobytes("raw", "BGRX"))'

LUMA='from PIL import Image
from luma.core.device import linux_framebuffer
from luma.core.render import canvas

device = linux_framebuffer(bgr=True)
device.persist = True
picture = Image.open("picture.ppm")
device.display(picture)
with canvas(device, background=picture) as draw:
    draw.rectangle((35, 42, 55, 54), fill="black")'

# The bytes of rows FIRST to LAST of a 240x64 glass that have a dark dot, apart from the frame's.
ink() {
	tail -c 1920 "$lcd/glass" | od -An -v -tu1 -w30 |
		awk -v first="$1" -v last="$2" 'NR > first && NR <= last + 1 {
			for (i = 2; i < NF; i++) count += $i > 0 } END { print count + 0 }'
}

check_first_program() {
	succeeds first.py python3 /examples/first.py "$names/fb"
	settle
	is "it draws a frame round an empty field" \
		"$(ink 0 0) $(ink 1 7) $(ink 24 62) $(ink 63 63)" "28 0 0 28"
	between "and a line of text" "$(ink 8 23)" 30 120
}

check_libraries() {
	make_card
	python3 -c "$PILLOW" >"$names/fb"
	shows "Pillow: a picture" card.pbm

	refuses "luma.core: the stable name" 1 "Invalid/unsupported framebuffer" \
		env FRAMEBUFFER="$names/fb" python3 -c "$LUMA"
	card "$width" "$height" 2 | to_ppm >picture.ppm
	card "$width" "$height" 2 | with_window | expect window.pbm
	succeeds "luma.core: the file that it links to" \
		env FRAMEBUFFER="$(realpath "$names/fb")" python3 -c "$LUMA"
	shows "luma.core: a picture, and a change to it" window.pbm
}

# 35% of the memory in use, a load of 1.27, and up for 53 hours.
fix_facts() {
	local file

	printf 'MemTotal: 1000 kB\nMemFree: 10 kB\nMemAvailable: 650 kB\n' >meminfo
	echo '1.27 0.50 0.10 1/50 99' >loadavg
	echo '191000.00 5.00' >uptime
	for file in meminfo loadavg uptime; do
		mount --bind $file /proc/$file
	done
}

# check_seconds NAME FILE WANTED COMMAND..: the simulator's file is WANTED with a 1 in front at
# 12:34:58, and with a 2 at 12:34:59.
check_seconds() {
	local name=$1 file=$2 wanted=$3 second

	shift 3
	launch "$@"
	await_frames 2
	date -s 12:34:55 >/dev/null
	sleep 3.6
	for second in 1 2; do
		cp "$file" "$second.got"
		sleep 1
	done
	for second in 1 2; do
		is "$name: second $second" "$(od -c "$second.got")" "$(od -c "$second.$wanted")"
	done
	is "$name: no breach" "$(cat "$lcd/breaches")" ""
	kill "$client"
	wait "$client" 2>/dev/null
}

# check_graphic_status FONT_SIZE CLOCK_BUT_ITS_LAST_DIGIT OTHER_LINES
check_graphic_status() {
	succeeds "$case_in_use: the page fits" \
		python3 /lettering.py "$width" "$height" "$1" "${2}8|$3" "${2}9|$3"
	expect 1.pbm <1.dots
	expect 2.pbm <2.dots
	check_seconds "$case_in_use: status-graphic.py" "$lcd/glass" pbm \
		/examples/status-graphic.py "$names/fb"
	cp 2.got "/out/status-$case_in_use.pbm"
}

# check_text_status COLUMNSxROWS CLOCK_BUT_ITS_LAST_DIGIT [LINE..]
check_text_status() {
	local size=$1 clock=$2

	shift 2
	start "$size"
	printf "%-${size%x*}s" "${clock}8" "$@" >1.txt
	printf "%-${size%x*}s" "${clock}9" "$@" >2.txt
	check_seconds "$size: status-text.py" "$lcd/text" txt /examples/status-text.py
	stop "$size"
}

start_monitor
fix_facts

use_display wide 240 64
check_first_program
check_libraries
check_graphic_status 16 12:34:5 'Memory 35%|Load 1.27|Up 2d 5h'
use_display turned 64 128 90
check_graphic_status 10 12:34:5 'Memory 35%|Load 1.27|Up 2d 5h'
use_display tiny 16 16
check_graphic_status 8 5 35%
refuses "status-graphic.py: no framebuffer" 1 "Cannot draw on the framebuffer picture.ppm" \
	/examples/status-graphic.py picture.ppm

refuses "status-text.py: no display" 1 "no text display" /examples/status-text.py
check_text_status 20x4 12:34:5 'Memory 35%' 'Load 1.27' 'Up 2d 5h'
check_text_status 8x2 12:34:5 'Mem 35%'
check_text_status 1x1 ''

start 16x2
python3 -c 'print("\fHello, world", file=open("/dev/lcd", "w"))'
settle
has "the first line for a text display" "$(cat "$lcd/text")" "Hello, world"

finish
