# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest, with the modules and overlays that an installation left: each panel shows something.

# shellcheck source=tools/testing/selftests/lib/shell/tool.sh
. /tool.sh

for pair in t6963:240x64 lc7981:240x64 ks0108:128x64 nt7108:128x64 st7920:128x64 \
	sed1335:320x240; do
	name=${pair%:*}
	start "$name"
	parlcd pattern --output "$name.pbm" --size "${pair#*:}"
	parlcd pattern >/dev/null 2>&1
	glass_is "$name shows the test card" "$name.pbm"
	stop "$name"
done

start text
printf '\fInstalled' >/dev/lcd
settle
has "the text display shows text" "$(cat "$lcd/text")" Installed
is "with no breach" "$(cat "$lcd/breaches")" ''
stop text

# The manual's commands for a build that is not installed. The guest has its modules in one folder.
modprobe -r parlcd-t6963 parlcd-lc7981 parlcd-ks0108 parlcd-st7920 parlcd-sed1335 parlcd-hd44780
is "the drivers and what they need unload" "$(grep -E '^(drm|parlcd_(bus|drm))' /proc/modules)" ''
sed -n 's/^    sudo \(modprobe\|insmod\)/\1/p' /install.md |
	sed "s|drivers/[a-z]*/|/lib/modules/$(uname -r)/kernel/|" >by-hand.sh
succeeds "the manual's modprobe and insmod lines run" sh -e by-hand.sh
start ks0108
parlcd pattern >/dev/null 2>&1
glass_is "and give a picture" ks0108.pbm

# The chroots cannot count on their host for FAT.
modprobe -a loop vfat nls_cp437 nls_ascii
mkdir -p boot/firmware
truncate -s 40M fat.img
mkdosfs fat.img
succeeds "a FAT partition mounts" mount -t vfat -o loop fat.img boot/firmware
: >boot/firmware/config.txt
succeeds "the overlays go onto it" sh /scripts/boot-overlays add /lib/firmware boot
succeeds "and over themselves" sh /scripts/boot-overlays add /lib/firmware boot
succeeds "under their own names" diff -r /lib/firmware boot/firmware/overlays
sh /scripts/boot-overlays remove /lib/firmware boot
is "and off again" "$(ls boot/firmware)" config.txt

finish
