#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Builds the planner for this machine, under ASan and UBSan, and runs its test.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
drivers=$here/../../../drivers
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/linux"
for header in bitrev bits math minmax string types; do
	ln -s "$here/planner/kernel.h" "$work/linux/$header.h"
done

${CC:-cc} -std=gnu11 -O1 -g -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
	-I"$work" -I"$drivers/include" -I"$drivers/drm/plan" \
	"$drivers"/drm/plan/*.c "$here"/planner/*.c -o "$work/planner"
"$work/planner"
