#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What parlcd text makes of text, judged by the bytes that it writes for /dev/lcd.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

rows() {
	parlcd text --output - --size "$@" 2>/dev/null | last_rows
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
piped "a carriage return overwrites" 4x2 'a\n 9%\r10\r' "|a   |10% |"
piped "all rows of a wrapped line" 4x3 'a\nbc 10%\rde 20%' "|a   |de  |20% |"
piped "the rest of a message is erased" 4x3 'long\rab\033[K\nlong\r\033[2Kc\nlong\033[2K\rd' \
	"|ab  |c   |d   |"
piped "form feed" 4x2 'a\nb\n\fc' "|c   |    |"
piped "tab and no-break space" 5x1 'a\tb\xc2\xa0c' "|a b c|"
piped "combining marks" 4x1 'a\xcc\x88n\xcc\x83x\xcc\x81' "|<e1><ee>x |"
piped "colour codes" 8x1 'a \033[01;31m\033[Kerror\033[m\033[K!' "|a error!|"
piped "other sequences" 8x1 'a\033[2J\033(B\033[?25l\e7b\033]0;title\ac\033]8;;http://x\033\\d' \
	"|abcd    |"
piped "a long sequence" 4x1 "a\\033[$(printf '1;%.0s' {1..200})mb" "|ab  |"
piped "a broken sequence" 4x3 'a\033\xc3\xa4\n\033]0;b\nc\033[' "|a?<e1> |?   |c?  |"
piped "control codes" 8x1 'a \b\0\x7f\xc2\x9b' "|a ????  |"
piped "UTF-16" 4x2 '\xff\xfe\xe4\0\r\0\n\0\x3d\xd8\0\xdeb\0' "|<e1>   |?b  |"
piped "UTF-16, high byte first" 4x1 '\xfe\xff\0a\x21\x92' "|a<7e>  |"
piped "a mark that is none" 4x1 '\xff\xffa' "|??a |"
piped "--center" 6x4 'ab\ncdef \n' "|      |  ab  | cdef |      |" --center
piped "--fit centres too" 5x1 'a' "|  a  |" --fit
piped "box drawing" 4x1 '┌─│▒' "|+-|#|"
piped "Latin-1" 5x1 'a\xe4b\xb0\xc3' "|a?b??|"
is "a character split between reads" \
	"$(perl -e 'print "\n" x 4095, "\xc3\xa4"' >split.txt && rows 2x1 <split.txt)" "|<e1> |"
is "UTF-16 that comes a byte at a time" "$(for byte in ff fe 61 00; do
	printf '%b' "\\x$byte" && sleep 0.05; done | rows 2x1)" "|a |"
is "an endless line" "$(perl -e 'print "a" x 100000, " end"' | rows 4x2)" "|aaaa|end |"
is "--row writes that row alone" "$(parlcd text --output - --size 2x3 --row 2 a)" $'\e[Lx0y1;a '
is "clear" "$(parlcd clear --output - --size 2x2 | last_rows)" "|  |  |"
refuses "a row too many" 2 "allowed: 1 to 2" parlcd text --output out --size 8x2 --row 3 a
refuses "a font" 2 "its own font" parlcd text --output out --size 8x2 --font-height 8 a
refuses "a row too long" 2 "1x1 to 40x4" parlcd text --output out --size 41x4 a
refuses "dashes get a hint" 2 "Put -- before" parlcd text --- hello ---
is "slots are used again as text scrolls away" \
	"$(perl -e 'print "ÄÖÜÅÑåàá", "\n" x 4096, "é"' >many.txt && rows 8x1 <many.txt)" "|<00>       |"

printf 'ok\nGr\xfc\xdfe\n' >latin1.txt
printf 'a\0b\0' >utf16.txt
printf '\xff\xfe\0\0a\0\0\0' >utf32.txt
printf '\xff\xfea\0\0\xd8b' >half.txt
refuses "Latin-1 is reported" 5 "line 2 is not UTF-8" parlcd text --output out --size 8x2 <latin1.txt
refuses "so is broken UTF-16" 5 "line 1 is not UTF-16" parlcd text --output out --size 8x2 <half.txt
refuses "UTF-32 is refused" 5 UTF-32 parlcd text --output out --size 8x2 <utf32.txt
refuses "and UTF-16 with no mark" 5 UTF-16 parlcd text --output out --size 8x2 <utf16.txt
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
