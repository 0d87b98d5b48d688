# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Pictures for shell tests, as rows of text in which 1 is a dark dot and 0 a clear one.

# dots WIDTH HEIGHT CONDITION: a dot is dark where awk finds the condition true of x, y, w and h.
dots() {
	awk -v w="$1" -v h="$2" "BEGIN {
		for (y = 0; y < h; y++) {
			row = \"\"
			for (x = 0; x < w; x++)
				row = row (($3) ? 1 : 0)
			print row
		}
	}"
}

# card WIDTH HEIGHT [SEED]: fine detail, which no shift, turn or mirror maps onto itself.
card() {
	dots "$1" "$2" "(x * x + 3 * y * y + x * y + ${3:-1} * x) % 251 < 125"
}

# Adds a dark box of 21x13 dots, whose corner is at 35,42.
with_window() {
	sed -E '43,55 s/^(.{35}).{21}/\1111111111111111111111/'
}

# turn DEGREES: clockwise.
turn() {
	[ "$1" -gt 0 ] || { cat && return; }
	awk '{ rows[NR] = $0 } END {
		for (x = 1; x <= length(rows[1]); x++) {
			row = ""
			for (y = NR; y; y--)
				row = row substr(rows[y], x, 1)
			print row
		}
	}' | turn $(($1 - 90))
}

# As the simulator writes its glass.
to_pbm() {
	local rows

	rows=$(cat)
	echo "$rows" | awk 'END { print "P4\n" length($0), NR }'
	echo "$rows" | awk '{
		for (x = 1; x <= length($0); x += 8) {
			bits = substr(substr($0, x, 8) "0000000", 1, 8)
			if (!(bits in hex)) {
				byte = 0
				for (i = 1; i <= 8; i++)
					byte = 2 * byte + substr(bits, i, 1)
				hex[bits] = sprintf("%02x", byte)
			}
			printf "%s", hex[bits]
		}
		print ""
	}' | xxd -r -p
}

# to_pixels DARK_HEX CLEAR_HEX: those bytes for each dot, with no header.
to_pixels() {
	awk -v dark="$1" -v clear="$2" '{ gsub(/1/, "x"); gsub(/0/, clear); gsub(/x/, dark) } 1' |
		xxd -r -p
}

# Azure and orange, which change sides of mid brightness if red and blue are mixed up.
to_ppm() {
	local rows

	rows=$(cat)
	echo "$rows" | awk 'END { print "P6\n" length($0), NR "\n255" }'
	echo "$rows" | to_pixels 0080ff ff8000
}

# ramp WIDTH HEIGHT: a PPM whose grey is x + y. It should come out as the dots of RAMP.
# shellcheck disable=SC2034
RAMP='x + y < 128'
ramp() {
	printf 'P6\n%s %s\n255\n' "$1" "$2"
	awk -v w="$1" -v h="$2" 'BEGIN {
		for (i = 0; i < w + h; i++)
			greys = greys sprintf("%06x", 65793 * (i < 255 ? i : 255))
		for (y = 0; y < h; y++)
			print substr(greys, 6 * y + 1, 6 * w)
	}' | xxd -r -p
}

# from_pbm WIDTH: the dots of a file that the simulator wrote.
from_pbm() {
	tail -n +3 | od -An -v -tu1 -w$((($1 + 7) / 8)) | awk -v w="$1" '{
		row = ""
		for (x = 0; x < w; x++) {
			byte = $(int(x / 8) + 1)
			for (bit = x % 8; bit < 7; bit++)
				byte = int(byte / 2)
			row = row byte % 2
		}
		print row
	}'
}

# ink_box DOT: the left, top, right and bottom of the smallest box round the dots of that digit.
ink_box() {
	awk -v dot="$1" 'index($0, dot) {
		if (!bottom || index($0, dot) < left)
			left = index($0, dot)
		if (match($0, ".*" dot) && RLENGTH > right)
			right = RLENGTH
		if (!bottom)
			top = NR
		bottom = NR
	} END { print left - 1, top - 1, right - 1, bottom - 1 }'
}
