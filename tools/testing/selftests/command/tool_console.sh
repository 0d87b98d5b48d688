# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# parlcd console, judged by the glass.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

FONTS=/usr/share/consolefonts

# The share of dark dots in the glass's bytes: none, some or most.
darkness() {
	settle
	tail -n +3 "$lcd/glass" | od -An -v -tu1 | awk '
		{ for (i = 1; i <= NF; i++) { all++; dark += $i > 0; full += $i == 255 } }
		END { print !dark ? "none" : 2 * full < all ? "some" : "most" }'
}

# The rows of the glass's top left cell, $1 dots wide.
first_cell() {
	settle
	tail -n +3 "$lcd/glass" | od -An -v -tu1 -w30 |
		awk -v unit=$((1 << (8 - $1))) 'NR <= 8 { printf "%d ", int($1 / unit) * unit }'
}

# looks_like_text NAME ESCAPES TEXT [OPTION..]: the console shows what parlcd text would.
looks_like_text() {
	local name=$1 text=$3

	printf '\033[?25l\033[2J\033[H%b%s\033[m' "$2" "$text" >/dev/tty1
	shift 3
	parlcd text --output wanted.pbm --size 240x64 "$@" "$text"
	glass_is "$name" wanted.pbm
}

is_still() {
	settle
	echo 0 >"$lcd/counters"
	sleep 2
	[ "$(value "$lcd/counters" glass_changes)" = 0 ] && echo still || echo moving
}

start wide
refuses "only root" 6 "try sudo" as_nobody parlcd console on
has "a font that suits 240x64" "$(parlcd console on)" "48x8"
looks_like_text "blue text is dark on light" '\033[34m' R
looks_like_text "the font's characters" '\033[1;30m' '21.5°C Küche Łódź € Жук ┌─┐▄█'
printf '\033[?25h' >/dev/tty1
is "the rest is light" "$(darkness)" some
is "the cursor blinks" "$(is_still)" moving
has "status knows" "$(parlcd status --display fb0 --json)" '"console": true'

parlcd console off
is "off clears the glass" "$(darkness)" none
echo more >/dev/tty1
is "and no cursor or text comes" "$(is_still) $(darkness)" "still none"
is "invert is as it was" "$(cat "$display/invert")" 0
succeeds "off twice" parlcd console off

has "on again, with the kernel's font" "$(parlcd console on --font 8x8 --no-invert)" "30x8"
is "light on dark" "$(darkness)" most
printf '\033[2J\033[H▌\n' >/dev/tty1
is "which has its own map back" "$(first_cell 8)" "15 15 15 15 15 15 15 15 "
parlcd console on --font $FONTS/Uni2-VGA8.psf.gz >/dev/null
looks_like_text "a PSF font brings its map" '' 'Łódź € Ωж' --font $FONTS/Uni2-VGA8.psf.gz
printf '\033[?25h' >/dev/tty1
refuses "a font too large" 5 "up to 32x32" parlcd console on --font-height 40
refuses "a file that is no font" 5 "not a PSF" parlcd console on --font /tool.sh
zcat $FONTS/Uni2-VGA8.psf.gz | head -c 1000 >short.psf
refuses "half a font" 5 "not a PSF" parlcd console on --font short.psf
{
	printf '\066\004\0\010'
	head -c 2048 /dev/zero | tr '\0' '\201'
} >bars.psf
parlcd console on --font bars.psf >/dev/null
printf '\033[2J\033[HR\n' >/dev/tty1
is "a PSF 1 font" "$(first_cell 8)" "129 129 129 129 129 129 129 129 "

parlcd pattern >/dev/null 2>/dev/tty1
is "a console keeps itself" "$(is_still)" moving
mv /usr/share/fonts /tmp
has "without small fonts" "$(parlcd console on 2>&1)" "xfonts-base"
refuses "text names their package too" 5 "xfonts-base" parlcd text a
mv /tmp/fonts /usr/share

first=$lcd
start large
has "a second display, on its own terminal" "$(parlcd console on --display fb1 --vt 2)" \
	"tty2 is on large:parlcd-t6963@14, with 40x10"
echo hello >/dev/tty2
is "shows its text" "$(darkness) $(is_still)" "some moving"
parlcd console off --display fb1
is "off leaves it clear" "$(darkness) $(is_still)" "none still"
lcd=$first
is "and the terminal is on the first" "$(is_still) $(stty size </dev/tty2)" "moving 8 30"
is "no breach" "$(cat "$lcd/breaches" "$sim/lcd0/breaches")" ""

finish
