# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For tests that need seats, in a guest with systemd and dbus-daemon.

# It is ready once /run/systemd/seats/seat0 exists.
start_logind() {
	echo 'messagebus:x:100:100::/:/bin/false' >>/etc/passwd
	tr -d - </proc/sys/kernel/random/uuid >/etc/machine-id
	mkdir -p /run/dbus /run/systemd/system /etc/udev/rules.d
	mount -t cgroup2 cgroup /sys/fs/cgroup
	/usr/bin/dbus-daemon --system --fork 2>/out/dbus.log
	/usr/lib/systemd/systemd-logind 2>/out/logind.log &
}
