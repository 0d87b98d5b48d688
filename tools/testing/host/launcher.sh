#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# The launcher and the runner must be able to fail, or no other result means anything.

cd "$(dirname "$0")/../../.." || exit
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
count=0

# check NAME COMMAND..
check() {
	count=$((count + 1))
	if "${@:2}"; then
		echo "ok $count $1"
	else
		sed 's/^/# /' "$scratch/output"
		echo "not ok $count $1"
	fi
}

# launch STATUS PATTERN OPTION..: the launcher exits with the status, and prints the pattern.
launch() {
	tools/sim/run "${@:3}" >"$scratch/output" 2>&1
	[[ $? == "$1" ]] && grep -q -- "$2" "$scratch/output"
}

provoke() {
	launch "$1" "$2" --module tools/testing/host/faulty/ -- modprobe faulty "fault=$3"
}

with_cases() {
	printf '%s\n' "$3" >"$scratch/cases"
	launch "$1" "$2" --cases "$scratch/cases" "${@:4}"
}

passes_things_through() {
	printf 'from the host' >"$scratch/file"
	launch 7 "^it's \$one word$" --add "$scratch/file:/in/file" --out "$scratch/out" \
		--module tools/testing/host/faulty/ --end halt -- \
		sh -c 'modprobe faulty; cp /in/file /out; echo "$0"; exit 7' "it's \$one word" &&
		cmp -s "$scratch/file" "$scratch/out/file" &&
		grep -q 'ordinary error message' "$scratch/out/kernel.log" &&
		! grep -q 'ordinary error message' "$scratch/output"
}

# tally STATUS TAP FAILURES
tally() {
	printf '%b' "$2" | awk -v status="$1" -f tools/testing/selftests/tally.awk \
		>"$scratch/output"
	[[ $(grep -c ^fail "$scratch/output") == "$3" ]]
}

echo 'TAP version 13'
check 'status, arguments, files and the log pass through' passes_things_through
check 'a warning during power-off fails' provoke 125 'WARNING: .*faulty' warn-at-power-off
check 'an oops fails' provoke 125 'NULL pointer dereference' oops
if [[ ${PARLCD_KERNEL-} == debug ]]; then
	check 'a use after free fails' provoke 125 'BUG: KASAN' use-after-free
fi
check 'an early end fails' launch 125 'ended before its command' -- poweroff -f
check 'a timeout fails' launch 124 'timed out' --timeout 1 -- sh -c 'while :; do :; done'
check "a case's words reach the tree" with_cases 0 '^a 1b 00000010ffffffff none$' \
	'one parlcd-ks0108,pin_rs=7 str:list=a;1b set:cells=16,0xffffffff del:rs-gpios' -- sh -c '
	cd /sys/bus/platform/devices/one:parlcd-ks0108@7 && [ ! -e of_node/rs-gpios ] &&
	echo $(xargs -0 <of_node/list) $(xxd -p of_node/cells) $(cat driver_override)'

check 'a wrong kernel is refused' launch 2 'there are: 6.12' --kernel 5.4
check 'a wrong clock is refused' launch 2 'real or icount' --clock fast
check 'a wrong overlay is refused' launch 2 'there are: .*parlcd-ks0108' --overlay parlcd-x -- true
check 'a wrong parameter is refused' launch 2 'colour' --overlay parlcd-ks0108,colour=1 -- true
check 'a wrong word is refused' with_cases 2 'no such word' 'one parlcd-ks0108 big' -- true
check 'a repeated case is refused' with_cases 2 'two cases named one' $'one\none' -- true
check 'bad quoting is refused' with_cases 2 'bad quoting' "@ --append 'a" -- true
check 'an empty value counts' with_cases 2 "not ''" "@ --clock ''" -- true
check 'a circular include is refused' with_cases 2 'includes itself' '@include cases' -- true

check 'good TAP passes' tally 0 '1..2\nok 1 a\nok 2 b\n' 0
check 'a failure counts once' tally 1 '1..2\nok 1 a\nnot ok 2 b\n' 1
check 'a skip fails' tally 0 '1..1\nok 1 a # SKIP\n' 1
check 'a short plan fails' tally 0 '1..2\nok 1 a\n' 1
check 'no output fails' tally 0 '' 1
check 'a kernel fault after good TAP fails' tally 125 '1..1\nok 1 a\n' 1
echo "1..$count"
