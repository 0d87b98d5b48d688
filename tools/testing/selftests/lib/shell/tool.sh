# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034
# For tests of the parlcd command in the guest: cases, and waiting for the glass.

# shellcheck source=tools/testing/host/lib/tap.sh
. /tap.sh

DEVICES=/sys/bus/platform/devices
cd /tmp || exit

# The write fails when the probe does, which some cases are for.
bind() {
	echo >"$1/driver_override"
	echo "${1##*/}" 2>/dev/null >/sys/bus/platform/drivers_probe
}

# wire CASE [SIMULATOR_WORDS]: gives the case its chip and modules, and no display driver yet.
wire() {
	sim=/sys/kernel/debug/parlcd-sim/$1:gpio
	lcd=$sim/lcd0
	display=$(echo "$DEVICES/$1":parlcd-*)
	bind "$DEVICES/$1:gpio"
	echo "$(cat "/cases/$1") ${2-}" >"$sim/attach"
}

start() {
	wire "$@"
	bind "$display"
}

stop() {
	local device

	for device in "$DEVICES/$1":parlcd-* "$DEVICES/$1:gpio"; do
		# A display on a PCF8574 is no platform device.
		[ -e "$device" ] || continue
		echo none >"$device/driver_override"
		[ ! -e "$device/driver" ] || echo "${device##*/}" >"$device/driver/unbind"
	done
}

# value FILE NAME: from the simulator's rows of names and values.
value() {
	sed -n "s/^$2 //p" "$1"
}

# Longer than any frame takes to reach the glass. Sleeping costs no real time.
settle() {
	sleep "$SLOWDOWN"
}

# glass_is NAME FILE.pbm
glass_is() {
	settle
	is "$1" "$(md5sum <"$lcd/glass") $(cat "$lcd/breaches")" "$(md5sum <"$2") "
}

# text_is NAME WIDTH ROW..: rows are printf formats.
text_is() {
	local name=$1 width=$2 row

	shift 2
	settle
	is "$name" "$(xxd -p "$lcd/text") $(cat "$lcd/breaches")" "$(for row; do
		# shellcheck disable=SC2059
		printf "$row%${width}s" '' | head -c "$width"
	done | xxd -p) "
}

as_nobody() {
	grep -q '^guest:' /etc/passwd || echo 'guest:x:4242:4242::/:/bin/sh' >>/etc/passwd
	su guest -c "$*"
}

# A user of the video group, who has the displays' nodes as udev's rules would give them.
as_viewer() {
	grep -q '^viewer:' /etc/passwd || echo 'viewer:x:4243:44::/:/bin/sh' >>/etc/passwd
	find /dev/fb* /dev/dri /dev/lcd /dev/parlcd -type c -exec chgrp video {} + \
		-exec chmod 660 {} + 2>/dev/null
	su viewer -c "$*"
}
