#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every overlay's description of its module, held against the manual and the drivers' own tables.

# shellcheck source=tools/testing/host/lib/tool.sh
. "$(dirname "$0")/lib/tool.sh"

need_packages libxml2-utils

mkdir copy
cp -r "$top"/{README.md,Documentation,dts-overlays} copy
succeeds "make docs works" "$top/scripts/make-docs" "$built/parlcd" copy
for part in README.md Documentation dts-overlays; do
	is "and has nothing to change in $part" "$(diff -r "$top/$part" "copy/$part")" ""
done

is "the manual's links lead somewhere" "$(cd "$top" && for page in README.md Documentation/*.md; do
	grep -oP '(\]\(|src=")\K[^)"]+' "$page" | while IFS='#' read -r file anchor; do
		file=${file:+$(dirname "$page")/$file} file=${file:-$page}
		[[ -e $file && -z $anchor ]] || sed -n 's/^#\+ //p' "$file" | tr 'A-Z ' 'a-z-' |
			tr -cd 'a-z0-9_\n-' | grep -qx -e "$anchor" || echo "$page: $file#$anchor"
	done
done 2>&1)" ""

# shellcheck disable=SC2016
is "the walk-through shows the example that is tested" \
	"$(sed -n '/^```python/,/^```/ { /^```/!p }' "$top/Documentation/getting-started.md")" \
	"$(grep -v '^#' "$top/Documentation/examples/first.py")"

# The picture is for the user's own pins.
parlcd wiring pg12864lrs pin_rs=2 pin_bl=12 readable pin_rw=7 pin_dir=8 --svg own.svg >table
has "--svg still prints the table" "$(cat table)" "Goes to"
texts=$(xmllint --xpath '//*[local-name()="text"]/text()' own.svg)
for text in $'GPIO2, pin 3, via buffer\n4 D/I' "GPIO22, pin 15, via transceiver" MOSFET DIR wiper; do
	has "the picture has ${text##*$'\n'}" "$texts" "$text"
done
refuses "a picture that cannot be written" 1 "No space" parlcd wiring t6963 --svg /dev/full

sed '/^ \* VDD - VO/d' "$top/dts-overlays/parlcd-pc2402lrs-overlay.dts" >parlcd-new-overlay.dts
refuses "a figure that is missing" 1 '"VDD - VO:"' \
	awk -f "$top/tools/parlcd/catalogue/panels.awk" parlcd-new-overlay.dts

# Each panel binds, with the size and the pace that the command gives for it.
wanted=''
for name in $(parlcd --complete panels); do
	echo "$name parlcd-$name"
	wanted+="$name $(parlcd wiring "$name" | sed -n '1s/.*, \(.*\) .*/\1/p')"
	wanted+=" $(parlcd help "$name" | tr -s ' \n' ' ' | sed 's/.*busy_ns[^(]*(default \([0-9]*\).*/\1/')"$'\n'
done >panels.cases
cat >guest.sh <<-'GUEST'
	. /tool.sh
	for name in $*; do
		wire $name
		bus=$DEVICES/$name:i2c1
		[ ! -e $bus ] || bind $bus
		case $name in
		*-i2c) display=$(echo /sys/bus/i2c/devices/*-0027) ;;
		*) display=$(echo $DEVICES/$name:parlcd-$name@*) && bind $display ;;
		esac
		parlcd pattern >/dev/null 2>&1 && cat $lcd/breaches &&
			parlcd status --display ${display##*/} | awk '{ fact[$1] = $2 }
			END { print fact["panel"], fact["width"] "x" fact["height"], fact["busy_ns"] }'
		[ ! -e $bus ] || echo ${bus##*/} >$bus/driver/unbind
		stop $name
	done
GUEST
is "the drivers agree with the overlays" "$("$top/tools/sim/run" --cases panels.cases --add guest.sh \
	--cases "$top/tools/testing/selftests/lib/shell/tool.cases" -- \
	sh /guest.sh "$(parlcd --complete panels | xargs)" 2>errors || cat errors)" "${wanted%$'\n'}"

finish
