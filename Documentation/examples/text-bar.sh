#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A bar on the first row, as long as the number of dots given.
dots=${1:?usage: $0 DOTS}

# Glyph 0 is a full cell, and glyph 1 the bar's last, partial one.
tip=$(printf %02x $((0x3e0 >> (dots % 5) & 0x1f)))
{
	printf '\033[LG01f1f1f1f1f1f1f1f;'
	printf '\033[LG1%s;' "$tip$tip$tip$tip$tip$tip$tip$tip"
	printf '\033[H'
	head -c $((dots / 5)) /dev/zero
	printf '\001\033[Lk'
} >/dev/lcd
