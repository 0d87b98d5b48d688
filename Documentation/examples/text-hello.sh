#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Writes two rows, then goes to column 8 of the second row and changes the number there.
# The module's character 0xdf, which printf writes as \337, serves as a degree sign.
printf '\fHello\nInside: 20\337C' >/dev/lcd
printf '\033[Lx8y1;21' >/dev/lcd
