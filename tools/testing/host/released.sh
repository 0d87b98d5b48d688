#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2154
# What users have from release 0.1.0 keeps working: its overlays, and its lines in config.txt.
# So do the units that parlcd boot has written.

# shellcheck source=tools/sim/lib/all.sh
. tools/sim/lib/all.sh
# shellcheck source=tools/testing/host/lib/tap.sh
. tools/testing/host/lib/tap.sh

here=$checkout/tools/testing/released
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
top=$checkout
# shellcheck source=tools/testing/host/lib/trees.sh
. tools/testing/host/lib/trees.sh

lines=$(grep '^[a-z]' "$here/lines.cases")

# properties FOLDER LINE: what the line adds to a tree, with the overlays in that folder.
# A phandle's number is chance, so the node that it leads to stands in its place.
properties() {
	local work=$1

	make_tree "$work/tree.dtb" "$2"
	dtc -qs -O dts -o "$work/tree.dts" "$work/tree.dtb"
	awk '/\{$/ { node = $1 }
		$1 == "phandle" { owner[$3] = node; next }
		NR == FNR { next }
		$1 == "backlight" { $3 = owner[$3] }
		$1 == "pwms" { $3 = owner[$3 ">;"] }
		/^(\t\t|backlight|pwms)/ && node != "__symbols__" { print node, $0 }' \
		"$work/tree.dts" "$work/tree.dts" | sort
}

# shown [OPTION..]: prints the guest's results, but for each that is good only the word "ok".
shown() {
	"$sim/run" --kernel 6.12 --cases "$here/lines.cases" --add "$here/lines.cases" \
		--add "$here/guest.sh" "$@" -- sh /guest.sh | sed 's/^ok .*/ok/' || echo "status $?"
}

prepare_trees
released=$work/released
mkdir "$released"
cp "$work"/{dtparams,base.dtb} "$released"
"$here/compile" "$released"

is "every overlay is tried alone" "$(awk '$2 !~ /,/ { print $2 }' <<<"$lines" | sort)" \
	"$(basename -s .dtbo "$released"/*.dtbo)"
for class in t6963 lc7981 ks0108 hd44780; do
	is "every parameter of parlcd-$class is tried" \
		"$(sed -n "s/^$class-[^,]*,//p" <<<"$lines" | tr , '\n' | sed 's/=.*//' | sort -u)" \
		"$(work=$released parameters_of "parlcd-$class")"
done

while read -r name line; do
	old=$(properties "$released" "$line")
	new=$(properties "$work" "$line" 2>&1) || true
	is "$name: today's overlay sets all that the released one did" \
		"$(comm -23 <(echo "$old") <(echo "$new"))" ''
done <<<"$lines"

select_kernel 6.12
need_build_tools
need_kernel
find_companions always
build_project "$work/today"
cp "$work"/today/modules/*.ko "$released"

good=$(awk '{ print "ok" } END { print "1.." NR }' <<<"$lines")
shown --prebuilt "$released" >"$work/shown" &
is "today's overlays take the released lines to the glass" "$(shown)" "$good"
wait
is "the released overlays drive today's modules" "$(<"$work/shown")" "$good"

succeeds "today's command runs, lists and removes the first units of parlcd boot" \
	"$sim/run" --kernel 6.12 --overlay parlcd-pg12864lrs --overlay parlcd-hd44780-i2c \
	--cases tools/testing/selftests/lib/shell/tool.cases --add "$here" -- sh /released/units.sh

finish
