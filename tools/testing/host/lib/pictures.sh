# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For host tests of parlcd show.

# shellcheck source=tools/testing/host/lib/tool.sh
. "${BASH_SOURCE[0]%/*}/tool.sh"

need_packages netpbm libjpeg-turbo-progs imagemagick webp gifsicle qrencode zbar-tools perl

# shown SIZE FILE [OPTION..]
shown() {
	parlcd show --output - --size "$@"
}

# gives NAME WANTED.pbm SIZE FILE [OPTION..]
gives() {
	is "$1" "$(shown "${@:3}" | pnmtoplainpnm)" "$(pnmtoplainpnm "$2")"
}

# each_gives WANTED.pbm SIZE [OPTION..]: reads lines of a file's name and the command that makes it.
each_gives() {
	local file command

	while read -r file command; do
		eval "$command" >"$file" 2>/dev/null </dev/null
		gives "$file" "$1" "$2" "$file" "${@:3}"
	done
}

dark_percent() {
	pamsumm -mean -brief | awk '{ printf "%.0f", 100 * (1 - $1) }'
}

# scan FILE.pbm: as a camera sees a display, with several pixels to a dot and a blank rim.
scan() {
	pnmpad -white -left 4 -right 4 -top 4 -bottom 4 "$1" | pamenlarge 4 >scan.pbm
	zbarimg --quiet --raw --nodbus scan.pbm
}
