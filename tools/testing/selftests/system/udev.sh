# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The udev rules: stable names, access for the video group, and a seat apart from the desktop's.

# shellcheck source=tools/testing/selftests/lib/shell/udev.sh
. /udev-lib.sh

DRIVER=/sys/bus/platform/drivers/parlcd-ks0108
DEVICES=/sys/bus/platform/devices

# probe DEVICE..: takes every display away, and brings these back in this order.
probe() {
	for device in "$DRIVER"/parlcd-*; do
		echo "${device##*/}" >$DRIVER/unbind
	done
	modprobe -r virtio-gpu
	udevadm settle
	is "no name outlives its panel" "$(ls /dev/parlcd 2>/dev/null)" ''
	for device; do
		if [ "$device" = monitor ]; then
			modprobe virtio-gpu
		else
			echo "parlcd-ks0108@$device" >$DRIVER/bind
		fi
	done
	udevadm settle
}

# The device behind a node, by the kernel's account.
owner() {
	basename "$(realpath "/sys/dev/char/$(stat -L -c '0x%t 0x%T' "$1" |
		xargs printf %d:%d)/device")"
}

check_names() {
	is "$1: one folder a panel" "$(cd /dev/parlcd && echo */*)" \
		'ks0108-rs12/card ks0108-rs12/fb ks0108/card ks0108/fb'
	for node in fb card; do
		is "$1: each $node is its panel's" \
			"$(owner /dev/parlcd/ks0108/$node) $(owner /dev/parlcd/ks0108-rs12/$node)" \
			'parlcd-ks0108@14 parlcd-ks0108@c'
	done
}

# Prints a device's seat, and whether it would make that seat one with a login screen.
seat() {
	case $(property "$1" CURRENT_TAGS) in
	*:master-of-seat:*) echo "$(property "$1" ID_SEAT) master" ;;
	*) property "$1" ID_SEAT ;;
	esac
}

# seats PANEL: of its card, its connector and its framebuffer.
seats() {
	card=$(basename "$(realpath "/dev/parlcd/$1/card")")
	echo "$(seat "/dev/dri/$card"), $(seat "/sys/class/drm/$card"-*)," \
		"$(seat "/dev/parlcd/$1/fb")"
}

# opens USER NODE
opens() {
	su "$1" -c "true >$2" 2>/dev/null && echo yes || echo no
}

APART='seat-parlcd, seat-parlcd, seat-parlcd'

start_udev
check_names "at boot"
probe 14 c monitor
check_names "monitor last"
before=$(realpath /dev/parlcd/ks0108/card /dev/parlcd/ks0108/fb | xargs)
probe monitor c 14
check_names "monitor first, panels swapped"
is "while the kernel's numbers moved" \
	"$before, $(realpath /dev/parlcd/ks0108/card /dev/parlcd/ks0108/fb | xargs)" \
	'/dev/dri/card0 /dev/fb0, /dev/dri/card2 /dev/fb2'
replay_events change
check_names "after a change event"

is "the panels are on a seat that has no master" "$(seats ks0108); $(seats ks0108-rs12)" \
	"$APART; $APART"
is "the monitor stays the master of the default seat" "$(seat /dev/dri/card0)" ' master'

# As "loginctl attach seat0" does it.
id=$(property /dev/parlcd/ks0108/card ID_FOR_SEAT)
mkdir -p /etc/udev/rules.d
echo "TAG==\"seat\", ENV{ID_FOR_SEAT}==\"$id\", ENV{ID_SEAT}=\"seat0\"" \
	>"/etc/udev/rules.d/72-seat-$id.rules"
udevadm control --reload
replay_events change
is "a panel that is asked for joins the desktop" "$(seats ks0108)" \
	'seat0 master, seat0 master, seat-parlcd'
is "and the other does not" "$(seats ks0108-rs12)" "$APART"

for device in "$DEVICES/text:gpio" "$DEVICES"/text:parlcd-*; do
	echo >"$device/driver_override"
	echo "${device##*/}" >/sys/bus/platform/drivers_probe
done
udevadm settle
echo 'member:x:4242:44::/:/bin/sh' >>/etc/passwd
echo 'stranger:x:4243:4243::/:/bin/sh' >>/etc/passwd
for node in parlcd/ks0108-rs12/fb parlcd/ks0108-rs12/card lcd \
	parlcd/text:parlcd-pc2402lrs@14/cells parlcd/text:parlcd-pc2402lrs@14/glyphs; do
	is "the video group, and no one else, opens /dev/$node" \
		"$(opens member "/dev/$node") $(opens stranger "/dev/$node")" 'yes no'
done

for node in ks0108-rs12/fb text:parlcd-pc2402lrs@14/cells; do
	has "systemd hears of $node" "$(property /dev/parlcd/$node CURRENT_TAGS)" :systemd:
done

is "udev has no complaint about the rules" "$(grep parlcd /out/udevd.log)" ''

finish
