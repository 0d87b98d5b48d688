#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# parlcd's command line, help, completion and installation.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

refuses "no command" 2 Usage parlcd
refuses "an unknown command" 2 "no such command: draw" parlcd draw
refuses "another command's option" 2 "no such option: --json" parlcd wiring t6963 --json
refuses "a missing value" 2 "--config needs FILE" parlcd enable t6963 --config
refuses "a value too many" 2 "takes no value" parlcd status --json=1
refuses "a missing panel" 2 pc2402lrs parlcd enable
refuses "a missing file" 2 "show FILE" parlcd show
refuses "console maybe" 2 "on|off" parlcd console maybe
refuses "boot with another command" 2 "takes run, show" parlcd boot pattern
refuses "boot with a command's wrong option" 2 "no such option: --fit" parlcd boot show --fit x
refuses "boot with standard input" 2 "give the words" parlcd boot text
refuses "or with a picture from there" 2 "give a file" parlcd boot show -
refuses "boot with --output" 2 "no --output" parlcd boot show x --output y --size 8x8
refuses "boot off with a word" 2 "usage: parlcd boot off" parlcd boot off now
refuses "--output alone" 2 "go together" parlcd pattern --output x
for size in 0x8 8x 8 x8 8x8x8 -8x8 2049x8 8x99999999999999999999; do
	refuses "--size $size" 2 "1x1 to 2048x2048" parlcd pattern --output x --size $size
done
refuses "--step soon" 2 "1 to 600000" parlcd check t6963 --step soon
refuses "a missing chip" 3 "no GPIO chip" parlcd check t6963 --chip "$work/absent"
touch plain
refuses "a file for a chip" 1 "as a GPIO chip" parlcd check t6963 --chip "$work/plain"
refuses "a full disk" 1 "No space" sh -c 'parlcd wiring t6963 >/dev/full'

is "--version" "$(parlcd --version)" "parlcd $(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")"
is "help COMMAND" "$(parlcd help enable)" "$(parlcd enable --help)"
has "help PANEL" "$(parlcd help PG24064LRU | grep cell_width)" "Dots in a byte"
refuses "help on neither" 2 "nearest is status" parlcd help stauts
for panel in $(parlcd --complete panels); do
	is "help $panel explains each parameter" \
		"$(parlcd help "$panel" | sed -nE 's/^ {8}(\w+) +[^ ].* .*/\1/p')" \
		"$(parlcd --complete "$panel" | tr -d =)"
done
for pair in rotation=90:rotate pin_rst=2:pin_rs ivnert:invert Width=64:width refresh=0:refresh_ms; do
	refuses "${pair%:*}" 2 "the nearest is ${pair#*:}." parlcd wiring t6963 "${pair%:*}"
done

manual=$(sed 's/\\-/-/g' "$top/tools/parlcd/parlcd.1")
for command in $(parlcd --complete); do
	help=$(parlcd "$command" --help)
	missing=
	for word in "$command" $(parlcd --complete "$command"); do
		[[ $help == *$word* && $manual == *$word* ]] &&
			grep -q -e "$word" "$top/Documentation/command.md" || missing+=" $word"
	done
	is "$command and its options are in --help and both manuals" "$missing" ""
done

# shellcheck source=tools/parlcd/completion.bash
. "$top/tools/parlcd/completion.bash"
completes() {
	COMP_WORDS=(parlcd "${@:2}") COMP_CWORD=$(($# - 1))
	_parlcd parlcd
	is "completion of ${*:2}" "${COMPREPLY[*]}" "$1"
}
completes "status show screenshot" s
completes "pg24064lru pg24064wru" wiring pg2
completes "cs_low cs_lines= cs_codes=" enable --add ks0108 cs
completes --json status --j
completes "wiring" help w
completes "on off" console o
completes plain show pl
completes show boot s
completes --animate boot --display fb0 show --an

quietly make -C "$top/tools/parlcd" O="$built" install DESTDIR="$work/a root" PREFIX=/opt
is "make install" "$(cd 'a root' && find . -type f -printf '%m %P\n' | sort)" \
	"644 opt/share/bash-completion/completions/parlcd
644 opt/share/man/man1/parlcd.1
755 opt/bin/parlcd"
quietly make -C "$top/tools/parlcd" uninstall DESTDIR="$work/a root" PREFIX=/opt
is "make uninstall" "$(find 'a root' -type f)" ""

finish
