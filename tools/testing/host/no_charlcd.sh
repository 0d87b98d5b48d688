#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2154
# Text displays on Debian's own kernel, built as a user would: without charlcd.

# shellcheck source=tools/sim/lib/all.sh
. "$(dirname "$0")/../../sim/lib/all.sh"
# shellcheck source=tools/testing/host/lib/tap.sh
. "$checkout/tools/testing/host/lib/tap.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

select_kernel 6.12
need_kernel
sync_sources "$work/copy" "${PROJECT_SOURCES[@]}"
# The graphic drivers play no part.
rm "$work/copy/drivers/drm/Kbuild"
has "the build says what is left out" "$(companions_dir='' make_drivers "$work/copy" 2>&1)" \
	"Text displays work without it"

mkdir "$work/built"
collect_modules "$work/copy" "$work/built"
cp "$work"/copy/dts-overlays/*.dtbo "$work/built"

# shellcheck disable=SC2016
is "the cells work on both wires, and there is no /dev/lcd" \
	"$("$sim/run" --kernel 6.12 --prebuilt "$work/built" --overlay parlcd-hd44780 \
		--overlay parlcd-hd44780-i2c -- sh -c '
			printf pins >/dev/parlcd/hd44780/cells
			printf backpack >/dev/parlcd/hd44780-i2c/cells
			sleep 1
			cd /sys/kernel/debug/parlcd-sim/gpio
			echo $(cat lcd?/text lcd?/breaches) $(ls /dev/lcd /sys/module/charlcd 2>/dev/null)
		' | tr -d '\r')" 'pins backpack'
finish
