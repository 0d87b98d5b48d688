#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: fbdev-bar.sh FRAMEBUFFER PERCENT
# Draws a bar along the top eight rows of dots, and leaves the other rows as they are.
set -e
fb=${1:?give a framebuffer, such as /dev/fb0} percent=${2:?give a percentage}

# Linux tells the width in pixels, and the stride, which is the number of bytes in a row.
info=/sys/class/graphics/$(basename "$(realpath "$fb")")
IFS=, read -r width _ <"$info/virtual_size"
stride=$(cat "$info/stride")

# A pixel is four bytes: all zeros for a dark dot, all ones for a clear one.
dark=$((4 * (width * (percent < 0 ? 0 : percent > 100 ? 100 : percent) / 100)))
for _ in $(seq 8); do
	head -c "$dark" /dev/zero
	head -c $((stride - dark)) /dev/zero | tr '\0' '\377'
done >"$fb"
