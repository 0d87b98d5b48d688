#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# parlcd show, with BMP, GIF, WebP and XBM as ImageMagick, Netpbm, Gifsicle and libwebp write them.
# The files are then the seeds for fuzzing our own parsers.

# shellcheck source=tools/testing/host/lib/pictures.sh
. "$(dirname "$0")/lib/pictures.sh"

FUZZ_ROUNDS=${FUZZ_ROUNDS:-6000}

# Rows that fill no whole byte, with both noise and runs.
pgmnoise -randomseed=1 24 19 | pamthreshold -quiet -simple | pamtopnm |
	pnmpad -black -left 9 | pnmpad -white -right 4 >art.pbm
pamdepth -quiet 255 art.pbm >art.pgm
pnminvert art.pgm >mask.pgm
pgmmake 0 37 19 >black.pgm
# Many colours, which change sides of mid brightness if red and blue are mixed up.
pgmnoise -randomseed=2 -maxval 3 37 19 | pamdepth 255 | pamfunc -divisor 10 >noise.pgm
pgmtoppm rgb:00/60/e0-rgb:e0/88/00 art.pgm | pamarith -add - noise.pgm | pamtopnm >art.ppm
pgmtoppm white black.pgm | pnmtopng -force -alpha=mask.pgm >alpha.png

# patched PERL: changes the bytes on standard input. at(OFFSET, FORM, VALUE..) overwrites some.
patched() {
	perl -0777 -pe 'sub at { my ($at, $form) = splice @_, 0, 2; my $new = pack $form, @_;
		substr($_, $at, length $new) = $new }' -e ";$1"
}

each_gives art.pbm 37x19 --no-dither <<-'END'
	1-bit.bmp ppmtobmp art.pbm
	4-bit.bmp ppmtobmp -bpp 4 art.ppm
	8-bit.bmp ppmtobmp -bpp 8 art.ppm
	24-bit.bmp ppmtobmp -bpp 24 art.ppm
	os2.bmp ppmtobmp -os2 art.ppm
	os2-24-bit.bmp convert art.ppm -type truecolor bmp2:-
	version-3.bmp convert art.pbm -type bilevel bmp3:-
	version-5.bmp convert art.ppm -type truecolor bmp:-
	rle8.bmp convert art.ppm -type palette -compress rle bmp3:-
	rle8-version-5.bmp convert art.ppm -type palette -compress rle bmp:-
	565.bmp convert art.ppm -type truecolor -define bmp:subtype=RGB565 bmp:-
	555.bmp convert art.ppm -type truecolor -define bmp:subtype=RGB555 bmp:-
	plain-555.bmp patched 'at 30, "V", 0' <555.bmp
	masks-after-header.bmp patched 'at 14, "V", 40' <565.bmp
	1555.bmp convert alpha.png -type truecoloralpha -define bmp:subtype=ARGB1555 bmp:-
	alpha.bmp convert alpha.png -type truecoloralpha bmp:-
	alpha-version-3.bmp convert alpha.png -type truecoloralpha -define bmp3:alpha=true bmp3:-
	unused-alpha.bmp patched 'at 28, "v", 32; substr($_, 54) = join "\0", (map { unpack "(a3)37" } unpack "x54 (a112)*"), ""' <24-bit.bmp
	top-down.bmp pamflip -tb art.ppm | ppmtobmp -bpp 24 | patched 'at 22, "l<", -19'
	unpadded.bmp head -c -1 24-bit.bmp
	with-png.bmp head -c 54 24-bit.bmp | patched 'at 28, "v V", 0, 5'; pnmtopng art.ppm
	87a.gif pamtogif art.ppm
	89a.gif convert art.ppm -comment 'a comment' gif:-
	interlaced.gif pamtogif -interlace art.ppm
	unpacked.gif pamtogif -nolzw art.ppm
	transparent.gif convert alpha.png gif:-
	no-trailer.gif head -c -1 87a.gif
	no-size.gif patched 'at 6, "V", 0' <87a.gif
	lossless.webp cwebp -lossless art.ppm -o -
	lossy.webp cwebp art.pgm -o -
	alpha.webp cwebp alpha.png -o -
	lossless-alpha.webp cwebp -lossless alpha.png -o -
	x11.xbm pbmtoxbm art.pbm
	x10.xbm pbmtoxbm -x10 art.pbm
	magick.xbm convert art.pbm xbm:-
	windows.xbm printf '\xef\xbb\xbf'; sed 's/$/\r/' x11.xbm | head -c -2
	arduino.xbm echo '// {width 9}'; sed 's/static char/static const uint8_t/; s/ =/ PROGMEM =/; s/0x/0X/g' x11.xbm
	cursor.xbm echo '/* height 3 */'; sed '2a #define art_x_hot 4\n#define art_y_hot 5' x11.xbm
	long-name.xbm sed 's/art/short-größe_of AVeryLongNameThatGoesOnAndOnAndOnAndOn/' x11.xbm
END
for file in 24-bit.bmp 87a.gif lossless.webp x11.xbm; do
	gives "$file from a pipe" art.pbm 37x19 - --no-dither < <(cat $file)
done

# No tool here writes RLE4. Two rows of eight: a run, single pixels and a jump; then a short row.
perl -e 'print pack "a2 V3 V3 v2 V6 V2 H*", "BM", 0, 0, 62, 40, 8, 2, 1, 4, 2, 0, 0, 0, 2, 0,
	0xffffff, 0, "0310" . "00031100" . "00020100" . "0111" . "0000" . "0211" . "0001"' >rle4.bmp
echo 'P1 8 2 11000000 10111001' >want.pbm
gives rle4.bmp want.pbm 8x2 rle4.bmp

pamflip -ccw art.pgm | cwebp -quiet -lossless -o sideways.webp -- -
perl -e 'print pack "a2 n N n n n N n n N", "MM", 42, 8, 1, 0x112, 3, 1, 6, 0, 0' >exif
quietly webpmux -set exif exif sideways.webp -o turned.webp
gives "EXIF in a WebP" art.pbm 37x19 turned.webp

# ImageMagick's -coalesce is the judge of what each frame shows.
frames_are_right() {
	convert "$1" -coalesce -background white -alpha remove -threshold 50% pbm:- >want.pbm
	gives "${2-$1} has every frame right" want.pbm 37x19 "${2-$1}" --animate --background white
}

pbmmake -black 9 7 >box.pbm
for disposal in none background previous; do
	convert -dispose none art.pbm -dispose $disposal -page +12+3 box.pbm -page +20+9 \
		\( box.pbm -negate \) -page +25+11 box.pbm $disposal.gif
	frames_are_right $disposal.gif
done
convert art.pbm \( art.pbm -roll +3+0 \) \( alpha.png -flip \) \( art.pbm -negate \) -loop 0 whole.gif
frames_are_right whole.gif
gifsicle -O3 --interlace whole.gif >optimised.gif
frames_are_right optimised.gif
quietly gif2webp background.gif -o film.webp
frames_are_right background.gif film.webp
gives "without --animate, the first frame of a GIF" art.pbm 37x19 whole.gif
gives "and of a WebP" art.pbm 37x19 film.webp
gives "--animate takes a still picture too" art.pbm 37x19 87a.gif --animate --no-dither
head -c -9 whole.gif >short.gif
refuses "an animation that is cut off" 5 "ends early" shown 37x19 short.gif --animate
refuses "too many frames for the display" 5 "16 frames on 2048x2048" \
	shown 2048x2048 <(gifsicle whole.gif{,,,,}) --animate
refuses "frames in a PNG" 2 "no PNG" parlcd show whole.gif --animate --output x.png --size 8x8

for file in {24-bit,rle8}.bmp 87a.gif {lossy,lossless}.webp x11.xbm; do
	for size in 30 -12; do
		head -c $size "$file" >short
		refuses "$file, cut at $size" 5 broken shown 32x16 short
	done
done
for order in LE BE; do
	refuses "an XBM in UTF-16$order" 5 "UTF-16" shown 32x16 - \
		< <(iconv -f UTF-8 -t UTF-16$order windows.xbm)
done
patched 'at 18, "V2", 90000, 90000' <rle8.bmp >huge.bmp
patched 'at 6, "v2", 60000, 60000' <87a.gif >huge.gif
patched 'at 21, "V", 0x0fffffff' <lossless.webp >huge.webp
sed -E 's/(width|height) .*/\1 90000/' x11.xbm >huge.xbm
for file in huge.*; do
	refuses "$file" 5 "too large" shown 32x16 "$file"
done
rm huge.*
ppmtoxpm -quiet art.ppm >art.xpm
for text in 'Good morning' 'Bye' 'RIFF....WAVEfmt ' '# Notes' "$(<art.xpm)"; do
	refuses "text that starts with ${text::4}" 5 "is not a PNG" shown 32x16 - <<<"$text"
done

pamcut -width 12 -height 3 art.ppm >small.ppm
for kind in cat ppmtopgm 'pamdepth 65535' 'ppmtopgm | pgmtopbm'; do
	eval "$kind" <small.ppm | tee "raw $kind.pnm" | pnmtoplainpnm >"plain $kind.pnm"
done
perl -e 'print pack "v C2 a512 v*", 0x0436, 2, 2, "", map { $_, 0xfffe, 65, 0x300, 0xffff } 0..255' >1.psf
perl -e 'print pack("V8 a30", 0x864ab572, 0, 32, 1, 3, 10, 5, 9), "F\xffé€\xfeu\xcc\x88\xff𝄞\xff"' >2.psf
quietly cc -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -D_GNU_SOURCE \
	-iquote "$top/tools/parlcd" -o fuzz "$top/tools/testing/host/fuzz/fuzz.c" \
	"$built"/{pictures/*,text/psf,base/strings}.o \
	-lpng -ljpeg -lexif -lgif -lwebp -lwebpdemux -lm
for kind in bmp gif pnm psf xbm; do
	succeeds "$FUZZ_ROUNDS damaged .$kind files are read or refused" \
		./fuzz "${FUZZ_SEED:-1}" "$FUZZ_ROUNDS" ./*.$kind
done
succeeds "and a few of the libraries' formats" ./fuzz "${FUZZ_SEED:-1}" $((FUZZ_ROUNDS / 10)) \
	./*.webp alpha.png <(cjpeg art.ppm) <(cjpeg -progressive art.ppm)

finish
