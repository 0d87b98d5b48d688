# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# TAP for shell tests, on the host and in the guest.

tap_count=0
tap_failed=0

# is NAME GOT WANTED
is() {
	tap_count=$((tap_count + 1))
	if [ "$2" = "$3" ]; then
		echo "ok $tap_count $1"
	else
		tap_failed=1
		echo "not ok $tap_count $1"
		printf 'got:\n%s\nwanted:\n%s\n' "$2" "$3" | sed 's/^/# /'
	fi
}

# has NAME TEXT PART
has() {
	case $2 in
	*"$3"*) is "$1" "$3" "$3" ;;
	*) is "$1" "$2" "... $3 ..." ;;
	esac
}

# succeeds NAME COMMAND..
succeeds() {
	tap_name=$1
	shift
	if tap_output=$("$@" 2>&1); then
		is "$tap_name" 0 0
	else
		is "$tap_name" "status $?: $tap_output" 0
	fi
}

# refuses NAME STATUS PART COMMAND..: the command exits with STATUS, and its message has PART.
refuses() {
	tap_name=$1 tap_status=$2 tap_part=$3
	shift 3
	tap_output=$("$@" 2>&1 >/dev/null) && tap_got=0 || tap_got=$?
	if [ "$tap_got" = "$tap_status" ]; then
		has "$tap_name" "$tap_output" "$tap_part"
	else
		is "$tap_name" "status $tap_got: $tap_output" "status $tap_status"
	fi
}

finish() {
	echo "1..$tap_count"
	exit "$tap_failed"
}
