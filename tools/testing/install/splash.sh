# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: Plymouth takes the panel whatever its seat, and the manual's cures keep it off.

# shellcheck source=tools/testing/selftests/lib/shell/udev.sh
. /udev-lib.sh

# Longer than Plymouth waits before it tries framebuffers too.
DEVICE_TIMEOUT=10

# displays_of_plymouth KERNEL_COMMAND_LINE: the devices that it has open during the splash.
displays_of_plymouth() {
	/usr/sbin/plymouthd --no-daemon --tty=tty1 --debug --kernel-command-line="$1" \
		>>/out/plymouth.log 2>&1 &
	for _ in $(seq 60); do
		/usr/bin/plymouth --ping && break
		sleep 1
	done
	/usr/bin/plymouth show-splash || echo "no Plymouth"
	sleep $DEVICE_TIMEOUT
	for link in "/proc/$!"/fd/*; do
		readlink "$link"
	done | grep -E '^/dev/(dri/|fb)' | sort -u | xargs
	/usr/bin/plymouth quit
	wait $!
}

# The guest's serial console alone would make Plymouth show text.
SPLASH='splash plymouth.ignore-serial-consoles'

mkdir -p /run/plymouth /etc/plymouth
printf '[Daemon]\nTheme=spinner\n' >/etc/plymouth/plymouthd.conf
modprobe -r parlcd-ks0108
modprobe virtio-gpu
modprobe parlcd-ks0108
start_udev
panel=$(realpath /dev/parlcd/ks0108/card)

is "the panel is on a seat of its own" "$(property "$panel" ID_SEAT)" seat-parlcd
is "the splash takes it all the same" "$(displays_of_plymouth "$SPLASH")" "/dev/dri/card0 $panel"
is "without the word splash, Plymouth takes no display" "$(displays_of_plymouth "${SPLASH#* }")" ''
is "with plymouth.ignore-udev, only the first" \
	"$(displays_of_plymouth "$SPLASH plymouth.ignore-udev")" /dev/dri/card0

finish
