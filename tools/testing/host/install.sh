#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Which kernels get which drivers, and the advice about the others, on a stand-in for a Pi's card.

# shellcheck source=tools/testing/host/lib/tap.sh
. tools/testing/host/lib/tap.sh

top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset MAKEFLAGS MAKELEVEL MFLAGS
export LC_ALL=C
cd "$work" || exit

mkdir bin
# shellcheck disable=SC2016
echo 'echo "$RELEASE"' >bin/uname && echo 'echo "$SYSTEM"' >bin/dpkg
chmod +x bin/*

# on RELEASE DEBIAN_ARCHITECTURE COMMAND..
on() {
	RELEASE=$1 SYSTEM=$2 PATH=$work/bin:$PATH "${@:3}"
}

# kernel RELEASE [OPTION..]: with options, it has headers too.
kernel() {
	mkdir -p "lib/modules/$1"
	touch "lib/modules/$1/modules.builtin"
	(($# > 1)) || return 0
	mkdir "lib/modules/$1/build"
	touch "lib/modules/$1/build/Makefile"
	printf 'CONFIG_%s=m\n' "${@:2}" >"lib/modules/$1/build/.config"
}

while read -r release system advice; do
	refuses "make without headers, $release on $system" 2 "$advice" \
		on "$release" "$system" make -s -C "$top" modules
done <<-END
	6.12.47+rpt-rpi-v8 arm64 apt install linux-headers-rpi-v8
	6.12.47+rpt-rpi-2712 arm64 apt install linux-headers-rpi-2712
	6.6.31+rpt-rpi-v7l armhf apt install linux-headers-rpi-v7l
	6.12.47+rpt-rpi-v8 armhf Install the 64-bit system
	6.12.47+rpt-rpi-2712 armhf 64-bit kernel under a 32-bit system
	6.1.0-0-arm64 armhf 64-bit kernel under a 32-bit system
	6.12.50-v8+ arm64 rpi-update
	6.12.50-v8-16k+ arm64 rpi-update
	6.1.0-0-amd64 amd64 apt install linux-headers-6.1.0-0-amd64
END
refuses "make with a wrong KDIR" 2 "Set KDIR" make -s -C "$top" modules KDIR="$work/none"

targets() {
	on "$1" "$2" "$top/scripts/target-kernels" "$work/lib/modules"
}

DRM=(DRM_KMS_HELPER DRM_GEM_SHMEM_HELPER)
V6=6.12.47+rpt-rpi-v6 V7=6.12.47+rpt-rpi-v7 V8=6.12.47+rpt-rpi-v8

refuses "no kernel at all" 1 "linux-headers-rpi-v7" targets $V7 armhf
kernel $V8
refuses "a chroot whose kernel has no headers" 1 "linux-headers-rpi-v8" targets host arm64
kernel $V6 "${DRM[@]}"
kernel $V7 "${DRM[@]}" CHARLCD
mkdir lib/modules/removed
is "every flavour with headers is a target" "$(targets $V7 armhf 2>&1 | xargs)" \
	"$V6 $V7 Leaving out Linux $V8, which has no headers."
is "in a chroot too" "$(targets host armhf 2>/dev/null | xargs)" "$V6 $V7"
refuses "but the running kernel must be one" 1 "64-bit kernel under" targets $V8 armhf

# advice RELEASE SYSTEM MODEL CONFIG_TXT FILE..: the change of kernel that is offered on a card
# with these files in /boot/firmware.
advice() {
	local file

	rm -rf card
	mkdir -p card/{boot/firmware,proc/device-tree}
	printf 'Raspberry Pi %s Rev 1.2\0' "$3" >card/proc/device-tree/model
	printf %b "$4" >card/boot/firmware/config.txt
	for file in "${@:5}"; do
		echo 'KERNEL=6.6.31' | install -D /dev/stdin "card/boot/firmware/$file"
	done
	on "$1" "$2" "$top/scripts/missing-headers" "card/lib/modules/$1/build" >said 2>&1 ||
		echo failed
	grep -oE '\[pi.*\]|arm_64bit=0|raspi-firmware' said | xargs
}

while IFS='|' read -r model config files filter; do
	# shellcheck disable=SC2086
	is "the 32-bit kernel of a Pi $model with $files${config:+ and $config}" \
		"$(advice $V8 armhf "$model" "$config" kernel8.img $files)" \
		"${filter:+[$filter] arm_64bit=0}"
done <<-'END'
	4 Model B||kernel7.img kernel7l.img|pi4
	4 Model B||kernel.img kernel7.img|
	400|arm_64bit=1|kernel7l.img initramfs7l initramfs8|pi4
	400||kernel7l.img initramfs8|
	Compute Module 4||kernel7l.img|pi4
	5 Model B||kernel7.img kernel7l.img|
	500||kernel7.img kernel7l.img|
	3 Model B Plus||kernel7.img|pi3
	3 Model B Plus||kernel7l.img|
	Zero 2 W||kernel7.img|pi02
	2 Model B||kernel7.img|pi2
	4 Model B|kernel=mine.img|kernel7l.img mine.img|
	4 Model B|\xef\xbb\xbfkernel=kernel8.img\r\n|kernel7l.img|
	4 Model B|[none]\nkernel=mine.img|kernel7l.img|pi4
	4 Model B|initramfs initrd8 followkernel|kernel7l.img|
	4 Model B|os_prefix=a/|kernel7l.img a/kernel8.img a/b.dtb|
	4 Model B|os_prefix=a/|a/kernel7l.img a/kernel8.img a/b.dtb|pi4
END
advice $V8 armhf 400 '' kernel7l.img >/dev/null
has "the way back comes with it" "$(cat said)" "To go back, delete them"

while IFS='|' read -r release config files offer; do
	# shellcheck disable=SC2086
	is "the packaged kernel for $release with $files${config:+ and $config}" \
		"$(advice "$release" armhf "4 Model B" "$config" kernel7l.img $files)" "$offer"
done <<-END
	6.12.50-v8+||../vmlinuz-$V8|raspi-firmware
	6.12.50-v8-16k+||../vmlinuz-6.12.47+rpt-rpi-2712|raspi-firmware
	6.12.50-v8-16k+||../vmlinuz-$V8|
	6.12.50-v7l+||../vmlinuz-$V7|
	6.12.50-v8+|kernel=mine.img|../vmlinuz-$V8|
	6.12.50-v8+|os_prefix=a/|../vmlinuz-$V8 a/kernel8.img a/b.dtb|
	6.12.50-v8+||../vmlinuz-$V8 ../../etc/default/raspi-firmware|
END

buildable() {
	"$top/scripts/buildable-drivers" "lib/modules/$1/build" "${@:2}" 2>&1 | xargs
}

kernel text CHARLCD
is "a kernel with everything" "$(buildable $V7)" "drm auxdisplay charlcd"
has "one without charlcd" "$(buildable $V6)" "drm auxdisplay Skipping /dev/lcd"
has "one without DRM" "$(buildable text)" "CONFIG_DRM_GEM_SHMEM_HELPER. auxdisplay"
printf '0x1\tcharlcd_register\tcharlcd\n' >more.symvers
is "charlcd from outside the kernel" "$(buildable $V6 more.symvers)" "drm auxdisplay charlcd"

# shellcheck disable=SC1091,SC2034,SC2153
dkms_modules() (
	dkms_tree=$work/dkms kernelver=$1 arch=arm kernel_source_dir=$work/lib/modules/$1/build
	. "$top/dkms.conf"
	printf '%s\n' "${BUILT_MODULE_NAME[@]#parlcd-}" | sort | xargs
)

version=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$top/debian/changelog")
has "DKMS and the packages agree on the version" "$(cat "$top/dkms.conf")" "VERSION=\"$version\""
is "DKMS expects every module" "$(dkms_modules $V7)" "bus drm hd44780 ks0108 lc7981 sed1335 st7920 t6963"
is "or those that the kernel can take" "$(dkms_modules text)" "bus hd44780"
mkdir -p "dkms/parlcd/$version/$V8/arm/module"
touch "dkms/parlcd/$version/$V8/arm/module/parlcd-drm.ko.xz"
is "or, with the headers gone, those that it built" "$(dkms_modules $V8)" "bus drm"

for pair in parlcd-pg12864lrs@14=pg12864lrs parlcd-t6963@0=t6963-rs0 parlcd-t6963@1b=t6963-rs27 \
	display@14=display@14 soc:lcd=soc:lcd; do
	is "${pair%=*} in /dev/parlcd" "$("$top/udev/parlcd-name" "${pair%=*}")" "${pair#*=}"
done
graphic=$(grep -L '^ \* Controller:.*HD44780' "$top"/dts-overlays/*.dts)
# shellcheck disable=SC2086
is "every graphic overlay has the RS pin that goes unnamed" \
	"$(grep -ho 'parlcd: parlcd-[^ ]*' $graphic | cut -d ' ' -f 2 |
		xargs -n 1 "$top/udev/parlcd-name" | xargs)" \
	"$(basename -s -overlay.dts $graphic | sed 's/^parlcd-//' | xargs)"

finish
