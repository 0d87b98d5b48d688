# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For tests that need systemd-udevd in the guest.

# shellcheck source=tools/testing/host/lib/tap.sh
. /tap.sh

# The rest of the machine is none of these tests' business, and slow to go through.
replay_events() {
	udevadm trigger --action "$1" -s drm -s graphics -s misc
	udevadm settle
}

start_udev() {
	/usr/lib/systemd/systemd-udevd --daemon 2>/out/udevd.log
	replay_events add
}

await() {
	for _ in $(seq 120); do
		"$@" >/dev/null 2>&1 && return
		sleep 1
	done
	echo "# gave up waiting for: $*"
}

# property DEVICE NAME
property() {
	udevadm info --query property --property "$2" --value "$1"
}
