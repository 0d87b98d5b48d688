# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# What install and uninstall share: the record of an installation, and its entries in DKMS.

set -euo pipefail
shopt -s inherit_errexit nullglob
export LC_ALL=C
unset MAKEFLAGS MAKELEVEL MFLAGS KDIR ARCH CROSS_COMPILE
umask 022

top=$(realpath "${BASH_SOURCE[0]%/*}/../..")
# shellcheck source=tools/sim/lib/host.sh
. "$top/tools/sim/lib/host.sh"

# One path a line. Folders end in a slash, and are there only if the installation made them.
MANIFEST=/var/lib/parlcd/installed
# In a DKMS version, this tells ours from a package's. A digest of the source follows.
LOCAL=+local.

need_root() {
	[[ $(id -u) == 0 ]] || die "this needs root: sudo make $1"
}

# Those of the Debian packages that are on the machine, even if only half so.
installed_debs() {
	dpkg-query -W -f '${db:Status-Status} ${Package}\n' parlcd-dkms parlcd-tools 2>/dev/null |
		sed -n '/^not-installed\|^config-files/! s/.* //p' | xargs || true
}

# Removes the files, then the folders that are empty, of a list like the manifest.
remove_listed() {
	local path

	sort -r | while read -r path; do
		if [[ $path != */ ]]; then
			rm -f "$path"
		elif [[ -d $path ]]; then
			rmdir --ignore-fail-on-non-empty "$path"
		fi
	done
}

# refresh_initramfs install|uninstall
refresh_initramfs() {
	"$top/scripts/refresh-initramfs" ||
		die "all else is done. When that is mended, run this again: sudo make $1"
}

local_versions() {
	local folder

	for folder in /usr/src/parlcd-*"$LOCAL"*; do
		echo "${folder#/usr/src/parlcd-}"
	done
}

remove_version() {
	[[ ! -d /var/lib/dkms/parlcd/$1 ]] || quietly dkms remove -m parlcd -v "$1" --all
	rm -rf "/usr/src/parlcd-$1"
}
