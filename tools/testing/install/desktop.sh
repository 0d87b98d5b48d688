# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: Xorg, sway (wlroots) and logind leave the panel alone until they are asked not to.

# shellcheck source=tools/testing/selftests/lib/shell/udev.sh
. /udev-lib.sh
# shellcheck source=tools/testing/selftests/lib/shell/logind.sh
. /logind.sh

# The panel is card0, which is the harder case.
PANEL=/dev/dri/card0
MONITOR=/dev/dri/card1

# Prints the cards that a process has open, and ends it.
cards_of() {
	for link in "/proc/$1"/fd/*; do
		readlink "$link"
	done | grep ^/dev/dri/card | sort -u | xargs
	kill "$1"
	wait "$1"
}

cards_of_xorg() {
	/usr/lib/xorg/Xorg -logfile "/out/xorg-$1.log" -displayfd 3 vt2 \
		3>"/tmp/ready-$1" 2>/dev/null &
	await test -s "/tmp/ready-$1"
	cards_of $!
}

cards_of_sway() {
	echo "exec touch /tmp/sway-$1" >/tmp/config
	XDG_RUNTIME_DIR=/tmp WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 LIBSEAT_BACKEND=seatd \
		su nobody -c 'exec /usr/bin/sway --debug -c /tmp/config' >"/out/sway-$1.log" 2>&1 &
	await test -e "/tmp/sway-$1"
	cards_of $!
}

modprobe virtio-gpu
start_udev
start_logind
await test -e /run/systemd/seats/seat0
/usr/sbin/seatd -u nobody 2>/out/seatd.log &
mkdir -p /var/lib/xkb

is "the panel is the first card" "$(realpath /dev/parlcd/ks0108/card)" $PANEL
is "logind makes no seat for it" "$(/usr/bin/loginctl --no-legend list-seats | xargs)" seat0
is "Xorg takes only the monitor" "$(cards_of_xorg alone)" $MONITOR
is "sway takes only the monitor" "$(cards_of_sway alone)" $MONITOR

succeeds "loginctl attaches the panel" \
	/usr/bin/loginctl attach seat0 "/sys$(udevadm info --query path /dev/parlcd/ks0108/card)"
udevadm control --reload
replay_events change
is "then Xorg takes both" "$(cards_of_xorg asked)" "$PANEL $MONITOR"
# wlroots drives a second card only through a GPU's renderer, and the guest has none.
cards_of_sway asked >/dev/null
has "and sway goes for the panel" "$(cat /out/sway-asked.log)" "DRM backend for $PANEL"

finish
