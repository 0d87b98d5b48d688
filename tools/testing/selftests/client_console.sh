# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The console under Debian's setfont, con2fbmap and tput, judged against the font's own glyphs.

# shellcheck source=tools/testing/selftests/lib/client.sh
. /client.sh

# busybox has an applet of this name.
SETFONT=/usr/bin/setfont
FONT=/usr/share/consolefonts/spleen-5x8.psfu.gz

# A PSF 2 file has 32 bytes of header, and this one has ASCII in order.
zcat $FONT | od -An -v -tu1 -w8 -j 32 -N $((8 * 128)) >glyphs

# The dots of the lines on standard input, light on dark.
typeset_lines() {
	awk -v w="$width" -v h="$height" '
		NR == FNR {
			for (y = 0; y < 8; y++)
				for (bit = 128; bit > 4; bit /= 2) {
					key = sprintf("%c", NR - 1) y
					glyphs[key] = glyphs[key] (1 - int($(y + 1) / bit) % 2)
				}
			next
		}
		{ lines[FNR - 1] = $0 }
		END {
			for (y = 0; y < h; y++) {
				row = ""
				line = lines[int(y / 8)]
				for (i = 1; i <= length(line); i++)
					row = row glyphs[substr(line, i, 1) y % 8]
				while (length(row) < w)
					row = row 1
				print row
			}
		}' glyphs -
}

# Three lines more than fit, of every printable character, so that the console scrolls.
check_font() {
	local columns=$((width / 5)) rows=$((height / 8))

	$SETFONT -C /dev/tty1 $FONT
	is "$1: ${columns}x$rows characters" "$(stty size </dev/tty1)" "$rows $columns"

	awk -v count=$((columns * (rows + 3))) \
		'BEGIN { for (i = 0; i < count; i++) printf "%c", 32 + i % 95 }' >text
	print_screen "$(cat text)"
	fold -w "$columns" text | tail -n "$rows" | typeset_lines | expect text.pbm
	shows "$1: every character, scrolled" text.pbm
}

# print_on_blue TERM
print_on_blue() {
	print_screen "$(tput -T "$1" setab 4)hidden$(tput -T "$1" sgr0) plain"
}

use_display wide 240 64
check_font wide

print_on_blue linux
echo '       plain' | typeset_lines | sed -E "1,8 s/^.{30}/$(printf %030d 0)/" | expect text.pbm
shows "a coloured background hides its text" text.pbm
print_on_blue linux-m
echo 'hidden plain' | typeset_lines | expect text.pbm
shows "but not with TERM=linux-m" text.pbm

start turned
width=64 height=128 rotation=90
con2fbmap 1 1
check_font "moved by con2fbmap, turned"

finish
