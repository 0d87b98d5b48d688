#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2154
# What users have from a release keeps working: its overlays, and its lines in config.txt.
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

# properties FOLDER LINE: what the line adds to a tree, with the overlays in that folder.
# A phandle's number is chance, so the node that it leads to stands in its place.
properties() {
	local work=$1

	make_tree "$work/tree.dtb" "$2"
	dtc -qs -O dts -o "$work/tree.dts" "$work/tree.dtb"
	awk '/\{$/ { node = $1 }
		{ gsub(/[<>;]/, "") }
		$1 == "phandle" { owner[$3] = node; next }
		NR == FNR { next }
		$1 ~ /^(backlight|pwms)$/ { $3 = owner[$3] }
		$1 ~ /gpios$/ { for (i = 3; i < NF; i += 3) $i = owner[$i] }
		/^(\t\t|backlight|pwms|[^ ]*gpios)/ && node != "__symbols__" { print node, $0 }' \
		"$work/tree.dts" "$work/tree.dts" | sort
}

# shown [OPTION..]: prints the guest's results, but for each that is good only the word "ok".
shown() {
	"$sim/run" --kernel 6.12 --cases "$cases" --add "$cases" --add "$here/guest.sh" "$@" \
		-- sh /guest.sh | sed 's/^ok .*/ok/' || echo "status $?"
}

# Prints lines for the trees alone: each overlay as it is, and on each bus that it offers.
plain_lines() {
	local name

	for name in $names; do
		echo "$name $name"
		work=$released parameters_of "$name" | sed -n "s/^i2c.*/${name#*-}-& $name,&/p"
	done
}

check_trees() {
	local class name line old new

	is "$version: every overlay is tried" "$(grep -o 'parlcd-[^,]*' <<<"$lines" | sort -u)" \
		"$(sort <<<"$names")"
	# A line's name starts with its class. Powertip's modules have their controller's.
	for class in ${names//parlcd-/}; do
		[[ $class != p[cg]* ]] || continue
		is "$version: every parameter of parlcd-$class is tried" \
			"$(sed -n "s/^$class-\w*\s[^,]*,//p" <<<"$all_lines" | tr , '\n' |
				sed 's/=.*//' | sort -u)" \
			"$(work=$released parameters_of "parlcd-$class")"
	done
	while read -r name line; do
		old=$(properties "$released" "$line")
		new=$(properties "$work" "$line" 2>&1) || true
		is "$version $name: today's overlay sets all that the released one did" \
			"$(comm -23 <(echo "$old") <(echo "$new"))" ''
	done <<<"$all_lines"
}

check_glass() {
	local good

	good=$(awk '{ print "ok\nok" } END { print "1.." 2 * NR }' <<<"$lines")
	shown --prebuilt "$released" >"$work/shown" &
	is "$version: today's overlays take its lines to the glass" "$(shown)" "$good"
	wait
	is "$version: its overlays drive today's modules" "$(<"$work/shown")" "$good"
}

prepare_trees
for bus in 0 2 4 5 6 _gpio; do
	fdtput -c "$work/base.dtb" "/i2c-$bus"
	fdtput -t s "$work/base.dtb" /aliases "i2c$bus" "/i2c-$bus"
done
select_kernel 6.12
need_build_tools
need_kernel
find_companions always
build_project "$work/today"

# The oldest comes first, since a release's overlays also take the lines of those before it.
for version in 0.1.0 0.3.0; do
	released=$work/$version cases=$here/$version/lines.cases
	mkdir "$released"
	cp "$work"/{dtparams,base.dtb,today/modules/*.ko} "$released"
	tar -x -C "$released" -f "$here/$version/overlays.tar.xz"
	names=$(basename -s .dtbo "$released"/*.dtbo)
	lines=$(grep '^[a-z]' "$cases")
	all_lines=$({ echo "${all_lines-$lines}"; echo "$lines"; plain_lines; } | sort -buk 2)
	check_trees
	check_glass
done

succeeds "today's command runs, lists and removes the first units of parlcd boot" \
	"$sim/run" --kernel 6.12 --overlay parlcd-pg12864lrs --overlay parlcd-hd44780-i2c \
	--cases tools/testing/selftests/lib/shell/tool.cases --add "$here" -- sh /released/units.sh

finish
