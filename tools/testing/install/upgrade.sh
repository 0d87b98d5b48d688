# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# An installation of a release, by make install and by the packages, upgrades and then leaves.
# Its drivers are in the initramfs. Usage: upgrade.sh VERSION

# shellcheck source=tools/testing/install/machine.sh
. /tests/machine.sh

CONFIG=/boot/firmware/config.txt
INITRD=/boot/initrd.img-$first
COPY=/boot/firmware/initramfs8

version=$1

# As on Raspberry Pi OS with a panel running: MODULES=dep, and a hook that copies the result.
prepare_initramfs() {
	local panel=/sys/devices/platform/panel

	apt-get -qq update
	step "the tools arrive" apt-get -y install initramfs-tools dkms debhelper
	cat >/etc/initramfs-tools/conf.d/pi <<-'END'
		MODULES=dep RESUME=none
		# A chroot has no root device, and Debian 13 does not look for displays on a PC.
		dep_add_modules_mount() { :; }
		uname() { command uname "$@" | sed s/x86_64/aarch64/; }
	END
	mkdir -p $panel/graphics/fb0 /sys/class/graphics /etc/initramfs/post-update.d
	ln -s $panel/graphics/fb0 /sys/class/graphics
	ln -s $panel $panel/graphics/fb0/device
	echo 'of:Nparlcd-ks0108T(null)Csamsung,ks0108' >$panel/modalias
	echo CONFIG_RD_GZIP=y >"/boot/config-$first"
	install /dev/stdin /etc/initramfs/post-update.d/z50-raspi-firmware <<<"#!/bin/sh
		cp \"\$2\" $COPY"
}

# Prints the edition of the drivers in each initramfs.
editions() {
	local image module

	for image in "$INITRD" $COPY; do
		rm -rf /root/unpacked
		unmkinitramfs "$image" /root/unpacked
		[[ $(find /root/unpacked -name init -type f) ]] || echo unbootable
		module=$(find /root/unpacked -name 'parlcd-bus.ko*')
		[[ $module ]] || echo none
		[[ -z $module ]] || modinfo -F edition "$module" | grep . || echo first
	done | xargs
}

# Both kinds of output go where refuses() looks.
# shellcheck disable=SC2317
with_broken_hook() (
	trap 'rm /etc/initramfs-tools/hooks/broken' EXIT
	printf '#!/bin/sh\nexit 1\n' | install /dev/stdin /etc/initramfs-tools/hooks/broken
	"$@" >&2
)

misplaced_overlays() {
	find /boot/firmware/next -name '*parlcd*' | wc -l
}

units() {
	find /etc/systemd -name 'parlcd-boot-*' -printf '%p %l\n' -exec md5sum {} \; | sort
}

use_the_release() {
	step "its command enables a panel" parlcd enable pg12864lrs rotate=180
	cp $CONFIG /root/enabled.txt
	step "an initramfs is built" update-initramfs -c -k "$first"
	is "and takes in its drivers" "$(editions)" "first first"
	if [[ $version == 0.1.0 ]]; then
		is "its overlays are where the firmware does not look" "$(misplaced_overlays)" 9
	else
		add_boot_unit
		stored_units=$(units)
	fi
}

check_upgrade() {
	is "the drivers are new" "$(edition_of "$first") $(dkms status | wc -l)" "second 1"
	is "in each initramfs too" "$(editions)" "second second"
	is "overlays are in place" "$(misplaced_overlays) $(cat $OVERLAYS/*.dtbo | md5sum)" \
		"0 $(cat "$1"/share/parlcd/overlays/* | md5sum)"
	succeeds "config.txt is as it was" cmp $CONFIG /root/enabled.txt
	# That release had no parlcd boot.
	[[ $version != 0.1.0 ]] || return 0
	is "and so are the unit and its link" "$(units)" "$stored_units"
	has "which today's command lists" "$(parlcd status 2>&1)" 'show --invert -- logo.pbm'
}

check_removal() {
	is "no initramfs has the drivers" "$(editions)" "none none"
	succeeds "config.txt is as it was" cmp $CONFIG "$1"
	cp /root/stock.txt $CONFIG
	rm -f $CONFIG.parlcd-backup
	mkdir -p /boot/firmware/next/overlays
	is "nothing of parlcd is left" "$(traces; find /var/tmp -mindepth 1)" ''
	is "and all else is" "$(diff <(echo "$before") <(unowned | grep -v '/boot/.*initr'))" ''
}

# One flavour will do.
rm -r "/lib/modules/${second:?}"
prepare_initramfs
mkdir -p /boot/firmware/next/overlays
touch /boot/firmware/next/{kernel8.img,bcm2711-rpi-4-b.dtb}
printf 'os_prefix=next/\r\nauto_initramfs=1\r\n' | tee /root/stock.txt >$CONFIG
before=$(unowned)
change_source

step "make install, of the release" make -C "/tests/$version" install
mkdir /root/frozen
tar -x -C /root/frozen -f "tools/testing/released/$version/overlays.tar.xz"
succeeds "its overlays are those that make test keeps" \
	diff -r /root/frozen /usr/local/share/parlcd/overlays
use_the_release

# There is room for the overlays, and none for a second initramfs.
cp $COPY /root/copy
head -c 1M /dev/zero >/boot/firmware/room
cat /dev/zero >/boot/firmware/filler 2>/dev/null
rm /boot/firmware/room
refuses "an upgrade reports a full boot partition" 2 "$COPY still holds old" make install
succeeds "and the initramfs there is whole" cmp $COPY /root/copy
rm /boot/firmware/filler
step "make install, with room" make install
check_upgrade /usr/local
keep_installed

step "today's command disables the release's entry" parlcd disable
refuses "make uninstall reports a failed mkinitramfs" 2 "mkinitramfs failed" \
	with_broken_hook make uninstall
is "which has harmed no initramfs" "$(editions)" "second second"
step "make uninstall, again" make uninstall
check_removal /root/stock.txt

step "make deb, of the release" make -C "/tests/$version" deb
step "its packages install" apt-get -y install "/tests/$version"/out/deb/parlcd-{dkms,tools}_*.deb
use_the_release
step "make deb" make deb
refuses "apt upgrades, and reports a failed mkinitramfs" 100 "sudo dpkg --configure parlcd-dkms" \
	with_broken_hook apt-get -y install ./out/deb/parlcd-{dkms,tools}_*.deb
step "that advice finishes the upgrade" dpkg --configure parlcd-dkms
check_upgrade /usr
refuses "such a failure does not stop a removal" 0 "do not reboot until" \
	with_broken_hook /var/lib/dpkg/info/parlcd-dkms.prerm remove
step "the packages are purged" apt-get -y purge parlcd-dkms parlcd-tools
check_removal /root/enabled.txt

finish
