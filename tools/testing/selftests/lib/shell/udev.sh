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

# property DEVICE NAME
property() {
	udevadm info --query property --property "$2" --value "$1"
}
