# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# make deb, and the life of its packages.

# shellcheck source=tools/testing/install/machine.sh
. /tests/machine.sh

step "make deb" make deb
cp -r out/deb /out
step "lintian and DKMS arrive" apt-get -y install lintian dkms
# No one Standards-Version is current in two releases.
is "lintian has nothing to say" "$(setpriv --reuid nobody env HOME=/ lintian --display-info \
	--suppress-tags out-of-date-standards-version out/deb/*.changes 2>&1)" ''
is "dpkg is to own nothing in /boot" "$(dpkg-deb -c out/deb/parlcd-dkms_*.deb | grep ' ./boot')" ''
before=$(unowned)

mkdir /var/lib/parlcd
touch /var/lib/parlcd/installed
for deb in out/deb/parlcd-{dkms,tools}_*.deb; do
	refuses "${deb##*/} does not go over make install" 1 "make uninstall" dpkg -i "$deb"
done
rm -r /var/lib/parlcd

step "the packages install" apt-get -y install ./out/deb/parlcd-{dkms,tools}_*.deb
check_installation
refuses "make install does not go over them" 2 "apt purge parlcd-dkms parlcd-tools" make install
refuses "nor does make uninstall" 2 "apt purge parlcd-dkms parlcd-tools" make uninstall

check_new_kernel

change_source
sed -i '1s/(.*)/(99.0)/' debian/changelog
chown -R nobody .
step "make deb, of a later version and as a user" setpriv --reuid nobody env HOME=/ make deb
echo damaged >$OVERLAYS/parlcd-ks0108.dtbo
step "the packages upgrade" apt-get -y install ./out/deb/parlcd-{dkms,tools}_99.0_*.deb
is "both flavours have the new drivers" "$(edition_of "$first") $(edition_of "$second")" \
	"second second"
is "and DKMS only that version" "$(dkms status | cut -d , -f 1 | uniq)" parlcd/99.0
succeeds "overlays are copied anew" cmp {$OVERLAYS,/usr/share/parlcd/overlays}/parlcd-ks0108.dtbo

add_boot_unit
mv "/lib/modules/$first/build" /root
step "the packages are purged, after one kernel's headers" apt-get -y purge parlcd-dkms parlcd-tools
mv /root/build "/lib/modules/$first"
is "that leaves nothing of parlcd" "$(traces)" ''
unchanged "and all else" "$before"

finish
