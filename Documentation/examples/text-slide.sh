#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Slides a word from the left edge to the right one, whatever the display's width.
word=parlcd
steps=$(($(cat /sys/bus/platform/drivers/parlcd-hd44780/*/columns) - ${#word}))

# All output goes to the display from here on. The escape [LR shifts the text to the right.
exec >/dev/lcd
printf '\f%s' "$word"
for _ in $(seq "$steps"); do
	sleep 0.3
	printf '\033[LR'
done
