#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Two rows, then a change to a part of one. Code 0xdf, octal 337, serves as a degree sign.
printf '\fHello\nInside: 20\337C' >/dev/lcd
printf '\033[Lx8y1;21' >/dev/lcd
