#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Slides a word from the left edge to the right one, whatever the display's width.
word=parlcd
steps=$(($(cat /sys/bus/platform/drivers/parlcd-hd44780/*/columns) - ${#word}))

exec >/dev/lcd
printf '\f%s' "$word"
for _ in $(seq "$steps"); do
	sleep 0.3
	printf '\033[LR'
done
