#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# parlcd show, with pictures made by Netpbm and libjpeg's tools.

# shellcheck source=tools/testing/host/lib/pictures.sh
. "$(dirname "$0")/lib/pictures.sh"

# Blocks of 8x8 with no symmetry, which JPEG keeps exactly.
printf 'P1 4 2  1 1 1 0  1 0 0 0' | pamenlarge 8 >art.pbm
pamdepth -quiet 255 art.pbm >art.pgm
pgmtoppm navy-yellow art.pgm >art.ppm
pamdepth 65535 art.pgm | pamfunc -multiplier=0.99 >deep.pgm
pnminvert art.pgm >mask.pgm
pgmmake 0 32 16 >black.pgm
pgmmake 1 32 16 >white.pgm

each_gives art.pbm 32x16 --no-dither <<-'END'
	raw.pbm cat art.pbm
	plain.pbm pnmtoplainpnm art.pbm
	comments.pbm pnmtoplainpnm art.pbm | sed '1s/$/ # made by hand/; s/$/\r/'
	marked.pbm printf '\xef\xbb\xbf'; cat plain.pbm
	plain.pgm pnmtoplainpnm deep.pgm
	raw.pgm cat deep.pgm
	plain.ppm pnmtoplainpnm art.ppm
	raw.ppm cat art.ppm
	1-bit.png pnmtopng art.pbm
	grey.png pnmtopng -force art.pgm
	16-bit.png pnmtopng -force deep.pgm
	palette.png pnmtopng art.ppm
	colour.png pnmtopng -force -gamma=.45 art.ppm
	16-bit-colour.png pgmtoppm white deep.pgm | pnmtopng -force
	interlaced.png pnmtopng -force -interlace art.ppm
	alpha.png pnmtopng -force -alpha=mask.pgm black.pgm
	colour-alpha.png pgmtoppm white black.pgm | pnmtopng -force -alpha=mask.pgm
	palette-alpha.png pgmtoppm navy-red art.pgm | pnmtopng -transparent=red
	colour-key.png pgmtoppm navy-red art.pgm | pnmtopng -force -transparent=red
	white-logo.png pnmtopng -force -alpha=art.pgm white.pgm
	grey.jpg cjpeg art.pgm
	colour.jpg cjpeg art.ppm
	rgb.jpg cjpeg -rgb art.ppm
	progressive.jpg cjpeg -progressive art.ppm
	large.jpg pamenlarge 80 art.ppm | cjpeg
	trailing.jpg cjpeg art.ppm; echo a video
	jpeg-named.png cjpeg art.ppm
END
gives "standard input" art.pbm 32x16 - <1-bit.png

cat >inks.c <<-'END'
	#include <stdio.h>
	#include <jpeglib.h>
	int main(void)
	{
		struct jpeg_compress_struct jpeg;
		struct jpeg_error_mgr errors;
		unsigned char row[32 * 4], *rows = row;

		jpeg.err = jpeg_std_error(&errors);
		jpeg_create_compress(&jpeg);
		jpeg_stdio_dest(&jpeg, stdout);
		jpeg.image_width = 32, jpeg.image_height = 16;
		jpeg.input_components = 4, jpeg.in_color_space = JCS_CMYK;
		jpeg_set_defaults(&jpeg);
		jpeg_start_compress(&jpeg, TRUE);
		for (int y = 0; y < 16; y++) {
			for (int i = 0; i < 32 * 4; i++)
				row[i] = i % 4 == 3 ? getchar() : 255;
			jpeg_write_scanlines(&jpeg, &rows, 1);
		}
		jpeg_finish_compress(&jpeg);
	}
END
quietly cc -o inks inks.c -ljpeg
tail -c 512 art.pgm | ./inks >cmyk.jpg
gives cmyk.jpg art.pbm 32x16 cmyk.jpg --no-dither

# with_exif ORIENTATION II|MM: adds the tag to the JPEG or PNG on standard input.
with_exif() {
	perl -MCompress::Zlib -0777 -e '
		my ($turn, $order) = @ARGV; $_ = <STDIN>;
		my $form = "a2 n N n n n N n n N"; $form =~ tr/nN/vV/ if $order eq "II";
		my $tiff = pack $form, $order, 42, 8, 1, 0x112, 3, 1, $turn, 0, 0;
		if (/^\xff/) {
			substr($_, 2, 0) = pack("n n a6", 0xffe1, 8 + length $tiff, "Exif") . $tiff;
		} else {
			substr($_, 33, 0) = pack "N a* N", length $tiff, "eXIf$tiff", crc32("eXIf$tiff");
		}
		print' "$@"
}

# How a camera would have stored the picture, for each orientation.
turn=0
for stored in -null -lr -r180 -tb -xy -ccw -xform=transpose,leftright,topbottom -cw; do
	turn=$((turn + 1))
	pamflip $stored art.pgm | cjpeg | with_exif $turn MM >turned.jpg
	gives "EXIF orientation $turn" art.pbm 32x16 turned.jpg
done
pamflip -ccw art.pgm | cjpeg | with_exif 6 II >turned.jpg
gives "little-endian EXIF" art.pbm 32x16 turned.jpg
pamflip -ccw art.pgm | pnmtopng | with_exif 6 MM >turned.png
gives "EXIF in a PNG" art.pbm 32x16 turned.png
with_exif 99 MM <grey.jpg >turned.jpg
gives "an orientation that does not exist" art.pbm 32x16 turned.jpg

pamenlarge 2 art.pbm | pnmpad -white -left 8 -right 8 -top 4 -bottom 4 >want.pbm
gives "dot art grows by a whole multiple, centred" want.pbm 80x40 art.pbm
pamcut -left 8 -width 16 art.pbm >want.pbm
gives "--fill crops" want.pbm 16x16 art.pbm --fill
pnminvert art.pbm >want.pbm
gives "--invert" want.pbm 32x16 art.pbm --invert
parlcd show art.pgm --output art.PNG --size 32x16
is "--output writes a PNG for that name" "$(pngtopnm art.PNG | pamdepth 255 | md5sum)" "$(md5sum <art.pgm)"
ln -s /dev/full full.png
refuses "a PNG on a full disk" 1 "No space" parlcd show art.pgm --output full.png --size 32x16
pbmmake -black 30000 1 >thin.pbm
is "a thin picture keeps a row" "$(shown 20x10 thin.pbm | dark_percent)" 10
is "and can fill the glass" "$(shown 20x10 thin.pbm --fill | dark_percent)" 100

for percent in 0 10 25 50 75 90 100; do
	pgmmake "$(awk "BEGIN { print 1 - $percent / 100 }")" 300 300 >grey.pgm
	is "$percent% grey has that many dots" "$(shown 200x200 grey.pgm | dark_percent)" $percent
done
pbmmake -gray 2000 2000 >fine.pbm
is "detail finer than a dot is averaged" "$(shown 100x100 fine.pbm | dark_percent)" 50
pgmmake 0.25 64 64 >grey.pgm
is "dots are spread evenly" "$(shown 64x64 grey.pgm | pamscale -quiet -linear -reduce 8 |
	pamsumm -max -brief | awk '{ print $1 < 80 }')" 1

pgmnoise -randomseed=1 64 64 >noise.pgm
pnmtopng noise.pgm >noise.png
cjpeg noise.pgm >noise.jpg
cjpeg -progressive noise.pgm >scans.jpg
for file in noise.{pgm,png,jpg} scans.jpg; do
	for size in 2 20 1000; do
		head -c $size "$file" >short
		refuses "$file, cut at $size" 5 broken shown 32x16 short
	done
done

perl -MCompress::Zlib -0777 -pe 'substr($_, 16, 8) = pack "NN", 90000, 90000;
	substr($_, 29, 4) = pack "N", crc32(substr $_, 12, 17)' noise.png >huge.png
perl -0777 -pe 's/(\xff\xc0...)..../$1\xf0\0\xf0\0/s' noise.jpg >huge.jpg
perl -0777 -pe 's/(\xff\xc2...)..../$1\x30\0\x30\0/s' scans.jpg >huge-scans.jpg
echo 'P4 90000 90000' >huge.pbm
for file in huge*; do
	refuses "$file" 5 "too large" shown 32x16 "$file"
done

echo 'P5 0 1 255' >zero.pgm
echo 'P2 1 1 9 10' >over.pgm
echo 'P1 99999999999999999999 1' >long.pbm
pnmtotiff -quiet art.pbm >other.tif
touch empty
refuses "a width of 0" 5 "has a 0" shown 32x16 zero.pgm
refuses "a sample over the maximum" 5 "too large" shown 32x16 over.pgm
refuses "an endless number" 5 "too large" shown 32x16 long.pbm
refuses "another format" 5 "not a PNG" shown 32x16 other.tif
refuses "an empty file" 5 empty shown 32x16 empty
refuses "no file" 5 "No such file" shown 32x16 absent
refuses "a folder" 5 directory shown 32x16 .

finish
