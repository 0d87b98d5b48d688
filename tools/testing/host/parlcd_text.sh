#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What parlcd text sends to /dev/lcd.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

# The rows of the last screenful, between bars, with bytes outside ASCII in hex.
rows() {
	parlcd text --output - --size "$@" 2>/dev/null | perl -0777 -pe '
		s/.*\e\[Lx0y0;/|/s; s/\e\[Lx0y\d;/|/g; s/[^ -}]|\\/sprintf "<%02x>", ord $&/ge; $_ .= "|"'
}

# piped NAME SIZE INPUT ROWS [OPTION..]
piped() {
	is "$1" "$(printf '%b' "$3" | rows "$2" "${@:5}")" "$4"
}

is "words" "$(rows 8x2 a b)" "|a b     |        |"
is "a minus sign starts no option" "$(rows 8x1 -5 -- --x)" "|-5 --x  |"
is "words wrap" "$(rows 8x3 one two three fourteen)" "|one two |three   |fourteen|"
is "a word is taken along whole" "$(rows 8x2 hello world)" "|hello   |world   |"
is "a long word is split" "$(rows 4x2 abcdefg)" "|abcd|efg |"
is "words keep their start" "$(rows 4x1 $'ab\ncd')" "|ab  |"
has "and say so" "$(parlcd text --output out --size 4x1 abcdefg 2>&1)" "does not fit"
is "the ROM's glyphs" "$(rows 9x1 '°µμäñ→←Ωｱ')" "|<df><e4><e4><e1><ee><7e><7f><f4><b1>|"
is "custom glyphs" "$(rows 4x1 '\~Ä~')" "|<00><01><02><01>|"
is "a ninth gets a likeness" "$(rows 10x1 'ÄÖÜÅÑåàáé€')" "|<00><01><02><03><04><05><06><07>eE|"
is "likenesses" "$(rows 8x1 '“Łódź”😀')" '|"L<00>dz"? |'
has "a glyph is defined" "$(parlcd text --output - --size 1x1 "\\" | tr -d '\0')" $'\e[LG00010080402010000;'

piped "nothing clears" 2x2 "" "|  |  |"
piped "a final newline does not scroll" 4x2 'a\nb\n' "|a   |b   |"
piped "nor does a last line of spaces" 4x2 'a\n  b\n \n' "|a   |  b |"
piped "degree signs" 4x1 '℃℉' "|<df>C<df>F|"
piped "a pipe scrolls" 4x2 'a\nb\nc' "|b   |c   |"
piped "an empty line" 4x2 'a\n\nc' "|    |c   |"
piped "a full row" 4x2 'abcd\nefgh\n' "|abcd|efgh|"
piped "--no-wrap" 4x2 'abcdef\ng' "|abcd|g   |" --no-wrap
piped "CRLF and a byte-order mark" 4x2 '\xef\xbb\xbfa\r\nb\r\n' "|a   |b   |"
piped "CR alone" 4x2 'a\rb\r' "|a   |b   |"
piped "form feed" 4x2 'a\nb\n\fc' "|c   |    |"
piped "tab and no-break space" 5x1 'a\tb\xc2\xa0c' "|a b c|"
piped "combining marks" 4x1 'a\xcc\x88n\xcc\x83x\xcc\x81' "|<e1><ee>x |"
piped "escapes are text" 12x1 'a \033[2J\b\0\x7f\xc2\x9b' "|a ?[2J????  |"
piped "Latin-1" 5x1 'a\xe4b\xb0\xc3' "|a?b??|"
is "a character split between reads" \
	"$(perl -e 'print "\n" x 4095, "\xc3\xa4"' >split.txt && rows 2x1 <split.txt)" "|<e1> |"
is "slots are used again as text scrolls away" \
	"$(perl -e 'print "ÄÖÜÅÑåàá", "\n" x 4096, "é"' >many.txt && rows 8x1 <many.txt)" "|<00>       |"

printf 'ok\nGr\xfc\xdfe\n' >latin1.txt
printf '\xff\xfea\0' >utf16.txt
refuses "Latin-1 is reported" 5 "line 2 is not UTF-8" parlcd text --output out --size 8x2 <latin1.txt
refuses "UTF-16 is refused" 5 UTF-16 parlcd text --output out --size 8x2 <utf16.txt
is "before anything is sent" "$(wc -c <out)" 0

# Whatever goes in, each screenful is our own sequences and exactly its cells.
for size in 1x1 16x2 40x4; do
	perl -C0 -e 'srand 1; print "ab"; for (1..30000) {
		my $c = chr rand(rand(2) < 1 ? 0x180 : 0x3000); utf8::encode($c);
		print rand(9) > 1 ? $c : chr rand 256 }' |
		parlcd text --output out --size $size 2>/dev/null
	is "random input on $size" "$? $(width=${size%x*} perl -0777 -ne '
		$n = s/\n\e\[LD\e\[Lc\e\[Lb\f(\e\[LG[0-7][0-9a-f]{16};)*
			(\e\[Lx0y[0-3];[^\x08-\x1f]{$ENV{width}})+//gx;
		print $n > 1 ? length : "too few"' out)" "5 0"
done

finish
