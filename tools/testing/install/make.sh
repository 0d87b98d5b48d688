# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# make install and make uninstall.

# shellcheck source=tools/testing/install/machine.sh
. /tests/machine.sh

clone=$(find . | sort)

refuses "not as a user" 2 "sudo make install" setpriv --reuid nobody make install

mkdir "/lib/modules/$(uname -r)"
touch "/lib/modules/$(uname -r)/modules.builtin"
refuses "not without the running kernel's headers" 2 "No kernel headers" make install
rm -r "/lib/modules/$(uname -r)"

mv /boot/firmware/config.txt /root
refuses "not without the boot partition" 2 "sudo mount /boot/firmware" make install
mv /root/config.txt /boot/firmware
is "none of these has installed anything" "$(traces; command -v dkms)" ''

cp drivers/bus/transfer.c /root
echo '#error a broken driver' >drivers/bus/transfer.c
refuses "a failed build shows the compiler's message" 2 "a broken driver" make install
is "and leaves nothing" "$(traces)" ''
cp /root/transfer.c drivers/bus

# A background job would ignore the signal, and share our process group.
env --default-signal=INT setsid make install &>/root/log &
until compgen -G '/var/lib/dkms/parlcd/*/build/drivers/*/*.o' >/dev/null; do
	kill -0 $! || break
	sleep 0.2
done
kill -INT -- -$!
wait $!
has "Ctrl-C during the build" "$(cat /root/log)" "Nothing of parlcd has been changed"
is "leaves no compiler at work" "$(grep -lsx 'make\|cc1' /proc/[0-9]*/comm)" ''
is "and no file" "$(traces)" ''
before=$(unowned)

step "make install" make install
has "says what it left out" "$output" "Skipping /dev/lcd"
check_installation
is "the clone has gained no file" "$(find . | sort)" "$clone"

installed=$(unowned)
step "make install, again" make install
unchanged "changes nothing" "$installed"

rm "/lib/modules/$first"/updates/dkms/parlcd-drm.ko* /usr/local/bin/parlcd
step "make install over a damaged installation" make install
unchanged "mends it" "$installed"

# From here on there is one flavour to build for.
mv "/lib/modules/$second/build" /root
installed=$(unowned)
change_source
cat /dev/zero >/boot/firmware/filler 2>/dev/null
refuses "an upgrade fails at its last step" 2 "Cannot write the overlays" make install
rm /boot/firmware/filler
unchanged "and the installation is as it was" "$installed"

step "an upgrade, to another PREFIX" make install PREFIX=/opt/lcd
has "names the kernel without headers" "$output" "Leaving out Linux $second"
is "replaces the drivers" "$(edition_of "$first") $(dkms status | wc -l)" "second 1"
is "and the files" "$(traces | grep -c ^/usr/local) $(ls /opt/lcd/bin)" "0 parlcd"
mv /root/build "/lib/modules/$second"

check_new_kernel

add_boot_unit
step "make uninstall" make uninstall
is "leaves nothing of parlcd" "$(traces; ls /opt)" ''
unchanged "and all else" "$before"
step "make uninstall, again" make uninstall

finish
