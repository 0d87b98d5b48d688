#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# parlcd show, with drawings, QR codes and logos.

# shellcheck source=tools/testing/host/lib/pictures.sh
. "$(dirname "$0")/lib/pictures.sh"

ADDRESS=http://192.168.1.23:8080/

# code TEXT SQUARE SIZE: the code as it should be shown, with SQUARE dots to each square.
code() {
	qrencode -s "$2" -m 0 -o - "$1" | pngtopnm | ppmtopgm | pgmtopbm -threshold |
		pnmpad -white -width "${3%x*}" -height "${3#*x}" -halign 0.499 -valign 0.499
}

code $ADDRESS 2 128x64 >want.pbm
each_gives want.pbm 128x64 <<-'END'
	code.png qrencode -o - $ADDRESS
	large.png qrencode -s 17 -o - $ADDRESS
	narrow-border.png qrencode -m 1 -o - $ADDRESS
	coloured.png qrencode --foreground=2060c0 --background=ffe080 -o - $ADDRESS
	two-darks.png qrencode --foreground=101010 --background=404040 -o - $ADDRESS
	two-lights.png qrencode --foreground=c0c0c0 --background=f0f0f0 -o - $ADDRESS
	equally-bright.png qrencode --foreground=ff0000 --background=008200 -o - $ADDRESS
	transparent.png qrencode --background=00000000 -o - $ADDRESS
	cut-out.pbm pngtopnm large.png | pamcut -left 5 -top 7 -right -4 -bottom -3
	code.jpg pngtopnm code.png | cjpeg
	large.jpg pngtopnm large.png | cjpeg -quality 60
	code.webp cwebp coloured.png -o -
END
code $ADDRESS 3 240x128 >want.pbm
gives "a code that fits keeps its squares" want.pbm 240x128 coloured.png
qrencode -s 1 --foreground=2060c0 --background=ffe080 -o small.png $ADDRESS
gives "and a small one grows by a whole factor" want.pbm 240x128 small.png

for length in 10 40 100 200 270; do
	text=$(seq -s x 200 | head -c $length)
	qrencode -o code.png "$text"
	shown 128x64 code.png >shown.pbm
	is "zbar reads a code of $length characters" "$(scan shown.pbm)" "$text"
done
qrencode -o - $ADDRESS | pngtopnm | pamscale -nomix -width 250 >uneven.pnm
shown 240x128 uneven.pnm >shown.pbm
is "and one whose squares were uneven already" "$(scan shown.pbm)" $ADDRESS

convert -size 1001x501 xc:white +antialias -draw 'circle 500,250 500,50' disc.pbm
is "a drawing that shrinks has clean edges" \
	"$(shown 128x64 disc.pbm | pnmtoplainpnm | tail -n +3 | tr -d '\n' | fold -w 128 | grep -c '10.*1')" 0
convert -size 1024x512 xc:white +antialias -draw 'line 0,100 1023,100 line 301,0 301,511' lines.pbm
convert -size 128x64 xc:white +antialias -draw 'line 0,12 127,12 line 37,0 37,63' want.pbm
gives "and keeps its thin lines" want.pbm 128x64 lines.pbm
pnminvert lines.pbm | shown 128x64 - --invert >shown.pbm
is "light ones too" "$(pnmtoplainpnm shown.pbm)" "$(pnmtoplainpnm want.pbm)"
pgmramp -lr 256 64 | cjpeg >ramp.jpg
is "a JPEG with shades is still dithered" "$(shown 256x64 ramp.jpg | pamcut -left 48 -width 32 | dark_percent)" 75

printf 'P1 4 2  1 1 1 0  1 0 0 0' | pamenlarge 8 >art.pbm
pnmpad -white -left 24 -right 24 -top 12 -bottom 12 art.pbm >want.pbm
gives "--no-scale does not enlarge" want.pbm 80x40 art.pbm --no-scale
pamcut -left 6 -top 2 -width 20 -height 12 art.pbm >want.pbm
gives "nor shrink" want.pbm 20x12 art.pbm --no-scale
pnmpad -white -left 1000 -right 1000 -top 1000 -bottom 1000 art.pbm | pamdepth -quiet 255 | cjpeg >wide.jpg
gives "not even a large JPEG" art.pbm 32x16 wide.jpg --no-scale
refuses "--no-scale with --fill" 2 "do not go together" shown 8x8 art.pbm --no-scale --fill

# logo NAME DRAWING..: on a transparent ground.
logo() {
	convert -size 64x32 xc:none +antialias "${@:2}" "$1"
}

# tones FILE [OPTION..]: the dots in a corner, outside the picture, and in the middle; 1 is dark.
tones() {
	shown 96x32 "$@" | pnmtoplainpnm | tail -n +3 | tr -d '\n' | cut -c 1,$((16 * 96 + 41))
}

logo white.png -fill white -draw 'rectangle 4,4 44,28' -fill red -draw 'rectangle 50,10 58,20'
logo black.png -fill black -draw 'rectangle 4,4 44,28' -fill white -draw 'rectangle 50,10 58,20'
logo outlined.png -fill white -stroke black -draw 'rectangle 4,4 44,28'
logo shadowed.png -fill '#0003' -draw 'rectangle 2,2 48,30' -fill white -draw 'rectangle 4,4 44,28'
convert white.png white.gif
is "a white logo with a red mark lies on black" "$(tones white.png) $(tones white.gif)" "10 10"
cwebp -quiet white.png -o white.webp
is "and keeps its mark in a lossy file" \
	"$(shown 64x32 white.webp | pamcut -left 50 -top 10 -width 9 -height 11 | dark_percent | cut -c 1)" 7
is "a black one with a white mark on white" "$(tones black.png)" 01
is "white inside an outline needs no black" "$(tones outlined.png)" 00
is "but a faint shadow is no outline" "$(tones shadowed.png)" 10
is "--background overrules" \
	"$(tones white.png --background white) $(tones black.png --background black)" "00 11"
is "and surrounds an opaque picture" "$(tones art.pbm --background=Black | cut -c 1)" 1
refuses "another background" 2 "allowed: black, white" shown 8x8 art.pbm --background red

finish
