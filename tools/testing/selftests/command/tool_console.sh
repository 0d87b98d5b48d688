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

is_still() {
	settle
	echo 0 >"$lcd/counters"
	sleep 2
	[ "$(value "$lcd/counters" glass_changes)" = 0 ] && echo still || echo moving
}

start wide
refuses "only root" 6 "try sudo" as_nobody parlcd console on
has "a font that suits 240x64" "$(parlcd console on)" "48x8"
printf '\033[2J\033[H\033[34mR\033[0m\n' >/dev/tty1
# A PSF 2 file has 32 bytes of header, and this one has ASCII in order.
is "blue text is the font's glyph, dark on light" "$(first_cell 5)" \
	"$(zcat $FONTS/spleen-5x8.psfu.gz | od -An -tu1 -j $((32 + 8 * 82)) -N 8 | xargs) "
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
refuses "a file that is no font" 5 "not a PSF" parlcd console on --font /tool.sh
zcat $FONTS/spleen-5x8.psfu.gz | head -c 1000 >short.psf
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
mv $FONTS /tmp
has "without small fonts" "$(parlcd console on 2>&1)" "fonts-spleen"
mv /tmp/consolefonts $FONTS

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
