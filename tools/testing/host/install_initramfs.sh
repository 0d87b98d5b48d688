#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# No initramfs keeps old drivers, and none is harmed. Here an image is a list of its files; the
# upgrade scenario of make test-install has the real initramfs-tools.

# shellcheck source=tools/testing/host/lib/tap.sh
. tools/testing/host/lib/tap.sh

top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C
cd "$work" || exit

V8=6.12.47+rpt-rpi-v8 V7=6.12.47+rpt-rpi-v7
FIRMWARE=card/boot/firmware

mkdir bin tmp
ln -s "$(command -v cat)" bin/lsinitramfs
install /dev/stdin bin/mkinitramfs <<-'END'
	#!/bin/sh
	printf '%s\n' "new-$3" ${INIT-init} >"$2"
	exit "${STATUS-0}"
END

refresh() {
	PATH=$work/bin:$PATH TMPDIR=$work/tmp "$top/scripts/refresh-initramfs" card
}

# image VERSION MODULE PATH..
image() {
	printf '%s\n' old init "usr/lib/modules/$1/updates/dkms/$2.ko.xz" | tee "${@:3}" >/dev/null
}

# The hooks only note that they ran.
card() {
	rm -rf card hooks
	mkdir -p $FIRMWARE card/lib/modules/{$V8,$V7}/kernel \
		card/etc/initramfs{-tools,/post-update.d}
	: >$FIRMWARE/config.txt
	for hook in loader z50-raspi-firmware; do
		printf '#!/bin/sh\necho %s "$@" >>hooks\n' $hook |
			install /dev/stdin card/etc/initramfs/post-update.d/$hook
	done
	image $V8 parlcd-bus card/boot/initrd.img-$V8 $FIRMWARE/initramfs8
	image $V7 other card/boot/initrd.img-$V7 $FIRMWARE/initramfs7
}

state() {
	find card/boot tmp -type f -exec md5sum {} + | sort
}

ages() {
	head -qn 1 "$@" | xargs
}

card
image $V8 parlcd-drm $FIRMWARE/initramfs_2712
image $V8 parlcd-bus card/boot/initrd.img-$V8.bak $FIRMWARE/mine.gz
printf 'initramfs none.gz,mine.gz followkernel\r\n' >$FIRMWARE/config.txt
succeeds "a refresh" refresh
is "renews the image that has our drivers, and its copies" \
	"$(ages card/boot/initrd.img-$V8 $FIRMWARE/{initramfs8,mine.gz})" "new-$V8 new-$V8 new-$V8"
is "and a copy that is older than its original" "$(ages $FIRMWARE/initramfs_2712)" "new-$V8"
is "but no other, and no backup" \
	"$(ages card/boot/initrd.img-{$V7,$V8.bak} $FIRMWARE/initramfs7)" "old old old"
is "and runs the hooks, but not the one that writes in place" "$(cat hooks)" \
	"loader $V8 card/boot/initrd.img-$V8"
is "a second one has nothing to do" "$(refresh 2>&1)" ''

card
before=$(state)
STATUS=1 refuses "mkinitramfs fails half way" 1 "initramfs8 still holds old" refresh
INIT='' refuses "or makes an image that cannot boot" 1 "mkinitramfs failed" refresh
is "and nothing changes" "$(state)" "$before"

install /dev/stdin bin/cp <<-'END'
	#!/bin/sh
	head -c 3 "$1" >"$2"
	exit 1
END
refuses "a partition fills up" 1 "a second copy cannot be written" refresh
is "and nothing changes" "$(state)" "$before"
rm bin/cp

echo update_initramfs=no >card/etc/initramfs-tools/update-initramfs.conf
has "updates are forbidden" "$(refresh 2>&1)" "forbids updates"
rm -r card/etc/initramfs-tools card/lib/modules/$V8
has "the kernel is gone" "$(refresh 2>&1)" "which is not installed"
is "and nothing changes" "$(state)" "$before"

card
image $V8 parlcd-drm $FIRMWARE/initrd-rescue
has "an image of the user's making is named" "$(refresh 2>&1)" "initrd-rescue still holds old"
is "and left alone" "$(ages $FIRMWARE/{initrd-rescue,initramfs8})" "old new-$V8"

card
echo 'exit 1' >>card/etc/initramfs/post-update.d/loader
refuses "another boot loader's hook fails" 1 "may have an old copy" refresh

card
rm $FIRMWARE/*
succeeds "a machine that is no Pi" refresh
is "has its image renewed" "$(ages card/boot/initrd.img-$V8)" "new-$V8"

finish
