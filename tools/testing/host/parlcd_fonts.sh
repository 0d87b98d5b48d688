#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# parlcd text on a graphic display: fonts, sizes and places.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"
# shellcheck source=tools/testing/selftests/lib/shell/dots.sh
. "$top/tools/testing/selftests/lib/shell/dots.sh"

need_packages perl xfonts-utils
SANS=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

# drawn SIZE WORD..: the dots.
drawn() {
	parlcd text --output - --size "$@" | from_pbm "${1%x*}"
}

box() {
	drawn "$@" | ink_box 1
}

# bdf_glyph CODE ROW..
bdf_glyph() {
	printf 'STARTCHAR c%s\nENCODING %s\nSWIDTH 800 0\nDWIDTH 4 0\nBBX 4 5 0 -1\nBITMAP\n' "$1" "$1"
	printf '%s\n' "${@:2}" ENDCHAR
}

# One font of 4x5 in several forms: L, a question mark, an empty ü, a u, and the euro.
{
	printf '%s\n' 'STARTFONT 2.1' 'FONT -t-t-Medium-R-Normal--5-50-75-75-C-40-ISO10646-1' \
		'SIZE 5 75 75' 'FONTBOUNDINGBOX 4 5 0 -1' 'STARTPROPERTIES 5' 'PIXEL_SIZE 5' \
		'FONT_ASCENT 4' 'FONT_DESCENT 1' 'CHARSET_REGISTRY "ISO10646"' 'CHARSET_ENCODING "1"' \
		ENDPROPERTIES 'CHARS 5'
	bdf_glyph 63 E0 20 40 00 40
	bdf_glyph 76 80 80 80 E0 00
	bdf_glyph 117 00 A0 A0 E0 00
	bdf_glyph 252 00 00 00 00 00
	bdf_glyph 8364 60 C0 80 60 10
	echo ENDFONT
} >small.bdf
bdftopcf small.bdf | gzip >small.pcf.gz
{
	printf '\xef\xbb\xbf'
	sed 's/$/\r/' small.bdf | head -c -2
} >saved.bdf
iconv -t UTF-16 small.bdf >wide.bdf
perl -e 'print pack("V8", 0x864ab572, 0, 32, 1, 5, 5, 5, 4),
	pack("H*", "e020400040808080e00000a0a0e000000000000060c0806010"),
	map "$_\xff", qw(? L u ü €)' >small.psf

for font in small.bdf saved.bdf wide.bdf small.pcf.gz small.psf; do
	is "$font: its glyphs, a stand-in for an empty one, and for one that it lacks" \
		"$(drawn 16x5 --font $font L€üZ)" "1000011000001110
1000110010100010
1000100010100100
1110011011100000
0000000100000100"
	is "$font grows by a whole factor" "$(box 40x20 --font $font --font-height 17 L)" "0 0 8 11"
done
is "--center" "$(box 40x25 --font small.psf --center $'LL\nL')" "16 7 22 15"
is "--row" "$(box 40x25 --font small.psf --row 3 L)" "0 10 2 13"
is "a pipe wraps and scrolls" "$(printf 'u\nL €u\n' | drawn 12x10 --font small.psf)" \
	"$(drawn 12x10 --font small.psf $'L\n€u')"
is "--fit, with a font of dots" "$(box 40x20 --font small.psf --fit L)" "10 0 24 19"
is "clear" "$(parlcd clear --output - --size 16x8 | from_pbm 16 | sort -u)" 0000000000000000

# No character may be empty, or look like its stand-in.
for height in 7 8 10 12 14 15 18 20 24; do
	is "the stock font of $height dots has more than ASCII" "$(
		printf '%s\n' ° o ü u Æ A € E Ł L ź z ┌ + ║ '|' █ '#' ▄ Ж α '?' |
			drawn "16x$((22 * height))" --font-height $height | xargs -n $height | sort -u |
			grep -c 1)" 22
done
is "a full stop is no plus sign" "$(box 8x8 .)" "1 5 2 6"
is "a combining accent" "$(drawn 16x8 $'z\xcc\x81')" "$(drawn 16x8 ź)"

for pair in 128x64:25x8 240x64:48x8 240x128:40x10 320x240:45x17; do
	has "the font for ${pair%:*}" "$(parlcd text --output out --size "${pair%:*}" "$(seq 99)" 2>&1)" \
		"fit on ${pair#*:}"
done

read -r left upper right bottom < <(box 240x64 --fit 12:34)
is "--fit fills the display" "$((right - left > 216 && bottom - upper > 54))" 1
read -r left upper right bottom < <(box 240x64 --fit 8)
is "from top to bottom, in the middle" "$((bottom - upper > 60 && (left + right) / 8 == 29))" 1
is "a clock keeps its place" "$(drawn 128x64 --fit 1:11 | cut -c -64)" \
	"$(drawn 128x64 --fit 1:08 | cut -c -64)"
is "--fit breaks between words" "$(drawn 64x64 --fit ab cd)" "$(drawn 64x64 --fit $'ab\ncd')"
is "a form feed starts afresh" "$(printf 'long text\n\f8\n' | drawn 64x32 --fit)" "$(drawn 64x32 --fit 8)"
is "too much for --fit scrolls in the plain font" "$(seq 99 | drawn 64x32 --fit)" \
	"$(seq 96 99 | drawn 64x32 --center)"

read -r _ _ right bottom < <(box 100x60 --font $SANS --font-height 20 iiiiiiiiiiii)
is "narrow letters take little room" "$((right < 70 && bottom < 20))" 1
read -r _ _ right bottom < <(box 100x60 --font $SANS --font-height 20 WWWWWWWW)
is "and wide ones wrap" "$((right > 80 && bottom > 30 && bottom < 40))" 1

# shellcheck disable=SC2317
text() {
	parlcd text --output out --size 128x64 "$@" L
}

head -c 40 small.psf >short.psf
head -c 100 small.pcf.gz >short.pcf.gz
head -c 5000 $SANS >short.ttf
: >empty
for font in short.psf short.ttf empty "$top/COPYING"; do
	refuses "${font##*/} is no font" 5 "is not a PSF, BDF, PCF or TrueType font" text --font "$font"
done
refuses "half an archive" 5 "cut short" text --font short.pcf.gz
refuses "a missing file" 5 "No such file" text --font absent
refuses "a folder" 5 "Is a directory" text --font .
refuses "an endless file" 5 "too large" text --font /dev/zero
refuses "a font cannot shrink" 5 "5 dots high" text --font small.psf --font-height 4
refuses "a font too high" 5 "larger than the display" text --font-height 65
refuses "--fit and a height" 2 "--fit chooses" text --fit --font-height 8

crashes=
for seed in {1..30}; do
	perl -0777 -pe "BEGIN { srand $seed } for \$i (1..2) { substr(\$_, rand length, 1) = chr rand 256 }" \
		small.psf >damaged
	parlcd text --output out --size 32x16 --fit --font damaged L€ü 2>/dev/null
	[[ $? == [05] ]] || crashes+=" $seed"
done
is "damaged PSF files" "$crashes" ""

finish
