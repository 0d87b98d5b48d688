#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The shape of the source: small folders and files, and a command whose calls go one way.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

MAX_FILES=32
MAX_LINES=500

sources() {
	cd "$top" && find drivers scripts tools -type f -regextype egrep \
		\( -regex '.*/[^.]*[.](c|h|sh|awk|py|cases|inc)' -o -regex '.*/[^.]*' \) ! -name parlcd
}

is "no folder is crowded" "$(sources | xargs dirname | sort | uniq -c | awk "\$1 > $MAX_FILES")" ""
is "no file is long" "$(sources | (cd "$top" && xargs awk "FNR == $MAX_LINES + 1 { print FILENAME }"))" ""

# CALLER CALLEE, for each pair of the command's files.
calls=$(cd "$top/tools/parlcd" && for file in *.c */*.c; do
	[[ ! -e $built/${file%.c}.o ]] || nm -gP "$built/${file%.c}.o" | sed "s,^,$file ,"
done | awk '$3 != "U" { home[$2] = $1 } $3 == "U" { uses[$1 " " $2] }
	END { for (use in uses) if (split(use, part) && part[2] in home) print part[1], home[part[2]] }')

has "the calls are seen" "$calls" "commands/enable.c boot/config.c"
succeeds "no files call each other in a circle" tsort <<<"$calls"
succeeds "nor do folders" tsort <<<"$(sed -E 's,/[^ ]*,,g' <<<"$calls")"
is "only commands use commands" "$(grep ' commands/' <<<"$calls" | grep -vE '^(commands/|main)')" ""

finish
