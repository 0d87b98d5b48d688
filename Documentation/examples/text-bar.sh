#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Draws a bar on the first row, as long as the number of dots given. A character is 5 dots wide.
dots=${1:?usage: $0 DOTS}

# The bar is made of two custom glyphs, which the bytes 0 and 1 print. Glyph 0 is a full block.
# Glyph 1 is the bar's tip, and has the dots that are left over.
tip=$(printf %02x $((0x3e0 >> (dots % 5) & 0x1f)))
{
	printf '\033[LG01f1f1f1f1f1f1f1f;'
	printf '\033[LG1%s;' "$tip$tip$tip$tip$tip$tip$tip$tip"
	printf '\033[H'
	head -c $((dots / 5)) /dev/zero
	printf '\001\033[Lk'
} >/dev/lcd
