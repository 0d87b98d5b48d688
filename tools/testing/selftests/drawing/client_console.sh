# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The console under Debian's setfont and con2fbmap, judged against the font's own glyphs.

# shellcheck source=tools/testing/selftests/lib/shell/client.sh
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

use_display wide 240 64
check_font wide

print_screen "$(printf '\033[34mblue \033[32;44mon blue \033[33;47mon grey\033[m')"
echo 'blue on blue on grey' | typeset_lines >text.dots
awk 'NR <= 8 {
	row = substr($0, 1, 13 * 5)
	for (x = 13 * 5 + 1; x <= 20 * 5; x++)
		row = row (1 - substr($0, x, 1))
	$0 = row substr($0, x)
} 1' text.dots | expect text.pbm
shows "coloured text is plain, and dark on a bright background" text.pbm

start turned
width=64 height=128 rotation=90
con2fbmap 1 1
check_font "moved by con2fbmap, turned"

finish
